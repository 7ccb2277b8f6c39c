//! Takes many steps of a map d → multiplier · d / divisor (rounded one way) at once.
//!
//! Such a map F has `F^s(a · divisor^s + b) = a · multiplier^s + F^s(b)`. Halving s again and again
//! makes s steps cost O(M(s) log s), where M is the cost of a product, instead of O(s²).
//! The term is kept in a base that is a power of the divisor, so a and b are slices of its limbs.

mod halving;
mod levels;
mod types;

pub use types::by_types;

use super::meter::Meter;
use dashu_int::UBig;
use levels::Map;

/// k as a word, if it is small enough for the jump.
pub fn small_k(k: &UBig) -> Option<u64> {
    u64::try_from(k).ok().filter(|k| (2..1 << 31).contains(k))
}

/// The price of [`backward`], which jumps a second time if the first jump passed the term to stop at.
pub fn backward_cost(k: u64, steps: f64, bits: f64) -> f64 {
    2.0 * Map::new(k - 1, k).cost(steps, bits)
}

/// The price of [`forward`].
pub fn forward_cost(k: u64, steps: f64, bits: f64) -> f64 {
    match k {
        2 => bits / 50.0,
        3 => steps * 4.0 + bits * (steps + 2.0).log2() / 5.0,
        _ => Map::new(k, k - 1).cost(steps, bits),
    }
}

/// Where a jump forward ends.
#[derive(PartialEq)]
pub struct Landing {
    pub term: UBig,
    /// How many of the terms left behind are 1 modulo k − 1. Those are the fixed points.
    pub fixed_points: u64,
}

/// Takes steps of T(d) = ⌈k·d / (k−1)⌉.
pub fn forward(term: UBig, k: u64, steps: u64, meter: &Meter) -> Landing {
    let mut fixed_points = 0;
    let term = match k {
        2 => return Landing { term: term << steps as usize, fixed_points: steps },
        3 => {
            by_halves(term, steps, meter, &mut |parities, _| fixed_points += u64::from(parities.count_ones()))
        }
        _ => Map::new(k, k - 1).by_words(&term, steps, meter, &mut |mut word, mut steps| {
            let mut passed = 0;
            while steps > 0 {
                let quotient = (word + k - 2) / (k - 1);
                passed += u64::from(quotient * (k - 1) == word + k - 2);
                word += quotient;
                steps -= 1;
            }
            fixed_points += passed;
            word
        }),
    };
    Landing { term, fixed_points }
}

/// Takes steps of T(d) = ⌈3d/2⌉. `see` gets the parities of the terms left behind, and their number.
fn by_halves(term: UBig, steps: u64, meter: &Meter, see: &mut dyn FnMut(u32, u32)) -> UBig {
    Map::new(3, 2).by_leaves(&term, steps, meter, &mut |term, steps| halving::advance(term, steps, see))
}

/// Takes steps of T's inverse, d → ⌊(k−1)·d / k⌋. It stops early at a term that is 1 modulo k, which T never gives.
pub fn backward(term: UBig, k: u64, steps: u64, meter: &Meter) -> UBig {
    let mut stop = None;
    let end = backward_through(&term, k, steps, &mut stop, meter);
    match stop {
        Some(steps) => backward_through(&term, k, steps, &mut None, meter),
        None => end,
    }
}

/// Takes all the steps backward. If it passes a term that is 1 modulo k, `stop` gets the steps before the first one.
fn backward_through(term: &UBig, k: u64, steps: u64, stop: &mut Option<u64>, meter: &Meter) -> UBig {
    let mut taken = 0;
    Map::new(k - 1, k).by_words(term, steps, meter, &mut |mut word, steps| {
        for _ in 0..steps {
            let quotient = word.div_ceil(k);
            if quotient * k == word + k - 1 && stop.is_none() {
                *stop = Some(taken);
            }
            word -= quotient;
            taken += 1;
        }
        word
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    fn check_forward(start: &UBig, k: u64, steps: u64) {
        let mut term = start.clone();
        let mut fixed_points = 0;
        for _ in 0..steps {
            fixed_points += u64::from(&term % (k - 1) == 1 % (k - 1));
            term = (term * k + (k - 2)) / (k - 1);
        }
        assert!(
            forward(start.clone(), k, steps, &Meter::silent()) == Landing { term, fixed_points },
            "k = {k}, {steps} steps"
        );
    }

    #[test]
    fn the_jump_equals_the_plain_orbit_beside_every_switch_of_level() {
        let all_ones = (UBig::ONE << 14_400) - UBig::ONE;
        for k in [3, 4, 5, 7, 1000, (1 << 24) + 2] {
            let map = Map::new(k, k - 1);
            for edge in
                [1, 8, 24, map.limb_steps].into_iter().chain((0..5).map(|level| map.leaf_steps() << level))
            {
                for steps in [edge - 1, edge, edge + 1] {
                    check_forward(&UBig::ONE, k, steps);
                    check_forward(&all_ones, k, steps);
                }
            }
        }
    }

    #[test]
    fn the_jump_equals_the_plain_orbit_where_a_long_term_is_divided_instead() {
        let limit = levels::FEW_LIMBS * Map::new(7, 6).limb_steps;
        let longest_undivided = (UBig::ONE << (2 * 48 * levels::FEW_LIMBS as usize - 1)) - UBig::ONE;
        for steps in [0, 17, limit, limit + 1] {
            check_forward(&longest_undivided, 7, steps);
            check_forward(&(&longest_undivided + 5u8), 7, steps);
        }
    }

    #[test]
    fn long_runs_of_zero_limbs_are_carried_along() {
        for k in [3, 7] {
            check_forward(&(UBig::from(k - 1).pow(20_000) + UBig::ONE), k, 4000);
        }
    }

    fn any_small_k() -> impl Strategy<Value = u64> {
        prop_oneof![2..12u64, 12..2000u64, Just((1 << 31) - 1), Just((1 << 20) + 1)]
    }

    proptest! {
        #![proptest_config(seeded(200))]
        #[test]
        fn the_jump_equals_the_plain_orbit(start in big(6000), k in any_small_k(), steps in 0..5000u64) {
            check_forward(&start, k, steps);
        }

        #[test]
        fn jumping_back_stops_where_the_orbit_began(
            seed in prop_oneof![4 => big(300), 1 => big(30_000)], k in any_small_k(), steps in 0..3000u64, asked in 0..4000u64,
        ) {
            let mut orbit = vec![seed * k + 1u8];
            for _ in 0..steps {
                orbit.push((&orbit[orbit.len() - 1] * k + (k - 2)) / (k - 1));
            }
            let found = backward(orbit[steps as usize].clone(), k, asked, &Meter::silent());
            prop_assert_eq!(&found, &orbit[steps.saturating_sub(asked) as usize]);
        }
    }
}
