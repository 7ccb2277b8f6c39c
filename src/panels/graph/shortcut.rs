//! The hops of the paper's shortcut in Figure 2: an arc from each fixed point to the next, below the diagonal.

use crate::math::walk;
use crate::plot::arc::Arc;
use crate::plot::ink::Ink;
use crate::plot::labels::{Label, Place, Placer};
use crate::plot::layout::{Interval, Pixel};
use crate::plot::shape::{Drawing, Font};
use crate::text::numeral::counted;

/// How far an arc bulges, as a share of its length. A flatter diagonal has less room above the x axis, so the depth
/// follows its slope, within these bounds.
const DEPTH_PER_SLOPE: f64 = 0.25;
const DEPTHS: Interval = Interval::new(0.04, 0.11);

pub struct ShortcutHop {
    pub arc: Arc,
    /// How many pure points lie between its ends.
    pub skipped: u64,
}

/// A fixed point that has a marker.
pub struct Stop {
    pub at: Pixel,
    pub run: walk::Place,
}

/// The hops that have both of their ends among these stops.
pub fn hops(stops: &[Stop]) -> Vec<ShortcutHop> {
    let mut hops = Vec::new();
    for from in stops {
        if let Some(to) = stops.iter().find(|to| to.run.fixed == from.run.fixed + 1) {
            let normal = Pixel::new(from.at.y - to.at.y, to.at.x - from.at.x);
            let bulge =
                normal * (DEPTH_PER_SLOPE * normal.x / normal.y.max(1.0)).clamp(DEPTHS.start, DEPTHS.end);
            let arc = Arc { from: from.at, to: to.at, bulge, roundness: 0.3 };
            hops.push(ShortcutHop { arc, skipped: to.run.index - from.run.index - 1 });
        }
    }
    hops
}

impl ShortcutHop {
    pub fn draw(&self, drawing: &mut Drawing) {
        drawing.line(Ink::FixedPoint, &self.arc.corners(), 1.5);
    }

    pub fn label(&self, placer: &mut Placer) {
        let places = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.9]
            .map(|along| Place::starting(self.arc.at(along).shifted(6.0, 8.0)));
        for count in [counted(self.skipped, "pure point"), self.skipped.to_string()] {
            let label =
                Label::new(Ink::FixedPoint, &format!("skips {count}"), Font { bold: true, ..Font::LEFT });
            if placer.place(&label.backed(), &places).is_some() {
                return;
            }
        }
    }
}
