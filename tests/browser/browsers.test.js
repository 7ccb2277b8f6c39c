// What other browsers and their extensions need of the page, as far as Chromium can show it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { PHONE, open } from "../support/explorer.js";

test("under a finger no field or list has text under 16 px, which iOS would zoom in on", async (t) => {
  const page = await open(t, "", { ...PHONE, viewport: { width: 320, height: 568 } });
  const small = await page.$$eval("input:not([type]), select, textarea", (controls) =>
    controls.filter((control) => parseFloat(getComputedStyle(control).fontSize) < 16).map((control) => control.id),
  );
  assert.deepEqual(small, []);
});

test("no style sheet gives text-decoration more than a line, since older Safari would drop it all", () => {
  for (const name of readdirSync("www", { recursive: true }).filter((file) => file.endsWith(".css"))) {
    assert.doesNotMatch(readFileSync(`www/${name}`, "utf8"), /text-decoration: \S+ [^;]+;/, name);
  }
});

test("the page asks Dark Reader to leave its own dark theme alone, and names the kind of its preview", async (t) => {
  const page = await open(t);
  assert.equal(await page.locator('head meta[name="darkreader-lock"]').count(), 1);
  assert.equal(await page.getAttribute('meta[name="twitter:card"]', "content"), "summary_large_image");
});
