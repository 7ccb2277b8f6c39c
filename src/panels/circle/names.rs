//! Places the names around the ring, all in one size. A name that finds no free place is left out.

use super::ring::Ring;
use crate::plot::ink::Ink;
use crate::plot::labels::{Label, Place, Placer};
use crate::plot::layout::{Area, Pixel, PlotBounds, Size};
use crate::plot::shape::{Drawing, Font};

/// A name may stand in one of this many rows, to get clear of its neighbours.
const ROWS: u32 = 3;
/// It moves outward by a part of a row at a time.
const STEPS_IN_ROW: u32 = 4;
const ROW_HEIGHT: f64 = 1.15;
const SMALLEST_FONT: f64 = 10.0;
/// The font shrinks to show a name of up to this many characters whole. A longer name is cut instead.
const WHOLE_LENGTH: usize = 16;

pub struct NameLabel {
    pub position: u32,
    text: String,
    is_cut: bool,
    font: Font,
    area: Area,
    /// Whether it stands half a row or more away from its seat.
    has_leader: bool,
}

fn largest_font(bounds: PlotBounds, count: usize) -> Font {
    let side = bounds.width.min(bounds.height);
    Font::CENTRE.sized((2.2 * side / count as f64).min(side / 24.0).max(SMALLEST_FONT))
}

/// The room that the names need on each side of the ring, and above and below it.
pub fn margin(names: &[String], bounds: PlotBounds) -> Size {
    let font = largest_font(bounds, names.len());
    let widest = names.iter().map(|name| font.width_of(name)).fold(0.0, f64::max);
    let rows = match names.len() {
        ..=14 => 1,
        15..=30 => 2,
        _ => ROWS,
    };
    // The font shrinks before the ring does. Only a name that the smallest font cannot fit gets more than a fifth.
    let in_smallest_font = widest * SMALLEST_FONT / font.size;
    Size {
        width: (widest + 4.0).min(in_smallest_font.clamp(bounds.width / 5.0, bounds.width / 4.0)),
        height: font.size * (0.3 + ROW_HEIGHT * f64::from(rows)),
    }
}

/// Places the names in the largest font that shows them all, or else as many as fit in the smallest.
pub fn place(names: &[String], ring: &Ring) -> Vec<NameLabel> {
    let mut font = largest_font(ring.bounds, names.len());
    loop {
        let labels = place_in_font(names, ring, font);
        let cuts_short_name = labels
            .iter()
            .any(|label| label.is_cut && names[label.position as usize].chars().count() <= WHOLE_LENGTH);
        if (labels.len() == names.len() && !cuts_short_name) || font.size <= SMALLEST_FONT {
            return labels;
        }
        font.size = (0.92 * font.size).max(SMALLEST_FONT);
    }
}

fn place_in_font(names: &[String], ring: &Ring, font: Font) -> Vec<NameLabel> {
    let mut placer = Placer::new(ring.bounds.whole());
    let mut placed = Vec::new();
    // Near the top and the bottom, names fan out in rows. Those nearest the sides take the inner rows.
    let mut anchors: Vec<NameAnchor> =
        (0..ring.size()).map(|position| NameAnchor::new(ring, position)).collect();
    anchors.sort_by(|one, other| one.outward.y.abs().total_cmp(&other.outward.y.abs()));
    for anchor in anchors {
        let position = anchor.position;
        let name = &names[position as usize];
        let text = anchor.shortened(name, font, ring.bounds);
        if text == "…" {
            continue;
        }
        let label = Label::new(Ink::Text, &text, font);
        for step in 0..=(ROWS - 1) * STEPS_IN_ROW {
            if let Some(area) = placer.place(&label, &[anchor.place(&label, step)]) {
                placed.push(NameLabel {
                    position,
                    is_cut: text != *name,
                    text,
                    font,
                    area,
                    has_leader: 2 * step >= STEPS_IN_ROW,
                });
                break;
            }
        }
    }
    placed
}

/// Where a seat's name starts. At the top and the bottom of the ring a name is centred on its seat, and at the sides
/// it points away.
struct NameAnchor {
    position: u32,
    at: Pixel,
    outward: Pixel,
    /// How far a name may reach back past its anchor, toward the ring's vertical axis.
    overhang: f64,
}

impl NameAnchor {
    fn new(ring: &Ring, position: u32) -> Self {
        let outward = ring.outward(position);
        let at = ring.seat(position) + outward * (ring.seat_radius + 6.0);
        // A name keeps a little to its own side of the axis, and at the ring's sides it keeps off its seat.
        let from_axis = (at.x - ring.centre.x).abs();
        let overhang = if from_axis < 1.0 {
            f64::INFINITY
        } else {
            (0.4 * ring.pitch.min(from_axis) * (1.0 - 2.0 * outward.x.abs())).max(0.0)
        };
        Self { position, at, outward, overhang }
    }

    /// The name, cut if it would leave the canvas or take over a third of its width.
    fn shortened(&self, name: &str, font: Font, bounds: PlotBounds) -> String {
        let to_edge = self.at.x.min(bounds.width - self.at.x) - 1.0;
        font.shortened(name, (to_edge + self.overhang).min(bounds.width / 3.0))
    }

    fn place(&self, label: &Label, step: u32) -> Place {
        let aside = (label.width() / 2.0 - self.overhang).max(0.0) * self.outward.x.signum();
        let rows = f64::from(step) / f64::from(STEPS_IN_ROW);
        let down = label.font.size * (0.5 * self.outward.y + ROW_HEIGHT * rows * self.outward.y.signum());
        Place::centred(self.at.shifted(aside, down))
    }
}

impl NameLabel {
    /// Joins a name in an outer row to its seat.
    pub fn draw_leader(&self, drawing: &mut Drawing, ring: &Ring) {
        if !self.has_leader {
            return;
        }
        let start = ring.seat(self.position) + ring.outward(self.position) * ring.seat_radius;
        drawing.line(Ink::Line, &[start, self.area.nearest_to(start)], 0.75);
    }

    /// The name hides any leader that passes behind it.
    pub fn draw(&self, drawing: &mut Drawing, ink: Ink) {
        let Area { left, right, top, bottom } = self.area;
        drawing.rectangle(Ink::Background, Pixel::new(left, top), Pixel::new(right, bottom));
        drawing.text(ink, &self.text, self.area.centre(), self.font);
    }
}
