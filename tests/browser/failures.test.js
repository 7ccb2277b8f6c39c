// The page says so when it cannot start, and when it has stopped.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { frames, host } from "../support/browser.js";
import { enter, eventually, open, shows } from "../support/explorer.js";
import { temporaryFolder } from "../support/folders.js";

/** A host for the site without the files whose names match. */
function hostWithout(t, pattern) {
  const folder = temporaryFolder(t);
  cpSync("dist", folder, { recursive: true, filter: (path) => !pattern.test(basename(path)) });
  return host(folder);
}

for (const [part, pattern, message] of [
  ["wasm", /\.wasm$/, /^The WebAssembly module could not load: the server answered 404 for core-\w+\.wasm\.$/],
  ["script", /^page\.js$/, /page\.js did not load/],
]) {
  test(`a ${part} that the host lacks is named`, async (t) => {
    const page = await open(t, "n=7", { address: await hostWithout(t, pattern), allowErrors: true });
    await shows(page, "message", message);
    assert.ok(await page.isVisible("#message"));
    assert.doesNotMatch(await page.innerText("#answer-lead"), /Loading/);
  });
}

test("the page works without its early script", async (t) => {
  const page = await open(t, "n=7", { address: await hostWithout(t, /^early-/), allowErrors: true });
  await shows(page, "survivor", "4");
  assert.equal(await page.isVisible("#no-script"), false);
});

function breakCanvases() {
  HTMLCanvasElement.prototype.getContext = () => null;
}

test("after a trap the page says so once, stays responsive, and a reload loses nothing", async (t) => {
  const page = await open(t, "", { allowErrors: true });
  await enter(page, "k", "7");
  await page.evaluate(breakCanvases);
  // The first keystroke is in the address at once. The second is not yet there when the next frame traps.
  await page.locator("#n").evaluate((field) => {
    for (const text of ["4", "40"]) {
      field.value = text;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  await shows(page, "message", /^The page has stopped .* Reload it/);
  await shows(page, "survivor", "");

  await page.evaluate(() => {
    window.changes = 0;
    new MutationObserver(() => window.changes++).observe(document.getElementById("message"), { childList: true });
  });
  await page.press("#n", "5");
  await page.mouse.click(900, 400);
  await frames(page);
  assert.equal(await page.evaluate(() => window.changes), 0);

  await page.reload();
  await shows(page, "survivor", "24");
});

test("a trap while the page starts is not taken for a failed download", async (t) => {
  const page = await open(t, "", { allowErrors: true, prepare: (blank) => blank.addInitScript(breakCanvases) });
  await shows(page, "message", /^The page has stopped/);
});

test("a trap in a promise's callback is shown", async (t) => {
  const page = await open(t, "", { allowErrors: true });
  await page.evaluate(() => {
    // The notice that follows a copy is the next element that the page looks for.
    const find = document.getElementById.bind(document);
    document.getElementById = (id) => (id === "notice" ? null : find(id));
  });
  await page.locator("[data-panel=answer] [data-do=copy]").first().dispatchEvent("click");
  await shows(page, "message", /^The page has stopped/);
});

test("an exception that passes through the wasm stops the page at the next event", async (t) => {
  const page = await open(t, "", { allowErrors: true });
  await page.evaluate(() => {
    CanvasRenderingContext2D.prototype.clearRect = () => {
      throw new TypeError("a fault");
    };
  });
  await eventually(async () => {
    await page.press("#n", "1");
    assert.match(await page.textContent("#message"), /^The page has stopped/);
  });
});
