// The steps that lead to the answer, and the formulas on the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, reach, shows } from "../support/explorer.js";

test("formulas are MathML with real fractions", async (t) => {
  const page = await open(t, "n=50,000,000&printed=1");
  await shows(page, "derivation", /m bar.*gothic m/);
  for (const selector of ["#derivation", "#printed-note"]) {
    await reach(page.locator(selector));
    const [top, bottom] = await page.$eval(`${selector} mfrac`, (fraction) => [...fraction.children].map((part) => part.getBoundingClientRect().toJSON()));
    assert.ok(top.bottom <= bottom.top + 1, selector);
  }
});
