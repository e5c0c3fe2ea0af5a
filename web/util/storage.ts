// In a sandboxed frame even looking at `localStorage` throws. The page then works without a memory.

type Area = "localStorage" | "sessionStorage";

export function recall(area: Area, key: string): unknown {
  try {
    return JSON.parse(globalThis[area].getItem(`compaction-lab:${key}`) ?? "null");
  } catch {
    return null;
  }
}

export function remember(area: Area, key: string, value: unknown): void {
  try {
    globalThis[area].setItem(`compaction-lab:${key}`, JSON.stringify(value));
  } catch {
    // Forbidden, or full.
  }
}

/** The properties of something that came from outside, all yet to be checked. */
export const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === "object" ? { ...value } : {});
