//! Downloads and the clipboard.

use super::canvas::{cleared, palette_of};
use super::dom::{create, property, window};
use super::page::with_page;
use crate::plot::paint::{self, Brush};
use crate::plot::shape::Drawing;
use crate::plot::sheet::SIZE;
use crate::view::layout::Spot;
use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlCanvasElement, HtmlElement, Url};

/// Device pixels to a CSS pixel in a PNG: enough for print.
const PNG_RATIO: u32 = 3;

pub fn text_blob(text: &str, media_type: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(text.as_bytes())), &options)
        .expect("bytes make a blob")
}

pub fn save(name: &str, file: &Blob) {
    let Ok(url) = Url::create_object_url_with_blob(file) else { return };
    create("a", &[("href", &url), ("download", name)]).unchecked_into::<HtmlElement>().click();
    // Some browsers read the file only after asking where to put it.
    let release = Closure::once_into_js(move || drop(Url::revoke_object_url(&url)));
    let _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(release.unchecked_ref(), 60_000);
}

pub fn save_image(figure: &str, format: &str, layers: &[(Spot, Drawing)]) {
    let (name, palette) = (format!("josephus-{figure}.{format}"), palette_of("on-paper"));
    if format == "svg" {
        return save(&name, &text_blob(&paint::svg(layers, SIZE, palette), "image/svg+xml"));
    }
    let canvas: HtmlCanvasElement = create("canvas", &[]).unchecked_into();
    let mut backend = cleared(&canvas, (SIZE.0 * PNG_RATIO, SIZE.1 * PNG_RATIO));
    let mut brush = Brush::new(palette, PNG_RATIO.into());
    for (origin, drawing) in layers {
        brush.origin = *origin;
        brush.paint(drawing, &mut backend);
    }
    let _ = canvas.to_blob(
        Closure::once_into_js(move |file: JsValue| save(&name, file.unchecked_ref())).unchecked_ref(),
    );
}

/// Shows `done` afterwards, or why it failed.
pub fn copy(text: &str, done: &'static str) {
    let navigator = window().navigator();
    let writing = if property(&navigator, "clipboard").is_undefined() {
        Promise::reject(&JsValue::NULL)
    } else {
        navigator.clipboard().write_text(text)
    };
    let say =
        |notice: &'static str| Closure::once_into_js(move || with_page(&mut |page| page.notify(notice)));
    let refused = "The browser refused to copy. Select the text or the address by hand, or use Download.";
    let then: js_sys::Function = property(&writing, "then").unchecked_into();
    let _ = then.call2(&writing, &say(done), &say(refused));
}
