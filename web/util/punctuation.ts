const PUNCTUATION = '.,;:!?)]}>"*…”’。，、；：！？）】》」';

/** Without whatever a sentence may have stuck to the end of a link. */
export function withoutPunctuation(value: string, more = ""): string {
  let end = value.length;
  while (end > 0 && (PUNCTUATION + more).includes(value.charAt(end - 1))) end--;
  return value.slice(0, end);
}
