// Long work: progress, Cancel, replacement and failure.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { download, enter, eventually, open, paste, press, shows, spots } from "../support/explorer.js";
import { hugeAnswer } from "../support/oracle.js";

test("a million-digit answer has its derivation, its run and all its digits", async (t) => {
  const page = await open(t);
  const { shown, sha256 } = hugeAnswer("10^1000000");
  await press(page, "10^1000000");
  await shows(page, "survivor", shown);
  await shows(page, "derivation", /ℓ = 2,8\d\d,\d{3}, m̄ = \d+.*extremal algorithm 5,678,87\d/);
  await shows(page, "graph-note", /shows its run to scale/);
  assert.equal((await spots(page, "graph", "survivor")).length, 1);
  assert.equal(createHash("sha256").update(await download(page, "Download")).digest("hex"), sha256);
});

test("a million pasted digits give the same answer, also after a reload", async (t) => {
  const page = await open(t);
  await paste(page, "n", `1${"0".repeat(1e6)}`);
  await shows(page, "survivor", hugeAnswer("10^1000000").shown);
  await page.waitForFunction(() => history.state);
  await page.reload();
  await shows(page, "survivor", hugeAnswer("10^1000000").shown);
});

test("long work shows rising progress, and Cancel ends it", async (t) => {
  const page = await open(t);
  await page.fill("#n", "10^10000000");
  assert.equal(await page.textContent("#survivor"), "");
  const fraction = () => page.locator("#progress").evaluate((bar) => bar.value);
  await shows(page, "stage", "Finding the survivor");
  const early = await fraction();
  await eventually(async () => assert.ok((await fraction()) > early));
  await press(page, "Cancel");
  await shows(page, "answer-lead", /^Cancelled/);
  assert.equal(await page.isVisible("#progress"), false);
  await eventually(() => assert.equal(page.workers().length, 0));
  await page.press("#n", "Enter");
  await shows(page, "answer-lead", /^Finding/);
});

test("newer input replaces older work", async (t) => {
  const page = await open(t);
  await page.fill("#n", "10^10000000");
  await page.waitForSelector("#progress");
  await enter(page, "n", "10^100000");
  await shows(page, "survivor", hugeAnswer("10^100000").shown);
  await eventually(() => assert.equal(page.workers().length, 0));
});

test("small n starts no worker and shows no progress", async (t) => {
  const page = await open(t);
  await page.evaluate(() => {
    window.seen = [];
    window.Worker = () => window.seen.push("worker");
    new MutationObserver(() => window.seen.push("progress")).observe(document.getElementById("work"), { attributes: true });
  });
  await page.locator("#n").clear();
  await page.keyboard.type("123456789012345678901234567890");
  await shows(page, "survivor-digits", /digits/);
  assert.deepEqual(await page.evaluate(() => window.seen), []);
});

for (const [cause, answer] of [
  ["cannot load", (route) => route.abort()],
  ["runs out of memory", async (route) => {
    const starved = `const instantiate = WebAssembly.instantiate;
      WebAssembly.instantiate = async (...args) => {
        const instance = await instantiate(...args);
        instance.exports.memory.grow(65536 - instance.exports.memory.buffer.byteLength / 65536);
        return instance;
      };`;
    await route.fulfill({ contentType: "text/javascript", body: starved + (await (await route.fetch()).text()) });
  }],
]) {
  test(`a worker that ${cause} gives a message, and the next input works`, async (t) => {
    const page = await open(t, "", { allowErrors: true });
    await page.route("**/worker.js", answer, { times: 1 });
    await enter(page, "n", "10^1000000");
    await shows(page, "message", /^The background worker stopped/);
    await enter(page, "n", "10^100000");
    await shows(page, "survivor", hugeAnswer("10^100000").shown);
    await shows(page, "message", "");
  });
}
