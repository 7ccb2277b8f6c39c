//! The parts of the page that a link can open at.

use crate::panels::PanelId;

pub const KEY: &str = "at";

/// Each part's name in a link, in the order of the page.
pub const PARTS: [(&str, PanelId); 10] = [
    ("graph", PanelId::Graph),
    ("circle", PanelId::Circle),
    ("questions", PanelId::Questions),
    ("why", PanelId::Sawtooth),
    ("race", PanelId::Race),
    ("gain", PanelId::Gain),
    ("table", PanelId::Table),
    ("gaps", PanelId::Gaps),
    ("constant", PanelId::Constant),
    ("batch", PanelId::Batch),
];

pub fn name(panel: PanelId) -> Option<&'static str> {
    let (name, _) = PARTS.iter().find(|(_, part)| *part == panel)?;
    Some(name)
}
