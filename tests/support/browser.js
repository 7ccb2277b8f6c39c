// Chromium, and a static host for the built site.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { environmentWith } from "./fonts.js";

const MEDIA_TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

export function launch({ font } = {}) {
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: QUIET, env: environmentWith(font) });
}

/**
 * As plain a host as there is: a sub-path, and no media type for wasm.
 * `headersOf` gets each file's name. A file is compressed if its headers say so.
 */
export async function startHost(folder = "dist", headersOf = () => ({})) {
  const server = createServer(async (request, response) => {
    const name = /^\/some\/where\/([\w./-]*)(\?.*)?$/.exec(request.url)?.[1];
    const path = join(folder, name || "index.html");
    const content = name === undefined || name.includes("..") ? null : await readFile(path).catch(() => null);
    const headers = { "Content-Type": MEDIA_TYPES[extname(path)] ?? "application/octet-stream", ...headersOf(basename(path)) };
    response.writeHead(content ? 200 : 404, headers).end(content && headers["Content-Encoding"] ? gzipSync(content) : content);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  const stop = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${server.address().port}/some/where/`, server, stop };
}

/** The address of a host that runs until the process ends. */
export async function host(folder = "dist", headers = {}) {
  return (await startHost(folder, () => headers)).address;
}

/**
 * Runs in the page. It waits until the page is idle, or has failed. The browser tells the page of a new size or scroll
 * position only after a frame, and tells observers in no set order. So each look waits for two reports to an observer of
 * its own: by the second, the page's observers have had the first.
 */
async function untilIdle() {
  const root = document.documentElement;
  const isDone = () => "idle" in root.dataset || root.dataset.state === "failed";
  const reported = (Observer, options) => new Promise((resolve) => {
    const observer = new Observer(() => resolve(observer.disconnect()));
    observer.observe(root, options);
  });
  do {
    while (!isDone()) {
      await reported(MutationObserver, { attributes: true });
    }
    await reported(IntersectionObserver);
    await reported(IntersectionObserver);
  } while (!isDone());
  return true;
}

/** Waits until the page has done all that the last input set going, so that a test can also see what did not change. */
export async function settled(page) {
  await page.waitForFunction(untilIdle, null, { timeout: 120_000 });
}

export function frames(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}
