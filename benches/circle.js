// Large k, a seat's turn, and the order of leaving.
import assert from "node:assert/strict";
import { atMost, duration, median, numbersFrom, power, row, sideBySide, timeOfSurvivor, wait, withLibrary } from "./measure.js";

function ourOrder([n, k]) {
  const [time, order] = window.timed(() => window.josephus.order(n, k));
  return [time, order.at(-1)];
}

function closeUp(n, k) {
  const seats = new Uint32Array(n);
  const order = new Uint32Array(n);
  for (let index = 0; index < n; index++) {
    seats[index] = index + 1;
  }
  for (let size = n, gone = 0, counted = 0; size > 0; size = n - gone) {
    for (let index = 0, kept = 0; index < size; index++) {
      if (++counted === k) {
        counted = 0;
        order[gone++] = seats[index];
      } else {
        seats[kept++] = seats[index];
      }
    }
  }
  return order;
}

function theirOrder([n, k]) {
  const [time, order] = window.timed(() => closeUp(n, k));
  return [time, order.at(-1)];
}

async function orders(page) {
  await page.addScriptTag({ content: String(closeUp) });
  const [ours, theirs] = await sideBySide(15, () => page.evaluate(ourOrder, [1e6, 3]), () => page.evaluate(theirOrder, [1e6, 3]));
  atMost("The order for n = 10^6, k = 3", ours, "closing up an array in JavaScript", theirs, { target: 1.5, aim: 0.5 });
  // Two sizes have no answer in common, so only the times are kept.
  const byTree = (n) => async () => (await page.evaluate(ourOrder, [n, "10^18"])).slice(0, 1);
  const [large, small] = await sideBySide(7, byTree(1e6), byTree(1e5));
  atMost("The order for n = 10^6, k = 10^18", large, "n = 10^5", small, 20);
}

async function hull(page) {
  const [ours, plain] = await sideBySide(5, () => timeOfSurvivor(page, 12, 1e7), () => numbersFrom("target/any_k_peer", ["orbit", 1e7, 12]));
  atMost("n = 10^12, k = 10^7, wasm", ours, "the plain orbit in C", plain, { target: 0.2, aim: 0.1 });
  // The answers are those of Euler's recurrence.
  for (const [exponent, seat, seconds] of [[10, 2_633_829_526, 1], [12, 471_806_990_649, 10]]) {
    const [time, answer] = await timeOfSurvivor(page, exponent, 10 ** exponent);
    assert.equal(answer, seat);
    row(`n = k = ${power(exponent)}, wasm`, duration(time), "", `about ${seconds} s`, time < 1200 * seconds);
  }
}

/** The survivor's turn, which is the longest to find, beside the seat of the last turn. */
async function turn(page) {
  const n = 10_000_000_000;
  const seat = 2_633_829_526;
  const timeOf = (name, argument, expected) => async () => {
    const call = ([verb, ...args]) => window.timed(() => Number(window.josephus[verb](...args)));
    const [time, answer] = await page.evaluate(call, [name, n, argument, n]);
    assert.equal(answer, expected);
    return [time];
  };
  const [ours, forward] = await sideBySide(7, timeOf("turnOf", seat, n), timeOf("eliminated", n, seat));
  atMost("`turnOf` the survivor for n = k = 10^10, wasm", ours, "`eliminated`", forward, { target: 3, aim: 1.5 });
}

export default async function circle(site) {
  await withLibrary(site, orders);
  await withLibrary(site, hull);
  await withLibrary(site, turn);
  for (const [n, k] of [["10^18", "10^6"], ["10^6", "10^18"]]) {
    const time = await median(3, async () => (await wait(site, n, k)).time);
    row(`Whole wait for n = ${n}, k = ${k}`, duration(time), "", "about 1 s", time < 1200);
  }
}
