// The code that embeds a plot, as it is, in the page of another origin.
import assert from "node:assert/strict";
import { createServer } from "node:http";
import { test } from "node:test";
import { settled } from "../support/browser.js";
import { act, browser, clipboard, eventually, open, shows } from "../support/explorer.js";

/** Serves a tall page with this code in it, from an origin of its own, and returns the page and the code's frame. */
async function embed(t, code) {
  const html = `<!doctype html><title>Blog</title><body style="height: 4000px">${code}`;
  const server = createServer((_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(html));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const page = await browser.newPage();
  t.after(async () => {
    await page.close();
    server.close().closeAllConnections();
  });
  await page.goto(`http://localhost:${server.address().port}/`);
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  await frame.waitForSelector("html[data-embed]", { state: "attached" });
  await settled(frame);
  return { page, frame };
}

async function copiedCode(t, fragment, plot) {
  await act(await open(t, fragment), null, "copy-embed-code");
  return eventually(async () => {
    const code = await clipboard();
    assert.ok(code.includes(`view=${plot}`) && code.includes("sandbox="), code);
    return code.replace(/width="\d+" height="\d+"/, 'width="560" height="315"');
  });
}

async function assertFits(frame, ids) {
  for (const id of ids) {
    const { left, top, right, bottom, height } = await frame.locator(`#${id}`).evaluate((node) => node.getBoundingClientRect().toJSON());
    assert.ok(height > 0 && left >= 0 && top >= 0 && right <= 560 && bottom <= 315, `${id}: ${left} ${top} ${right} ${bottom}`);
  }
}

test("the embedded circle fits 560 × 315, plays and steps, and adds nothing to the outer page's history", async (t) => {
  const { page, frame } = await embed(t, await copiedCode(t, "n=7", "circle"));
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
  const { page, frame } = await embed(t, await copiedCode(t, "view=graph", "graph"));
  await assertFits(frame, ["n", "survivor", "graph"]);
  await frame.click("#graph");
  await page.mouse.wheel(0, 100);
  await eventually(async () => assert.ok((await page.evaluate(() => scrollY)) > 0));
  assert.deepEqual([await frame.inputValue("#from"), await frame.inputValue("#to")], ["1", "50"]);
  await frame.fill("#n", "10^60000");
  await settled(frame);
  await shows(frame, "survivor-digits", "60,000 digits");
});
