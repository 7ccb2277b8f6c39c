// The page inside another site's frame, where the browser allows it less.
import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { host } from "../support/browser.js";
import { browser, clipboard, control, eventually, shows, url } from "../support/explorer.js";
import { temporaryFolder } from "../support/folders.js";
import { hugeAnswer, leavingOrder } from "../support/oracle.js";

const ANY_ORIGIN = { "Access-Control-Allow-Origin": "*" };

/** Opens a page of another origin, and returns its one frame. `attributes` gives the frame's attributes, in that page. */
async function embed(t, attributes, argument, prepare) {
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, "index.html"), "<!doctype html><body>");
  copyFileSync("dist/josephus.html", join(folder, "josephus.html"));
  const page = await browser.newPage({ viewport: { width: 1320, height: 900 } });
  t.after(() => page.close());
  await prepare?.(page);
  await page.goto(await host(folder));
  const values = await page.evaluate(attributes, argument);
  const element = await page.evaluateHandle((given) => new Promise((resolve) => {
    const frame = document.createElement("iframe");
    for (const [name, value] of Object.entries({ width: 1280, height: 860, ...given })) {
      frame.setAttribute(name, value);
    }
    frame.addEventListener("load", () => resolve(frame));
    document.body.append(frame);
  }), values);
  return element.contentFrame();
}

async function liveFrame(t, attributes, prepare) {
  const frame = await embed(t, (given) => given, attributes, prepare);
  await shows(frame, "survivor", "31");
  return frame;
}

async function answersThroughAWorker(frame) {
  await frame.fill("#n", "10^100000");
  await shows(frame, "survivor", hugeAnswer("10^100000").shown);
}

const click = async (frame, panel, command) => (await control(frame, panel, command)).click();
const oneFile = () => readFileSync("dist/josephus.html", "utf8");

for (const [kind, attributes] of [
  ["blob:", (html) => ({ src: URL.createObjectURL(new Blob([html], { type: "text/html" })) })],
  ["srcdoc", (html) => ({ srcdoc: html })],
  ["sandboxed srcdoc", (html) => ({ srcdoc: html, sandbox: "allow-scripts" })],
]) {
  test(`the one file works in a ${kind} frame, worker included`, async (t) => {
    const frame = await embed(t, attributes, oneFile());
    await shows(frame, "survivor", "31");
    await answersThroughAWorker(frame);
  });
}

test("the site works in a sandbox if its host allows all origins", async (t) => {
  await answersThroughAWorker(await liveFrame(t, { src: await host("dist", ANY_ORIGIN), sandbox: "allow-scripts" }));
});

test("in a sandbox, a host that allows no other origin is named as the cause", async (t) => {
  const frame = await embed(t, (given) => given, { src: url, sandbox: "allow-scripts" });
  await shows(frame, "message", /sandboxed.*allow-same-origin/);
});

test("a sandbox that allows no script shows why nothing moves", async (t) => {
  const frame = await embed(t, (given) => given, { src: url, sandbox: "" });
  assert.match(await frame.innerText("#no-script"), /sandbox/);
  assert.ok(await frame.isVisible("#no-script"));
});

test("Copy works in a frame of another origin, also for digits that a worker writes", async (t) => {
  const frame = await liveFrame(t, { src: url });
  await click(frame, "answer", "copy");
  await eventually(async () => assert.equal(await clipboard(), "31"));

  await answersThroughAWorker(frame);
  await click(frame, "answer", "copy");
  const [start, end] = hugeAnswer("10^100000").shown.replaceAll(/[^\d…]/g, "").split("…");
  await eventually(async () => assert.match(await clipboard(), new RegExp(`^${start}\\d{99000,}${end}$`)));
});

test("where the browser refuses to copy, the text is shown, and the keys copy all of it", async (t) => {
  const refuseCopying = (page) => page.addInitScript(() => (document.execCommand = () => false));
  const frame = await liveFrame(t, { src: url }, refuseCopying);
  await answersThroughAWorker(frame);
  await click(frame, "answer", "copy");
  await shows(frame, "by-hand-reason", /refused/);
  assert.ok(await frame.isVisible("#by-hand-cut"));
  await frame.page().keyboard.press("ControlOrMeta+C");
  const [start, end] = hugeAnswer("10^100000").shown.replaceAll(/[^\d…]/g, "").split("…");
  await eventually(async () => assert.match(await clipboard(), new RegExp(`^${start}\\d{99000,}${end}$`)));
  await frame.click("#by-hand-close");
  assert.equal(await frame.isVisible("#by-hand"), false);
});

test("a sandbox that drops downloads gets a file's text, and for a PNG the page's address", async (t) => {
  const frame = await liveFrame(t, { src: url, sandbox: "allow-scripts allow-same-origin" });
  await click(frame, "circle", "order-b-file");
  await shows(frame, "by-hand-reason", /block/);
  const lines = (await frame.inputValue("#by-hand-text")).split("\n").filter((line) => /^\d/.test(line));
  assert.deepEqual(lines, leavingOrder(41, 3).map((seat, index) => `${index + 1} ${seat}`));
  await frame.click("#by-hand-close");

  await click(frame, "circle", "export");
  await frame.click("[data-do=figure-download]");
  await shows(frame, "by-hand-reason", /tab of its own/);
  assert.equal(await frame.inputValue("#by-hand-text"), url);
});

test("a frame that is known to allow downloads just downloads", async (t) => {
  const frame = await liveFrame(t, { src: "josephus.html" });
  const [file] = await Promise.all([frame.page().waitForEvent("download"), click(frame, "circle", "order-csv")]);
  assert.match(file.suggestedFilename(), /\.csv$/);
  assert.equal(await frame.isVisible("#by-hand"), false);
});
