// Huge n in wasm, beside GMP and BigInt, and the page's whole wait.
import { atMost, duration, faster, median, numbersFrom, power, row, sideBySide, timeOfSurvivor, wait, withLibrary, withPage } from "./measure.js";

const GMP = "the jump on native GMP";

/** The time of the paper's fixed point algorithm for n = 10^exponent, and the answer modulo 10^12. */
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

function onGmp(exponent, k) {
  return k === 3 ? numbersFrom("target/gmp_peer", ["jump", exponent]) : numbersFrom("target/any_k_peer", ["jump", k, exponent]);
}

/** Our time for J_k(10^exponent), and a rival's. */
function race(site, exponent, k, times, rival = () => onGmp(exponent, k)) {
  return withLibrary(site, async (page) => {
    await timeOfSurvivor(page, 1e5, k);
    return sideBySide(times, () => timeOfSurvivor(page, exponent, k), () => rival(page));
  });
}

function memoryOf(page) {
  return page.evaluate(async () => (await import(new URL("core.js", location.href))).memoryBytes());
}

/** Time and memory for a million digits and for ten. The short runs enclose the long one, to share its noise. */
async function tenfold(page, k) {
  const time = async (exponent) => (await timeOfSurvivor(page, exponent, k))[0];
  await time(1e6);
  const shortBytes = await memoryOf(page);
  const before = await median(3, () => time(1e6));
  const long = await time(1e7);
  const after = await median(3, () => time(1e6));
  return { short: (before + after) / 2, long, shortBytes, longBytes: await memoryOf(page) };
}

export async function huge(site, { slow }) {
  const [million, gmp] = await race(site, 1e6, 3, 7);
  atMost("J₃(10^1,000,000), wasm", million, GMP, gmp, { target: 1.25, aim: 1 });
  if (slow) {
    const [, paper] = await race(site, 1e6, 3, 1, () => numbersFrom("target/gmp_peer", ["paper", 1e6]));
    faster("J₃(10^1,000,000), wasm", million, "the paper’s algorithm on native GMP", paper, 200);
  }
  const [tenth, inBigInt] = await race(site, 1e5, 3, 3, (page) => page.evaluate(paperInBigInt, 1e5));
  faster("J₃(10^100,000), wasm", tenth, "the paper’s algorithm in BigInt", inBigInt, 100);
}

export async function jump(site) {
  for (const [exponent, k] of [[1e5, 4], [1e5, 7], [1e5, 10], [1e6, 4], [1e6, 7]]) {
    const [ours, gmp] = await race(site, exponent, k, exponent < 1e6 ? 7 : 3);
    atMost(`n = ${power(exponent)}, k = ${k}, wasm`, ours, GMP, gmp, { target: 2, aim: 1 });
  }
}

export async function scaling(site) {
  const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
  for (const k of [3, 7]) {
    const { short, long, shortBytes, longBytes } = await withLibrary(site, (page) => tenfold(page, k));
    const work = `n = 10^10,000,000, k = ${k}, wasm`;
    if (k === 3) {
      atMost(work, long, "a million digits", short, 15);
    } else {
      row(work, duration(long), `a million digits: ${duration(short)}`);
    }
    atMost("Its wasm memory", longBytes, "a million digits", shortBytes, 12, megabytes);
    row("The same memory", megabytes(longBytes), "", "under 512 MB", longBytes < 512e6);
  }
}

export async function waits(site) {
  for (const [name, text] of [["10^1000000", "10^1000000"], ["a million pasted digits", "1234567890".repeat(1e5)]]) {
    const runs = [];
    const time = await median(3, async () => {
      const run = await wait(site, text);
      runs.push(run);
      return run.time;
    });
    const longest = Math.max(...runs.map((run) => run.longest));
    row(`Whole wait for ${name}`, duration(time));
    row("Its longest main-thread task", longest ? duration(longest) : "under 50 ms", "", "at most 100 ms", longest <= 100);
  }
  row("Whole wait for n = 10^100000, k = 7", duration(await median(3, async () => (await wait(site, "10^100000", "7")).time)));
  row("Whole wait for 10^10000000", duration((await wait(site, "10^10000000")).time));
  await withPage(site, "n=10^1000000", async (page) => {
    const start = performance.now();
    await Promise.all([page.waitForEvent("download"), page.evaluate(() => document.getElementById("download").click())]);
    row("Downloading all of a million-digit answer", duration(performance.now() - start));
  });
}
