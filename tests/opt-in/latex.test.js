// Exports every kind of figure as TikZ, and compiles it with pdflatex. The pages stay in target/latex/, to be looked at.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { act, choose, clipboard, eventually, follow, open, save, scrollTo } from "../support/explorer.js";

const FOLDER = "target/latex";
mkdirSync(FOLDER, { recursive: true });

/** Fails on any error, on a missing character, and on anything that is too wide for its column. */
function compile(name, options, body) {
  writeFileSync(`${FOLDER}/${name}.tex`, `\\documentclass[${options}]{article}\n\\usepackage{tikz}\n\\begin{document}\n${body}\n\\end{document}\n`);
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", name], { cwd: FOLDER, encoding: "utf8" });
  assert.equal(status, 0, stdout.slice(-2000));
  assert.deepEqual(readFileSync(`${FOLDER}/${name}.log`, "latin1").match(/^(Overfull \\hbox|Missing character|LaTeX Font Warning).*/gm), null);
}

/** A figure environment around the panel's TikZ file, with the caption that the file suggests. */
async function figure(page, panel, fragment, purpose) {
  await follow(page, fragment);
  await scrollTo(page, panel);
  const { text } = await save(page, panel, "tikz", purpose);
  const [caption] = /\\caption\{.*/.exec(text);
  return `\\begin{figure}[htp]\n\\centering\n${text}${caption}\n\\end{figure}\n`;
}

async function table(page, fragment) {
  await follow(page, fragment);
  await scrollTo(page, "fixed-points");
  await choose(page, "table-format", "latex");
  await act(page, "table", "copy");
  return eventually(async () => {
    const text = await clipboard();
    assert.match(text, /^\\begin\{tabular\}/);
    return text;
  });
}

const NAMES = ["Zoë & Łukasz", "}\\input{x}%", "a_b^c~#$", "李明", "n", "O’Neil", "Þór"];
const FIGURES = [
  ["graph", "n=50,000,000"],
  ["graph", "n=10^100"],
  ["graph", "n=10^100&from=10^100-25&to=10^100+25"],
  ["graph", "n=10^20000"],
  ["graph", "n=900&from=1&to=1000"],
  ["graph", "n=5000&k=1000&from=1&to=10000"],
  ["graph", "n=10^500&from=1&to=10^1000&scale=log"],
  ["graph", "n=10^9&from=1&to=10^12&scale=share"],
  ["graph", "n=9&k=2&hide=1&found=1-8"],
  ["circle", "turn=12"],
  ["circle", "n=10000&turn=4000"],
  ["circle", "n=10^100"],
  ["circle", `names=${encodeURIComponent(NAMES.join("\n"))}`],
  ["race", "n=41"],
  ["race", "n=50,000,000"],
  ["race", "n=3875&k=4"],
  ["race", "n=10^1000"],
  ["gain", "q=39&printed=1&band=1"],
  ["gain", "n=10^100&q=100000"],
  ["gaps", "q=100000"],
];

for (const [purpose, options] of [["article", "twocolumn"], ["slide", "onecolumn"]]) {
  test(`every kind of figure for a ${purpose === "slide" ? "slide" : "column"} compiles, also for huge n and a dense view`, async (t) => {
    const page = await open(t);
    let body = "";
    for (const [index, [panel, fragment]] of FIGURES.entries()) {
      body += await figure(page, panel, fragment, purpose);
      // LaTeX holds only a few figures back at a time.
      body += index % 5 === 4 ? "\\clearpage\n" : "";
    }
    compile(`every-${purpose}`, options, body);
  });
}

test("Figure 1, Figure 2, r(q) and Table 1 make an article", async (t) => {
  const page = await open(t);
  const parts = [
    await figure(page, "graph", "n=41&from=1&to=50", "article"),
    await figure(page, "graph", "n=50,000,000&figure=17", "article"),
    await figure(page, "gain", "n=50,000,000&q=200", "article"),
    `\\begin{table*}\n\\centering\n${await table(page, "row=1")}\\caption{The fixed points of $J_3$.}\n\\end{table*}`,
  ];
  assert.match(parts[3], /18 & 102,162,424 & 1/);
  compile("article", "twocolumn", parts.join("\n"));
});
