// The wait for the page's first answer on a slow line, and for the npm package's in Node.
import { startHost } from "../tests/support/browser.js";
import { duration, median, numbersFrom, row } from "./measure.js";

const LATENCY = 150;
const BYTES_A_SECOND = 1.6e6 / 8;
const SIZE_CAP = 400_000;

/** The page notes the time itself, so that no polling is counted. */
function noteFirstAnswer() {
  window.firstAnswer = new Promise((resolve) => {
    const check = () => document.getElementById("survivor")?.textContent && resolve(performance.now());
    new MutationObserver(check).observe(document, { childList: true, subtree: true, characterData: true });
  });
}

async function firstVisit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  const line = { offline: false, latency: LATENCY, downloadThroughput: BYTES_A_SECOND, uploadThroughput: BYTES_A_SECOND };
  await session.send("Network.emulateNetworkConditions", line);
  await page.addInitScript(noteFirstAnswer);
  await page.goto(address, { waitUntil: "commit" });
  const time = await page.evaluate(() => window.firstAnswer);
  const bytes = await page.evaluate(() => performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0));
  await page.close();
  return { time, bytes };
}

function timeInNode(code) {
  const timed = `const start = performance.now(); ${code}; console.log(performance.now() - start)`;
  return median(5, () => numbersFrom(process.execPath, ["--input-type=module", "--eval", timed])[0]);
}

export default async function load({ browser }) {
  const { address, stop } = await startHost("dist", () => ({ "Content-Encoding": "gzip" }));
  const { bytes } = await firstVisit(browser, address);
  const time = await median(5, async () => (await firstVisit(browser, address)).time);
  stop();
  const least = 2 * LATENCY + (1000 * bytes) / BYTES_A_SECOND;
  row("The first load, gzipped", `${Math.round(bytes / 1000)} kB`, "", `at most ${SIZE_CAP / 1000} kB`, bytes <= SIZE_CAP);
  row("The first answer at 1.6 Mbit/s and 150 ms", duration(time), `the bytes and two round trips: ${duration(least)}`, "at most 2 s", time <= 2000);

  const library = 'await import("josephus-explorer")';
  row("Importing the npm package in Node", duration(await timeInNode(library)));
  row("The same, with its first answer", duration(await timeInNode(`(${library}).survivor(41)`)));
}
