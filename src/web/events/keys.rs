//! The keyboard.

use super::controls;
use super::target::{panel_around, target};
use crate::app::Action;
use crate::panels::PanelId;
use crate::ui::Key;
use crate::web::dom::{closest, document, on, on_capture};
use crate::web::inbox::{send, send_from};
use crate::web::menus;
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

/// The `keyCode` of a key that an input method is using. Safari reports the key that ends a composition only so.
const INPUT_METHOD_KEY: u32 = 229;

thread_local! {
    /// Whether a pointer, and not the Tab key, has last moved the focus. `:focus-visible` cannot tell, since any key sets it.
    static IS_FOCUS_FROM_POINTER: Cell<bool> = const { Cell::new(false) };
}

pub fn listen() {
    on_capture(&document(), &["pointerdown"], |_| IS_FOCUS_FROM_POINTER.set(true));
    on(&document(), &["keydown"], key_down);
}

fn key_down(event: &Event) {
    let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
    let Some(element) = target(event) else { return };
    if key.is_composing() || key.key_code() == INPUT_METHOD_KEY {
        return;
    }
    let name = key.key();
    if name == "Tab" {
        IS_FOCUS_FROM_POINTER.set(false);
    }
    if name == "Escape" {
        // Escape closes one thing at a time. A dialog closes by itself.
        if !key.repeat() && !menus::close() && closest(&element, "dialog").is_none() {
            send(Action::Escape);
        }
        return;
    }
    if name == "Enter" {
        controls::edit(event);
    }
    if key.ctrl_key() || key.meta_key() || key.alt_key() {
        return;
    }
    if let Some(action) = stepping_action(&element, &name) {
        event.prevent_default();
        send(action);
    } else if let Some(panel) = panel_for_key(&element, &name)
        && let Some(named) = Key::named(&name, key.shift_key())
    {
        // These two keys play and pause, so one that is held counts once.
        if key.repeat() && matches!(named, Key::Space | Key::Enter) {
            event.prevent_default();
        } else {
            send_from(event, Action::Key(panel, named));
        }
    }
}

/// A field names the commands of its arrow keys in `data-up` and `data-down`.
fn stepping_action(field: &Element, key: &str) -> Option<Action> {
    let attribute = match key {
        "ArrowUp" => "data-up",
        "ArrowDown" => "data-down",
        _ => return None,
    };
    Action::of_button(&field.get_attribute(attribute)?, panel_around(field))
}

/// The panel whose canvas has the focus. A key that no control keeps goes to the plot that fills the window, or in a
/// lesson to the circle.
fn panel_for_key(focused: &Element, key: &str) -> Option<PanelId> {
    let is_lesson = closest(focused, "[data-lesson]").is_some();
    if focused.tag_name() == "CANVAS" && !is_lesson {
        return panel_around(focused);
    }
    if keeps_key(focused, key) {
        return None;
    }
    if let Ok(Some(enlarged)) = document().query_selector("[data-enlarged]") {
        return panel_around(&enlarged);
    }
    (is_lesson && closest(focused, "article").is_none()).then_some(PanelId::Circle)
}

/// A text field keeps every key. Another control keeps its keys for someone who has tabbed to it, but not after a click.
fn keeps_key(focused: &Element, key: &str) -> bool {
    let is_in = |selector| closest(focused, selector).is_some();
    if is_in("input:not([type]), textarea, dialog") {
        return true;
    }
    let uses_key = is_in("input, select") || (matches!(key, " " | "Enter") && is_in("button, summary, a"));
    uses_key && !IS_FOCUS_FROM_POINTER.get()
}
