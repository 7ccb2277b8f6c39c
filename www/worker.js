// Runs one job: the first message is the compiled core, and the second is the job.
// The build puts the `wasm_bindgen` glue before this.
"use strict";

/** @type {Promise<unknown> | undefined} */
let core;

addEventListener("message", ({ data }) => {
  if (core) {
    // A rejection would not reach the page, but a reported error does.
    core.then(() => wasm_bindgen.run_job(data)).catch(reportError);
  } else {
    core = wasm_bindgen({ module_or_path: data });
  }
});
