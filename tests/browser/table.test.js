// The table of fixed points, and its close-ups.
import assert from "node:assert/strict";
import { test } from "node:test";
import { act, enter, follow, open, press, scrollTo, shows, spots } from "../support/explorer.js";

const markedRows = (page) => page.locator("#fixed-points tr[aria-current] td:nth-child(2)").allTextContents();

test("the table pages on, jumps, shows base 3/2, and a row sets n", async (t) => {
  const page = await open(t);
  const cells = (row) => page.locator("#rows tr").nth(row).locator("td").allTextContents();
  assert.deepEqual(await markedRows(page), ["20", "46"]);
  await act(page, "table", "base");
  assert.deepEqual(await cells(4), ["5", "46", "2", "210112102"]);
  await press(page, "Show fixed point 9");
  await shows(page, "survivor", "1,198");
  assert.equal((await spots(page, "graph", "survivor")).length, 1);
  await follow(page, "n=50,000,000");
  assert.deepEqual(await markedRows(page), ["3,986,218", "102,162,424"]);
  await act(page, "table", "forward");
  assert.equal((await cells(0))[0], "51");
  await enter(page, "row", "1,000,000");
  assert.match((await cells(0)).join(" "), /^1,000,000 \d{6}…\d{6} \(35\d,\d{3} digits\)/);
});

test("a long number of a close-up is a button outside the formula, where a screen reader finds it", async (t) => {
  const page = await open(t, "n=10^100");
  await scrollTo(page, "close-up");
  await shows(page, "close-previous", /digits/);
  assert.equal(await page.locator("#close-up math button").count(), 0);
});
