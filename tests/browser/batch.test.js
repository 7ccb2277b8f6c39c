// Files of problems, given to the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, act, box, drop, eventually, open, save, settled, shows } from "../support/explorer.js";
import { j3 } from "../support/oracle.js";

test("a dropped file of problems gets an answer a line, and a bad line its message", async (t) => {
  const page = await open(t);
  await drop(page, "graph", Buffer.from("\uFEFFHomework\r\nK;N\r\n3;41\r\n2;ten\r\n365;581\r\n", "utf16le"));
  await shows(page, "batch-answers", "31\n\n490\n");
  await shows(page, "batch-faults", /^Line 4: /);
});

test("a drop shows its warnings, the two boxes scroll together, and the problems outlast Back and a reload", async (t) => {
  const page = await open(t, "", PHONE);
  const problems = `${"41 3\n".repeat(50)}41 x\n`;
  await drop(page, "graph", Buffer.from(problems));
  await shows(page, "batch-faults", /^Line 51: /);
  const { y, height } = await box(page, "batch-faults");
  assert.ok(y > 0 && y + height <= PHONE.viewport.height);

  for (const [leader, follower, top] of [["#batch", "#batch-answers", 300], ["#batch-answers", "#batch", 100]]) {
    await page.locator(leader).evaluate((element, to) => (element.scrollTop = to), top);
    await eventually(async () => assert.equal(await page.locator(follower).evaluate((element) => element.scrollTop), top));
  }

  await act(page, "answer", "n-up");
  await page.goBack();
  await shows(page, "survivor", "31");
  await page.reload();
  await settled(page);
  assert.equal(await page.inputValue("#batch"), problems);
  assert.doesNotMatch(page.url(), /problems/);
});

test("a million lines are answered from a chosen file", async (t) => {
  const page = await open(t);
  const lines = Array.from({ length: 1e6 }, (_, index) => `${index + 1} 3\n`);
  await page.setInputFiles("[data-panel=batch] [type=file]", { name: "cases.txt", mimeType: "text/plain", buffer: Buffer.from(lines.join("")) });
  await shows(page, "batch-answers", /^1\n2\n2\n1\n4\n/);
  const answers = (await save(page, "batch", "download")).lines;
  assert.deepEqual([answers.length, answers[40], answers.at(-1)], [1e6, "31", String(j3(1_000_000n))]);
});
