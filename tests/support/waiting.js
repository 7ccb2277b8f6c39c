// Waits for conditions, so that no test sleeps for a fixed time.
import { setTimeout as pause } from "node:timers/promises";
import { settled } from "./browser.js";

// All times are in milliseconds.
const PATIENCE = 45_000;
const POLL_INTERVAL = 40;
/** No gesture outlasts a pause this long. */
const LONG_PAUSE = 5000;

/** Retries a check until it passes, and returns its result. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await pause(POLL_INTERVAL);
    }
  }
}

/** Moves the page's clock on, so that it takes the next turn of the wheel or the next touch as a new gesture. */
export async function scrollEnds(page) {
  await settled(page);
  await page.evaluate((skipped) => {
    const now = performance.now.bind(performance);
    performance.now = () => now() + skipped;
  }, LONG_PAUSE);
}
