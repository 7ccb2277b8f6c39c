//! One line to its cells. Commas and spaces part cells, but they also stand inside numbers.

use crate::input::field::{Field, plain_digits as plain};
use crate::input::rows::{cells, has, unquoted};
use crate::input::suggestion::spelled_out;
use crate::math::error::{Error, Result};

/// No number holds these, so they always part cells.
const FIRM_SEPARATORS: [char; 3] = ['\t', ';', '|'];
/// A line of more words than this is not searched for expressions with spaces in them.
const MAX_WORDS: usize = 16;
/// Two numbers that fit a machine word, and what parts them.
const MAX_USUAL_LENGTH: usize = 39;

/// What the comma of a line such as `581,365` does, going by the rest of the file.
#[derive(Clone, Copy, PartialEq)]
pub enum Commas {
    PartCells,
    GroupDigits,
    Unknown,
}

pub fn firm_separator(row: &str) -> Option<char> {
    FIRM_SEPARATORS.into_iter().find(|&mark| has(row, mark))
}

pub fn bare(cell: &str) -> &str {
    unquoted(cell)
}

/// A space as the separator stands for any stretch of them.
pub fn split_at(row: &str, separator: char) -> Vec<&str> {
    cells(row, |character| character == separator)
        .filter(|cell| separator != ' ' || !cell.is_empty())
        .collect()
}

pub fn is_number(cell: &str) -> bool {
    Field::N.takes(bare(cell))
}

/// What this line alone proves about the file's commas.
pub fn commas_shown_by(row: &str) -> Commas {
    if !has(row, ',') || firm_separator(row).is_some() {
        Commas::Unknown
    } else if !has_only_group_commas(row) {
        Commas::PartCells
    } else if row.contains(",0") || split_at(row, ' ').len() > 1 {
        Commas::GroupDigits
    } else {
        Commas::Unknown
    }
}

/// Splits a line for which no header names a separator.
pub fn split(row: &str, commas: Commas) -> Result<Vec<&str>> {
    if plain(row).is_some() {
        return Ok(vec![row]);
    }
    // The usual line of a long file skips the questions below. A k such as 000, or 365 after a comma, raises them.
    if row.len() <= MAX_USUAL_LENGTH
        && let Some((n, k)) = row.split_once([' ', '\t', ',', ';'])
        && plain(n).and(plain(k)).is_some()
        && (k.len() != 3 || !k.starts_with('0') && !row.contains(','))
    {
        return Ok(vec![n, k]);
    }
    if let Some(problem) = spelled_out(row.trim()) {
        return Ok(vec![problem.n, problem.k]);
    }
    let Some(separator) = firm_separator(row) else { return split_loosely(row.trim(), commas) };
    let cells = split_at(row, separator);
    // A stray tab or semicolon at an end does not part the line.
    if let [only] = Vec::from_iter(cells.iter().filter(|cell| !cell.is_empty()))[..]
        && let parts @ [_, _, ..] = &split_loosely(only, commas)?[..]
    {
        return Ok(parts.to_vec());
    }
    Ok(cells)
}

fn split_loosely(row: &str, commas: Commas) -> Result<Vec<&str>> {
    if !has(row, ',') {
        return Ok(split_at_spaces(row));
    }
    match (commas_shown_by(row), commas) {
        (Commas::PartCells, _) | (Commas::Unknown, Commas::PartCells) => Ok(split_at_commas(row)),
        (Commas::GroupDigits, Commas::PartCells) if !row.contains(",0") => Ok(split_at_commas(row)),
        (Commas::GroupDigits, _) | (_, Commas::GroupDigits) => Ok(split_at_spaces(row)),
        (Commas::Unknown, Commas::Unknown) => Err(Error::invalid(
            "The comma could part n from k, or group the digits of n. Start the file with the header “n,k” or “n”.",
        )),
    }
}

/// In `1,000, 3`, only the comma with a space after it parts cells.
fn split_at_commas(row: &str) -> Vec<&str> {
    match row.split_once(", ") {
        Some((n, k)) if row.contains(",0") && is_number(n) && is_number(k) => vec![n, k],
        _ => split_at(row, ','),
    }
}

/// Whether each comma stands in a number such as 1,000,000 or 10,00,000.
fn has_only_group_commas(row: &str) -> bool {
    let is_grouped = |number: &str| {
        let lengths = Vec::from_iter(number.split(',').map(str::len));
        matches!(&lengths[..], [1..=3, middle @ .., 3]
            if middle.iter().all(|&length| length == 3) || number.contains(",0") && middle.iter().all(|&length| length == 2))
    };
    let numbers = row.split(|character: char| !character.is_ascii_digit() && character != ',');
    numbers.filter(|number| number.contains(',')).all(is_grouped)
}

fn split_at_spaces(row: &str) -> Vec<&str> {
    let words = split_at(row, ' ');
    let is_digits = |word: &&str| plain(word).is_some();
    let is_digit_group = |word: &&str| word.len() == 3 && word.starts_with('0') && is_digits(word);
    let is_grouped = !row.starts_with('0') && words.iter().any(is_digit_group);
    if words.len() == 1 && !row.is_ascii() && !is_number(row) {
        // Pasted from a web page, with a no-break space.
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
    // `50 million 3` and `2^64 - 1 3` each come apart in one way only.
    let gaps = row.match_indices(' ').filter(|&(at, _)| row[at + 1..].starts_with(char::is_numeric));
    let mut pairs =
        gaps.take(MAX_WORDS).map(|(at, _)| row.split_at(at)).filter(|(n, k)| is_number(n) && is_number(k));
    match (pairs.next(), pairs.next()) {
        (Some((n, k)), None) => vec![n.trim(), k.trim()],
        _ => words,
    }
}
