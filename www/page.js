// Loads the wasm core and hands it the page. The build puts the `wasm_bindgen` glue, `BUILD`,
// base64.js and spawn.js before this.

const script = /** @type {HTMLScriptElement} */ (document.currentScript);

/** @param {string} address */
async function downloadCore(address) {
  if (location.protocol === "file:") {
    throw new Error("index.html needs a web server. From a folder, open josephus.html instead");
  }
  // This script is the one part with a lasting name, so that an old index.html still runs it.
  if (new URL(script.src).searchParams.get("v") !== BUILD.version) {
    throw new Error("a cache holds parts of two versions of this page. Reload it in a few minutes");
  }
  // Safari uses the preloaded copy only for a request of exactly this kind.
  const response = await fetch(address, { credentials: "include", mode: "no-cors" });
  if (!response.ok) {
    throw new Error(`the server answered ${response.status} for ${address}`);
  }
  // The host's own media type may be wrong, and streaming would then be refused.
  return WebAssembly.compileStreaming(new Response(response.body, { headers: { "Content-Type": "application/wasm" } }));
}

/** @returns {Promise<WebAssembly.Module>} */
async function compileCore() {
  if (typeof WebAssembly === "undefined") {
    throw new Error("WebAssembly is missing from this browser, or switched off");
  }
  const inline = document.getElementById("inline-wasm")?.textContent;
  return inline ? WebAssembly.compile(fromBase64(inline)) : downloadCore(BUILD.core);
}

/** Whether the host now has another index.html than this one. Asking also renews the browser's copies. */
async function isOutdated() {
  const renew = async (/** @type {string} */ address) => (await fetch(address, { cache: "reload" })).text();
  const [html] = await Promise.all([renew(location.href), renew(script.src)]);
  return !html.includes(`"${script.getAttribute("src")}"`);
}

/** @param {Error} error */
async function recover(error) {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  // Never twice in a row, whatever the host does.
  if (script.src && visit?.type !== "reload" && (await isOutdated().catch(() => false))) {
    location.reload();
  } else {
    showFailure(`The WebAssembly module could not load: ${error.message}.`);
  }
}

async function startPage() {
  const [module, address] = await Promise.all([compileCore(), workerAddress(script.src)]);
  await wasm_bindgen({ module_or_path: module });
  document.documentElement.dataset.state = "live";
  wasm_bindgen.start_page(() => spawnWorker(address, module));
}

addEventListener("error", ({ error }) => {
  if (error instanceof WebAssembly.RuntimeError) {
    showFailure(`The page has stopped (${error.message}). Reload it to go on.`);
  }
});

startPage().catch(recover);
