// The fast methods as the wasm runs them, on both sides of each switch, against methods that share no code with them.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { constant, eliminated, order, survivor, survivors, turnOf } from "josephus-explorer";
import { leavingOrder } from "../support/oracle.js";

let state = 41;

/** From 0 up to 1, by the Park–Miller generator. */
function random() {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
}

/** As likely to have one number of digits as another. */
const between = (least, most) => Math.floor(least * (most / least) ** random());
const digits = (count) => Array.from({ length: count }, (_, index) => Math.floor(index ? 10 * random() : 1 + 9 * random())).join("");

function byOrbit(n, m, k) {
  const end = (k - 1n) * n;
  let term = k * (n - m) + 1n;
  while (term <= end) {
    term += (term + k - 2n) / (k - 1n);
  }
  return k * n + 1n - term;
}

function byEuler(n, m, k) {
  let seat = (k - 1) % (n - m + 1);
  for (let size = n - m + 2; size <= n; size++) {
    seat = (seat + k) % size;
  }
  return BigInt(seat + 1);
}

test("the hull and the steps before it follow Euler's recurrence", () => {
  for (let round = 0; round < 150; round++) {
    const [n, k] = [between(100, 200_000), between(100, 1e10)];
    const m = n + 1 - between(1, n);
    assert.deepEqual([eliminated(n, n, k), eliminated(n, m, k)], [byEuler(n, n, k), byEuler(n, m, k)], `${n} ${m} ${k}`);
  }
  assert.equal(survivor(1e9, 1e9), 670_711_123n, "by Euler's recurrence, in C");
  assert.equal(eliminated(2 ** 51, 500_000, 3 ** 32), byEuler(2 ** 51, 500_000, 3 ** 32));
});

test("the hull and the steps after it follow the plain orbit", () => {
  for (let round = 0; round < 40; round++) {
    const [n, k] = [BigInt(between(1e3, 1e22)), BigInt(between(30, 5000))];
    assert.equal(eliminated(n, n, k), byOrbit(n, n, k), `${n} ${k}`);
  }
});

test("the jump follows the plain orbit, forward and backward", () => {
  for (const k of [3, 4, 5, 6, 7, 10, 17, 33, 100, 1000]) {
    for (let round = 0; round < 6; round++) {
      const n = BigInt(digits(between(18, 20 + 12_000 / k)));
      const [m, seat] = [n - BigInt(round), byOrbit(n, n - BigInt(round), BigInt(k))];
      assert.deepEqual([eliminated(n, m, k), turnOf(n, seat, k)], [seat, m], `${n} ${m} ${k}`);
    }
  }
});

test("few steps from a long term follow the plain orbit", () => {
  for (let round = 0; round < 20; round++) {
    const [n, k] = [BigInt(digits(between(3000, 12_000))), BigInt(between(4, 2 ** 31))];
    const m = n - (n * k) / (k + BigInt(between(20, 3000)));
    assert.equal(eliminated(n, m, k), byOrbit(n, m, k), `round ${round}`);
  }
});

test("answers of up to a million digits are those of GMP", () => {
  const rows = readFileSync("tests/data/huge.tsv", "utf8").split("\n").map((line) => line.split("\t"));
  const chosen = rows.filter((row) => Number(row[2]) <= 1e6);
  assert.ok(chosen.length > 5);
  for (const [n, k, , , , sha256] of chosen) {
    assert.equal(createHash("sha256").update(survivors(`${n} ${k}`).text.trim()).digest("hex"), sha256, `${n} ${k}`);
  }
});

test("decimals are read and printed as BigInt does it", () => {
  // For k = 1 the survivor is n itself.
  for (const length of [1505, 1506, 3000, 3001, ...Array.from({ length: 30 }, () => between(500, 60_000))]) {
    for (const text of [digits(length), "9".repeat(length), `1${"0".repeat(length)}`]) {
      assert.ok(survivor(text, 1) === BigInt(text), `reading ${length} digits`);
      assert.ok(survivors(`0x${BigInt(text).toString(16)} 1`).text.trim() === text, `printing ${length} digits`);
    }
  }
});

test("the order is that of a literal circle, by the array and by the tree", () => {
  for (const k of [1, 2, 3, 10, 11, 499, 500, ...Array.from({ length: 30 }, () => between(2, 2000))]) {
    const n = between(1, 5000);
    assert.deepEqual(order(n, k), Uint32Array.from(leavingOrder(n, k)), `${n} ${k}`);
  }
});

test("the last digits of K(3) are those of the plain orbit", () => {
  const places = 5000n;
  const steps = 28_500n;
  let term = 1n;
  for (let step = 0n; step < steps; step++) {
    term = (3n * term + 1n) / 2n;
  }
  assert.equal(constant(places).replace(".", ""), String((term * 10n ** places * 2n ** steps) / 3n ** steps));
});
