// Names for the people in the circle.
import assert from "node:assert/strict";
import { test } from "node:test";
import { act, clipboard, copyLink, drop, eventually, open, paste, press, save, shows, svgTexts } from "../support/explorer.js";
import { leavingOrder } from "../support/oracle.js";

const NAMES = ["=SUM(A1)", "<img src=x onerror=alert(1)>", "Müller, Jörg", "王芳", "مريم", "🦊", "Oak & Elm"];

test("pasted names stay text in the page, the link, an SVG and a CSV", async (t) => {
  const page = await open(t);
  await paste(page, "names", NAMES.join("\r\n"));
  const order = leavingOrder(7, 3).map((seat) => NAMES[seat - 1]);
  assert.deepEqual(await page.locator("#names-read bdi").allTextContents(), NAMES);
  assert.deepEqual([await page.inputValue("#n"), await page.textContent("#survivor"), await page.textContent("#survivor-name")], ["7", "4", "王芳"]);
  await shows(page, "order", order.join(", "));
  assert.equal(await page.locator("img[src]").count(), 0);

  const svg = (await save(page, "circle", "svg")).text;
  const texts = await svgTexts(page, svg);
  assert.ok(!svg.includes("<img") && ["=SUM(A1)", "🦊", "Oak & Elm"].every((name) => texts.includes(name)));
  assert.match((await save(page, "circle", "order-csv")).text, /^\uFEFFturn,seat,name\n1,3,"Müller, Jörg"\n.*\n6,1,'=SUM\(A1\)\n/s);
  await act(page, "questions", "copy");
  await eventually(async () => assert.equal(await clipboard(), `${order.join("\n")}\n`));

  const link = await copyLink(page);
  await shows(page, "notice", /contains the names/);
  await shows(await open(t, link.hash.slice(1)), "order", order.join(", "));
});

test("a list is read as a table when it is pasted into n, or outside any field", async (t) => {
  const page = await open(t);
  await paste(page, "n", "Name\nAsh\nBirch\nElm\n");
  await shows(page, "survivor-name", "Birch");
  assert.deepEqual([await page.inputValue("#n"), await page.isVisible("#list-note")], ["3", true]);
  await paste(page, "circle", "1. Mira\n2. Owen");
  await shows(page, "survivor-name", "Owen");
});

test("a file that is not Unicode is decoded by the visitor's language, and other encodings are a click away", async (t) => {
  const page = await open(t, "", { locale: "zh-CN" });
  // 李明 and 王芳 in GBK.
  await drop(page, "graph", Buffer.from("c0eec3f70d0acdf5b7bc", "hex"));
  await shows(page, "survivor-name", "王芳");
  await drop(page, "names", Buffer.from("c0edff0d0aceebff", "hex"));
  await eventually(async () => assert.notEqual(await page.textContent("#survivor-name"), "王芳"));
  await press(page, "Cyrillic");
  await shows(page, "survivor-name", "Оля");
});
