//! One line to its cells. Commas and spaces separate cells, but they also stand inside numbers.

use super::cell::is_number;
use crate::input::field::plain_digits;
use crate::input::rows::{cells, has};
use crate::input::suggestion::spelled_out;
use crate::math::error::{Error, Result};

/// No number holds these, so they always separate cells.
const FIRM_SEPARATORS: [char; 3] = ['\t', ';', '|'];
/// A line of more words than this is not searched for expressions with spaces in them.
const MAX_WORDS: usize = 16;

/// What the comma of a line such as `581,365` does, going by the rest of the file.
#[derive(Clone, Copy, PartialEq)]
pub enum CommaUse {
    PartCells,
    GroupDigits,
    Unknown,
}

pub fn firm_separator(row: &str) -> Option<char> {
    FIRM_SEPARATORS.into_iter().find(|&mark| has(row, mark))
}

/// Splits the row at a separator. If that is a space, several in a row count as one.
pub fn split_at(row: &str, separator: char) -> Vec<&str> {
    cells(row, |character| character == separator)
        .filter(|cell| separator != ' ' || !cell.is_empty())
        .collect()
}

/// What this line alone proves about the file's commas.
pub fn commas_shown_by(row: &str) -> CommaUse {
    if !has(row, ',') || firm_separator(row).is_some() {
        CommaUse::Unknown
    } else if !has_only_group_commas(row) {
        CommaUse::PartCells
    } else if row.contains(",0") || split_at(row, ' ').len() > 1 {
        CommaUse::GroupDigits
    } else {
        CommaUse::Unknown
    }
}

/// n and k, if the row is only two plain numbers with one mark between them, as most rows of a long file are.
pub fn plain_pair(row: &str) -> Option<[&str; 2]> {
    let bytes = row.as_bytes();
    let n_length = bytes.iter().position(|byte| !byte.is_ascii_digit())?;
    let [mark @ (b' ' | b'\t' | b',' | b';'), k @ ..] = &bytes[n_length..] else { return None };
    // In `1 000` and `581,365`, the mark may group the digits of one number.
    let could_be_digit_group = k.len() == 3 && (k[0] == b'0' || *mark == b',');
    if n_length == 0 || k.is_empty() || could_be_digit_group || !k.iter().all(u8::is_ascii_digit) {
        return None;
    }
    Some([&row[..n_length], &row[n_length + 1..]])
}

/// Splits a line for which no header names a separator.
pub fn split(row: &str, commas: CommaUse) -> Result<Vec<&str>> {
    if plain_digits(row).is_some() {
        return Ok(vec![row]);
    }
    if let Some(problem) = spelled_out(row.trim()) {
        return Ok(vec![problem.n, problem.k]);
    }
    let Some(separator) = firm_separator(row) else { return split_loosely(row.trim(), commas) };
    let cells = split_at(row, separator);
    // A stray tab or semicolon at an end does not split the line.
    let filled: Vec<&str> = cells.iter().copied().filter(|cell| !cell.is_empty()).collect();
    if let [only] = filled[..] {
        let parts = split_loosely(only, commas)?;
        if parts.len() >= 2 {
            return Ok(parts);
        }
    }
    Ok(cells)
}

/// Splits at commas or spaces, where they do not stand inside a number.
fn split_loosely(row: &str, commas: CommaUse) -> Result<Vec<&str>> {
    if !has(row, ',') {
        return Ok(split_at_spaces(row));
    }
    match (commas_shown_by(row), commas) {
        (CommaUse::PartCells, _) | (CommaUse::Unknown, CommaUse::PartCells) => Ok(split_at_commas(row)),
        (CommaUse::GroupDigits, CommaUse::PartCells) if !row.contains(",0") => Ok(split_at_commas(row)),
        (CommaUse::GroupDigits, _) | (_, CommaUse::GroupDigits) => Ok(split_at_spaces(row)),
        (CommaUse::Unknown, CommaUse::Unknown) => Err(Error::invalid(
            "The comma could separate n from k, or group the digits of n. Start the file with the header “n,k” or “n”.",
        )),
    }
}

/// In `1,000, 3`, only the comma with a space after it separates cells.
fn split_at_commas(row: &str) -> Vec<&str> {
    match row.split_once(", ") {
        Some((n, k)) if row.contains(",0") && is_number(n) && is_number(k) => vec![n, k],
        _ => split_at(row, ','),
    }
}

/// Whether each comma stands in a number such as 1,000,000 or 10,00,000.
fn has_only_group_commas(row: &str) -> bool {
    let is_grouped = |number: &str| {
        let lengths: Vec<usize> = number.split(',').map(str::len).collect();
        let [1..=3, middle @ .., 3] = &lengths[..] else { return false };
        let middle_is = |wanted| middle.iter().all(|&length| length == wanted);
        middle_is(3) || middle_is(2) && number.contains(",0")
    };
    let numbers = row.split(|character: char| !character.is_ascii_digit() && character != ',');
    numbers.filter(|number| number.contains(',')).all(is_grouped)
}

fn split_at_spaces(row: &str) -> Vec<&str> {
    let words = split_at(row, ' ');
    let is_digits = |word: &&str| plain_digits(word).is_some();
    let is_digit_group = |word: &&str| word.len() == 3 && word.starts_with('0') && is_digits(word);
    let is_grouped = !row.starts_with('0') && words.iter().any(is_digit_group);
    if words.len() == 1 && !row.is_ascii() && !is_number(row) {
        // Text from a web page may separate its numbers with a no-break space.
        return cells(row, char::is_whitespace).filter(|cell| !cell.is_empty()).collect();
    }
    let are_apart =
        words.iter().all(is_digits) || matches!(words[..], [n, k] if is_number(n) && is_number(k));
    if words.len() == 1 || words.len() > MAX_WORDS || are_apart && !is_grouped {
        return words;
    }
    if is_number(row) {
        return vec![row];
    }
    if words.len() == 2 {
        return words;
    }
    // `50 million 3` and `2^64 - 1 3` each come apart in one way only.
    let spaces = row.match_indices(' ').filter(|&(at, _)| row[at + 1..].starts_with(char::is_numeric));
    let mut pairs =
        spaces.take(MAX_WORDS).map(|(at, _)| row.split_at(at)).filter(|(n, k)| is_number(n) && is_number(k));
    match (pairs.next(), pairs.next()) {
        (Some((n, k)), None) => vec![n.trim(), k.trim()],
        _ => words,
    }
}
