// Entering n, k and the rules, and the answer that follows.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { act, assertNear, choose, clipboard, control, enter, eventually, figure1, linkHas, open, paste, range, scrollTo, shows, settled, spots } from "../support/explorer.js";
import { hugeAnswer, j3, leavingOrder } from "../support/oracle.js";

test("the page opens on 41, and the highlight sits at the survivor's coordinates", async (t) => {
  const page = await open(t);
  await shows(page, "survivor", "31");
  const place = await figure1(page);
  assertNear((await spots(page, "graph", "survivor"))[0], place(41, 31));
  await page.locator("#n").clear();
  await page.keyboard.type("35");
  await shows(page, "survivor", "13");
  assertNear((await spots(page, "graph", "survivor"))[0], place(35, 13));
});

test("50,000,000 is an example, and the graph follows it", async (t) => {
  const page = await open(t);
  await act(page, "answer", "example-paper");
  await shows(page, "survivor", "13,783,435");
  assert.ok((await range(page))[1] >= 50_000_000n);
  assert.equal((await spots(page, "graph", "survivor")).length, 1);
});

test("a long answer shows its ends, and copies whole", async (t) => {
  const page = await open(t);
  await enter(page, "n", "10^100");
  await shows(page, "survivor", hugeAnswer("10^100").shown);
  await shows(page, "survivor-digits", "100 digits");
  await act(page, "answer", "copy");
  await eventually(async () => assert.equal(await clipboard(), String(j3(10n ** 100n))));
  await scrollTo(page, "derivation");
  await page.locator("#derivation button").first().click();
  await act(page, "number", "copy");
  await eventually(async () => assert.match(await clipboard(), /^566/));
  const below = BigInt(await clipboard());
  assert.equal(j3(below), below);
});

test("bad input stays text, is named once the typing stops, and leaves the last good graph without a survivor", async (t) => {
  const page = await open(t);
  const fixedPoints = await spots(page, "graph", "fixed-point");
  await enter(page, "n", "<img src=x>");
  await shows(page, "message", /“<”/);
  await shows(page, "survivor", "");
  assert.equal(await page.inputValue("#n"), "<img src=x>");
  assert.equal(await page.locator("img[src]").count(), 0);
  assert.ok(fixedPoints.length > 0);
  assert.deepEqual(await spots(page, "graph", "fixed-point"), fixedPoints);
  assert.deepEqual(await spots(page, "graph", "survivor"), []);
});

test("a real paste keeps wrapped digits as one number, and a judge's line is offered as n and k", async (t) => {
  const page = await open(t);
  await paste(page, "n", "1234567890\r\n1234567890\n");
  await shows(page, "survivor", j3(12345678901234567890n).toLocaleString("en"));
  await paste(page, "n", "581 365");
  await shows(page, "survivor", j3(581365n).toLocaleString("en"));
  await page.locator("#offer button").click();
  await shows(page, "survivor", "490");
});

test("a long paste shows its ends, and can still be edited and copied", async (t) => {
  const page = await open(t);
  const digits = "9876543210".repeat(300);
  await paste(page, "n", digits);
  assert.equal(await page.inputValue("#n"), "9876543210…9876543210");
  await page.keyboard.type("+1");
  await shows(page, "survivor", new RegExp(`…${String(j3(BigInt(digits) + 1n)).slice(-20)}$`));
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+C");
  assert.equal(await clipboard(), `${digits}+1`);
});

test("a test's page, like a visitor's, can neither read the clipboard nor write to it without a click", async (t) => {
  const tryClipboard = () => addEventListener("load", () => {
    window.attempts = Promise.allSettled([navigator.clipboard.writeText("text"), navigator.clipboard.readText()]);
  });
  const page = await open(t, "", { prepare: (blank) => blank.addInitScript(tryClipboard) });
  assert.deepEqual(await page.evaluate(async () => (await window.attempts).map(({ status }) => status)), ["rejected", "rejected"]);
});

test("a long answer is copied though it is written out after the browser has forgotten the click", async (t) => {
  const page = await open(t, "n=10^1000000");
  const copy = await control(page, "answer", "copy");
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = async function (...message) {
      while (navigator.userActivation.isActive) {
        await new Promise(requestAnimationFrame);
      }
      post.apply(this, message);
    };
    const notice = document.getElementById("notice");
    new MutationObserver(() => console.info(notice.textContent)).observe(notice, { childList: true, characterData: true, subtree: true });
  });
  // Each look at the page would count as a new click, so the page reports its notice through the console.
  const events = ["console", "worker"].map((name) => page.waitForEvent(name, { timeout: 60_000 }));
  const [notice] = await Promise.all([...events, copy.click()]);
  assert.match(notice.text(), /^Copied/);
  assert.equal(createHash("sha256").update(await clipboard()).digest("hex"), hugeAnswer("10^1000000").sha256);
});

test("the rules' controls change the answer, also on a translated page", async (t) => {
  const page = await open(t, "n=8&k=5");
  await page.$$eval("option", (all) => all.forEach((option, index) => (option.textContent = `Übersetzung ${index}`)));
  await enter(page, "anchor", "3");
  await choose(page, "role", "first");
  await shows(page, "survivor", "1");
  await choose(page, "seats", "0");
  await choose(page, "direction", "anticlockwise");
  await shows(page, "order", leavingOrder(8, 5).map((seat) => (16 - seat) % 8).join(", "));
  await linkHas(page, "first", "3");
});

test("the arrow keys step n and k, and a held button repeats until it is let go", async (t) => {
  const page = await open(t, "n=10^100");
  await page.press("#n", "ArrowUp");
  await page.press("#k", "ArrowDown");
  assert.deepEqual([await page.inputValue("#n"), await page.inputValue("#k")], ["10^100+1", "2"]);
  await page.fill("#n", "97");
  await page.hover("[data-do=n-up]");
  await page.mouse.down();
  await eventually(async () => assert.ok(Number(await page.inputValue("#n")) > 103));
  await page.mouse.up();
  const n = await page.inputValue("#n");
  await settled(page);
  assert.equal(await page.inputValue("#n"), n);
});

test("the click that enters n or k selects it, and the next one places the caret", async (t) => {
  const page = await open(t, "n=50,000&k=12");
  for (const id of ["n", "k"]) {
    await page.click(`#${id}`);
    await page.keyboard.type("7");
    assert.equal(await page.inputValue(`#${id}`), "7");
  }
  await page.click("#k", { position: { x: 1, y: 10 } });
  await page.keyboard.type("1");
  assert.equal(await page.inputValue("#k"), "17");
});
