// The npm package in Node: the ways to load it, and the values that pass in and out.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { test } from "node:test";
import { promisify } from "node:util";
import { eliminated, fixedPoints, gain, order, survivor } from "josephus-explorer";
import { j3, leavingOrder } from "../support/oracle.js";

test("the functions take bigints, numbers and text", () => {
  assert.deepEqual([survivor(41), survivor(40n, "7"), survivor("10^100+1")], [31n, 24n, j3(10n ** 100n + 1n)]);
  assert.equal(eliminated(1337, 1313, 2), 1107n, "CSES 2164");
  assert.deepEqual(order(500, 19), Uint32Array.from(leavingOrder(500, 19)));
  assert.deepEqual([fixedPoints(5), fixedPoints(4, 2), fixedPoints(0)], [[1n, 2n, 13n, 20n, 46n], [1n, 3n, 7n, 15n], []]);
  assert.equal(gain(18), 60);
});

test("bad input throws the page's message, and the module stays usable", () => {
  for (const [call, message] of [
    [() => survivor(0), /^n must be at least 1/],
    [() => survivor(-5n), /^n must be at least 1/],
    [() => survivor(2.5), /whole number/],
    [() => survivor(2 ** 53), /bigint/],
    [() => survivor(null), /^n must be/],
    [() => survivor("9^9^9"), /limit/],
    [() => survivor("1e18", "1e18"), /limit/],
    [() => eliminated(5, 6), /^m must/],
    [() => order(1e8), /10,000,000/],
    [() => fixedPoints(1000, "1e18"), /limit/],
    [() => gain(1e7), /limit/],
  ]) {
    assert.throws(call, (error) => error instanceof Error && message.test(error.message), String(call));
  }
  assert.equal(survivor(41), 31n);
});

test("require gives the same functions, also where it takes no ES module", async () => {
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  const use = 'const all = require("josephus-explorer"); console.log(Object.keys(all).sort().join(), all.survivor(41))';
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, "--input-type=commonjs", "--eval", use]);
  assert.equal(stdout, `${Object.keys(await import("josephus-explorer"))} 31n\n`);
});

test("tools can read the package's package.json", () => {
  assert.equal(createRequire(import.meta.url)("josephus-explorer/package.json").name, "josephus-explorer");
});
