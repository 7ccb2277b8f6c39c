//! Where the seats are: in one ring for as long as they can be told apart, and after that along a spiral.

use crate::plot::layout::{Pixel, PlotBounds, Size};
use crate::plot::polar::polar;
use std::f64::consts::{PI, TAU};

/// The free space between the seats and the edge of the canvas.
const PADDING: f64 = 7.0;
/// Seats that would be closer than this in a ring form a spiral.
const MIN_PITCH: f64 = 5.0;
/// A seat's radius as a share of the distance between neighbours.
const SEAT_SHARE: f64 = 0.46;
/// A tap this close to a seat's centre picks it, however small the seat is.
const FINGER_RADIUS: f64 = 16.0;

/// The width of the lane that a spiral leaves free at its top, for the arrow from its last seat to its first.
const LANE_WIDTH: f64 = 14.0;
/// A spiral's laps are this many times as far apart as its seats, so that the eye follows the laps.
const LAP_SPACING: f64 = 1.25;
/// A spiral takes at most this share of the radius, and leaves the middle to the caption.
const SPIRAL_DEPTH: f64 = 0.42;
/// The room above a spiral for the number of its first seat.
const SPIRAL_HEADROOM: f64 = 12.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RingShape {
    Closed,
    /// It winds inward for a whole number of laps, so that its last seat lies below its first.
    Spiral,
}

pub struct Ring {
    pub shape: RingShape,
    pub bounds: PlotBounds,
    pub centre: Pixel,
    /// The distance between neighbours.
    pub pitch: f64,
    pub seat_radius: f64,
    /// The radius of the free middle.
    pub hollow: f64,
    /// The centre of the seat at each position.
    pub seats: Vec<Pixel>,
}

impl Ring {
    /// `margin` is the room to leave on each side of a closed ring, and above and below it.
    pub fn new(bounds: PlotBounds, size: u32, margin: Size) -> Self {
        let ring = Self::closed(bounds, size, margin);
        if ring.pitch >= MIN_PITCH {
            return ring;
        }
        Self::spiral(bounds, size).unwrap_or(ring)
    }

    fn closed(bounds: PlotBounds, size: u32, margin: Size) -> Self {
        let centre = bounds.whole().centre();
        let radius = (centre.x - margin.width).min(centre.y - margin.height) - PADDING;
        let radius = radius.max(PADDING);
        // The seats' centres lie half a pitch inside the radius, which costs the length of π seats.
        let pitch = TAU * radius / (f64::from(size) + PI);
        let largest_seat = (0.11 * radius).max(15.0).min(0.22 * radius);
        let seat_radius = (SEAT_SHARE * pitch).min(largest_seat);
        let seat_at = |position| polar(centre, f64::from(position) / f64::from(size), radius - seat_radius);
        let seats = (0..size).map(seat_at).collect();
        let hollow = radius - 2.0 * seat_radius;
        Self { shape: RingShape::Closed, bounds, centre, pitch, seat_radius, hollow, seats }
    }

    /// Returns `None` if not even one lap fits the canvas.
    fn spiral(bounds: PlotBounds, size: u32) -> Option<Self> {
        let centre = bounds.whole().centre();
        let radius = centre.x.min(centre.y - SPIRAL_HEADROOM) - PADDING;
        if radius < LANE_WIDTH {
            return None;
        }
        // The length of all the laps equals the size times the pitch. This is that equation, solved for the pitch.
        let pitch_for = |laps: f64| {
            laps * (TAU * radius - LANE_WIDTH) / (f64::from(size) + PI * LAP_SPACING * laps * (laps + 1.0))
        };
        let depth_for = |laps: f64| (laps + 1.0) * LAP_SPACING * pitch_for(laps);
        let mut laps = 1.0;
        while depth_for(laps + 1.0) <= SPIRAL_DEPTH * radius {
            laps += 1.0;
        }

        let pitch = pitch_for(laps);
        let spacing = LAP_SPACING * pitch;
        let first_radius = radius - spacing / 2.0;
        let first_lap = TAU * first_radius - LANE_WIDTH;
        let mut seats = Vec::new();
        for position in 0..size {
            // After t laps the spiral is first_lap · t − π · spacing · t² long.
            let length = (f64::from(position) + 0.5) * pitch;
            let root = (first_lap * first_lap - 4.0 * PI * spacing * length).sqrt();
            let laps_done = (first_lap - root) / (TAU * spacing);
            let distance = first_radius - spacing * laps_done;
            let lane = LANE_WIDTH / (TAU * distance);
            seats.push(polar(centre, lane / 2.0 + laps_done.fract() * (1.0 - lane), distance));
        }
        let seat_radius = 0.42 * pitch;
        let hollow = radius - depth_for(laps);
        Some(Self { shape: RingShape::Spiral, bounds, centre, pitch, seat_radius, hollow, seats })
    }

    pub fn size(&self) -> u32 {
        self.seats.len() as u32
    }

    pub fn seat(&self, position: u32) -> Pixel {
        self.seats[position as usize]
    }

    /// The direction, of length 1, that leads out of the ring from a seat.
    pub fn outward(&self, position: u32) -> Pixel {
        let direction = self.seat(position) - self.centre;
        direction * direction.distance(Pixel::ZERO).recip()
    }

    /// The position of the seat that a tap here means.
    pub fn position_at(&self, tap: Pixel) -> Option<u32> {
        let distance = |position: u32| self.seat(position).distance(tap);
        let nearest = (0..self.size()).min_by(|&one, &other| distance(one).total_cmp(&distance(other)))?;
        let reach = (2.0 * self.seat_radius).max(FINGER_RADIUS);
        (distance(nearest) <= reach).then_some(nearest)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PHONE: PlotBounds = PlotBounds::new(314.0, 320.0);
    const PROJECTOR: PlotBounds = PlotBounds::new(1240.0, 600.0);

    #[test]
    fn every_seat_has_a_place_of_its_own_inside_the_canvas() {
        for bounds in [PHONE, PROJECTOR, PlotBounds::new(340.0, 640.0)] {
            for size in [1, 2, 41, 70, 80, 100, 200, 300, 1000, 10_000] {
                let ring = Ring::new(bounds, size, Size::default());
                for position in (0..size).step_by(size as usize / 50 + 1).chain([size - 1]) {
                    let seat = ring.seat(position);
                    assert!((0.0..bounds.width).contains(&seat.x), "{position} of {size}");
                    assert!((0.0..bounds.height).contains(&seat.y), "{position} of {size}");
                    assert!(seat.distance(ring.centre) >= ring.hollow);
                    assert_eq!(ring.position_at(seat.shifted(0.8 * ring.seat_radius, 0.0)), Some(position));
                }
            }
        }
    }

    #[test]
    fn a_hundred_are_one_ring_on_a_phone() {
        let on_phone = Ring::new(PHONE, 100, Size::default());
        assert_eq!(on_phone.shape, RingShape::Closed);
        assert!(on_phone.seat(99).distance(on_phone.seat(0)) < 10.0);
    }

    #[test]
    fn a_ring_is_round_in_any_canvas() {
        for bounds in [PHONE, PROJECTOR, PlotBounds::new(540.0, 400.0), PlotBounds::new(400.0, 190.0)] {
            for size in 1..=100 {
                let ring = Ring::new(bounds, size, Size { width: 30.0, height: 2.0 });
                let radius = ring.seat(0).distance(ring.centre);
                assert!(ring.seats.iter().all(|seat| (seat.distance(ring.centre) - radius).abs() < 0.01));
            }
        }
    }

    #[test]
    fn a_spiral_ends_below_its_first_seat() {
        for size in [250, 1000, 10_000] {
            let ring = Ring::new(PHONE, size, Size::default());
            let first = ring.seat(0);
            let last = ring.seat(size - 1);
            assert_eq!(ring.shape, RingShape::Spiral);
            assert!(first.y < last.y && last.y < ring.centre.y);
            assert!((first.x - last.x).abs() < LANE_WIDTH + 2.0 * ring.pitch);
        }
    }

    #[test]
    fn a_canvas_with_no_room_still_places_every_seat() {
        for side in [0.0, 1.0, 30.0, 70.0] {
            for size in [1, 3, 20, 10_000] {
                let ring = Ring::new(PlotBounds::new(side, side), size, Size { width: 40.0, height: 40.0 });
                assert!(ring.seats.iter().all(|seat| seat.x.is_finite() && seat.y.is_finite()));
            }
        }
    }
}
