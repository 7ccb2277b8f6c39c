//! The folded sections at the end of the article, and how a link says which of them are open.

use crate::math::error::Result;
use crate::panels::PanelId;
use crate::ui::{Effect, choice};

/// Each section, with the link key that opens it in a link that has no `open`.
const SECTIONS: [(PanelId, &str); 2] = [(PanelId::Gaps, "q"), (PanelId::Constant, "places")];

pub const KEY: &str = "open";

/// Whether each of the sections is open.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct OpenSections([bool; SECTIONS.len()]);

pub fn folded_panels() -> [PanelId; SECTIONS.len()] {
    SECTIONS.map(|(panel, _)| panel)
}

impl OpenSections {
    /// Those that a link with these keys opens by itself.
    pub fn implied_by(keys: &[&str]) -> Self {
        Self(SECTIONS.map(|(_, key)| keys.contains(&key)))
    }

    /// Reads the sections' names, with commas between them.
    pub fn read(text: &str) -> Result<Self> {
        let names = folded_panels().map(|panel| (panel.name(), panel));
        let mut sections = Self::default();
        for name in text.split(',').filter(|name| !name.trim().is_empty()) {
            sections.set(choice(KEY, name, &names)?, true);
        }
        Ok(sections)
    }

    pub fn text(self) -> String {
        let mut names = Vec::new();
        for (panel, is_open) in self.each() {
            if is_open {
                names.push(panel.name());
            }
        }
        names.join(",")
    }

    pub fn set(&mut self, panel: PanelId, is_open: bool) {
        if let Some(index) = folded_panels().iter().position(|&other| other == panel) {
            self.0[index] = is_open;
        }
    }

    /// The effects that bring the page from these sections to the wanted ones.
    pub fn effects_toward(self, wanted: Self) -> Vec<Effect> {
        let mut effects = Vec::new();
        for ((panel, was_open), is_open) in self.each().zip(wanted.0) {
            if was_open != is_open {
                effects.push(if is_open { Effect::Unfold(panel.card()) } else { Effect::Fold(panel.card()) });
            }
        }
        effects
    }

    fn each(self) -> impl Iterator<Item = (PanelId, bool)> {
        folded_panels().into_iter().zip(self.0)
    }
}
