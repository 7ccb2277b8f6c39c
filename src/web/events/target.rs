//! Where in the markup an event happened.

use crate::panels::PanelId;
use crate::web::dom::closest;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

pub fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

/// The nearest element that matches the selector, from the event's target outward.
pub fn around_target(event: &Event, selector: &str) -> Option<Element> {
    closest(&target(event)?, selector)
}

pub fn panel_around(element: &Element) -> Option<PanelId> {
    PanelId::named(&closest(element, "[data-panel]")?.get_attribute("data-panel")?)
}
