// Small calls of the npm package, in Node, against what a programmer would write in their place.
import assert from "node:assert/strict";
import { leastK, survivor, survivors } from "josephus-explorer";
import { atMost, duration, median, row } from "./measure.js";

function ceilingLoop(n, k) {
  let term = 1;
  while (term <= (k - 1) * n) {
    term = Math.ceil((k * term) / (k - 1));
  }
  return k * n + 1 - term;
}

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Nanoseconds a call, over sizes from n on. The results are kept, so that no call can be optimised away. */
function timeOfCall(solve, n, k, results) {
  const count = Math.ceil(3e5 / k);
  const time = timed(() => {
    for (let index = 0; index < count; index++) {
      results[index % results.length] = solve(n + (index % results.length), k);
    }
  });
  return (time * 1e6) / count;
}

const nanoseconds = (time) => `${Math.round(time).toLocaleString("en")} ns`;

export default async function calls() {
  for (const [n, k] of [[41, 3], [41, 7], [1e9, 3], [1e9, 7], [1e6, 100], [100, 1000], [1e9, 1000], [1e6, 1e4]]) {
    const ours = Array(16).fill();
    const theirs = Array(16).fill();
    const rounds = Array.from({ length: 15 }, () => [timeOfCall(survivor, n, k, ours), timeOfCall(ceilingLoop, n, k, theirs)]);
    assert.deepEqual(ours, theirs.map(BigInt));
    const [ourTime, theirTime] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
    atMost(`\`survivor(${n}, ${k})\` from JavaScript`, ourTime, "the ceiling loop", theirTime, 1.5, nanoseconds);
  }

  const firstHalf = Array.from({ length: 13 }, (_, index) => index + 1);
  const search = await median(3, () => timed(() => assert.equal(leastK(26, firstHalf), 2504881n)));
  row("The least k that leaves 13 seats of 26", duration(search), "", "about 1 s", search < 1200);

  const [short, long] = [1e5, 1e6].map((length) => {
    const file = Array.from({ length }, (_, index) => `${1e6 + index} ${2 + (index % 9)}\n`).join("");
    return timed(() => survivors(file));
  });
  atMost("A file of a million problems", long, "100,000", short, 12);
}
