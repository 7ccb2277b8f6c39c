// The hidden answer, and guesses at it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, act, box, enter, linkHas, open, save, shows, spots } from "../support/explorer.js";

test("a hidden answer is in no text, picture or accessibility tree until the circle is played out", async (t) => {
  const page = await open(t, "n=100&m=100&last=1");
  const mentions = async () => {
    const tree = await page.locator("body").ariaSnapshot();
    return `${tree} ${await page.locator("main").textContent()}`.match(/\b91\b/g)?.length ?? 0;
  };
  assert.ok((await mentions()) > 4);
  await act(page, "circle", "hide");
  assert.equal(await mentions(), 0);
  for (const id of ["circle", "graph"]) {
    assert.deepEqual(await spots(page, id, "survivor", 0), [], id);
  }
  for (const id of ["race", "sawtooth"]) {
    assert.equal(await page.isVisible(`#${id}`), false, id);
  }
  assert.doesNotMatch((await save(page, "circle", "svg")).text, /#06764E|urviv/);

  await act(page, "circle", "enlarge");
  await enter(page, "guess", "91");
  await shows(page, "guess-reply", "The guess still stands.");
  await page.focus("#circle");
  await page.keyboard.press("ArrowDown");
  assert.equal(await page.inputValue("#turn"), "1");
  await page.keyboard.press("Space");
  await shows(page, "play", "Pause");
  await page.keyboard.press("End");
  await shows(page, "survivor", "91");
  await shows(page, "guess-reply", "The guess was right.");
});

test("“Show all” in the large view draws the whole graph beside the circle", async (t) => {
  const page = await open(t, "n=8&k=2&hide=1&found=1-7&view=circle");
  assert.deepEqual(await spots(page, "graph", "fixed-point"), []);
  await act(page, "circle", "hide");
  assert.ok((await page.isVisible("#circle")) && (await page.isVisible("#graph")));
  assert.ok((await spots(page, "graph", "fixed-point")).length >= 3);
});

test("on an upright phone a lesson's graph has room, and the player and the newest circle are in sight", async (t) => {
  const page = await open(t, "n=20&k=2&hide=1&found=1-19&view=circle", PHONE);
  assert.ok((await box(page, "graph")).height > 160);
  const [play, card] = [await box(page, "play"), await box(page, "circle-card")];
  assert.ok(play.y + play.height < card.y + card.height);
  const newest = await page.locator("#found .open").boundingBox();
  assert.ok(newest.x + newest.width < PHONE.viewport.width);
});

for (const view of ["", "&view=circle"]) {
  test(`a lesson's keys work whatever was clicked last, in ${view ? "the large view" : "the page"}`, async (t) => {
    const page = await open(t, `n=30&k=2${view}`);
    for (const clicked of ["#hide", "[data-do=n-up]", "#turn", "#graph", "#player [data-do=back]"]) {
      await page.click(clicked);
      const n = await page.inputValue("#n");
      await page.keyboard.press("Space");
      await shows(page, "play", "Pause");
      await page.keyboard.press("Space");
      await shows(page, "play", "Play");
      assert.deepEqual([await page.inputValue("#n"), await page.textContent("#hide")], [n, "Show all"], clicked);
    }
    await page.click("#play");
    await page.keyboard.press("End");
    await shows(page, "survivor", "31");
    await page.keyboard.press("Enter");
    await linkHas(page, "n", "32");

    // Whoever tabs to a button can press it.
    await page.click("#player [data-do=back]");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Space");
    await linkHas(page, "turn", "1");
    await shows(page, "play", "Play");
  });
}
