// Says that the page has failed. The build puts this before both early.js and page.js, since either may be missing.

/** @param {string} text */
function showFailure(text) {
  document.documentElement.dataset.state = "failed";
  delete document.documentElement.dataset.idle;
  document.getElementById("message")?.replaceChildren(text);
  document.getElementById("survivor")?.replaceChildren();
  // The first picture may stay, but no word that the page is loading.
  for (const placeholder of document.querySelectorAll("[data-placeholder], #answer-lead:not(:has([data-built]))")) {
    placeholder.replaceChildren();
  }
}
