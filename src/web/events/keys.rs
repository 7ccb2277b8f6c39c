//! The keyboard.

use super::controls;
use super::target::{panel_around, target};
use crate::app::Action;
use crate::panels::PanelId;
use crate::ui::Key;
use crate::web::dom::{closest, document, on};
use crate::web::inbox::{send, send_from};
use crate::web::menus;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

/// The `keyCode` of a key that an input method is using. Safari reports the key that ends a composition only so.
const INPUT_METHOD_KEY: u32 = 229;

pub fn listen() {
    on(&document(), &["keydown"], key_down);
}

fn key_down(event: &Event) {
    let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
    let Some(element) = target(event) else { return };
    if key.is_composing() || key.key_code() == INPUT_METHOD_KEY {
        return;
    }
    let name = key.key();
    if name == "Escape" {
        // Escape closes one thing at a time. A dialog closes by itself.
        if !menus::close() && closest(&element, "dialog").is_none() {
            send(Action::Enlarge(None));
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
        && let Some(key) = Key::named(&name, key.shift_key())
    {
        send_from(event, Action::Key(panel, key));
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

/// The panel whose canvas has the focus. A key that no control would use goes to the plot that fills the window.
fn panel_for_key(focused: &Element, key: &str) -> Option<PanelId> {
    if focused.tag_name() == "CANVAS" {
        return panel_around(focused);
    }
    let is_in_control = closest(focused, "input, select, textarea, dialog").is_some();
    let presses_button = matches!(key, " " | "Enter") && closest(focused, "button, summary, a").is_some();
    if is_in_control || presses_button {
        return None;
    }
    panel_around(&document().query_selector("[data-enlarged]").ok()??)
}
