//! Gives the style sheet what it needs to keep the sentence in sight: the bar's height, and whether the page has
//! scrolled past it.

use crate::web::dom::{by_id, listener, on, window};
use wasm_bindgen::JsCast;
use web_sys::ResizeObserver;

/// The bar turns compact once less of the header than this is left in the window, in pixels.
const LEAST_IN_SIGHT: f64 = 40.0;

pub fn listen() {
    on(&window(), &["scroll", "resize"], |_| follow_scroll());
    // After a reload, the browser has scrolled before the page is live.
    follow_scroll();
    // A link scrolls to its part before the observer has reported.
    report_height();
    if let Ok(observer) = ResizeObserver::new(listener(|_| report_height()).unchecked_ref()) {
        observer.observe(&by_id("bar"));
    }
}

fn report_height() {
    let height = format!("{}px", by_id("bar").get_bounding_client_rect().height());
    let _ = by_id("root").style().set_property("--bar-height", &height);
}

fn follow_scroll() {
    let is_scrolled = by_id("header").get_bounding_client_rect().bottom() < LEAST_IN_SIGHT;
    let _ = by_id("root").toggle_attribute_with_force("data-scrolled", is_scrolled);
}
