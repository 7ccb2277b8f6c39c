// Redraws the README's pictures from the built page.
import { host, launch, settled } from "./browser.js";
import { NARROW } from "./fonts.js";

const browser = await launch({ font: NARROW });
const url = await host();

async function open(fragment) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5 });
  await page.goto(`${url}#${fragment}`);
  await settled(page);
  return page;
}

await (await open("n=41&turn=23")).screenshot({ path: "docs/screenshot.png" });
const page = await open("n=50,000,000");
await page.locator("#race-card").scrollIntoViewIfNeeded();
await settled(page);
await page.locator("#race-card > .card").screenshot({ path: "docs/race.png" });
await browser.close();
