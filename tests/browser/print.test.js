// The page on paper.
import assert from "node:assert/strict";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { act, figure1, follow, open, reach, spots } from "../support/explorer.js";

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

const countPages = async (page, format) => (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;

test("the worksheet and the handout for k = 2 each take one page, and a long order leaves the handout four", async (t) => {
  const page = await open(t);
  for (const fragment of ["n=13&k=2&hide=1", "n=41&start=2&hide=1", "n=13&k=2"]) {
    await follow(page, fragment);
    for (const format of ["A4", "Letter"]) {
      assert.equal(await countPages(page, format), 1, `${fragment} on ${format}`);
    }
  }
  const names = Array.from({ length: 200 }, (_, seat) => `Maria Fernanda Rodriguez ${seat}`);
  await follow(page, `k=7&names=${names}`);
  assert.ok((await countPages(page, "Letter")) <= 4);
});

/** The box of each printed plot in millimetres, as the page is laid out once the browser has announced a print. */
async function printedPlots(page) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  const boxes = await page.$$eval(".tool .on-print", (pictures) =>
    pictures.map((picture) => {
      const { x, y, width, height } = picture.getBoundingClientRect();
      const left = document.querySelector("main").getBoundingClientRect().x;
      return [x - left, y + scrollY, width, height].map((pixels) => Math.round((pixels * 25.4) / 96));
    }),
  );
  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  return boxes;
}

test("the handout's plots have the same sizes in any window and view, and do not cover each other", async (t) => {
  const page = await open(t);
  const sizes = new Set();
  for (const [width, view] of [[1900, ""], [390, ""], [1280, "&view=circle"], [1280, "&view=graph"]]) {
    await page.setViewportSize({ width, height: 900 });
    await follow(page, `n=9&k=2&hide=1&found=1-8${view}`);
    await page.evaluate(() => (window.print = () => {}));
    await (await reach(page.locator("[data-do=print-handout]"))).click();
    const [[, circleTop, ...circle], [, graphTop, ...graph]] = await printedPlots(page);
    assert.ok(circleTop + circle[1] <= graphTop && circle[0] > 170 && circle[0] <= 180);
    sizes.add(String([circle, graph]));
  }
  assert.equal(sizes.size, 1);
  assert.equal(await page.locator(".on-print").count(), 0);
});

test("Share offers the worksheet while the answer shows, and both printouts state the rules", async (t) => {
  const page = await open(t, "n=20&counts=3,-3&direction=anticlockwise", { prepare: (blank) => blank.addInitScript(() => (window.print = () => {})) });
  for (const [name, hasAnswer] of [["Print the worksheet", false], ["Print the handout", true]]) {
    await page.click(".share summary");
    await page.getByRole("button", { name }).click();
    await page.emulateMedia({ media: "print" });
    const text = await page.innerText("body");
    assert.ok(text.includes("anticlockwise") && text.includes("3,-3"), text);
    assert.equal(await page.isVisible("#survivor"), hasAnswer);
    await page.emulateMedia({ media: "screen" });
  }
  // The choice holds for one print, and the browser's own Print then gives the handout again.
  await page.emulateMedia({ media: null });
  await act(page, null, "print-worksheet");
  assert.equal(await countPages(page, "A4"), 1);
  await page.emulateMedia({ media: "print" });
  await settled(page);
  assert.ok(await page.isVisible("#survivor"));
});
