// The end of the npm package's core.js. The build puts the `wasm_bindgen` glue, `WASM_BASE64` and base64.js before this.
// The wasm starts at its first use, and synchronously: a top-level await would break `require`, bundlers and workers.

/** @type {InitOutput | undefined} */
let instance;

function startedInstance() {
  return (instance ??= wasm_bindgen.initSync({ module: fromBase64(WASM_BASE64) }));
}

/** For benchmarks: the size of the wasm's memory, which never shrinks. */
export const memoryBytes = () => startedInstance().memory.buffer.byteLength;

/** The wasm's functions. Reading any of them starts the wasm. */
const core = new Proxy(wasm_bindgen, {
  get(functions, name) {
    startedInstance();
    return Reflect.get(functions, name);
  },
});

export default core;
