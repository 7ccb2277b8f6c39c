//! Lays out and draws the seats, with their numbers and names.

use super::names::{self, NameLabel};
use super::ring::{Ring, RingShape};
use crate::model::People;
use crate::plot::ink::Ink;
use crate::plot::layout::{Area, Pixel, PlotBounds, Size};
use crate::plot::shape::{Drawing, Font, RasterDot};
use std::rc::Rc;

/// Numbers that would be smaller than this inside their seats stand beside the ring instead.
const SMALLEST_FONT: f64 = 8.0;
const BESIDE_FONT: Font = Font { size: 11.0, ..Font::CENTRE };
const SURVIVOR_FONT: Font = Font { size: 12.0, bold: true, ..Font::CENTRE };
/// The survivor's number stands this far from its seat's centre, clear of the ring around that seat.
const SURVIVOR_NUMBER_DISTANCE: f64 = 13.0;
/// Names are left out where they would push the seats closer together than this.
const MIN_PITCH_WITH_NAMES: f64 = 12.0;
/// No canvas has room for more names than this.
const MAX_NAMES_PLACED: usize = 400;
/// More seats than this are dots in one bitmap, which is far quicker to paint.
const MAX_OUTLINED_SEATS: u32 = 1000;

/// All that a layout depends on.
#[derive(Clone, PartialEq)]
pub struct SeatPlan {
    pub bounds: PlotBounds,
    pub size: u32,
    pub people: Rc<People>,
    /// The room to leave around a ring with no names.
    pub margin: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum SeatState {
    StillIn,
    Out,
    Survivor,
}

pub struct SeatLayout {
    pub plan: SeatPlan,
    pub ring: Ring,
    labels: Vec<NameLabel>,
    /// The font of the numbers inside the seats, if they fit there.
    number_font: Option<Font>,
}

impl SeatLayout {
    pub fn new(plan: SeatPlan) -> Self {
        let names = &plan.people.names;
        if (1..=MAX_NAMES_PLACED).contains(&names.len()) {
            let ring = Ring::new(plan.bounds, plan.size, names::margin(names, plan.bounds));
            if ring.shape == RingShape::Closed && ring.pitch >= MIN_PITCH_WITH_NAMES {
                let labels = names::place(names, &ring);
                return Self::with_ring(plan, ring, labels);
            }
        }
        let ring = Ring::new(plan.bounds, plan.size, Size { width: plan.margin, height: plan.margin });
        Self::with_ring(plan, ring, Vec::new())
    }

    fn with_ring(plan: SeatPlan, ring: Ring, labels: Vec<NameLabel>) -> Self {
        let longest_number = plan.people.number_at(plan.size - 1);
        // Numbers fill more of a small seat than of a large one.
        let roomy_size = (0.9 * ring.seat_radius).max(11.0).min(1.15 * ring.seat_radius);
        let size = Font::CENTRE.sized(roomy_size).fitted(&longest_number, 1.73 * ring.seat_radius).size;
        let number_font = (size >= SMALLEST_FONT).then_some(Font::CENTRE.sized(size));
        Self { plan, ring, labels, number_font }
    }

    /// The position that a tap here means: a seat under it, else a name, else a seat near it.
    pub fn position_at(&self, tap: Pixel) -> Option<u32> {
        let near = self.ring.position_at(tap);
        let under = near.filter(|&position| self.ring.seat(position).distance(tap) <= self.ring.seat_radius);
        under.or_else(|| names::position_at(&self.labels, tap)).or(near)
    }

    pub fn has_names(&self) -> bool {
        !self.labels.is_empty()
    }

    /// How far from a seat's centre, toward the middle, the seat and its number reach.
    pub fn inner_reach(&self) -> f64 {
        match self.number_font {
            Some(_) => self.ring.seat_radius,
            None => self.ring.seat_radius + 2.0 * BESIDE_FONT.size,
        }
    }

    pub fn draw(&self, state_of: impl Fn(u32) -> SeatState) -> Drawing {
        let mut drawing = Drawing::default();
        for position in 0..self.plan.size {
            self.draw_seat(&mut drawing, position, state_of(position));
        }
        let survivor = (0..self.plan.size).find(|&position| state_of(position) == SeatState::Survivor);
        let taken = survivor.map(|position| self.survivor_number_area(position));
        match self.ring.shape {
            RingShape::Spiral => self.draw_closing_arrow(&mut drawing, taken),
            RingShape::Closed if self.number_font.is_none() => self.draw_numbers_beside(&mut drawing, taken),
            RingShape::Closed => (),
        }
        for label in &self.labels {
            label.draw_leader(&mut drawing, &self.ring);
        }
        for label in &self.labels {
            let ink = match state_of(label.position) {
                SeatState::StillIn => Ink::Text,
                SeatState::Out => Ink::Line,
                SeatState::Survivor => Ink::Survivor,
            };
            label.draw(&mut drawing, ink);
        }
        drawing
    }

    fn draw_seat(&self, drawing: &mut Drawing, position: u32, state: SeatState) {
        let at = self.ring.seat(position);
        let radius = self.ring.seat_radius;
        if self.plan.size > MAX_OUTLINED_SEATS {
            let ink = if state == SeatState::Out { Ink::Grid } else { Ink::Data };
            drawing.raster_dots.push(RasterDot { at, radius, ink });
            return;
        }
        let outline = (radius / 12.0).clamp(1.0, 1.75);
        let number_ink = match state {
            SeatState::StillIn => {
                drawing.ring(Ink::Data, at, radius - outline / 2.0, outline);
                Ink::Text
            }
            SeatState::Out => {
                drawing.disc(Ink::Grid, at, radius);
                Ink::Line
            }
            SeatState::Survivor => {
                drawing.disc(Ink::Survivor, at, radius);
                Ink::Background
            }
        };
        if let Some(font) = self.number_font {
            let font = Font { bold: state == SeatState::Survivor, ..font };
            let number = self.plan.people.number_at(position);
            drawing.text(number_ink, &number, at.shifted(0.0, 0.05 * font.size), font);
        }
    }

    /// Writes the survivor's number beside a seat that is too small to hold it. In a spiral it covers other seats.
    pub fn draw_survivor_number(&self, drawing: &mut Drawing, position: u32) {
        if self.number_font.is_some() {
            return;
        }
        let area = self.survivor_number_area(position);
        drawing.rectangle(
            Ink::Background,
            Pixel::new(area.left, area.top),
            Pixel::new(area.right, area.bottom),
        );
        drawing.text(Ink::Survivor, &self.plan.people.number_at(position), area.centre(), SURVIVOR_FONT);
    }

    fn survivor_number_area(&self, position: u32) -> Area {
        let number = self.plan.people.number_at(position);
        let mut at = self.inside(position, SURVIVOR_NUMBER_DISTANCE, &number, SURVIVOR_FONT);
        // On a spiral's inner laps the number stands outside its seat, clear of the caption.
        if self.ring.shape == RingShape::Spiral && 2 * position > self.plan.size {
            at = self.ring.seat(position) * 2.0 - at;
        }
        SURVIVOR_FONT.area_of(&number, at)
    }

    /// Numbers the first seat and every 5th, 10th or 20th, inside the ring.
    fn draw_numbers_beside(&self, drawing: &mut Drawing, taken: Option<Area>) {
        let people = &self.plan.people;
        let widest = BESIDE_FONT.width_of(&people.number_at(self.plan.size - 1));
        let seats_per_number = ((widest + 6.0) / self.ring.pitch).ceil() as u32;
        let stride = [5, 10, 20].into_iter().find(|&stride| stride >= seats_per_number).unwrap_or(50);
        for position in 0..self.plan.size {
            let is_round = (position + people.lowest).is_multiple_of(stride);
            let is_clear_of_first = position.min(self.plan.size - position) >= seats_per_number;
            if position == 0 || (is_round && is_clear_of_first) {
                let number = people.number_at(position);
                let at = self.inside(position, self.ring.seat_radius + 4.0, &number, BESIDE_FONT);
                write_if_free(drawing, Ink::Muted, &number, at, taken);
            }
        }
    }

    /// The centre of a text that stands inside the ring, with its nearest edge `distance` from a seat's centre.
    pub fn inside(&self, position: u32, distance: f64, text: &str, font: Font) -> Pixel {
        let outward = self.ring.outward(position);
        let half_extent = (outward.x.abs() * font.width_of(text) + outward.y.abs() * font.size) / 2.0;
        self.ring.seat(position) - outward * (distance + half_extent)
    }

    /// An arrow leads from a spiral's last seat back to its first, through the lane at the top.
    fn draw_closing_arrow(&self, drawing: &mut Drawing, taken: Option<Area>) {
        let people = &self.plan.people;
        let radius = self.ring.seat_radius;
        let first = self.ring.seat(0);
        let last = self.ring.seat(self.plan.size - 1);
        let lane_x = self.ring.centre.x - 2.0;
        let tip = first.shifted(-radius, 0.0);
        let path = [last.shifted(radius, 0.0), Pixel::new(lane_x, last.y), Pixel::new(lane_x, first.y), tip];
        drawing.line(Ink::Text, &path, 1.5);
        drawing.polygon(Ink::Text, &[tip, tip.shifted(-6.0, -4.0), tip.shifted(-6.0, 4.0)]);

        let clearance = radius + 9.0;
        drawing.text(Ink::Text, &people.number_at(0), first.shifted(0.0, -clearance), BESIDE_FONT);
        let words = format!("{}, then {} again", people.number_at(self.plan.size - 1), people.number_at(0));
        write_if_free(drawing, Ink::Text, &words, Pixel::new(lane_x, last.y + clearance + 8.0), taken);
    }
}

/// Writes a text beside the seats, unless the survivor's number has taken its place.
fn write_if_free(drawing: &mut Drawing, ink: Ink, text: &str, at: Pixel, taken: Option<Area>) {
    if !taken.is_some_and(|area| area.overlaps(BESIDE_FONT.area_of(text, at))) {
        drawing.text(ink, text, at, BESIDE_FONT);
    }
}
