// What the graph draws, and its buttons, fields and keys.
import assert from "node:assert/strict";
import { test } from "node:test";
import { act, assertNear, box, choose, enter, linkHas, open, press, range, readout, shows, spots } from "../support/explorer.js";
import { j3 } from "../support/oracle.js";

test("Figure 2 draws its points in their places on the diagonal, and steps to any ℓ", async (t) => {
  const page = await open(t, "", { deviceScaleFactor: 2 });
  await press(page, "Figure 2");
  assert.deepEqual(await range(page), [3_986_218n, 229_865_455n]);
  // Only markers of full size count, since the arcs and their labels are red too.
  const [fixed, pure] = [await spots(page, "graph", "fixed-point", 25), await spots(page, "graph", "pure-point")];
  const [middle, last] = fixed.slice(-2);
  const along = (n) => (n - 102_162_424) / (229_865_455 - 102_162_424);
  const place = (n) => ({ x: middle.x + along(n) * (last.x - middle.x), y: middle.y + along(n) * (last.y - middle.y) });
  for (const [index, n] of [153_243_636, 68_108_282, 45_405_521].entries()) {
    assertNear(pure.at(-1 - index), place(n));
  }
  await act(page, "graph", "next-figure");
  assert.deepEqual(await range(page), [102_162_424n, 344_798_183n]);
  await enter(page, "figure", "3");
  assert.deepEqual(await range(page), [13n, 46n]);
  await press(page, "Figure 1");
  assert.deepEqual(await range(page), [1n, 50n]);
});

test("on the log scale, equal ratios are equal distances", async (t) => {
  const page = await open(t, "n=2&from=1&to=200");
  await choose(page, "scale", "log");
  const [low, middle, high] = (await spots(page, "graph", "fixed-point")).slice(-3);
  const share = Math.log(46 / 20) / Math.log(157 / 20);
  assertNear(middle, { x: low.x + share * (high.x - low.x), y: low.y + share * (high.y - low.y) });
});

test("on the share scale all teeth are the same size", async (t) => {
  const page = await open(t, "n=10^100", { deviceScaleFactor: 2 });
  await choose(page, "scale", "share");
  const tips = [...(await spots(page, "graph", "fixed-point")), ...(await spots(page, "graph", "pure-point"))].toSorted((a, b) => a.x - b.x);
  const widths = tips.slice(1).map((tip, index) => tip.x - tips[index].x);
  assert.equal(tips.length, 16);
  assert.ok(Math.max(...widths) - Math.min(...widths) < 1.5 && tips.every((tip) => Math.abs(tip.y - tips[0].y) < 1));
});

test("the keys move the cursor, hop, zoom, set n and reset", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  await page.focus("#graph");
  for (const [key, n] of [["ArrowRight", 42n], ["ArrowLeft", 41n], ["ArrowUp", 46n], ["ArrowUp", 47n], ["PageUp", 157n], ["PageDown", 46n], ["ArrowDown", 31n]]) {
    await page.keyboard.press(key);
    assert.deepEqual(await readout(page), [n, j3(n)], key);
  }
  await page.keyboard.press("Enter");
  await shows(page, "survivor", "1");
  await page.keyboard.press("Home");
  assert.deepEqual(await range(page), [1n, 50n]);
  await page.keyboard.press("+");
  assert.deepEqual(await range(page), [16n, 40n]);
  await page.keyboard.press("-");
  assert.deepEqual(await range(page), [1n, 50n]);
});

test("the range fields take effect at Enter, and a button hops", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  await enter(page, "from", "1e3");
  await enter(page, "to", "2 000");
  await page.keyboard.press("Enter");
  await linkHas(page, "to", "2000");
  assert.deepEqual(await range(page), [1000n, 2000n]);
  await act(page, "graph", "reset");
  await act(page, "graph", "next-fixed");
  assert.deepEqual(await readout(page), [46n, 46n]);
});

test("the readout sits at the pointer, and stays in the window", async (t) => {
  const page = await open(t, "n=10^100", { viewport: { width: 1100, height: 500 } });
  const { x, y, width, height } = await box(page, "graph");
  for (const at of [[x + 70, y + 5], [x + width - 3, y + 60], [x + width - 3, y + height - 45]]) {
    await page.mouse.move(...at);
    await readout(page);
    const tip = await box(page, "readout");
    assert.ok(tip.x >= 0 && tip.y >= 0 && tip.x + tip.width <= 1100 && tip.y + tip.height <= 500);
    const gap = (low, length, to) => Math.max(low - to, to - low - length);
    assert.ok(gap(tip.x, tip.width, at[0]) < 20 && gap(tip.y, tip.height, at[1]) < 20);
  }
});

test("while the visitor guesses, only the found circles have dots, and the table lists them", async (t) => {
  const page = await open(t, "n=9&k=2&hide=1&found=1-4,7");
  // OEIS A006257 begins 1, 1, 3, 1, 3, 5, 7.
  assert.deepEqual(await page.locator("#found td").allTextContents(), ["1", "1", "2", "1", "3", "3", "4", "1", "7", "7", "9", "?"]);
  const dots = await spots(page, "graph", "data");
  assert.equal(dots.length, 5);
  const place = (n, seat) => ({ x: dots[0].x + ((dots[4].x - dots[0].x) * (n - 1)) / 6, y: dots[0].y + ((dots[4].y - dots[0].y) * (seat - 1)) / 6 });
  assertNear(dots[2], place(3, 3));
  assertNear(dots[3], place(4, 1));
  for (const ink of ["fixed-point", "pure-point", "survivor"]) {
    assert.deepEqual(await spots(page, "graph", ink), []);
  }
  assert.equal(await page.isVisible("#figure-2"), false);
});
