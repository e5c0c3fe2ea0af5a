// Trunk's post-build hook. Node 20 cannot run TypeScript, so this compiles the real one and runs it.

import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/esbuild")) execSync("npm ci --ignore-scripts --include=dev", { stdio: "inherit" });

const { build } = await import("esbuild");
const outfile = "target/site/bundle.mjs";
await build({
  entryPoints: ["scripts/site/bundle.ts"],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});
const { bundle } = await import(`../../${outfile}`);
await bundle(process.env.TRUNK_STAGING_DIR, process.env.TRUNK_PROFILE === "release");
