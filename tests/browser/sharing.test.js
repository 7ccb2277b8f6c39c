// The code that embeds a plot, as it is, in the page of another origin.
import assert from "node:assert/strict";
import { createServer } from "node:http";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { PHONE, act, browser, clipboard, eventually, open, shows } from "../support/explorer.js";

/** Serves a tall page with this code in it, from an origin of its own, and returns the page and the code's frame. */
async function embed(t, code, device) {
  const html = `<!doctype html><meta name="viewport" content="width=device-width"><title>Blog</title><link rel="icon" href="data:,"><body style="height: 4000px">${code}`;
  const server = createServer((_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(html));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const page = await browser.newPage(device);
  const logged = [];
  page.on("console", (message) => logged.push(message.text()));
  t.after(async () => {
    await page.close();
    server.close().closeAllConnections();
  });
  await page.goto(`http://localhost:${server.address().port}/`);
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  await frame.waitForSelector("html[data-embed]", { state: "attached" });
  await settled(frame);
  return { page, frame, logged };
}

async function copiedCode(t, fragment, plot) {
  await act(await open(t, fragment), null, "copy-embed-code");
  return eventually(async () => {
    const code = await clipboard();
    assert.ok(code.includes(`view=${plot}`) && code.includes("sandbox="), code);
    return code;
  });
}

const smallest = (code) => code.replace(/width="100%" height="\d+"/, 'width="560" height="315"');

async function assertFits(frame, ids) {
  const room = await frame.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  for (const id of ids) {
    const { left, top, right, bottom, height } = await frame.locator(`#${id}`).evaluate((node) => node.getBoundingClientRect().toJSON());
    assert.ok(height > 0 && left >= 0 && top >= 0 && right <= room.width && bottom <= room.height, `${id}: ${left} ${top} ${right} ${bottom}`);
  }
}

test("the embedded circle fits 560 × 315, plays and steps, and adds nothing to the outer page's history", async (t) => {
  const { page, frame } = await embed(t, smallest(await copiedCode(t, "n=7", "circle")));
  await assertFits(frame, ["n", "k", "survivor", "circle", "play", "turn"]);
  const entries = await page.evaluate(() => history.length);
  await frame.click("[data-do=n-up]");
  await shows(frame, "survivor", "7");
  await frame.click("#play");
  await eventually(() => assert.match(frame.url(), /n=8.*turn=/));
  assert.equal(await page.evaluate(() => history.length), entries);
  assert.match(await frame.getAttribute("#whole-page", "href"), /#n=8&(?!.*embed)/);
});

test("over an embedded graph the wheel scrolls the outer page, even after a click, and long work still runs", async (t) => {
  const { page, frame } = await embed(t, smallest(await copiedCode(t, "view=graph", "graph")));
  await assertFits(frame, ["n", "survivor", "graph", "zoom-tools"]);
  await frame.click("#graph");
  await page.mouse.wheel(0, 100);
  await eventually(async () => assert.ok((await page.evaluate(() => scrollY)) > 0));
  assert.deepEqual([await frame.inputValue("#from"), await frame.inputValue("#to")], ["1", "50"]);
  await frame.fill("#n", "10^60000");
  await settled(frame);
  await shows(frame, "survivor-digits", "60,000 digits");
});

test("the code as it is fits a page 390 px wide, states the rules, and logs nothing there", async (t) => {
  const code = await copiedCode(t, "n=7&direction=anticlockwise&counts=2,3", "circle");
  const { page, frame, logged } = await embed(t, code, { ...PHONE, viewport: { width: 390, height: 844 } });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  await assertFits(frame, ["n", "k", "survivor", "rules-in-force", "circle", "play"]);
  assert.match(await frame.innerText("#rules-in-force"), /anticlockwise.*2,3/);
  assert.deepEqual(logged, []);
});

test("an embed with a hidden answer says how to guess, and a guess can be taken back", async (t) => {
  const code = await copiedCode(t, "n=7&hide=1", "circle");
  for (const [frameCode, device] of [[code, PHONE], [smallest(code), {}]]) {
    const { frame } = await embed(t, frameCode, device);
    const { width, height } = await frame.locator("#circle").boundingBox();
    await frame.click("#circle", { position: { x: width / 2, y: height / 2 - Math.min(width, height) / 2 + 20 } });
    await eventually(async () => assert.equal(await frame.inputValue("#guess"), "1"));
    await assertFits(frame, ["guess-hint", "guess-list", "circle", "play"]);
    await frame.getByRole("button", { name: "Take back a guess at seat 1" }).click();
    await eventually(async () => assert.equal(await frame.inputValue("#guess"), ""));
  }
});

test("with names, the notice says that it was the code that was copied", async (t) => {
  const page = await open(t, "names=Ash,Birch,Elm");
  await act(page, null, "copy-embed-code");
  await shows(page, "notice", "Copied the code to embed. It contains the names.");
});
