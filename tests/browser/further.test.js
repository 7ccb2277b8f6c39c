// The gaps between fixed points, and the constant.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, control, enter, eventually, follow, holdWorkers, linkHas, open, press, save, scrollTo, shows } from "../support/explorer.js";

/** OEIS A083286. */
const K3 = "1.6222705028847673159569509828993241130661055623130374";

test("a folded panel starts no worker even in view, and a link with its key opens it", async (t) => {
  const page = await open(t, "k=1000");
  await scrollTo(page, "constant-teaser");
  // The gain may be in view, and start a worker of its own. Now that the page is idle, the digits would be there.
  await shows(page, "constant-digits", "Working…");
  assert.equal(await page.getAttribute("#progress", "aria-busy"), "false");
  await follow(page, "places=10&q=1000");
  await scrollTo(page, "gaps-teaser");
  await shows(page, "gaps-observed", /502/);
  await page.locator("#constant-digits").scrollIntoViewIfNeeded();
  await shows(page, "constant-digits", `1.\n${K3.slice(2, 12)}`);
});

test("on a phone, a record leads to its row, and another row opens without setting n", async (t) => {
  const page = await open(t, "", PHONE);
  await scrollTo(page, "gaps");
  await page.getByRole("button", { name: "7 at ℓ = 17" }).click();
  await eventually(async () => {
    const { y } = await page.locator("#rows tr[aria-current]").boundingBox();
    assert.ok(y > 0 && y < PHONE.viewport.height);
  });
  await press(page, "Fixed point 18, close up");
  await shows(page, "close-text", /3,986,218/);
  await shows(page, "survivor", "31");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("a long expansion can be cancelled, and a shorter one downloads", async (t) => {
  const page = await open(t);
  await enter(page, "places", "300,000");
  const freeWorkers = await holdWorkers(page);
  await (await control(page, "constant", "download")).click();
  await page.click("#cancel");
  await shows(page, "notice", "Cancelled.");
  await freeWorkers();
  await enter(page, "places", "200,000");
  const digits = (await save(page, "constant", "download")).text;
  assert.ok(digits.length === 200_002 && digits.startsWith(K3));
});

test("a link remembers which folded sections are open", async (t) => {
  const page = await open(t, "q=1000&open=constant");
  const openSections = () => page.$$eval(".extra[open] > [data-panel]", (cards) => cards.map((card) => card.dataset.panel));
  assert.deepEqual(await openSections(), ["constant"]);
  await page.click("#gaps-title");
  await linkHas(page, "open", "gaps,constant");
  await page.reload();
  await eventually(async () => assert.deepEqual(await openSections(), ["gaps", "constant"]));
  await page.goBack();
  await eventually(async () => assert.deepEqual(await openSections(), ["constant"]));
});
