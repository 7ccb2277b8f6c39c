// Converts between JavaScript's numbers and the core's text. index.d.ts documents the functions.
import core from "./core.js";

/** @typedef {import("./index.js").Whole} Whole */

/**
 * @param {string} name
 * @param {Whole} value
 * @returns {string}
 */
function asText(name, value) {
  if (typeof value === "string") {
    return value;
  }
  if (typeof value === "bigint") {
    // Hexadecimal converts in linear time, both ways.
    return value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`;
  }
  if (typeof value !== "number") {
    throw new TypeError(`${name} must be a bigint, a number or text.`);
  }
  if (!Number.isInteger(value)) {
    throw new RangeError(`${name} is not a whole number.`);
  }
  if (!Number.isSafeInteger(value)) {
    throw new RangeError(`${name} is too large to be exact as a number. Pass it as a bigint or as text.`);
  }
  return String(value);
}

/** @type {(n: Whole, k?: Whole) => bigint} */
export const survivor = (n, k = 3) => BigInt(core.survivor(asText("n", n), asText("k", k)));

/** @type {(n: Whole, m: Whole, k?: Whole) => bigint} */
export const eliminated = (n, m, k = 3) => BigInt(core.eliminated(asText("n", n), asText("m", m), asText("k", k)));

/** @type {(n: Whole, k?: Whole) => Uint32Array} */
export const order = (n, k = 3) => core.order(asText("n", n), asText("k", k));

/** @type {(count: Whole, k?: Whole) => bigint[]} */
export const fixedPoints = (count, k = 3) => core.fixed_points(asText("count", count), asText("k", k)).map(BigInt);

/** @type {(q: Whole) => number} */
export const gain = (q) => core.gain(asText("q", q));
