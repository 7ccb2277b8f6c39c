//! Gives the style sheet what it needs to keep the sentence in sight: the bar's height, and whether the page has
//! scrolled past it.

use crate::web::dom::{by_id, listener, number, on, window};
use wasm_bindgen::JsCast;
use web_sys::{Event, ResizeObserver};

const SCROLLED: &str = "data-scrolled";

pub fn listen() {
    on(&window(), &["scroll"], |_| follow_scroll());
    // After a reload, the browser has scrolled before the page is live.
    follow_scroll();
    if let Ok(observer) = ResizeObserver::new(listener(report_height).unchecked_ref()) {
        observer.observe(&by_id("bar"));
    }
}

fn report_height(_: &Event) {
    let height = format!("{}px", by_id("bar").get_bounding_client_rect().height());
    let _ = by_id("root").style().set_property("--bar-height", &height);
}

/// The bar shrinks and leaves the flow. The header keeps the height that it had, so that the page does not move.
fn follow_scroll() {
    let root = by_id("root");
    let header = by_id("header");
    let height = header.get_bounding_client_rect().height();
    let is_scrolled = number(&window(), "scrollY") > height && !root.has_attribute("data-view");
    if is_scrolled == root.has_attribute(SCROLLED) {
        return;
    }
    let kept_height = if is_scrolled { format!("{height}px") } else { String::new() };
    let _ = header.style().set_property("height", &kept_height);
    let _ = root.toggle_attribute_with_force(SCROLLED, is_scrolled);
}
