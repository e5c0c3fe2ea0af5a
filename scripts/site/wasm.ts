// Shrinks the WebAssembly that Trunk has built, cuts it up, and puts the parts and their bindings in place.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Constants } from "./constants.ts";
import { numberImports } from "./imports.ts";
import { blankPlaces, withoutPanicMessages } from "./panics.ts";
import { ENTRY_PATTERNS, PARTS } from "./parts.ts";
import { split } from "./split.ts";

const GENERATED = "web/generated";
const CACHE = "target/shrunk";
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
const SHRINKING = [
  "-Oz",
  "--low-memory-unused",
  "--one-caller-inline-max-function-size=40",
  "--strip-target-features",
  "--strip-producers",
  ...FEATURES.map((feature) => `--enable-${feature}`),
];
/** Builds each function's loops and branches afresh, which comes out smaller after a second round of shrinking. */
const RESTRUCTURING = ["--flatten", "--rereloop", "-Oz"];
/** A change to any of these makes the cached parts stale. */
const INPUTS = [
  "web/engine/code.ts",
  "web/engine/practice.ts",
  "web/engine/toolbox.ts",
  ...["wasm", "panics", "parts", "split", "constants", "features"].map((name) => `scripts/site/${name}.ts`),
];
/** A module with nothing in it. */
const EMPTY = Uint8Array.from([0, 97, 115, 109, 1, 0, 0, 0]);

/** The bindings call through one object of exports, to which a part's are added when it arrives. */
const ADDITIONS = {
  "engine.js": "export function addExports(more) { wasm = { ...wasm, ...more }; }",
  "engine.d.ts": "export function addExports(more: WebAssembly.Exports): void;",
};

/** The files' names in the site. Each holds a hash, so that no cache can pair it with other code. */
export type Modules = Record<(typeof PARTS)[number]["name"], string>;

const hash = (...contents: (string | Uint8Array)[]): string =>
  contents
    .reduce((sum, content) => sum.update(content), createHash("sha256"))
    .digest("hex")
    .slice(0, 10);

function shrink(file: string, options: string[]): void {
  execFileSync(process.execPath, ["node_modules/binaryen/bin/wasm-opt", ...options, ...SHRINKING, file, "-o", file]);
}

function shrunkParts(built: Uint8Array): Uint8Array[] {
  const version = hash(built, ...INPUTS.map((file) => readFileSync(file)));
  const cached = PARTS.map(({ name }) => join(CACHE, `${name}-${version}.wasm`));
  if (!cached.every(existsSync)) {
    mkdirSync(CACHE, { recursive: true });
    const scratch = join(CACHE, `${version}.new`);
    writeFileSync(scratch, withoutPanicMessages(built));
    shrink(scratch, ["--debuginfo", ...ENTRY_PATTERNS.map((pattern) => `--no-inline=${pattern}`)]);
    const constants = new Constants(built);
    blankPlaces(constants.memory);
    for (const [index, part] of split(readFileSync(scratch), PARTS, constants).entries()) {
      writeFileSync(scratch, part);
      // Again, now that it is known which functions this part calls most.
      shrink(scratch, ["--strip-debug", ...RESTRUCTURING]);
      renameSync(scratch, cached[index] ?? "");
    }
  }
  return cached.map((file) => readFileSync(file));
}

/** Unless it is a release, the first part has everything, which is quicker to build. */
export function placeModules(site: string, release: boolean): Modules {
  const renamed = numberImports(readFileSync(join(site, "engine.js"), "utf8"));
  for (const [file, addition] of Object.entries(ADDITIONS)) {
    writeFileSync(join(GENERATED, file), `${renamed(readFileSync(join(site, file), "utf8"))}\n${addition}\n`);
    rmSync(join(site, file));
  }
  const built = join(site, "engine_bg.wasm");
  const whole = Buffer.from(renamed(readFileSync(built, "latin1")), "latin1");
  const parts = release ? shrunkParts(whole) : [whole];
  for (const file of [built, `${built}.d.ts`]) rmSync(file, { force: true });
  // The parts know each other's insides, so they share one hash.
  const version = hash(...parts);
  const files = PARTS.map(({ name }, index) => {
    const file = `${name}-${version}.wasm`;
    for (const copy of [join(site, file), join(GENERATED, `${name}.wasm`)]) writeFileSync(copy, parts[index] ?? EMPTY);
    return [name, file];
  });
  return Object.fromEntries(files);
}
