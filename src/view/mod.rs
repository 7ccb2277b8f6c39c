//! The page's state, and what it shows, with no DOM and no drawing.

pub mod answer;
pub mod curve;
pub mod derivation;
pub mod explorer;
pub mod export;
pub mod gesture;
pub mod graph;
pub mod job;
pub mod layout;
pub mod link;
pub mod numeral;
pub mod prose;
pub mod seating;
mod setting;
pub mod state;
pub mod table;
pub mod ticks;
pub mod viewport;
