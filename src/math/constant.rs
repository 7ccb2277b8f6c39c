//! K(k) = lim d_t · (q/k)^t, where q = k − 1 and d_t is the orbit from d_0 = 1 (Odlyzko and Wilf).
//!
//! Since d_t ≤ K · (k/q)^t ≤ d_t + q − 1, one far term gives digits that are certain. The term is scaled in a base
//! that is a power of k, where dividing by k^t only drops limbs.

use super::decimal::grouped;
use super::error::{Error, Result, require};
use super::meter::Meter;
use super::radix::{self, BINARY, Factor, LIMB_BITS, Limbs, Radix};
use super::{decimal, jump};
use dashu_int::UBig;
use std::f64::consts::LOG2_10;

pub const PLACES_LIMIT: u32 = 10_000_000;
pub const CONSTANT_K_LIMIT: u32 = 1_000_000;
/// The limit on places · k. A place takes about 2.3 · k steps of the orbit.
const PRODUCT_LIMIT: u32 = 30_000_000;
/// Places computed past those asked for. They leave the others in doubt only if all but the last are nines.
const GUARD_PLACES: u32 = 8;
/// The power keeps this many limbs more than the term has, so that all its truncations together lose less than 1.
const SPARE_LIMBS: usize = 2;
/// Where the jump and the scaling end on the progress bar.
const JUMP_END: f64 = 0.5;
const SCALING_END: f64 = 0.8;

/// The most places that are given for this k.
pub fn most_places(k: u32) -> u32 {
    (PRODUCT_LIMIT / k).min(PLACES_LIMIT)
}

/// The constant K(k) of Odlyzko and Wilf to so many decimal places, cut and not rounded. Every digit is certain.
///
/// k is from 2 to 1,000,000. `places` is at most 10,000,000, and `places` · k at most 30,000,000.
///
/// ```
/// assert_eq!(josephus_explorer::constant(4, 3)?, "1.6222");
/// # Ok::<(), josephus_explorer::Error>(())
/// ```
pub fn constant(places: u32, k: u32) -> Result<String> {
    metered(places, k, &Meter::silent())
}

/// [`constant`], with a meter.
pub fn metered(places: u32, k: u32, meter: &Meter) -> Result<String> {
    require(k > 1, "K(k) needs a k of at least 2, since it divides by k − 1.")?;
    if k > CONSTANT_K_LIMIT || places > most_places(k) {
        return Err(Error::past_limit(format!(
            "The constant’s limits are {} for k, {} for the places, and {} for their product.",
            grouped(CONSTANT_K_LIMIT),
            grouped(PLACES_LIMIT),
            grouped(PRODUCT_LIMIT)
        )));
    }
    let mut digits = match k {
        // The orbit is 2^t, with no rounding.
        2 => format!("1{}", "0".repeat(places as usize)),
        _ => certain_digits(places, k.into(), GUARD_PLACES, meter)?,
    };
    let fraction = digits.split_off(digits.len() - places as usize);
    Ok(if places == 0 { digits } else { format!("{digits}.{fraction}") })
}

/// ⌊K · 10^places⌋.
fn certain_digits(places: u32, k: u64, mut guard: u32, meter: &Meter) -> Result<String> {
    loop {
        let mut digits = decimal::write(&lower_bound(places + guard, k, meter)?);
        let extra = digits.split_off(digits.len() - guard as usize);
        // The true value is less than 3 higher. Adding that carries past the guard only through a row of nines.
        if extra.bytes().take(guard as usize - 1).any(|digit| digit != b'9') {
            return Ok(digits);
        }
        guard *= 2;
    }
}

/// A number less than 3 below K · 10^places. The orbit's rounding, the truncated power and the final division each
/// lose less than 1.
fn lower_bound(places: u32, k: u64, meter: &Meter) -> Result<UBig> {
    let steps_per_limb = BINARY.ilog(k);
    let base = k.pow(steps_per_limb);
    let bits_per_step = (k as f64 / (k - 1) as f64).log2();
    let bits = f64::from(places) * LOG2_10 + f64::from(LIMB_BITS + 2);
    // The divisor k^steps is the base to this power.
    let divisor_limbs = (bits / bits_per_step / f64::from(steps_per_limb)) as usize + 1;
    let steps = divisor_limbs as u32 * steps_per_limb;
    // The scaling costs about as much as three changes of base.
    let scaling_cost = 3.0 * radix::conversion_cost(bits) + decimal::writing_cost(bits);
    meter.plan("Finding the constant", jump::forward_cost(k, steps.into(), bits) + scaling_cost)?;

    let term = meter.part(0.0, JUMP_END, |meter| jump::forward(UBig::ONE, k, steps.into(), meter)).term;
    let mut radix = Radix::new(base);
    let term = radix.limbs_of(&term);
    // Repeated squaring gives 10^places · q^steps, without its lowest `dropped` limbs.
    let mut power: Limbs = vec![1];
    let mut dropped = 0;
    for bit in (0..=steps.ilog2()).rev() {
        power = Factor::new(power.clone()).mul_add(&power, Limbs::new(), &mut radix);
        let multiplier = 10u64.pow(places >> bit & 1) * (k - 1).pow(steps >> bit & 1);
        radix.base.mul_add(&mut power, 0, multiplier, 0);
        let excess = power.len().saturating_sub(term.len() + SPARE_LIMBS);
        power = power.split_off(excess);
        dropped = 2 * dropped + excess;
        meter.advance(JUMP_END + (SCALING_END - JUMP_END) / f64::from(bit + 1));
    }
    assert!(power.len() + dropped < divisor_limbs, "the steps suffice to shrink q − 1 below a unit");
    let mut product = Factor::new(power).mul_add(&term, Limbs::new(), &mut radix);
    // The change of base below needs the memory that these tables hold.
    drop(radix);
    Ok(radix::number_from(product.split_off(divisor_limbs - dropped), base))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The digits from the plain orbit and untruncated powers. The lower and the upper bound on K must agree.
    fn by_definition(places: u32, k: u64) -> String {
        let steps = 3 * k as usize * (places as usize + 20);
        let term = (0..steps).fold(UBig::ONE, |term, _| (term * k + (k - 2)) / (k - 1));
        let scale = UBig::from(10u8).pow(places as usize) * UBig::from(k - 1).pow(steps);
        let [low, high] = [0, k - 2].map(|error| (&term + error) * &scale / UBig::from(k).pow(steps));
        assert_eq!(low, high);
        low.to_string()
    }

    #[test]
    fn the_digits_are_those_of_the_definition() {
        for (places, k) in
            (3..=40).map(|k| (60, k)).chain([(6000, 3), (2500, 4), (900, 10), (12, 1000), (0, 7)])
        {
            assert_eq!(
                constant(places, k).unwrap().replace('.', ""),
                by_definition(places, k.into()),
                "k = {k}"
            );
        }
    }

    #[test]
    fn nines_in_the_guard_make_it_look_further() {
        let digits = by_definition(300, 3);
        for places in 0..300 {
            assert_eq!(certain_digits(places, 3, 2, &Meter::silent()).unwrap(), digits[..=places as usize]);
        }
    }
}
