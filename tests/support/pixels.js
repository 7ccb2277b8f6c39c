// Finds what a canvas shows, by its pixels.
import assert from "node:assert/strict";
import { frames } from "./browser.js";

/** The solid spots of one ink on a canvas, from left to right, in the window's coordinates. */
export async function spots(page, id, ink, leastArea = 4) {
  await page.locator(`#${id}`).scrollIntoViewIfNeeded();
  await frames(page);
  const find = (canvas, [variable, least]) => {
    const colour = Number(getComputedStyle(canvas).getPropertyValue(variable).replace("#", "0x"));
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    const inked = (at) => data[4 * at + 3] === 255 && ((data[4 * at] << 16) | (data[4 * at + 1] << 8) | data[4 * at + 2]) === colour;
    // Only a pixel whose neighbours are all inked counts, which leaves out text and lines.
    const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
    const solid = new Set();
    for (let at = 0; at < width * height; at++) {
      if (inked(at) && around.every((step) => inked(at + step))) {
        solid.add(at);
      }
    }
    const bounds = canvas.getBoundingClientRect();
    const scale = bounds.width / width;
    const found = [];
    for (const start of solid) {
      const spot = new Set([start]);
      for (const at of spot) {
        solid.delete(at);
        around.filter((step) => solid.has(at + step)).forEach((step) => spot.add(at + step));
      }
      const mean = (value) => ([...spot].reduce((sum, at) => sum + value(at), 0) / spot.size + 0.5) * scale;
      if (spot.size * scale * scale >= least) {
        found.push({ x: bounds.x + mean((at) => at % width), y: bounds.y + mean((at) => Math.floor(at / width)) });
      }
    }
    return found.toSorted((a, b) => a.x - b.x);
  };
  return page.locator(`#${id}`).evaluate(find, [`--${ink}`, leastArea]);
}

export function assertNear(found, expected, tolerance = 1.5) {
  const away = Math.hypot(found.x - expected.x, found.y - expected.y);
  assert.ok(away <= tolerance, `${JSON.stringify(found)} is ${away} px from ${JSON.stringify(expected)}`);
}

/** Where (n, J) lies on Figure 1, going by the fixed points 13 and 46 as they are drawn. */
export async function figure1(page) {
  const [low, , high] = (await spots(page, "graph", "fixed-point")).slice(-3);
  return (n, j) => ({ x: low.x + ((high.x - low.x) * (n - 13)) / 33, y: low.y + ((high.y - low.y) * (j - 13)) / 33 });
}
