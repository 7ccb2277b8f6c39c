// Files of a million lines through the command, each run as a process of its own.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { atMost, duration, median, row, sideBySide } from "./measure.js";

const LINES = 1_000_000;
const COMMAND = ["www/npm/cli.js", "survivor", "--file"];

/** What a programmer would write in the place of the command. */
const PLAIN_SCRIPT = `
  const answers = [];
  for (const line of require("node:fs").readFileSync(process.argv[1], "utf8").trimEnd().split("\\n")) {
    const [n, k] = line.split(" ").map(Number);
    let term = 1;
    while (term <= (k - 1) * n) {
      term = Math.ceil((k * term) / (k - 1));
    }
    answers.push(k * n + 1 - term);
  }
  console.log(answers.join("\\n"));`;

/** A module that makes a process write its peak memory, in kB, to its fourth descriptor. */
const REPORT_MEMORY = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Runs Node with its output sent to files, so that no reader slows it. */
function run(folder, args) {
  const outputs = ["answers", "messages"].map((name) => openSync(join(folder, name), "w"));
  const start = performance.now();
  const { output } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], { stdio: ["ignore", ...outputs, "pipe"] });
  const time = performance.now() - start;
  for (const descriptor of outputs) {
    closeSync(descriptor);
  }
  return { time, megabytes: Number(output[3]) / 1000, answers: readFileSync(join(folder, "answers"), "utf8") };
}

function writeLines(path, lineAt) {
  writeFileSync(path, Array.from({ length: LINES }, (_, index) => `${lineAt(index)}\n`).join(""));
  return path;
}

export default async function files() {
  const folder = mkdtempSync(join(tmpdir(), "josephus-"));
  const goodLine = (index) => `${1e6 + index} ${2 + (index % 9)}`;
  const good = writeLines(join(folder, "good.txt"), goodLine);
  const timeAndAnswers = (args) => () => {
    const { time, answers } = run(folder, args);
    return [time, answers];
  };
  const [ours, plain] = await sideBySide(5, timeAndAnswers([...COMMAND, good]), timeAndAnswers(["--eval", PLAIN_SCRIPT, good]));
  atMost("A million lines `n k`, through the command", ours, "a plain Node script", plain, { target: 1, aim: 0.3 });

  const goodMemory = run(folder, [...COMMAND, good]).megabytes;
  for (const [kind, badLine] of [
    ["k = 0", (index) => `${1e6 + index} 0`],
    ["a word for k", (index) => `${1e6 + index} three`],
    ["too many numbers", (index) => `${goodLine(index)} 7`],
  ]) {
    const bad = writeLines(join(folder, "bad.txt"), (index) => (index === 0 ? goodLine(index) : badLine(index)));
    const { megabytes, answers } = run(folder, [...COMMAND, bad]);
    assert.equal(answers.trim().includes("\n"), false);
    const time = await median(5, () => run(folder, [...COMMAND, bad]).time);
    row(`A million bad lines, with ${kind}`, duration(time), `good ones: ${duration(ours)}`);
    atMost("Their memory", megabytes, "good ones", goodMemory, { target: 2, aim: 1 }, (size) => `${Math.round(size)} MB`);
  }
  rmSync(folder, { recursive: true });
}
