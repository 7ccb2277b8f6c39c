//! The walk from one run of J_k to the next, which every answer rests on.
//!
//! A run ends at a high point h, whose type h − J(h) is below k − 1. In the orbit of T(d) = ⌈k·d / (k−1)⌉ (Odlyzko
//! and Wilf), that point is the term d = (k−1)·h + 1 + type.

use super::error::Result;
use super::estimate::{bits, float, log2, log2_ratio};
use super::jump;
use super::meter::Meter;
use super::whole::{WORD_LIMIT, Whole, word};
use dashu_int::UBig;
use std::f64::consts::LN_2;

/// Fewer steps than this are not worth a jump's set-up.
const MIN_JUMP: u64 = 16;
/// Single steps are taken in batches of this many, and progress is reported between them.
pub const STEPS_PER_BATCH: u64 = 1 << 16;

/// One run of J_k, and how far along the graph it lies.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Place<T = UBig> {
    /// The run's first n: its low point.
    pub first: T,
    /// The run's last n: its high point.
    pub last: T,
    /// The type of the high point: `last` − J(`last`).
    pub point_type: T,
    /// How many high points there are up to `last`.
    pub index: u64,
    /// How many of those are fixed points.
    pub fixed: u64,
}

impl<T: Whole> Place<T> {
    /// Whether the run ends at a fixed point.
    pub fn is_fixed(&self) -> bool {
        self.point_type == T::from(0)
    }

    /// Moves to the next run. `skipped` is k − 1.
    #[inline(always)]
    fn step(&mut self, skipped: &T) {
        self.first.clone_from(&self.last);
        self.first += &T::from(1);
        // This sum, divided by k − 1, gives the next run's length, and the remainder is its type.
        self.point_type += &self.first;
        if *skipped == T::from(0) {
            // For k = 1, every n is a fixed point.
            self.last.clone_from(&self.first);
            self.point_type = T::from(0);
        } else if self.point_type >= *skipped {
            let (length, next_type) = self.point_type.divided(skipped);
            self.last += &length;
            self.point_type = next_type;
        } else {
            // The count laps this small circle, so the run is one point. One division takes all the laps.
            let mut excess = skipped.clone();
            excess -= &self.point_type;
            excess -= &T::from(1);
            excess %= &self.first;
            self.point_type.clone_from(&self.last);
            self.point_type -= &excess;
            self.last.clone_from(&self.first);
        }
        self.index += 1;
        self.fixed += u64::from(self.is_fixed());
    }

    /// Steps on until the run holds n, or ends at fixed point number `fixed`, but for one batch at most.
    fn step_batch(&mut self, skipped: &T, n: Option<&T>, fixed: u64) {
        let end = self.index + STEPS_PER_BATCH;
        while self.index < end && self.fixed < fixed && n.is_none_or(|n| self.last < *n) {
            self.step(skipped);
        }
    }
}

/// What a walk to a fixed point takes, on average.
pub struct Forecast {
    /// The price of the walk, if the fixed point's place were known.
    pub cost: f64,
    pub steps: f64,
    /// The size of the fixed point.
    pub bits: f64,
}

/// A cursor on the graph of J_k, which moves from run to run.
#[derive(Clone, Debug)]
pub struct Walk {
    pub k: UBig,
    /// k − 1: how many people each turn skips.
    skipped: UBig,
    pub place: Place,
}

impl Walk {
    /// A walk at the run of n = 1.
    pub fn new(k: &UBig) -> Self {
        Self::at(k, Place { first: UBig::ONE, last: UBig::ONE, point_type: UBig::ZERO, index: 1, fixed: 1 })
    }

    pub fn at(k: &UBig, place: Place) -> Self {
        Self { k: k.clone(), skipped: k - UBig::ONE, place }
    }

    /// A walk that follows, in place of the survivor, whoever leaves when `size` people are left. Needs k ≥ 2.
    pub fn from_first_out(k: &UBig, size: UBig) -> Self {
        let skipped = k - UBig::ONE;
        let seat = &skipped % &size + UBig::ONE;
        let (more_points, point_type) = (&size - seat).divided(&skipped);
        let fixed = point_type.is_zero().into();
        Self::at(k, Place { last: &size + more_points, first: size, point_type, index: 1, fixed })
    }

    /// Moves to the next run.
    pub fn step(&mut self) {
        self.place.step(&self.skipped);
    }

    /// J(n), for an n of the current run.
    pub fn seat(&self, n: &UBig) -> UBig {
        &self.place.last - &self.place.point_type - (&self.place.last - n) * &self.k
    }

    /// The orbit's term for the current run.
    pub fn term(&self) -> UBig {
        &self.place.last * &self.skipped + &self.place.point_type + UBig::ONE
    }

    /// Roughly how many runs lie between two sizes of circle.
    pub fn runs_between(&self, from: &UBig, to: &UBig) -> f64 {
        if to <= from {
            return 0.0;
        }
        // Below k, nearly every n is a run of its own. Above it, the runs grow by a constant factor.
        let turning_point = (&self.k).clamp(from, to);
        let short_runs = float(&(turning_point - from));
        if turning_point == to {
            return short_runs;
        }
        let long_runs = log2_ratio(to, turning_point) / self.log2_growth();
        // `min` also drops the NaN of 0/0, which a k past the range of floats gives.
        short_runs + long_runs.min(float(&(to - turning_point)))
    }

    /// log₂(k / (k−1)): how many bits a term of the orbit gains in one step.
    pub fn log2_growth(&self) -> f64 {
        log2_ratio(&self.k, &self.skipped)
    }

    /// The price of [`Self::reach`].
    pub fn cost_to(&self, n: &UBig) -> f64 {
        let last = &self.place.last;
        if self.skipped.is_zero() || n <= last {
            return bits(n) / 50.0;
        }
        let words_end = if word(&self.k).is_some() { UBig::from(WORD_LIMIT) } else { UBig::ZERO };
        let words_end = (&words_end).clamp(last, n);
        self.runs_between(last, words_end) + self.big_cost(self.runs_between(words_end, n), bits(n))
    }

    /// The price of steps whose numbers do not fit a word, in circles of up to `n_bits` bits.
    fn big_cost(&self, steps: f64, n_bits: f64) -> f64 {
        match jump::small_k(&self.k) {
            Some(k) => jump::forward_cost(k, steps, n_bits),
            None => steps * (40.0 + bits(&self.k) / 30.0 + n_bits * (bits(&self.k) + 500.0) / 5000.0),
        }
    }

    /// Moves on to the run that holds n. For k = 1 and n ≥ 2^64, the place's two counts then mean nothing.
    pub fn reach(&mut self, n: &UBig, stage: &'static str, meter: &Meter) -> Result<()> {
        meter.plan(stage, self.cost_to(n))?;
        if self.skipped.is_zero() {
            let count = u64::try_from(n).unwrap_or(0);
            self.place = Place {
                first: n.clone(),
                last: n.clone(),
                point_type: UBig::ZERO,
                index: count,
                fixed: count,
            };
            return Ok(());
        }
        let start = self.place.index;
        let expected_steps = self.runs_between(&self.place.last, n);
        let done = |walk: &Self| (walk.place.index - start) as f64 / expected_steps;
        while self.place.last < *n {
            // A float guesses a number of steps that falls just short, and the comparison below confirms it.
            let guess = log2_ratio(n, &(&self.place.last + 2u8)) / self.log2_growth();
            let steps = (guess * (1.0 - 1e-12) - 1.0) as u64;
            match meter.part(done(self), 1.0, |meter| self.jumped(steps, meter)) {
                Some(place) if place.last < *n => self.place = place,
                _ => self.step_batch(Some(n), u64::MAX),
            }
            meter.advance(done(self));
        }
        Ok(())
    }

    /// Moves on to high point number `index`.
    pub fn skip_to(&mut self, index: u64) {
        if let Some(place) = self.jumped(index.saturating_sub(self.place.index + 1), &Meter::silent()) {
            self.place = place;
        }
        while self.place.index < index {
            self.step();
        }
    }

    /// What it takes to go on to fixed point number `fixed`.
    pub fn forecast_fixed(&self, fixed: u64) -> Forecast {
        if self.skipped.is_zero() {
            return Forecast { cost: 0.0, steps: 0.0, bits: 0.0 };
        }
        // About one step in k − 1 meets a fixed point. For a large k, that many steps multiply n by e.
        let bits_per_fixed = (float(&self.skipped) * self.log2_growth()).min(1.0 / LN_2);
        let bits = log2(&self.place.last) + fixed.saturating_sub(self.place.fixed) as f64 * bits_per_fixed;
        let end = UBig::ONE << bits.ceil() as usize;
        Forecast { cost: self.cost_to(&end), steps: self.runs_between(&self.place.last, &end), bits }
    }

    /// Moves on to fixed point number `fixed`. Returns false if it gave up after about `step_limit` steps.
    pub fn seek_fixed(&mut self, fixed: u64, step_limit: u64, meter: &Meter) -> bool {
        if self.skipped.is_zero() {
            return self.reach(&fixed.into(), "", &Meter::silent()).is_ok();
        }
        let start = self.place.fixed;
        let last_index = self.place.index.saturating_add(step_limit);
        let steps_per_fixed = float(&self.skipped);
        // No jump goes more than half the way to this high point.
        let mut too_far = last_index;
        while self.place.fixed < fixed && self.place.index < last_index {
            let missing = (fixed - self.place.fixed) as f64;
            // A jump aims three standard deviations short. If it goes too far all the same, it is dropped.
            let to_pass = (missing - 3.0 * missing.sqrt()).max(missing / 2.0);
            let steps = ((to_pass * steps_per_fixed) as u64).min((too_far - self.place.index) / 2);
            let done = |missing: f64| 1.0 - missing / (fixed - start) as f64;
            match meter.part(done(missing), done(missing - to_pass), |meter| self.jumped(steps, meter)) {
                Some(place) if place.fixed < fixed => self.place = place,
                Some(place) => too_far = place.index,
                None => self.step_batch(None, fixed),
            }
            meter.advance(done(missing));
        }
        self.place.fixed >= fixed
    }

    /// [`Place::step_batch`], on words while the numbers fit.
    fn step_batch(&mut self, n: Option<&UBig>, fixed: u64) {
        let place = &self.place;
        let (Some(first), Some(last), Some(point_type), Some(skipped)) =
            (word(&place.first), word(&place.last), word(&place.point_type), word(&self.skipped))
        else {
            self.place.step_batch(&self.skipped, n, fixed);
            return;
        };
        let mut on_words = Place { first, last, point_type, index: place.index, fixed: place.fixed };
        let n_or_limit = n.and_then(word).unwrap_or(WORD_LIMIT);
        on_words.step_batch(&skipped, Some(&n_or_limit), fixed);
        let Place { first, last, point_type, index, fixed } = on_words;
        self.place =
            Place { first: first.into(), last: last.into(), point_type: point_type.into(), index, fixed };
    }

    /// The place `steps` runs on, if jumping there pays. Its `first` is unknown, so a step must follow.
    fn jumped(&self, steps: u64, meter: &Meter) -> Option<Place> {
        let k = jump::small_k(&self.k)?;
        if steps < MIN_JUMP || word(&self.place.last).is_some() {
            return None;
        }
        let landing = jump::forward(self.term(), k, steps, meter);
        let (last, point_type) = (landing.term - UBig::ONE).divided(&self.skipped);
        // The jump counts the high point that it starts from, and not the one that it lands on.
        let fixed_before = self.place.fixed - u64::from(self.place.is_fixed()) + landing.fixed_points;
        let fixed = fixed_before + u64::from(point_type.is_zero());
        Some(Place { first: UBig::ZERO, last, point_type, index: self.place.index + steps, fixed })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    fn stepped(k: u64, steps: u64) -> Walk {
        let mut walk = Walk::new(&k.into());
        for _ in 0..steps {
            walk.step();
        }
        walk
    }

    proptest! {
        #![proptest_config(seeded(150))]
        #[test]
        fn reaching_either_end_of_a_run_equals_stepping_to_it(k in prop_oneof![2..6u64, 6..90u64], steps in 0..9000u64) {
            let expected = stepped(k, steps).place;
            for n in [&expected.first, &expected.last] {
                let mut walk = Walk::new(&k.into());
                walk.reach(n, "", &Meter::silent()).unwrap();
                prop_assert_eq!(&walk.place, &expected);
            }
        }

        #[test]
        fn seeking_a_fixed_point_equals_stepping_to_it((k, fixed) in prop_oneof![(1..9u64, 1..1500u64), (9..300u64, 1..90u64)]) {
            let mut expected = Walk::new(&k.into());
            let mut walk = expected.clone();
            while expected.place.fixed < fixed {
                expected.step();
            }
            prop_assert!(walk.seek_fixed(fixed, u64::MAX, &Meter::silent()));
            prop_assert_eq!(walk.place, expected.place);
        }
    }
}
