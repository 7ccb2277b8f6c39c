// What all plots must survive: a new theme, a new pixel ratio, a lost context, and being left alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { eventually, open, spots } from "../support/explorer.js";

test("the plots follow a change of theme", async (t) => {
  const page = await open(t);
  const light = await spots(page, "graph", "survivor");
  await page.emulateMedia({ colorScheme: "dark" });
  await eventually(async () => assert.deepEqual(await spots(page, "graph", "survivor"), light));
});

test("the canvases keep one pixel to a device pixel through changes of size and ratio", async (t) => {
  const page = await open(t);
  const session = await page.context().newCDPSession(page);
  // Emulation reports a new ratio only with a new width. The last step leaves the canvases' size alone.
  for (const [width, deviceScaleFactor] of [[1300, 1.5], [900, 3], [1700, 1.25], [1800, 2]]) {
    await session.send("Emulation.setDeviceMetricsOverride", { width, height: 900, deviceScaleFactor, mobile: false });
    await eventually(async () => {
      const sizes = await page.$$eval("canvas", (all) => all.map((canvas) => [canvas.width, canvas.getBoundingClientRect().width]));
      assert.deepEqual(sizes.map(([pixels]) => pixels), sizes.map(([, css]) => Math.round(css * deviceScaleFactor)));
    });
  }
});

test("the plots come back after their context is lost", async (t) => {
  const page = await open(t);
  const pictures = () => page.$$eval("canvas", (all) => all.map((canvas) => canvas.toDataURL()));
  const before = await pictures();
  await page.$$eval("canvas", (all) => all.forEach((canvas) => canvas.getContext("2d").reset()));
  assert.notDeepEqual(await pictures(), before);
  await page.$$eval("canvas", (all) => all.forEach((canvas) => canvas.dispatchEvent(new Event("contextrestored"))));
  await settled(page);
  assert.deepEqual(await pictures(), before);
});

test("the page stops being idle within the event that brings work, and an idle page has no animation", async (t) => {
  const page = await open(t);
  const isIdleAfterClick = (button) => {
    button.click();
    return "idle" in document.documentElement.dataset;
  };
  assert.equal(await page.locator("[data-panel=graph] [data-do=zoom-in]").evaluate(isIdleAfterClick), false);
  await settled(page);
  assert.equal(await page.evaluate(() => document.getAnimations().length), 0);
});
