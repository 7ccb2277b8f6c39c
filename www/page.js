// Loads the wasm core and hands it the page. The build puts the `wasm_bindgen` glue before this.
"use strict";

/** @param {string} text */
function showFailure(text) {
  for (const [id, content] of Object.entries({ message: text, "answer-lead": "", survivor: "" })) {
    document.getElementById(id)?.replaceChildren(content);
  }
}

/**
 * The one-file page carries its parts in script elements.
 * @param {string} id
 */
function inlinePart(id) {
  return document.getElementById(id)?.textContent;
}

/** @returns {Promise<WebAssembly.Module>} */
async function compileCore() {
  if (typeof WebAssembly === "undefined") {
    throw new Error("WebAssembly is missing from this browser, or switched off");
  }
  const inline = inlinePart("inline-wasm");
  if (inline) {
    return WebAssembly.compile(Uint8Array.from(atob(inline), (character) => character.charCodeAt(0)));
  }
  if (location.protocol === "file:") {
    throw new Error("index.html needs a web server. From a folder, open josephus.html instead");
  }
  const response = await fetch("core.wasm");
  if (!response.ok) {
    throw new Error(`the server answered ${response.status} for core.wasm`);
  }
  // Streaming would be refused on a host that sends the wrong media type.
  return WebAssembly.compile(await response.arrayBuffer());
}

async function startPage() {
  const module = await compileCore();
  await wasm_bindgen({ module_or_path: module });
  const inline = inlinePart("inline-worker");
  const workerUrl = inline ? URL.createObjectURL(new Blob([inline], { type: "text/javascript" })) : "worker.js";
  wasm_bindgen.start_page(() => {
    const worker = new Worker(workerUrl);
    worker.postMessage(module, []);
    return worker;
  });
}

addEventListener("error", ({ error }) => {
  if (error instanceof WebAssembly.RuntimeError) {
    showFailure(`The page has stopped (${error.message}), perhaps for lack of memory. Reload it to go on.`);
  }
});

startPage().catch((error) => showFailure(`The WebAssembly module could not load: ${error.message}.`));
