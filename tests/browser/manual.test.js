// The manual, as a visitor reaches and reads it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { PHONE, open, url } from "../support/explorer.js";

test("a claim leads to its proof in a tab of its own, and the page stays as it was", async (t) => {
  const page = await open(t, "n=1000&k=4");
  const address = page.url();
  const opening = page.context().waitForEvent("page");
  await page.locator("#open-problem").getByRole("link", { name: "Proof" }).click();
  assert.equal(await (await opening).textContent(":target"), "The open problem");
  assert.equal(page.url(), address);
  assert.equal(await page.locator("a.manual:not([target=_blank])").count(), 0);
});

test("each page of the manual fits a phone, and has no axe violation", async (t) => {
  const page = await open(t, "", PHONE);
  for (const name of readdirSync("dist/docs").filter((file) => file.endsWith(".html"))) {
    await page.goto(`${url}docs/${name}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width, name);
    await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
    const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
    assert.deepEqual(violations.map(({ id }) => id), [], name);
  }
});
