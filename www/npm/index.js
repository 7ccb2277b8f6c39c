// The package's functions, which index.d.ts documents.
import { asBigInt, asBytes, asEntries, asList, asText } from "./arguments.js";
import core from "./core.js";

/** @typedef {typeof import("./index.js")} Api */

/**
 * The function is kept here, since looking it up in `core` costs more than a small problem does.
 * @type {typeof core.small_survivor | undefined}
 */
let smallSurvivor;

/**
 * The value as a safe integer, or 0 if it is none. The core declines a problem with a 0.
 * @param {unknown} value
 */
function asSmall(value) {
  const number = typeof value === "bigint" ? Number(value) : value;
  return Number.isSafeInteger(number) ? /** @type {number} */ (number) : 0;
}

/** @type {Api["survivor"]} */
export function survivor(n, k = 3, options) {
  if (options === undefined) {
    smallSurvivor ??= core.small_survivor;
    const seat = smallSurvivor(asSmall(n), asSmall(k));
    if (seat) {
      return seat;
    }
  }
  return asBigInt(core.survivor(asText("n", n), asText("k", k), asEntries(options)));
}

/** @type {Api["eliminated"]} */
export const eliminated = (n, m, k = 3, options) =>
  asBigInt(core.eliminated(asText("n", n), asText("m", m), asText("k", k), asEntries(options)));

/** @type {Api["order"]} */
export const order = (n, k = 3, options) => core.order(asText("n", n), asText("k", k), asEntries(options));

/** @type {Api["turns"]} */
export const turns = (n, k = 3, options) => core.turns(asText("n", n), asText("k", k), asEntries(options));

/** @type {Api["turnOf"]} */
export const turnOf = (n, seat, k = 3, options) =>
  asBigInt(core.turn_of(asText("n", n), asText("seat", seat), asText("k", k), asEntries(options)));

/** @type {Api["last"]} */
export const last = (n, m, k = 3, options) =>
  core.last(asText("n", n), asText("m", m), asText("k", k), asEntries(options)).map(asBigInt);

/** @type {Api["leastK"]} */
export const leastK = (n, seats, options) => asBigInt(core.least_k(asText("n", n), asList("seats", seats), asEntries(options)));

/** @type {Api["startFor"]} */
export const startFor = (n, seat, k = 3, options) =>
  asBigInt(core.start_for(asText("n", n), asText("seat", seat), asText("k", k), asEntries(options)));

/** @type {Api["survivors"]} */
export function survivors(file, k = 3, options) {
  /** @type {import("./core.js").FileReply} */
  const { text, notes, causes, faultLines, faultCauses } = core.survivors(asBytes(file), asText("k", k), asEntries(options));
  const faults = Array.from(faultLines, (line, index) => {
    const { code, message } = causes[faultCauses[index]];
    return { line, code, message };
  });
  return { text, faults, notes };
}

/** @param {string} text A line `n,survivor,kind` for each point. */
function asPoints(text) {
  const lines = text.split("\n").slice(0, -1);
  return lines.map((line) => {
    const [n, seat, kind] = line.split(",");
    return { n: asBigInt(n), survivor: asBigInt(seat), kind: /** @type {import("./index.js").Point["kind"]} */ (kind) };
  });
}

/** @type {Api["points"]} */
export const points = (from, to, k = 3) => asPoints(core.points(asText("from", from), asText("to", to), asText("k", k)));

/** @type {Api["extremalPoints"]} */
export const extremalPoints = (from, to, k = 3) =>
  asPoints(core.extremal_points(asText("from", from), asText("to", to), asText("k", k)));

/** @type {Api["fixedPoints"]} */
export const fixedPoints = (count, k = 3) => core.fixed_points(asText("count", count), asText("k", k)).map(asBigInt);

/** @type {Api["derivation"]} */
export function derivation(n) {
  const found = core.derivation(asText("n", n));
  return { ...found, survivor: asBigInt(found.survivor), below: asBigInt(found.below), above: asBigInt(found.above) };
}

/** @type {Api["gain"]} */
export const gain = (q, k = 3) => core.gain(asText("q", q), asText("k", k));

/** @type {Api["constant"]} */
export const constant = (places, k = 3) => core.constant(asText("places", places), asText("k", k));
