//! One circle with its conventions, and the questions about it.
//!
//! A *seat* is a number as the user writes it. A *position* is a seat less the lowest seat, so it is from 0 to n − 1.
//! Each `_metered` function is the public one of that name, with a [`Meter`] that may refuse, defer or track the work.

use super::counts::Counts;
use super::decimal::grouped;
use super::error::{Error, Kind, Result, require};
use super::meter::Meter;
use super::rule::Rule;
use super::walk::Walk;
use super::{order, standard, turn, word};
use dashu_int::UBig;

/// The most seats that [`Circle::last`] lists.
pub const LAST_LIMIT: usize = 1000;
/// The price of setting up the orbit for one of the last seats.
const LAST_SEAT_COST: f64 = 500.0;

/// n people in a circle, of whom every k-th leaves.
///
/// Unless told otherwise, the seats are 1 to n, seat 1 counts "one", and the count goes up.
/// A question that would take minutes is refused at once.
///
/// ```
/// use josephus_explorer::{Circle, UBig};
///
/// let circle = Circle::new(41u32, 3u32)?;
/// assert_eq!(circle.survivor()?, UBig::from(31u32));
/// assert_eq!(circle.eliminated(1u32)?, UBig::from(3u32));
/// assert_eq!(circle.turn_of(16u32)?, UBig::from(40u32));
/// assert_eq!(circle.last(2)?, [UBig::from(16u32), UBig::from(31u32)]);
/// # Ok::<(), josephus_explorer::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Circle {
    pub(crate) n: UBig,
    pub(crate) k: UBig,
    pub(super) rule: Rule,
    pub(super) lowest_seat: u8,
    pub(super) counts_down: bool,
    /// The position that the user named to begin with. It counts "one", or it leaves first.
    pub(super) anchor: UBig,
    pub(super) anchor_leaves_first: bool,
}

pub(crate) fn check_k(k: &UBig) -> Result<()> {
    require(!k.is_zero(), "k must be at least 1.")
}

impl Circle {
    /// Fails if n or k is 0.
    pub fn new(n: impl Into<UBig>, k: impl Into<UBig>) -> Result<Self> {
        let n = n.into();
        let k = k.into();
        require(!n.is_zero(), "n must be at least 1.")?;
        check_k(&k)?;
        Ok(Self {
            n,
            k,
            rule: Rule::Constant,
            lowest_seat: 1,
            counts_down: false,
            anchor: UBig::ZERO,
            anchor_leaves_first: false,
        })
    }

    /// Numbers the seats 0 to n − 1. Call it before naming a seat.
    ///
    /// ```
    /// # use josephus_explorer::{Circle, UBig};
    /// assert_eq!(Circle::new(5u32, 2u32)?.numbered_from_zero().survivor()?, UBig::from(2u32));
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    #[must_use]
    pub fn numbered_from_zero(self) -> Self {
        Self { lowest_seat: 0, ..self }
    }

    /// Counts toward lower seat numbers.
    #[must_use]
    pub fn counting_down(self) -> Self {
        Self { counts_down: true, ..self }
    }

    /// Lets this seat count "one". Fails if the circle has no such seat.
    pub fn starting_at(self, seat: impl Into<UBig>) -> Result<Self> {
        Ok(Self { anchor: self.position(seat.into())?, anchor_leaves_first: false, ..self })
    }

    /// Lets this seat leave first. Fails if the circle has no such seat.
    pub fn with_first_out(self, seat: impl Into<UBig>) -> Result<Self> {
        Ok(Self { anchor_leaves_first: true, ..self.starting_at(seat)? })
    }

    /// Counts to these numbers in place of k, or of the seats' own numbers. n is then at most 1,000,000.
    ///
    /// ```
    /// # use josephus_explorer::{Circle, Counts};
    /// let to_and_fro = Circle::new(8u32, 1u32)?.with_counts(Counts::repeating([3, -3])?);
    /// assert_eq!(to_and_fro.order()?, [3, 8, 4, 7, 5, 6, 1, 2]);
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    #[must_use]
    pub fn with_counts(self, counts: Counts) -> Self {
        Self { rule: Rule::Counts(counts), ..self }
    }

    /// Gives each seat its own number, from the lowest seat on. The first turn counts to k, and each later turn to
    /// the number of whoever has just left. A negative number counts against the direction.
    ///
    /// Fails unless there are n numbers, none of them 0. n is then at most 1,000,000.
    ///
    /// ```
    /// let balloons = josephus_explorer::Circle::new(5u32, 1u32)?.with_own_numbers([3, 2, 1, -3, -1])?;
    /// assert_eq!(balloons.order()?, [1, 4, 5, 3, 2]);
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    pub fn with_own_numbers(self, numbers: impl AsRef<[i64]>) -> Result<Self> {
        Ok(Self { rule: Rule::own(numbers.as_ref(), &self.n)?, ..self })
    }

    /// The seat that is left: J_k(n) under the standard conventions.
    pub fn survivor(&self) -> Result<UBig> {
        self.survivor_metered(&Meter::silent())
    }

    /// The m-th seat to leave, for m from 1 to n. The n-th is the survivor.
    pub fn eliminated(&self, m: impl Into<UBig>) -> Result<UBig> {
        self.eliminated_metered(&m.into(), &Meter::silent())
    }

    /// The turn, from 1 to n, at which this seat leaves. The survivor's is n.
    pub fn turn_of(&self, seat: impl Into<UBig>) -> Result<UBig> {
        self.turn_of_metered(seat.into(), &Meter::silent())
    }

    /// The last m seats as they leave, ending with the survivor. m is at most n, and at most 1,000.
    pub fn last(&self, m: usize) -> Result<Vec<UBig>> {
        self.last_metered(m, &Meter::silent())
    }

    /// All seats as they leave, ending with the survivor, for n up to 10,000,000.
    ///
    /// ```
    /// assert_eq!(josephus_explorer::Circle::new(7u32, 3u32)?.order()?, [3, 6, 2, 7, 5, 1, 4]);
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    pub fn order(&self) -> Result<Vec<u32>> {
        self.order_metered(&Meter::silent())
    }

    /// Each seat's turn, from the lowest seat on: how to stack a deck so that it deals 1, 2, 3, …
    ///
    /// ```
    /// assert_eq!(josephus_explorer::Circle::new(7u32, 3u32)?.turns()?, [6, 3, 1, 7, 5, 2, 4]);
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    pub fn turns(&self) -> Result<Vec<u32>> {
        self.turns_metered(&Meter::silent())
    }

    /// Whether every turn counts to k. Only then do the orbit and the graph of J_k describe this circle.
    pub(crate) fn has_constant_count(&self) -> bool {
        self.rule == Rule::Constant
    }

    pub(crate) fn survivor_metered(&self, meter: &Meter) -> Result<UBig> {
        if !self.has_constant_count() {
            return self.eliminated_metered(&self.n, meter);
        }
        if let Ok(n) = u64::try_from(&self.n)
            && let Ok(k) = u64::try_from(&self.k)
            && let Some(survivor) = word::survivor(n, k)
        {
            return Ok(self.seat(survivor.into()));
        }
        Ok(self.seat(standard::survivor(&self.n, &self.k, meter)?))
    }

    /// The price of [`Self::survivor`].
    pub(crate) fn survivor_cost(&self) -> f64 {
        if self.has_constant_count() { standard::cost(&self.n, &self.k) } else { self.playing_cost() }
    }

    /// The run of J_k that holds n, for a constant count.
    pub(crate) fn walk(&self, meter: &Meter) -> Result<Walk> {
        let mut walk = Walk::new(&self.k);
        walk.reach(&self.n, "Finding the survivor", meter)?;
        Ok(walk)
    }

    pub(crate) fn eliminated_metered(&self, m: &UBig, meter: &Meter) -> Result<UBig> {
        require(!m.is_zero() && *m <= self.n, "m must be from 1 to n.")?;
        if !self.has_constant_count() {
            let seats = self.play(usize::try_from(m).unwrap_or(usize::MAX), meter)?;
            return Ok(seats[seats.len() - 1].into());
        }
        Ok(self.seat(standard::eliminated(&self.n, &self.k, m, meter)?))
    }

    pub(crate) fn turn_of_metered(&self, seat: UBig, meter: &Meter) -> Result<UBig> {
        let position = self.position(seat)?;
        if !self.has_constant_count() {
            let turns = self.turns_metered(meter)?;
            return Ok(turns[usize::try_from(position).expect("a listed circle is small")].into());
        }
        let standard_seat = self.distance(&self.start(), &position) + UBig::ONE;
        turn::turn_of(&self.n, &self.k, standard_seat, meter)
    }

    pub(crate) fn last_metered(&self, m: usize, meter: &Meter) -> Result<Vec<UBig>> {
        require(m >= 1 && UBig::from(m) <= self.n, "m must be from 1 to n.")?;
        if m > LAST_LIMIT {
            let limit = grouped(LAST_LIMIT);
            return Err(Error::past_limit(format!(
                "The last m are listed for m up to the limit of {limit}."
            )));
        }
        if !self.has_constant_count() {
            let seats = self.order_metered(meter)?;
            return Ok(seats[seats.len() - m..].iter().map(|&seat| seat.into()).collect());
        }
        meter
            .plan("Finding the last seats", m as f64 * (LAST_SEAT_COST + standard::cost(&self.n, &self.k)))?;
        let mut seats = Vec::with_capacity(m);
        for index in 0..m {
            let turn = &self.n - (m - 1 - index);
            let from = index as f64 / m as f64;
            let to = (index + 1) as f64 / m as f64;
            seats.push(meter.part(from, to, |meter| self.eliminated_metered(&turn, meter))?);
        }
        Ok(seats)
    }

    pub(crate) fn order_metered(&self, meter: &Meter) -> Result<Vec<u32>> {
        if !self.has_constant_count() {
            return self.play(usize::MAX, meter);
        }
        let mut seats = order::order(&self.n, &self.k, meter)?;
        let n = seats.len() as u32;
        let start = u32::try_from(self.start()).expect("a listed circle is small");
        let counts_down = self.counts_down;
        let lowest = u32::from(self.lowest_seat);
        for seat in &mut seats {
            let position = start + if counts_down { n - *seat } else { *seat };
            *seat = lowest + if position < n { position } else { position - n };
        }
        Ok(seats)
    }

    pub(crate) fn turns_metered(&self, meter: &Meter) -> Result<Vec<u32>> {
        let order = self.order_metered(meter)?;
        let mut turns = vec![0; order.len()];
        for (turn, seat) in (1..).zip(order) {
            turns[seat as usize - usize::from(self.lowest_seat)] = turn;
        }
        Ok(turns)
    }

    /// This circle's name for a seat of the standard circle. Where the count varies, the standard seat 1 is the one
    /// that counts "one" or leaves first.
    pub(crate) fn seat(&self, standard: UBig) -> UBig {
        self.onward(self.start(), standard - UBig::ONE) + self.lowest_seat
    }

    /// The position that counts "one".
    fn start(&self) -> UBig {
        if !self.anchor_leaves_first || !self.has_constant_count() {
            return self.anchor.clone();
        }
        self.onward(self.anchor.clone(), &self.n - (&self.k - UBig::ONE) % &self.n)
    }

    /// The position `steps` places along the count, for up to n steps.
    pub(super) fn onward(&self, position: UBig, steps: UBig) -> UBig {
        (position + if self.counts_down { &self.n - steps } else { steps }) % &self.n
    }

    /// How many places along the count one position lies from another.
    pub(super) fn distance(&self, from: &UBig, to: &UBig) -> UBig {
        let difference = if self.counts_down { from + &self.n - to } else { to + &self.n - from };
        difference % &self.n
    }

    /// Fails if the circle has no such seat.
    pub(crate) fn position(&self, seat: UBig) -> Result<UBig> {
        if seat >= self.lowest_seat.into() && seat < &self.n + self.lowest_seat {
            return Ok(seat - self.lowest_seat);
        }
        let range = if self.lowest_seat == 0 { "0 to n − 1" } else { "1 to n" };
        Err(Error::new(Kind::NoSuchSeat, format!("There is no such seat: the seats are {range}.")))
    }
}
