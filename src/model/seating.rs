//! A circle small enough to show every seat, turn by turn. Seats are held as positions, from 0.

use crate::input::options::Direction;
use crate::math::circle::Circle;
use crate::math::error::Result;
use crate::math::meter::Meter;
use dashu_int::{IBig, Sign, UBig};
use serde::{Deserialize, Serialize};

/// Larger circles are drawn as a plain ring, and cannot be played.
pub const MAX_SEATS: u32 = 10_000;
/// A longer count is shown only on its last lap.
const MAX_FULL_COUNT: u64 = 60;

/// How the count of one turn is spoken.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct TurnCount {
    /// It is `None` for a count too large to show.
    to: Option<u64>,
    direction: Direction,
}

impl TurnCount {
    /// A negative count goes against the circle's direction.
    fn new(count: IBig, direction: Direction) -> Self {
        let (sign, to) = count.into_parts();
        let direction = match (sign, direction) {
            (Sign::Positive, _) => direction,
            (Sign::Negative, Direction::Clockwise) => Direction::Anticlockwise,
            (Sign::Negative, Direction::Anticlockwise) => Direction::Clockwise,
        };
        Self { to: to.try_into().ok(), direction }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Seating {
    /// The positions as they leave, with the survivor last.
    pub order: Vec<u32>,
    /// One for each turn but the survivor's. Nobody counts where the rules name the seat that leaves first.
    counts: Vec<Option<TurnCount>>,
    /// The position that counts "one" at the start.
    start: u32,
}

/// The circle between two turns, with the count as far as it has been spoken.
pub struct Moment {
    /// By position.
    pub is_out: Vec<bool>,
    /// The positions that have spoken in this turn, ending with the one who speaks now. It is empty at the end.
    pub spoken: Vec<u32>,
    /// How many will have spoken when the next one leaves.
    pub count_length: usize,
    /// Whether the coming turn is counted. It is not at the end, nor where the rules name who leaves first.
    pub is_counted: bool,
    /// The number that the first speaker says, unless it is too large to show.
    pub first_number: Option<u64>,
}

impl Moment {
    fn uncounted(is_out: Vec<bool>, spoken: Vec<u32>) -> Self {
        Self { is_out, count_length: spoken.len(), spoken, is_counted: false, first_number: None }
    }
}

impl Seating {
    /// Returns `None` for a circle that is too large.
    pub fn of(circle: &Circle, lowest: u32, direction: Direction, meter: &Meter) -> Result<Option<Self>> {
        if circle.n > MAX_SEATS.into() {
            return Ok(None);
        }
        let mut order = circle.order_metered(meter)?;
        let mut counts = Vec::new();
        for count in circle.turn_counts(&order) {
            counts.push(count.map(|count| TurnCount::new(count, direction)));
        }
        for seat in &mut order {
            *seat -= lowest;
        }
        let start = u32::try_from(circle.seat(UBig::ONE) - lowest).expect("a position is below n");
        Ok(Some(Self { order, counts, start }))
    }

    pub fn size(&self) -> u32 {
        self.order.len() as u32
    }

    pub fn last_turn(&self) -> u32 {
        self.size() - 1
    }

    /// Who leaves at this turn, counted from 1. The survivor's turn is n.
    pub fn out_at(&self, turn: u32) -> Option<u32> {
        let index = turn.checked_sub(1)?;
        Some(self.order[index as usize])
    }

    /// Whether each position has left after `turn` turns.
    pub fn is_out(&self, turn: u32) -> Vec<bool> {
        let mut is_out = vec![false; self.order.len()];
        for &position in &self.order[..turn as usize] {
            is_out[position as usize] = true;
        }
        is_out
    }

    /// The circle after `turn` people have left, when the next count has come as far as `phase`, from 0 to 1.
    pub fn moment(&self, turn: u32, phase: f64) -> Moment {
        let is_out = self.is_out(turn);
        let leaving = self.order[turn as usize];
        let TurnCount { to, direction } = match self.counts.get(turn as usize) {
            None => return Moment::uncounted(is_out, Vec::new()),
            Some(None) => return Moment::uncounted(is_out, vec![leaving]),
            Some(&Some(count)) => count,
        };
        // Going back by one seat is going on by all the others.
        let stride = if direction == Direction::Clockwise { 1 } else { self.size() - 1 };
        let least_length = match to {
            Some(to @ ..=MAX_FULL_COUNT) => to as usize,
            _ => 1,
        };
        // The count starts after whoever left last, and ends when it reaches the one who leaves.
        let mut path = Vec::new();
        let mut position = self.out_at(turn).unwrap_or(self.start);
        while path.len() < least_length || path.last() != Some(&leaving) {
            if !is_out[position as usize] {
                path.push(position);
            }
            position = (position + stride) % self.size();
        }
        let count_length = path.len();
        let first_number = to.map(|to| to - (count_length as u64 - 1));
        path.truncate(1 + (phase * count_length as f64) as usize);
        Moment { is_out, spoken: path, count_length, is_counted: true, first_number }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Counts;

    fn seating(circle: Circle) -> Seating {
        Seating::of(&circle, 1, Direction::Clockwise, &Meter::silent()).unwrap().unwrap()
    }

    #[test]
    fn the_count_skips_those_who_are_out_and_laps_a_small_circle() {
        let seating = seating(Circle::new(7u8, 3u8).unwrap());
        assert_eq!(seating.moment(3, 1.0).spoken, [3, 4, 6]);
        assert_eq!(seating.moment(5, 1.0).spoken, [0, 3, 0]);
    }

    #[test]
    fn a_moment_names_nobody_who_has_yet_to_speak() {
        let seating = seating(Circle::new(7u8, 3u8).unwrap());
        assert_eq!(seating.moment(0, 0.0).spoken, [0]);
        assert_eq!(seating.moment(0, 0.5).spoken, [0, 1]);
    }

    #[test]
    fn a_negative_count_goes_back_and_a_long_one_shows_its_last_lap() {
        let turning =
            seating(Circle::new(8u8, 3u8).unwrap().with_counts(Counts::repeating([3, -3]).unwrap()));
        assert_eq!(turning.moment(1, 1.0).spoken, [1, 0, 7]);
        let moment = seating(Circle::new(7u8, 100u8).unwrap()).moment(0, 1.0);
        assert_eq!((moment.spoken, moment.first_number), (vec![0, 1], Some(99)));
    }
}
