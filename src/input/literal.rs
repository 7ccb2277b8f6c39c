//! One written number: its digit groups, decimal mark, line wraps and exponent.

use super::scanner::Scanner;
use crate::math::error::{Error, Kind, Result};

/// A line shorter than this was not wrapped: it is a number of its own.
const MIN_WRAPPED_LINE: usize = 10;
/// This many digits before a space are a wrapped line, even if only a few digits follow.
const WIDE_LINE: usize = 40;
const ARABIC_POINT: char = '٫';
const RADIX_PREFIXES: [(&str, u32); 3] = [("0x", 16), ("0b", 2), ("0o", 8)];
/// A message shows both meanings of an ambiguous number, up to this many digits. A longer one is a decimal.
const MAX_AMBIGUOUS_DIGITS: usize = 30;

/// The number `digits · 10^exponent`.
#[derive(Debug)]
pub struct Literal {
    /// The digits without leading zeros. The number 0 has none.
    pub digits: String,
    pub radix: u32,
    pub exponent: i64,
    /// Whether its fraction follows a comma, which may have been meant to part two numbers.
    pub has_decimal_comma: bool,
}

struct DigitGroup {
    /// The character that parts this group from the one before. The first group has none.
    mark: Option<char>,
    position: usize,
    length: usize,
}

pub fn two_numbers(kind: Kind, position: usize) -> Error {
    Error::new(kind, format!("holds two numbers: the second starts at position {position}. Enter one."))
}

/// Reads the number at the scanner, which stands at a digit, or at a point before a digit.
pub fn read(scanner: &mut Scanner) -> Result<Literal> {
    let mut literal = Literal { digits: String::new(), radix: 10, exponent: 0, has_decimal_comma: false };
    match RADIX_PREFIXES.into_iter().find(|(prefix, _)| scanner.take_word(prefix)) {
        Some((_, radix)) => read_in_radix(scanner, radix, &mut literal)?,
        None => read_decimal(scanner, &mut literal)?,
    }
    skip_type_suffix(scanner);
    let leading_zeros = literal.digits.len() - literal.digits.trim_start_matches('0').len();
    literal.digits.drain(..leading_zeros);
    Ok(literal)
}

/// Passes JavaScript's `n`, or the `LL` and its kin of C and Java. A lone `l` is more likely a mistyped 1.
fn skip_type_suffix(scanner: &mut Scanner) {
    let mut ahead = *scanner;
    let found = ["ull", "llu", "ll", "ul", "u"].into_iter().any(|suffix| ahead.take_word(suffix))
        || ahead.take("nL").is_some();
    // "5Lakh" goes on as a word, but "5nx2" as a product.
    if found && !ahead.current.is_some_and(|next| next.eq_ignore_ascii_case(&'a')) {
        *scanner = ahead;
    }
}

fn read_in_radix(scanner: &mut Scanner, radix: u32, literal: &mut Literal) -> Result<()> {
    literal.radix = radix;
    while scanner.digits(radix, &mut literal.digits) > 0 {
        if scanner.take("_'").is_none() {
            break;
        }
    }
    match scanner.current {
        None if literal.digits.is_empty() => {
            Err(Error::new(Kind::Unfinished, "ends before its first digit."))
        }
        _ if literal.digits.is_empty() || scanner.at_digit() => Err(scanner.unexpected(Kind::Invalid)),
        _ => Ok(()),
    }
}

fn read_decimal(scanner: &mut Scanner, literal: &mut Literal) -> Result<()> {
    let mut groups = read_groups(scanner, &mut literal.digits);
    if groups.iter().all(|group| group.mark != Some('.')) {
        scanner.take(".");
    }
    let exponent = read_exponent(scanner)?;
    // A number at the end of the text may still be growing, also after the mark of its next digit group.
    let mut ahead = *scanner;
    ahead.take(",.'_");
    let kind = if ahead.only_space_remains() { Kind::Unfinished } else { Kind::Invalid };
    let is_scientific = exponent.is_some() || times_ten_follows(*scanner);
    if ends_in_fraction(&groups, &literal.digits, is_scientific, kind)?
        && let Some(fraction) = groups.pop()
    {
        literal.exponent = -(fraction.length as i64);
        literal.has_decimal_comma = fraction.mark == Some(',');
    }
    literal.exponent += exponent.unwrap_or(0);
    match uneven_group(&groups) {
        Some(group) if group.mark == Some(' ') => Err(two_numbers(kind, group.position)),
        Some(DigitGroup { position, .. }) => Err(Error::new(
            kind,
            format!("has an uneven digit group at position {position}, or holds two numbers."),
        )),
        None => Ok(()),
    }
}

/// Reads stretches of digits for as long as marks, spaces or line wraps join them.
fn read_groups(scanner: &mut Scanner, digits: &mut String) -> Vec<DigitGroup> {
    let mut line_start = scanner.position;
    let mut groups =
        vec![DigitGroup { mark: None, position: line_start, length: scanner.digits(10, digits) }];
    loop {
        let mut ahead = *scanner;
        let mark = ahead.take(",.'_٫");
        let after_mark = ahead.position;
        let mut has_line_break = ahead.skip_space();
        let has_space = ahead.position > after_mark;
        // Calculators such as bc end each line of a long number with a backslash.
        let has_backslash = ahead.take("\\").is_some();
        has_line_break |= ahead.skip_space();
        let is_wrap = has_backslash || has_line_break && after_mark - line_start >= MIN_WRAPPED_LINE;
        let parts_numbers = !is_wrap && (has_line_break || has_space && mark.is_some());
        if parts_numbers || !ahead.at_digit() {
            return groups;
        }
        let position = ahead.position;
        let length = ahead.digits(10, digits);
        *scanner = ahead;
        if is_wrap {
            line_start = position;
        }
        let continues_group = is_wrap && mark.is_none() && !ends_in_whole_spaced_group(&groups);
        match groups.last_mut() {
            Some(last) if continues_group => last.length += length,
            _ => groups.push(DigitGroup { mark: mark.or(Some(' ')), position, length }),
        }
    }
}

/// Where spaces separate the groups, a line wrap after a whole group stands for a space.
fn ends_in_whole_spaced_group(groups: &[DigitGroup]) -> bool {
    let [.., before, last] = groups else { return false };
    last.mark == Some(' ') && last.length == before.length.max(3)
}

fn read_exponent(scanner: &mut Scanner) -> Result<Option<i64>> {
    let mut ahead = *scanner;
    if ahead.take("eE").is_none() {
        return Ok(None);
    }
    let sign = ahead.take("+-");
    let mut digits = String::new();
    if ahead.digits(10, &mut digits) == 0 {
        return Err(match ahead.current {
            None => Error::new(Kind::Unfinished, "ends before its exponent."),
            Some(_) => scanner.unexpected(Kind::Invalid),
        });
    }
    *scanner = ahead;
    // An exponent that does not fit is past every limit, and so is the largest that does.
    let size = i64::from(digits.parse().unwrap_or(u32::MAX));
    Ok(Some(if sign == Some('-') { -size } else { size }))
}

fn times_ten_follows(mut scanner: Scanner) -> bool {
    scanner.skip_space();
    let times = scanner.take("*xX").is_some();
    scanner.skip_space();
    times && scanner.take_word("10") && scanner.take("^*⁰¹²³⁴⁵⁶⁷⁸⁹").is_some()
}

/// Writes a decimal that can be read in only one way. Three places could be a digit group, so they get a fourth.
pub fn unambiguous_decimal(whole: &str, fraction: &str) -> String {
    match fraction.trim_end_matches('0') {
        "" => whole.to_owned(),
        fraction if fraction.len() == 3 => format!("{whole}.{fraction}0"),
        fraction => format!("{whole}.{fraction}"),
    }
}

/// Whether the last group follows a decimal mark. It fails where that mark could also part digit groups, as in `1.500`.
fn ends_in_fraction(groups: &[DigitGroup], digits: &str, is_scientific: bool, kind: Kind) -> Result<bool> {
    let [before @ .., last] = groups else { return Ok(false) };
    let Some(mark @ ('.' | ',' | ARABIC_POINT)) = last.mark else { return Ok(false) };
    if before.iter().any(|group| group.mark == last.mark) {
        return Ok(false);
    }
    let [whole] = before else { return Ok(true) };
    if whole.length == 0 || digits.starts_with('0') || is_scientific && whole.length == 1 {
        return Ok(true);
    }
    match (mark, whole.length, last.length) {
        (',', 1..=3, 3) if !is_scientific => Ok(false),
        ('.', 1..=3, 3) | (',', _, 3) | (',', 1..=4, 4) if digits.len() <= MAX_AMBIGUOUS_DIGITS => {
            let (whole, fraction) = digits.split_at(whole.length);
            Err(Error::new(
                kind,
                format!(
                    "is ambiguous at position {}: it could mean {digits} or {}. Write one of these.",
                    last.position - 1,
                    unambiguous_decimal(whole, fraction),
                ),
            ))
        }
        _ => Ok(true),
    }
}

/// The first group that breaks every known way of grouping digits.
fn uneven_group(groups: &[DigitGroup]) -> Option<&DigitGroup> {
    let [first, rest @ ..] = groups else { return None };
    let [middle @ .., last] = rest else { return None };
    if let Some(other) = rest.iter().find(|group| group.mark != rest[0].mark) {
        return Some(other);
    }
    let middle_is = |length| middle.iter().all(|group| group.length == length);
    let is_even = |length| (1..=length).contains(&first.length) && middle_is(length) && last.length == length;
    let fits = match last.mark {
        Some('_') => true,
        // Commas part thousands, myriads, or the Indian lakh and crore.
        Some(',') => is_even(3) || is_even(4) || first.length <= 3 && middle_is(2) && last.length == 3,
        Some(' ') => {
            // Printed tables use blocks of five or ten, and some programs turn line wraps into spaces.
            let width = rest[0].length.max(first.length);
            let are_blocks = middle_is(width) && last.length <= width;
            let are_many = rest.len() >= 2 && width >= 4;
            let are_long = is_even(width) && first.length >= MIN_WRAPPED_LINE || first.length >= WIDE_LINE;
            is_even(3) || are_blocks && (are_many || are_long)
        }
        Some('\'') => is_even(3) || is_even(4),
        Some('.') => is_even(3),
        _ => false,
    };
    if fits {
        return None;
    }
    rest.iter().find(|group| group.length != 3).or(rest.first())
}
