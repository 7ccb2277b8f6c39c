// Runs one job: the first message is the compiled wasm, and the second is the job.
// The build makes this the body of `work`, a function of `wasm_bindgen`.

const WASM_PAGE_BYTES = 65536;

/** @type {InitOutput | undefined} */
let instance;

/**
 * Rust traps in the same way on a bug as on a failed allocation. This tells them apart by trying to double the memory.
 * @param {Error} error
 */
function isOutOfMemory(error) {
  try {
    instance?.memory.grow(instance.memory.buffer.byteLength / WASM_PAGE_BYTES);
    return /out of memory|allocat/i.test(error.message);
  } catch {
    return true;
  }
}

addEventListener("message", ({ data }) => {
  try {
    if (data instanceof WebAssembly.Module) {
      instance = wasm_bindgen.initSync({ module: data });
    } else {
      wasm_bindgen.run_job(data);
    }
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    const failure = isOutOfMemory(error) ? "memory ran out; a smaller number needs less" : String(error);
    postMessage({ failure }, {});
  }
});
