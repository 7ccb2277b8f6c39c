// Serves the packaged page on the loopback address.
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const LAST_PORT = 65535;
const MEDIA_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".wasm", "application/wasm"],
]);

/** The site's files by their paths. They are read once, so that no request ever reaches the file system. */
function readSite() {
  const folder = new URL("../../dist/", import.meta.url);
  const manual = readdirSync(new URL("docs/", folder)).map((name) => `docs/${name}`);
  const names = [...readdirSync(folder), ...manual].filter((name) => MEDIA_TYPES.has(extname(name)));
  return new Map(names.map((name) => [`/${name}`, readFileSync(new URL(name, folder))]));
}

/** @param {string} port */
export async function serve(port) {
  if (!/^\d+$/.test(port) || Number(port) > LAST_PORT) {
    throw new Error(`the port must be 0 to ${LAST_PORT}, not ${port}`);
  }
  const files = readSite();
  const server = createServer((request, response) => {
    const path = (request.url ?? "").split("?")[0].replace(/^\/$/, "/index.html");
    const content = files.get(path);
    if (content === undefined) {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
      return;
    }
    response.writeHead(200, { "Content-Type": MEDIA_TYPES.get(extname(path)) }).end(content);
  });
  await once(server.listen(Number(port), "127.0.0.1"), "listening").catch((error) => {
    const taken = `port ${port} is already in use. Choose another with --port N, or a free one with --port 0`;
    throw new Error(error.code === "EADDRINUSE" ? taken : `cannot listen on port ${port}: ${error.message}`);
  });
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Josephus Explorer is at http://127.0.0.1:${address.port}/ (Ctrl+C stops it)`);
}
