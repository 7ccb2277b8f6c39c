// The circle and its player.
import assert from "node:assert/strict";
import { test } from "node:test";
import { act, assertNear, box, choose, control, enter, eventually, holds, linkHas, open, shows, spots, start } from "../support/explorer.js";
import { leavingOrder } from "../support/oracle.js";

/** How many seats are drawn as out, which are the filled grey ones. Their numbers may cut a seat into several spots. */
async function seatsOut(page) {
  const found = await spots(page, "circle", "grid", 30);
  return found.filter((spot, index) => found.slice(0, index).every((other) => Math.hypot(spot.x - other.x, spot.y - other.y) > 60)).length;
}

test("stepping and scrubbing take seats out of the picture", async (t) => {
  const page = await open(t, "n=7");
  assert.equal(await seatsOut(page), 0);
  await act(page, "circle", "forward");
  await act(page, "circle", "forward");
  assert.equal(await seatsOut(page), 2);
  await act(page, "circle", "back");
  assert.equal(await page.inputValue("#turn"), "1");
  await enter(page, "turn", "6");
  assert.equal(await seatsOut(page), 6);
});

test("it plays only when asked, pauses, and stops on the survivor", async (t) => {
  const page = await open(t, "n=2000");
  assert.equal(await page.inputValue("#turn"), "0");
  await choose(page, "speed", "600");
  await page.keyboard.press("Escape");
  await start(page, "circle", "play");
  await eventually(async () => assert.notEqual(await page.inputValue("#turn"), "0"));
  await act(page, "circle", "play");
  const turn = await page.inputValue("#turn");
  assert.ok(Number(turn) < 1999);
  await linkHas(page, "turn", turn);
  await enter(page, "n", "41");
  await choose(page, "speed", "6000");
  await page.keyboard.press("Escape");
  await act(page, "circle", "play");
  await linkHas(page, "turn", "40");
  await shows(page, "play", "Play");
});

test("with reduced motion the count does not travel between turns", async (t) => {
  const picturesInOneTurn = async (reducedMotion) => {
    const page = await open(t, "n=7", { reducedMotion, prepare: (loading) => loading.clock.install() });
    await page.clock.pauseAt(Date.now() + 600_000);
    await (await control(page, "circle", "play")).dispatchEvent("click");
    const pictures = new Set();
    for (let step = 0; step < 4; step++) {
      await page.clock.runFor(200);
      pictures.add(await page.locator("#circle").evaluate((canvas) => canvas.toDataURL()));
    }
    return pictures.size;
  };
  assert.deepEqual([await picturesInOneTurn("no-preference"), await picturesInOneTurn("reduce")], [3, 1]);
});

test("picking a seat tells when it leaves", async (t) => {
  const page = await open(t, "n=8");
  const { x, y, width, height } = await box(page, "circle");
  await page.mouse.click(x + width / 2, y + (height + Math.min(width, height)) / 2 - 28);
  await holds(page, "picked", 5, leavingOrder(8, 3).indexOf(5) + 1);
});

test("above 10,000 a ring shows where the survivor sits", async (t) => {
  const page = await open(t, "n=50,000,000");
  const { x, y, width, height } = await box(page, "circle");
  const centre = { x: x + width / 2, y: y + height / 2 };
  const survivor = (await spots(page, "circle", "survivor")).at(-1);
  const [angle, radius] = [(2 * Math.PI * 13_783_435) / 5e7, Math.hypot(survivor.x - centre.x, survivor.y - centre.y)];
  assert.ok(radius > 90);
  assertNear(survivor, { x: centre.x + radius * Math.sin(angle), y: centre.y - radius * Math.cos(angle) });
});
