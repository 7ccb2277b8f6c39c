// Main-thread processor time for a step of zooming, of the circle or of n, as Chromium itself counts it.
import assert from "node:assert/strict";
import { frames } from "../tests/support/browser.js";
import { atMost, duration, faster, median, row, withPage } from "./measure.js";

const STEPS = 120;

/** Returns a function that reads how many seconds the page's thread has worked. */
async function busyClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  return async () => (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
}

/** Takes one step a frame, in and out by turns. `window.takeStep` does it. */
async function timePerStep(page) {
  const busy = await busyClock(page);
  const run = async () => {
    const before = await busy();
    await page.evaluate(async (steps) => {
      for (let step = 0; step < steps; step++) {
        window.takeStep(step % 2 === 0);
        await new Promise(requestAnimationFrame);
      }
    }, STEPS);
    return (1000 * ((await busy()) - before)) / STEPS;
  };
  await run();
  return median(3, run);
}

function useWheel() {
  const graph = document.getElementById("graph");
  graph.focus();
  const { x, y, width } = graph.getBoundingClientRect();
  window.takeStep = (inward) => graph.dispatchEvent(new WheelEvent("wheel", { clientX: x + width / 2, clientY: y + 40, deltaY: inward ? -38 : 38 }));
}

function useSlider() {
  const slider = document.getElementById("turn");
  window.takeStep = (forward) => {
    slider.value = forward ? 21 : 20;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  };
}

function useKeys() {
  const field = document.getElementById("n");
  const n = Number(field.value);
  window.takeStep = (isOther) => {
    field.value = isOther ? n + 1 : n;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
}

/** Up and Down in the field of n. */
function useArrowKeys() {
  const field = document.getElementById("n");
  field.focus();
  window.takeStep = (isUp) => field.dispatchEvent(new KeyboardEvent("keydown", { key: isUp ? "ArrowUp" : "ArrowDown", bubbles: true, cancelable: true }));
}

/** Moves a mouse that holds the survivor's mark between two places. */
function useDrag(places) {
  const graph = document.getElementById("graph");
  window.takeStep = (isOther) => {
    const { x, y } = places[Number(isOther)];
    graph.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, pointerType: "mouse", buttons: 1, clientX: x, clientY: y, bubbles: true }));
  };
}

/** Where (n, seat) lies on Figure 1. The margins are those of `PlotBounds` in src/plot/layout.rs. */
async function placeOnFigure1(page, n, seat) {
  const { x, y, width, height } = await page.locator("#graph").boundingBox();
  return { x: x + 68 + ((width - 82) * (n - 1)) / 49, y: y + height - 50 - ((height - 82) * seat) / 50 };
}

/** The time for a step between n = 41 and n = 42, once it has checked that a step does change the answer. */
async function timePerStepOfN(page) {
  for (const [isUp, survivor] of [[true, "34"], [false, "31"]]) {
    await page.evaluate((up) => window.takeStep(up), isUp);
    await frames(page);
    assert.equal(await page.textContent("#survivor"), survivor);
  }
  return timePerStep(page);
}

async function stepByKey(page) {
  await page.evaluate(useArrowKeys);
  return timePerStepOfN(page);
}

async function stepByDrag(page) {
  const places = [await placeOnFigure1(page, 41, 31), await placeOnFigure1(page, 42, 31)];
  await page.mouse.move(places[0].x, places[0].y);
  await page.mouse.down();
  await page.evaluate(useDrag, places);
  return timePerStepOfN(page);
}

/** Counts the frames from the release of a real click until the page shows its answer. */
async function clickDelay(page) {
  await page.evaluate(() => {
    const waitForAnswer = async () => {
      const start = performance.now();
      let frameCount = 0;
      while (document.getElementById("survivor").textContent !== "20") {
        await new Promise(requestAnimationFrame);
        frameCount++;
      }
      return { frameCount, time: performance.now() - start };
    };
    window.answered = new Promise((resolve) => addEventListener("pointerup", () => resolve(waitForAnswer())));
  });
  const { x, y } = await placeOnFigure1(page, 27, 20);
  await page.mouse.click(x, y);
  const { frameCount, time } = await page.evaluate(() => window.answered);
  row("A click on the graph, until n is set", `frame ${frameCount}, after ${duration(time)}`, "", "the next frame", frameCount <= 1);
}

/** Lets the page have a frame only when `window.showFrame` is called, and moves its clock on by a sixtieth of a second. */
function useOwnFrames() {
  const realFrame = requestAnimationFrame;
  const waiting = [];
  let now = performance.now();
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.showFrame = async () => {
    now += 1000 / 60;
    await new Promise(realFrame);
    waiting.splice(0).forEach((callback) => callback(now));
    await new Promise((resolve) => setTimeout(resolve));
  };
}

/** The times of single frames, from the shortest to the longest. `step` runs in the page, and says whether to go on. */
async function frameTimes(page, step) {
  const busy = await busyClock(page);
  await page.evaluate(useOwnFrames);
  const times = [];
  let before = await busy();
  for (let goesOn = true; goesOn; ) {
    goesOn = await page.evaluate(step, times.length);
    const after = await busy();
    times.push(1000 * (after - before));
    before = after;
  }
  return times.toSorted((a, b) => a - b);
}

/** Measuring single frames costs time too, so the zoom step is measured in the same way. */
async function flight(site) {
  const middle = (times) => times[Math.floor(times.length / 2)];
  const steps = await withPage(site, "", async (page) => {
    await page.evaluate(useWheel);
    await frames(page);
    return frameTimes(page, async (frame) => {
      window.takeStep(frame % 2 === 0);
      await window.showFrame();
      return frame < 240;
    });
  });
  const fly = (page) =>
    frameTimes(page, async (frame) => {
      if (frame === 0) {
        document.getElementById("fly-out").click();
      }
      await window.showFrame();
      return document.getElementById("fly-out").textContent === "Stop";
    });
  // One frame's time varies much, so this takes the flight whose worst frame is the median of three.
  const flights = [await withPage(site, "", fly), await withPage(site, "", fly), await withPage(site, "", fly)];
  const times = middle(flights.toSorted((one, other) => one.at(-1) - other.at(-1)));
  atMost(`The median of the ${times.length} frames of Fly out`, middle(times), "a zoom step", middle(steps), 1.5);
  atMost("The worst of those frames", times.at(-1), "a zoom step", middle(steps), 6);
}

function useUplot({ width, height }) {
  const [sizes, seats] = [[1], [1]];
  for (let n = 2; n <= 1e6; n++) {
    sizes.push(n);
    seats.push(((seats.at(-1) + 2) % n) + 1);
  }
  const options = { width, height, scales: { x: { time: false } }, series: [{}, { stroke: "black" }] };
  const plot = new uPlot(options, [sizes, seats], document.body);
  window.takeStep = (inward) => plot.setScale("x", inward ? { min: 5e4, max: 95e4 } : { min: 1, max: 1e6 });
}

function ours(site, fragment, use = useWheel) {
  return withPage(site, fragment, async (page) => {
    await page.evaluate(use);
    return timePerStep(page);
  });
}

async function uplot(site) {
  const size = await withPage(site, "", (page) => page.locator("#graph").boundingBox());
  const page = await site.browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.addStyleTag({ path: "node_modules/uplot/dist/uPlot.min.css" });
  await page.addScriptTag({ path: "node_modules/uplot/dist/uPlot.iife.min.js" });
  await page.evaluate(useUplot, size);
  const time = await timePerStep(page);
  await page.close();
  return time;
}

/** Frames are run by hand here, since the screen's own pace would take minutes. */
async function endurance(page) {
  await page.evaluate(useWheel);
  // The focus has asked for a real frame, and the page asks for no other until it has come.
  await frames(page);
  const session = await page.context().newCDPSession(page);
  const bytesAfter = async (count) => {
    const wasmBytes = await page.evaluate(async (steps) => {
      for (let step = 0; step < steps; step++) {
        let frame;
        window.requestAnimationFrame = (callback) => Number(Boolean((frame = callback)));
        window.takeStep(step % 200 < 100);
        frame();
        await (step % 20 === 0 && new Promise((resolve) => setTimeout(resolve)));
      }
      return (await wasm_bindgen()).memory.buffer.byteLength;
    }, count);
    await session.send("HeapProfiler.collectGarbage");
    return [wasmBytes, (await session.send("Runtime.getHeapUsage")).usedSize];
  };
  const [before, after] = [await bytesAfter(2000), await bytesAfter(10_000)];
  const [wasm, heap] = [0, 1].map((index) => Math.round((after[index] - before[index]) / 1000));
  row("Memory growth over 10,000 steps", `wasm ${wasm} kB, JavaScript ${heap} kB`, "", "none (within 100 kB)", wasm + heap <= 100);
}

async function idleDrawings(page) {
  const count = await page.evaluate(async () => {
    let drawings = 0;
    CanvasRenderingContext2D.prototype.clearRect = () => drawings++;
    await new Promise((resolve) => setTimeout(resolve, 2000));
    return drawings;
  });
  row("Drawings in 2 s of idling", count, "", "none", count === 0);
}

export default async function zoom(site) {
  faster("Zoom step on 1..10^6", await ours(site, "n=41&from=1&to=10^6"), "uPlot", await uplot(site), 2.5);
  const small = await ours(site, "");
  for (const [how, step] of [["key", stepByKey], ["drag", stepByDrag]]) {
    atMost(`A step of n by ${how}, for the whole page`, await withPage(site, "", step), "a zoom step", small, 3.5);
  }
  await withPage(site, "", clickDelay);
  for (const [name, fragment] of [
    ["1..10^1000", "from=1&to=10^1000"],
    ["1..10^1000, log", "from=1&to=10^1000&scale=log"],
    ["50 seats at 10^1000", "from=10^1000-25&to=10^1000+25"],
  ]) {
    atMost(`Zoom step on ${name}`, await ours(site, `n=10^1000&${fragment}`), "1..50", small, 3);
  }
  const far = await ours(site, "n=10^9970&from=10^9940&to=10^10000&scale=log");
  atMost("Zoom step on 10^9940..10^10000, log", far, "1..50", small, { target: 2, aim: 1.2 });
  for (const last of [4000, 44_000]) {
    atMost(`Zoom step on 1..${last.toLocaleString("en")} as dots, k = 1,000`, await ours(site, `n=1000&k=1000&from=1&to=${last}`), "1..50", small, 2);
  }
  await flight(site);
  const [large, usual] = [await ours(site, "n=10000", useSlider), await ours(site, "", useSlider)];
  atMost("A step of a 10,000-seat circle", large, "41 seats", usual, { target: 2, aim: 1.2 });
  atMost("A keystroke in n at 4,000 seats", await ours(site, "n=4000", useKeys), "41 seats", await ours(site, "", useKeys), 2);
  await withPage(site, "", idleDrawings);
  await withPage(site, "n=10^1000", endurance);
}
