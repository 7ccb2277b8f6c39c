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
