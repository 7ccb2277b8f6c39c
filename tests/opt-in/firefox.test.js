// The main flow in Firefox, over WebDriver BiDi.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { host } from "../support/browser.js";
import { environmentWith } from "../support/fonts.js";
import { hugeAnswer } from "../support/oracle.js";

const browser = await launch({ browser: "firefox", executablePath: process.env.FIREFOX, env: environmentWith() });
after(() => browser.close());

for (const [name, address] of [
  ["the site", await host()],
  ["the one file", pathToFileURL("dist/josephus.html").href],
]) {
  test(`${name} answers, zooms, and takes a huge n through the worker`, async () => {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 1280, height: 900 });
    await page.goto(address);
    const answers = async (n, seat) => {
      await page.$eval("#n", (field) => field.select());
      await page.type("#n", n);
      await page.waitForFunction((text) => document.getElementById("survivor").textContent === text, { timeout: 120_000 }, seat);
    };
    await page.waitForFunction(() => document.getElementById("survivor").textContent === "31");
    await answers("50,000,000", "13,783,435");

    const lastInView = () => page.$eval("#to", (field) => Number(field.value));
    const before = await lastInView();
    await page.hover("#graph");
    await page.mouse.wheel({ deltaY: -300 });
    await page.waitForFunction((last) => Number(document.getElementById("to").value) < last, {}, before);

    await answers("10^1000000", hugeAnswer("10^1000000").shown);
    assert.deepEqual(errors, []);
  });
}

test("a print from a wide window draws its plots for the paper", async () => {
  const page = await browser.newPage();
  await page.setViewport({ width: 1900, height: 1000 });
  await page.goto(`${await host()}#n=13&k=2`);
  await page.waitForFunction(() => document.getElementById("survivor").textContent === "11");
  await page.evaluate(() => {
    addEventListener("beforeprint", () => (window.printedCircle = document.querySelector("#circle ~ .on-print").getAttribute("viewBox")));
  });
  await page.pdf({ format: "A4" });
  assert.equal(await page.evaluate(() => window.printedCircle), "0 0 250 250");
});
