// The site on the hosts that it may meet: slow, strict, caching, redeployed or gone.
import assert from "node:assert/strict";
import { copyFileSync, cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { startHost } from "../support/browser.js";
import { enter, eventually, open, shows, url } from "../support/explorer.js";
import { temporaryFolder } from "../support/folders.js";
import { hugeAnswer } from "../support/oracle.js";

const STRICT = {
  "Content-Security-Policy": "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; img-src data:",
};

async function answersThroughAWorker(page) {
  await enter(page, "n", "10^1000000");
  await shows(page, "survivor", hugeAnswer("10^1000000").shown);
}

test("the first load asks only for files of the page's own folder that its HTML names", async (t) => {
  const requests = [];
  const prepare = (page) => page.on("request", (request) => request.method() === "GET" && requests.push(request.url()));
  await open(t, "", { prepare });
  const parts = requests.slice(1).map((request) => request.replace(url, ""));
  const html = readFileSync("dist/index.html", "utf8");
  assert.deepEqual(parts.map((part) => html.includes(`"${part}"`)), [true, true, true, true], String(parts));
});

for (const [kind, headersOf, serviceWorkers] of [
  ["a plain host", () => ({}), 0],
  ["a host with a strict policy", () => STRICT, 1],
  ["a host with a strict policy on its HTML alone", (name) => (name === "index.html" ? STRICT : {}), 1],
]) {
  test(`long work starts, is cancelled and starts again after ${kind} has gone`, async (t) => {
    const { address, stop } = await startHost("dist", (name) => ({ "Cache-Control": "no-store", ...headersOf(name) }));
    const page = await open(t, "n=10^100000", { address });
    await shows(page, "survivor", hugeAnswer("10^100000").shown);
    const countActive = async () => (await navigator.serviceWorker.getRegistrations()).filter(({ active }) => active).length;
    await eventually(async () => assert.equal(await page.evaluate(countActive), serviceWorkers));
    stop();
    await page.fill("#n", "10^10000000");
    await page.click("#cancel");
    await answersThroughAWorker(page);
  });
}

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

test("a module that the host lacks is named", async (t) => {
  const folder = temporaryFolder(t);
  cpSync("dist", folder, { recursive: true, filter: (path) => !path.endsWith(".wasm") });
  const page = await open(t, "", { address: (await startHost(folder)).address, allowErrors: true });
  await shows(page, "message", /^The WebAssembly module could not load: the server answered 404 for core-\w+\.wasm\.$/);
});

test("the one file works alone and offline, worker included", async (t) => {
  const file = join(temporaryFolder(t), "lesson.html");
  copyFileSync("dist/josephus.html", file);
  const page = await open(t, "", { address: pathToFileURL(file).href, offline: true });
  await shows(page, "survivor", "31");
  await answersThroughAWorker(page);
});
