//! Circles whose count varies. No formula is known for them, so they are played out, in O(log n) a turn.

use super::circle::Circle;
use super::decimal::grouped;
use super::error::{Error, Result};
use super::estimate::float;
use super::meter::Meter;
use super::rule::{RULE_LIMIT, Rule};
use super::seats::Seats;
use dashu_int::IBig;

/// The price of a turn: its count, a division and a walk down the tree of seats.
pub(super) const TURN_COST: f64 = 30.0;
const TURNS_PER_REPORT: usize = 1 << 12;

/// A circle in play, which yields the positions as they leave.
pub(super) struct Game<'a> {
    circle: &'a Circle,
    /// The counts of the turns still to come, for [`Rule::Counts`].
    counts: std::vec::IntoIter<i128>,
    seats: Seats,
    remaining: u32,
    /// The rank of the last person to leave, among the seats then occupied. Before the first turn it is the anchor's.
    rank: u32,
    /// The position of the last person to leave.
    previous: Option<u32>,
}

impl Game<'_> {
    /// How far the rank of the next person to leave is above `self.rank`, modulo the number who remain.
    fn offset(&mut self) -> i128 {
        let count = match (&self.circle.rule, self.previous) {
            (_, None) if self.circle.anchor_leaves_first => 1,
            (Rule::Counts(_), _) => self.counts.next().unwrap_or(1),
            (Rule::Own(numbers), Some(position)) => numbers[position as usize].into(),
            // Only k modulo the size matters. Adding the size keeps the count above 0.
            _ => (&self.circle.k % self.remaining + self.remaining).into(),
        };
        let upward = if self.circle.counts_down { -count } else { count };
        // The neighbour above an emptied seat takes over its rank, so upward "one" is said at `self.rank`, as it is in
        // the first turn. Downward it is said one rank lower.
        if upward < 0 && self.previous.is_some() { upward } else { upward - upward.signum() }
    }
}

impl Iterator for Game<'_> {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        if self.remaining == 0 {
            return None;
        }
        self.rank = (i128::from(self.rank) + self.offset()).rem_euclid(self.remaining.into()) as u32;
        self.remaining -= 1;
        self.previous = Some(self.seats.take(self.rank));
        self.previous
    }
}

impl Circle {
    /// n as a word. Fails if the circle is too large to play out.
    pub(super) fn playable_size(&self) -> Result<u32> {
        match u32::try_from(&self.n) {
            Ok(size) if size <= RULE_LIMIT => Ok(size),
            _ => Err(Error::past_limit(format!(
                "With counts or own numbers, n goes up to the limit of {}.",
                grouped(RULE_LIMIT)
            ))),
        }
    }

    /// The price of playing the whole circle out.
    pub(super) fn playing_cost(&self) -> f64 {
        TURN_COST * float(&self.n)
    }

    /// The counts of the first `turns` turns. The survivor and a seat that leaves first use none.
    fn listed_counts(&self, turns: usize, size: usize) -> Vec<i128> {
        let Rule::Counts(counts) = &self.rule else { return Vec::new() };
        counts.first(turns.min(size - 1).saturating_sub(self.anchor_leaves_first.into()))
    }

    /// A game that may be played for this many turns.
    pub(super) fn game(&self, turns: usize) -> Result<Game<'_>> {
        let size = self.playable_size()?;
        let counts = self.listed_counts(turns, size as usize);
        if let Some(index) = counts.iter().position(|&count| count == 0) {
            let turn = index + 1 + usize::from(self.anchor_leaves_first);
            return Err(Error::invalid(format!(
                "“counts” reaches 0 at turn {turn}, and nobody can count to 0."
            )));
        }
        Ok(Game {
            circle: self,
            counts: counts.into_iter(),
            seats: Seats::new(size),
            remaining: size,
            rank: u32::try_from(&self.anchor).expect("a position is below n"),
            previous: None,
        })
    }

    /// The seats that leave in the first `turns` turns.
    pub(super) fn play(&self, turns: usize, meter: &Meter) -> Result<Vec<u32>> {
        let turns = turns.min(self.playable_size()? as usize);
        meter.plan("Playing the circle", TURN_COST * turns as f64)?;
        let mut seats = Vec::with_capacity(turns);
        for position in self.game(turns)?.take(turns) {
            if seats.len().is_multiple_of(TURNS_PER_REPORT) {
                meter.advance(seats.len() as f64 / turns as f64);
            }
            seats.push(position + u32::from(self.lowest_seat));
        }
        Ok(seats)
    }

    /// What each of the n − 1 turns counts to, given this circle's [`Self::order`]. A negative count goes against
    /// the direction, and the turn of a seat that leaves first has none.
    pub(crate) fn turn_counts<'a>(&'a self, order: &'a [u32]) -> impl Iterator<Item = Option<IBig>> + 'a {
        let mut counts = self.listed_counts(order.len(), order.len()).into_iter();
        (0..order.len() - 1).map(move |turn| match &self.rule {
            _ if turn == 0 && self.anchor_leaves_first => None,
            Rule::Counts(_) => counts.next().map(IBig::from),
            Rule::Own(numbers) if turn > 0 => {
                Some(numbers[order[turn - 1] as usize - usize::from(self.lowest_seat)].into())
            }
            _ => Some(self.k.clone().into()),
        })
    }
}

#[test]
fn each_turn_tells_its_count() {
    use super::counts::Counts;
    let circle = || Circle::new(5u8, 2u8).unwrap();
    let own = |circle: Circle| circle.with_own_numbers([3, 2, 1, -3, -1]).unwrap();
    for (circle, expected) in [
        (circle(), [Some(2); 4]),
        (
            circle().with_first_out(4u8).unwrap().with_counts(Counts::primes()),
            [None, Some(2), Some(3), Some(5)],
        ),
        // Seats 2, 4 and 5 leave, and hand on their numbers.
        (own(circle()), [Some(2), Some(2), Some(-3), Some(-1)]),
        (
            own(circle().numbered_from_zero().with_first_out(0u8).unwrap()),
            [None, Some(3), Some(-3), Some(-1)],
        ),
    ] {
        let counts = Vec::from_iter(circle.turn_counts(&circle.order().unwrap()));
        assert_eq!(counts, expected.map(|count| count.map(IBig::from)));
    }
}
