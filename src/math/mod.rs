//! Exact answers. Nothing here knows of text, pixels or browsers.

pub mod circle;
pub mod error;
pub mod estimate;
pub mod gain;
pub mod graph;
mod jump;
pub mod meter;
pub mod order;
pub mod paper;
pub mod small;
mod turn;
pub mod walk;
mod whole;
