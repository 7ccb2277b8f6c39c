// The build writes core.js: the glue, with the wasm inlined. It starts at its first use.
export default wasm_bindgen;

/** What the wasm returns for a file of problems. Fault i is on `faultLines[i]`, and is `causes[faultCauses[i]]`. */
export interface FileReply {
  text: string;
  notes: string[];
  causes: { code: import("./index.js").Code; message: string }[];
  faultLines: Uint32Array;
  faultCauses: Uint32Array;
}
