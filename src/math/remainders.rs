//! The remainders of one long number by every divisor up to a limit.
//!
//! Only the prime powers, about one divisor in 15, need a long division. Any other divisor is the product of two
//! smaller ones with no common factor, and their remainders fix its own by the Chinese remainder theorem.

use super::estimate::bits;
use super::meter::Meter;
use dashu_int::UBig;

/// The price of sieving one divisor, and of joining the remainders of its two factors.
const JOINING_COST: f64 = 20.0;
const DIVISORS_PER_REPORT: u32 = 1 << 12;

/// The price of one long division by a word.
pub fn division_cost(number: &UBig) -> f64 {
    bits(number) / 50.0
}

/// The price of [`up_to`].
pub fn table_cost(number: &UBig, limit: u32) -> f64 {
    let limit = f64::from(limit);
    // There are at most about this many prime powers.
    let long_divisions = limit / ((limit + 8.0).ln() - 1.2).max(1.0);
    limit * JOINING_COST + long_divisions * division_cost(number)
}

/// Entry d is the number modulo d, for d from 1 to `limit`.
pub fn up_to(number: &UBig, limit: u32, meter: &Meter) -> Vec<u32> {
    // Each entry holds its divisor's least prime factor, or 0 for a prime, until its remainder replaces that.
    let mut table = least_prime_factors(limit);
    for divisor in 2..=limit {
        let prime = match table[divisor as usize] {
            0 => divisor,
            factor => factor,
        };
        let mut rest = divisor / prime;
        while rest.is_multiple_of(prime) {
            rest /= prime;
        }
        table[divisor as usize] =
            if rest == 1 { number % divisor } else { join(&table, divisor / rest, rest) };
        if divisor.is_multiple_of(DIVISORS_PER_REPORT) {
            meter.advance(f64::from(divisor) / f64::from(limit));
        }
    }
    table
}

/// Entry d is the least prime factor of a composite d, and 0 for any other.
fn least_prime_factors(limit: u32) -> Vec<u32> {
    let mut factors = vec![0; limit as usize + 1];
    for candidate in 2..=limit.isqrt() as usize {
        if factors[candidate] != 0 {
            continue;
        }
        for multiple in (candidate * candidate..factors.len()).step_by(candidate) {
            if factors[multiple] == 0 {
                factors[multiple] = candidate as u32;
            }
        }
    }
    factors
}

/// The remainder by the product of two divisors that have no common factor. The smaller is nearly always tiny, so
/// trying each candidate is quick.
fn join(remainders: &[u32], one: u32, other: u32) -> u32 {
    let small = one.min(other);
    let large = one.max(other);
    let mut candidate = remainders[large as usize];
    while candidate % small != remainders[small as usize] {
        candidate += large;
    }
    candidate
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(60))]
        #[test]
        fn each_remainder_equals_that_of_a_long_division(number in big(3000), limit in prop_oneof![1..30u32, 30..20_000u32]) {
            let expected: Vec<u32> = (1..=limit).map(|divisor| &number % divisor).collect();
            prop_assert!(up_to(&number, limit, &Meter::silent())[1..] == expected);
        }
    }
}
