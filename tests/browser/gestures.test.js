// The mouse, the wheel, the trackpad and fingers on the graph.
import assert from "node:assert/strict";
import { test } from "node:test";
import { frames } from "../support/browser.js";
import { withClockStopped } from "../support/clock.js";
import { LAPTOP, PHONE, act, box, drag, eventually, figure1, follow, holds, linkHas, open, range, reach, readout, scrollEnds, settled, shows, spots } from "../support/explorer.js";
import { j3, runEnd } from "../support/oracle.js";

/** Each finger slides from its first spot to its second. */
async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= 10; step++) {
    const touchPoints = fingers.map(([from, to], id) => ({ id, x: from.x + ((to.x - from.x) * step) / 10, y: from.y + ((to.y - from.y) * step) / 10 }));
    await session.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
    await frames(page);
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Turns the wheel over a spot of the graph many times, with no pause. */
async function turnWheel(page, spot, deltaY, times) {
  const turn = (graph, [{ x, y }, delta, count]) => {
    for (let step = 0; step < count; step++) {
      graph.dispatchEvent(new WheelEvent("wheel", { clientX: x, clientY: y, deltaY: delta, ctrlKey: true }));
    }
  };
  await withClockStopped(page, () => page.locator("#graph").evaluate(turn, [spot, deltaY, times]));
}

test("the pointer reads a point, snaps to a marker, and a click sets n", async (t) => {
  const page = await open(t);
  const place = await figure1(page);
  const [seat, fixed] = [place(27, 20), place(46, 46)];
  await page.mouse.move(fixed.x + 9, fixed.y - 3);
  assert.deepEqual(await readout(page), [46n, 46n]);
  await holds(page, "readout", 46, 5);
  await page.mouse.click(seat.x, seat.y);
  await shows(page, "survivor", "20");
  assert.equal(await page.inputValue("#n"), "27");
});

test("the buttons zoom and reset, a drag pans, and a box becomes the view", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  let place = await figure1(page);
  await act(page, "graph", "zoom-in");
  assert.deepEqual(await range(page), [21n, 45n]);
  await act(page, "graph", "zoom-out");
  await drag(page, place(30.5, 5), place(20, 5));
  assert.deepEqual(await range(page), [12n, 60n]);
  await act(page, "graph", "reset");
  await drag(page, place(10, 5), place(40, 5));
  assert.deepEqual(await range(page), [1n, 50n], "panning stops at 1");
  await act(page, "graph", "box");
  place = await figure1(page);
  await drag(page, place(19.5, 5), place(30.5, 5));
  assert.deepEqual(await range(page), [20n, 30n]);
  await act(page, "graph", "reset");
  await page.keyboard.down("Shift");
  await drag(page, place(40.5, 5), place(9.5, 5));
  assert.deepEqual(await range(page), [10n, 40n]);
});

test("a press whose release never comes drags nothing", async (t) => {
  const page = await open(t, "from=100&to=150");
  const { x, y } = await box(page, "graph");
  await page.locator("#graph").dispatchEvent("pointerdown", { pointerId: 1, pointerType: "mouse", buttons: 1, clientX: x + 400, clientY: y + 200 });
  await page.mouse.move(x + 200, y + 200, { steps: 4 });
  assert.deepEqual(await range(page), [100n, 150n]);
});

test("a double click zooms, and its first click sets n only on the data", async (t) => {
  const page = await open(t);
  for (const [seat, n] of [[20, "20"], [45, "41"]]) {
    await follow(page, "n=41");
    const { x, y } = (await figure1(page))(20, seat);
    await withClockStopped(page, () => page.mouse.dblclick(x, y));
    assert.deepEqual(await range(page), [16n, 27n]);
    assert.equal(await page.inputValue("#n"), n);
  }
});

test("Back right after a click undoes that click", async (t) => {
  const page = await open(t, "n=40");
  const { x, y } = (await figure1(page))(27, 20);
  await page.mouse.click(x, y);
  await page.goBack();
  await shows(page, "survivor", "28");
});

test("a click that closes a menu does nothing else", async (t) => {
  const page = await open(t);
  const place = await figure1(page);
  const play = await box(page, "play");
  for (const { x, y } of [place(13, 13), { x: play.x + 5, y: play.y + 5 }]) {
    await page.click("#graph-card .menu > summary");
    await page.mouse.click(x, y);
    await settled(page);
    assert.equal(await page.locator(".menu[open]").count(), 0);
    assert.deepEqual([await page.inputValue("#n"), await page.inputValue("#turn")], ["41", "0"]);
  }
});

test("a middle click on the margin pastes nothing, and Ctrl+V then still does", async (t) => {
  const page = await open(t);
  // Only some systems paste on a middle click, so the event that they send is made here.
  const pasteNames = () => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Ash\nBirch\nElm");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  };
  await page.evaluate(`addEventListener("mouseup", ${pasteNames})`);
  await page.mouse.click(3, 300, { button: "middle" });
  await settled(page);
  assert.equal(await page.inputValue("#n"), "41");
  await page.keyboard.press("Control");
  await page.evaluate(pasteNames);
  await eventually(async () => assert.equal(await page.inputValue("#n"), "3"));
});

test("keys that an input method is using do nothing to the page", async (t) => {
  const page = await open(t, "names=Ash,Birch,Elm");
  await reach(page.locator("#names"));
  for (const inUse of [{ isComposing: true }, { keyCode: 229 }]) {
    await page.dispatchEvent("#n", "keydown", { key: "ArrowUp", ...inUse });
    await page.dispatchEvent("#names", "keydown", { key: "Escape", ...inUse });
  }
  await settled(page);
  assert.deepEqual([await page.inputValue("#n"), await page.isVisible("#names")], ["3", true]);
});

test("the survivor is dragged by mouse, with the page following, and Back undoes the whole drag", async (t) => {
  const page = await open(t);
  const place = await figure1(page);
  const moveTo = ({ x, y }) => page.mouse.move(x, y, { steps: 3 });
  await moveTo(place(41, 31));
  await eventually(async () => assert.equal(await page.locator("#graph").evaluate((graph) => getComputedStyle(graph).cursor), "ew-resize"));
  await page.mouse.down();
  for (const n of [46, 22]) {
    await moveTo(place(n, 31));
    await shows(page, "survivor", String(j3(BigInt(n))));
    await linkHas(page, "n", String(n));
  }
  await page.mouse.up();
  assert.deepEqual(await range(page), [1n, 50n]);
  await page.goBack();
  await shows(page, "survivor", "31");
});

test("a finger drags the survivor along its tooth, and the page does not scroll", async (t) => {
  const page = await open(t, "", PHONE);
  const place = await figure1(page);
  await scrollEnds(page);
  const before = await page.evaluate(() => scrollY);
  await swipe(page, [place(41, 31), place(46, 46)]);
  await shows(page, "survivor", "46");
  assert.equal(await page.evaluate(() => scrollY), before);
  assert.deepEqual(await range(page), [1n, 50n]);
});

test("the wheel scrolls the page, with a hint, until the graph is taken hold of", async (t) => {
  const page = await open(t, "", LAPTOP);
  await page.hover("#graph");
  await withClockStopped(page, async () => {
    await page.mouse.wheel(0, 100);
    await eventually(async () => assert.ok((await page.evaluate(() => scrollY)) === 100 && (await page.isVisible("#graph-hint"))));
  });
  assert.deepEqual(await range(page), [1n, 50n]);
  await scrollEnds(page);
  await page.mouse.down();
  await page.mouse.up();
  await page.mouse.wheel(0, 250);
  await eventually(async () => assert.ok((await range(page))[1] > 70n));
  assert.equal(await page.evaluate(() => scrollY), 100);
  await page.hover("#n");
  await page.hover("#graph");
  await scrollEnds(page);
  await page.mouse.wheel(0, 100);
  await eventually(async () => assert.ok((await page.evaluate(() => scrollY)) > 100));
});

test("the wheel goes from 1..10^1000 down to the seats on both sides of one jump", async (t) => {
  const page = await open(t, "from=1&to=10^1000");
  const markers = [...(await spots(page, "graph", "fixed-point")), ...(await spots(page, "graph", "pure-point"))];
  const marker = markers.toSorted((a, b) => b.x - a.x)[0];
  await page.mouse.move(marker.x, marker.y);
  const [peak] = await readout(page);
  assert.equal(runEnd(peak), peak);
  await turnWheel(page, marker, -1000, 200);
  const [first, last] = await range(page);
  assert.ok(first <= peak && peak <= last && last - first <= 4n);
  await page.focus("#graph");
  assert.deepEqual(await readout(page), [peak, j3(peak)]);
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await readout(page), [peak + 1n, j3(peak + 1n)]);
});

test("continued zooming takes 10^100 to single seats in under a hundred notches", async (t) => {
  const page = await open(t, "n=10^100");
  const [survivor] = await spots(page, "graph", "survivor");
  await turnWheel(page, survivor, -100, 80);
  const [first, last] = await range(page);
  assert.ok(first <= 10n ** 100n && 10n ** 100n <= last && last - first <= 4n);
});

test("a trackpad pinches and scrolls sideways", async (t) => {
  const page = await open(t, "from=1000&to=2000");
  await page.hover("#graph");
  await page.mouse.wheel(200, 0);
  const [first, last] = await range(page);
  assert.ok(first > 1200n && last - first >= 999n);
  await page.keyboard.down("Control");
  // Five events of a pinch, which together halve the view.
  for (let step = 0; step < 5; step++) {
    await page.mouse.wheel(0, -40 / 3);
  }
  const [nearFirst, nearLast] = await range(page);
  assert.ok(Math.abs(Number(nearLast - nearFirst) - 500) < 10);
});

test("a double tap among the teeth only zooms", async (t) => {
  const page = await open(t, "", PHONE);
  const { x, y } = (await figure1(page))(20, 20);
  await scrollEnds(page);
  await withClockStopped(page, async () => {
    await page.touchscreen.tap(x, y);
    await page.touchscreen.tap(x, y);
  });
  assert.deepEqual([await range(page), await page.inputValue("#n")], [[16n, 27n], "41"]);
});

test("on a phone a tap reads a point and a later one sets n, a drag pans, a pinch zooms, and a slanted swipe only scrolls", async (t) => {
  const page = await open(t, "", PHONE);
  const place = await figure1(page);
  await scrollEnds(page);
  await page.touchscreen.tap(place(20, 20).x, place(20, 20).y);
  await shows(page, "readout", /Tap it again to set n/);
  await scrollEnds(page);
  assert.equal(await page.inputValue("#n"), "41");
  await page.touchscreen.tap(place(20, 20).x, place(20, 20).y);
  await shows(page, "survivor", "20");
  await swipe(page, [place(40, 10), place(19.5, 10)]);
  assert.deepEqual(await range(page), [22n, 70n]);
  await swipe(page, [place(20, 20), place(10, 20)], [place(30, 20), place(40, 20)]);
  const [first, last] = await range(page);
  assert.ok(last - first >= 15n && last - first <= 17n, `${first}..${last}`);
  const before = await page.evaluate(() => scrollY);
  await swipe(page, [place(25, 5), place(32, 45)]);
  await eventually(async () => assert.ok((await page.evaluate(() => scrollY)) > before + 50));
  assert.deepEqual(await range(page), [first, last]);
});
