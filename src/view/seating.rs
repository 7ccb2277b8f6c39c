//! The circle's picture: where each seat is, and what it is doing at a given turn.

use super::layout::{Frame, Spot, distance};
use super::numeral::grouped;
use std::f64::consts::{PI, TAU};

/// Larger circles are a plain ring.
pub const MAX_SEATS: u32 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Waiting,
    Out,
    Survivor,
}

/// A circle small enough to show every seat. Seats are held as positions, from 0.
#[derive(Debug)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Seating {
    pub order: Vec<u32>,
    pub lowest_seat: u32,
    /// The position that counts "one" at the start.
    pub start: u32,
    pub counts_down: bool,
}

/// The circle after some have left.
pub struct Moment {
    pub roles: Vec<Role>,
    /// The positions that the next count passes on its last lap, ending with the one who leaves.
    /// Empty when only the survivor remains.
    pub count: Vec<u32>,
}

impl Seating {
    pub fn last_turn(&self) -> u32 {
        self.order.len() as u32 - 1
    }

    pub fn name(&self, position: u32) -> String {
        grouped(position + self.lowest_seat)
    }

    pub fn moment(&self, turn: u32) -> Moment {
        let (n, turn) = (self.order.len() as u32, turn.min(self.last_turn()) as usize);
        let mut roles = vec![Role::Waiting; n as usize];
        self.order[..turn].iter().for_each(|&position| roles[position as usize] = Role::Out);
        roles[self.order[n as usize - 1] as usize] = Role::Survivor;

        let (mut count, stride) = (Vec::new(), if self.counts_down { n - 1 } else { 1 });
        let mut position = turn.checked_sub(1).map_or(self.start, |previous| self.order[previous]);
        while turn + 1 < n as usize && count.last() != Some(&self.order[turn]) {
            count.extend((roles[position as usize] != Role::Out).then_some(position));
            position = (position + stride) % n;
        }
        Moment { roles, count }
    }

    pub fn status(&self, turn: u32) -> String {
        let turn = turn.min(self.last_turn());
        let out = turn
            .checked_sub(1)
            .map(|previous| format!("Seat {} is out. ", self.name(self.order[previous as usize])));
        let now = match self.moment(turn).count[..] {
            [] => format!("Seat {} survives.", self.name(self.order[turn as usize])),
            [first, ..] => format!(
                "{} remain. Seat {} counts “one”, and seat {} leaves next.",
                grouped(self.order.len() as u32 - turn),
                self.name(first),
                self.name(self.order[turn as usize])
            ),
        };
        out.unwrap_or_default() + &now
    }
}

/// Seats in one ring while they fit, and after that along a spiral that winds inward.
pub struct Ring {
    pub centre: Spot,
    pub radius: f64,
    /// Between neighbours.
    pub pitch: f64,
    /// The radius of the free middle.
    pub hollow: f64,
    seats: u32,
    pub is_spiral: bool,
}

impl Ring {
    pub fn new(frame: Frame, seats: u32) -> Self {
        let (outer, count) = (frame.width.min(frame.height) / 2.0 - 7.0, f64::from(seats));
        let single = (TAU * outer / (count + PI)).min(outer * 0.3);
        let is_spiral = single < 15.0;
        // A spiral fills the area outside the hollow, and loses a lap to its two ends.
        let hollow = outer * 0.45;
        let (area, lap) = (PI * (outer * outer - hollow * hollow), PI * (outer + hollow));
        let spiral = ((lap * lap + 4.0 * count * area).sqrt() - lap) / (2.0 * count);
        let pitch = if is_spiral { spiral.min(outer * 0.15) } else { single };
        let hollow = if is_spiral { hollow } else { outer - pitch };
        Self {
            centre: (frame.width / 2.0, frame.height / 2.0),
            radius: outer - pitch / 2.0,
            pitch,
            hollow,
            seats,
            is_spiral,
        }
    }

    /// For a circle too large to show its seats.
    pub fn plain(frame: Frame) -> Self {
        Self::new(frame, 40)
    }

    /// Clockwise from the top, with `turns` = 1 a whole lap.
    pub fn polar(&self, turns: f64, radius: f64) -> Spot {
        let (sin, cos) = (turns * TAU).sin_cos();
        (self.centre.0 + radius * sin, self.centre.1 - radius * cos)
    }

    pub fn spot(&self, position: u32) -> Spot {
        if !self.is_spiral {
            return self.polar(f64::from(position) / f64::from(self.seats), self.radius);
        }
        let radius = (self.radius * self.radius - f64::from(position) * self.pitch * self.pitch / PI).sqrt();
        self.polar((self.radius - radius) / self.pitch, radius)
    }

    pub fn position_at(&self, spot: Spot) -> Option<u32> {
        let away = |&position: &u32| distance(self.spot(position), spot);
        (0..self.seats)
            .min_by(|a, b| away(a).total_cmp(&away(b)))
            .filter(|nearest| away(nearest) <= self.pitch.max(16.0))
    }

    pub fn turns_at(&self, (x, y): Spot) -> f64 {
        ((x - self.centre.0).atan2(self.centre.1 - y) / TAU).rem_euclid(1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_count_skips_those_who_are_out() {
        let seating =
            Seating { order: vec![2, 5, 1, 6, 4, 0, 3], lowest_seat: 1, start: 0, counts_down: false };
        assert_eq!(seating.moment(3).count, [3, 4, 6]);
        assert_eq!(seating.status(0), "7 remain. Seat 1 counts “one”, and seat 3 leaves next.");
        assert_eq!(
            seating.status(2),
            "Seat 6 is out. 5 remain. Seat 7 counts “one”, and seat 2 leaves next."
        );
        assert_eq!(seating.status(99), "Seat 1 is out. Seat 4 survives.");
    }

    #[test]
    fn every_seat_has_a_place_of_its_own_inside_the_frame() {
        for seats in [1, 2, 41, 70, 80, 300, MAX_SEATS] {
            let ring = Ring::new(Frame::new(320.0, 320.0), seats);
            for position in (0..seats).step_by(seats as usize / 50 + 1).chain([seats - 1]) {
                let spot = ring.spot(position);
                assert!((ring.hollow..160.0).contains(&distance(spot, ring.centre)), "{position} of {seats}");
                assert_eq!(ring.position_at((spot.0 + 0.4 * ring.pitch, spot.1)), Some(position));
            }
        }
    }
}
