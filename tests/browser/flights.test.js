// The graph's flights, started and stopped by real input.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, PHONE, act, box, eventually, linkHas, open, range, shows, spots } from "../support/explorer.js";

/** Starts a flight outward, and waits until it has left Figure 1. */
async function takeOff(page) {
  await page.click("#fly-out");
  await shows(page, "fly-out", "Stop");
  await eventually(async () => assert.equal(await page.getAttribute("#figure-1", "aria-pressed"), "false"));
}

test("a key, a click, the wheel and the button itself stop a flight, and Back undoes it", async (t) => {
  const page = await open(t, "", LAPTOP);
  const graph = await box(page, "graph");
  const stops = [
    () => page.keyboard.press("x"),
    () => page.keyboard.press("Enter"),
    () => page.click("#fly-out"),
    () => page.mouse.click(3, 300),
    () => page.mouse.click(graph.x + 70, graph.y + graph.height - 52),
    () => page.mouse.wheel(0, 1),
  ];
  for (const stop of stops) {
    await takeOff(page);
    await stop();
    await shows(page, "fly-out", "Fly out");
    const [first, last] = await range(page);
    assert.ok(first === 1n && last >= 50n && last < 10n ** 9000n);
    await linkHas(page, "to", await page.inputValue("#to"));
    assert.equal(await page.inputValue("#n"), "41");
    await page.goBack();
    await eventually(async () => assert.deepEqual(await range(page), [1n, 50n]));
  }
});

test("in an embed and on a phone's large view, the seats are one button away and Reset comes back", async (t) => {
  for (const [layout, device] of [["view=graph&embed=1", { viewport: { width: 560, height: 315 } }], ["view=graph", PHONE]]) {
    const page = await open(t, `n=10^100&${layout}`, device);
    await act(page, "graph", "to-seats");
    assert.deepEqual(await range(page), [10n ** 100n - 20n, 10n ** 100n + 20n]);
    await act(page, "graph", "reset");
    assert.deepEqual(await range(page), [1n, 12n * 10n ** 99n]);
  }
});

test("a held button zooms on, and stays where it is released", async (t) => {
  const page = await open(t, "", LAPTOP);
  await page.getByRole("button", { name: "Zoom out" }).first().hover();
  await page.mouse.down();
  await eventually(async () => assert.ok((await page.inputValue("#to")).length > 6));
  await page.mouse.up();
  assert.ok((await range(page))[1] > 10n ** 6n);
  assert.equal(await page.getAttribute("#graph", "data-gliding"), null);
});

test("with reduced motion Fly out jumps, and Reset leads back to the survivor", async (t) => {
  const page = await open(t, "scale=share", { reducedMotion: "reduce" });
  await page.click("#fly-out");
  await linkHas(page, "to", "10^10000");
  await act(page, "graph", "reset");
  assert.equal((await spots(page, "graph", "survivor")).length, 1);
});
