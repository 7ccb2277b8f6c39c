// What `dist/` and the npm package hold.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { eliminated, fixedPoints, gain, order, survivor } from "josephus-explorer";
import { host } from "../support/browser.js";
import { enter, open, shows, url } from "../support/explorer.js";
import { hugeAnswer, j3, leavingOrder } from "../support/oracle.js";

test("the first load is at most 250 kB gzipped, all from the page's own folder", async (t) => {
  const requests = [];
  await open(t, "", { prepare: (page) => page.on("request", (request) => requests.push(request.url())) });
  const sizes = requests.map((request) => gzipSync(readFileSync(`dist/${request.replace(url, "") || "index.html"}`)).length);
  const total = sizes.reduce((sum, size) => sum + size);
  assert.ok(requests.length === 4 && total <= 250_000, `${total} bytes in ${requests}`);
});

test("the site works under a host's strict policy", async (t) => {
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; img-src data:";
  const page = await open(t, "n=10^100000", { address: await host("dist", { "Content-Security-Policy": policy }) });
  await shows(page, "survivor", hugeAnswer("10^100000").shown);
});

test("the one file works alone and offline, worker included", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "josephus-"));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync("dist/josephus.html", join(folder, "lesson.html"));
  const page = await open(t, "", { address: pathToFileURL(join(folder, "lesson.html")).href, offline: true });
  await shows(page, "survivor", "31");
  await enter(page, "n", "10^100000");
  await shows(page, "survivor", hugeAnswer("10^100000").shown);
});

test("the functions take bigints, numbers and text", () => {
  assert.deepEqual([survivor(41), survivor(40n, "7"), survivor("10^100+1")], [31n, 24n, j3(10n ** 100n + 1n)]);
  assert.equal(eliminated(1337, 1313, 2), 1107n, "CSES 2164");
  assert.deepEqual(order(500, 19), Uint32Array.from(leavingOrder(500, 19)));
  assert.deepEqual([fixedPoints(5), fixedPoints(4, 2), fixedPoints(0)], [[1n, 2n, 13n, 20n, 46n], [1n, 3n, 7n, 15n], []]);
  assert.equal(gain(18), 60);
});

test("bad input throws the page's message, and the module stays usable", () => {
  for (const [call, message] of [
    [() => survivor(0), /^n must be at least 1/],
    [() => survivor(-5n), /^n must be at least 1/],
    [() => survivor(2.5), /whole number/],
    [() => survivor(2 ** 53), /bigint/],
    [() => survivor(null), /^n must be/],
    [() => survivor("9^9^9"), /limit/],
    [() => survivor("1e18", "1e18"), /limit/],
    [() => eliminated(5, 6), /^m must/],
    [() => order(1e8), /10,000,000/],
    [() => fixedPoints(1000, "1e18"), /limit/],
    [() => gain(1e7), /limit/],
  ]) {
    assert.throws(call, (error) => error instanceof Error && message.test(error.message), String(call));
  }
  assert.equal(survivor(41), 31n);
});

test("the functions work in a browser after a plain import", async (t) => {
  const page = await open(t);
  assert.equal(await page.evaluate(async () => (await import("./lib/index.js")).survivor("50 million")), 13_783_435n);
});

test("the npx command serves the site alone, on loopback, and names a taken port", async (t) => {
  const server = spawn(process.execPath, ["www/npm/cli.js", "--port", "0"]);
  t.after(() => server.kill());
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, "data"));
  await shows(await open(t, "", { address }), "survivor", "31");
  for (const path of ["/../package.json", "/%2e%2e/package.json", "/lib"]) {
    const [response] = await once(get({ host: "127.0.0.1", port, path }), "response");
    assert.equal(response.resume().statusCode, 404);
  }
  await assert.rejects(promisify(execFile)(process.execPath, ["www/npm/cli.js", "--port", port]), /is already in use/);
});
