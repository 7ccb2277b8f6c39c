// Nothing moves under the pointer: a plot or a button keeps its place during a drag, a hold, or a run of clicks.
import assert from "node:assert/strict";
import { settled } from "../support/browser.js";
import { LAPTOP, PHONE, box, follow, scrollTo, spots, testInEachFont } from "../support/explorer.js";

const SIZES = [[1280, 800], [1000, 700], [844, 390], [667, 375], [768, 1024], [390, 844], [320, 568]];
const PROBLEMS = ["n=1", "n=10^12", "n=1,234,567,890,123", "n=10^59&k=1000", "n=10^100&k=2", "n=10^6&hide=1"];

const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Clicks at one place of the window, and checks after each click that the element has stayed there. */
async function clickInPlace(page, element, times) {
  await element.scrollIntoViewIfNeeded();
  await settled(page);
  const before = await element.boundingBox();
  for (let click = 1; click <= times; click++) {
    await page.mouse.click(...centre(before));
    await settled(page);
    const after = await element.boundingBox();
    const moved = Object.keys(before).filter((side) => Math.abs(after[side] - before[side]) > 1);
    assert.deepEqual(moved, [], `${element} at ${page.viewportSize().width} px, after click ${click}`);
  }
}

testInEachFont("no problem moves or resizes the plots, or sticks out of the sentence, at any width", async (open) => {
  const page = await open();
  for (const [width, height] of SIZES) {
    await page.setViewportSize({ width, height });
    for (const view of ["", "&view=graph"]) {
      await follow(page, `n=41${view}`);
      const plots = await box(page, view ? "graph" : "tool");
      for (const problem of view ? PROBLEMS.slice(0, 3) : PROBLEMS) {
        await follow(page, problem + view);
        const name = `${problem}${view} at ${width} px`;
        const now = await box(page, view ? "graph" : "tool");
        assert.deepEqual([now.y, now.width], [plots.y, plots.width], name);
        const isInside = await page.$eval("#answer", (answer) => {
          const room = document.getElementById("answer-card").getBoundingClientRect();
          const { left, right, top } = answer.getBoundingClientRect();
          return left >= room.left && right <= room.right + 1 && top + answer.scrollHeight <= room.bottom + 4;
        });
        assert.ok(isInside, name);
      }
    }
  }
});

testInEachFont("four clicks at one place step n and k four times, whatever that does to their text", async (open) => {
  const page = await open();
  for (const [width, height] of SIZES) {
    await page.setViewportSize({ width, height });
    await follow(page, "n=10^6&k=8");
    await clickInPlace(page, page.locator("[data-do=n-up]"), 4);
    await clickInPlace(page, page.locator("[data-do=k-up]"), 4);
    assert.deepEqual([await page.inputValue("#n"), await page.inputValue("#k")], ["10^6+4", "12"]);
  }
});

testInEachFont("the graph stays put while its mark is dragged, also when that sets names aside", async (open) => {
  for (const [device, fragment] of [[LAPTOP, "n=10^12"], [PHONE, "n=10^12"], [PHONE, "names=Ash,Birch,Elm,Fir,Oak,Pine,Yew&seats=0&from=1&to=12"]]) {
    const page = await open(fragment, device);
    const n = await page.inputValue("#n");
    const [mark] = await spots(page, "graph", "survivor", 12);
    const before = await box(page, "graph");
    await page.mouse.move(mark.x, mark.y);
    await page.mouse.down();
    for (const distance of [30, 60]) {
      await page.mouse.move(mark.x - distance, mark.y, { steps: 2 });
      await settled(page);
      assert.deepEqual(await box(page, "graph"), before, fragment);
    }
    assert.notEqual(await page.inputValue("#n"), n);
    assert.match(await page.inputValue("#n"), /^\d{1,3}(,\d{3})*$/);
  }
});

testInEachFont("a button stays put when it takes a long message away, or changes the text above it", async (open) => {
  const page = await open("", PHONE);
  await page.fill("#k", "10¹8");
  await page.keyboard.press("Enter");
  assert.ok((await box(page, "message")).height > 30);
  await clickInPlace(page, page.locator("#figure-1"), 1);
  assert.equal(await page.textContent("#message"), "");
  await scrollTo(page, "fixed-points");
  for (const row of [1, 5, 2]) {
    await clickInPlace(page, page.locator("#rows tr").nth(row).locator("td").first(), 1);
  }
});
