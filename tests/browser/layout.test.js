// What fits where in any window, and the plots that fill the window.
import assert from "node:assert/strict";
import { test } from "node:test";
import { frames, settled } from "../support/browser.js";
import { LAPTOP, PHONE, act, box, eventually, follow, holdWorkers, linkHas, open, scrollTo, shows, spots } from "../support/explorer.js";
import { NARROW, WIDE } from "../support/fonts.js";
import { CROWDED, PHONE_WINDOWS, STATES, TIGHT_WINDOWS, layoutFaults, randomWindow, seeded } from "../support/layout.js";

const WINDOWS_FOR_EACH_STATE = 5;

for (const [font, hasTouch, seed] of [[WIDE, true, 1], [NARROW, false, 2]]) {
  test(`the first screen keeps its rules, and its plots their place, in any window and font size, in ${font}`, async (t) => {
    const random = seeded(seed);
    const page = await open(t, "", { font, hasTouch });
    const browserSettings = await page.context().newCDPSession(page);
    const sizes = [...PHONE_WINDOWS, ...TIGHT_WINDOWS, ...Array.from({ length: 9 }, () => randomWindow(random))];
    const windows = sizes.map(([width, height]) => ({ width, height, fontSize: random.oneOf([16, 16, 20, 24]) }));
    const places = new Map();
    const faults = [];
    for (const [fragment, lead] of Object.entries(STATES)) {
      await follow(page, fragment);
      // The two smallest windows see every state.
      const others = Array.from({ length: WINDOWS_FOR_EACH_STATE - 2 }, () => random.oneOf(windows.slice(2)));
      for (const { width, height, fontSize } of [...windows.slice(0, 2), ...others]) {
        await browserSettings.send("Page.setFontSizes", { fontSizes: { standard: fontSize } });
        await page.setViewportSize({ width, height });
        await frames(page);
        const name = `${width} × ${height} at ${fontSize} px`;
        faults.push(...(await page.evaluate(layoutFaults, lead)).map((fault) => `${name}, #${fragment}: ${fault}`));

        const { x, y, width: cardWidth } = await box(page, `${lead}-card`);
        const kind = [name, lead, /view=.*/.exec(fragment)].join();
        places.set(kind, places.get(kind) ?? [x, y, cardWidth]);
        assert.deepEqual([x, y, cardWidth], places.get(kind), `${name}, #${fragment}`);
      }
    }
    assert.deepEqual(faults, []);
  });
}

/** The boxes of the page's main parts, in whole pixels of the document. */
function boxes() {
  return Array.from(document.querySelectorAll("#header, #byline, .tool > .card, .tool canvas, #questions-card"), (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return `${element.id} ${width ? [x, y + scrollY, width, height].map(Math.round) : "hidden"}`;
  });
}

test("after any presses and a turn or a resize, the layout is that of a fresh load", async (t) => {
  const PRESSED = ["#graph", "#figure-1", "#figure-2", "#hide", "#circle", "[data-do=n-up]", "#circle-card [data-do=forward]"];
  const random = seeded(3);
  const page = await open(t, "", { hasTouch: true, viewport: { width: 820, height: 1100 } });
  await page.tap("#graph");
  for (const [width, height] of [[1180, 750], [390, 664], [734, 343], randomWindow(random)]) {
    const wasAtTop = await page.evaluate(() => scrollY === 0);
    await page.setViewportSize({ width, height });
    await settled(page);
    assert.ok(!wasAtTop || (await page.evaluate(() => scrollY === 0)), `${width} × ${height} has scrolled the page`);
    const fresh = await open(t, new URL(page.url()).hash.slice(1), { hasTouch: true, viewport: { width, height } });
    assert.deepEqual(await page.evaluate(boxes), await fresh.evaluate(boxes), page.url());
    for (let presses = 0; presses < 3; presses++) {
      const control = page.locator(`${random.oneOf(PRESSED)}:visible`);
      if (await control.count()) {
        await control.tap();
      }
    }
  }
});

test("on a laptop the circle is at least 440 px across, and on a phone the graph's mark is on the first screen", async (t) => {
  const page = await open(t, "", LAPTOP);
  const circle = await box(page, "circle");
  assert.ok(Math.min(circle.width, circle.height) >= 454, `${circle.width} × ${circle.height}`);
  await page.setViewportSize({ width: 390, height: 664 });
  // J(31) is 1, which puts the mark at the graph's foot.
  for (const n of ["31", "10^100"]) {
    await follow(page, `n=${n}`);
    const marks = await spots(page, "graph", "survivor", 12);
    assert.ok(marks.length > 0 && marks.every(({ y }) => y < 664 - 8), n);
    assert.equal(await page.evaluate(() => scrollY), 0);
  }
});

test("the graph's menu lies over what follows it, also where a container is a stacking context", async (t) => {
  const page = await open(t, "", { hasTouch: true, viewport: { width: 734, height: 343 } });
  await page.$eval("#graph-card", (card) => (card.style.contain = "layout"));
  await page.click("#graph-card .menu > summary");
  const isOnTop = await page.$eval("#graph-card .menu > div", (menu) => {
    menu.scrollIntoView({ block: "end" });
    const { left, bottom } = menu.getBoundingClientRect();
    const below = document.getElementById("circle-card").getBoundingClientRect();
    return bottom > below.top + 8 && menu.contains(document.elementFromPoint(left + 20, below.top + 4));
  });
  assert.ok(isOnTop);
});

test("Cancel shows while the graph glides after a quickly typed n, and covers no button of the zoom", async (t) => {
  const page = await open(t, "", { ...PHONE, viewport: { width: 320, height: 568 } });
  await holdWorkers(page);
  await page.tap("#n");
  await page.keyboard.type("10^1000000");
  await page.waitForSelector("#cancel");
  const [work, zoom] = [await box(page, "work"), await box(page, "zoom-tools")];
  assert.ok(work.x >= 0 && work.x + work.width <= 320 && work.y + work.height < zoom.y);
  await page.tap("#cancel");
  await page.waitForSelector("#retry");
});

test("a readout stays on its plot", async (t) => {
  const page = await open(t, "printed=1", LAPTOP);
  await scrollTo(page, "gain");
  const plot = await box(page, "gain");
  await page.mouse.move(plot.x + plot.width - 30, plot.y + 40);
  await settled(page);
  const { x, y, width } = await page.locator("#gain-readout[data-floating]").boundingBox();
  assert.ok(x >= plot.x && x + width <= plot.x + plot.width && y >= plot.y);
});

test("at 320 px, every enlarged plot gets at least a third of the window", async (t) => {
  const page = await open(t, "", { ...PHONE, viewport: { width: 320, height: 568 } });
  for (const plot of ["circle", "graph", "gain", "race"]) {
    await follow(page, `n=50,000,000&view=${plot}`);
    const { y, height } = await box(page, plot);
    assert.ok(height >= 568 / 3 && y + height <= 568, `${plot}: ${height} px at ${y}`);
  }
});

test("the bar is compact after a reload far down the page, and its buttons suit a finger", async (t) => {
  const page = await open(t, "", PHONE);
  await scrollTo(page, "gain");
  await page.reload();
  await settled(page);
  await eventually(async () => assert.ok((await box(page, "bar")).y === 0 && (await page.isVisible(".sections"))));
  for (const button of await page.locator(".number button").all()) {
    const { width, height } = await button.boundingBox();
    assert.ok(width >= 32 && height >= 34, `${width} × ${height}`);
  }
});

test("at 320 px every menu opens on screen", async (t) => {
  const page = await open(t, CROWDED, { viewport: { width: 320, height: 568 } });
  const astray = await page.$$eval(".menu, .rules", (menus) => menus.flatMap((menu) => {
    menu.open = true;
    const { left, right } = menu.lastElementChild.getBoundingClientRect();
    menu.open = false;
    return left < 0 || right > 320 ? [menu.firstElementChild.outerHTML] : [];
  }));
  assert.deepEqual(astray, []);
});

test("a long number breaks only between digit groups", async (t) => {
  const page = await open(t, "n=10^30", PHONE);
  const groups = await page.$$eval("#survivor span", (all) => all.map((span) => {
    const digits = new Range();
    digits.selectNodeContents(span.firstChild);
    return [span.textContent, digits.getClientRects().length];
  }));
  assert.deepEqual(groups.filter(([text, lines]) => !/^\d{1,3},?$/.test(text) || lines !== 1), []);
  assert.equal(groups.length, 10);
});

test("on a phone no keys are listed, and sideways the enlarged circle has most of the height", async (t) => {
  const page = await open(t, "view=circle", { ...PHONE, viewport: { width: 740, height: 360 } });
  assert.equal(await page.locator(".keys:visible").count(), 0);
  assert.ok((await box(page, "circle")).height > 240);
});

test("a plot fills the window, and Escape or Back returns", async (t) => {
  const page = await open(t, "", LAPTOP);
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

test("the sentence stays in sight at the foot of the page and in every large view, and a new n moves nothing", async (t) => {
  for (const device of [LAPTOP, PHONE]) {
    const page = await open(t, "", device);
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

async function goToSection(page, name) {
  await page.locator(".sections summary").tap();
  await page.locator(".sections").getByRole("button", { name }).tap();
  await settled(page);
}

test("a phone reaches each section from anywhere", async (t) => {
  const page = await open(t, "", PHONE);
  await goToSection(page, "Further");
  assert.ok((await box(page, "further")).y < 740);
  await goToSection(page, "Why a sawtooth?");
  assert.ok(Math.abs((await box(page, "why")).y - 80) < 50);
  await goToSection(page, "The circle");
  assert.ok(Math.abs((await box(page, "circle-card")).y - 80) < 50);
  await goToSection(page, "The graph");
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test("Back returns from a section to the same place and the same n", async (t) => {
  const page = await open(t, "", PHONE);
  await page.fill("#n", "7");
  await goToSection(page, "Why a sawtooth?");
  await eventually(async () => assert.ok((await box(page, "why")).y < 200));
  await page.goBack();
  await eventually(async () => assert.equal(await page.evaluate(() => scrollY), 0));
  assert.equal(await page.inputValue("#n"), "7");
});

test("on a phone, digits typed after a tap replace n", async (t) => {
  const page = await open(t, "", PHONE);
  await page.tap("#n");
  await page.keyboard.type("12");
  await shows(page, "survivor", "10");
});
