// Takes over the page's clock, so that no gesture or flight depends on the speed of the machine.
import { frames, settled } from "./browser.js";

/** A flight counts a frame as at most this many milliseconds. */
const LONGEST_FRAME = 250;

function stop() {
  window.stoppedAt = performance.now();
  performance.now = () => window.stoppedAt;
}

function restart() {
  const realNow = Performance.prototype.now.bind(performance);
  const offset = window.stoppedAt - realNow();
  performance.now = () => realNow() + offset;
}

/** Runs `steps` while the page's clock stands still, and then waits until the page is idle. */
export async function withClockStopped(page, steps) {
  await page.evaluate(stop);
  await steps();
  await page.evaluate(restart);
  await settled(page);
}

/** Moves a stopped clock on, in as few frames as a flight allows. */
export async function pass(page, milliseconds) {
  await page.evaluate(async ([total, step]) => {
    for (let passed = 0; passed < total; passed += step) {
      window.stoppedAt += step;
      await new Promise(requestAnimationFrame);
    }
  }, [milliseconds, LONGEST_FRAME]);
  await frames(page);
}
