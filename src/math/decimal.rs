//! Numbers to decimal digits and back, as a change of base between 2^48 and 10^14.

use super::estimate::{bits, product_cost};
use super::radix::{self, BINARY, Radix};
use dashu_int::UBig;
use std::fmt::Display;

const LIMB_DIGITS: usize = 14;
const BASE: u64 = 10u64.pow(LIMB_DIGITS as u32);

/// Up to this many digits, reading with `dashu-int`'s arithmetic is as quick.
const SHORT_DIGITS: usize = 3000;
/// Up to this many bits, `dashu-int` prints as quickly.
const SHORT_BITS: f64 = 5000.0;

/// The number that these ASCII digits stand for, in base 2, 8, 10 or 16. The empty text is 0.
pub fn read(digits: &str, radix: u32) -> UBig {
    let limb_digits = BINARY.ilog(radix.into());
    let base = u64::from(radix).pow(limb_digits);
    let limbs = digits.as_bytes().rchunks(limb_digits as usize).map(|digits| limb_of(digits, radix));
    if base != BINARY && digits.len() <= SHORT_DIGITS {
        let mut number = UBig::ZERO;
        for limb in limbs.rev() {
            number = number * base + limb;
        }
        return number;
    }
    radix::number_from(limbs.collect(), base)
}

/// The value of a few digits. `u64::from_str_radix` would check each of them again, which is slower.
fn limb_of(digits: &[u8], radix: u32) -> u64 {
    let mut limb = 0;
    for &digit in digits {
        // The low four bits of "0" to "9" are 0 to 9, and those of "a" to "f" are 1 to 6 in either case.
        let is_letter = digit > b'9';
        let value = (digit & 0xf) + 9 * is_letter as u8;
        limb = limb * radix as u64 + value as u64;
    }
    limb
}

/// All the decimal digits of a number.
pub fn write(number: &UBig) -> String {
    if bits(number) <= SHORT_BITS {
        return number.to_string();
    }
    let limbs = Radix::new(BASE).limbs_of(number);
    let mut digits = vec![0; limbs.len() * LIMB_DIGITS];
    let mut index = digits.len();
    for mut limb in limbs {
        for _ in 0..LIMB_DIGITS {
            index -= 1;
            digits[index] = b'0' + (limb % 10) as u8;
            limb /= 10;
        }
    }
    str::from_utf8(&digits).expect("digits are ASCII").trim_start_matches('0').to_owned()
}

/// A whole number that is not negative, with commas between its groups of three digits: "1,000,000".
pub fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// The price of [`read`] for a number of this many bits.
pub fn reading_cost(bits: f64) -> f64 {
    radix::conversion_cost(bits).min(5.0 * product_cost(bits))
}

/// The price of [`write`].
pub fn writing_cost(bits: f64) -> f64 {
    60.0 + bits / 2.0 + radix::conversion_cost(bits).min(8.0 * product_cost(bits))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    fn check(number: &UBig) {
        let digits = number.to_string();
        assert!(write(number) == digits && read(&digits, 10) == *number, "{} digits", digits.len());
    }

    proptest! {
        #![proptest_config(seeded(100))]
        #[test]
        fn digits_equal_the_big_integer_crates(number in prop_oneof![big(10_000), big(200_000)]) {
            check(&number);
        }

        #[test]
        fn other_bases_are_read_in_either_case(number in prop_oneof![big(100), big(10_000)]) {
            let texts = [format!("{number:b}"), format!("{number:o}"), format!("{number:x}"), format!("{number:X}")];
            for (digits, radix) in texts.iter().zip([2, 8, 16, 16]) {
                prop_assert_eq!(&read(digits, radix), &number);
            }
        }
    }

    #[test]
    fn runs_of_nines_zeros_and_ones_carry_correctly_beside_each_switch() {
        let lengths = [SHORT_DIGITS, SHORT_BITS as usize]
            .into_iter()
            .chain((0..8).map(|level| (16 * LIMB_DIGITS) << level));
        for length in lengths.flat_map(|edge| edge - 1..=edge + 1) {
            for power in [UBig::from(10u8).pow(length), UBig::ONE << length] {
                check(&power);
                check(&(power - UBig::ONE));
            }
        }
    }

    #[test]
    fn digits_are_grouped_in_threes_from_the_right() {
        assert_eq!([0, 999, 1000, 2_004_081].map(grouped), ["0", "999", "1,000", "2,004,081"]);
    }

    #[test]
    fn leading_zeros_count_for_nothing() {
        let zeros = "0".repeat(3 * SHORT_DIGITS);
        for (radix, value) in [(10, 41u8), (16, 0x41)] {
            let found = ["", &zeros, &(zeros.clone() + "41")].map(|digits| read(digits, radix));
            assert_eq!(found, [0, 0, value].map(UBig::from));
        }
    }
}
