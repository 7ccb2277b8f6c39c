//! The address bar.

use super::dom::window;
use crate::app::Action;
use crate::ui::HistoryEntry;
use wasm_bindgen::JsValue;

/// The action that opens the current history entry. A fragment too long for an address is stored with the entry.
pub fn arrival() -> Action {
    let state = window().history().and_then(|history| history.state()).unwrap_or_default();
    match state.as_string() {
        Some(stored) => Action::Arrive(stored),
        None => Action::Arrive(window().location().hash().unwrap_or_default()),
    }
}

pub fn write(fragment: &str, stored: Option<String>, entry: HistoryEntry) {
    let Ok(history) = window().history() else { return };
    let stored = stored.map_or(JsValue::NULL, JsValue::from);
    // A browser may refuse, as in a `srcdoc` frame. The page then works without its address.
    let _ = match entry {
        HistoryEntry::New => history.push_state_with_url(&stored, "", Some(fragment)),
        HistoryEntry::Current => history.replace_state_with_url(&stored, "", Some(fragment)),
    };
}

pub fn without_fragment() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}
