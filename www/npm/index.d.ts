/** A bigint, a safe integer, or any text that the page's n field takes, such as `"10^100+1"`. */
export type Whole = bigint | number | string;

/** The seat that is left when every k-th of n leaves. Seats are 1 to n, and k is 3 unless given. */
export function survivor(n: Whole, k?: Whole): bigint;

/** The m-th seat out. The n-th is the survivor. */
export function eliminated(n: Whole, m: Whole, k?: Whole): bigint;

/** All seats as they leave, the survivor last. n is at most 10,000,000. */
export function order(n: Whole, k?: Whole): Uint32Array;

/** The first `count` values of n whose last seat survives. `count` is at most 20,000. */
export function fixedPoints(count: Whole, k?: Whole): bigint[];

/** The percentage of iterations saved on the way to the q-th fixed point of J₃. q is at most 1,000,000. */
export function gain(q: Whole): number;
