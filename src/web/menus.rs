//! Closes a `<details class="menu">` after a command, a click outside it, or Escape.

use super::dom::{closest, document};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

fn open_menu() -> Option<Element> {
    document().query_selector(".menu[open]").ok()?
}

/// Closes the open menu, or else the names and rules, and returns whether either was open.
pub fn close() -> bool {
    let open_rules = || document().query_selector("html:not([data-view]) .rules[open]").ok()?;
    let Some(menu) = open_menu().or_else(open_rules) else { return false };
    fold(&menu);
    true
}

/// Whether a menu is open, and this element is no part of it.
pub fn is_outside_open_menu(element: &Element) -> bool {
    open_menu().is_some_and(|menu| !menu.contains(Some(element)))
}

/// A toggle or a list is a setting of the menu, which stays open to show it. Any other click closes the menu.
pub fn close_after_click(clicked: &Element) {
    let Some(menu) = open_menu() else { return };
    let is_command = closest(clicked, "button:not([aria-pressed])").is_some();
    if is_command || !menu.contains(Some(clicked)) {
        fold(&menu);
    }
}

/// Closes a `<details>`. The focus goes to its summary, if it was inside.
pub fn fold(details: &Element) {
    if details.contains(document().active_element().as_deref())
        && let Some(summary) = details.first_element_child()
    {
        let _ = summary.unchecked_into::<HtmlElement>().focus();
    }
    let _ = details.remove_attribute("open");
}
