// What fits where, on a laptop and on a phone, and the plots that fill the window.
import assert from "node:assert/strict";
import { settled } from "../support/browser.js";
import { LAPTOP, PHONE, act, box, enter, eventually, follow, linkHas, press, reach, scrollTo, shows, spots, testInEachFont } from "../support/explorer.js";

const DIGITS = "1234567890".repeat(10);
const CROWDED = `n=${DIGITS}&from=${DIGITS}&base=3/2&printed=1&seats=0&m=${DIGITS}&seat=4&last=30&scale=bad`;

testInEachFont("the first screen fits 1280 × 800 whatever n is, and the circle is at least 440 px across", async (open) => {
  const page = await open("", LAPTOP);
  for (const fragment of ["", "n=50,000,000", "n=10^59", "n=10^100%2B7*3!&k=2^40/2^38&seats=0", "n=10^100000", "n=41 3", "figure=17&hide=1"]) {
    await follow(page, fragment);
    const { y, height } = await page.locator(".tool").boundingBox();
    assert.ok(y + height <= 800, `${fragment}: ${y + height}`);
    const circle = await box(page, "circle");
    assert.ok(Math.min(circle.width, circle.height) >= 454, `${fragment}: ${circle.width} × ${circle.height}`);
  }
});

testInEachFont("Play and the zoom are on the first screen at every size, and level where the plots are side by side", async (open) => {
  const page = await open("", { hasTouch: true });
  for (const [width, height] of [[1280, 800], [1366, 650], [844, 390], [667, 375], [768, 1024], [390, 844], [390, 664], [320, 568]]) {
    await page.setViewportSize({ width, height });
    const [play, zoom, reset] = [await box(page, "play"), await box(page, "zoom-tools"), await page.locator(".zoom-row > button").boundingBox()];
    const name = `${width} × ${height}`;
    assert.ok(play.y + play.height <= height && zoom.y + zoom.height <= height, name);
    assert.ok(await page.$eval(".zoom-row", (row) => row.scrollWidth <= row.clientWidth), name);
    assert.ok(await page.$eval("#zoom-tools", (tools) => tools.scrollWidth <= tools.clientWidth), name);
    assert.ok(reset.x + reset.width <= width, name);
    assert.equal(Math.abs(play.y - zoom.y) < 1, width > height, name);
  }
});

testInEachFont("on a phone, both the circle's mark and the graph's are on the first screen", async (open) => {
  const page = await open("", { ...PHONE, viewport: { width: 390, height: 844 } });
  // J(31) is 1, which puts the graph's mark at its foot.
  for (const n of ["41", "31", "50,000,000", "10^100"]) {
    await enter(page, "n", n);
    for (const plot of ["circle", "graph"]) {
      const marks = await spots(page, plot, "survivor", 12);
      const scrolled = await page.evaluate(() => scrollY);
      assert.ok(marks.length > 0 && marks.every(({ y }) => y + scrolled < 844 - 8), `${plot} for ${n}`);
    }
  }
});

testInEachFont("at 320 px, every enlarged plot gets at least a third of the window", async (open) => {
  const page = await open("", { ...PHONE, viewport: { width: 320, height: 568 } });
  for (const plot of ["circle", "graph", "gain", "race"]) {
    await follow(page, `n=50,000,000&view=${plot}`);
    const { y, height } = await box(page, plot);
    assert.ok(height >= 568 / 3 && y + height <= 568, `${plot}: ${height} px at ${y}`);
  }
});

testInEachFont("the bar is compact after a reload far down the page, and its buttons suit a finger", async (open) => {
  const page = await open("", PHONE);
  await scrollTo(page, "gain");
  await page.reload();
  await settled(page);
  await eventually(async () => assert.ok((await box(page, "bar")).y === 0 && (await page.isVisible(".sections"))));
  for (const button of await page.locator(".number button").all()) {
    const { width, height } = await button.boundingBox();
    assert.ok(width >= 34 && height >= 34, `${width} × ${height}`);
  }
});

testInEachFont("at 360 px nothing scrolls sideways, and every menu opens on screen", async (open) => {
  const page = await open("", PHONE);
  for (const fragment of [CROWDED, `n=${DIGITS.slice(0, 60)}&k=2&figure=250`, `n=${DIGITS}x`]) {
    await follow(page, fragment);
    for (const menu of await page.locator(".menu").all()) {
      if (!(await (await reach(menu)).isVisible())) {
        continue;
      }
      await menu.locator("summary").click();
      const { x, width } = await menu.locator("> div").boundingBox();
      assert.ok(x >= 0 && x + width <= 360, `${await menu.locator("summary").evaluate((summary) => summary.outerHTML)} at ${x}`);
      await page.keyboard.press("Escape");
    }
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }
});

testInEachFont("a long number breaks only between digit groups", async (open) => {
  const page = await open("n=10^30", PHONE);
  const groups = await page.$$eval("#survivor span", (all) => all.map((span) => [span.textContent, span.getClientRects().length]));
  assert.deepEqual(groups.filter(([text, lines]) => !/^\d{1,3},?$/.test(text) || lines !== 1), []);
  assert.equal(groups.length, 10);
});

testInEachFont("on a phone the circle comes before the graph, and enlarged it fits sideways with its player", async (open) => {
  const upright = await open("", PHONE);
  assert.ok((await box(upright, "circle")).y < (await box(upright, "figure-1")).y);
  assert.equal(await upright.locator(".keys:visible").count(), 0);
  const page = await open("view=circle", { ...PHONE, viewport: { width: 740, height: 360 } });
  for (const id of ["circle", "player"]) {
    const { x, y, width, height } = await box(page, `${id}`);
    assert.ok(x >= 0 && y >= 0 && x + width <= 740 && y + height <= 360, id);
  }
  assert.ok((await box(page, "circle")).height > 240);
});

testInEachFont("a plot fills the window, and Escape or Back returns", async (open) => {
  const page = await open("", LAPTOP);
  for (const id of ["graph", "circle", "gain"]) {
    const isEnlarged = async () => (await box(page, id)).width > 1100 && !(await page.isVisible("#fixed-points"));
    for (const leave of [() => page.keyboard.press("Escape"), () => page.goBack()]) {
      await act(page, id, "enlarge");
      await linkHas(page, "view", id);
      assert.ok(await isEnlarged(), id);
      await leave();
      await linkHas(page, "view", null);
      await eventually(async () => assert.ok(!(await isEnlarged()), id));
    }
  }
});

testInEachFont("the sentence stays in sight at the foot of the page and in every large view, and a new n moves nothing", async (open) => {
  for (const device of [LAPTOP, PHONE]) {
    const page = await open("", device);
    const isInSight = async () => {
      for (const id of ["n", "k", "survivor"]) {
        const { x, y, width, height } = await box(page, id);
        const onTop = await page.evaluate(([left, top]) => document.elementFromPoint(left, top).closest("[id]").id, [x + width / 2, y + height / 2]);
        assert.equal(onTop, id);
      }
    };
    await scrollTo(page, "batch");
    await eventually(isInSight);
    const headerHeight = (await box(page, "header")).height;
    await page.fill("#n", "10^30");
    await shows(page, "survivor-digits", "30 digits");
    assert.equal((await box(page, "header")).height, headerHeight);
    for (const plot of ["circle", "graph", "gain", "race"]) {
      await follow(page, `view=${plot}`);
      await eventually(isInSight);
      const bar = await box(page, "bar");
      await eventually(async () => assert.ok((await box(page, plot)).y >= bar.y + bar.height, plot));
    }
  }
});

testInEachFont("a phone reaches each section from anywhere", async (open) => {
  const page = await open("", PHONE);
  await page.locator("nav").getByRole("button", { name: "Further" }).click();
  await eventually(async () => assert.ok((await box(page, "further")).y < 740));
  await eventually(async () => assert.ok(await page.isVisible(".sections")));
  await press(page, "Why a sawtooth?");
  await eventually(async () => assert.ok(Math.abs((await box(page, "why")).y - 80) < 50));
  await page.locator(".sections summary").tap();
  await page.locator(".sections").getByRole("button", { name: "The circle" }).tap();
  await eventually(async () => assert.equal(await page.evaluate(() => scrollY), 0));
});

testInEachFont("Back returns from a section to the same place and the same n", async (open) => {
  const page = await open("", PHONE);
  await page.fill("#n", "7");
  await page.locator("nav").getByRole("button", { name: "Why" }).tap();
  await eventually(async () => assert.ok((await box(page, "why")).y < 200));
  await page.goBack();
  await eventually(async () => assert.equal(await page.evaluate(() => scrollY), 0));
  assert.equal(await page.inputValue("#n"), "7");
});

testInEachFont("on a phone, digits typed after a tap replace n", async (open) => {
  const page = await open("", PHONE);
  await page.tap("#n");
  await page.keyboard.type("12");
  await shows(page, "survivor", "10");
});
