// Expected values, by methods that share no code with the core.
import { readFileSync } from "node:fs";

/** A literal circle: the seats 1 to n as they leave. */
export function leavingOrder(n, k) {
  const circle = Array.from({ length: n }, (_, index) => index + 1);
  let place = 0;
  return Array.from({ length: n }, () => {
    place = (place + k - 1) % circle.length;
    return circle.splice(place, 1)[0];
  });
}

/** The first term above 2n of d → ⌈3d/2⌉ (Odlyzko and Wilf). */
function termAbove(n) {
  let term = 1n;
  while (term <= 2n * n) {
    term = (3n * term + 1n) / 2n;
  }
  return term;
}

export const j3 = (n) => 3n * n + 1n - termAbove(n);

/** The last n of the run that holds n. */
export const runEnd = (n) => (termAbove(n) - 1n) / 2n;

/** The row of tests/data/huge.tsv for this n and k = 3. */
export function hugeAnswer(n) {
  const rows = readFileSync("tests/data/huge.tsv", "utf8").split("\n").map((line) => line.split("\t"));
  const [, , , first, last, sha256] = rows.find((row) => row[0] === n && row[1] === "3");
  return { shown: `${first}…${last}`, sha256 };
}
