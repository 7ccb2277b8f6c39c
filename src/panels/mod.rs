//! One module for each thing on the page: its settings, its jobs, its words, its drawing and its exports.

#[macro_use]
pub mod kit;

pub mod answer;
pub mod batch;
pub mod circle;
mod constant;
mod derivation;
pub mod gain;
mod gaps;
pub mod graph;
pub mod number;
pub mod questions;
mod race;
mod sawtooth;
pub mod table;

// Panels settle, and write their link keys, in this order. Each line names the panel's jobs in brackets.
panels! {
    Answer(answer::AnswerPanel) [answer::Problem],
    Graph(graph::GraphPanel) [graph::Coverage, graph::Framing, graph::Hop, graph::Teeth, graph::Listing],
    Gain(gain::GainPanel) [gain::Curve, gain::Listing],
    Table(table::TablePanel) [table::Page, table::CloseUp, table::Listing],
    Gaps(gaps::GapsPanel) [],
    Constant(constant::ConstantPanel) [constant::Expansion],
    Circle(circle::CirclePanel) [circle::Listing],
    Questions(questions::QuestionsPanel) [questions::Ask, questions::Order],
    Sawtooth(sawtooth::SawtoothPanel) [],
    Race(race::RacePanel) [race::Survey],
    Derivation(derivation::DerivationPanel) [derivation::Working],
    Batch(batch::BatchPanel) [batch::Problems],
    Number(number::NumberPanel) [crate::text::prose::DigitSource],
}
