// The steps that lead to the answer, and the formulas on the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, reach } from "../support/explorer.js";

const boxes = (page, selector) => page.$$eval(selector, (elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));

test("with no maths font, fractions are stacked, brackets are tall, and exponents sit beside them", async (t) => {
  const page = await open(t, "n=50,000,000&printed=1");
  for (const selector of ["#derivation", "#printed-note"]) {
    await reach(page.locator(selector));
    const [top, bottom] = await boxes(page, `${selector} .fraction > *`);
    assert.ok(top.bottom <= bottom.top + 1, selector);
    const [bracket] = await boxes(page, `${selector} .bracket`);
    assert.ok(bracket.height > 0.8 * (bottom.bottom - top.top), selector);
  }
  const [bracket] = await boxes(page, "#derivation .bracket:has(+ sup)");
  const [exponent] = await boxes(page, "#derivation .bracket + sup");
  assert.ok(exponent.bottom > bracket.top && exponent.bottom < bracket.top + 0.6 * bracket.height);
});
