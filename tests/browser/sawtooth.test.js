// The picture that explains the sawtooth.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, act, box, holds, open, shows } from "../support/explorer.js";

test("the sawtooth steps to a new tooth on a phone, and its graph can be tapped", async (t) => {
  const page = await open(t, "", PHONE);
  await act(page, "sawtooth", "more");
  await holds(page, "sawtooth-step", 7, 3, 10, 9, 1);
  const { width, height } = await box(page, "sawtooth");
  await page.locator("#sawtooth").tap({ position: { x: (width * 12.5) / 16, y: height - 60 } });
  await shows(page, "sawtooth-people", "13");
  assert.equal(await page.inputValue("#n"), "41");
});
