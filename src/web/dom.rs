//! Reads and writes the document. Text only ever goes in as text nodes.

use std::cell::RefCell;
use std::collections::BTreeMap;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, HtmlElement, HtmlInputElement, Window};

/// Stands for an element's text among its attributes.
const TEXT: &str = "";

thread_local! {
    /// What each attribute was last set to. An unchanged one is left alone, which spares a layout and a
    /// screen reader's repeat.
    static WRITTEN: RefCell<BTreeMap<(&'static str, &'static str), Option<String>>> = RefCell::default();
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

/// A `<select>` has the same `value`.
pub fn input(id: &str) -> HtmlInputElement {
    by_id(id).unchecked_into()
}

pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).is_ok_and(|list| list.is_some_and(|list| list.matches()))
}

/// `None` removes the attribute.
pub fn set_attribute(id: &'static str, name: &'static str, value: Option<&str>) {
    let before = WRITTEN.with_borrow_mut(|written| written.insert((id, name), value.map(str::to_owned)));
    if before.is_some_and(|before| before.as_deref() == value) {
        return;
    }
    match (name, value) {
        (TEXT, _) => by_id(id).set_text_content(value),
        (_, Some(value)) => drop(by_id(id).set_attribute(name, value)),
        (_, None) => drop(by_id(id).remove_attribute(name)),
    }
}

pub fn set_text(id: &'static str, text: &str) {
    set_attribute(id, TEXT, Some(text));
}

/// For attributes that read "true" or "false".
pub fn set_state(id: &'static str, name: &'static str, state: bool) {
    set_attribute(id, name, Some(if state { "true" } else { "false" }));
}

pub fn set_visible(id: &'static str, visible: bool) {
    set_attribute(id, "hidden", (!visible).then_some(""));
}

pub fn set_enabled(id: &'static str, enabled: bool) {
    set_attribute(id, "disabled", (!enabled).then_some(""));
}

pub fn create(tag: &str, attributes: &[(&str, &str)]) -> Element {
    let element = document().create_element(tag).expect("tags are valid names");
    for (name, value) in attributes {
        let _ = element.set_attribute(name, value);
    }
    element
}

/// Adds a child with this text, and returns it.
pub fn append(parent: &Element, tag: &str, attributes: &[(&str, &str)], text: &str) -> Element {
    let child = create(tag, attributes);
    child.set_text_content(Some(text));
    let _ = parent.append_child(&child);
    child
}

pub fn emptied(id: &str) -> Element {
    let element = by_id(id);
    element.set_text_content(None);
    element.into()
}

/// A property that web-sys has no getter for, or that may be missing.
pub fn property(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}
