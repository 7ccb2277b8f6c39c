// The questions about one circle.
import assert from "node:assert/strict";
import { test } from "node:test";
import { enter, follow, holds, open, shows } from "../support/explorer.js";

test("each question is answered as it is typed", async (t) => {
  const page = await open(t);
  for (const [id, text, ...expected] of [["last", "2", 16, 31], ["m", "40", 16], ["seat", "35", 39], ["save", "32", 2]]) {
    await enter(page, id, text);
    await holds(page, `${id}-reply`, ...expected);
  }
});

test("other rules and the search for k run in a worker", async (t) => {
  const page = await open(t);
  let workers = 0;
  page.on("worker", () => workers++);
  // OEIS A343780.
  await follow(page, "n=26&save=1-13");
  await holds(page, "save-reply", 2_504_881);
  assert.ok(workers > 0);
  workers = 0;
  await follow(page, "n=200000&counts=primes");
  await shows(page, "order", /^2, 5, 10, 17, 28, /);
  assert.ok(workers > 0);
});
