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

/// A control by its id. A `<select>` and a `<textarea>` serve too, since they have the same `value` property.
pub fn input(id: &str) -> HtmlInputElement {
    by_id(id).unchecked_into()
}

pub fn dialog(id: &str) -> web_sys::HtmlDialogElement {
    by_id(id).unchecked_into()
}

pub fn create(tag: &str) -> Element {
    document().create_element(tag).expect("tags are valid names")
}

pub fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

/// The time in milliseconds, on a clock that never goes back.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).is_ok_and(|list| list.is_some_and(|list| list.matches()))
}

/// Reads a property that web-sys has no getter for, or would round. A missing one gives `undefined`.
pub fn property(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

/// A property as a number, or 0 if it is none.
pub fn number(object: &JsValue, name: &str) -> f64 {
    property(object, name).as_f64().unwrap_or(0.0)
}

pub fn set_property(object: &JsValue, name: &str, value: &JsValue) {
    let _ = js_sys::Reflect::set(object, &name.into(), value);
}

/// Calls a method that this browser may lack, which gives an error as an exception does.
pub fn call_method(object: &JsValue, name: &str, argument: &JsValue) -> Result<JsValue, JsValue> {
    property(object, name).dyn_into::<js_sys::Function>()?.call1(object, argument)
}

/// Makes a `copy` event copy this text, in the place of the selection.
pub fn supply_copy(event: &Event, text: &js_sys::JsString) {
    let data = property(event, "clipboardData");
    let set_data: js_sys::Function = property(&data, "setData").unchecked_into();
    if set_data.call2(&data, &"text/plain".into(), text).is_ok() {
        event.prevent_default();
    }
}

/// A function for JavaScript to call once.
pub fn callback(action: impl FnOnce(JsValue) + 'static) -> JsValue {
    Closure::once_into_js(action)
}

/// Runs the action in a microtask, as soon as the code that is running has returned.
pub fn soon(action: impl FnOnce() + 'static) {
    queue_microtask(&callback(|_| action()));
}

/// Calls one of the two callbacks when the promise settles.
pub fn then(promise: &JsValue, fulfilled: JsValue, rejected: JsValue) {
    let then: js_sys::Function = property(promise, "then").unchecked_into();
    let _ = then.call2(promise, &fulfilled, &rejected);
}

/// A function that JavaScript may call for as long as the page lasts. It may be called while it runs, since a handler
/// that moves the focus sets off another event.
pub fn listener(handler: fn(&Event)) -> JsValue {
    Closure::<dyn Fn(Event)>::new(move |event| handler(&event)).into_js_value()
}

/// Listens to events of these types. The listener is not passive, so the handler may prevent scrolling.
pub fn on(target: &EventTarget, kinds: &[&str], handler: fn(&Event)) {
    listen_with(target, kinds, handler, Listening { captures: false, is_passive: false });
}

/// As [`on`], but the handler comes before those of the elements inside the target, and can keep the event from them.
pub fn on_capture(target: &EventTarget, kinds: &[&str], handler: fn(&Event)) {
    listen_with(target, kinds, handler, Listening { captures: true, is_passive: false });
}

/// As [`on_capture`], but the handler cannot prevent scrolling, so the browser scrolls without waiting for it.
pub fn on_passive(target: &EventTarget, kinds: &[&str], handler: fn(&Event)) {
    listen_with(target, kinds, handler, Listening { captures: true, is_passive: true });
}

struct Listening {
    captures: bool,
    is_passive: bool,
}

fn listen_with(target: &EventTarget, kinds: &[&str], handler: fn(&Event), how: Listening) {
    let listener = listener(handler);
    let options = AddEventListenerOptions::new();
    options.set_capture(how.captures);
    options.set_passive(how.is_passive);
    for kind in kinds {
        let _ = target.add_event_listener_with_callback_and_add_event_listener_options(
            kind,
            listener.unchecked_ref(),
            &options,
        );
    }
}
