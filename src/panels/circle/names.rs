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
const WHOLE_LENGTH: usize = 40;
/// A tap this many pixels beside a name still means it.
const TAP_REACH: f64 = 4.0;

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
        // A long name at the top or the bottom may find a place only once it is cut further.
        let room = anchor.room(ring.bounds);
        for room in [room, room.min(ring.bounds.width / 3.0)] {
            let text = shortened(name, names, font, room);
            let label = Label::new(Ink::Text, &text, font);
            let place_at = |step| Some((step, placer.place(&label, &[anchor.place(&label, step)])?));
            if text != "…"
                && let Some((step, area)) = (0..=(ROWS - 1) * STEPS_IN_ROW).find_map(place_at)
            {
                let has_leader = 2 * step >= STEPS_IN_ROW;
                placed.push(NameLabel { position, is_cut: text != *name, text, font, area, has_leader });
                break;
            }
        }
    }
    placed
}

/// The name, cut to this width. Where another starts alike, it loses its middle and keeps the word that differs.
fn shortened(name: &str, names: &[String], font: Font, room: f64) -> String {
    let cut = font.shortened(name, room);
    let Some(start) = cut.strip_suffix('…').filter(|_| cut != name) else { return cut };
    let shared_bytes = |other: &String| name.bytes().zip(other.bytes()).take_while(|(a, b)| a == b).count();
    let alike = names.iter().filter(|other| *other != name && other.starts_with(start));
    let shared = alike.map(shared_bytes).min().unwrap_or(0);
    let Some(space) = name.bytes().take(shared).rposition(|byte| byte == b' ') else { return cut };
    let (first_words, rest) = name.split_at(space);
    let kept = font.longest_start(first_words, room - font.width_of("…") - font.width_of(rest));
    font.shortened(&format!("{kept}…{rest}"), room)
}

/// The position of the name that a tap here means.
pub fn position_at(labels: &[NameLabel], tap: Pixel) -> Option<u32> {
    let distance = |label: &NameLabel| label.area.nearest_to(tap).distance(tap);
    let nearest = labels.iter().min_by(|one, other| distance(one).total_cmp(&distance(other)))?;
    (distance(nearest) <= TAP_REACH).then_some(nearest.position)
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

    /// The width of the longest name that stays on the canvas.
    fn room(&self, bounds: PlotBounds) -> f64 {
        let to_edge = self.at.x.min(bounds.width - self.at.x) - 1.0;
        to_edge + self.overhang.min(to_edge)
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
