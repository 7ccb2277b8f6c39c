// J₃ of huge n: the wasm core beside GMP and BigInt, and the page's whole wait.
import assert from "node:assert/strict";
import { atMost, duration, faster, median, numbersFrom, row, wait, withPage } from "./measure.js";

/** The time includes passing n in and the answer out as hexadecimal text. */
function inWasm(page, exponent) {
  return page.evaluate(async (power) => {
    const text = `0x${(10n ** BigInt(power)).toString(16)}`;
    const start = performance.now();
    const seat = wasm_bindgen.survivor(text, "3");
    const time = performance.now() - start;
    return { time, tail: Number(BigInt(seat) % 10n ** 12n), bytes: (await wasm_bindgen()).memory.buffer.byteLength };
  }, exponent);
}

function paperInBigInt(exponent) {
  const n = 10n ** BigInt(exponent);
  const start = performance.now();
  let term;
  for (let point = 1n; point < n; ) {
    term = 3n * point + 2n;
    const low = Number(BigInt.asUintN(32, term));
    const pure = BigInt(31 - Math.clz32(low & -low));
    point = (term * 3n ** pure) >> (pure + 1n);
  }
  while (term <= 2n * n) {
    term = (3n * term + 1n) >> 1n;
  }
  return [performance.now() - start, Number((3n * n + 1n - term) % 10n ** 12n)];
}

function jump(site, exponent, times) {
  return withPage(site, "", async (page) => {
    const { tail, bytes } = await inWasm(page, exponent);
    const checked = ([time, theirTail]) => {
      assert.equal(theirTail, tail);
      return time;
    };
    const onGmp = (method) => checked(numbersFrom("target/gmp_peer", [method, String(exponent)]));
    const time = await median(times, async () => (await inWasm(page, exponent)).time);
    return { time, bytes, checked, onGmp, gmp: await median(times, () => onGmp("jump")) };
  });
}

export default async function huge(site, { slow }) {
  const million = await jump(site, 1e6, 7);
  atMost("J₃(10^1,000,000), wasm", million.time, "the jump on native GMP", million.gmp, 3);
  if (slow) {
    faster("J₃(10^1,000,000), wasm", million.time, "the paper’s algorithm on native GMP", million.onGmp("paper"), 200);
  }
  const tenth = await jump(site, 1e5, 7);
  const inBigInt = tenth.checked(await withPage(site, "", (page) => page.evaluate(paperInBigInt, 1e5)));
  faster("J₃(10^100,000), wasm", tenth.time, "the paper’s algorithm in BigInt", inBigInt, 100);

  const tenfold = await jump(site, 1e7, 3);
  const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
  atMost("J₃(10^10,000,000), wasm", tenfold.time, "a million digits", million.time, 25);
  row("J₃(10^10,000,000), native GMP", duration(tenfold.gmp), `a million digits: ${duration(million.gmp)}`);
  atMost("Its wasm memory", tenfold.bytes, "a million digits", million.bytes, 12, megabytes);
  row("Its wasm memory", megabytes(tenfold.bytes), "", "under 512 MB", tenfold.bytes < 512e6);

  for (const [name, text] of [["10^1000000", "10^1000000"], ["a million pasted digits", "1234567890".repeat(1e5)]]) {
    const runs = [];
    const time = await median(3, async () => runs[runs.push(await wait(site, text)) - 1].time);
    const longest = Math.max(...runs.map((run) => run.longest));
    row(`Whole wait for ${name}`, duration(time));
    row("Its longest main-thread task", longest ? duration(longest) : "under 50 ms", "", "at most 100 ms", longest <= 100);
  }
  row("Whole wait for 10^10000000", duration((await wait(site, "10^10000000")).time));
  await withPage(site, "n=10^1000000", async (page) => {
    const start = performance.now();
    await Promise.all([page.waitForEvent("download"), page.evaluate(() => document.getElementById("download").click())]);
    row("Downloading all of a million-digit answer", duration(performance.now() - start));
  });
}
