//! Clicks on buttons, and presses of those that repeat while they are held.

use super::reading;
use super::target::{around_target, panel_around, target};
use crate::app::Action;
use crate::web::dom::{document, number, on, on_capture, window};
use crate::web::inbox::send;
use crate::web::menus;
use web_sys::{Element, Event};

const REPEATING: &str = "[data-repeats]";

pub fn listen() {
    on_capture(&document(), &["pointerdown", "mousedown", "click"], only_close_menu);
    on(&document(), &["click"], click);
    on(&document(), &["pointerdown"], hold);
    // The button may have moved from under the pointer, since its field grows with the number.
    on_capture(&window(), &["pointerup", "pointercancel"], |_| send(Action::Release));
    on(&window(), &["blur"], |_| send(Action::Release));
    // A long touch would open a menu, which ends the hold.
    on(&document(), &["contextmenu"], |event| {
        if around_target(event, REPEATING).is_some() {
            event.prevent_default();
        }
    });
}

/// A click outside an open menu closes it, and reaches nothing else.
fn only_close_menu(event: &Event) {
    let is_click = event.type_() == "click";
    // A click by a key or a script has no count of presses. It is aimed at its button, and not away from the menu.
    let is_aimed = is_click && number(event, "detail") == 0.0;
    if is_aimed || !target(event).is_some_and(|element| menus::is_outside_open_menu(&element)) {
        return;
    }
    event.stop_propagation();
    event.prevent_default();
    if is_click {
        menus::close();
    }
}

fn action_of(button: &Element) -> Option<Action> {
    if let Some(command) = button.get_attribute("data-do") {
        let panel = if command == "copy-link" { reading::part() } else { panel_around(button) };
        return Action::of_button(&command, panel);
    }
    let owner = button.get_attribute("data-owner")?;
    let index = button.get_attribute("data-number")?.parse().ok()?;
    Some(Action::OpenNumber { owner, index })
}

/// A button repeats its own command, unless its `data-repeats` names another.
fn repeated_action_of(button: &Element) -> Option<Action> {
    match button.get_attribute("data-repeats").filter(|command| !command.is_empty()) {
        Some(command) => Action::of_button(&command, panel_around(button)),
        None => action_of(button),
    }
}

fn click(event: &Event) {
    if let Some(element) = target(event) {
        menus::close_after_click(&element);
    }
    if let Some(button) = around_target(event, "[data-do], [data-number]")
        && let Some(action) = action_of(&button)
    {
        send(action);
    }
}

fn hold(event: &Event) {
    let is_main_button = number(event, "button") == 0.0;
    if is_main_button
        && let Some(button) = around_target(event, REPEATING)
        && let Some(Action::Panel(action)) = repeated_action_of(&button)
    {
        send(Action::Hold(action));
    }
}
