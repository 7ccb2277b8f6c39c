// Opens the page for a test, and uses it as a visitor would. Only this file knows where the layout keeps a control.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { frames, host, launch, settled } from "./browser.js";
import { FONTS, WIDE } from "./fonts.js";
import { eventually } from "./waiting.js";

export { assertNear, figure1, spots } from "./pixels.js";
export { settled } from "./browser.js";
export { eventually, scrollEnds } from "./waiting.js";
export { holdWorkers } from "./workers.js";

export const browser = await launch({ font: WIDE });
export const url = await host();

const browsersByFont = new Map([[WIDE, browser]]);
after(() => Promise.all([...browsersByFont.values()].map((each) => each.close())));

async function browserWith(font) {
  if (!browsersByFont.has(font)) {
    browsersByFont.set(font, await launch({ font }));
  }
  return browsersByFont.get(font);
}

/** Runs a test in a wide and in a narrow font. It gets an `open` that needs no context. */
export function testInEachFont(name, body) {
  for (const font of FONTS) {
    test(`${name}, in ${font}`, (t) => body((fragment, options) => open(t, fragment, { ...options, font })));
  }
}

export const LAPTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };

/**
 * Chromium lets every page write to the clipboard during a click, and never otherwise. Its headless shell does the same
 * only when it is told to. answer.test.js checks that a page gets no more than that.
 */
const AS_IN_CHROMIUM = { permissions: ["clipboard-write"] };

/** The test fails if the page logs any error. `prepare` gets the page before it loads. */
export async function open(t, fragment = "", { prepare, address = url, allowErrors = false, font = WIDE, ...options } = {}) {
  const context = await (await browserWith(font)).newContext({ ...AS_IN_CHROMIUM, viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.stack));
  t.after(async () => {
    await context.close();
    assert.deepEqual(allowErrors ? [] : errors, []);
  });
  await prepare?.(page);
  await page.goto(fragment ? `${address}#${fragment}` : address);
  await settled(page);
  return page;
}

/** Follows a link within an open page, which costs far less than loading the page again. */
export async function follow(page, fragment) {
  await page.evaluate((hash) => (location.hash = hash), fragment);
  await settled(page);
}

/** Waits until an element's text equals a string or matches a pattern. */
export function shows(page, id, expected) {
  const compare = typeof expected === "string" ? assert.equal : assert.match;
  return eventually(async () => compare(await page.textContent(`#${id}`), expected));
}

/** Waits until the address gives a key this value. Null stands for a key that is left out. */
export function linkHas(page, key, value) {
  const keys = () => new URLSearchParams(new URL(page.url()).hash.slice(1).replaceAll("+", "%2B"));
  return eventually(() => assert.equal(keys().get(key), value, page.url()));
}

/** Opens every menu and fold around an element, the outermost first, and returns the element. */
export async function reach(element) {
  const closed = element.locator("xpath=ancestor::details[not(@open)]/summary");
  while (!(await element.isVisible()) && (await closed.count()) > 0) {
    await closed.first().click();
  }
  return element;
}

/** Scrolls to an element. Some panels compute nothing until they are in view. */
export async function scrollTo(page, id) {
  await (await reach(page.locator(`#${id}`))).scrollIntoViewIfNeeded();
  await settled(page);
}

/** The button whose `data-do` is this command, and whose nearest `data-panel` is this panel. Any panel serves for null. */
export function control(page, panel, command) {
  const inPanel = panel === null ? "" : `[ancestor-or-self::*[@data-panel][1]/@data-panel="${panel}"]`;
  return reach(page.locator(`xpath=//*[@data-do="${command}"]${inPanel}`).first());
}

/** Clicks the button of a command, and does not wait: it starts something that goes on, such as a round or a flight. */
export async function start(page, panel, command) {
  await (await control(page, panel, command)).click();
}

/** Clicks the button of a command, whatever its label is. */
export async function act(page, panel, command) {
  await start(page, panel, command);
  await settled(page);
}

const button = (page, name) => reach(page.getByRole("button", { name, exact: true, includeHidden: true }));

/** Clicks a button by its accessible name. It is for buttons that have no command, or whose name is promised. */
export async function press(page, name) {
  await (await button(page, name)).click();
  await settled(page);
}

export async function enter(page, id, text) {
  await (await reach(page.locator(`#${id}`))).fill(text);
  await settled(page);
}

export async function choose(page, id, option) {
  await (await reach(page.locator(`#${id}`))).selectOption(option);
  await settled(page);
}

let otherProgram;

/** Another program with the same clipboard. It alone may read it, and write to it at any time. */
async function withClipboard(use, argument) {
  if (!otherProgram) {
    otherProgram = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    await otherProgram.route("**", (route) => route.fulfill({ contentType: "text/html", body: "" }));
    await otherProgram.goto(url);
  }
  return otherProgram.evaluate(use, argument);
}

export async function paste(page, id, text) {
  await withClipboard((content) => navigator.clipboard.writeText(content), text);
  await (await reach(page.locator(`#${id}`))).focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+V");
  await settled(page);
}

export function clipboard() {
  return withClipboard(() => navigator.clipboard.readText());
}

/** Returns the link that the page copies. */
export async function copyLink(page) {
  await withClipboard(() => navigator.clipboard.writeText(""));
  await act(page, null, "copy-link");
  return eventually(async () => new URL(await clipboard()));
}

/** Drops a file with these bytes on an element. */
export async function drop(page, id, bytes) {
  const dataTransfer = await page.evaluateHandle((base64) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], "file.csv"));
    return transfer;
  }, bytes.toString("base64"));
  await page.dispatchEvent(`#${id}`, "drop", { dataTransfer });
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

/** Where an element is in the window. */
export const box = (page, id) => page.locator(`#${id}`).boundingBox();

function parseEnd(text) {
  const [, base, exponent = "1", rest = "0"] = /^(\d+)(?:\^(\d+))?([+-]\d+)?$/.exec(text);
  return BigInt(base) ** BigInt(exponent) + BigInt(rest);
}

/** The first and last n in view. They follow a gesture once it rests, as the link does. */
export async function range(page) {
  await settled(page);
  return [parseEnd(await page.inputValue("#from")), parseEnd(await page.inputValue("#to"))];
}

export async function readout(page) {
  await frames(page);
  const { n, j } = await page.locator("#readout").evaluate(({ dataset }) => ({ ...dataset }));
  return [BigInt(n), BigInt(j)];
}

async function savedBy(page, element) {
  const [file] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), element.click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

const FIGURE_FORMATS = ["png", "svg", "tikz"];

/** Opens the dialog for a panel's figure, and makes these choices in it, such as "tikz" and "article". */
export async function openFigure(page, panel, ...choices) {
  await act(page, panel, "export");
  for (const choice of choices) {
    await page.click(`#figure-${choice}`);
  }
}

/** Clicks the button of a command, and returns the file that it saves. A figure's format stands for a command. */
export async function save(page, panel, command, purpose = "slide", ...choices) {
  const isFigure = FIGURE_FORMATS.includes(command);
  if (isFigure) {
    await openFigure(page, panel, command, purpose, ...choices);
  }
  const element = isFigure ? await control(page, null, "figure-download") : await control(page, panel, command);
  const { name, bytes } = await savedBy(page, element);
  return {
    name,
    bytes,
    get text() {
      return String(bytes);
    },
    get lines() {
      return this.text.trimEnd().split("\n");
    },
  };
}

/** Clicks a button by its accessible name, and returns the bytes that it saves. */
export async function download(page, name) {
  return (await savedBy(page, await button(page, name))).bytes;
}

/** The texts of an SVG picture, as a browser reads them. */
export function svgTexts(page, svg) {
  return page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, "image/svg+xml");
    return [...picture.querySelectorAll("text")].map((node) => node.textContent.trim());
  }, svg);
}

/** An element's numbers in order, without digit groups. A block ends a number, as it does for a reader. */
export function numbers(page, id) {
  return page.locator(`#${id}`).evaluate((element) => {
    const copy = element.cloneNode(true);
    for (const block of copy.querySelectorAll("p, li, td")) {
      block.append(" ");
    }
    return (copy.textContent.match(/\d+(,\d{3})*(\.\d+)?/g) ?? []).map((number) => number.replaceAll(",", ""));
  });
}

/** Waits until an element holds all of these numbers, in whatever words. */
export function holds(page, id, ...expected) {
  return eventually(async () => {
    const found = await numbers(page, id);
    assert.deepEqual(expected.filter((number) => !found.includes(String(number))), [], `#${id} holds ${found}`);
  });
}
