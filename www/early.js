// Runs before anything is painted. It takes the first picture away where that would be wrong, and notes what the
// visitor types before the wasm has started. The build marks the picture's parts: see xtask/first-picture.

document.documentElement.dataset.state = "loading";

/** Removes the default problem's answer and plots, and shows the words that they had replaced. */
function removeBuiltAnswer() {
  for (const element of document.querySelectorAll("[data-built]")) {
    element.remove();
  }
  for (const placeholder of document.querySelectorAll("[data-placeholder]")) {
    placeholder.removeAttribute("hidden");
  }
}

function removeFirstPicture() {
  removeBuiltAnswer();
  for (const control of document.querySelectorAll("[data-built-value]")) {
    control.removeAttribute("value");
  }
}

// A link with a fragment is about another problem. The observer is called as the HTML is parsed, before each paint.
const parsing = new MutationObserver(removeFirstPicture);
if (location.hash) {
  parsing.observe(document, { childList: true, subtree: true });
}
addEventListener("hashchange", removeFirstPicture);

addEventListener("input", ({ target }) => {
  if (document.documentElement.dataset.state !== "live" && target instanceof HTMLElement) {
    target.toggleAttribute("data-edited", true);
    // A field in the sentence is as wide as this attribute of the element around it.
    target.closest("[data-text]")?.setAttribute("data-text", /** @type {HTMLInputElement} */ (target).value);
    removeBuiltAnswer();
  }
});

addEventListener("DOMContentLoaded", () => {
  parsing.disconnect();
  // By now page.js has run, if it ever will.
  if (typeof BUILD === "undefined") {
    showFailure("The page could not start: page.js did not load, or this browser is too old to run it.");
  }
});
