// What the build defines for the scripts of this folder.

/** A hash of the whole site, and the names of the files that belong to it. */
declare const BUILD: { version: string; core: string; worker: string };
declare function glue(): typeof wasm_bindgen;
declare function work(core: typeof wasm_bindgen): void;
declare const WASM_BASE64: string;

declare namespace wasm_bindgen {
  function initSync(options: { module: Uint8Array | WebAssembly.Module }): InitOutput;
}
