// What fits where, on a laptop and on a phone, and the plots that fill the window.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, PHONE, act, box, eventually, follow, linkHas, open, reach } from "../support/explorer.js";

const DIGITS = "1234567890".repeat(10);
const CROWDED = `n=${DIGITS}&from=${DIGITS}&base=3/2&printed=1&seats=0&m=${DIGITS}&seat=4&last=30&scale=bad`;

test("the first screen fits 1280 × 800 whatever n is, and the gain has room", async (t) => {
  const page = await open(t, "", LAPTOP);
  for (const fragment of ["", "n=50,000,000", "n=10^59", "n=10^100%2B7*3!&k=2^40/2^38&seats=0", "n=10^100000", "n=41 3", "figure=17&hide=1"]) {
    await follow(page, fragment);
    const { y, height } = await page.locator(".tool").boundingBox();
    assert.ok(y + height <= 800, `${fragment}: ${y + height}`);
    const gain = await box(page, "gain");
    assert.ok(gain.width >= 680 && gain.height >= 340);
  }
});

test("at 360 px nothing scrolls sideways, and every menu opens on screen", async (t) => {
  const page = await open(t, "", PHONE);
  for (const fragment of [CROWDED, `n=${DIGITS.slice(0, 60)}&k=2&figure=250`, `n=${DIGITS}x`]) {
    await follow(page, fragment);
    for (const menu of await page.locator(".menu").all()) {
      await (await reach(menu)).locator("summary").click();
      const { x, width } = await menu.locator("> div").boundingBox();
      assert.ok(x >= 0 && x + width <= 360);
      await page.keyboard.press("Escape");
    }
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }
});

test("a long number breaks only between digit groups", async (t) => {
  const page = await open(t, "n=10^30", PHONE);
  const groups = await page.$$eval("#survivor span", (all) => all.map((span) => [span.textContent, span.getClientRects().length]));
  assert.deepEqual(groups.filter(([text, lines]) => !/^\d{1,3},?$/.test(text) || lines !== 1), []);
  assert.equal(groups.length, 10);
});

test("on a phone the circle comes before the graph, and enlarged it fits sideways with its player", async (t) => {
  const upright = await open(t, "", PHONE);
  assert.ok((await box(upright, "circle")).y < (await box(upright, "figure-1")).y);
  assert.equal(await upright.locator(".keys:visible").count(), 0);
  const page = await open(t, "view=circle", { ...PHONE, viewport: { width: 740, height: 360 } });
  for (const id of ["circle", "player"]) {
    const { x, y, width, height } = await box(page, `${id}`);
    assert.ok(x >= 0 && y >= 0 && x + width <= 740 && y + height <= 360, id);
  }
  assert.ok((await box(page, "circle")).height > 320);
});

test("a plot fills the window, and Escape or Back returns", async (t) => {
  const page = await open(t, "", LAPTOP);
  for (const id of ["graph", "circle", "gain"]) {
    const isEnlarged = async () => (await box(page, id)).width > 1200 && !(await page.isVisible("#fixed-points"));
    for (const leave of [() => page.keyboard.press("Escape"), () => page.goBack()]) {
      await act(page, id, "enlarge");
      await linkHas(page, "view", id);
      assert.ok(await isEnlarged(), id);
      await leave();
      await linkHas(page, "view", null);
      await eventually(async () => assert.ok(!(await isEnlarged()), id));
    }
  }
});
