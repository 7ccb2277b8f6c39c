// The manual on the site: its pages, and the links to and between them.
import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

const PAGES = readdirSync("docs").filter((name) => name.endsWith(".md")).map((name) => `dist/docs/${name.replace(".md", ".html")}`);

/** The addresses of a page's links within the site. */
function links(path) {
  const targets = [...readFileSync(path, "utf8").matchAll(/<a [^>]*href="([^"]+)"/g)].map(([, target]) => target);
  return targets.map((target) => new URL(target, pathToFileURL(path))).filter(({ protocol }) => protocol === "file:");
}

function leadsSomewhere(link) {
  return existsSync(link) && (link.hash === "" || readFileSync(link, "utf8").includes(` id="${link.hash.slice(1)}"`));
}

test("each link of the page and of the manual leads to a page and a heading that exist", () => {
  for (const path of ["dist/index.html", ...PAGES]) {
    assert.ok(links(path).length > 0, path);
    assert.deepEqual(links(path).filter((link) => !leadsSomewhere(link)).map(String), [], path);
  }
});

test("the one-file page has no link to a file beside it", () => {
  assert.deepEqual(links("dist/josephus.html").map(String), []);
});
