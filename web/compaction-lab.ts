// The public JavaScript API. What is exported here is promised to every later release.

import { CompactionLab } from "./element.ts";

export type { Pane, Snapshot } from "./api/snapshot.ts";
export { init, Timeline } from "./api/timeline.ts";
export type { CompactionLab };

if (globalThis.customElements && !customElements.get("compaction-lab")) {
  customElements.define("compaction-lab", CompactionLab);
}
