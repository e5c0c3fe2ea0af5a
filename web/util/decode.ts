// Scenario files, as editors on any system save them.

import { TEXT_LIMIT } from "../engine/player.ts";
import { Problem } from "../problem.ts";

/** Scenario text is mostly ASCII, so UTF-16 without a byte-order mark shows by its zero bytes. */
function encodings(bytes: Uint8Array): string[] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return ["utf-16le"];
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return ["utf-16be"];
  const zeros = (parity: number): number =>
    bytes.subarray(0, 4096).filter((byte, at) => !byte && at % 2 === parity).length;
  if (zeros(0) + zeros(1) > 0) return [zeros(0) > zeros(1) ? "utf-16be" : "utf-16le"];
  return ["utf-8", "gb18030"];
}

export default async function decodeFile(file: Blob, name: string): Promise<string> {
  // UTF-16 takes two bytes for what the limit counts as one.
  if (file.size > 2 * TEXT_LIMIT + 2) throw new Problem("large-file", name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  for (const encoding of encodings(bytes)) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff/, "");
      if (!text.includes("\0")) return text;
    } catch {
      // Not this encoding.
    }
  }
  throw new Problem("bad-file", name);
}
