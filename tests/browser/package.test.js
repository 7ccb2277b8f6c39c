// The npm package: the ways to load it in a browser, and the page that its command serves.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { build } from "esbuild";
import { host } from "../support/browser.js";
import { COMMAND, serveByCommand } from "../support/command.js";
import { open, shows } from "../support/explorer.js";
import { temporaryFolder } from "../support/folders.js";

test("the functions work in a browser after a plain import", async (t) => {
  const page = await open(t);
  assert.equal(await page.evaluate(async () => (await import("./lib/index.js")).survivor("50 million")), 13_783_435n);
});

test("esbuild bundles the package with its default settings, and the bundle runs in about:blank", async (t) => {
  const contents = 'import { survivor } from "josephus-explorer"; globalThis.seat = survivor(41);';
  const { outputFiles, warnings } = await build({ stdin: { contents, resolveDir: "." }, bundle: true, write: false });
  assert.deepEqual(warnings, []);
  const page = await open(t);
  await page.goto("about:blank");
  await page.addScriptTag({ content: outputFiles[0].text });
  assert.equal(await page.evaluate(() => globalThis.seat), 31n);
});

test("a module worker that imports the package gets its first message", async (t) => {
  const folder = temporaryFolder(t);
  cpSync("dist", folder, { recursive: true });
  writeFileSync(join(folder, "mine.js"), 'import { survivor } from "./lib/index.js"; onmessage = ({ data }) => postMessage(survivor(data));');
  const page = await open(t, "", { address: await host(folder) });
  const ask = () => new Promise((resolve) => {
    const worker = new Worker("mine.js", { type: "module" });
    worker.addEventListener("message", ({ data }) => resolve(data));
    worker.postMessage(41, []);
    worker.postMessage(7, []);
  });
  assert.equal(await page.evaluate(ask), 31n);
});

test("the npx command serves the site alone, on loopback, and names a taken port", async (t) => {
  const address = await serveByCommand(t);
  const { port } = new URL(address);
  await shows(await open(t, "", { address }), "survivor", "31");
  for (const path of ["/../package.json", "/%2e%2e/package.json", "/lib"]) {
    const [response] = await once(get({ host: "127.0.0.1", port, path }), "response");
    assert.equal(response.resume().statusCode, 404);
  }
  await assert.rejects(promisify(execFile)(process.execPath, [COMMAND, "--port", port]), /is already in use/);
});
