// Pictures, and files too long to make on the page's own thread.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, save, svgTexts } from "../support/explorer.js";
import { j3 } from "../support/oracle.js";

for (const [panel, texts] of [
  ["graph", ["The survivor’s seat J₃(n)", "J₃(41) = 31", "fixed point", "the last seat", "50"]],
  ["gain", ["The gain r(q), for k = 3", "share of stops saved", "50%", "200"]],
  ["circle", ["A circle of 41: seat 31 survives", "still in", "41"]],
]) {
  test(`the ${panel} exports as SVG and PNG, whole and on white even from the dark theme`, async (t) => {
    const page = await open(t, "", { colorScheme: "dark" });
    const found = await svgTexts(page, (await save(page, panel, "svg")).text);
    assert.deepEqual(texts.filter((text) => !found.includes(text)), []);
    const picture = await page.evaluate(async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      return { size: [image.width, image.height], corner: pixels[0], hasSurvivor: pixels.includes(0xff4e7606) };
    }, (await save(page, panel, "png")).bytes.toString("base64"));
    assert.deepEqual(picture, { size: [2880, 1800], corner: 0xffffffff, hasSurvivor: true });
  });
}

test("the order of ten million people is saved whole", async (t) => {
  const page = await open(t, "n=10^7&seats=0");
  const { bytes } = await save(page, "circle", "order-csv");
  assert.equal(String(bytes.subarray(0, 18)), "turn,seat\n1,2\n2,5\n");
  assert.ok(String(bytes.subarray(-30)).endsWith(`\n10000000,${j3(10n ** 7n) - 1n}\n`));
});
