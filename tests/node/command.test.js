// The command's verbs, run as a user runs them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

function run(line, input, ...more) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["www/npm/cli.js", ...line.split(" "), ...more], { input, encoding: "utf8" });
  return { status, stdout, stderr };
}

const ANSWERS = {
  "survivor 41 3": "31",
  "survivor 7 --counts -3,-3": "5",
  "eliminated 41 40": "16",
  "order 7 2 --first 1": "1 3 5 7 4 2 6",
  "turns 7 --k 2 --first=1": "1 6 2 5 3 7 4",
  "turnOf 41 16": "40",
  "turn-of 1e15 1999000 1e15": "2000",
  "last 41 2 --seats 0": "15 30",
  "least-k 6 1,2,3": "5",
  "start-for 8 1 5": "7",
  "points 29 30": "n,survivor,kind\n29,26,\n30,29,pure",
  "extremal-points 29 40": "n,survivor,kind\n30,29,pure\n31,1,low",
  "fixed-points 4 2": "1 3 7 15",
  "derivation 50M": "survivor 13783435\nindex 17\nbelow 3986218\nabove 102162424\npurePoints 7\npurePointsPassed 6",
  "gain 18": "60",
  "gain 5 2": "0",
  "constant 4": "1.6222",
};

test("each verb prints its answer, and the help lists it", () => {
  const help = run("survivor --help").stdout;
  for (const [line, answer] of Object.entries(ANSWERS)) {
    assert.deepEqual(run(line), { status: 0, stdout: `${answer}\n`, stderr: "" }, line);
    assert.ok(help.includes(`\n  ${line.split(" ")[0].replace("turnOf", "turn-of")} `), line);
  }
});

test("a mistake gets a message and exits with 1", () => {
  for (const [line, message] of Object.entries({
    "survive 41": /no verb survive/,
    "survivor 41 3 2": /usage: josephus-explorer survivor N \[K\]/,
    "survivor 0": /n must be at least 1/,
    "survivor 41 --frist 1": /no flag --frist/,
    "survivor 41 --first": /--first needs a value/,
    "points 1 9 --first 1": /takes no --first/,
    "points --file -": /takes no --file/,
    "survivor --file - --m 2": /takes no --m/,
    "eliminated 41 --m 2": /--m goes with --file/,
    "survivor --file tests/data": /cannot read tests\/data/,
  })) {
    const { status, stdout, stderr } = run(line);
    assert.deepEqual([status, stdout], [1, ""], line);
    assert.match(stderr, message);
  }
});

test("a spreadsheet's file gets an answer a line", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "josephus-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "cases.csv"), "Élève;K;N\r\nZoë;3;41\r\nJosé;2;100\r\n", "latin1");
  assert.deepEqual(run("survivor --file", "", join(folder, "cases.csv")), { status: 0, stdout: "31\n73\n", stderr: "" });
});

test("a bad line of standard input leaves a gap, and the others are answered", () => {
  const expected = { status: 1, stdout: "30\n\n72\n", stderr: "error: line 3: k must be at least 1.\n" };
  assert.deepEqual(run("survivor --file - --k 2 --seats 0", "41 3\n\n7 0\n100\n0 0\n"), expected);
});

/** Each row is the command, its file, the answers, and what the one note says. The answers come from a literal circle or the plain orbit. */
const FILES = [
  ["survivor", "n,k,start\n9,4,3\n12,5,7", "3\n7"],
  ["survivor --columns n,k,first", "9 4 3\n12 5 7\n0 0 0", "9\n3"],
  ["survivor", "n k m\n9 4 3\n12 5 7", "1\n1", /column “m” was not used/],
  ["survivor --columns n,k", "7\n5", "6"],
  ["survivor", "7\n5", "4\n4", /read as two problems.*--columns n,k/],
  ["survivor --columns n --k 2", "5 8 11 20 0", "3\n1\n7\n9"],
  ["eliminated --columns n,m --k 2", "2\n9 4\n20 17", "8\n13"],
  ["least-k --columns n --seat 2 --first 1", "5\n9\n14\n0", "2\n2\n21"],
  ["order", "7 3\n5 2", "3 6 2 7 5 1 4\n2 4 1 5 3"],
  ["survivor --k 2", "1..5", "1\n1\n3\n1\n3"],
  ["survivor --k 2", "07e0\n12e1\n00e0", "7\n113"],
  ["survivor", "k=2\n41\n100", "19\n73"],
  ["survivor", "2024-01-05\n41 3", "31", /Line 1 was read as a title/],
  ["survivor", "41x3\n41-3", "55\n22", /read as arithmetic on lines 1 and 2/],
  ["survivor", "n,k\n1.23457E+11,3", "68400963683", /spreadsheet may have rounded/],
  ["survivor --k 2", "9 4\n12 5", "1\n1", /--k was not used/],
  ["survivor --k 5", "7\nk=2\n41", "6\n19", /--k was not used below/],
  ["survivor --start 2", "n,k,first\n9,4,3", "9", /--start was not used/],
  ["survivor --counts primes", "6 3", "4", /k was not used/],
  ["survivor", "1 000\n1 500\n2 500", "604\n1\n1", /lines 2 and 3/],
  ["survivor", "Case A,41,3", "31", /“Case A”, was read as a label/],
  ["turns", "7 3", "6 3 1 7 5 2 4"],
  ["turn-of --seat 16", "41", "40"],
  ["last", "n;k;m\n41;3;2\n7;2;2", "16 31\n3 7"],
  ["least-k", 'n,seats\n6,1-3\n6,"1,2,3"', "5\n5"],
  ["start-for", "n k seat\n8 5 1\n41 3 32", "7\n2"],
];

test("each verb about one circle answers a file, with a note on what was ignored or in doubt", () => {
  for (const [line, file, answers, note] of FILES) {
    const { status, stdout, stderr } = run(`${line} --file -`, file);
    const label = `${line} < ${JSON.stringify(file)}: ${stderr}`;
    assert.deepEqual([status, stdout], [0, `${answers}\n`], label);
    assert.match(stderr, note ? /^note: .*\n$/ : /^$/, label);
    assert.match(stderr, note ?? /^$/, label);
  }
  assert.deepEqual(run("order --file -", ""), { status: 0, stdout: "", stderr: "note: The file is empty.\n" });
});

test("uneven counts get a note on how they go on, for one problem and for a file", () => {
  for (const line of ["order 3", "order --file -"]) {
    const { status, stdout, stderr } = run(`${line} --counts 2,3,5,7,11,...`, "3");
    assert.deepEqual([status, stdout], [0, "2 3 1\n"]);
    assert.match(stderr, /^note: After 11 .* 15, 19, 23, … For the primes, write “primes”\.\n$/);
  }
  assert.equal(run("order 3 --counts 2,3,4,...").stderr, "");
});

test("each of many bad lines gets its message", () => {
  const { status, stdout, stderr } = run("survivor --file -", "41 3\n7 0\n0 2\n".repeat(4000));
  const messages = stderr.trimEnd().split("\n");
  assert.deepEqual([status, stdout, messages.length], [1, "31\n\n\n".repeat(4000), 8000]);
  assert.deepEqual(messages.slice(-2), ["error: line 11999: k must be at least 1.", "error: line 12000: n must be at least 1."]);
});

test("the help's number has no character that a shell drops or expands", () => {
  const [, example] = run("--help").stdout.match(/may be written as (\S+)\./);
  assert.match(example, /^[\w+]+$/);
  // For k = 1 the survivor is n itself.
  assert.equal(run(`survivor ${example} 1`).stdout, `${10n ** 100n + 1n}\n`);
});
