// The table of fixed points, and its close-ups.
import assert from "node:assert/strict";
import { test } from "node:test";
import { act, choose, clipboard, enter, eventually, follow, open, press, shows } from "../support/explorer.js";

const markedRows = (page) => page.locator("#fixed-points tr[aria-current] td:nth-child(2)").allTextContents();

test("the table pages on, jumps, shows base 3/2, and a row sets n", async (t) => {
  const page = await open(t);
  const cells = (row) => page.locator("#rows tr").nth(row).locator("td").allTextContents();
  assert.deepEqual(await markedRows(page), ["20", "46"]);
  await act(page, "table", "base");
  assert.deepEqual(await cells(4), ["5", "46", "2", "210112102"]);
  // The toggle leaves its menu open, and the next click would only close that.
  await page.keyboard.press("Escape");
  await press(page, "Show fixed point 9");
  await shows(page, "survivor", "1,198");
  await follow(page, "n=50,000,000");
  assert.deepEqual(await markedRows(page), ["3,986,218", "102,162,424"]);
  await act(page, "table", "forward");
  assert.equal((await cells(0))[0], "51");
  await enter(page, "row", "1,000,000");
  assert.match((await cells(0)).join(" "), /^1,000,000 \d{6}…\d{6} \(35\d,\d{3} digits\)/);
});

test("a close-up opens on request and takes the focus, and its long numbers are buttons", async (t) => {
  const page = await open(t, "n=10^100");
  assert.ok(!(await page.isVisible("#close-up")));
  await press(page, "Fixed point 276, close up");
  await shows(page, "close-text", /digits/);
  assert.equal(await page.evaluate(() => document.activeElement.id), "close-text");
  assert.ok(await page.locator("#close-text").getByRole("button").first().isVisible());
  await act(page, "table", "close");
  assert.ok(!(await page.isVisible("#close-up")));
});

test("the table is copied with tabs", async (t) => {
  const page = await open(t);
  await choose(page, "table-format", "tabs");
  await act(page, "table", "copy");
  await eventually(async () => assert.match(await clipboard(), /^index\tfixed_point\tpure_points_after\n1\t1\t0\n2\t2\t3\n/));
});
