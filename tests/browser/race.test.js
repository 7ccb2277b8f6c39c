// The race of the two algorithms.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, PHONE, act, box, enter, eventually, holds, open, save, shows, spots } from "../support/explorer.js";

test("the race is scrubbed, played and exported", async (t) => {
  const page = await open(t, "n=50,000,000");
  await enter(page, "race-hop", "2");
  await holds(page, "race-shortcut", 2, 3, 13);
  await enter(page, "race-hop", "41");
  await act(page, "race", "play");
  await holds(page, "race-extremal-name", 43, 44);
  await shows(page, "race-play", "Play");
  assert.match((await save(page, "race", "svg")).text, /18 stops/);
});

test("a point of the race is picked by pointer or keys, also when it fills the window", async (t) => {
  const page = await open(t, "n=1000&view=race");
  const onGraph = (n) => eventually(async () => assert.equal(await page.getAttribute("#readout", "data-n"), n));
  const discs = await spots(page, "race", "fixed-point", 30);
  await page.mouse.click(discs.at(-1).x, discs.at(-1).y);
  await onGraph("1198");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  await shows(page, "race-readout", /^h = 798 is pure/);
  await onGraph("798");
});

test("a million-digit race shows its last hops with the true totals", async (t) => {
  const page = await open(t, "n=10^1000000&view=race");
  await shows(page, "race-status", /5,678,87\d stops\D+2,8\d\d,\d{3}\..*last hops/);
  await shows(page, "race-shortcut", /^From p = .*digits\) the hop/);
});

test("in the large view the player stays where it is, however long a hop's words are", async (t) => {
  for (const device of [LAPTOP, PHONE]) {
    const page = await open(t, "n=15000&k=4&view=race", device);
    const before = await box(page, "race-hop");
    for (const hop of ["0", "2", "5", "12"]) {
      await enter(page, "race-hop", hop);
      assert.deepEqual(await box(page, "race-hop"), before, hop);
    }
  }
});
