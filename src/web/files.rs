//! Downloads.

use super::by_hand;
use super::canvas::{cleared, palette_of};
use super::dom::{by_id, callback, create, window};
use crate::plot::export::{Layer, SIZE};
use crate::plot::layout::ImageSize;
use crate::plot::paint::{self, Brush};
use crate::ui::ImageFormat;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlCanvasElement, HtmlElement, Url};

/// Device pixels to a CSS pixel in a PNG: enough for print.
const PNG_RATIO: u32 = 3;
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

pub fn save_image(name: String, format: ImageFormat, layers: &[Layer]) {
    let palette = palette_of(&by_id("on-paper"));
    match format {
        ImageFormat::Svg => save_text(&name, &paint::svg(layers, palette), "image/svg+xml"),
        ImageFormat::Png => {
            let canvas: HtmlCanvasElement = create("canvas").unchecked_into();
            let mut backend = cleared(
                &canvas,
                ImageSize { width: SIZE.width * PNG_RATIO, height: SIZE.height * PNG_RATIO },
            );
            Brush::new(palette, PNG_RATIO.into()).paint_layers(layers, &mut backend);
            let _ = canvas.to_blob(callback(move |file| save(&name, file.unchecked_ref())).unchecked_ref());
        }
    }
}
