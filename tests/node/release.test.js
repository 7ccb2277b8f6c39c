// What the released manuals promise about the npm package, its command and their own addresses.
// Add to this file; never weaken it.
// It holds values and leaves wording free. The values are those of the paper, the OEIS, judges and a literal circle.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import * as josephus from "josephus-explorer";
import { temporaryFolder } from "../support/folders.js";
import { j3, leavingOrder } from "../support/oracle.js";

const { constant, derivation, eliminated, extremalPoints, fixedPoints, gain, last, leastK } = josephus;
const { order, points, startFor, survivor, survivors, turnOf, turns } = josephus;

const COMMAND = JSON.parse(readFileSync("package.json", "utf8")).bin["josephus-explorer"];

test("each function keeps its arguments and its type of result", () => {
  assert.deepEqual([survivor(41), survivor(40n, "7"), survivor("10^12", 1e4)], [31n, 24n, 300449578322n]);
  assert.deepEqual([eliminated(41, 40), eliminated(1337, 1313, 2)], [16n, 1107n]);
  assert.deepEqual([order(7), order(7, 2)], [3, 2].map((k) => Uint32Array.from(leavingOrder(7, k))));
  assert.deepEqual([turns(7), turns(7, 2, { first: 1 })], [Uint32Array.of(6, 3, 1, 7, 5, 2, 4), Uint32Array.of(1, 6, 2, 5, 3, 7, 4)]);
  assert.deepEqual([turnOf(41, 16), turnOf(41, 31), turnOf(12, 1, 2)], [40n, 41n, 11n]);
  assert.deepEqual([last(41, 2), last(7, 2, 2)], [[16n, 31n], [3n, 7n]]);
  assert.deepEqual([[1, 2, 3], "1,2,3", "1-3"].map((seats) => leastK(6, seats)), [5n, 5n, 5n]);
  assert.equal(leastK(17, 13, { first: 1 }), 7n);
  assert.deepEqual([startFor(41, 32), startFor(8, 1, 5)], [2n, 7n]);
  assert.deepEqual(survivors("41 3\n100", 2, { seats: 0 }), { text: "30\n72\n", faults: [], notes: [] });

  const [plain, pure, low] = [[29n, 26n, ""], [30n, 29n, "pure"], [31n, 1n, "low"]].map(([n, seat, kind]) => ({ n, survivor: seat, kind }));
  assert.deepEqual(points(29, 31), [plain, pure, low]);
  assert.deepEqual(extremalPoints(29, 46), [pure, low, { n: 46n, survivor: 46n, kind: "fixed" }]);
  assert.deepEqual([points(7, 7, 2), extremalPoints(5, 7, 2)], [0, 1].map(() => [{ n: 7n, survivor: 7n, kind: "fixed" }]));
  assert.deepEqual([fixedPoints(5), fixedPoints(4, 2)], [[1n, 2n, 13n, 20n, 46n], [1n, 3n, 7n, 15n]]);
  const steps = { survivor: 13_783_435n, below: 3_986_218n, above: 102_162_424n, index: 17, purePoints: 7, purePointsPassed: 6 };
  assert.deepEqual(derivation(50_000_000), steps);
  assert.deepEqual([gain(18), gain(5, 2), gain(1000, 4).toFixed(4)], [60, 0, "44.8063"]);
  // OEIS A083286 and A390321.
  assert.deepEqual([constant(52), constant(4, 4n)], ["1.6222705028847673159569509828993241130661055623130374", "2.0763"]);
});

test("CommonJS gets the same functions", () => {
  const required = createRequire(import.meta.url)("josephus-explorer");
  assert.deepEqual(Object.keys(required).toSorted(), Object.keys(josephus));
  assert.equal(required.survivor(41), 31n);
});

/** Each row is n, k, the options, and the order of leaving. */
const RULES = [
  [7, 3, { seats: 1, direction: "clockwise" }, leavingOrder(7, 3)],
  [7, 4, { seats: 0 }, [3, 0, 5, 4, 6, 2, 1]],
  [7, 3, { direction: "anticlockwise" }, [6, 3, 7, 2, 4, 1, 5]],
  [7, 3, { start: 2 }, [4, 7, 3, 1, 6, 2, 5]],
  [7, 2, { first: 1 }, [1, 3, 5, 7, 4, 2, 6]],
  ...[[3, -3], "3,-3", "3;-3", "3 -3"].map((counts) => [8, 3, { counts }, [3, 8, 4, 7, 5, 6, 1, 2]]),
  ...["2,3,4,...", "2,3,4,…"].map((counts) => [5, 3, { counts }, [2, 5, 1, 3, 4]]),
  [6, 3, { counts: "primes" }, [2, 5, 6, 1, 3, 4]],
  ...[[3, 2, 1, -3, -1], "3,2,1,-3,-1"].map((own) => [5, 1, { own }, [1, 4, 5, 3, 2]]),
];

test("each option works with each function about one circle", () => {
  for (const [n, k, options, expected] of RULES) {
    const seats = expected.map(BigInt);
    const label = JSON.stringify(options);
    assert.deepEqual([...order(n, k, options)], expected, label);
    assert.deepEqual(last(n, n, k, options), seats, label);
    assert.deepEqual([survivor(n, k, options), eliminated(n, 2, k, options), turnOf(n, seats[1], k, options)], [seats.at(-1), seats[1], 2n], label);
    assert.deepEqual([...turns(n, k, options)], expected.toSorted((a, b) => a - b).map((seat) => expected.indexOf(seat) + 1), label);
    assert.equal(survivors(`${n} ${k}`, 3, options).text, `${seats.at(-1)}\n`, label);
  }
});

test("each spelling of the guide is read exactly", () => {
  for (const [number, ...spellings] of [
    [50_000_000n, "50,000,000", "50 000 000", "50.000.000", "50'000'000", "50_000_000", "5,00,00,000", "5e7", "5.00E+07", "5×10⁷", "50 million"],
    [41n, "４１", "٤١", "४१", "41.0", "41,00", "0x29", "0b101001", "0o51", "n = 41", "41n", "\u200B41"],
    [1_500_000_000n, "1.5 billion"],
    [200_000n, "2 lakh"],
    [50_000n, "50k"],
    [1_500_000n, "1.5M"],
    [30_000n, "3万"],
    [10n ** 100n, "googol"],
    [2n ** 64n - 1n, "2^64 − 1"],
    [10n ** 18n, "10**18", "10^{18}"],
    [122n, "(3^5+1)/2"],
    [2_432_902_008_176_640_000n, "20!"],
    [1_048_576n, "1<<20"],
    [1_000_000n, "1000000LL"],
    [512n, "2^3^2"],
    [581_365n, "581 365"],
    [123_456_789_012n, "1234567890\n12", "1234\\\n56789012"],
  ]) {
    for (const spelling of spellings) {
      // For k = 1 the survivor is n itself.
      assert.equal(survivor(spelling, 1), number, spelling);
    }
  }
});

const REFUSALS = {
  INVALID: [
    () => survivor(0),
    () => survivor("1.500"),
    () => survivor("7/2"),
    () => survivor(2 ** 53),
    () => survivor(41, 3, { unknown: 1 }),
    () => survivor(41, 3, { start: 1, first: 1 }),
    () => survivor(3, 3, { counts: "2", own: "1,2,3" }),
    () => survivor(41, 3, { counts: [0] }),
    () => startFor(41, 1, 3, { first: 1 }),
    () => leastK(6, 1, { counts: "primes" }),
    () => derivation(1),
    () => constant(5, 1),
  ],
  NO_SUCH_SEAT: [() => survivor(41, 3, { start: 42 }), () => turnOf(41, 42), () => startFor(41, 42), () => leastK(6, 7)],
  LIMIT: [
    () => survivor("9^9^9"),
    () => survivor("10^30", "10^30"),
    () => points(1, 1e6 + 1),
    () => gain(1e6, 21),
    () => constant("10M", 4),
  ],
  IMPOSSIBLE: [() => leastK(5, 1, { first: 1 })],
};

test("a refusal is an Error with its code, and the module stays usable", () => {
  for (const [code, calls] of Object.entries(REFUSALS)) {
    for (const call of calls) {
      assert.throws(call, (error) => error instanceof Error && error.code === code && error.message !== "", `${code}: ${call}`);
      assert.equal(survivor(41), 31n);
    }
  }
});

/** Each of these files holds n = 41 with k = 3, and then n = 100 with k = 2. */
const TWO_PROBLEMS = [
  ...["\n", "\r\n", "\r"].map((end) => `41 3${end}100 2${end}`),
  ...["\t", ",", ";", "|"].map((separator) => `41${separator}3\n100${separator}2`),
  ...["", "\uFEFF"].flatMap((mark) => [
    Buffer.from(`${mark}41 3\n100 2`),
    Buffer.from(`${mark}41 3\n100 2`, "utf16le"),
    Buffer.from(`${mark}41 3\n100 2`, "utf16le").swap16(),
  ]),
  Buffer.from("Élève;K;N\r\nZoë;3;41\r\nJosé;2;100\r\n", "latin1"),
  "41\n100 2",
  "n=41, k=3\nJ(100,2)",
  '"41","3"\n"1e2","2"',
  "2\n41 3\n100 2",
  "41 3\n100 2\n0 0",
  "41 3\n100 2\n0",
  "Homework\n,,\n,n,k,remark\n,41,3,easy\n,,\n,100,2,hard",
  "```\n# a comment\n41 3\n// another\n100 2\n```",
  "41 3 Josephus\n100 2 binary",
  "Gap (k),Soldiers (all of them)\n3,41\n2,100",
  ...["people", "persons", "players", "soldiers", "prisoners", "size"].map((name) => `k,${name}\n3,41\n2,100`),
  ...["step", "step size", "every", "m"].map((name) => `${name},n\n3,41\n2,100`),
];

test("each form of a file of problems is read", () => {
  for (const file of TWO_PROBLEMS) {
    const { text, faults } = survivors(file);
    assert.deepEqual({ text, faults }, { text: "31\n73\n", faults: [] }, JSON.stringify(String(file)));
  }
  for (const name of ["", "id", "no", "case", "row", "index", "J", "survivor", "answer", "expected", "result", "output"]) {
    assert.equal(survivors(`n,${name}\n41,7`).text, "31\n", name);
  }
});

test("each doubt about a file is settled as the manual says", () => {
  // Each row is a file, its answers, its bad lines, and whether it must get a note.
  for (const [file, text, badLines, hasNote] of [
    ["581 365", "490\n", []],
    ["50 000 000", "13783435\n", []],
    ["581,365\n41,3", "490\n31\n", []],
    ["581,365\n1,000", `${j3(581_365n)}\n604\n`, []],
    ["581,365", "\n", [1]],
    ["41 3\n7 2 5", "31\n\n", [2]],
    ["n,k\n41,3\nTotal,3", "31\n\n", [3]],
    ["41 3\n\n0 3\n100 2", "31\n\n73\n", [3]],
    ["2\n41\n1000", "31\n604\n", [], true],
    ["3\n41 3\n100 2", "\n31\n73\n", [1]],
    ["Homework 5\n41 3", "31\n", [], true],
    ["n,k\n41,\n100,2", "31\n73\n", [], true],
  ]) {
    const answers = survivors(file);
    assert.deepEqual([answers.text, answers.faults.map(({ line }) => line)], [text, badLines], file);
    assert.ok(answers.faults.every(({ code, message }) => code === "INVALID" && message !== ""), file);
    assert.ok(!hasNote || answers.notes.length > 0, file);
  }
  for (const file of ["k,remark\n3,easy", "n,n,k\n41,41,3", "n,weight\n41,7"]) {
    assert.throws(() => survivors(file), { code: "INVALID" }, file);
  }
});

function run(words, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words], { input, encoding: "utf8" });
  return { status, stdout, stderr };
}

const ANSWERS = {
  "survivor 41 3": "31",
  "survivor 99 --k 5 --start 23": "64",
  "eliminated 41 40 --seats 0": "15",
  "order 7 2 --first 1": "1 3 5 7 4 2 6",
  "order 7 --direction anticlockwise": "6 3 7 2 4 1 5",
  "order 5 1 --own 3,2,1,-3,-1": "1 4 5 3 2",
  "turns 7": "6 3 1 7 5 2 4",
  "turn-of 41 16": "40",
  "turnOf 8 8 --counts 3,-3": "2",
  "last 41 2": "16 31",
  "least-k 6 1-3": "5",
  "start-for 8 1 5": "7",
  "points 29 30": "n,survivor,kind\n29,26,\n30,29,pure",
  "extremal-points 29 40": "n,survivor,kind\n30,29,pure\n31,1,low",
  "fixed-points 4 2": "1 3 7 15",
  "derivation 50M": "survivor 13783435\nindex 17\nbelow 3986218\nabove 102162424\npurePoints 7\npurePointsPassed 6",
  "gain 18": "60",
  "constant 4": "1.6222",
};

test("each verb and flag of the command answers, and the help lists it", () => {
  const help = run(["--help"]).stdout;
  for (const [line, answer] of Object.entries(ANSWERS)) {
    assert.deepEqual(run(line.split(" ")), { status: 0, stdout: `${answer}\n`, stderr: "" }, line);
  }
  const named = Object.keys(ANSWERS).flatMap((line) => line.match(/^[a-z-]+ |--[a-z]+/g) ?? []);
  assert.deepEqual([...named, "--port", "--file"].filter((word) => !help.includes(word)), []);
});

test("the command reads a file or standard input, and only a refusal or a bad line exits with 1", (t) => {
  const path = join(temporaryFolder(t), "cases.csv");
  writeFileSync(path, "41 3\n100\n");
  // Each row is the arguments, the input, the exit status, the output, and whether there is a message.
  for (const [words, input, ...expected] of [
    [["survivor", "--file", path, "--k", "2", "--seats", "0"], "", 0, "30\n72\n", false],
    [["survivor", "--file", "-"], "41 3\n100 2\n1000\n", 0, "31\n73\n604\n", false],
    [["survivor", "--file", "-"], "Homework 5\n41 3\n", 0, "31\n", true],
    [["survivor", "--file", "-"], "7 0\n41 3\n", 1, "\n31\n", true],
    [["survivor", "0"], "", 1, "", true],
  ]) {
    const { status, stdout, stderr } = run(words, input);
    assert.deepEqual([status, stdout, stderr !== ""], expected, `${words} < ${input}`);
  }
});

/** Each row is a verb with its flags, a file, and the answers. They come from a literal circle, or from the judge named. */
const FILES = [
  ["survivor", "41 3\n100 2", "31\n73"],
  ["eliminated --m 40", "41 3", "16"],
  ["eliminated", "n,k,m\n7,3,2\n7,2,4", "6\n1"],
  ["order", "7 3\n5 2", "3 6 2 7 5 1 4\n2 4 1 5 3"],
  ["turns", "7 3", "6 3 1 7 5 2 4"],
  ["turn-of --seat 16", "41", "40"],
  ["turn-of", "seat,n\n35,41", "39"],
  ["last --m 2", "41\n7 2", "16 31\n3 7"],
  // UVa 305 and 151.
  ["least-k", 'n,seats\n6,1-3\n6,"1,2,3"', "5\n5"],
  ["least-k --seat 13 --first 1", "17", "7"],
  ["start-for", "n k seat\n8 5 1\n41 3 32", "7\n2"],
  ...["start", "start seat", "starting seat"].map((name) => ["survivor", `n,k,${name}\n99,5,23`, "64"]),
  // POJ 3517.
  ...["first", "first out"].map((name) => ["survivor", `n,k,${name}\n100,9999,98`, "93"]),
  ["survivor --columns n,k,first", "8 5 3\n100 9999 98\n0 0 0", "1\n93"],
  ["survivor --columns id,k,n", "1 3 41\n2 2 100", "31\n73"],
  ["survivor --columns n,k", "2\n41\n3 100\n2", "31\n73"],
  ["eliminated --columns n,m --k 2", "7 1 7 4", "2\n1"],
  ["survivor", "Pupils (n),Gap (k)\n41,3", "31"],
  // OEIS A006257.
  ["survivor --k 2", "1..8", "1\n1\n3\n1\n3\n5\n7\n1"],
  ["survivor", "5..7 2\n41 3", "3\n5\n7\n31"],
  ["survivor", "41\nk=2\n41\n100\nk=7\n40", "31\n19\n73\n24"],
  ["survivor --k 2", "05e0\n42e0\n00e0", "3\n21"],
];

test("each verb about one circle answers a file, by its columns, its ranges and its lines that set k", () => {
  for (const [line, file, answers] of FILES) {
    const { status, stdout } = run([...line.split(" "), "--file", "-"], file);
    assert.deepEqual([status, stdout], [0, `${answers}\n`], `${line} < ${JSON.stringify(file)}`);
  }
  assert.equal(survivors("100 9999 98", 3, { columns: "n,k,first" }).text, "93\n");
  const help = run(["--help"]).stdout;
  assert.deepEqual(["--columns", "--m", "--seat"].filter((flag) => !help.includes(flag)), []);
});

test("a column beats a line that sets k, which beats a flag, and what goes unused or is in doubt gets a note", () => {
  for (const [line, file, answers] of [
    ["survivor --k 5", "k=2\n41", "19"],
    ["survivor", "k=2\n41 3", "31"],
    ["survivor --start 2", "n,k,start\n99,5,23", "64"],
    ["survivor", "n,k,start\n41,3,\n99,5,23", "31\n64"],
    ["survivor", "n,k,weight\n41,3,80", "31"],
    ["survivor", "41\n7", "31\n4"],
    ["survivor", "41x3\n41-3", `${j3(123n)}\n${j3(38n)}`],
    ["survivor", "n,k\n1.23457E+11,3", `${j3(123_457_000_000n)}`],
  ]) {
    const { status, stdout, stderr } = run([...line.split(" "), "--file", "-"], file);
    assert.deepEqual([status, stdout, stderr !== ""], [0, `${answers}\n`, true], `${line} < ${JSON.stringify(file)}`);
  }
});

/** The pages of the manual, with the headings that a visitor may have linked to. */
const MANUAL = {
  guide: [
    "entering-numbers", "names-and-rules", "the-circle-and-the-questions", "a-lesson-guess-first", "the-graph", "the-article",
    "sharing-printing-and-figures",
  ],
  mathematics: [
    "terms", "the-papers-algorithms", "where-the-papers-text-is-wrong", "one-orbit-for-any-k",
    "the-papers-theorems-from-the-orbit", "blocks", "the-open-problem", "the-model-of-the-gain", "two-congruences", "base-32",
    "the-constant", "why-the-graph-repeats", "why-a-large-k-has-arches", "the-jump", "large-n-with-large-k",
    "the-order-of-leaving",
  ],
  files: [
    "files-of-problems", "what-is-read", "bad-lines-and-doubts", "limits", "class-lists",
  ],
  limits: [],
  install: [
    "the-rust-crate", "the-npm-package", "hosting", "a-hosts-policy", "in-a-frame",
  ],
  reference: [
    "the-rust-crate", "the-npm-package", "options", "rules", "inverse-questions", "refusals", "the-command", "link-keys",
    "exported-data", "element-ids",
  ],
  architecture: [],
  development: [],
  performance: [],
};

test("the manual keeps its addresses", () => {
  for (const [name, anchors] of Object.entries(MANUAL)) {
    const html = readFileSync(`dist/docs/${name}.html`, "utf8");
    assert.deepEqual(anchors.filter((anchor) => !html.includes(` id="${anchor}"`)), [], name);
  }
});
