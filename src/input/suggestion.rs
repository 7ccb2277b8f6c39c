//! Finds a whole problem in text that was entered as one number.

use super::Field;
use super::scanner::LINE_BREAK_SIGN;

/// A longer text is a number, not a problem.
const MAX_LENGTH: usize = 200;

/// The two parts of the text, each fit for its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Suggestion<'a> {
    pub n: &'a str,
    pub k: &'a str,
}

/// Finds n and k in `581 365`, `41, 3`, `n=41, k=3` or `J(41,3)`, but not in `1 000`, `50 000 000` or `581,365`.
pub fn suggestion(text: &str) -> Option<Suggestion<'_>> {
    let text = text.trim_matches(|character: char| character.is_whitespace() || character == LINE_BREAK_SIGN);
    if text.len() > MAX_LENGTH {
        return None;
    }
    let found = spelled_out(text).or_else(|| side_by_side(text))?;
    let is_valid = |field: Field, text| field.forecast(text).is_ok_and(|forecast| !forecast.size.is_zero());
    (is_valid(Field::N, found.n) && is_valid(Field::K, found.k)).then_some(found)
}

/// Finds n and k where the text can be nothing else, as in `n=41, k=3` or `J(41,3)`.
pub(super) fn spelled_out(text: &str) -> Option<Suggestion<'_>> {
    labelled(text).or_else(|| function_call(text))
}

/// Whether the text is spelled out with an m instead of k, as in `n=41, m=3`.
pub(super) fn labels_m(text: &str) -> bool {
    let mut labels = text
        .split(['=', ':'])
        .filter_map(|before| before.trim_end().rsplit([' ', ',', ';', '\t', '(']).next());
    spelled_out(text.trim()).is_some() && labels.any(|label| label.eq_ignore_ascii_case("m"))
}

fn is_separator(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r' | LINE_BREAK_SIGN | ',' | ';' | '，')
}

/// Reads `n=41, k=3`, in either order.
fn labelled(text: &str) -> Option<Suggestion<'_>> {
    let text = text.trim_start();
    // This test spares a number of a million digits the search below.
    if !text.starts_with(|first: char| first.is_ascii_alphabetic()) {
        return None;
    }
    let (before, rest) = text.split_once(['=', ':'])?;
    let (middle, second) = rest.split_once(['=', ':'])?;
    let (first, label) = middle.trim_end().rsplit_once(is_separator)?;
    let first = first.trim_end().trim_end_matches("and").trim_matches(is_separator);
    let second = second.trim_matches(is_separator);
    match (before.trim(), label) {
        ("n" | "N", "k" | "K" | "m" | "M") => Some(Suggestion { n: first, k: second }),
        ("k" | "K" | "m" | "M", "n" | "N") => Some(Suggestion { n: second, k: first }),
        _ => None,
    }
}

/// Reads `J(41,3)`, with any name or none.
fn function_call(text: &str) -> Option<Suggestion<'_>> {
    let (name, arguments) = text.trim_end_matches(';').strip_suffix(')')?.split_once('(')?;
    let is_name = name.chars().all(|character| character.is_ascii_alphabetic() || "_ ".contains(character));
    if !is_name {
        return None;
    }
    let (n, k) = arguments.rsplit_once([',', ';'])?;
    // Bare brackets may hold one number in digit groups.
    if name.is_empty() && Field::N.takes(text) && k.len() == 3 {
        return None;
    }
    Some(labelled(arguments).unwrap_or(Suggestion { n: n.trim(), k: k.trim() }))
}

/// Reads `41 3` or `41, 3`.
fn side_by_side(text: &str) -> Option<Suggestion<'_>> {
    let parts: Vec<&str> = text.split(is_separator).filter(|part| !part.is_empty()).collect();
    let [n, k] = parts[..] else { return None };
    // If the field can read the whole text, its lone comma groups digits or marks a decimal.
    let is_one_number = text.split_once(',') == Some((n, k)) && Field::K.value(text).is_ok();
    let starts_number = k.starts_with(|first: char| first.is_numeric() && first != '0');
    (starts_number && !is_one_number).then_some(Suggestion { n, k })
}
