// Writing HTML and XML as text. Whatever is put into a template is escaped, unless it is `Markup`.

export class Markup {
  constructor(readonly text: string) {}
}

type Value = string | number | Markup | Value[];

/** XML has no way at all to write most control characters, so they become spaces. */
const escaped = (text: string): string =>
  text
    .replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, " ")
    .replace(/[&<>"']/g, (char) => (char === "&" ? "&amp;" : `&#${char.charCodeAt(0)};`));

const written = (value: Value): string =>
  Array.isArray(value) ? value.map(written).join("") : value instanceof Markup ? value.text : escaped(String(value));

export const markup = (strings: TemplateStringsArray, ...values: Value[]): Markup =>
  new Markup(strings.map((string, index) => string + written(values[index] ?? "")).join(""));
