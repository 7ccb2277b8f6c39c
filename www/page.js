// Loads the wasm and hands it the page. The build puts `BUILD`, the `wasm_bindgen` glue and the scripts that this uses
// before it.

/** A host that does not answer within this many milliseconds is taken to have no newer page. */
const VERSION_CHECK_TIME = 5000;

const script = /** @type {HTMLScriptElement} */ (document.currentScript);
const root = document.documentElement;

async function fetchWasm() {
  // A frame that is sandboxed without `allow-same-origin` has this origin, and may read only what CORS allows.
  if (self.origin === "null") {
    return fetch(BUILD.core).catch(() => {
      throw new Error("this frame is sandboxed, and the host does not allow other origins. Add allow-same-origin to the sandbox, or embed josephus.html");
    });
  }
  // Safari uses the preloaded copy only for a request of exactly this kind.
  return fetch(BUILD.core, { credentials: "include", mode: "no-cors" });
}

async function downloadWasm() {
  if (location.protocol === "file:") {
    throw new Error("index.html needs a web server. From a folder, open josephus.html instead");
  }
  // This script keeps its name in every build, so an old index.html may have loaded it.
  if (new URL(script.src).searchParams.get("v") !== BUILD.version) {
    throw new Error("a cache holds parts of two versions of this page. Reload it in a few minutes");
  }
  const response = await fetchWasm();
  if (!response.ok) {
    throw new Error(`the server answered ${response.status} for ${BUILD.core}`);
  }
  return response;
}

/** @returns {Promise<{ module: WebAssembly.Module, hostPolicy: string | null }>} */
async function compileWasm() {
  if (typeof WebAssembly === "undefined") {
    throw new Error("WebAssembly is missing from this browser, or switched off");
  }
  const inline = document.getElementById("inline-wasm")?.textContent;
  if (inline) {
    return { module: await WebAssembly.compile(fromBase64(inline)), hostPolicy: null };
  }
  const { body, headers } = await downloadWasm();
  // The host's own media type may be wrong, and streaming would then be refused.
  const module = await WebAssembly.compileStreaming(new Response(body, { headers: { "Content-Type": "application/wasm" } }));
  return { module, hostPolicy: headers.get("Content-Security-Policy") };
}

/** Whether the host now has another index.html than this one. Asking also renews the browser's copies. */
async function isOutdated() {
  const signal = AbortSignal.timeout(VERSION_CHECK_TIME);
  const renew = async (/** @type {string} */ address) => (await fetch(address, { cache: "reload", signal })).text();
  const [html] = await Promise.all([renew(location.href), renew(script.src)]);
  return !html.includes(`"${script.getAttribute("src")}"`);
}

/** @param {Error} error */
async function reloadOrExplain(error) {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  // The page never reloads twice in a row, whatever the host does.
  if (script.src && navigation?.type !== "reload" && (await isOutdated().catch(() => false))) {
    location.reload();
  } else {
    showFailure(`The WebAssembly module could not load: ${error.message}.`);
  }
}

/**
 * Ends the page after a fault in the wasm, whose state can no longer be trusted.
 * @param {string} cause
 */
function stopPage(cause) {
  if (root.dataset.state === "live") {
    showFailure(`The page has stopped (${cause}). Reload it to go on.`);
    wasm_bindgen.stop_page();
  }
}

/** @param {unknown} error */
function stopAfterTrap(error) {
  if (error instanceof WebAssembly.RuntimeError) {
    stopPage(error.message);
  }
}

/** @param {WebAssembly.Module} module */
function startApp(module) {
  const restoreEdits = rememberEdits();
  for (const element of document.querySelectorAll("[data-built]")) {
    element.remove();
  }
  addEventListener("error", ({ error }) => stopAfterTrap(error));
  addEventListener("unhandledrejection", ({ reason }) => stopAfterTrap(reason));
  root.dataset.state = "live";
  try {
    wasm_bindgen.start_page(startJob.bind(null, module), stopPage);
  } catch (error) {
    stopPage(String(error));
  }
  restoreEdits();
}

async function startPage() {
  root.dataset.state = "loading";
  document.getElementById("no-script")?.remove();
  const { module, hostPolicy } = await compileWasm();
  prepareWorkers(hostPolicy);
  await wasm_bindgen({ module_or_path: module });
  startApp(module);
}

startPage().catch(reloadOrExplain);
