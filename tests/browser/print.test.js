// The page on paper.
import assert from "node:assert/strict";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { figure1, follow, open, spots } from "../support/explorer.js";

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

test("the worksheet and the handout for k = 2 each take one page", async (t) => {
  const page = await open(t);
  for (const fragment of ["n=13&k=2&hide=1", "n=41&start=2&hide=1", "n=13&k=2"]) {
    await follow(page, fragment);
    for (const format of ["A4", "Letter"]) {
      const pages = (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g);
      assert.equal(pages.length, 1, `${fragment} on ${format}`);
    }
  }
});
