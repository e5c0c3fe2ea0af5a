// Bundles the TypeScript three ways: the app, the shell that loads it, and the two in a single file.

import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { minify } from "terser";
import { TARGETS } from "./browsers.ts";
import { foldersIn } from "./files.ts";
import { licences } from "./licences.ts";
import { virtualModules } from "./virtual.ts";
import type { Modules } from "./wasm.ts";

/**
 * esbuild makes a chunk for each set of entry points that share a file, which here would be a dozen
 * small ones that compress badly. If every lazy module imports the whole page, there is one.
 */
const oneSharedChunk: Plugin = {
  name: "one-shared-chunk",
  setup(build) {
    build.onResolve({ filter: /\.ts$/ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import" ? { path: relative(".", join(resolveDir, path)), namespace: "lazy" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `import "./web/app.ts"; export { default } from ${JSON.stringify(`./${path}`)};`,
      resolveDir: ".",
    }));
  },
};

const appIsAt = (file: string): Plugin => ({
  name: "app-is-at",
  setup: (build) => build.onResolve({ filter: /\/app\.ts$/ }, () => ({ path: `./${file}`, external: true })),
});

/** The file that a source module became, and then those that it imports. */
function filesOf(metafile: Metafile, source: string): string[] {
  const outputs = Object.entries(metafile.outputs);
  const [file = "", output] = outputs.find(([, { entryPoint }]) => entryPoint?.endsWith(source)) ?? [];
  const chunks = output?.imports.filter(({ kind }) => kind === "import-statement") ?? [];
  return output ? [file, ...chunks.map(({ path }) => path)].map((path) => basename(path)) : [];
}

/** Without these, the browser would learn of each file only after fetching the one before. */
function preloads(modules: string[], player: string): string {
  const links = modules.map((file) => `<link rel="modulepreload" href="./${file}">`);
  return [...links, `<link rel="preload" href="./${player}" as="fetch" crossorigin>`].join("\n    ");
}

/** Terser finds about 3% that esbuild leaves. */
async function shrinkFurther(metafile: Metafile): Promise<void> {
  for (const file of Object.keys(metafile.outputs)) {
    const { code } = await minify(readFileSync(file, "utf8"), { module: true, compress: { passes: 2 } });
    if (code === undefined) throw new Error(`Terser made nothing of ${file}.`);
    writeFileSync(file, code);
  }
}

/** `site` holds `index.html`, and the WebAssembly under the names given. */
export async function bundlePage(site: string, modules: Modules, release: boolean): Promise<void> {
  const common: BuildOptions = {
    bundle: true,
    format: "esm",
    target: TARGETS,
    charset: "utf8",
    minify: release,
    loader: { ".wasm": "binary" },
    // Picks the build of lit-html that can also be imported where there is no document.
    platform: "neutral",
    conditions: ["node"],
    mainFields: ["module", "main"],
    plugins: [virtualModules],
    logLevel: "warning",
  };
  const { metafile } = await build({
    ...common,
    entryPoints: ["web/app.ts"],
    entryNames: "[name]-[hash]",
    outdir: site,
    splitting: true,
    plugins: [virtualModules, oneSharedChunk],
    metafile: true,
    define: { BINARIES: JSON.stringify(modules), STANDALONE: "false" },
  });
  if (release) await shrinkFurther(metafile);
  const [app = "", ...chunks] = filesOf(metafile, "web/app.ts");
  const modes = foldersIn("web/modes").map((name) => [name, filesOf(metafile, `web/modes/${name}/mode.ts`)]);
  const version = app.slice("app-".length, -".js".length).toLowerCase();
  const shell = await build({
    ...common,
    entryPoints: ["web/compaction-lab.ts"],
    outdir: site,
    metafile: true,
    // It must run where nothing else does, to say that the browser is too old.
    target: "es2017",
    supported: { "dynamic-import": true, "import-meta": true },
    plugins: [appIsAt(app)],
    define: { STANDALONE: "false", BUILD: JSON.stringify(version), MODULES: JSON.stringify({ app: chunks, modes }) },
  });
  if (release) await shrinkFurther(shell.metafile);
  // Everything in one file, for the downloads that must run with no server.
  await build({
    ...common,
    entryPoints: ["web/compaction-lab.ts"],
    outfile: join(site, "standalone.js"),
    alias: { "#binaries": "./web/engine/binaries-inline.ts" },
    define: { STANDALONE: "true", BUILD: JSON.stringify(version) },
  });
  if (/<\/script/i.test(readFileSync(join(site, "standalone.js"), "utf8")))
    throw new Error("standalone.js would end the <script> that it is put in.");
  writeFileSync(join(site, "licences.txt"), licences(metafile));
  const page = join(site, "index.html");
  const html = readFileSync(page, "utf8").replace(/\s*<link data-trunk.*\s*/, "\n    ");
  // A reload asks for the page again but not for its scripts, so each build's page names a script of its own.
  const versioned = html.replace('"./compaction-lab.js"', `"./compaction-lab.js?v=${version}"`);
  writeFileSync(page, versioned.replace("<!-- preloads -->", preloads([app, ...chunks], modules.player)));
}
