//! Keeps what was last pressed at its place in the window when the text above it grows or shrinks. A browser's own
//! scroll anchoring holds the top of the window still, and not what is under the pointer.

use super::dom::{by_id, closest, document, listener, number, on, window};
use std::cell::RefCell;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, ResizeObserver};

/// The page rewrites rows and sentences, but not these elements.
const LASTING: &str = "[id], summary, button[data-do]:not(tr *, p *)";
/// Whatever moves an element up or down changes the height of one of these.
const BLOCKS: [&str; 5] = ["header", "byline", "tool", "questions-card", "article"];
/// While the root has this attribute, the browser's own scroll anchoring is off.
const ANCHORED: &str = "data-anchored";

struct Anchor {
    element: HtmlElement,
    /// Its distance from the top of the page, which no scrolling changes.
    top: i32,
}

thread_local! {
    static ANCHOR: RefCell<Option<Anchor>> = const { RefCell::new(None) };
}

pub fn listen() {
    on(&document(), &["pointerdown"], hold);
    on(&document(), &["pointercancel", "keydown"], |_| release());
    on(&window(), &["hashchange", "popstate"], |_| {
        release();
        set_gap(0.0);
    });
    if let Ok(observer) = ResizeObserver::new(listener(|_| keep_in_place()).unchecked_ref()) {
        for id in BLOCKS {
            observer.observe(&by_id(id));
        }
    }
}

/// Lets the page move freely again.
pub fn release() {
    set_anchor(None);
}

fn set_anchor(element: Option<HtmlElement>) {
    let _ = by_id("root").toggle_attribute_with_force(ANCHORED, element.is_some());
    ANCHOR.set(element.map(|element| Anchor { top: top_of(&element), element }));
}

fn hold(event: &Event) {
    let pressed: Option<Element> = event.target().and_then(|target| target.dyn_into().ok());
    let below_header = pressed.filter(|pressed| closest(pressed, ".tool, section, article").is_some());
    let lasting = below_header.and_then(|pressed| closest(&pressed, LASTING));
    set_anchor(lasting.and_then(|element| element.dyn_into().ok()));
}

fn top_of(element: &HtmlElement) -> i32 {
    let parent_top = element.offset_parent().map_or(0, |parent| top_of(parent.unchecked_ref()));
    parent_top + element.offset_top()
}

fn keep_in_place() {
    let Some(Anchor { element, top }) = ANCHOR.take() else { return set_gap(0.0) };
    let shift = f64::from(top_of(&element) - top);
    let old_top_in_window = element.get_bounding_client_rect().top() - shift;
    let height = f64::from(element.offset_height());
    let was_in_window = (-height..number(&window(), "innerHeight")).contains(&old_top_in_window);
    if height == 0.0 || !was_in_window || by_id("root").has_attribute("data-view") {
        return release();
    }
    // The page cannot scroll past its top, so a gap above the plots makes up the rest.
    let scroll = number(&window(), "scrollY") + shift - gap();
    set_gap((-scroll).max(0.0));
    window().scroll_to_with_x_and_y(number(&window(), "scrollX"), scroll.max(0.0));
    set_anchor(Some(element));
}

fn gap() -> f64 {
    let gap = by_id("tool").style().get_property_value("padding-top").unwrap_or_default();
    gap.trim_end_matches("px").parse::<u16>().map_or(0.0, f64::from)
}

fn set_gap(pixels: f64) {
    let _ = by_id("tool").style().set_property("padding-top", &format!("{}px", pixels as u16));
}
