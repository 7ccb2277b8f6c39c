// The graph's flights, started and stopped by real input.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pass, withClockStopped } from "../support/clock.js";
import { LAPTOP, PHONE, act, box, linkHas, open, range, shows, spots, start } from "../support/explorer.js";

/** Starts a flight outward, and does `steps` two seconds into it. They must end the flight. */
function inFlight(page, steps) {
  return withClockStopped(page, async () => {
    await page.click("#fly-out");
    await pass(page, 2000);
    await shows(page, "fly-out", "Stop");
    await steps();
    await shows(page, "fly-out", "Fly out");
  });
}

test("Escape, the button and a click on the plot stop a flight, and Back undoes it", async (t) => {
  const page = await open(t, "n=7&k=3&from=1&to=10", LAPTOP);
  const graph = await box(page, "graph");
  const stops = [
    () => page.keyboard.press("Escape"),
    () => page.keyboard.press("Enter"),
    () => page.click("#fly-out"),
    () => page.mouse.click(graph.x + 70, graph.y + graph.height - 52),
  ];
  for (const stop of stops) {
    await inFlight(page, stop);
    const [first, last] = await range(page);
    assert.ok(first === 1n && last > 10n && last < 100n, `${first}..${last}`);
    await linkHas(page, "to", String(last));
    assert.equal(await page.inputValue("#n"), "7");
    await page.goBack();
    assert.deepEqual(await range(page), [1n, 10n]);
  }
});

test("another key, a click beside the plot and scrolling leave a flight alone", async (t) => {
  const page = await open(t, "", LAPTOP);
  await inFlight(page, async () => {
    await page.keyboard.press("x");
    await page.mouse.click(3, 300);
    await page.mouse.wheel(0, 20);
    await page.waitForFunction(() => scrollY > 0);
    await pass(page, 500);
    assert.equal(await page.textContent("#fly-out"), "Stop");
    await page.keyboard.press("Escape");
  });
});

test("in an embed and on a phone's large view, the seats are one button away and Reset comes back", async (t) => {
  for (const [layout, device] of [["view=graph&embed=1", { viewport: { width: 560, height: 315 } }], ["view=graph", PHONE]]) {
    const page = await open(t, `n=10^100&${layout}`, device);
    for (const [command, reached] of [["to-seats", [10n ** 100n - 20n, 10n ** 100n + 20n]], ["reset", [1n, 12n * 10n ** 99n]]]) {
      await withClockStopped(page, async () => {
        await start(page, "graph", command);
        await pass(page, 6000);
      });
      assert.deepEqual(await range(page), reached);
    }
  }
});

test("a held button zooms on, stays where it is released, and is one step of Back", async (t) => {
  const page = await open(t, "", LAPTOP);
  await page.getByRole("button", { name: "Zoom out" }).first().hover();
  await withClockStopped(page, async () => {
    await page.mouse.down();
    await pass(page, 500);
    await page.waitForSelector("#graph[data-gliding]");
    await pass(page, 3000);
    await page.mouse.up();
  });
  const [, last] = await range(page);
  assert.ok(last > 10n ** 6n && last < 10n ** 12n, String(last));
  await page.goBack();
  assert.deepEqual(await range(page), [1n, 50n]);
});

test("with reduced motion Fly out jumps, and Reset leads back to the survivor", async (t) => {
  const page = await open(t, "scale=share", { reducedMotion: "reduce" });
  await act(page, "graph", "fly-out");
  await linkHas(page, "to", "10^10000");
  await act(page, "graph", "reset");
  assert.equal((await spots(page, "graph", "survivor")).length, 1);
});
