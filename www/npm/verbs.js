// The command's verbs: one for each of the package's functions.
import * as josephus from "josephus-explorer";

/**
 * @typedef {object} Verb
 * @property {string[]} needs The arguments that come before k.
 * @property {string[]} flags The flags that it takes. If "k" is one, k may also be the last argument.
 * @property {string[]} [fileFlags] The flags that it takes besides, with `--file`. Without these, it takes no file.
 * @property {string} gives What the help says of it.
 * @property {(...values: any[]) => any} call Takes the arguments, then k, then the options.
 * @property {(result: any) => string} [write] Turns the result into text, where `String` will not do.
 */

const OPTIONS = ["seats", "direction", "start", "first", "counts", "own"];
const CIRCLE_FLAGS = ["k", ...OPTIONS];

/** @param {bigint[] | Uint32Array} numbers */
const spaced = (numbers) => numbers.join(" ");

/** @param {josephus.Point[]} points */
function asCsv(points) {
  const rows = points.map(({ n, survivor, kind }) => `${n},${survivor},${kind}`);
  return ["n,survivor,kind", ...rows].join("\n");
}

/** @param {object} members */
function labelled(members) {
  const lines = Object.entries(members).map(([name, value]) => `${name} ${value}`);
  return lines.join("\n");
}

/** @type {Record<string, Verb>} */
export const VERBS = {
  survivor: {
    needs: ["N"],
    flags: CIRCLE_FLAGS,
    fileFlags: ["columns"],
    gives: "the seat that is left",
    call: josephus.survivor,
  },
  eliminated: {
    needs: ["N", "M"],
    flags: CIRCLE_FLAGS,
    fileFlags: ["columns", "m"],
    gives: "the M-th seat out",
    call: josephus.eliminated,
  },
  order: {
    needs: ["N"],
    flags: CIRCLE_FLAGS,
    fileFlags: ["columns"],
    gives: "all seats as they leave",
    call: josephus.order,
    write: spaced,
  },
  turns: {
    needs: ["N"],
    flags: CIRCLE_FLAGS,
    fileFlags: ["columns"],
    gives: "each seat's turn: how to stack a deck",
    call: josephus.turns,
    write: spaced,
  },
  "turn-of": {
    needs: ["N", "SEAT"],
    flags: CIRCLE_FLAGS,
    fileFlags: ["columns", "seat"],
    gives: "the turn at which a seat leaves",
    call: josephus.turnOf,
  },
  last: {
    needs: ["N", "M"],
    flags: CIRCLE_FLAGS,
    fileFlags: ["columns", "m"],
    gives: "the last M seats as they leave",
    call: josephus.last,
    write: spaced,
  },
  "least-k": {
    needs: ["N", "SEATS"],
    flags: OPTIONS,
    fileFlags: ["columns", "seat"],
    gives: "the least K that leaves seats such as 13 or 1,2,3 for last",
    call: josephus.leastK,
  },
  "start-for": {
    needs: ["N", "SEAT"],
    flags: CIRCLE_FLAGS,
    fileFlags: ["columns", "seat"],
    gives: 'who must count "one" so that a seat survives',
    call: josephus.startFor,
  },
  points: {
    needs: ["FROM", "TO"],
    flags: ["k"],
    gives: "each N with its survivor, as CSV",
    call: josephus.points,
    write: asCsv,
  },
  "extremal-points": {
    needs: ["FROM", "TO"],
    flags: ["k"],
    gives: "the points that start or end a run, as CSV",
    call: josephus.extremalPoints,
    write: asCsv,
  },
  "fixed-points": {
    needs: ["COUNT"],
    flags: ["k"],
    gives: "the first N whose last seat survives",
    call: josephus.fixedPoints,
    write: spaced,
  },
  derivation: {
    needs: ["N"],
    flags: [],
    gives: "the numbers of the paper's Theorem 4, for K = 3",
    call: josephus.derivation,
    write: labelled,
  },
  gain: {
    needs: ["Q"],
    flags: ["k"],
    gives: "the percentage of iterations saved up to fixed point Q",
    call: josephus.gain,
  },
  constant: {
    needs: ["PLACES"],
    flags: ["k"],
    gives: "the constant of Odlyzko and Wilf, to so many places",
    call: josephus.constant,
  },
};

/**
 * The verb with its arguments, as in "turn-of N SEAT [K]".
 * @param {string} name
 */
export function synopsis(name) {
  const { needs, flags } = VERBS[name];
  const words = [name, ...needs];
  if (flags.includes("k")) {
    words.push("[K]");
  }
  return words.join(" ");
}
