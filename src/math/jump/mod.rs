//! Takes many steps of a map d → multiplier · d / divisor (rounded one way) at once.
//!
//! Such a map F has `F^s(a · divisor^s + b) = a · multiplier^s + F^s(b)`. Halving s again and again
//! makes s steps cost O(M(s) log s), where M is the cost of a product, instead of O(s²).

mod factor;
mod halving;
mod lanes;
mod transform;

use super::estimate::bits;
use super::meter::Meter;
use dashu_int::UBig;
use dashu_int::ops::DivRem;
use factor::Factor;
use transform::Transform;

/// Takes a few steps from a term below `divisor^steps`.
type Leaf<'a> = &'a mut dyn FnMut(&UBig, u64) -> UBig;

struct Jump<'a> {
    multiplier: u64,
    divisor: u64,
    leaf: Leaf<'a>,
    leaf_steps: u64,
    /// Level i spans `leaf_steps << i` steps. Its powers are computed when first needed.
    multiplier_powers: Vec<Factor>,
    divisor_powers: Vec<UBig>,
    transform: Transform,
    meter: &'a Meter<'a>,
    steps_done: u64,
    steps: u64,
}

/// k as a word, if it is small enough for a leaf to take two steps or more.
pub fn small_k(k: &UBig) -> Option<u64> {
    u64::try_from(k).ok().filter(|k| (2..1 << 31).contains(k))
}

fn word_leaf_steps(k: u64) -> u64 {
    (u64::MAX / 2).ilog(k).into()
}

/// The price of `steps` steps, forward for k > 3 or backward for any k, on terms of up to `bits` bits.
pub fn dividing_cost(k: u64, steps: f64, bits: f64) -> f64 {
    steps * (k as f64).log2() * (2.0 + bits.powf(0.4) / 4.0) + bits * steps.min(bits).sqrt() / 50.0
}

/// The price of [`forward`].
pub fn forward_cost(k: u64, steps: f64, bits: f64) -> f64 {
    match k {
        2 => bits / 50.0,
        3 => steps * 8.0 + bits * (steps + 2.0).log2() / 4.0,
        _ => dividing_cost(k, steps, bits),
    }
}

/// Takes steps of T(d) = ⌈k·d / (k−1)⌉, and counts the terms left behind that are 1 modulo k−1.
pub fn forward(term: UBig, k: u64, steps: u64, meter: &Meter) -> (UBig, u64) {
    let mut count = 0;
    let term = match k {
        2 => return (term << steps as usize, steps),
        3 => by_halves(term, steps, meter, &mut |parities, _| count += u64::from(parities.count_ones())),
        _ => {
            let mut leaf = on_words(|term| {
                let quotient = term / (k - 1);
                let remainder = term - quotient * (k - 1);
                count += u64::from(remainder == 1);
                term + quotient + u64::from(remainder != 0)
            });
            Jump::new(k, k - 1, &mut leaf, word_leaf_steps(k), meter).run(term, steps)
        }
    };
    (term, count)
}

/// Takes steps of T(d) = ⌈3d/2⌉. `see` gets the parities of the terms left behind, and their number.
pub fn by_halves(term: UBig, steps: u64, meter: &Meter, see: &mut dyn FnMut(u32, u32)) -> UBig {
    Jump::new(3, 2, &mut |term, steps| halving::advance(term, steps, see), halving::STEPS, meter)
        .run(term, steps)
}

/// Takes steps of T's inverse, d → ⌊(k−1)·d / k⌋, but none from a term that is 1 modulo k.
pub fn backward(term: UBig, k: u64, steps: u64, meter: &Meter) -> UBig {
    let (mut taken, mut stop) = (0, None);
    let run = |steps, see: &mut dyn FnMut(u64)| {
        let mut leaf = on_words(|term| {
            see(term);
            term - term.div_ceil(k)
        });
        Jump::new(k - 1, k, &mut leaf, word_leaf_steps(k), meter).run(term.clone(), steps)
    };
    let end = run(steps, &mut |term| {
        if stop.is_none() && term % k == 1 {
            stop = Some(taken);
        }
        taken += 1;
    });
    stop.map_or(end, |steps| run(steps, &mut |_| ()))
}

fn on_words(mut step: impl FnMut(u64) -> u64) -> impl FnMut(&UBig, u64) -> UBig {
    move |term, steps| {
        let term = u64::try_from(term).expect("a leaf's term fits a word");
        (0..steps).fold(term, |term, _| step(term)).into()
    }
}

impl<'a> Jump<'a> {
    fn new(multiplier: u64, divisor: u64, leaf: Leaf<'a>, leaf_steps: u64, meter: &'a Meter<'a>) -> Self {
        Self {
            multiplier,
            divisor,
            leaf,
            leaf_steps,
            multiplier_powers: vec![Factor::new(UBig::from(multiplier).pow(leaf_steps as usize))],
            divisor_powers: vec![UBig::from(divisor).pow(leaf_steps as usize)],
            transform: Transform::new(),
            meter,
            steps_done: 0,
            steps: 0,
        }
    }

    fn run(mut self, term: UBig, steps: u64) -> UBig {
        self.steps = steps;
        let (leaves, odd_steps) = (steps / self.leaf_steps, steps % self.leaf_steps);
        let (high, low) = term.div_rem(UBig::from(self.divisor).pow(odd_steps as usize));
        let mut term =
            high * UBig::from(self.multiplier).pow(odd_steps as usize) + (self.leaf)(&low, odd_steps);
        // Short levels go first, while a growing term is still small.
        for level in (0..64).filter(|level| leaves >> level & 1 == 1) {
            term = self.advance(term, level);
        }
        term
    }

    fn advance(&mut self, term: UBig, level: usize) -> UBig {
        let (high, low) = self.split(term, level);
        let low = if level == 0 {
            self.steps_done += self.leaf_steps;
            self.meter.advance(self.steps_done as f64 / self.steps as f64);
            (self.leaf)(&low, self.leaf_steps)
        } else {
            let halfway = self.advance(low, level - 1);
            self.advance(halfway, level - 1)
        };
        if high.is_zero() {
            return low;
        }
        while self.multiplier_powers.len() <= level {
            let last = self.multiplier_powers.last_mut().expect("level 0 is always there");
            let square = last.mul_add(&last.value.clone(), UBig::ZERO, &mut self.transform);
            self.multiplier_powers.push(Factor::new(square));
        }
        self.multiplier_powers[level].mul_add(&high, low, &mut self.transform)
    }

    /// The term's quotient and remainder by the level's power of the divisor.
    fn split(&mut self, term: UBig, level: usize) -> (UBig, UBig) {
        let least_bits = (self.leaf_steps << level) * u64::from(self.divisor.ilog2());
        if bits(&term) <= least_bits as f64 {
            return (UBig::ZERO, term);
        }
        if self.divisor.is_power_of_two() {
            let (low, high) = term.split_bits(least_bits as usize);
            return (high, low);
        }
        while self.divisor_powers.len() <= level {
            self.divisor_powers.push(self.divisor_powers[self.divisor_powers.len() - 1].sqr());
        }
        term.div_rem(&self.divisor_powers[level])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    fn check_forward(start: &UBig, k: u64, steps: u64) {
        let (mut term, mut count) = (start.clone(), 0);
        for _ in 0..steps {
            count += u64::from(&term % (k - 1) == 1 % (k - 1));
            term = (term * k + (k - 2)) / (k - 1);
        }
        assert!(
            forward(start.clone(), k, steps, &Meter::silent()) == (term, count),
            "k = {k}, {steps} steps"
        );
    }

    #[test]
    fn the_jump_equals_the_plain_orbit_beside_every_switch_of_level() {
        let all_ones = (UBig::ONE << 4000) - UBig::ONE;
        for edge in [1, 8, 24, 48].into_iter().chain((0..6).map(|level| halving::STEPS << level)) {
            for steps in [edge - 1, edge, edge + 1] {
                check_forward(&UBig::ONE, 3, steps);
                check_forward(&all_ones, 3, steps);
            }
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
            seed in big(300), k in any_small_k(), steps in 0..3000u64, asked in 0..4000u64,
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
