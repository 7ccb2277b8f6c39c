//! The clipboard. Safari allows a write only during the click, and other browsers for a few seconds after it.

use super::dom::{self, call_method, callback, document, property, set_property, then, window};
use super::{by_hand, inbox};
use crate::app::Action;
use js_sys::{Array, Function, JsString, Object, Promise};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, Event};

#[wasm_bindgen]
extern "C" {
    type ClipboardItem;

    #[wasm_bindgen(constructor, catch)]
    fn new(items: &Object) -> Result<ClipboardItem, JsValue>;
}

/// Copies the text and shows the notice. If the browser refuses, it shows the text to copy by hand.
pub fn copy(text: &str, notice: &str) {
    let text = JsString::from(text);
    let writing = write("writeText", &text);
    let notice = notice.to_owned();
    then(&writing, notifier(notice.clone()), callback(move |_| copy_after_refusal(text, &notice)));
}

/// A write that has begun, and whose text a worker is still making. Dropping it gives the write up.
pub struct PendingCopy {
    writing: JsValue,
    resolve: Function,
    reject: Function,
    notice: &'static str,
}

impl PendingCopy {
    pub fn begin(notice: &'static str) -> Self {
        let mut settlers = None;
        let text = Promise::new(&mut |resolve, reject| settlers = Some((resolve, reject)));
        let (resolve, reject) = settlers.expect("a promise runs its executor at once");
        let items = Object::new();
        set_property(&items, "text/plain", &text);
        let item = ClipboardItem::new(&items).map_or(JsValue::NULL, JsValue::from);
        let writing = write("write", &Array::of1(&item));
        // Work that is cancelled or fails has a message of its own, so these rejections are ignored.
        for promise in [&writing, &text] {
            then(promise, JsValue::NULL, callback(drop));
        }
        Self { writing, resolve, reject, notice }
    }

    pub fn finish(&self, text: Blob) {
        let _ = self.resolve.call1(&JsValue::NULL, &text);
        let notice = self.notice;
        let refused = move |_| {
            let retry = move |text: JsValue| copy_after_refusal(text.unchecked_into(), notice);
            then(&text.text(), callback(retry), JsValue::NULL);
        };
        then(&self.writing, notifier(notice.to_owned()), callback(refused));
    }
}

impl Drop for PendingCopy {
    fn drop(&mut self) {
        let _ = self.reject.call0(&JsValue::NULL);
    }
}

fn notifier(notice: String) -> JsValue {
    callback(move |_| inbox::send(Action::Notify(notice)))
}

/// Calls a method of `navigator.clipboard`, and returns its promise. A page that is not secure has no such object.
fn write(method: &str, content: &JsValue) -> JsValue {
    // In a frame of another origin, Chromium would log the attempt as a violation of the frame's permissions.
    let policy = property(&document(), "featurePolicy");
    if call_method(&policy, "allowsFeature", &"clipboard-write".into()) == Ok(JsValue::FALSE) {
        return Promise::reject(&JsValue::NULL).into();
    }
    let clipboard = property(&window().navigator(), "clipboard");
    call_method(&clipboard, method, content).unwrap_or_else(|error| Promise::reject(&error).into())
}

fn copy_after_refusal(text: JsString, notice: &str) {
    if copy_by_command(text.clone()) {
        inbox::send(Action::Notify(notice.to_owned()));
    } else {
        by_hand::show("The browser refused to copy this text.", text);
    }
}

/// Tries the older `execCommand("copy")`, which needs no permission, and returns whether it worked.
fn copy_by_command(text: JsString) -> bool {
    let supply = Closure::<dyn FnMut(Event)>::new(move |event: Event| {
        dom::supply_copy(&event, &text);
        event.stop_propagation();
    });
    let supply = supply.as_ref().unchecked_ref();
    // The window hears the event in its capture phase, before the page's own listeners can.
    let _ = window().add_event_listener_with_callback_and_bool("copy", supply, true);
    let result = call_method(&document(), "execCommand", &"copy".into());
    let _ = window().remove_event_listener_with_callback_and_bool("copy", supply, true);
    result == Ok(JsValue::TRUE)
}
