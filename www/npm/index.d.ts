/** A bigint, a safe integer, or any text that the page's n field takes, such as `"10^100+1"`. */
export type Whole = bigint | number | string;

/** Numbers, or the text of a list such as `"3,1,7"`. */
export type List = Iterable<Whole> | string;

/** An unknown option throws, and so does `start` with `first`, or `counts` with `own`. */
export interface Options {
  /** The lowest seat. It is 1 unless given. */
  seats?: 0 | 1 | "0" | "1";
  /** `"anticlockwise"` counts toward lower seats. */
  direction?: "clockwise" | "anticlockwise";
  /** The seat that counts "one". It is the lowest unless given. */
  start?: Whole;
  /** The seat that leaves first, without using a count. */
  first?: Whole;
  /**
   * The count of each turn, in place of k: a list that repeats, such as `[3, -3]`, a list that goes on by its last
   * difference, such as `"2,3,4,..."`, or `"primes"`. A negative number counts against the direction.
   * n is then at most 1,000,000.
   */
  counts?: List;
  /** Each seat's own number. The first turn counts to k, and each later turn to the number of whoever has just left. */
  own?: List;
}

export interface FileOptions extends Options {
  /**
   * The columns of a file with no header, such as `"n,k,first"`. Its numbers are then taken in that order, whatever
   * the line breaks. The names are `n`, `k`, `start`, `first`, and `id` for a column to ignore.
   */
  columns?: string | Iterable<string>;
}

/** `LIMIT` is a sound question past a limit on size, work or search. `IMPOSSIBLE` is proved to have no answer. */
export type Code = "INVALID" | "NO_SUCH_SEAT" | "LIMIT" | "IMPOSSIBLE";

/** What the functions throw. Its message can be shown to a user. */
export interface Refusal extends Error {
  code: Code;
}

export interface Point {
  n: bigint;
  survivor: bigint;
  /** A run starts at a `low` point, and ends at a `fixed` or a `pure` one. A point that does both counts as an end. */
  kind: "fixed" | "pure" | "low" | "";
}

/** The numbers of the paper's Theorem 4. */
export interface Derivation {
  survivor: bigint;
  /** ℓ, the index of the last fixed point below n. */
  index: number;
  /** Fixed point ℓ. */
  below: bigint;
  /** Fixed point ℓ + 1, the first that is at least n. */
  above: bigint;
  /** m̄, the number of pure points between the two. */
  purePoints: number;
  /** How many of those are below n. */
  purePointsPassed: number;
}

export interface Answers {
  /** A line for each problem: its survivor, or nothing if it has a fault. */
  text: string;
  /** `line` is the number of the line in the file, from 1. */
  faults: { line: number; code: Code; message: string }[];
  /** Sentences on what was ignored in the file, or could have been read in another way. */
  notes: string[];
}

/** The seat that is left when every k-th of n leaves. Seats are 1 to n, and k is 3 unless given. */
export function survivor(n: Whole, k?: Whole, options?: Options): bigint;

/** The m-th seat out. The n-th is the survivor. */
export function eliminated(n: Whole, m: Whole, k?: Whole, options?: Options): bigint;

/** All seats as they leave, the survivor last. n is at most 10,000,000. */
export function order(n: Whole, k?: Whole, options?: Options): Uint32Array;

/** Each seat's turn, from the lowest seat on: how to stack a deck so that it deals 1, 2, 3, … */
export function turns(n: Whole, k?: Whole, options?: Options): Uint32Array;

/** The turn, from 1 to n, at which this seat leaves. The survivor's is n. */
export function turnOf(n: Whole, seat: Whole, k?: Whole, options?: Options): bigint;

/** The last m seats as they leave, the survivor last. m is at most 1,000. */
export function last(n: Whole, m: Whole, k?: Whole, options?: Options): bigint[];

/** The least k that leaves this seat, or these seats, for last. A search that gives up says how far it looked. */
export function leastK(n: Whole, seats: Whole | List, options?: Omit<Options, "counts">): bigint;

/** Who must count "one" so that this seat survives. With `own`, the lowest such seat. */
export function startFor(n: Whole, seat: Whole, k?: Whole, options?: Omit<Options, "first">): bigint;

/** Answers a file of problems, given as its text or its bytes. k is used for the lines that have none. */
export function survivors(file: string | Uint8Array, k?: Whole, options?: FileOptions): Answers;

/** Each n from `from` to `to` with its survivor, up to 1,000,000 of them. */
export function points(from: Whole, to: Whole, k?: Whole): Point[];

/** Those of the points that start or end a run. */
export function extremalPoints(from: Whole, to: Whole, k?: Whole): Point[];

/** The first `count` values of n whose last seat survives. `count` is at most 20,000. */
export function fixedPoints(count: Whole, k?: Whole): bigint[];

/** How the paper's Theorem 4 finds J₃(n), for n from 2 on. */
export function derivation(n: Whole): Derivation;

/**
 * The percentage of iterations saved on the way to the q-th fixed point: by the paper's algorithm for k = 3, and by
 * the block algorithm for other k. q is at most 1,000,000, k at most 100,000, and q · k at most 20,000,000.
 */
export function gain(q: Whole, k?: Whole): number;

/**
 * The constant K(k) of Odlyzko and Wilf, cut and not rounded: `"1.6222"` for 4 places. k is from 2 to 1,000,000,
 * `places` at most 10,000,000, and their product at most 30,000,000.
 */
export function constant(places: Whole, k?: Whole): string;
