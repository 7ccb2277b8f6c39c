// The rules of the first screen, as a check that runs in any browser, and the windows and states to try them on.

/** Numbers from a seed, by the minimal standard generator of Park and Miller. */
export function seeded(seed) {
  const between = (least, most) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return least + (seed % (most - least + 1));
  };
  return { between, oneOf: (items) => items[between(0, items.length - 1)] };
}

/** The smallest windows, upright and sideways, and what the browsers of two phones leave to a page. */
export const PHONE_WINDOWS = [[320, 568], [640, 340], [390, 664], [734, 343]];
/** The tightest windows beside the styles' conditions on size. */
export const TIGHT_WINDOWS = [[639, 568], [640, 481], [901, 481]];

/** A window from 320 × 568 or 640 × 340 up. Narrow and low ones are the likeliest. */
export function randomWindow({ between, oneOf }) {
  const width = between(320, oneOf([480, 900, 1400, 2000]));
  const leastHeight = width < 640 ? 568 : 340;
  return [width, between(leastHeight, oneOf([700, 1200]))];
}

const DIGITS = "1234567890".repeat(10);
export const CROWDED = `n=${DIGITS}&from=${DIGITS}&base=3/2&printed=1&seats=0&m=${DIGITS}&seat=4&last=30&scale=bad`;

/** Links, each with the plot that leads where the plots are stacked. */
export const STATES = {
  "": "graph",
  "n=999": "graph",
  "n=50,000,000": "graph",
  "figure=17": "graph",
  "n=1&scale=share": "graph",
  "n=3000&k=1000&from=1&to=4000": "graph",
  "n=1,234,567,890,123&k=2": "graph",
  "n=123456789012345": "graph",
  "n=10^59&k=1000": "graph",
  "n=10^100%2B7*3!&k=2^40/2^38": "graph",
  "n=41 3": "graph",
  "n=4x!1y": "graph",
  "n=7&turn=6": "graph",
  [CROWDED]: "circle",
  "names=Mira,Maria Fernanda Gomez Ruiz,Ivo&direction=anticlockwise&start=3": "circle",
  "counts=3,-3": "circle",
  "n=5&own=3,2,1,-3,-1": "circle",
  "k=2&n=6&hide=1&found=1-5&guess=2,5": "circle",
  "k=2&n=6&hide=1&turn=5": "circle",
  "n=10^59&view=graph": "graph",
  "n=999999999999999999&view=graph": "graph",
  "figure=17&view=graph": "graph",
  "n=50,000,000&view=circle": "circle",
  "n=7&view=graph&embed=1": "graph",
};

/** Runs in the page, and lists what breaks a rule. `lead` is the id of the plot that must be whole. */
export function layoutFaults(lead, view = window) {
  const { document, innerHeight } = view;
  const root = document.documentElement;
  const faults = [];
  const check = (holds, fault) => holds || faults.push(fault);
  const all = (selector) => [...document.querySelectorAll(selector)].filter(isShown);
  const one = (id) => document.getElementById(id);
  const area = (element) => element.getBoundingClientRect();
  const name = (element) => element.id || element.dataset.do || element.getAttribute("aria-label") || element.textContent;
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const isInside = (a, b) => a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
  function isShown(element) {
    const isFolded = element.closest("details:not([open]) > :not(summary)");
    return !isFolded && area(element).width > 1 && view.getComputedStyle(element).visibility === "visible";
  }

  check(root.scrollWidth <= root.clientWidth, "the page scrolls sideways");
  const screen = { left: 0, top: 0, right: root.clientWidth, bottom: innerHeight };
  const parts = all(".first-screen :is(button:not(#guess-list *, #picked *), input, select, summary, canvas, a.button), .graph-key :is(p, li)");
  for (const [index, part] of parts.entries()) {
    check(isInside(area(part), { ...screen, bottom: Infinity }), `${name(part)} leaves the window`);
    check(!part.closest(".card") || isInside(area(part), area(part.closest(".card"))), `${name(part)} leaves its card`);
    for (const other of parts.slice(0, index)) {
      check(!overlap(area(part), area(other)), `${name(part)} lies on ${name(other)}`);
    }
  }

  for (const part of all(`#${lead}, #${lead}-card :is(#play, .zoom-row button, .heading button)`)) {
    check(isInside(area(part), screen), `${name(part)} is not on the first screen`);
  }
  check(area(one(lead)).height >= 0.35 * innerHeight, `${lead} is only ${area(one(lead)).height} px high`);
  const lowest = Math.max(...all(`#${lead}-card > :not(.unseen)`).map((row) => area(row).bottom));
  check(area(one(`${lead}-card`)).bottom - lowest < 20, `${lead} leaves a part of its card empty`);
  if (all(".tool canvas").length === 2 && area(one("circle-card")).top === area(one("graph-card")).top) {
    check(all("#play, #fly-out").every((button, _, [first]) => Math.abs(area(button).top - area(first).top) < 1), "Play and the zoom are not level");
  }

  const answer = one("answer");
  const size = (element) => parseFloat(view.getComputedStyle(element).fontSize);
  for (const text of all(".sentence :is(label, input, output, bdi, span)")) {
    check(size(text) >= 12, `${name(text)} is set in ${size(text)} px`);
  }
  check(one("stand").getClientRects().length <= 1, "the words after n take two lines");
  const row = area(one("answer-card"));
  for (const clause of all(".words, .number, #answer")) {
    check(isInside(area(clause), { left: row.left, right: row.right, top: row.top - 2, bottom: row.bottom + 2 }), `${name(clause)} leaves the sentence`);
  }
  for (const text of all("h1, #story, #reading, #message")) {
    check(text.scrollWidth <= text.clientWidth + 1 && isInside(area(text), area(text.parentElement)), `${name(text)} is cut off`);
  }
  for (const tool of all(".byline > *")) {
    check(!all("#story").some((story) => overlap(area(story), area(tool))), `the story lies on ${name(tool)}`);
  }
  if (!("long" in answer.dataset)) {
    const lines = new Set(all("#survivor span").map((group) => Math.round(area(group).top)));
    check(lines.size <= 1, "the seat breaks in the middle");
    check(answer.scrollWidth <= answer.clientWidth + 1, "the answer is cut off");
    // An empty inline block stands on the baseline.
    const baselines = [one("people"), one("before-k"), answer].filter(isShown).map((words) => {
      const probe = document.createElement("i");
      probe.style.display = "inline-block";
      words.prepend(probe);
      const { bottom } = area(probe);
      probe.remove();
      return bottom;
    });
    check(root.clientWidth < 640 || Math.max(...baselines) - Math.min(...baselines) < 1, `the sentence has the baselines ${baselines}`);
  }
  return faults;
}
