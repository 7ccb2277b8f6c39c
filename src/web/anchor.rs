//! Keeps a pressed element at its place in the window while its press changes what is above it. A browser's own
//! scroll anchoring holds the top of the window still, and not what is under the pointer.

use super::dom::{by_id, closest, document, on, on_passive, window};
use std::cell::RefCell;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

/// The page rewrites rows and sentences, but not these elements.
const LASTING: &str = "[id], summary, button[data-do]:not(tr *, p *)";

#[derive(Clone)]
struct Press {
    element: Element,
    is_down: bool,
}

thread_local! {
    static PRESS: RefCell<Option<Press>> = const { RefCell::new(None) };
}

pub fn listen() {
    on_passive(&document(), &["pointerdown", "pointerup", "click"], hold);
    on_passive(&document(), &["pointercancel", "keydown"], |_| release());
    on(&window(), &["hashchange", "popstate", "resize"], |_| release());
}

/// Lets the page move freely again.
pub fn release() {
    PRESS.set(None);
}

fn hold(event: &Event) {
    let pressed: Option<Element> = event.target().and_then(|target| target.dyn_into().ok());
    let below_header = pressed.filter(|pressed| closest(pressed, ".tool, section, article").is_some());
    let lasting = below_header.and_then(|pressed| closest(&pressed, LASTING));
    PRESS.set(lasting.map(|element| Press { element, is_down: event.type_() == "pointerdown" }));
}

/// Changes the page, and scrolls by as much as that has moved the pressed element. A press ends once the page is idle.
pub fn keep_in_place(change_page: impl FnOnce()) {
    let before = pressed_top();
    change_page();
    if let (Some(before), Some(after)) = (before, pressed_top())
        && after != before
    {
        window().scroll_by_with_x_and_y(0.0, after - before);
    }
    if by_id("root").has_attribute("data-idle") {
        PRESS.set(PRESS.take().filter(|press| press.is_down));
    }
}

/// Where the pressed element is in the window, unless it is hidden or a large view covers the page.
fn pressed_top() -> Option<f64> {
    let area = PRESS.with_borrow(Option::clone)?.element.get_bounding_client_rect();
    (area.height() > 0.0 && !by_id("root").has_attribute("data-view")).then(|| area.top())
}
