#!/usr/bin/env node
// Serves the packaged page on the loopback address.
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { parseArgs } from "node:util";

const USAGE = "usage: josephus-explorer [--port N]    (port 8080; 0 picks a free one)";
const MEDIA_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".wasm", "application/wasm"],
]);

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

function readOptions() {
  try {
    return parseArgs({ options: { port: { type: "string" }, help: { type: "boolean", short: "h" } } }).values;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n${USAGE}`);
  }
}

/** Read once, so that no request ever reaches the file system. */
function readSite() {
  const folder = new URL("../../dist/", import.meta.url);
  const names = readdirSync(folder).filter((name) => MEDIA_TYPES.has(extname(name)));
  return new Map(names.map((name) => [`/${name}`, readFileSync(new URL(name, folder))]));
}

/** @param {string} port */
function serve(port) {
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    fail(`the port must be 0 to 65535, not ${port}`);
  }
  const files = readSite();
  const server = createServer((request, response) => {
    const path = (request.url ?? "").split("?")[0].replace(/^\/$/, "/index.html");
    const content = files.get(path);
    response.writeHead(content ? 200 : 404, { "Content-Type": (content && MEDIA_TYPES.get(extname(path))) ?? "text/plain" });
    response.end(content ?? "Not found");
  });
  server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
    const taken = `port ${port} is already in use. Choose another with --port N, or a free one with --port 0`;
    fail(error.code === "EADDRINUSE" ? taken : `cannot listen on port ${port}: ${error.message}`);
  });
  server.listen(Number(port), "127.0.0.1", () => {
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Josephus Explorer is at http://127.0.0.1:${address.port}/ (Ctrl+C stops it)`);
  });
}

const { port = "8080", help } = readOptions();
if (help) {
  console.log(USAGE);
} else {
  serve(port);
}
