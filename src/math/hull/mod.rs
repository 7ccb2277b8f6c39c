//! Crosses many runs at once when n and k are both large, in about 6.5 · (n·k)^(1/3) moves.
//!
//! The *level* of a term d of the orbit is ⌈d / (k−1)⌉, which is what a step adds to it. Against the number of steps,
//! the levels are the lowest lattice points above a convex curve. So the walk follows their convex hull, and takes all
//! the steps of an edge together. docs/mathematics.md proves the formulas, under "Large n with large k".

mod backward;
mod edges;
mod forward;

use super::laps::Follower;
use super::meter::Meter;
use super::walk::Walk;
use backward::Descent;
use dashu_int::UBig;
use forward::Ascent;

/// The greatest k and level. The values that the search compares are small multiples of those, so words hold them.
const LIMIT: u64 = 1 << 56;
/// The price of the hull up to a level is this many times the cube root of level · (k − 1). It is measured in wasm.
const PRICE: f64 = 7.0;
const SLOPES_PER_REPORT: u32 = 1 << 14;

/// The sizes of circle between which the hull's edges are long enough to beat single steps.
pub struct Crossing {
    /// k − 1.
    skipped: u64,
    pub from: u64,
    pub to: u64,
}

impl Crossing {
    /// The crossing on the way from the walk's place to n, if there is one.
    pub fn toward(n: &UBig, walk: &Walk) -> Option<Self> {
        if walk.k > LIMIT.into() {
            return None;
        }
        let skipped = clamped(&walk.k) - 1;
        let from = clamped(&walk.place.last).max(4 * skipped.isqrt());
        let to = clamped(n).min(skipped.saturating_mul(skipped / 32));
        if from < to { Some(Self { skipped, from, to }) } else { None }
    }

    /// The price of [`Self::climb`], and about the most that [`Self::descend`] costs.
    pub fn cost(&self) -> f64 {
        let skipped = self.skipped as f64;
        let from = self.from as f64;
        let to = self.to as f64;
        // The first edge is found from the root of the tree, and the last is taken in single steps.
        let ends = skipped / from + to.min(skipped).sqrt();
        PRICE * ((to * skipped).cbrt() - (from * skipped).cbrt()) + ends
    }

    /// Moves the walk on from its place, but not past the run that holds `to`.
    pub fn climb(&self, walk: &mut Walk, meter: &Meter) {
        if walk.place.last >= self.to.into() {
            return;
        }
        let skipped = self.skipped as i64;
        let level = clamped(&walk.place.last) as i64 + 1;
        let mut ascent = Ascent::new(skipped, level, skipped - 1 - clamped(&walk.place.point_type) as i64);
        while !ascent.climb_toward(self.to as i64) {
            meter.advance(self.share_below(ascent.level));
        }
        walk.place = ascent.next_place();
    }

    /// Follows a seat in a circle of at most `to` people, until it leaves or the circle has shrunk to about `from`.
    pub fn descend(&self, follower: &mut Follower<UBig>, meter: &Meter) {
        let k = self.skipped + 1;
        follower.count_to_seat(&k.into());
        if follower.size <= self.from.into() {
            return;
        }
        let mut descent =
            Descent::new(k as i64, clamped(&follower.size) as i64, clamped(&follower.count) as i64);
        while !descent.descend_toward(self.from as i64) {
            meter.advance(1.0 - self.share_below(descent.level));
        }
        *follower = Follower { size: (descent.level as u64).into(), count: (descent.slack as u64).into() };
    }

    /// The share of the crossing's edges that lie below this level.
    fn share_below(&self, level: i64) -> f64 {
        let bottom = (self.from as f64).cbrt();
        ((level as f64).cbrt() - bottom) / ((self.to as f64).cbrt() - bottom)
    }
}

/// The number as a word, or [`LIMIT`] if it is larger.
fn clamped(number: &UBig) -> u64 {
    u64::try_from(number).unwrap_or(LIMIT).min(LIMIT)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    /// Follows the seat that leaves a circle of `from` first, up to the circle of `to` and back. It takes the hull both
    /// ways, whether or not that pays there.
    fn check(k: u64, from: u64, to: u64) {
        let mut walk = Walk::from_first_out(&k.into(), from.into());
        let mut plain = walk.clone();
        let crossing = Crossing { skipped: k - 1, from, to };
        crossing.climb(&mut walk, &Meter::silent());
        for walk in [&mut walk, &mut plain] {
            walk.reach(&to.into(), "", &Meter::silent()).unwrap();
        }
        assert_eq!(walk.term(), plain.term(), "k = {k}, from {from} to {to}");

        let mut follower = Follower { size: to.into(), count: plain.seat(&to.into()) };
        // The descent may go on below the circle that the seat leaves, so it must stop there by itself.
        Crossing { from: (from / 2).max(1) - 1, ..crossing }.descend(&mut follower, &Meter::silent());
        if from > 1 && to > from {
            assert_eq!(follower, Follower { size: (from - 1).into(), count: UBig::ZERO }, "k = {k}, to {to}");
        }
    }

    fn up_to_bits(bits: u32) -> impl Strategy<Value = u64> {
        (1..=bits).prop_flat_map(|bits| 1u64 << (bits - 1)..1 << bits)
    }

    #[test]
    fn every_small_crossing_ends_where_single_steps_do() {
        for k in 2..40 {
            for from in 1..20 {
                for to in (from..150).step_by(7) {
                    check(k, from, to);
                }
            }
        }
    }

    #[test]
    fn words_suffice_at_the_limit_and_beside_simple_slopes() {
        for k in [LIMIT, LIMIT / 2, LIMIT / 3 * 2, LIMIT / 1000] {
            check(k, LIMIT - 3_000_000, LIMIT);
            check(LIMIT, k - 3_000_000, k);
        }
    }

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn a_crossing_ends_where_single_steps_do(k in up_to_bits(56), from in up_to_bits(55), runs in up_to_bits(18)) {
            // Outside these bounds, finding the first edge takes long.
            let k = (k + 1).clamp(from.isqrt() + 1, from.saturating_mul(100_000));
            check(k, from, (from + runs.saturating_mul(from / k + 1)).min(LIMIT));
        }
    }
}
