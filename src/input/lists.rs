//! Lists of numbers: the counts, the seats' own numbers, and the seats to leave for last.

use super::field::{Field, plain_digits};
use super::limits::check_limit;
use super::scanner::LINE_BREAK_SIGN;
use crate::math::counts::Counts;
use crate::math::error::{Error, Result};
use crate::math::inverse::SAVED_LIMIT;
use crate::math::meter::Meter;
use crate::math::rule::RULE_LIMIT;
use dashu_int::UBig;
use std::ops::RangeInclusive;

/// The most bytes of a list, which leaves room for the most numbers of the greatest length.
const TEXT_LIMIT: usize = 25_000_000;
/// The price of reading one byte, if all the numbers are expressions.
const BYTE_COST: f64 = 10.0;
/// The most steps of work for all the expressions of a list together.
const EXPRESSIONS_LIMIT: usize = 1_000_000_000;
const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];
/// What may stand between the ends of a range of seats. A sign comes before any that is a part of it.
const RANGE_SIGNS: [&str; 8] = ["...", "..", "…", "-", "–", "−", "—", "to"];
const SEATS: &str = "The list of seats";

/// Reads `3,-3`, `2,3,4,...` or `primes`.
pub fn counts(text: &str, meter: &Meter) -> Result<Counts> {
    let text = unbracketed(text);
    if text.eq_ignore_ascii_case("primes") || text.eq_ignore_ascii_case("prime") {
        return Ok(Counts::primes());
    }
    if "prime".get(..text.len()).is_some_and(|start| start.eq_ignore_ascii_case(text)) {
        return Err(Error::unfinished("“counts” needs a list, such as 3,-3 or 2,3,4,... or primes."));
    }
    if let Some(start) = text.strip_suffix("...").or_else(|| text.strip_suffix('…')) {
        return Counts::progression(signed_numbers("“counts”", start, meter)?);
    }
    if text.ends_with("..") || text.ends_with(",.") || text.ends_with(" .") {
        return Err(Error::unfinished("“counts” needs three dots to continue with its last difference."));
    }
    Counts::repeating(signed_numbers("“counts”", text, meter)?)
}

/// Reads a number for each seat, such as `3,1,-7`.
pub fn own(text: &str, meter: &Meter) -> Result<Vec<i64>> {
    signed_numbers("“own”", unbracketed(text), meter)
}

/// Reads `13`, `1,2,3` or `1-13`. Whether the circle has these seats is not checked here.
pub fn seats(text: &str, meter: &Meter) -> Result<Vec<UBig>> {
    let field = Field::SEAT;
    let text = unbracketed(text);
    let spaced_items = items(SEATS, text, &field, meter)?;
    if spaced_items.is_empty() {
        return Err(Error::unfinished("Name a seat, such as 13, or several, such as 1,2,3."));
    }
    // The text may be one expression with spaces in it, such as `2^4 - 1`. But `1 - 3` is a range.
    let is_list = spaced_items.iter().all(|item| range(item).is_some() || field.takes(item));
    let is_rising_range = range(text).is_some_and(|range| !range.is_empty());
    if !is_list && !is_rising_range && field.takes(text) {
        return Ok(vec![seat(0, text, meter)?]);
    }

    let text = without_spaces_in_ranges(text);
    let mut seats = Vec::new();
    for (index, item) in items(SEATS, &text, &field, meter)?.into_iter().enumerate() {
        match range(item) {
            Some(range) if range.is_empty() => {
                return Err(Error::unfinished(format!("The range of seats {item} runs backward.")));
            }
            Some(range) => seats.extend(range.take(SAVED_LIMIT + 1).map(UBig::from)),
            None => seats.push(seat(index, item, meter)?),
        }
        check_limit(SEATS, seats.len(), SAVED_LIMIT, "seats")?;
    }
    Ok(seats)
}

fn seat(index: usize, item: &str, meter: &Meter) -> Result<UBig> {
    let error = match number(index, item, &Field::SEAT, meter) {
        Ok(seat) => return Ok(seat),
        Err(error) if !is_negative(item, &Field::SEAT) => error,
        Err(_) if item.starts_with(MINUS_SIGNS) => Error::invalid("is negative, and seats cannot be."),
        Err(_) => Error::invalid(
            "was read as a subtraction, which gives less than 0. Write a range in plain digits, as in 1-13.",
        ),
    };
    Err(about_item(SEATS, index, error))
}

fn is_negative(item: &str, field: &Field) -> bool {
    field.forecast(item).is_ok_and(|forecast| forecast.is_negative)
}

/// Reads a range such as `1-13` or `1..13`. It is empty if it runs backward.
fn range(item: &str) -> Option<RangeInclusive<u64>> {
    let (first, last) = RANGE_SIGNS.iter().find_map(|sign| item.split_once(sign))?;
    Some(plain_digits(first.trim())?..=plain_digits(last.trim())?)
}

/// Turns `1 - 3` into `1-3`, so that the spaces do not split it into three items.
fn without_spaces_in_ranges(text: &str) -> String {
    let mut joined = String::new();
    for word in text.split_whitespace() {
        let touches_sign = RANGE_SIGNS.iter().any(|sign| joined.ends_with(sign) || word.starts_with(sign));
        if !touches_sign {
            joined.push(' ');
        }
        joined.push_str(word);
    }
    joined
}

fn unbracketed(text: &str) -> &str {
    let text = text.trim();
    for (open, close) in [('[', ']'), ('{', '}')] {
        if let Some(inside) = text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)) {
            return inside.trim();
        }
    }
    text
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';' | '，' | '、' | '،' | LINE_BREAK_SIGN)
}

/// Splits the list, and checks its limits before any number is computed.
fn items<'a>(name: &str, text: &'a str, field: &Field, meter: &Meter) -> Result<Vec<&'a str>> {
    check_limit(name, text.len(), TEXT_LIMIT, "bytes")?;
    meter.plan("Reading the list", text.len() as f64 * BYTE_COST)?;
    let mut items = Vec::new();
    let mut work = 0.0;
    for item in text.split(is_separator).filter(|item| !item.is_empty()) {
        items.push(item);
        work += field.forecast(item).unwrap_or_default().work;
        check_limit(name, items.len(), RULE_LIMIT as usize, "numbers")?;
        check_limit(name, work as usize, EXPRESSIONS_LIMIT, "steps to compute")?;
    }
    Ok(items)
}

/// Reads the item at this index. A refusal lacks its subject, which [`about_item`] adds.
fn number(index: usize, item: &str, field: &Field, meter: &Meter) -> Result<UBig> {
    if index > 0 && item.len() == 3 && item.starts_with('0') && plain_digits(item).is_some() {
        return Err(Error::invalid("looks like a digit group. In a list, write 1000 for 1,000."));
    }
    Ok(field.read_unnamed(item, meter)?.value)
}

fn about_item(name: &str, index: usize, error: Error) -> Error {
    error.reworded(|fault| format!("{name}: number {} {fault}", index + 1))
}

fn signed_numbers(name: &'static str, text: &str, meter: &Meter) -> Result<Vec<i64>> {
    let field = Field::small(name).or_zero();
    let items = items(name, text, &field, meter)?;
    let mut numbers = Vec::with_capacity(items.len());
    for (index, item) in items.into_iter().enumerate() {
        let number = signed_number(index, item, &field, meter);
        numbers.push(number.map_err(|error| about_item(name, index, error))?);
    }
    Ok(numbers)
}

fn signed_number(index: usize, item: &str, field: &Field, meter: &Meter) -> Result<i64> {
    let (sign, magnitude) = match item.strip_prefix(MINUS_SIGNS) {
        Some("") => {
            return Err(Error::unfinished(
                "is a sign with a space after it. Write each number out, as in 1,2,3 or 1,-3.",
            ));
        }
        // The sign is read apart from the rest, which would turn -2+5 into −7.
        Some(rest) if rest.contains('+') || rest.contains(MINUS_SIGNS) => {
            return Err(Error::invalid("must be one number after its sign."));
        }
        Some(rest) => (-1, rest),
        None => (1, item),
    };
    let size = match number(index, magnitude, field, meter) {
        Ok(size) => size,
        Err(_) if range(magnitude).is_some() => {
            return Err(Error::invalid(
                "looks like a range, and this list takes no range. Write each number out, as in 1,2,3 or 1,-3.",
            ));
        }
        Err(_) if is_negative(magnitude, field) => {
            return Err(Error::invalid(
                "gives less than 0. Write a negative count with its sign first, as in -3.",
            ));
        }
        Err(error) => return Err(error),
    };
    match i64::try_from(size) {
        Ok(0) => Err(Error::invalid("is 0, and nobody can count to 0.")),
        Ok(size) => Ok(sign * size),
        Err(_) => Err(Error::past_limit(format!("is past the limit of 2^{} − 1.", i64::BITS - 1))),
    }
}
