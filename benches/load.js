// The wait for the page's first picture and first answer on a slow line, and for the npm package's in Node.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { startHost } from "../tests/support/browser.js";
import { atMost, duration, median, numbersFrom, row } from "./measure.js";

const LATENCY = 150;
const BYTES_A_SECOND = 1.6e6 / 8;
/** The most kilobytes that the first load may have, by where the wasm's standard library came from. */
const BUDGETS = { "built from source": 470, "rustup’s": 525 };

/** The page notes the time itself, so that no polling is counted. */
function noteFirstAnswer() {
  window.firstAnswer = new Promise((resolve) => {
    const check = () => document.getElementById("survivor")?.textContent && resolve(performance.now());
    new MutationObserver(check).observe(document, { childList: true, subtree: true, characterData: true });
  });
}

/** The first picture's time, and the bytes of all files and of those that the picture is made of. */
function readTimeline() {
  const files = [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")];
  const size = (entries) => entries.reduce((sum, entry) => sum + entry.encodedBodySize, 0);
  const htmlAndStyles = files.filter(({ entryType, name }) => entryType === "navigation" || name.endsWith(".css"));
  // The whole HTML arrives before the style sheet, which blocks painting. So the first paint holds the picture.
  const [paint] = performance.getEntriesByName("first-contentful-paint");
  return { pictureTime: paint.startTime, pictureBytes: size(htmlAndStyles), bytes: size(files) };
}

/** The least time in which the line can bring the HTML and then the files that it names. */
const lineTime = (bytes) => 2 * LATENCY + (1000 * bytes) / BYTES_A_SECOND;

async function firstVisit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  const line = { offline: false, latency: LATENCY, downloadThroughput: BYTES_A_SECOND, uploadThroughput: BYTES_A_SECOND };
  await session.send("Network.emulateNetworkConditions", line);
  await page.addInitScript(noteFirstAnswer);
  await page.goto(address, { waitUntil: "commit" });
  const answerTime = await page.evaluate(() => window.firstAnswer);
  const visit = { answerTime, ...(await page.evaluate(readTimeline)) };
  await page.close();
  return visit;
}

/** Only the prebuilt standard library keeps the messages of its panics. */
function standardLibrary() {
  const wasm = readdirSync("dist").find((name) => name.endsWith(".wasm"));
  return readFileSync(join("dist", wasm)).includes("index out of bounds") ? "rustup’s" : "built from source";
}

function sizeRow(bytes) {
  const library = standardLibrary();
  const work = `The first load, gzipped (standard library: ${library})`;
  row(work, `${(bytes / 1000).toFixed(1)} kB`, "", `at most ${BUDGETS[library]} kB`, bytes <= 1000 * BUDGETS[library]);
}

function timeInNode(code) {
  const timed = `const start = performance.now(); ${code}; console.log(performance.now() - start)`;
  return median(5, () => numbersFrom(process.execPath, ["--input-type=module", "--eval", timed])[0]);
}

export default async function load({ browser }) {
  const { address, stop } = await startHost("dist", () => ({ "Content-Encoding": "gzip" }));
  const { bytes, pictureBytes } = await firstVisit(browser, address);
  const pictureTime = await median(5, async () => (await firstVisit(browser, address)).pictureTime);
  const answerTime = await median(5, async () => (await firstVisit(browser, address)).answerTime);
  stop();
  sizeRow(bytes);
  const peer = "the HTML, the styles and two round trips";
  atMost("The first picture at 1.6 Mbit/s and 150 ms", pictureTime, peer, lineTime(pictureBytes), { target: 1.5, aim: 1.2 });
  row("The live page on the same line", duration(answerTime), `all bytes and two round trips: ${duration(lineTime(bytes))}`);

  const library = 'await import("josephus-explorer")';
  row("Importing the npm package in Node", duration(await timeInNode(library)));
  row("The same, with its first answer", duration(await timeInNode(`(${library}).survivor(41)`)));
}
