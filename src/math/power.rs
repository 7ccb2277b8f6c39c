//! Powers of millions of digits, in less time and memory than `dashu-int` takes.

use super::radix::{self, BINARY, Factor, Limbs, Radix};
use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// Up to this many bits in the result, `dashu-int` is as quick.
const SHORT_BITS: usize = 30_000;

/// `base^exponent`, by repeated squaring. The result may have up to 30,000,000 digits, since the last number that is
/// squared must fit one transform.
pub fn power(base: &UBig, exponent: usize) -> UBig {
    // The factors of 2 come back at the end, as a shift.
    let twos = base.trailing_zeros().unwrap_or(0);
    let odd = base >> twos;
    if exponent < 2 || odd <= UBig::ONE || odd.bit_len().saturating_mul(exponent) <= SHORT_BITS {
        return base.pow(exponent);
    }
    let mut radix = Radix::new(BINARY);
    let mut limbs = radix.limbs_of(&odd);
    let mut factor = Factor::new(limbs.clone());
    for bit in (0..exponent.ilog2()).rev() {
        limbs = Factor::new(limbs.clone()).mul_add(&limbs, Limbs::new(), &mut radix);
        if exponent >> bit & 1 == 1 {
            limbs = factor.mul_add(&limbs, Limbs::new(), &mut radix);
        }
    }
    radix::number_from(limbs, BINARY) << (twos * exponent)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(100))]
        #[test]
        fn powers_equal_the_big_integer_crates(
            (base, exponent) in prop_oneof![(big(5), 0..40_000usize), (big(200), 0..1000usize), (big(40_000), 0..6usize)],
        ) {
            prop_assert!(power(&base, exponent) == base.pow(exponent));
        }
    }
}
