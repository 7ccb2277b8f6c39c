// The build writes core.js: the glue, with the wasm inlined and started.
export default wasm_bindgen;
