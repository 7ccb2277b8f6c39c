//! The names around the ring. One that finds no free place is left out; the middle names whoever counts.

use super::ring::Ring;
use crate::model::People;
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font};

/// How many rows outward a name may move to get clear of its neighbours.
const ROWS: u32 = 3;
const SMALLEST: f64 = 10.0;

fn font(bounds: PlotBounds, seats: usize) -> Font {
    let side = bounds.width.min(bounds.height);
    Font::CENTRE.sized((2.2 * side / seats as f64).min(side / 24.0).max(SMALLEST))
}

/// The room that the names need beside the ring, and above and below it.
pub fn margin(people: &People, bounds: PlotBounds) -> Pixel {
    let (count, font) = (people.names.len(), font(bounds, people.names.len()));
    let widest = people.names.iter().take(400).map(|name| font.width_of(name)).fold(0.0, f64::max);
    let rows = match count {
        0 => return Pixel::ZERO,
        1..=14 => 1,
        15..=30 => 2,
        _ => ROWS,
    };
    Pixel::new((widest + 4.0).min(bounds.width / 5.0), font.size * (0.3 + 1.15 * f64::from(rows)))
}

/// The text, cut to fit.
pub fn shortened(text: &str, font: Font, room: f64) -> String {
    if font.width_of(text) <= 1.08 * room {
        return text.to_owned();
    }
    let mut kept = text.to_owned();
    while kept.pop().is_some() && font.width_of(&kept) + font.size > 1.08 * room {}
    kept + "…"
}

struct Label {
    text: String,
    font: Font,
    /// Its middle.
    at: Pixel,
    width: f64,
    /// How far it has moved outward.
    row: u32,
}

impl Label {
    /// At the top and the bottom of the ring a name is centred on its seat, and at the sides it points away.
    fn new(name: &str, ring: &Ring, position: u32, font: Font, row: u32) -> Self {
        let (seat, by, bounds) = (ring.spot(position), 0.5 * ring.pitch + 4.0, ring.plan.bounds);
        let Pixel { x, y } = ring.outward(position, by);
        let (sideways, down) = ((x - seat.x) / by, (y - seat.y) / by);
        let shift = (sideways * (60.0 / ring.pitch).max(1.0)).clamp(-0.5, 0.5);
        let room = ((bounds.width - x) / (0.5 + shift)).min(x / (0.5 - shift)).min(bounds.width / 3.0);
        let line = font.size;
        let font = font.sized(font.fitted(name, 0.9 * room).size.max(0.65 * font.size).max(SMALLEST));
        let text = shortened(name, font, room);
        let width = 0.97 * font.width_of(&text);
        Self {
            text,
            font,
            at: Pixel::new(x + shift * width, y + down * line * (0.5 + 1.15 * f64::from(row))),
            width,
            row,
        }
    }

    fn touches(&self, other: &Self) -> bool {
        (self.at.y - other.at.y).abs() < self.font.size.max(other.font.size)
            && (self.at.x - other.at.x).abs() < self.width.midpoint(other.width) + 4.0
    }

    fn is_inside(&self, bounds: PlotBounds) -> bool {
        (self.font.size / 2.0..bounds.height - self.font.size / 2.0).contains(&self.at.y) && self.text != "…"
    }
}

/// Each position with its label, if that has found a free place.
fn place(ring: &Ring, people: &People, font: Font) -> Vec<(u32, Label)> {
    let mut placed: Vec<(u32, Label)> = Vec::new();
    for (position, name) in (0..).zip(&people.names) {
        let is_free = |label: &Label| {
            label.is_inside(ring.plan.bounds) && !placed.iter().any(|(_, other)| label.touches(other))
        };
        let found = (0..ROWS).map(|row| Label::new(name, ring, position, font, row)).find(is_free);
        placed.extend(found.map(|label| (position, label)));
    }
    placed
}

pub fn draw(drawing: &mut Drawing, ring: &Ring, people: &People, ink_of: &dyn Fn(u32) -> Ink) {
    let mut font = font(ring.plan.bounds, people.names.len());
    let mut labels = place(ring, people, font);
    while labels.len() < people.names.len() && font.size > SMALLEST {
        font.size = (0.85 * font.size).max(SMALLEST);
        labels = place(ring, people, font);
    }
    for &(position, ref label) in labels.iter().filter(|(_, label)| label.row > 0) {
        let (start, Pixel { x, y }) = (ring.outward(position, 0.44 * ring.pitch), label.at);
        let end_x = start.x.max(x - 0.4 * label.width).min(x + 0.4 * label.width);
        drawing.line(
            Ink::Line,
            &[start, Pixel::new(end_x, y - (y - start.y).signum() * 0.55 * label.font.size)],
            0.75,
        );
    }
    for (position, label) in labels {
        // A name hides the line to a name beyond it.
        let (Pixel { x, y }, reach) = (label.at, (0.46 * label.width, 0.45 * label.font.size));
        drawing.rectangle(
            Ink::Background,
            Pixel::new(x - reach.0, y - reach.1),
            Pixel::new(x + reach.0, y + reach.1),
        );
        drawing.text(ink_of(position), &label.text, label.at, label.font);
    }
}
