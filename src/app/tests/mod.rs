//! The whole app, driven through the harness as a visitor would drive it.

mod answer;
mod batch;
mod circle;
mod derivation;
mod exports;
mod further;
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
mod release;
mod sawtooth;
mod sharing;
mod table;

use crate::UBig;
use crate::app::harness::Harness;
use crate::panels::PanelId;
pub use markup::assert_ids_exist;

/// Presses a button, and returns the text of the file that it saves.
#[track_caller]
fn saved(harness: &mut Harness, panel: PanelId, command: &str) -> String {
    harness.files.clear();
    harness.press(panel, command);
    assert_eq!(harness.files.len(), 1, "{command} saves one file");
    harness.files[0].1.clone()
}

/// J₃(n) from the first term above 2n of d → ⌈3d/2⌉ (Odlyzko and Wilf), one step at a time.
fn j3_by_orbit(n: &UBig) -> UBig {
    let end = n * 2u8;
    let mut term = UBig::ONE;
    while term <= end {
        term = (term * 3u8 + 1u8) >> 1;
    }
    n * 3u8 + 1u8 - term
}
