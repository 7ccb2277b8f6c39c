//! What stands before the problems of a file, titles and a header, and the end mark that stands after them.

use super::cell::{is_comment, is_dated_title, is_end_mark, is_number, k_line_value};
use super::header::Header;
use super::line::{self, CommaUse};
use super::notes::{Doubt, Notes};
use crate::input::rows::{TextRow, is_line_end, is_separator, rows, unquoted};

/// A header is looked for in this many rows.
const MAX_PREAMBLE: usize = 50;

/// Whether the row is a comment or a `k=` line. Neither is a title or a problem.
pub fn is_aside(row: &str) -> bool {
    is_comment(row) || k_line_value(row).is_some()
}

/// The last header that stands above the first row with numbers.
pub fn find_header(text: &str) -> Option<Header<'_>> {
    let opening: Vec<TextRow> =
        rows(text).take(MAX_PREAMBLE).filter(|row| k_line_value(row.text).is_none()).collect();
    let mut header = None;
    for (index, &row) in opening.iter().enumerate() {
        let cells = line::split(row.text, CommaUse::Unknown).unwrap_or_default();
        let is_pair =
            matches!(cells[..], [n, k, ..] if is_number(n) && is_number(k)) && !is_dated_title(row.text);
        if is_pair || header.is_some() && row.text.contains(char::is_numeric) {
            break;
        }
        header = Header::read(row, opening.get(index + 1).copied()).or(header);
    }
    header
}

/// Whether a row of a file with no header is meant as a problem, however badly it is written.
pub fn looks_like_problem(row: &str) -> bool {
    if is_dated_title(row) {
        return false;
    }
    let Ok(cells) = line::split(row, CommaUse::Unknown) else { return true };
    let first = cells.iter().map(|cell| unquoted(cell)).find(|cell| !cell.is_empty());
    // A word before two numbers, or in a cell before one, makes a bad line and not a title.
    first.is_some_and(|cell| cell.starts_with(char::is_numeric) || is_number(cell))
        || matches!(cells[..], [_, n, k] if is_number(n) && is_number(k))
        || matches!(cells[..], [_, k, ..] if is_number(k)) && row.contains([',', ';', '\t'])
}

/// Notes the titles above this line. One with no digit cannot be a mistyped problem, and needs no note.
pub fn note_titles(text: &str, end_line: usize, notes: &mut Notes) {
    for row in rows(text).take_while(|row| row.line < end_line) {
        if !is_aside(row.text) && row.text.contains(char::is_numeric) {
            notes.mark(Doubt::Title, row.line, "");
        }
    }
}

/// The text before its end mark, if its last row is one. It is read from the end, so a long file costs nothing.
pub fn before_end_mark(text: &str) -> Option<&str> {
    let mut rest = text;
    loop {
        let (before, last) = rest.rsplit_once(is_line_end)?;
        let is_blank = last.chars().all(|character| is_separator(character) || character == '"');
        if !is_blank && !is_comment(last) {
            // A lone quote closes a cell that began on an earlier line.
            let is_whole_row = last.matches('"').count().is_multiple_of(2);
            return (is_whole_row && is_end_mark(last)).then_some(before);
        }
        rest = before;
    }
}
