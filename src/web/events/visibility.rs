//! Which panels are in the window or unfolded, and all that makes the canvases need measuring again.

use super::target::panel_around;
use crate::app::{Action, folded_panels};
use crate::panels::PanelId;
use crate::web::dom::{by_id, closest, listener, media_matches, on, on_capture, property, window};
use crate::web::inbox::send;
use crate::web::{canvas, paper};
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Event, IntersectionObserver, ResizeObserver};

/// A change in any of these changes the plots' colours or their motion.
const MEDIA_QUERIES: [&str; 4] =
    ["(prefers-color-scheme: dark)", "(prefers-reduced-motion: reduce)", "(forced-colors: active)", "print"];

pub fn listen() {
    watch_canvases();
    for query in MEDIA_QUERIES {
        on_media(query, measure);
    }
    watch_pixel_ratio();
    watch_cards();
    on(&window(), &["beforeprint"], |_| send(Action::BeforePrint));
    on(&window(), &["afterprint"], |_| {
        paper::remove_pictures();
        // A phone may report the end of a print before it has made it, so there only the visitor's return ends it.
        if !media_matches("(pointer: coarse)") {
            send(Action::AfterPrint);
        }
    });
    on(&window(), &["focus", "pointerdown"], |_| send(Action::AfterPrint));
    on_capture(&window(), &["toggle"], report_sections);
}

fn report_sections(_: &Event) {
    for panel in folded_panels() {
        let is_open = closest(&by_id(panel.card()), "details[open]").is_some();
        send(Action::ToggleSection { panel, is_open });
    }
}

fn measure(_: &Event) {
    send(canvas::measure());
}

fn watch_canvases() {
    let Ok(observer) = ResizeObserver::new(listener(measure).unchecked_ref()) else { return };
    for (_, canvas) in canvas::all() {
        observer.observe(&canvas);
        on(&canvas, &["contextrestored"], measure);
    }
}

fn on_media(query: &str, handler: fn(&Event)) {
    if let Ok(Some(list)) = window().match_media(query) {
        on(&list, &["change"], handler);
    }
}

/// A query can only tell that the ratio has left one value, so each change needs a new one.
fn watch_pixel_ratio() {
    on_media(&format!("(resolution: {}dppx)", window().device_pixel_ratio()), |event| {
        measure(event);
        if property(event, "matches") == JsValue::FALSE {
            watch_pixel_ratio();
        }
    });
}

fn watch_cards() {
    let report = listener(|entries| report_cards(entries.unchecked_ref()));
    let Ok(observer) = IntersectionObserver::new(report.unchecked_ref()) else {
        return;
    };
    for panel in PanelId::ALL {
        observer.observe(&by_id(panel.card()));
    }
}

fn report_cards(entries: &Array) {
    for entry in entries.iter() {
        let Some(panel) = panel_around(property(&entry, "target").unchecked_ref()) else { continue };
        let is_in_view = property(&entry, "isIntersecting") == JsValue::TRUE;
        send(if is_in_view { Action::EnterView(panel) } else { Action::LeaveView(panel) });
    }
}
