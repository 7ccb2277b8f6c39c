// The npm package's functions, through the built wasm.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as josephus from "josephus-explorer";
import { j3, leavingOrder } from "../support/oracle.js";

const { derivation, extremalPoints, last, leastK, points, startFor, survivor, survivors } = josephus;

test("published puzzles are solved", () => {
  const rows = readFileSync("tests/data/puzzles.tsv", "utf8").trim().split("\n").slice(2);
  assert.ok(rows.length > 0);
  for (const [name, values, answer, source] of rows.map((row) => row.split("\t"))) {
    assert.equal(String(josephus[name](...JSON.parse(values))), String(JSON.parse(answer)), source);
  }
});

function plainOrbit(n, k) {
  let term = 1n;
  while (term <= (k - 1n) * n) {
    term = (k * term + k - 2n) / (k - 1n);
  }
  return k * n + 1n - term;
}

function recurrence(n, k) {
  let place = 0n;
  for (let size = 1n; size <= n; size++) {
    place = (place + k) % size;
  }
  return place + 1n;
}

test("small calls are exact on both sides of each change of method", () => {
  const SAFE = 2n ** 53n - 1n;
  for (const n of [1n, 2n, 41n, 999n, 1000n, 1001n, 32768n, 32769n]) {
    for (const k of [1n, 2n, 3n, 4n, 1000n, 32768n, 40000n, SAFE, SAFE + 2n]) {
      assert.equal(survivor(n, k), recurrence(n, k), `${n} ${k}`);
    }
  }
  for (const n of [10n ** 9n, SAFE, SAFE + 2n, 2n ** 64n - 1n, 2n ** 64n]) {
    for (const k of [2n, 3n, 4n, 700n, 1600n]) {
      assert.equal(survivor(n, k), plainOrbit(n, k), `${n} ${k}`);
    }
  }
  assert.equal(survivor(Number.MAX_SAFE_INTEGER), j3(SAFE));
});

test("the options are named and valued as in a link", () => {
  // Seat 1 goes, and the 51 from seat 2 on leave their 39th.
  assert.equal(survivor(52, 2, { first: 1 }), 40n);
  assert.equal(survivor(41, 3, { seats: 0n, start: undefined }), 30n);
  assert.equal(survivor(7, 3, { seats: "1", direction: "anticlockwise" }), 5n);
  assert.equal(survivor(41, 9, { counts: Int32Array.of(3) }), 31n);
  assert.deepEqual(last(41, 2, 3, {}), [16n, 31n]);
});

test("a refusal has a code and names its cause", () => {
  for (const [call, code, message] of [
    [() => survivor(-41), "INVALID", /at least 1/],
    [() => survivor(2.5), "INVALID", /whole number/],
    [() => survivor(2 ** 53), "INVALID", /bigint/],
    [() => survivor(41, { first: 1 }), "INVALID", /k must be/],
    [() => survivor(41, 3, { frist: 1 }), "INVALID", /no option “frist”/],
    [() => survivor(41, 3, 1), "INVALID", /options must be an object/],
    [() => survivor(41, 3, { direction: "left" }), "INVALID", /clockwise or anticlockwise/],
    [() => survivor(41, 3, { start: 1, first: 1 }), "INVALID", /Give one/],
    [() => survivor(41, 3, { counts: [] }), "INVALID", /empty/],
    [() => survivor(41, 3, { counts: ["1,500"] }), "INVALID", /comma/],
    [() => startFor(41, 1, 3, { first: 1 }), "INVALID", /no start/],
    [() => points(9, 1), "INVALID", /backward/],
    [() => survivor(41, 3, { start: 42 }), "NO_SUCH_SEAT", /1 to n/],
    [() => survivor("9^9^9"), "LIMIT", /size limit/],
    [() => survivor("10^30", "10^30"), "LIMIT", /work limit/],
    [() => points(1, 1e6 + 1), "LIMIT", /1,000,000 points/],
    [() => extremalPoints(1, 1e7, 1), "LIMIT", /1,000,000 points/],
    [() => leastK(5, 1, { first: 1 }), "IMPOSSIBLE", /leaves first/],
  ]) {
    assert.throws(call, { code, message }, String(call));
  }
});

test("points carry their kind, as in the paper's Figure 1", () => {
  const kinds = ["", "pure", "low"];
  assert.deepEqual(points(29, 31), kinds.map((kind, index) => ({ n: 29n + BigInt(index), survivor: j3(29n + BigInt(index)), kind })));
  const ofKind = (kind) => extremalPoints(1, 50).filter((point) => point.kind === kind).map(({ n }) => Number(n));
  assert.deepEqual([ofKind("fixed"), ofKind("pure")], [[1, 2, 13, 20, 46], [3, 5, 8, 30]]);
  assert.equal(points(40, 40, 7)[0].survivor, BigInt(leavingOrder(40, 7).at(-1)));
});

test("the derivation is the paper's example", () => {
  assert.deepEqual(derivation(50_000_000), {
    survivor: 13_783_435n,
    index: 17,
    below: 3_986_218n,
    above: 102_162_424n,
    purePoints: 7,
    purePointsPassed: 6,
  });
});

test("a file is answered from its text or its bytes", () => {
  const expected = { text: "31\n\n73\n", faults: [{ line: 2, code: "INVALID", message: "n must be at least 1." }], notes: [] };
  for (const file of ["41 3\n0 3\n100", Buffer.from("41 3\r\n0 3\r\n100", "utf16le")]) {
    assert.deepEqual(survivors(file, 2), expected);
  }
});

test("the columns of a judge's file are named in an option", () => {
  // POJ 3517's sample.
  const file = "8 5 3\n100 9999 98\n0 0 0\n";
  for (const columns of ["n,k,first", ["n", "k", "first"]]) {
    assert.deepEqual(survivors(file, 3, { columns }), { text: "1\n93\n", faults: [], notes: [] });
  }
  assert.match(survivors(file).faults[0].message, /columns: "n,k,first"/);
  assert.match(survivors("41 3", 2).notes[0], /k was not used/);
});

test("an answer past an engine's cap on bigints is refused with a code", (t) => {
  const { BigInt } = globalThis;
  t.mock.method(globalThis, "BigInt", (text) => {
    if (text.length > 2 ** 18) {
      throw new RangeError("Out of memory");
    }
    return BigInt(text);
  });
  assert.throws(() => survivor("10^400000", 1), { code: "LIMIT", message: /survivors/ });
  assert.equal(survivors("10^400000 1").text, `1${"0".repeat(400_000)}\n`);
});
