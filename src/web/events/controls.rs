//! Typing, pasting and copying in the page's controls.

use super::target::{around_target, target};
use crate::app::{Action, Edit, Paste, Setting};
use crate::web::dom::{document, media_matches, number, on, property};
use crate::web::inbox::{send, send_from};
use js_sys::JsString;
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, HtmlInputElement};

const MAIN_BUTTON: f64 = 0.0;
const MIDDLE_BUTTON: f64 = 1.0;

thread_local! {
    /// On Linux, the middle button pastes whatever text is selected, even outside a field.
    static WAS_MIDDLE_BUTTON_LAST: Cell<bool> = const { Cell::new(false) };
}

pub fn listen() {
    on(&document(), &["pointerdown", "mouseup", "keydown"], |event| {
        WAS_MIDDLE_BUTTON_LAST.set(number(event, "button") == MIDDLE_BUTTON);
    });
    on(&document(), &["input", "change", "focusout", "paste", "beforeinput", "copy"], edit);
    on(&document(), &["change"], choose_command);
    on(&document(), &["paste"], paste_outside_controls);
    on(&document(), &["focusin"], select_for_finger);
    on(&document(), &["mousedown"], select_for_mouse);
}

/// The click that enters n or k selects it, so that typing replaces it. A later click places the caret.
fn select_for_mouse(event: &Event) {
    if number(event, "button") == MAIN_BUTTON
        && around_target(event, "button").is_none()
        && let Some(frame) = around_target(event, ".number")
        && let Ok(Some(field)) = frame.query_selector("input:not(:focus)")
    {
        // The browser would place the caret after this handler.
        event.prevent_default();
        let field: HtmlInputElement = field.unchecked_into();
        let _ = field.focus();
        field.select();
    }
}

/// A finger puts the caret anywhere in n or k, and the digits that follow would land in the middle of the old number.
fn select_for_finger(event: &Event) {
    if media_matches("(pointer: coarse)")
        && let Some(field) = around_target(event, ".number input")
    {
        field.unchecked_ref::<HtmlInputElement>().select();
    }
}

/// The options of a `<select data-commands>` hold no setting. Their values are commands, as a button's `data-do` is.
fn choose_command(event: &Event) {
    if let Some(select) = around_target(event, "[data-commands]")
        && let Some(action) = Action::of_button(&select.unchecked_ref::<HtmlInputElement>().value(), None)
    {
        send(action);
    }
}

/// It also takes the `keydown` of Enter.
pub fn edit(event: &Event) {
    let Some(element) = target(event) else { return };
    let Some(setting) = Setting::of_control(&element.id()) else { return };
    // A `<select>` and a `<textarea>` have the same `value` as an `<input>`.
    if let Some(edit) = edit_of(event, element.unchecked_ref()) {
        send_from(event, Action::Edit(setting, edit));
    }
}

fn edit_of(event: &Event, control: &HtmlInputElement) -> Option<Edit> {
    let inserted = match event.type_().as_str() {
        "input" => return Some(Edit::Input(control.value())),
        "change" => return Some(Edit::Commit(control.value())),
        "keydown" => return Some(Edit::Enter(control.value())),
        "focusout" => return Some(Edit::Leave),
        "copy" => return Some(Edit::Copy(split_at_selection(control)?.text)),
        "paste" => pasted_text(event)?,
        // Text that is dropped, or that a phone's keyboard pastes, comes with no paste event.
        _ if event.cancelable() => property(event, "data").as_string()?,
        _ => return None,
    };
    Some(Edit::Paste(Paste { text: inserted, ..split_at_selection(control)? }))
}

/// The control's text, as if its selection were pasted over itself.
fn split_at_selection(control: &HtmlInputElement) -> Option<Paste> {
    // A selection counts UTF-16 units, so the text is cut while it is still JavaScript's.
    let value: JsString = property(control, "value").unchecked_into();
    let start = control.selection_start().ok()??;
    let end = control.selection_end().ok()??;
    Some(Paste {
        before: value.slice(0, start).into(),
        text: value.slice(start, end).into(),
        after: value.slice(end, value.length()).into(),
    })
}

fn pasted_text(event: &Event) -> Option<String> {
    event.unchecked_ref::<ClipboardEvent>().clipboard_data()?.get_data("text/plain").ok()
}

fn paste_outside_controls(event: &Event) {
    if !WAS_MIDDLE_BUTTON_LAST.take()
        && around_target(event, "input:not([type]), textarea").is_none()
        && let Some(text) = pasted_text(event)
    {
        send_from(event, Action::LooseText(text));
    }
}
