//! Numbers as the page writes them.

use crate::math::estimate::{bits, log2};
use crate::math::power::power;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use std::f64::consts::LOG10_2;
use std::fmt::Display;

/// Longer numbers show only their ends.
const WHOLE_DIGITS: usize = 60;
const END_DIGITS: usize = 20;
/// Up to this many digits, a number is written whole even where room is short.
const BRIEF_DIGITS: usize = 18;

pub fn ten_to(exponent: usize) -> UBig {
    power(&UBig::from(10u8), exponent)
}

/// All the digits of a number, or its two ends.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Numeral {
    head: String,
    tail: String,
    pub digits: usize,
}

impl Numeral {
    /// Takes linear time, but for numbers that run on with zeros or nines after their first digits.
    pub fn of(number: &UBig) -> Self {
        if number.bit_len() <= 1000 {
            return Self::from_digits(&number.to_string());
        }
        let dropped = (bits(number) * LOG10_2) as usize - END_DIGITS - 2;
        let head = leading_digits(number, dropped).to_string();
        let tail = format!("{:020}", number % 10u128.pow(END_DIGITS as u32));
        Self { head: head[..END_DIGITS].to_owned(), tail, digits: dropped + head.len() }
    }

    pub fn from_digits(text: &str) -> Self {
        let digits = text.len();
        let (head, tail) = if digits <= WHOLE_DIGITS {
            (text, text)
        } else {
            (&text[..END_DIGITS], &text[digits - END_DIGITS..])
        };
        Self { head: head.to_owned(), tail: tail.to_owned(), digits }
    }

    pub fn is_whole(&self) -> bool {
        self.digits <= WHOLE_DIGITS
    }

    pub fn is_brief(&self) -> bool {
        self.digits <= BRIEF_DIGITS
    }

    pub fn long(&self) -> String {
        if self.is_whole() { grouped(&self.head) } else { self.ends(END_DIGITS) }
    }

    pub fn brief(&self) -> String {
        if self.is_brief() { grouped(&self.head) } else { self.ends(6) }
    }

    /// Ungrouped, and whole if the ends would nearly meet.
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

/// ⌊number / 10^dropped⌋, from bounds on the power where they settle it.
fn leading_digits(number: &UBig, dropped: usize) -> UBig {
    let (mut below, mut above, mut shift) = (UBig::ONE, UBig::ONE, 0);
    for bit in (0..=dropped.ilog2()).rev() {
        let factor = if dropped >> bit & 1 == 1 { 10u8 } else { 1 };
        (below, above) = (below.sqr() * factor, above.sqr() * factor);
        let excess = below.bit_len().saturating_sub(256);
        (below, above, shift) =
            (below >> excess, (above >> excess) + u8::from(excess > 0), 2 * shift + excess);
    }
    let top = number >> shift;
    let least = &top / above;
    if least == (top + 1u8) / below { least } else { number / ten_to(dropped) }
}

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

/// "1 seat", "1,000 seats".
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// The number if it is short, else its symbol.
pub fn short_or(number: &UBig, symbol: &str) -> String {
    if number.bit_len() < 50 { grouped(number) } else { symbol.to_owned() }
}

/// "3rd", or "k-th" for a long k.
pub fn ordinal(k: &UBig) -> String {
    match (k % 100u8, k % 10u8) {
        _ if k.bit_len() >= 50 => "k-th".to_owned(),
        (11..=13, _) | (_, 0 | 4..) => format!("{}th", grouped(k)),
        (_, last) => format!("{}{}", grouped(k), ["st", "nd", "rd"][usize::from(last) - 1]),
    }
}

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

/// (A, B, sign, C) with number = A^B ± C, where that is much shorter than its digits.
fn near_power(number: &UBig) -> Option<(u8, usize, char, UBig)> {
    (number.bit_len() > 40).then_some(())?;
    [10u8, 2].into_iter().find_map(|base| {
        let exact = log2(number) / f64::from(base).log2();
        let exponent = Some(exact.round()).filter(|rounded| (rounded - exact).abs() < 1e-6)? as usize;
        let power = power(&base.into(), exponent);
        let (sign, rest) = if *number >= power { ('+', number - power) } else { ('-', power - number) };
        (rest.bit_len() < number.bit_len() / 3).then_some((base, exponent, sign, rest))
    })
}

/// Exact text for a field or a link: plain digits, or A^B±C.
pub fn typed(number: &UBig) -> String {
    match near_power(number) {
        Some((base, exponent, _, rest)) if rest.is_zero() => format!("{base}^{exponent}"),
        Some((base, exponent, sign, rest)) => format!("{base}^{exponent}{sign}{rest}"),
        None => crate::math::decimal::write(number),
    }
}

/// Short text for a label: exact where that can be short, else the ends.
pub fn label(number: &UBig) -> String {
    match near_power(number).filter(|(.., rest)| rest.bit_len() < 40) {
        Some((base, exponent, _, rest)) if rest.is_zero() => format!("{base}{}", superscript(exponent)),
        Some((base, exponent, sign, rest)) => {
            format!(
                "{base}{} {} {}",
                superscript(exponent),
                if sign == '+' { '+' } else { '−' },
                grouped(rest)
            )
        }
        None => Numeral::of(number).brief(),
    }
}

/// For a file's name: exact if that is short, else the count of digits.
pub fn in_file_name(number: &UBig) -> String {
    match near_power(number) {
        Some((10, exponent, _, rest)) if rest.is_zero() => format!("1e{exponent}"),
        _ if number.bit_len() <= 64 => number.to_string(),
        _ => {
            let numeral = Numeral::of(number);
            format!("{}_{}digits", numeral.ends(6).replace('…', "_"), numeral.digits)
        }
    }
}

/// A label, with the digit count if digits are left out.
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
