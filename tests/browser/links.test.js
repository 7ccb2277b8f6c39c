// The address, the history, and links that other programs pass on.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as linkify from "linkify-it";
import twitter from "twitter-text";
import { settled } from "../support/browser.js";
import { act, choose, copyLink, enter, eventually, follow, open, range, shows, url } from "../support/explorer.js";

const Linkifier = linkify.LinkifyIt ?? linkify.default;

test("the link holds the state through a reload, Back and an edit", async (t) => {
  const page = await open(t, "n=10^100+1&from=10^100-25&to=10^100+25&unknown=1");
  assert.equal(await page.inputValue("#n"), "10^100+1");
  await choose(page, "scale", "log");
  await eventually(() => assert.equal(page.url(), `${url}#n=10%5E100+1&k=3&from=10%5E100-25&to=10%5E100+25&scale=log`));
  await act(page, "answer", "example-josephus");
  await eventually(() => assert.match(page.url(), /#n=41&/));
  await page.goBack();
  await page.reload();
  await settled(page);
  assert.deepEqual(await range(page), [10n ** 100n - 25n, 10n ** 100n + 25n]);
  assert.equal(await page.inputValue("#scale"), "log");
  await page.goForward();
  await shows(page, "survivor", "31");
  await follow(page, "n=40&k=7");
  await shows(page, "survivor", "24");
  assert.equal((await copyLink(page)).href, `${url}#n=40&k=7&from=1&to=50`);
});

test("link detectors keep the whole of a copied link", async (t) => {
  const page = await open(t);
  const reader = await open(t);
  for (const [id, text] of [["n", "10^100+1"], ["n", "(2**5)*3!"], ["last", "3!"], ["counts", "2,3,4,..."], ["names", "Zoë (Jr.)\nO’Neil_"], ["last", "2."]]) {
    await enter(page, id, text);
    const link = `https://example.org/${(await copyLink(page)).hash}`;
    const message = `Look at this (${link}), it's neat: ${link}.`;
    assert.deepEqual(twitter.extractUrls(message), [link, link]);
    assert.deepEqual(new Linkifier().match(message).map((found) => found.url), [link, link]);
    await follow(reader, new URL(link).hash);
    assert.equal(await reader.inputValue(`#${id}`), text);
  }
});
