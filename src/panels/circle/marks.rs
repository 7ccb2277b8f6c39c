//! What is drawn on and beside single seats: rings, the spoken count, and the guesses.

use super::ring::{Ring, RingShape};
use super::seats::SeatLayout;
use super::words::number_in_words;
use crate::model::Moment;
use crate::plot::ink::Ink;
use crate::plot::layout::PlotBounds;
use crate::plot::shape::{Drawing, Font};
use crate::text::numeral::grouped;
use std::collections::BTreeMap;

/// A seat smaller than this gets a larger mark, which can be found among thousands.
const SMALLEST_MARK: f64 = 4.5;
/// The count stays beside at most this many of the seats that have spoken.
const MAX_SPOKEN_SHOWN: usize = 12;
/// Larger numbers are too wide to stand beside their seats, and only the caption gives them.
const MAX_NUMBER_BESIDE_SEAT: u64 = 999;

pub fn survivor(drawing: &mut Drawing, ring: &Ring, position: u32) {
    let at = ring.seat(position);
    if ring.seat_radius < SMALLEST_MARK {
        drawing.disc(Ink::Background, at, SMALLEST_MARK + 4.0);
        drawing.disc(Ink::Survivor, at, SMALLEST_MARK);
    }
    drawing.ring(Ink::Survivor, at, ring.seat_radius.max(SMALLEST_MARK) + 2.75, 2.0);
}

/// The seat that is counting has a heavy outline.
pub fn speaker(drawing: &mut Drawing, ring: &Ring, position: u32) {
    let width = (ring.seat_radius / 7.0).max(2.0);
    drawing.ring(Ink::Text, ring.seat(position), ring.seat_radius.max(SMALLEST_MARK), width);
}

/// The seat that the visitor has asked about has a wide, thin ring.
pub fn asked(drawing: &mut Drawing, ring: &Ring, position: u32) {
    drawing.ring(Ink::Muted, ring.seat(position), ring.seat_radius.max(SMALLEST_MARK) + 5.5, 1.25);
}

/// Writes beside each seat the number that it has said.
pub fn spoken_count(drawing: &mut Drawing, layout: &SeatLayout, moment: &Moment) {
    let ring = &layout.ring;
    let Some(first_number) = moment.first_number else { return };
    let font = Font::CENTRE.bold((0.7 * ring.seat_radius).max(11.0));
    if ring.shape == RingShape::Spiral || ring.pitch < 1.3 * font.size {
        return;
    }
    let last_number = first_number + (moment.count_length as u64 - 1);
    if last_number > MAX_NUMBER_BESIDE_SEAT {
        return;
    }
    let has_room_for_words = ring.pitch > font.width_of("eleven") && ring.hollow > 9.0 * font.size;
    // On a second lap a seat speaks again, and only its newest number shows.
    let still_in = moment.is_out.iter().filter(|&&is_out| !is_out).count();
    let first_shown = moment.spoken.len().saturating_sub(still_in.min(MAX_SPOKEN_SHOWN));
    for (index, &position) in moment.spoken.iter().enumerate().skip(first_shown) {
        let number = first_number + index as u64;
        let text = if has_room_for_words { number_in_words(number) } else { grouped(number) };
        drawing.text(
            Ink::Text,
            &text,
            layout.inside(position, layout.inner_reach() + 7.0, &text, font),
            font,
        );
    }
}

fn badge_radius(bounds: PlotBounds) -> f64 {
    (bounds.width.min(bounds.height) / 44.0).clamp(7.0, 14.0)
}

/// The room that the badges of the guesses need around a ring.
pub fn badge_margin(bounds: PlotBounds) -> f64 {
    1.7 * badge_radius(bounds) - 5.0
}

/// Each guessed seat has a badge with its number of guesses. The badge is hollow once the seat has left.
pub fn guesses(drawing: &mut Drawing, layout: &SeatLayout, counts: &BTreeMap<u32, u32>, moment: &Moment) {
    let ring = &layout.ring;
    let radius = badge_radius(ring.bounds).min(ring.pitch / 2.0).max(7.0);
    // Names take the outside of the ring.
    let side = if layout.has_names() { -1.0 } else { 1.0 };
    for (&position, count) in counts {
        let at = ring.seat(position) + ring.outward(position) * (side * (ring.seat_radius + 0.7 * radius));
        let text = count.to_string();
        let font = Font::CENTRE.bold(1.15 * radius).fitted(&text, 1.6 * radius);
        if moment.is_out[position as usize] {
            drawing.disc(Ink::Background, at, radius);
            drawing.ring(Ink::Guess, at, radius - 0.5, 0.5);
            drawing.text(Ink::Line, &text, at.shifted(0.0, 0.5), font);
        } else {
            drawing.disc(Ink::Guess, at, radius);
            drawing.text(Ink::Background, &text, at.shifted(0.0, 0.5), font);
        }
    }
}
