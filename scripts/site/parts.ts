// The parts of the WebAssembly, in the order in which they load. web/engine/parts.ts says what each is for.
// An entry must be `#[inline(never)]` in Rust. If one is not found, its code only stays in an earlier part.
// Name no small helper: the compiler merges identical functions, and an earlier part may then call it under that name.

import { readFileSync } from "node:fs";
import type { Part } from "./split.ts";

/** By how their names begin: the functions that earlier parts have calls to, but never make for their own links. */
const ENTRIES = {
  lessons: [
    "compactor::collectors::entries::",
    "compactor::faulty::",
    "scenario::guide::Guide::line::",
    "scenario::print::*::op_text::",
    "scenario::program::",
    "scene::bitmap::*::bitmap::",
    "scene::damage::*::damage::",
    "scene::tables::*::entry_in_heap::",
    "trace::run::Run::program::",
    "trace::verdict::explain::",
    "trace::watchdog::Watchdog::inspect::",
    "*::list_holes::",
  ],
  practice: [
    "compactor::mark::recursion::",
    "compactor::mark::stack::",
    "scenario::addresses::",
    "scenario::generate::",
    "scenario::naming::",
    "scenario::parser::misspelt::",
    "scenario::recipe::",
    "scenario::resolve::Resolver::no_object::",
    "scenario::setting_line::",
    "scenario::statements::Value::after_sign::",
  ],
  toolbox: ["scene::map::draw::"],
  code: [
    // Only a panic would call these.
    "*as*core*fmt::Debug*::fmt",
    "assessment::diagnosis::Case::destroyed::",
    "assessment::diagnosis::Case::unmarked::",
    "assessment::diagnosis::Case::wrong_header::",
    "trace::run::Run::judge_guest::",
    "*::show_variables::",
    "*assessment::*Commentary*::",
    "*assessment::*Guest*::",
    "*assessment::*Observer*::notice::",
  ],
};
const IN_THE_PLAYER = "compactor::collectors::entries::(two_finger|lisp2)::";

const matching = (starts: string[]): RegExp =>
  new RegExp(`^\\$"?(?!${IN_THE_PLAYER})(${starts.join("|").replaceAll("*", ".*")})`);

/** What the part's file in web/engine/ names: functions, classes with their methods, and in quotes a player's methods. */
function isListed(part: string, exported: string): boolean {
  const list = readFileSync(`web/engine/${part}.ts`, "utf8");
  const names = (list.match(/export \{([^}]*)\}/)?.[1] ?? "").split(",").map((name) => name.trim());
  const methods = [...list.matchAll(/"(\w+)"/g)].map(([, method]) => `player_${method}`);
  const owner = exported.replace(/^__wbg_/, "").split("_")[0];
  return methods.includes(exported) || names.some((name) => name === exported || name.toLowerCase() === owner);
}

export const PARTS = [
  { name: "player", hasExport: () => true },
  { name: "lessons", hasExport: () => false, entries: matching(ENTRIES.lessons) },
  { name: "practice", hasExport: (name) => isListed("practice", name), entries: matching(ENTRIES.practice) },
  { name: "toolbox", hasExport: (name) => isListed("toolbox", name), entries: matching(ENTRIES.toolbox) },
  { name: "code", hasExport: (name) => isListed("code", name), entries: matching(ENTRIES.code) },
] as const satisfies Part[];

/** For wasm-opt, which must not inline them either. */
export const ENTRY_PATTERNS: string[] = Object.values(ENTRIES).flatMap((starts) => starts.map((start) => `${start}*`));
