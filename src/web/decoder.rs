//! Decodes a file in a legacy encoding, with the browser's own tables.

use super::dom::soon;
use super::inbox::send;
use crate::app::Action;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(label: &str) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method)]
    fn decode(this: &TextDecoder, bytes: &[u8]) -> String;
}

pub fn decode(bytes: &[u8], label: &str) {
    let action = match TextDecoder::new(label) {
        Ok(decoder) => Action::Decoded(decoder.decode(bytes)),
        Err(_) => Action::Notify("This browser cannot read that encoding. Save the file as UTF-8.".into()),
    };
    soon(move || send(action));
}
