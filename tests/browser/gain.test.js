// The gain curve.
import assert from "node:assert/strict";
import { test } from "node:test";
import { act, box, drag, enter, eventually, holds, linkHas, open, press, scrollEnds, scrollTo } from "../support/explorer.js";

test("the gain curve zooms and pans too", async (t) => {
  const page = await open(t);
  await scrollTo(page, "gain");
  await page.hover("#gain");
  await scrollEnds(page);
  await page.focus("#gain");
  await page.mouse.wheel(0, -250);
  await eventually(() => assert.match(page.url(), /q=14\d&qfrom=4\d/));
  const { x, y } = await box(page, "gain");
  await drag(page, { x: x + 100, y: y + 50 }, { x: x + 600, y: y + 50 });
  await linkHas(page, "qfrom", null);
  await linkHas(page, "q", "100");
});

test("the curve has a preset, the printed formula, and any q up to its limit", async (t) => {
  const page = await open(t);
  await act(page, "gain", "up-to-39");
  await press(page, "Compare the two");
  await holds(page, "gain-readout", 39, 79, 50.6329, 95.4922);
  assert.ok(await page.isVisible("#printed-note"));
  await enter(page, "q", "1e6");
  await holds(page, "gain-readout", 1_000_000);
});

test("the table stands beside the gain, and a k with no gain has one sentence and no frame", async (t) => {
  const page = await open(t);
  const gain = await box(page, "gain");
  const table = await box(page, "table-card");
  assert.ok(table.x > gain.x + gain.width && table.y < gain.y);
  await enter(page, "k", "2");
  assert.deepEqual([await page.isVisible("#gain"), await page.isVisible("#gain-absence")], [false, true]);
});

test("the large view can be closed when k has no gain", async (t) => {
  const page = await open(t, "k=2&view=gain");
  await page.getByRole("button", { name: "Close the enlarged gain curve" }).click();
  await linkHas(page, "view", null);
});
