// What the released manuals promise about the page. Add to this file; never weaken it.
// It holds ids, values and numbers, and leaves layout and wording free. The values are the paper's and the oracle's.
// src/app/tests/release.rs holds the link keys and the exports that need no browser.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { pass, withClockStopped } from "../support/clock.js";
import { serveByCommand } from "../support/command.js";
import { box, choose, control, enter, eventually, follow, holdWorkers, holds, open, paste, press, range, readout, save, scrollTo, shows } from "../support/explorer.js";
import { hugeAnswer, j3 } from "../support/oracle.js";

test("the files that the manual names are built", () => {
  const files = ["index.html", "page.js", "josephus.html", "lib/index.js", "lib/index.d.ts"];
  assert.deepEqual(files.filter((file) => !existsSync(`dist/${file}`)), []);
});

test("the command serves the page on the port that it is given", async (t) => {
  const address = await serveByCommand(t);
  await shows(await open(t, "", { address }), "survivor", "31");
});

const has = (id, ...expected) => (page) => holds(page, id, ...expected);
const says = (id, expected) => (page) => shows(page, id, expected);
const answer = (seat) => says("survivor", seat);
const field = (id, value) => async (page) => assert.equal(await page.inputValue(`#${id}`), value);
const inView = (first, last) => async (page) => assert.deepEqual(await range(page), [first, last]);
const lookAt = (id) => (page) => scrollTo(page, id);
const fillsWindow = (id) => async (page) => assert.ok((await box(page, id)).width > 1000 && !(await page.isVisible("#fixed-points")));
const unfolded = (...panels) => async (page) => {
  for (const panel of ["gaps", "constant"]) {
    assert.equal(await page.isVisible(`#${panel}-card`), panels.includes(panel), panel);
  }
};

const GOOGOL = 10n ** 100n;
const LINKS = {
  "": [field("n", "41"), field("k", "3"), answer("31"), inView(1n, 50n), field("q", "200"), field("turn", "0")],
  "n=40&k=7&unknown=1": [field("n", "40"), field("k", "7"), answer("24")],
  "n=10^100+1&k=3&from=10^100-25&to=10^100+25": [
    field("n", "10^100+1"),
    says("survivor", new RegExp(`…${String(j3(GOOGOL + 1n)).slice(-20)}$`)),
    inView(GOOGOL - 25n, GOOGOL + 25n),
  ],
  "from=1&to=200&scale=log": [inView(1n, 200n), says("summary", /log/i)],
  "scale=linear": [says("summary", /linear/i)],
  "figure=17": [field("figure", "17"), inView(3_986_218n, 229_865_455n)],
  "qfrom=18&q=39": [lookAt("gain"), field("q", "39"), has("gain-readout", 39, 79, 50.6329)],
  "row=17": [field("row", "17"), says("rows", /^\D*17\D*3,986,218/)],
  "n=7&turn=2": [field("turn", "2"), has("circle-status", 6, 5, 2)],
  "n=10%5E100+1&scale=share&v=1": [field("n", "10^100+1"), says("summary", /share/)],
  "names=Ash,Birch,Elm": [field("names", "Ash,Birch,Elm"), answer("2"), says("survivor-name", /^Birch$/), says("order", /Elm.*Ash.*Birch/)],
  "n=6&save=1,2,3": [field("save", "1,2,3"), has("save-reply", 5)],
  "qscale=log": [async (page) => assert.equal(await (await control(page, "gain", "log")).getAttribute("aria-pressed"), "true")],
  "k=4&places=9": [lookAt("constant-card"), says("constant-digits", /^2\.\s*076395730$/)],
  "view=graph": [fillsWindow("graph")],
  "view=gain": [fillsWindow("gain")],
  "view=circle": [fillsWindow("circle")],
  "n=50000000&view=race": [fillsWindow("race"), has("race-status", 44, 18)],
  "n=20&k=2&hide=1&found=6-7,12": [answer(""), says("found", /6\D*5\D*7\D*7\D*12\D*9/)],
  "hide=1&guess=7,16,16": [field("guess", "7,16,16")],
  "band=1": [async (page) => assert.equal(await page.getAttribute("#band", "aria-pressed"), "true")],
  "open=gaps,constant": [unfolded("gaps", "constant")],
  "q=1000&places=9&open=": [unfolded()],
  "q=1000&open=constant": [unfolded("constant")],
  "q=1000&places=9": [unfolded("gaps", "constant")],
  "n=7&view=graph&embed=1": [fillsWindow("graph"), answer("4")],
};

test("the released links open as they did", async (t) => {
  const page = await open(t);
  for (const [fragment, checks] of Object.entries(LINKS)) {
    await t.test(`#${fragment}`, async () => {
      await follow(page, fragment);
      for (const check of [...checks, says("message", "")]) {
        await check(page);
      }
    });
  }
});

test("a broken value in a link is named, and the rest loads", async (t) => {
  const page = await open(t, "n=99&scale=bent");
  await shows(page, "message", /scale/);
  await shows(page, "survivor", String(j3(99n)));
});

test("the released elements are on the page, with nothing to open first", async (t) => {
  const page = await open(t);
  const TAGS = { n: "input", k: "input", graph: "canvas", gain: "canvas", circle: "canvas", "fixed-points": "table", race: "canvas" };
  for (const [id, tag] of Object.entries(TAGS)) {
    assert.ok(await page.isVisible(`${tag}#${id}`), id);
  }
  for (const id of ["survivor", "derivation", "order", "save", "batch", "why", "race-status", "fly-out", "to-seats"]) {
    assert.ok(await page.isVisible(`#${id}`), id);
  }
  for (const selector of ["textarea#names", "textarea#batch", "#survivor-name", "#message", "#save-reply", "#batch-answers"]) {
    assert.equal(await page.locator(selector).count(), 1, selector);
  }
  for (const name of ["Figure 1", "Figure 2"]) {
    assert.ok(await page.getByRole("button", { name, exact: true }).isVisible(), name);
  }
  await press(page, "Figure 2");
  await inView(3_986_218n, 229_865_455n)(page);
  await press(page, "Figure 1");
  await inView(1n, 50n)(page);
  await page.focus("#graph");
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await readout(page), [42n, 34n]);
});

test("the released elements hold what the manual says", async (t) => {
  const page = await open(t);
  await enter(page, "n", "50000000");
  await shows(page, "survivor", "13,783,435");
  await holds(page, "derivation", 3_986_218, 102_162_424, 17, 7, 6, 13_783_435);
  await holds(page, "race-status", 44, 18);
  await shows(page, "fixed-points", /3,986,218.*102,162,424/s);
  await enter(page, "n", "10^60");
  await shows(page, "survivor", j3(10n ** 60n).toLocaleString("en"));
  await enter(page, "n", "10^100");
  await shows(page, "survivor", hugeAnswer("10^100").shown);
  await enter(page, "n", "0");
  await shows(page, "message", /at least 1/);
  await shows(page, "survivor", "");

  await enter(page, "names", "Ash\nBirch\nElm");
  await shows(page, "survivor-name", "Birch");
  await shows(page, "survivor", "2");
  await enter(page, "n", "6");
  await enter(page, "save", "1-3");
  await holds(page, "save-reply", 5);
  await enter(page, "batch", "41 3\n100 2\n1000");
  await shows(page, "batch-answers", "31\n73\n604\n");
  await enter(page, "save", "");

  const isWorking = async () => [await page.isVisible("#progress"), await page.isVisible("#cancel")];
  assert.deepEqual(await isWorking(), [false, false]);
  await holdWorkers(page);
  await page.fill("#n", "10^100000");
  await eventually(async () => assert.deepEqual(await isWorking(), [true, true]));
  await page.click("#cancel");
  await settled(page);
  assert.deepEqual(await isWorking(), [false, false]);
});

test("the released buttons of the flights fly outward, stop, and fly down to single seats", async (t) => {
  const page = await open(t, "n=1000");
  const [, last] = await range(page);
  await withClockStopped(page, async () => {
    await page.click("#fly-out");
    await pass(page, 4000);
    await page.click("#fly-out");
    await pass(page, 500);
  });
  const [, reached] = await range(page);
  assert.ok(2n * last < reached && reached < 10n ** 100n, String(reached));
  await withClockStopped(page, async () => {
    await page.click("#to-seats");
    await pass(page, 6000);
  });
  const [from, to] = await range(page);
  assert.ok(from <= 1000n && 1000n <= to && to - from < 100n, `${from}..${to}`);
});

test("the released table of a list has a checkbox for each row, and one for each column by its heading", async (t) => {
  const page = await open(t);
  await paste(page, "names", "Surname,Forename\nArden,Mira\nBolt,Owen\nCruz,Tala");
  const table = page.locator("#list-table");
  await table.getByRole("checkbox", { name: "Surname" }).first().uncheck();
  await table.getByRole("row").filter({ hasText: "Owen" }).getByRole("checkbox").uncheck();
  await settled(page);
  await field("names", "Mira\nTala")(page);
});

test("a download keeps its name and its bytes on the way through the browser", async (t) => {
  const page = await open(t, "names=Ash,%3DBirch,Elm");
  const order = await save(page, "circle", "order-csv");
  assert.deepEqual([order.name, order.text], ["josephus-order-n3-k3.csv", "\uFEFFturn,seat,name\n1,3,Elm\n2,1,Ash\n3,2,'=Birch\n"]);
  await choose(page, "table-format", "b-file");
  const { name, lines } = await save(page, "table", "download");
  assert.deepEqual([name, ...lines.slice(0, 3)], ["josephus-fixed-points-k3-1-to-50-b-file.txt", "1 1", "2 2", "3 13"]);
});
