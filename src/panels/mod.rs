//! One module for each thing on the page: its own settings, its jobs, its words, its drawing and its exports.
//!
//! A panel knows the model, and never another panel. `panel.rs` says what a panel is, and `context.rs` what it may
//! read and ask for.

mod context;
#[macro_use]
mod list;
mod panel;

pub mod answer;
pub mod batch;
mod circle;
mod constant;
mod derivation;
mod gain;
mod gaps;
mod graph;
pub mod number;
mod questions;
mod race;
mod sawtooth;
mod table;

pub use context::Requests;
pub use panel::{Marking, Rendering};

// The order of this list decides only the order of the keys in a link.
panels! {
    Answer(answer::AnswerPanel),
    Graph(graph::GraphPanel),
    Gain(gain::GainPanel),
    Table(table::TablePanel),
    Gaps(gaps::GapsPanel),
    Constant(constant::ConstantPanel),
    Circle(circle::CirclePanel),
    Questions(questions::QuestionsPanel),
    Sawtooth(sawtooth::SawtoothPanel),
    Race(race::RacePanel),
    Derivation(derivation::DerivationPanel),
    Batch(batch::BatchPanel),
    Number(number::NumberPanel),
}

/// The plots that can fill the window.
pub const ENLARGEABLE: [PanelId; 4] = [PanelId::Graph, PanelId::Gain, PanelId::Circle, PanelId::Race];
