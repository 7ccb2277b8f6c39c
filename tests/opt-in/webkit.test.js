// The main flow in WebKit, which is Safari's engine. Its clicks and keys are real, and it is granted nothing.
import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { host, startHost } from "../support/browser.js";
import { temporaryFolder } from "../support/folders.js";
import { PHONE_WINDOWS, STATES, layoutFaults } from "../support/layout.js";
import { hugeAnswer } from "../support/oracle.js";
import { launchWebKit, until } from "../support/webdriver.js";

const page = await launchWebKit();
after(() => page.close());

const text = (id) => page.evaluate((name) => document.getElementById(name).textContent, id);

async function shows(id, expected) {
  await until(async () => (await text(id)) === expected);
  assert.equal(await text(id), expected);
}

async function answers(n, seat) {
  await page.click("#n");
  await page.evaluate(() => document.getElementById("n").select());
  await page.type("#n", n);
  await shows("survivor", seat);
}

async function open(address) {
  await page.goto(address);
  await shows("survivor", "31");
}

for (const [name, address] of [
  ["the site", await host()],
  ["the one file", pathToFileURL("dist/josephus.html").href],
]) {
  test(`${name} answers, draws, zooms, and takes a huge n through the worker`, async () => {
    await open(address);
    await page.evaluate(() => {
      window.errors = [];
      addEventListener("error", ({ message }) => window.errors.push(message));
    });
    await answers("50,000,000", "13,783,435");

    const isInked = (id) => {
      const canvas = document.getElementById(id);
      return new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size > 10;
    };
    for (const id of ["graph", "circle"]) {
      assert.ok(await until(() => page.evaluate(isInked, id), 10), id);
    }
    const range = () => page.evaluate(() => ["from", "to"].map((id) => document.getElementById(id).value).join());
    const before = await range();
    await page.type("#graph", "+");
    assert.ok(await until(async () => (await range()) !== before, 10));

    await answers("10^1000000", hugeAnswer("10^1000000").shown);
    assert.deepEqual(await page.evaluate(() => window.errors), []);
  });
}

test("the wasm is downloaded once, and long work then needs no host", async () => {
  const { address, server, stop } = await startHost();
  const requests = [];
  server.on("request", ({ url }) => requests.push(url));
  await open(address);
  stop();
  assert.equal(requests.filter((url) => url.endsWith(".wasm")).length, 1);
  await answers("10^1000000", hugeAnswer("10^1000000").shown);
});

test("the npm package works after a plain import", async () => {
  await open(await host());
  const ask = async () => String((await import(new URL("lib/index.js", location.href))).survivor("50 million"));
  assert.equal(await page.evaluate(ask), "13783435");
});

for (const n of ["10^100", "10^1000000"]) {
  test(`a click copies all of the answer to ${n}`, async () => {
    await open(await host());
    await answers(n, hugeAnswer(n).shown);
    await page.click("[data-panel=answer] [data-do=copy]");
    assert.match(await until(() => text("notice"), 30), /^Copied/);
  });
}

test("the first screen keeps its rules in a phone's windows", async (t) => {
  // WebKit's own window cannot be made so small, so the page stands in a frame, in a document of the same origin.
  const folder = temporaryFolder(t);
  cpSync("dist", folder, { recursive: true });
  writeFileSync(join(folder, "frame.html"), '<!doctype html><iframe src="index.html"></iframe>');
  await page.goto(`${await host(folder)}frame.html`);
  const isIdle = () => page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return window.frames[0].document.documentElement?.hasAttribute("data-idle");
  });
  const faults = [];
  for (const [fragment, lead] of Object.entries(STATES)) {
    assert.ok(await until(isIdle));
    await page.evaluate((hash) => void (window.frames[0].location.hash = hash), fragment);
    for (const [width, height] of PHONE_WINDOWS) {
      await page.evaluate((size) => void Object.assign(document.querySelector("iframe"), size), { width, height });
      assert.ok(await until(isIdle));
      const found = await page.evaluate(`(lead) => (${layoutFaults})(lead, window.frames[0])`, lead);
      faults.push(...found.map((fault) => `${width} × ${height}, #${fragment}: ${fault}`));
    }
  }
  assert.deepEqual(faults, []);
});
