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

/** LaTeX that stops with an error if the picture grows once its own shapes and texts decide its size. */
function checkOfEdges(picture, name) {
  const unbounded = picture.replace("\\useasboundingbox", "\\path");
  const passes = (side) => `\\ifdim\\${side}2>\\dimexpr\\${side}0+0.5pt\\relax\\errmessage{Something leaves ${name} (${side})}\\fi`;
  return `{\\setbox0\\hbox{${picture}}\\setbox2\\hbox{${unbounded}}${passes("wd")}${passes("ht")}}\n`;
}

/** A figure environment around the panel's TikZ file, with the caption that the file suggests. */
async function figure(page, panel, fragment, ...choices) {
  await follow(page, fragment);
  await scrollTo(page, panel);
  const { text } = await save(page, panel, "tikz", ...choices);
  const check = checkOfEdges(text, `the ${panel} of ${fragment.replace(/[^\w=,]/g, " ").slice(0, 50)}`);
  const [caption] = /\\caption\{.*/.exec(text);
  return `${check}\\begin{figure}[htp]\n\\centering\n${text}${caption}\n\\end{figure}\n`;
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
  ["graph", "n=50,000,000&figure=17"],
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

for (const [place, options, choices] of [
  ["column", "twocolumn", ["article", "column"]],
  ["text", "onecolumn", ["article", "text"]],
  ["slide", "onecolumn", ["slide"]],
]) {
  test(`every kind of figure for a ${place} compiles and keeps its texts inside, also for huge n and a dense view`, async (t) => {
    const page = await open(t);
    let body = "";
    for (const [index, [panel, fragment]] of FIGURES.entries()) {
      body += await figure(page, panel, fragment, ...choices);
      // LaTeX holds only a few figures back at a time.
      body += index % 5 === 4 ? "\\clearpage\n" : "";
    }
    compile(`every-${place}`, options, body);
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

test("the table fits the text's width with its column in base 3/2", async (t) => {
  const page = await open(t);
  const tables = [];
  for (const fragment of ["row=1&base=3/2", "row=70&base=3/2", "row=9000&base=3/2"]) {
    tables.push((await table(page, fragment)).replaceAll("\\begin{tabular}", "\\noindent\\begin{tabular}"));
  }
  assert.match(tables[0], /\n3 & 13 & 0 & 210112 /);
  compile("three-halves", "onecolumn", tables.join("\n"));
});
