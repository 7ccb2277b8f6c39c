// The page on paper.
import assert from "node:assert/strict";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { figure1, open, spots } from "../support/explorer.js";

test("a print has no controls, keeps its plots whole, and is light even from the dark theme", async (t) => {
  const page = await open(t, "", { colorScheme: "dark" });
  await page.emulateMedia({ media: "print" });
  await settled(page);
  assert.deepEqual(await page.locator(":is(button:not(.long, .pick), summary, [type=range]):visible").allTextContents(), []);
  const styles = (selector, property) => page.$$eval(selector, (all, name) => [...new Set(all.map((node) => getComputedStyle(node)[name]))], property);
  assert.deepEqual(await styles(".card:has(canvas)", "breakInside"), ["avoid"]);
  assert.deepEqual(await styles(".legend i", "printColorAdjust"), ["exact"]);
  assert.deepEqual(await styles("#graph-card", "backgroundColor"), ["rgb(255, 255, 255)"]);
  const place = await figure1(page);
  assert.ok(Math.abs((await spots(page, "graph", "survivor"))[0].x - place(41, 31).x) < 2);
});
