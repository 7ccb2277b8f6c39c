// The manual, as a visitor reaches and reads it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { PHONE, open, reach, shows, url } from "../support/explorer.js";

test("a claim leads to its proof, and Back returns to the same problem", async (t) => {
  const page = await open(t, "n=1000&k=4");
  const proof = page.locator("#open-problem").getByRole("link", { name: "Proof" });
  await reach(proof);
  await proof.click();
  await page.waitForURL(/mathematics/);
  assert.equal(await page.textContent(":target"), "The open problem");
  await page.goBack();
  await shows(page, "survivor", "323");
  await page.getByRole("link", { name: "Guide" }).click();
  await page.waitForURL(/guide/);
  assert.equal(await page.textContent("h1"), "Guide");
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
