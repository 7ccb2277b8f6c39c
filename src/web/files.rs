//! Downloads.

use super::by_hand;
use super::dom::{callback, create, window};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlElement, Url};

/// A file's URL is kept for this many milliseconds, since some browsers read it only after asking where to save it.
const URL_LIFETIME: i32 = 60_000;

/// A blob of these bytes.
pub fn blob(content: &JsValue, media_type: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(content), &options).expect("bytes make a blob")
}

pub fn save_text(name: &str, text: &str, media_type: &str) {
    save(name, &blob(&Uint8Array::from(text.as_bytes()), media_type));
}

pub fn save(name: &str, file: &Blob) {
    let Ok(url) = Url::create_object_url_with_blob(file) else { return };
    let link: HtmlElement = create("a").unchecked_into();
    let _ = link.set_attribute("href", &url);
    let _ = link.set_attribute("download", name);
    link.click();
    by_hand::offer_download(name, file);
    let release = callback(move |_| drop(Url::revoke_object_url(&url)));
    let _ =
        window().set_timeout_with_callback_and_timeout_and_arguments_0(release.unchecked_ref(), URL_LIFETIME);
}
