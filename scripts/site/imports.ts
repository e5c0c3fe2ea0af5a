// wasm-bindgen ends each import's name with a hash, which no compression can shrink. A serial number does as well.

const IMPORT = /(__wbg_\w+_)([0-9a-f]{16})\b/g;

/** Gives a function that renames the imports of this glue in any text. Names keep their lengths, so a module can take it too. */
export function numberImports(glue: string): (text: string) => string {
  const imports = [...new Set(glue.match(IMPORT))];
  const renamed = (name: string): string =>
    name.replace(IMPORT, (_, stem: string, hash: string) => {
      const serial = imports.filter((other) => other.startsWith(stem)).indexOf(name);
      return stem + String(serial).padStart(hash.length, "0");
    });
  return (text) => imports.reduce((sum, name) => sum.replaceAll(name, renamed(name)), text);
}
