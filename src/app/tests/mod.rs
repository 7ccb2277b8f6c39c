//! The whole app, driven through the harness as a visitor would drive it.

mod answer;
mod circle;
mod constant;
mod exports;
mod gain;
mod graph;
mod hiding;
mod history;
mod links;
mod markup;
mod names;
mod questions;
mod race;
mod random;
mod sawtooth;
mod table;

pub use markup::assert_ids_exist;
