// A link opens where its sender was reading.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, PHONE, box, copyLink, follow, open, settled } from "../support/explorer.js";

async function assertInUpperHalf(page, id) {
  const { y } = await box(page, id);
  const bar = await box(page, "bar");
  assert.ok(y >= bar.y + bar.height && y < page.viewportSize().height / 2, `${id} starts at ${y}`);
}

test("a link opens at its part, and a link that is copied there names the same part", async (t) => {
  const page = await open(t, "n=1000&at=race");
  await assertInUpperHalf(page, "race-card");
  for (const [device, parts] of [[LAPTOP, ["gain", "gaps"]], [PHONE, ["why", "table"]]]) {
    await page.setViewportSize(device.viewport);
    for (const part of parts) {
      await follow(page, `at=${part}`);
      await assertInUpperHalf(page, `${part.replace("why", "sawtooth")}-card`);
      assert.match((await copyLink(page)).hash, new RegExp(`&at=${part}$`));
    }
  }

  // A reload returns to where the reader has gone since.
  await page.evaluate(() => scrollTo(0, 0));
  await page.reload();
  await settled(page);
  assert.equal(await page.evaluate(() => scrollY), 0);
  assert.doesNotMatch((await copyLink(page)).hash, /at=/);
});
