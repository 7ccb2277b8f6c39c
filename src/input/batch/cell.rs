//! What a cell or a line of a file of problems may be besides a plain number: a range, a date, an end mark, a comment.

use crate::input::field::{Field, plain_digits};
use crate::input::rows::{is_separator, unquoted};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
/// A longer text is not searched for a date, a range or the marks of a spreadsheet's rounding.
const MAX_SHORT_LENGTH: usize = 200;

/// Whether the cell is written as a number or a range, whatever its value.
pub fn is_number(cell: &str) -> bool {
    let cell = unquoted(cell);
    if plain_digits(cell).is_some() {
        return true;
    }
    // Most words are turned away here, which is much quicker than parsing them. Only "googol" has no digit.
    if !cell.contains(|character: char| character.is_numeric() || matches!(character, 'g' | 'G'))
        || is_date(cell)
    {
        return false;
    }
    range_ends(cell).is_some() || Field::N.takes(cell)
}

/// Whether the cell is short, and has a character that could separate the parts of a range, a date or an exponent. Most cells have none.
fn could_have_parts(cell: &str) -> bool {
    cell.len() <= MAX_SHORT_LENGTH && !cell.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

/// The two ends of a range such as `1..16`.
pub fn range_ends(cell: &str) -> Option<[&str; 2]> {
    if !could_have_parts(cell) {
        return None;
    }
    let (first, last) = ["...", "..=", "..", "…"].into_iter().find_map(|dots| cell.split_once(dots))?;
    (Field::N.takes(first) && Field::N.takes(last)).then_some([first, last])
}

/// Whether the cell is two plain numbers with one sign between them, as in `41x3`. Such a cell may mean n and k.
pub fn is_bare_arithmetic(cell: &str) -> bool {
    let Some((left, right)) = cell.split_once(['x', 'X', '×', '*', '-', '–', '−', '/', '+']) else {
        return false;
    };
    // `0x29` is hexadecimal.
    left != "0" && plain_digits(left.trim()).is_some() && plain_digits(right.trim()).is_some()
}

/// Whether the cell is a subtraction such as `1-16`, which gives no circle and is surely meant as a range.
pub fn is_dashed_range(cell: &str) -> bool {
    let Some((left, right)) = cell.split_once(['-', '–']) else { return false };
    matches!((plain_digits(left.trim()), plain_digits(right.trim())), (Some(left), Some(right)) if left < right)
}

/// Whether the cell is written as a spreadsheet writes a number whose last digits it has dropped: `1.23457E+11`.
pub fn may_be_rounded(cell: &str) -> bool {
    if !could_have_parts(cell) {
        return false;
    }
    let Some((mantissa, exponent)) = cell.split_once('+') else { return false };
    let Some(exponent) = plain_digits(exponent) else { return false };
    let Some(digits) = mantissa.strip_suffix(['E', 'e']) else { return false };
    match digits.split_once(['.', ',']) {
        Some((_, fraction)) => (fraction.len() as u64) < exponent,
        // People and programs write an exact power of ten as 1e+06.
        None => mantissa.ends_with('E') && exponent > 0,
    }
}

/// Whether the cell starts with a date such as `2024-01-05`, `5/1/24` or `5-Jan-24`. A time may follow it.
pub fn is_date(cell: &str) -> bool {
    if !could_have_parts(cell) {
        return false;
    }
    let date = cell.split([' ', 'T']).next().unwrap_or_default().trim_end_matches(['日', '.', ':']);
    let mut parts = date.split(['-', '/', '.', '年', '月']);
    let (Some(first), Some(second), Some(third), None) =
        (parts.next(), parts.next(), parts.next(), parts.next())
    else {
        return false;
    };
    let is_up_to = |part: &str, most: u64| {
        part.len() <= 2 && plain_digits(part).is_some_and(|number| (1..=most).contains(&number))
    };
    let is_day = |part| is_up_to(part, 31);
    let is_month = |part| is_up_to(part, 12) || is_month_name(part);
    let ends_in_year = is_year(third) || third.len() == 2 && plain_digits(third).is_some();
    is_year(first) && is_month(second) && is_day(third)
        || ends_in_year && (is_day(first) && is_month(second) || is_month(first) && is_day(second))
}

fn is_year(word: &str) -> bool {
    plain_digits(word).is_some_and(|year| (1900..2200).contains(&year))
}

fn is_month_name(word: &str) -> bool {
    let word = word.trim_end_matches('.');
    word.len() >= 3
        && MONTHS
            .iter()
            .any(|month| month.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word)))
}

fn words(row: &str) -> impl Iterator<Item = &str> {
    row.split(|character| is_separator(character) || character == '"').filter(|word| !word.is_empty())
}

/// Whether the row holds a date and no other number, as `2024-01-05 14:30` and `Friday, 5 January 2024` do.
pub fn is_dated_title(row: &str) -> bool {
    if row.len() > MAX_SHORT_LENGTH {
        return false;
    }
    let words: Vec<&str> = words(row).collect();
    let numbers = words.iter().filter(|word| plain_digits(word).is_some()).count();
    match words.iter().position(|word| is_month_name(word)) {
        Some(month) if words[month..].iter().any(|word| is_year(word)) => numbers <= 2,
        _ => numbers == 0 && words.iter().any(|word| is_date(word)),
    }
}

/// Whether the row is only zeros, with which judges end their input: `0`, `0 0` or `00e0`.
pub fn is_end_mark(row: &str) -> bool {
    let is_zero =
        |word: &str| word.starts_with('0') && word.chars().all(|character| "0.eE+".contains(character));
    words(row).all(is_zero)
}

/// Markdown's fences, and the rule under the header of its tables, count as comments. A spreadsheet's `#N/A` does not.
pub fn is_comment(row: &str) -> bool {
    match row.trim_start().as_bytes() {
        [b'/', b'/', ..] | [b'`', b'`', b'`', ..] | [b'#'] | [b'#', b' ' | b'#', ..] => true,
        // In `| - | - |`, the dashes stand for missing numbers.
        bytes @ [b'|' | b'-' | b':', ..] => {
            bytes.iter().all(|byte| b"|-: ".contains(byte)) && row.contains('|') && !row.contains(" - ")
        }
        _ => false,
    }
}

/// Whether the text is digits in groups of three with spaces between them, such as `1 500`.
pub fn has_spaced_groups(text: &str) -> bool {
    let mut groups = text.split([' ', '\u{a0}', '\u{2009}', '\u{202f}']);
    let first = groups.next().unwrap_or_default();
    let is_group = |group: &str| group.len() <= 3 && plain_digits(group).is_some();
    first.len() < text.len() && is_group(first) && groups.all(|group| group.len() == 3 && is_group(group))
}

/// The value on a line such as `k=2`, which sets k for the lines after it.
pub fn k_line_value(row: &str) -> Option<&str> {
    if row.starts_with(|first: char| first.is_ascii_digit()) {
        return None;
    }
    let after_k = unquoted(row.trim_matches(is_separator)).strip_prefix(['k', 'K'])?;
    let value = after_k.trim_start().strip_prefix(['=', ':'])?;
    // A second label makes it a whole problem, as in `k=2, n=100`.
    (!value.contains(['=', ':'])).then(|| unquoted(value.trim_matches(is_separator)))
}

pub fn is_total(cell: &str) -> bool {
    ["total", "totals", "sum"].iter().any(|word| unquoted(cell).eq_ignore_ascii_case(word))
}
