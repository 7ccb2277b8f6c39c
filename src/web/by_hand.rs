//! The dialog that shows a text to copy by hand, where the browser refuses a copy or may drop a download.

use super::dom::{self, by_id, callback, dialog, input, on, property, then, window};
use js_sys::JsString;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, Event};

const DIALOG: &str = "by-hand";
/// A browser stalls on laying out a very long text, so the dialog shows only this many UTF-16 units of it.
const MAX_SHOWN: u32 = 20_000;

thread_local! {
    /// The whole text, while the dialog shows only its start.
    static WHOLE_TEXT: RefCell<Option<JsString>> = const { RefCell::new(None) };
}

pub fn listen() {
    on(&by_id("by-hand-close"), &["click"], |_| dialog(DIALOG).close());
    on(&dialog(DIALOG), &["copy"], copy_whole_text);
}

/// Opens the dialog with the text selected. `reason` tells the visitor why.
pub fn show(reason: &str, text: JsString) {
    let is_cut = text.length() > MAX_SHOWN;
    let area = input("by-hand-text");
    dom::set_property(&area, "value", &text.slice(0, MAX_SHOWN));
    by_id("by-hand-reason").set_text_content(Some(reason));
    by_id("by-hand-cut").set_hidden(!is_cut);
    WHOLE_TEXT.set(is_cut.then_some(text));
    let _ = dialog(DIALOG).show_modal();
    area.select();
    area.set_scroll_top(0);
}

/// Follows a download with its text, if the page is in a frame that may have dropped it.
pub fn offer_download(name: &str, file: &Blob) {
    if !may_drop_downloads() {
        return;
    }
    let doubt = format!("If {name} was not saved, this frame blocks downloads.");
    if file.type_() == "image/png" {
        let address = window().location().href().unwrap_or_default();
        show(&format!("{doubt} Open the page in a tab of its own, at this address."), address.into());
        return;
    }
    let show_text =
        move |text: JsValue| show(&format!("{doubt} This is the file’s text."), text.unchecked_into());
    then(&file.text(), callback(show_text), JsValue::NULL);
}

/// A sandbox without `allow-downloads` drops them silently. Only a frame of the same origin can read its sandbox.
fn may_drop_downloads() -> bool {
    if property(&window(), "top") == JsValue::from(window()) {
        return false;
    }
    match window().frame_element() {
        Ok(Some(frame)) => {
            frame.get_attribute("sandbox").is_some_and(|allowed| !allowed.contains("allow-downloads"))
        }
        _ => true,
    }
}

fn copy_whole_text(event: &Event) {
    if let Some(text) = WHOLE_TEXT.with_borrow(Clone::clone) {
        dom::supply_copy(event, &text);
    }
}
