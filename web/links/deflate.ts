// The `z` of a link: base64url of raw-deflated UTF-8.

import { TEXT_LIMIT } from "../engine/player.ts";
import { Problem } from "../problem.ts";

/** Deflate can grow a thousandfold, so this much input yields at most half a megabyte at once. */
const MOUTHFUL = 512;

export async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replace(/\+/g, "-").replace(/\//g, "_").replace(/=+$/, "");
}

function fromBase64(z: string): Uint8Array<ArrayBuffer> {
  if (/[^\w\-+/]/.test(z)) throw new Problem("link-damaged");
  // One character past a group of four is not yet a byte.
  const whole = z.slice(0, z.length - Number(z.length % 4 === 1));
  return Uint8Array.from(atob(whole.replace(/-/g, "+").replace(/_/g, "/")), (char) => char.charCodeAt(0));
}

/** Input that fails while it is being read is damaged. Input that fails only at its end was cut. */
export async function unpack(z: string): Promise<string> {
  const bytes = fromBase64(z);
  const { readable, writable } = new DecompressionStream("deflate-raw");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let isAllRead = false;
  const feed = async (): Promise<void> => {
    for (let at = 0; at < bytes.length; at += MOUTHFUL) await writer.write(bytes.subarray(at, at + MOUTHFUL));
    isAllRead = true;
    await writer.close();
  };
  // The reader hears of every failure too.
  const feeding = feed().catch(() => undefined);

  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  for (;;) {
    const chunk = await reader.read().catch(async () => {
      await feeding;
      throw new Problem(isAllRead ? "link-cut" : "link-damaged");
    });
    size += chunk.value?.length ?? 0;
    try {
      if (size > TEXT_LIMIT) throw new Problem("link-oversized");
      text += decoder.decode(chunk.value, { stream: !chunk.done });
    } catch (error) {
      await reader.cancel().catch(() => undefined);
      throw error instanceof Problem ? error : new Problem("link-damaged");
    }
    if (chunk.done) return text;
  }
}
