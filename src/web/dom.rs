//! Small helpers for the document.

use wasm_bindgen::prelude::*;
use web_sys::{
    AddEventListenerOptions, Document, Element, Event, EventTarget, HtmlElement, HtmlInputElement, Window,
};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = queueMicrotask)]
    fn queue_microtask(callback: &JsValue);
}

pub fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub fn document() -> Document {
    window().document().expect("the page has a document")
}

pub fn by_id(id: &str) -> HtmlElement {
    document().get_element_by_id(id).expect("index.html has every id that the code names").unchecked_into()
}

/// A `<select>` and a `<textarea>` have the same `value`.
pub fn input(id: &str) -> HtmlInputElement {
    by_id(id).unchecked_into()
}

pub fn create(tag: &str) -> Element {
    document().create_element(tag).expect("tags are valid names")
}

pub fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).is_ok_and(|list| list.is_some_and(|list| list.matches()))
}

/// A property that web-sys has no getter for, or would round, or that may be missing.
pub fn property(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

pub fn number(object: &JsValue, name: &str) -> f64 {
    property(object, name).as_f64().unwrap_or(0.0)
}

pub fn set_property(object: &JsValue, name: &str, value: &JsValue) {
    let _ = js_sys::Reflect::set(object, &name.into(), value);
}

/// A function for JavaScript to call once. All share one type, and so one piece of glue.
pub fn callback(action: impl FnOnce(JsValue) + 'static) -> JsValue {
    let boxed: Box<dyn FnOnce(JsValue)> = Box::new(action);
    Closure::once_into_js(boxed)
}

pub fn soon(action: impl FnOnce() + 'static) {
    queue_microtask(&callback(|_| action()));
}

/// Calls one of the two when the promise settles.
pub fn then(promise: &JsValue, fulfilled: JsValue, rejected: JsValue) {
    let _ =
        property(promise, "then").unchecked_into::<js_sys::Function>().call2(promise, &fulfilled, &rejected);
}

pub fn listener(handler: fn(&Event)) -> JsValue {
    Closure::<dyn FnMut(Event)>::new(move |event| handler(&event)).into_js_value()
}

pub fn on(target: &EventTarget, kinds: &[&str], handler: fn(&Event)) {
    let (listener, options) = (listener(handler), AddEventListenerOptions::new());
    options.set_passive(false);
    for kind in kinds {
        let _ = target.add_event_listener_with_callback_and_add_event_listener_options(
            kind,
            listener.unchecked_ref(),
            &options,
        );
    }
}
