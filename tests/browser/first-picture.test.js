// What the page shows before its wasm has started, and how the live page takes over.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { frames, settled } from "../support/browser.js";
import { assertNear, browser, eventually, LAPTOP, PHONE, shows, spots, url } from "../support/explorer.js";

/** Opens the page with one of its files held back. `start` lets the file through, and waits for the live page. */
async function openHeld(t, fragment, options = LAPTOP, held = "**/*.wasm") {
  const page = await browser.newPage(options);
  t.after(() => page.close());
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(held, (route) => released.then(() => route.continue()));
  await page.goto(url + fragment, { waitUntil: "commit" });
  await page.waitForSelector("#graph", { state: "attached" });
  await frames(page);
  const start = async () => {
    release();
    await page.waitForSelector("html[data-state=live]", { state: "attached" });
    await settled(page);
  };
  return { page, start };
}

const builtAnswer = (page) => page.locator("#survivor + [data-built]");

/** The largest disc in the survivor's colour on a built plot, with its place in the document and its colour. */
async function builtMark(page, id) {
  const discs = page.locator(`#${id} + .first-picture circle[fill="var(--survivor)"]:visible`);
  const marks = await discs.evaluateAll((all) => all.map((disc) => {
    const { x, y, width, height } = disc.getBoundingClientRect();
    return { x: x + width / 2, y: y + scrollY + height / 2, width, colour: getComputedStyle(disc).fill };
  }));
  return marks.toSorted((one, other) => other.width - one.width)[0];
}

/** The boxes of the first screen's controls and plots, in whole pixels of the document. */
function boxes() {
  const elements = document.querySelectorAll("[data-first-screen] :is(input, select, canvas, button[data-do])");
  return Array.from(elements, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const box = width ? [x + scrollX, y + scrollY, width, height].map(Math.round) : "hidden";
    return `${element.id || element.dataset.do} ${box}`;
  });
}

for (const [screen, options] of Object.entries({
  "a laptop": LAPTOP,
  "a dark tablet": { viewport: { width: 820, height: 1100 }, colorScheme: "dark" },
  "a wide desktop": { viewport: { width: 1920, height: 1080 } },
  "a phone held sideways": { ...PHONE, viewport: { width: 734, height: 343 } },
  "a phone": PHONE,
})) {
  test(`on ${screen}, the live page takes over from the picture with no jump`, async (t) => {
    const { page, start } = await openHeld(t, "", options);
    assert.equal(await builtAnswer(page).innerText(), "31");
    assert.equal(await page.textContent("#survivor"), "");
    assert.deepEqual([await page.inputValue("#n"), await page.inputValue("#k")], ["41", "3"]);
    assert.equal(await page.isVisible("#no-script"), false);
    const builtBoxes = await page.evaluate(boxes);
    const onCircle = await builtMark(page, "circle");
    const onGraph = await builtMark(page, "graph");

    await start();
    assert.equal(await page.locator("[data-built]").count(), 0);
    assert.equal(onGraph.colour, await page.locator("#survivor").evaluate((seat) => getComputedStyle(seat).color));
    assertNear((await spots(page, "graph", "survivor", 12))[0], onGraph);
    // The circle is scaled from the nearest of a few sizes, and its seat's number splits the disc.
    const [seat] = await spots(page, "circle", "survivor", 4);
    assertNear({ x: seat.x, y: seat.y + (await page.evaluate(() => scrollY)) }, onCircle, 12);
    await page.evaluate(() => scrollTo(0, 0));
    await eventually(async () => assert.deepEqual(await page.evaluate(boxes), builtBoxes));
  });
}

test("what is typed while the wasm loads is kept with its caret, and gets no wrong answer meanwhile", async (t) => {
  const { page, start } = await openHeld(t, "");
  await page.fill("#k", "7");
  await page.fill("#n", "0");
  await page.keyboard.press("Home");
  await page.keyboard.type("4");
  assert.equal(await builtAnswer(page).count(), 0);
  await start();
  await shows(page, "survivor", "24");
  assert.deepEqual(await page.evaluate(() => [document.activeElement.id, document.activeElement.selectionStart]), ["n", 1]);
});

test("a link never shows the default's answer, even while the HTML is still being read", async (t) => {
  const { page, start } = await openHeld(t, "#n=40&k=7", LAPTOP, "**/page.js*");
  assert.equal(await page.evaluate(() => document.readyState), "loading");
  assert.equal(await page.locator("[data-built]").count(), 0);
  assert.doesNotMatch(await page.innerText("body"), /\b31\b/);
  assert.equal(await page.inputValue("#n"), "");
  await start();
  await shows(page, "survivor", "24");
});

test("without JavaScript the picture stays, with a note", async (t) => {
  const page = await browser.newPage({ ...LAPTOP, javaScriptEnabled: false });
  t.after(() => page.close());
  await page.goto(url);
  assert.equal(await builtAnswer(page).innerText(), "31");
  assert.equal(await page.locator(".first-picture > svg:visible").count(), 2);
  assert.ok(await page.isVisible("#no-script"));
});

test("the HTML has the tags for a link's preview", () => {
  const html = readFileSync("dist/index.html", "utf8");
  for (const property of ["type", "title", "description"]) {
    assert.match(html, new RegExp(`<meta property="og:${property}" content="[^"]+">`));
  }
});
