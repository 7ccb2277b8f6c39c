// Names for the people in the circle.
import assert from "node:assert/strict";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { PHONE, act, box, choose, clipboard, copyLink, drop, eventually, linkHas, open, paste, press, save, shows, svgTexts } from "../support/explorer.js";
import { leavingOrder } from "../support/oracle.js";

const NAMES = ["=SUM(A1)", "<img src=x onerror=alert(1)>", "Müller, Jörg", "王芳", "مريم", "🦊", "Oak & Elm"];

test("pasted names stay text in the page, the link, an SVG and a CSV", async (t) => {
  const page = await open(t);
  await paste(page, "names", NAMES.join("\r\n"));
  const order = leavingOrder(7, 3).map((seat) => NAMES[seat - 1]);
  assert.deepEqual(await page.locator("#names-read bdi").allTextContents(), NAMES);
  assert.deepEqual([await page.inputValue("#n"), await page.textContent("#survivor"), await page.textContent("#survivor-name")], ["7", "4", "王芳"]);
  await shows(page, "order", order.join("; "));
  assert.equal(await page.locator("img[src]").count(), 0);

  const svg = (await save(page, "circle", "svg")).text;
  const texts = await svgTexts(page, svg);
  assert.ok(!svg.includes("<img") && ["=SUM(A1)", "🦊", "Oak & Elm"].every((name) => texts.includes(name)));
  assert.match((await save(page, "circle", "order-csv")).text, /^\uFEFFturn,seat,name\n1,3,"Müller, Jörg"\n.*\n6,1,'=SUM\(A1\)\n/s);
  await act(page, "questions", "copy");
  await eventually(async () => assert.equal(await clipboard(), `${order.join("\n")}\n`));

  const link = await copyLink(page);
  await shows(page, "notice", /contains the names/);
  await shows(await open(t, link.hash.slice(1)), "order", order.join("; "));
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

const SHEET = "ID,Surname,Forename,Email\n1,Arden,Mira,m@school.example\n2,Bolt,Owen,o@school.example\n3,Cruz,Tala,t@school.example";

const hasNames = (page, ...names) => eventually(async () => assert.equal(await page.inputValue("#names"), names.join("\n")));

test("the table of a pasted list is corrected by keyboard, and only the names reach the link", async (t) => {
  const page = await open(t);
  const keys = async (...names) => {
    for (const name of names) {
      await page.keyboard.press(name);
    }
  };
  await paste(page, "names", SHEET);
  await hasNames(page, "Mira Arden", "Owen Bolt", "Tala Cruz");
  await keys("Tab", "Enter");
  await hasNames(page, "Arden Mira", "Bolt Owen", "Cruz Tala");
  await page.getByRole("checkbox", { name: "Surname" }).focus();
  // Past the two last columns, the header and Mira. The focus must stay where it is after each tick.
  await keys("Space", "Tab", "Tab", "Tab", "Tab", "Tab", "Space");
  await hasNames(page, "Mira", "Tala");
  await linkHas(page, "names", "Mira\nTala");
  assert.doesNotMatch(await page.evaluate(() => location.href + history.state), /school|Bolt/);

  await choose(page, "list-columns", "One after another");
  await page.getByRole("checkbox", { name: "Surname" }).check();
  await hasNames(page, "Arden", "Cruz", "Mira", "Tala");

  // The checkboxes and the choices follow a new list of the same shape, although they have been used.
  await paste(page, "circle", SHEET);
  assert.equal(await page.locator("#list-columns :checked").textContent(), "Join columns");
  assert.deepEqual(await page.$$eval("#list-table input", (all) => all.map((one) => Number(one.checked)).join("")), "01100111");
  await act(page, null, "dismiss-import");
  assert.deepEqual([await page.isVisible("#list-table"), await page.isVisible("#graph")], [false, true]);
  await act(page, null, "list-open");
  await choose(page, "list-words", "First word");
  await hasNames(page, "Mira", "Owen", "Tala");
});

for (const [place, fragment, device] of [
  ["on a laptop", "", {}],
  ["in the large view", "view=circle", {}],
  ["on a phone", "", PHONE],
  ["in a phone's large view", "view=circle", PHONE],
]) {
  test(`the table shows beside the circle ${place}, and a tick moves no row`, async (t) => {
    const page = await open(t, fragment, device);
    await paste(page, "circle", SHEET);
    await settled(page);
    const [card, circle] = [await box(page, "list-import"), await box(page, "circle")];
    assert.ok(card.y + card.height <= page.viewportSize().height + 1 && card.x + card.width <= page.viewportSize().width);
    assert.ok(card.x >= circle.x + circle.width || card.y >= circle.y + circle.height);
    const owen = page.getByRole("checkbox", { name: "Owen Bolt" });
    await owen.scrollIntoViewIfNeeded();
    const before = await owen.boundingBox();
    await owen.uncheck();
    await hasNames(page, "Mira Arden", "Tala Cruz");
    await settled(page);
    assert.deepEqual(await owen.boundingBox(), before);
  });
}

test("names that a step of n has set aside are in no link, and come back after a reload", async (t) => {
  const page = await open(t, "names=Ash,Birch,Elm");
  await act(page, "answer", "n-up");
  await linkHas(page, "n", "4");
  assert.doesNotMatch(page.url() + (await copyLink(page)), /Birch/);
  await page.reload();
  await settled(page);
  assert.equal(await page.inputValue("#n"), "4");
  await press(page, "Use the names again");
  await shows(page, "survivor-name", "Birch");
});

test("right-to-left names keep their places in the order, and no name is open to translation", async (t) => {
  const names = ["אבי", "בני", "גלי", "דנה", "הדס", "ורד"];
  const page = await open(t, `k=2&names=${names}&seat=2&m=1&last=2&hide=0`);
  const lefts = await page.$$eval("#order bdi", (all) => all.map((name) => name.getBoundingClientRect().left));
  assert.deepEqual([lefts.length, lefts], [6, lefts.toSorted((a, b) => a - b)]);
  const translatable = await page.$$eval("main *", (all) =>
    all.filter((element) => element.translate !== false && [...element.childNodes].some((node) => /\p{sc=Hebrew}/u.test(node.nodeValue ?? ""))).map((element) => element.outerHTML),
  );
  assert.deepEqual(translatable, []);
});

test("of two dropped files the first is read, and the page says so", async (t) => {
  const page = await open(t);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    for (const text of ["Mira\nOwen", "Tala\nIvo"]) {
      transfer.items.add(new File([text], "class.txt"));
    }
    return transfer;
  });
  await page.dispatchEvent("#circle", "drop", { dataTransfer });
  await hasNames(page, "Mira", "Owen");
  await shows(page, "notice", /Only the first of the files/);
});
