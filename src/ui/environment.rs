//! What the page knows of the browser and the visitor, apart from the problem. Only the app writes it.

use super::setting::Declared;
use crate::math::error::Error;
use crate::plot::layout::PlotBounds;
use std::cell::Cell;
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Preferences {
    pub reduces_motion: bool,
    pub is_printing: bool,
}

/// What the page prints.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Printout {
    /// One page to fill in, with no answer on it.
    Worksheet,
    /// The page as it stands, without its controls.
    Handout,
}

/// Panels and controls are known here by their names in the markup.
#[derive(Default)]
pub struct Environment {
    /// The time of the current action, in milliseconds.
    pub now: f64,
    /// When the page last scrolled.
    pub scrolled_at: f64,
    pub preferences: Preferences,
    /// While the visitor types, text that may yet become valid draws no complaint.
    pub is_typing: bool,
    /// Whether some words are waiting for the typing to end.
    pub has_held_back: Cell<bool>,
    /// The panel that fills the window.
    pub enlarged: Option<&'static str>,
    /// Whether that panel is all that is shown, in a frame of another site's page.
    pub is_embedded: bool,
    /// What the visitor has asked to print. The browser's own Print command leaves the choice to the page.
    pub chosen_printout: Option<Printout>,
    pub canvas_sizes: BTreeMap<&'static str, PlotBounds>,
    /// Why the text in each control was not taken.
    pub refusals: BTreeMap<&'static str, Error>,
}

impl Environment {
    /// Whether to hold back words that the next keystroke may make wrong. They come once the typing has paused.
    pub fn holds_back(&self) -> bool {
        self.has_held_back.set(self.is_typing);
        self.is_typing
    }

    /// The error in words, unless it is about text that the visitor is still typing.
    pub fn complaint(&self, error: &Error) -> Option<String> {
        if error.is_unfinished() && self.holds_back() {
            return None;
        }
        Some(error.to_string())
    }

    pub fn is_refused(&self, setting: impl Declared) -> bool {
        self.refusals.contains_key(setting.declaration().name)
    }

    /// Why the text in this setting's control was not taken. It is empty if the text was taken.
    pub fn refusal(&self, setting: impl Declared) -> String {
        let Some(error) = self.refusals.get(setting.declaration().name) else { return String::new() };
        self.complaint(error).unwrap_or_default()
    }
}
