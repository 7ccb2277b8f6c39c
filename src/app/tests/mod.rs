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
mod idle;
mod labels;
mod links;
mod markup;
mod names;
mod print;
mod questions;
mod race;
mod random;
mod recipes;
mod release;
mod sawtooth;
mod sharing;
mod table;

use crate::UBig;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId;
use crate::plot::layout::PlotBounds;
use crate::plot::shape::Drawing;
use crate::ui::{Effect, Preferences};
pub use markup::assert_ids_exist;
use std::rc::Rc;

/// Presses a button, and returns the text of the file that it saves.
#[track_caller]
fn saved(harness: &mut Harness, panel: PanelId, command: &str) -> String {
    harness.files.clear();
    harness.press(panel, command);
    assert_eq!(harness.files.len(), 1, "{command} saves one file");
    harness.files[0].1.clone()
}

/// Gives a panel's canvas this size, and returns what is then painted on it.
#[track_caller]
fn painted(harness: &mut Harness, panel: PanelId, bounds: PlotBounds) -> Rc<Drawing> {
    harness.effects.clear();
    harness.act(Action::Measure(vec![(panel, bounds)], Preferences::default()));
    let mut drawings = Vec::new();
    for effect in &harness.effects {
        if let Effect::Paint { drawing, .. } = effect {
            drawings.push(drawing.clone());
        }
    }
    assert_eq!(drawings.len(), 1, "a new size paints the canvas once");
    drawings.remove(0)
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
