//! Numbers as the page writes them.

pub use crate::math::decimal::grouped;
use crate::math::estimate::{bits, log2};
use crate::math::power::power;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use std::f64::consts::LOG10_2;
use std::fmt::Display;

/// A number with more digits than this is shown by its first and last [`END_DIGITS`] digits.
pub const WHOLE_DIGITS: usize = 60;
pub const END_DIGITS: usize = 20;
/// Up to this many digits, a number is written whole even where room is short.
const BRIEF_DIGITS: usize = 18;
/// Where room is short, a longer number shows this many digits at each end.
pub const BRIEF_END_DIGITS: usize = 6;

/// A number of this many bits or more is replaced by its symbol in a sentence.
const SYMBOL_BITS: usize = 50;

pub fn ten_to(exponent: usize) -> UBig {
    power(&UBig::from(10u8), exponent)
}

/// What the page shows of a number: all its digits, or only its first and last ones.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Numeral {
    /// The first digits. Both this and `tail` hold all the digits of a number that is shown whole.
    head: String,
    tail: String,
    /// How many digits the whole number has.
    pub digits: usize,
}

impl Numeral {
    /// This takes linear time, unless the first digits are followed by a long row of zeros or nines.
    pub fn of(number: &UBig) -> Self {
        if number.bit_len() <= 1000 {
            return Self::from_digits(&number.to_string());
        }
        let dropped = (bits(number) * LOG10_2) as usize - END_DIGITS - 2;
        let head = leading_digits(number, dropped).to_string();
        let tail = format!("{:0END_DIGITS$}", number % 10u128.pow(END_DIGITS as u32));
        Self { head: head[..END_DIGITS].to_owned(), tail, digits: dropped + head.len() }
    }

    pub fn from_digits(text: &str) -> Self {
        let digits = text.len();
        let kept = if digits <= WHOLE_DIGITS { digits } else { END_DIGITS };
        Self { head: text[..kept].to_owned(), tail: text[digits - kept..].to_owned(), digits }
    }

    pub fn is_whole(&self) -> bool {
        self.digits <= WHOLE_DIGITS
    }

    pub fn is_brief(&self) -> bool {
        self.digits <= BRIEF_DIGITS
    }

    /// The number for a place with room for a line of digits.
    pub fn long(&self) -> String {
        if self.is_whole() { grouped(&self.head) } else { self.ends(END_DIGITS) }
    }

    /// The number for a place with little room.
    pub fn brief(&self) -> String {
        if self.is_brief() { grouped(&self.head) } else { self.ends(BRIEF_END_DIGITS) }
    }

    /// The first and last `count` digits, without commas. All digits are given if at most one would be left out.
    pub fn ends(&self, count: usize) -> String {
        if self.digits <= 2 * count + 1 {
            return self.head.clone();
        }
        format!("{}…{}", &self.head[..count], &self.tail[self.tail.len() - count..])
    }

    pub fn digit_count(&self) -> String {
        counted(self.digits as u64, "digit")
    }
}

/// ⌊number / 10^dropped⌋. Short bounds on the power nearly always settle it, which saves a long division.
fn leading_digits(number: &UBig, dropped: usize) -> UBig {
    // The power is built by squaring, and always lies between below · 2^shift and above · 2^shift.
    let mut below = UBig::ONE;
    let mut above = UBig::ONE;
    let mut shift = 0;
    for bit in (0..=dropped.ilog2()).rev() {
        let factor = if (dropped >> bit) & 1 == 1 { 10u8 } else { 1 };
        below = below.sqr() * factor;
        above = above.sqr() * factor;
        let excess = below.bit_len().saturating_sub(256);
        below >>= excess;
        above = (above >> excess) + u8::from(excess > 0);
        shift = 2 * shift + excess;
    }
    let top = number >> shift;
    let least = &top / above;
    let most = (top + 1u8) / below;
    if least == most { least } else { number / ten_to(dropped) }
}

/// "1 seat", "1,000 seats".
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// Whether a sentence or a formula has room for the number's digits.
pub fn is_short(number: &UBig) -> bool {
    number.bit_len() < SYMBOL_BITS
}

/// The number if it is short, else its symbol.
pub fn short_or(number: &UBig, symbol: &str) -> String {
    if is_short(number) { grouped(number) } else { symbol.to_owned() }
}

/// The factor by which n grows from one tooth of J_k to the next, such as "3/2". k must be at least 2.
pub fn tooth_growth(k: &UBig) -> String {
    match u8::try_from(k) {
        Ok(2) => "2".to_owned(),
        _ if is_short(k) => format!("{}/{}", grouped(k), grouped(k - 1u8)),
        _ => "k/(k − 1)".to_owned(),
    }
}

/// "3rd", or "k-th" for a long k.
pub fn ordinal(k: &UBig) -> String {
    match (k % 100u8, k % 10u8) {
        _ if k.bit_len() >= SYMBOL_BITS => "k-th".to_owned(),
        (11..=13, _) | (_, 0 | 4..) => format!("{}th", grouped(k)),
        (_, last) => format!("{}{}", grouped(k), ["st", "nd", "rd"][usize::from(last) - 1]),
    }
}

/// The number written with these ten characters as its digits.
fn in_script(number: impl Display, script: [char; 10]) -> String {
    number.to_string().bytes().map(|digit| script[usize::from(digit - b'0')]).collect()
}

pub fn superscript(number: impl Display) -> String {
    in_script(number, ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'])
}

/// "J₃", or "Jₖ" for a long k.
pub fn function_name(k: &UBig) -> String {
    if *k >= UBig::from(10_000u16) {
        return "Jₖ".to_owned();
    }
    format!("J{}", in_script(k, ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉']))
}

/// A number written as base^exponent ± rest.
struct NearPower {
    base: u8,
    exponent: usize,
    is_below: bool,
    rest: UBig,
}

impl NearPower {
    /// The number in this form, if that is much shorter than its digits.
    fn of(number: &UBig) -> Option<Self> {
        if number.bit_len() <= 40 {
            return None;
        }
        for base in [10u8, 2] {
            let logarithm = log2(number) / f64::from(base).log2();
            if (logarithm.round() - logarithm).abs() >= 1e-6 {
                continue;
            }
            let exponent = logarithm.round() as usize;
            let power = power(&base.into(), exponent);
            let is_below = *number < power;
            let rest = if is_below { power - number } else { number - power };
            if rest.bit_len() < number.bit_len() / 3 {
                return Some(Self { base, exponent, is_below, rest });
            }
        }
        None
    }
}

/// Exact text for a field or a link: plain digits, or a form such as "10^100-25".
pub fn typed(number: &UBig) -> String {
    let Some(NearPower { base, exponent, is_below, rest }) = NearPower::of(number) else {
        return crate::math::decimal::write(number);
    };
    if rest.is_zero() {
        return format!("{base}^{exponent}");
    }
    let sign = if is_below { '-' } else { '+' };
    format!("{base}^{exponent}{sign}{rest}")
}

/// Short text for a label. It is exact where that can be short, and otherwise gives the first and last digits.
pub fn label(number: &UBig) -> String {
    let short_form = NearPower::of(number).filter(|form| form.rest.bit_len() < 40);
    let Some(NearPower { base, exponent, is_below, rest }) = short_form else {
        return Numeral::of(number).brief();
    };
    let power = format!("{base}{}", superscript(exponent));
    if rest.is_zero() {
        return power;
    }
    let sign = if is_below { '−' } else { '+' };
    format!("{power} {sign} {}", grouped(rest))
}

/// Text for a file's name. It is exact if that is short, and otherwise gives the ends and the count of digits.
pub fn in_file_name(number: &UBig) -> String {
    if let Some(NearPower { base: 10, exponent, rest, .. }) = NearPower::of(number)
        && rest.is_zero()
    {
        return format!("1e{exponent}");
    }
    if number.bit_len() <= 64 {
        return number.to_string();
    }
    let numeral = Numeral::of(number);
    format!("{}_{}digits", numeral.ends(BRIEF_END_DIGITS).replace('…', "_"), numeral.digits)
}

/// The [`label`], with the count of digits if some are left out.
pub fn described(number: &UBig) -> String {
    let label = label(number);
    if label.contains('…') { format!("{label} ({})", Numeral::of(number).digit_count()) } else { label }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Field;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn the_ends_are_those_of_the_printed_number(number in big(20_000), exponent in 1..3000usize, offset in 0..3u8) {
            for number in [number, ten_to(exponent) + offset - 1u8, ten_to(exponent) * 7u8 - offset] {
                prop_assert_eq!(Numeral::of(&number), Numeral::from_digits(&number.to_string()));
                prop_assert_eq!(Field::N.value(&typed(&number)), Ok(number));
            }
        }
    }

    #[test]
    fn numbers_are_grouped_up_to_60_digits_and_cut_after_that() {
        assert_eq!(Numeral::of(&13_783_435u32.into()).long(), "13,783,435");
        assert_eq!(Numeral::of(&ten_to(59)).long(), format!("100{}", ",000".repeat(19)));
        assert_eq!(Numeral::of(&(ten_to(60) + 7u8)).long(), "10000000000000000000…00000000000000000007");
        assert_eq!(typed(&(ten_to(1000) - 25u8)), "10^1000-25");
        assert_eq!(label(&(ten_to(1000) - 2500u16)), "10¹⁰⁰⁰ − 2,500");
        assert_eq!(described(&(ten_to(30) / 7u8)), "142857…142857 (30 digits)");
    }
}
