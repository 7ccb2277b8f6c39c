// Waits for conditions, so that no test sleeps for a fixed time.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { frames } from "./browser.js";

// All times are in milliseconds.
const PATIENCE = 45_000;
const POLL_INTERVAL = 40;
/** A longer timer only removes a notice or ends a spell of typing. */
const LONGEST_SHORT_TIMER = 1000;
/** The page leaves the wheel to the scrolling until that has paused for about this long. */
const SCROLL_REST = 500;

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

/** Runs in the page before its own scripts. It records the timers and frames that are pending, and the last scroll. */
export function watchSchedule() {
  const schedule = { delays: new Map(), scrolledAt: -Infinity };
  window.watchedSchedule = schedule;
  for (const [start, cancel] of [["setTimeout", "clearTimeout"], ["requestAnimationFrame", "cancelAnimationFrame"]]) {
    const realStart = window[start];
    const realCancel = window[cancel];
    window[start] = (callback, ...rest) => {
      const run = (...values) => {
        schedule.delays.delete(start + id);
        callback(...values);
      };
      const id = realStart(run, ...rest);
      schedule.delays.set(start + id, rest[0] ?? 0);
      return id;
    };
    window[cancel] = (id) => {
      schedule.delays.delete(start + id);
      realCancel(id);
    };
  }
  for (const type of ["scroll", "wheel"]) {
    addEventListener(type, () => (schedule.scrolledAt = performance.now()), { passive: true });
  }
}

/** The delays of the page's pending timers. A pending frame counts as 0. */
export function scheduled(page) {
  return page.evaluate(() => [...window.watchedSchedule.delays.values()]);
}

/** Waits until the page has done all that the last input set going, so that a test can also see what did not change. */
export async function rested(page) {
  await frames(page);
  await eventually(async () => assert.deepEqual((await scheduled(page)).filter((delay) => delay <= LONGEST_SHORT_TIMER), []));
}

/** Waits until the page takes the next turn of the wheel as a new gesture. */
export async function scrollEnds(page) {
  await frames(page);
  await page.waitForFunction((rest) => performance.now() - window.watchedSchedule.scrolledAt > rest, SCROLL_REST);
}
