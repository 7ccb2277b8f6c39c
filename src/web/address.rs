//! The address bar.

use super::dom::window;
use crate::app::Action;
use crate::ui::HistoryEntry;
use wasm_bindgen::JsValue;

/// With the current entry's fragment: the one stored with it, or else the one in the address bar.
pub fn arrival() -> Action {
    let stored =
        window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
    Action::Arrive(stored.unwrap_or_else(|| window().location().hash().unwrap_or_default()))
}

pub fn write(fragment: &str, stored: Option<String>, entry: HistoryEntry) {
    let Ok(history) = window().history() else { return };
    let stored = stored.map_or(JsValue::NULL, JsValue::from);
    // A browser that refuses loses only the link.
    let _ = match entry {
        HistoryEntry::New => history.push_state_with_url(&stored, "", Some(fragment)),
        HistoryEntry::Current => history.replace_state_with_url(&stored, "", Some(fragment)),
    };
}

pub fn without_fragment() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}
