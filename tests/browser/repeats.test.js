// A double click or a held key does no harm.
import assert from "node:assert/strict";
import { test } from "node:test";
import { frames } from "../support/browser.js";
import { withClockStopped } from "../support/clock.js";
import { control, follow, linkHas, open, settled } from "../support/explorer.js";

/** Playwright marks each `down` of a key that is already down as a repeat. */
async function holdKey(page, key) {
  for (let press = 0; press < 4; press++) {
    await page.keyboard.down(key);
  }
  await page.keyboard.up(key);
}

test("a double click and a held key start Play and Fly out, and do not stop them again", async (t) => {
  const page = await open(t);
  const holdOn = (id, key) => page.focus(id).then(() => holdKey(page, key));
  const repeats = [
    ["#fly-out", "Stop", () => page.dblclick("#fly-out")],
    ["#fly-out", "Stop", () => holdOn("#fly-out", "Enter")],
    ["#play", "Pause", () => page.dblclick("#play")],
    ["#play", "Pause", () => holdOn("#play", "Enter")],
    ["#play", "Pause", () => holdOn("#circle", " ")],
  ];
  for (const [button, label, repeat] of repeats) {
    await withClockStopped(page, async () => {
      await repeat();
      await frames(page);
      assert.equal(await page.textContent(button), label, String(repeat));
      await page.click(button);
    });
  }
});

test("a double click opens a menu once, and steps n twice", async (t) => {
  const page = await open(t);
  await withClockStopped(page, async () => (await control(page, null, "n-up")).dblclick());
  assert.equal(await page.inputValue("#n"), "43");
  await page.dblclick("#graph-card .menu > summary");
  assert.equal(await page.locator(".menu[open]").count(), 1);
});

test("the second click never lands on what has taken the button's place", async (t) => {
  const page = await open(t, "n=5&k=2&hide=1&found=1-5&turn=4&view=circle");
  await page.dblclick("#next-round");
  await settled(page);
  assert.deepEqual([await page.inputValue("#n"), await page.inputValue("#turn"), await page.textContent("#survivor")], ["6", "0", ""]);

  await follow(page, "n=41");
  await (await control(page, "graph", "enlarge")).dblclick();
  await settled(page);
  await linkHas(page, "view", "graph");
});
