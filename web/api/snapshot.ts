import type { PaneSnapshot } from "../engine/types.ts";

/** One collector's heap at one moment. Addresses and sizes are in cells. */
export interface Pane extends Omit<PaneSnapshot, "narration" | "violations"> {
  narration: string;
  /** What the checker found. */
  violations: string[];
}

/** Plain JSON data. */
export interface Snapshot {
  step: number;
  panes: Pane[];
}
