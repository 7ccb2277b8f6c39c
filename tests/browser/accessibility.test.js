// What assistive technology needs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { PHONE, open, paste } from "../support/explorer.js";
import { CROWDED } from "../support/layout.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

const RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

async function violations(page, runOnly) {
  const found = await page.evaluate(async (rules) => (await axe.run({ runOnly: rules, resultTypes: ["violations"] })).violations, runOnly);
  return found.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(" ")}`);
}

const SHEET = "Class 9B\nID,Surname,Forename,\n1,Arden,Mira,m@school.example\n2,Bolt,Owen\n3,Cruz,Tala,t@school.example";

for (const [state, fragment, device, pasted] of [
  ["the first page", "", {}],
  ["Figure 2 with a refusal", "figure=17&n=4l", {}],
  ["a large circle of names with a hidden answer", "names=Ash,Birch,Elm&hide=1&view=circle", {}],
  ["k = 4 on a phone", "n=1000&k=4&last=1000", PHONE],
  ["a crowded page on a phone", CROWDED, PHONE],
  ["the table of a pasted list", "", {}, SHEET],
  ["that table in a phone's large view", "view=circle", PHONE, SHEET],
]) {
  test(`${state} has no axe violation in either theme`, async (t) => {
    const page = await open(t, fragment, device);
    if (pasted) {
      await paste(page, "circle", pasted);
    }
    // Some panels fill only once they have been in view.
    for (const panel of await page.locator("[data-panel]:not(button):visible").all()) {
      await panel.scrollIntoViewIfNeeded();
      await settled(page);
    }
    await page.evaluate(AXE);
    assert.deepEqual(await violations(page, RULES), []);
    // A theme changes nothing but colours.
    await page.emulateMedia({ colorScheme: "dark" });
    await settled(page);
    await page.waitForFunction(() => document.getAnimations().length === 0);
    assert.deepEqual(await violations(page, ["color-contrast", "link-in-text-block"]), []);
  });
}

test("under forced colours a toggle that is on looks different", async (t) => {
  const page = await open(t, "", { forcedColors: "active" });
  const [on, off] = await page.$$eval("#figure-1, #figure-2", (all) => all.map((button) => getComputedStyle(button).backgroundColor));
  assert.notEqual(on, off);
});
