// Nothing moves under the pointer: a plot or a button keeps its place during a drag, a hold, or a run of clicks.
import assert from "node:assert/strict";
import { test } from "node:test";
import { frames, settled } from "../support/browser.js";
import { LAPTOP, PHONE, box, follow, open, scrollTo, spots, testInEachFont } from "../support/explorer.js";
import { PHONE_WINDOWS } from "../support/layout.js";

const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Clicks at one place of the window, and checks after each click that the element has stayed there. */
async function clickInPlace(page, element, times, wait = settled) {
  const before = await element.boundingBox();
  for (let click = 1; click <= times; click++) {
    await page.mouse.click(...centre(before));
    await wait(page);
    const after = await element.boundingBox();
    const moved = Object.keys(before).filter((side) => Math.abs(after[side] - before[side]) > 1);
    assert.deepEqual(moved, [], `${element} at ${page.viewportSize().width} px, after click ${click}`);
  }
}

testInEachFont("three clicks at one place step n and k three times, whatever that does to their text", async (openPage) => {
  const page = await openPage();
  for (const [width, height] of [[1280, 800], [768, 1024], ...PHONE_WINDOWS.slice(0, 2)]) {
    await page.setViewportSize({ width, height });
    await follow(page, "n=10^6&k=8");
    // The sentence is always in view, so it is written by the next frame.
    await clickInPlace(page, page.locator("[data-do=n-up]"), 3, frames);
    await clickInPlace(page, page.locator("[data-do=k-up]"), 3, frames);
    assert.deepEqual([await page.inputValue("#n"), await page.inputValue("#k")], ["10^6+3", "11"]);
  }
});

test("the graph stays put while its mark is dragged, also when that sets names aside", async (t) => {
  const page = await open(t);
  for (const [{ viewport }, fragment] of [[LAPTOP, "n=10^12"], [PHONE, "n=10^13"], [PHONE, "names=Ash,Birch,Elm,Fir,Oak,Pine,Yew&from=1&to=12"]]) {
    await page.setViewportSize(viewport);
    await follow(page, fragment);
    const n = await page.inputValue("#n");
    const [mark] = await spots(page, "graph", "survivor", 12);
    const before = await box(page, "graph");
    await page.mouse.move(mark.x, mark.y);
    await page.mouse.down();
    for (const distance of [30, 60]) {
      await page.mouse.move(mark.x - distance, mark.y, { steps: 2 });
      await frames(page);
      assert.deepEqual(await box(page, "graph"), before, fragment);
    }
    await page.mouse.up();
    await settled(page);
    assert.deepEqual(await box(page, "graph"), before, fragment);
    assert.notEqual(await page.inputValue("#n"), n);
    assert.match(await page.inputValue("#n"), /^\d{1,3}(,\d{3})*$/);
  }
});

test("a button stays put when it takes a long message away, reorders the plots, or changes the text above it", async (t) => {
  const page = await open(t, "", PHONE);
  const graph = await box(page, "graph");
  await page.fill("#k", "10¹8");
  await page.keyboard.press("Enter");
  assert.ok((await box(page, "message")).height > 30);
  assert.deepEqual(await box(page, "graph"), graph);
  await clickInPlace(page, page.locator("#figure-1"), 1);
  assert.equal(await page.textContent("#message"), "");
  await clickInPlace(page, page.locator("#figure-2"), 1);
  assert.deepEqual(await box(page, "graph"), graph);

  await page.$eval("#hide", (button) => scrollBy(0, button.getBoundingClientRect().top - 120));
  await clickInPlace(page, page.locator("#hide"), 2);

  await scrollTo(page, "fixed-points");
  for (const row of [1, 5, 2]) {
    const cell = page.locator("#rows tr").nth(row).locator("td").first();
    await cell.scrollIntoViewIfNeeded();
    await clickInPlace(page, cell, 1);
  }
});
