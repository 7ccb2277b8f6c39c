// Long work: progress, Cancel, replacement and failure.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { act, download, enter, eventually, holdWorkers, open, paste, press, shows, spots } from "../support/explorer.js";
import { hugeAnswer } from "../support/oracle.js";

test("a million-digit answer has its derivation, its run and all its digits", async (t) => {
  const page = await open(t);
  const { shown, sha256 } = hugeAnswer("10^1000000");
  await act(page, "answer", "example-million-digits");
  await shows(page, "survivor", shown);
  await shows(page, "derivation", /number 2,8\d\d,\d{3}, .*m̄ = \d+/);
  await shows(page, "graph-note", /shows the teeth around it/);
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
  await holdWorkers(page);
  await page.locator("#progress").evaluate((bar) => {
    window.fractions = [];
    new MutationObserver(() => {
      if (document.getElementById("stage").textContent === "Finding the survivor") {
        window.fractions.push(bar.value);
      }
    }).observe(bar, { attributeFilter: ["value"] });
  });
  await page.fill("#n", "10^1000000");
  assert.equal(await page.textContent("#survivor"), "");
  await page.waitForFunction(() => window.fractions.at(-1) > window.fractions[0]);
  await press(page, "Cancel");
  await shows(page, "answer-lead", /^Cancelled/);
  assert.equal(await page.isVisible("#progress"), false);
  await eventually(() => assert.equal(page.workers().length, 0));
  for (const tryAgain of [() => page.press("#n", "Enter"), () => page.getByRole("button", { name: "Try again" }).click()]) {
    await tryAgain();
    await shows(page, "answer-lead", /^Finding/);
    assert.equal(await page.isVisible("#retry"), false);
    await press(page, "Cancel");
  }
});

test("newer input replaces older work", async (t) => {
  const page = await open(t);
  const freeWorkers = await holdWorkers(page);
  await page.fill("#n", "10^200000");
  await page.waitForSelector("#progress");
  await freeWorkers();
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

/** Makes workers run this code before their own, or with no code, miss their script. `mendWorkers` ends that. */
function spoilWorkers(code) {
  const RealWorker = Worker;
  window.mendWorkers = () => (window.Worker = RealWorker);
  window.Worker = function (address) {
    return new RealWorker(code ? URL.createObjectURL(new Blob([code, window.workerCode])) : `${address}-gone`);
  };
}

function keepWorkerCode(page) {
  return page.addInitScript(() => {
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => {
      window.workerCode ??= blob;
      return createObjectURL(blob);
    };
  });
}

const STARVE = `WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...args) {
    super(...args);
    this.exports.memory.grow(65536 - this.exports.memory.buffer.byteLength / 65536);
  }
};`;
const BREAK = `const post = postMessage;
  postMessage = (data) => { if (!data.failure) throw new TypeError("a fault"); post(data); };`;

for (const [cause, code, named] of [
  ["cannot load", "", /could not start/],
  ["meets a fault", BREAK, /a fault|unreachable/],
  ["runs out of memory", STARVE, /memory ran out/],
]) {
  test(`a worker that ${cause} says so, and the next input works`, async (t) => {
    const page = await open(t, "", { allowErrors: true, prepare: keepWorkerCode });
    await page.evaluate(spoilWorkers, code);
    await enter(page, "n", "10^1000000");
    await shows(page, "message", named);
    assert.equal(/memory/i.test(await page.textContent("#message")), code === STARVE);
    await page.evaluate(() => void window.mendWorkers());
    await enter(page, "n", "10^100000");
    await shows(page, "survivor", hugeAnswer("10^100000").shown);
    await shows(page, "message", "");
  });
}
