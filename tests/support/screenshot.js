// Redraws the README's picture from the built page.
import { host, launch, settled } from "./browser.js";

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, deviceScaleFactor: 1.5 });
await page.goto(`${await host()}#n=41&turn=23`);
await settled(page);
const { y, height } = await page.locator("#graph-card").boundingBox();
await page.screenshot({ path: "docs/screenshot.png", fullPage: true, clip: { x: 0, y: 0, width: 1280, height: y + height + 12 } });
await browser.close();
