// The notices that must go with the code that the site includes.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import type { Metafile } from "esbuild";

export function licences(metafile: Metafile): string {
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => file.match(/^node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.replace("node_modules/", "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
  const options = ["--package=bindings", "--edges=normal,no-proc-macro", "--prefix=none", "--format={p}: {l}"];
  const tree = execFileSync("cargo", ["tree", "--quiet", ...options], { encoding: "utf8" });
  // A line with a bracket is one of our own crates, or a repeat.
  const crates = [...new Set(tree.split("\n").filter((line) => line && !line.includes("(")))].sort();
  const rust = `The WebAssembly includes Rust's standard library (MIT OR Apache-2.0), and:\n\n${crates.join("\n")}\n`;
  return [`Compaction Lab\n\n${readFileSync("LICENSE-MIT", "utf8")}`, rust, ...notices].join("\n----\n\n");
}
