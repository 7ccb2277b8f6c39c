//! Finds the rows that name the columns of a class list. Each starts a table.

use super::ListRow;
use super::cell::{has_address, has_digit, has_letter, most};
use super::grid::SAMPLE_ROWS;
use super::vocabulary::{Heading, heading, is_sure_heading};

/// A word such as "Student" is a role, and no heading, if its column repeats it within this many rows.
const ROLE_DISTANCE: usize = 2;

/// The indices of the headers. One that only repeats the last, as on a new page, starts no table.
pub fn find_all(rows: &[ListRow]) -> Vec<usize> {
    let rows = &rows[..rows.len().min(SAMPLE_ROWS)];
    let mut headers: Vec<usize> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let last = headers.last().map(|&last| &rows[last]);
        let is_new = last.is_none_or(|last| last.cells != row.cells && row.cells.len() >= 2);
        if is_new && has_headings(rows, index, last.is_some_and(|last| last.cells.len() >= 2)) {
            headers.push(index);
        }
    }
    if headers.is_empty() {
        headers.extend(by_shape(rows));
    }
    headers
}

/// Whether the row has two known headings, or one of a column of names. A word that can be a name is not enough.
fn has_headings(rows: &[ListRow], index: usize, is_in_table: bool) -> bool {
    let row = &rows[index];
    let nearby = &rows[index.saturating_sub(ROLE_DISTANCE)..rows.len().min(index + ROLE_DISTANCE + 1)];
    row.cells.iter().enumerate().any(|(column, cell)| {
        if !is_sure_heading(cell) || nearby.iter().filter(|other| other.cell(column) == cell).count() > 1 {
            return false;
        }
        let is_enough =
            heading(cell) != Some(Heading::Other) && (column == 0 || !has_data(row) && !is_in_table);
        is_enough || row.filled().filter_map(heading).count() >= 2
    })
}

/// The first row of several cells, if it has words alone, and the rows below it start with numbers.
fn by_shape(rows: &[ListRow]) -> Option<usize> {
    let index = rows.iter().position(|row| row.filled().count() >= 2)?;
    let is_numbered = |row: &ListRow| row.cell(0).starts_with(char::is_numeric);
    let has_words = !rows[index].cell(0).is_empty() && !has_data(&rows[index]) && !is_numbered(&rows[index]);
    (has_words && most(&rows[index + 1..], is_numbered)).then_some(index)
}

/// Whether a cell holds a number or an address.
fn has_data(row: &ListRow) -> bool {
    row.filled().any(|cell| has_address(cell) || has_digit(cell) && !has_letter(cell))
}
