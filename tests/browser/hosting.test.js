// The site on the hosts that it may meet: slow, strict, caching, redeployed or gone.
import assert from "node:assert/strict";
import { copyFileSync, cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { startHost } from "../support/browser.js";
import { browser, enter, holdWorkers, open, shows, url } from "../support/explorer.js";
import { temporaryFolder } from "../support/folders.js";
import { hugeAnswer } from "../support/oracle.js";

/** The policy that docs/install.md gives. */
const POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; img-src data:";
const STRICT = { "Content-Security-Policy": POLICY };

async function answersThroughAWorker(page) {
  await enter(page, "n", "10^100000");
  await shows(page, "survivor", hugeAnswer("10^100000").shown);
}

test("the first load asks only for files of the page's own folder that its HTML names", async (t) => {
  const requests = [];
  const prepare = (page) => page.on("request", (request) => requests.push(request.url()));
  await open(t, "", { prepare });
  const parts = requests.slice(1).map((request) => request.replace(url, ""));
  const html = readFileSync("dist/index.html", "utf8");
  assert.deepEqual(parts.map((part) => html.includes(`"${part}"`)), [true, true, true, true], String(parts));
});

const NO_STORE = { "Cache-Control": "no-store" };
const FOR_EVER = { "Cache-Control": "max-age=31536000" };

for (const { kind, headers, isWorkerFetched } of [
  { kind: "a plain host", headers: NO_STORE },
  { kind: "a host whose policy allows blob workers", headers: { ...NO_STORE, "Content-Security-Policy": `${POLICY}; worker-src 'self' blob:` } },
  { kind: "a strict host that lets its files be cached", headers: { ...FOR_EVER, ...STRICT }, isWorkerFetched: true },
]) {
  test(`long work starts, is cancelled and starts again after ${kind} has gone`, async (t) => {
    const { address, stop } = await startHost("dist", () => headers);
    const page = await open(t, "", { address });
    if (isWorkerFetched) {
      await page.waitForFunction(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("/worker-")));
    }
    stop();
    const freeWorkers = await holdWorkers(page);
    await page.fill("#n", "10^200000");
    await page.click("#cancel");
    await freeWorkers();
    await answersThroughAWorker(page);
    assert.deepEqual(await page.evaluate(() => navigator.serviceWorker.getRegistrations()), []);
  });
}

test("under a policy on the HTML alone, the refused blob worker is replaced by the file, once for all", async (t) => {
  const { address } = await startHost("dist", (name) => (name === "index.html" ? STRICT : {}));
  const page = await open(t, "", { address, allowErrors: true });
  await page.evaluate(() => {
    window.violations = 0;
    addEventListener("securitypolicyviolation", () => window.violations++);
  });
  await answersThroughAWorker(page);
  const atFirst = await page.evaluate(() => window.violations);
  await enter(page, "n", "41");
  await answersThroughAWorker(page);
  assert.ok(atFirst > 0);
  assert.equal(await page.evaluate(() => window.violations), atFirst);
});

test("long work says that it cannot start when a strict host has gone and nothing was cached", async (t) => {
  const { address, stop } = await startHost("dist", () => ({ ...NO_STORE, ...STRICT }));
  const page = await open(t, "", { address, allowErrors: true });
  stop();
  await page.fill("#n", "10^1000000");
  await shows(page, "message", /could not start/);
});

test("the one file says why it cannot run under a host's policy", async (t) => {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(`${(await startHost("dist", () => STRICT)).address}josephus.html`);
  const { y } = await page.locator("#no-script").boundingBox();
  assert.ok(y < 100, "the note is at the top, although the styles are blocked too");
  assert.match(await page.innerText("#no-script"), /Content-Security-Policy/);
});

/** Fills a folder with the site as an earlier build would have named it. */
function deployEarlierBuild(folder) {
  const earlier = (text) => text.replaceAll(/\b[\da-f]{12}\b/g, "0".repeat(12));
  for (const name of readdirSync("dist").filter((file) => file.includes("."))) {
    const content = readFileSync(`dist/${name}`);
    writeFileSync(join(folder, earlier(name)), name.endsWith(".wasm") ? content : earlier(String(content)));
  }
}

for (const cached of [["index.html"], ["index.html", "page.js"]]) {
  test(`after a redeploy, the page mends itself if a cache still holds its old ${cached.join(" and ")}`, async (t) => {
    const folder = temporaryFolder(t);
    deployEarlierBuild(folder);
    const { address } = await startHost(folder, (name) => ({ "Cache-Control": cached.includes(name) ? "max-age=600" : "no-store" }));
    const page = await open(t, "", { address, allowErrors: true });
    readdirSync(folder).forEach((name) => rmSync(join(folder, name)));
    cpSync("dist", folder, { recursive: true });
    const missed = [];
    page.on("response", (response) => response.ok() || missed.push(basename(response.url())));
    await page.goto("about:blank");
    await page.goto(`${address}#n=40&k=7`, { waitUntil: "commit" });
    await shows(page, "survivor", "24");
    assert.ok(missed.includes("core-000000000000.wasm"), "the old HTML was used first");
  });
}

test("a host that pairs new HTML with an old script gets a message, and never an answer from both", async (t) => {
  const folder = temporaryFolder(t);
  deployEarlierBuild(folder);
  cpSync("dist", folder, { recursive: true, filter: (path) => basename(path) !== "page.js" });
  const page = await open(t, "", { address: (await startHost(folder)).address });
  await shows(page, "message", /two versions of this page/);
  await shows(page, "survivor", "");
});

test("the one file works alone and offline, worker included", async (t) => {
  const file = join(temporaryFolder(t), "lesson.html");
  copyFileSync("dist/josephus.html", file);
  const page = await open(t, "", { address: pathToFileURL(file).href, offline: true });
  await shows(page, "survivor", "31");
  await answersThroughAWorker(page);
});
