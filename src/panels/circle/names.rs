//! Places the names around the ring, all in one size. A name that finds no free place is left out.

use super::ring::Ring;
use crate::plot::ink::Ink;
use crate::plot::labels::{Label, Place, Placer};
use crate::plot::layout::{Area, Pixel, PlotBounds, Size};
use crate::plot::shape::{Drawing, Font};

/// A name may stand in one of this many rows, to get clear of its neighbours.
const ROWS: u32 = 3;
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
    /// Row 0 touches the ring.
    row: u32,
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
    for (position, name) in (0..).zip(names) {
        let anchor = NameAnchor::new(ring, position);
        let text = shortened(name, font, anchor.room(ring.bounds));
        if text == "…" {
            continue;
        }
        let label = Label::new(Ink::Text, &text, font);
        for row in 0..ROWS {
            if let Some(area) = placer.place(&label, &[anchor.place(&label, row)]) {
                placed.push(NameLabel { position, is_cut: text != *name, text, font, area, row });
                break;
            }
        }
    }
    placed
}

/// The name, cut to fit the room.
fn shortened(name: &str, font: Font, room: f64) -> String {
    if font.width_of(name) <= room {
        return name.to_owned();
    }
    let mut kept = name.to_owned();
    while !kept.is_empty() && font.width_of(&kept) + font.size > room {
        kept.pop();
    }
    kept + "…"
}

/// Where a seat's name starts. At the top and the bottom of the ring a name is centred on its seat, and at the sides
/// it points away.
struct NameAnchor {
    at: Pixel,
    outward: Pixel,
    /// How far the name's centre lies to the right of the anchor, in widths of the name.
    shift: f64,
}

impl NameAnchor {
    fn new(ring: &Ring, position: u32) -> Self {
        let outward = ring.outward(position);
        let at = ring.seat(position) + outward * (ring.seat_radius + 6.0);
        Self { at, outward, shift: (outward.x * (60.0 / ring.pitch).max(1.0)).clamp(-0.5, 0.5) }
    }

    /// The greatest width of the name.
    fn room(&self, bounds: PlotBounds) -> f64 {
        let by_right_edge = (bounds.width - self.at.x) / (0.5 + self.shift);
        let by_left_edge = self.at.x / (0.5 - self.shift);
        by_right_edge.min(by_left_edge).min(bounds.width / 3.0)
    }

    fn place(&self, label: &Label, row: u32) -> Place {
        let down = self.outward.y * label.font.size * (0.5 + ROW_HEIGHT * f64::from(row));
        Place::centred(self.at.shifted(self.shift * label.width(), down))
    }
}

impl NameLabel {
    /// Joins a name in an outer row to its seat.
    pub fn draw_leader(&self, drawing: &mut Drawing, ring: &Ring) {
        if self.row == 0 {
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
