// What the groups of the benchmark share.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { settled } from "../tests/support/browser.js";

export async function median(times, measure) {
  const values = [];
  while (values.length < times) {
    values.push(await measure());
  }
  return values.toSorted((a, b) => a - b)[Math.floor(times / 2)];
}

/** The median times of two rivals that take turns. Each gives its time and its answer, and the answers must agree. */
export async function sideBySide(times, ours, theirs) {
  const theirTimes = [];
  const ourTime = await median(times, async () => {
    const [time, answer] = await ours();
    const [theirTime, theirAnswer] = await theirs();
    assert.equal(answer, theirAnswer);
    theirTimes.push(theirTime);
    return time;
  });
  return [ourTime, await median(times, () => theirTimes.pop())];
}

/** The numbers that a program prints. */
export function numbersFrom(program, args) {
  return execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim().split(" ").map(Number);
}

const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en");

export function duration(milliseconds) {
  return milliseconds >= 1000 ? `${rounded(milliseconds / 1000)} s` : `${rounded(milliseconds)} ms`;
}

export function row(work, measured, against = "", target = "", isMet = true) {
  console.log(`| ${work} | ${measured} | ${against} | ${target}${isMet ? "" : " **missed**"} |`);
}

/** `limit` is the target, or `{ target, aim }`. */
export function atMost(work, ours, peer, theirs, limit, format = duration) {
  const { target = limit, aim } = limit;
  const goals = `at most ${target}×${aim ? `, aim ${aim}×` : ""}`;
  row(work, format(ours), `${peer}: ${format(theirs)}`, `${rounded(ours / theirs)}× (${goals})`, ours / theirs <= target);
}

export function faster(work, ours, peer, theirs, least) {
  row(work, duration(ours), `${peer}: ${duration(theirs)}`, `${rounded(theirs / ours)}× faster (at least ${least}×)`, theirs / ours >= least);
}

/** Runs `use` on a newly loaded page. */
export async function withPage({ browser, url }, fragment, use) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.goto(`${url}#${fragment}`);
  await settled(page);
  const result = await use(page);
  await page.close();
  return result;
}

/** Runs `use` on an empty page that has the npm package as `josephus`, and `timed(work)` to give a time and a result. */
export async function withLibrary({ browser, url }, use) {
  const page = await browser.newPage();
  await page.goto(`${url}lib/index.js`);
  await page.evaluate(async () => {
    window.josephus = await import(location.href);
    window.timed = (work) => {
      const start = performance.now();
      const result = work();
      return [performance.now() - start, result];
    };
    window.josephus.survivor("41");
  });
  const result = await use(page);
  await page.close();
  return result;
}

/** The time of J_k(10^exponent) on a page of `withLibrary`, and the answer modulo 10^12. */
export function timeOfSurvivor(page, exponent, k) {
  const call = ([power, step]) => {
    const n = 10n ** BigInt(power);
    const [time, seat] = window.timed(() => window.josephus.survivor(n, step));
    return [time, Number(seat % 10n ** 12n)];
  };
  return page.evaluate(call, [exponent, k]);
}

export const power = (exponent) => `10^${exponent.toLocaleString("en")}`;

/** From entering n and k to the frame that shows the answer or the refusal, and the longest task on the way (0 if under 50 ms). */
export function wait(site, n, k = "3") {
  const enter = async (texts) => {
    let longest = 0;
    const noteTasks = (list) => (longest = Math.max(longest, ...list.getEntries().map((task) => task.duration)));
    new PerformanceObserver(noteTasks).observe({ type: "longtask" });
    const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
    await pause(100);
    const start = performance.now();
    for (const [id, text] of Object.entries(texts)) {
      const field = document.getElementById(id);
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      field.select();
      if (field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }))) {
        field.value = text;
        field.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }
    const shown = () => document.getElementById("survivor").textContent || document.getElementById("message").textContent;
    while (!shown()) {
      await pause(5);
    }
    await new Promise(requestAnimationFrame);
    const time = performance.now() - start;
    await pause(600);
    return { time, longest, shown: shown() };
  };
  return withPage(site, "", (page) => page.evaluate(enter, { k, n }));
}
