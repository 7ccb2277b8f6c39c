//! Finds the row that names the columns of a class list: by its words, or else by the shape of the table.

use super::cell::{has_address, has_digit, has_letter};
use super::grid::{GridRow, SAMPLE_ROWS};
use super::vocabulary::{Heading, heading, is_run_of_headings};

/// A header is looked for in this many rows.
const MAX_PREAMBLE: usize = 20;
/// In a list of one column, more lines than this above a word such as "Name" are people and not titles.
const MAX_TITLES: usize = 3;

#[derive(Clone, Copy)]
pub struct HeaderRow {
    pub index: usize,
    /// Whether the row could also be a person, such as one whose mark reads "absent".
    pub is_doubtful: bool,
}

/// `width` is the number of filled cells in a usual row.
pub fn find(rows: &[GridRow], width: usize) -> Option<HeaderRow> {
    let rows = &rows[..rows.len().min(SAMPLE_ROWS)];
    by_words(rows, width).or_else(|| by_shape(rows, width))
}

fn candidates(rows: &[GridRow]) -> std::ops::Range<usize> {
    0..rows.len().saturating_sub(1).min(MAX_PREAMBLE)
}

/// The row with the most known headings, or the first of several such rows.
fn by_words(rows: &[GridRow], width: usize) -> Option<HeaderRow> {
    let mut best = None;
    let mut best_score = 0;
    for index in candidates(rows) {
        let filled = rows[index].filled().count();
        let score = heading_score(&rows[index], &rows[index + 1..]);
        let has_only_titles_above = if width == 1 {
            index <= MAX_TITLES && 2 * index < rows.len() - 1
        } else {
            filled >= 2 && (score > 2 || rows[..index].iter().all(|row| row.filled().count() < filled))
        };
        if score > best_score && has_only_titles_above {
            best = Some(HeaderRow { index, is_doubtful: false });
            best_score = score;
        }
    }
    best
}

/// Scores 2 for each heading of a column of names, and 1 for each other known heading.
fn heading_score(row: &GridRow, below: &[GridRow]) -> usize {
    if row.had_marker {
        return 0;
    }
    let mut score = 0;
    for (column, cell) in row.cells.iter().enumerate() {
        // A word such as "Student" that fills its column is a role, and not a heading.
        if 2 * below.iter().filter(|other| other.cell(column) == cell).count() >= below.len() {
            continue;
        }
        score += match heading(cell) {
            Some(Heading::NotAName) => 1,
            Some(_) => 2,
            None if is_run_of_headings(cell) => 2,
            None => 0,
        };
    }
    let has_data = row.filled().any(|cell| has_address(cell) || has_digit(cell) && !has_letter(cell));
    if has_data && score <= 2 && !row.cells.iter().any(|cell| heading(cell) == Some(Heading::Name)) {
        return 0;
    }
    score
}

/// The first full row, if it has words where the rows below it have numbers or addresses.
fn by_shape(rows: &[GridRow], width: usize) -> Option<HeaderRow> {
    if width < 2 {
        return None;
    }
    let index = candidates(rows).find(|&index| {
        rows[index].cells.len() >= width && rows[index].filled().count() >= width.max(3) - 1
    })?;
    let below = &rows[index + 1..];
    let mut telling_columns = 0;
    let mut has_ids = false;
    for (column, cell) in rows[index].cells.iter().enumerate() {
        let nearly_all = |test: fn(&str) -> bool| {
            5 * below.iter().filter(|row| test(row.cell(column))).count() >= 4 * below.len()
        };
        let holds_numbers = nearly_all(|cell| has_digit(cell) && !has_letter(cell));
        if holds_numbers && has_digit(cell) && !has_letter(cell) {
            return None;
        }
        let is_word_above_codes = nearly_all(has_digit) && !has_digit(cell);
        let is_word_above_addresses = nearly_all(has_address) && !has_address(cell);
        if !cell.is_empty() && (holds_numbers || is_word_above_codes || is_word_above_addresses) {
            telling_columns += 1;
            has_ids |= column == 0 || is_word_above_addresses;
        }
    }
    (telling_columns > 0).then_some(HeaderRow { index, is_doubtful: telling_columns == 1 && !has_ids })
}
