// The npm package's command: serves the built site on loopback.  compaction-lab [port]

import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const SITE = new URL("../dist/", import.meta.url);
const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };
const port = Number(process.argv[2] ?? 8080);

const server = createServer((request, response) => {
  const name = request.url?.split("?")[0]?.slice(1) || "index.html";
  if (!readdirSync(SITE).includes(name)) return response.writeHead(404).end("Not found");
  // Sandboxed frames and other sites fetch the modules across origins.
  response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain", "access-control-allow-origin": "*" });
  return response.end(readFileSync(new URL(name, SITE)));
});

server.on("error", (error) => {
  console.error(`Cannot serve on port ${port}: ${error.message}. Usage: compaction-lab [port]`);
  process.exitCode = 1;
});
server.listen(port, "127.0.0.1", () => {
  const address = server.address();
  console.log(`Compaction Lab is at http://127.0.0.1:${typeof address === "object" ? address?.port : port}/`);
});
