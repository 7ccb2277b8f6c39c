//! Keeps a double click or a held key from undoing what its first press did, or from landing on another control.
//!
//! A repeat counts only if it meets the button that the first press met, unchanged. So − and + repeat, while Play, which
//! turns into Pause, and a button that makes way for another control do not.

use super::target::around_target;
use crate::web::dom::{document, number, on_capture, property};
use std::cell::{Cell, RefCell};
use web_sys::Event;

const BUTTON: &str = "button, [data-do]";
/// These toggle with no change to their markup.
const TOGGLE: &str = "summary, [type=checkbox], label:has([type=checkbox])";

thread_local! {
    /// The markup of the button that the first press met, if it met one.
    static FIRST_BUTTON: RefCell<Option<String>> = const { RefCell::new(None) };
    /// Whether the present press of the mouse is being ignored.
    static IS_IGNORED: Cell<bool> = const { Cell::new(false) };
}

pub fn listen() {
    on_capture(&document(), &["pointerdown", "keydown"], |_| IS_IGNORED.set(false));
    // A `pointerdown` does not count clicks, so this is the first event that can tell.
    on_capture(&document(), &["mousedown"], |event| {
        IS_IGNORED.set(is_harmful(event, number(event, "detail") > 1.0))
    });
    on_capture(&document(), &["mousedown", "pointerup", "click"], |event| {
        // A click by a script has no count of presses.
        if IS_IGNORED.get() && (event.type_() != "click" || number(event, "detail") > 0.0) {
            ignore(event);
        }
    });
    on_capture(&document(), &["keydown"], |event| {
        if property(event, "key") == "Enter" && is_harmful(event, property(event, "repeat") == true) {
            ignore(event);
        }
    });
}

fn is_harmful(press: &Event, is_repeat: bool) -> bool {
    let button = around_target(press, BUTTON).map(|button| button.outer_html());
    if !is_repeat {
        FIRST_BUTTON.set(button);
        return false;
    }
    FIRST_BUTTON.with_borrow(|first| *first != button) || around_target(press, TOGGLE).is_some()
}

fn ignore(event: &Event) {
    event.stop_immediate_propagation();
    event.prevent_default();
}
