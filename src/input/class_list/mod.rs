//! A class list as people paste or drop it: a table, with a tick on each row and column that gives the names.
//!
//! The first guess is modest, since the page shows it and the visitor can correct it. `grid` splits the text into cells,
//! `header` finds the tables, `columns` picks those of the names, and `people` the rows. docs/files.md gives the rules.

mod cell;
mod columns;
mod grid;
mod header;
mod people;
#[cfg(test)]
mod tests;
mod vocabulary;

pub use cell::{are_varied, has_digit, has_remark};
pub use grid::MAX_COLUMNS;

use super::names;
use super::rows::visible;
use crate::math::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub struct ListRow {
    /// The last cell is never empty.
    pub cells: Vec<String>,
    pub is_ticked: bool,
}

impl ListRow {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    /// The cells of these columns, joined. A row of one cell is not split into columns, so it gives that cell.
    pub fn name(&self, columns: &[usize]) -> String {
        let columns = if self.cells.len() == 1 && !columns.is_empty() { &[0] } else { columns };
        let parts: Vec<&str> =
            columns.iter().map(|&column| self.cell(column)).filter(|part| !part.is_empty()).collect();
        parts.join(" ")
    }
}

/// What several ticked columns hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Columns {
    /// The parts of a name, so that each row is one person.
    Joined,
    /// A group each, so that each cell is one person.
    OneAfterAnother,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClassList {
    pub rows: Vec<ListRow>,
    /// The index of the row that names the columns.
    pub header: Option<usize>,
    /// Whether the text was only names, as the names field takes them.
    pub is_plain: bool,
    pub columns: Columns,
    /// How many words each name keeps. With `None` it keeps them all.
    pub max_words: Option<usize>,
    /// Every column, in the order in which they are joined or seated.
    order: Vec<usize>,
    is_column_ticked: Vec<bool>,
}

/// The list with its first guess ticked. Fails only if the text is too large.
pub fn read(text: &str) -> Result<ClassList> {
    let text = visible(text);
    let mut rows = grid::split(&text)?;
    let people::Guess { header, columns } = people::guess(&mut rows);
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let is_column_ticked = (0..width).map(|column| columns.contains(&column)).collect();
    let mut list = ClassList {
        rows,
        header,
        is_plain: false,
        columns: Columns::Joined,
        max_words: None,
        order: (0..width).collect(),
        is_column_ticked,
    };
    list.join_in_order(columns);
    let is_whole = width <= 1 && list.rows.iter().all(|row| row.is_ticked);
    list.is_plain = is_whole && names::read(&text) == names::read(&list.text());
    Ok(list)
}

impl ClassList {
    pub fn width(&self) -> usize {
        self.order.len()
    }

    /// The ticked columns, in the order in which they are joined or seated.
    pub fn ticked_columns(&self) -> Vec<usize> {
        self.order.iter().copied().filter(|&column| self.is_column_ticked[column]).collect()
    }

    pub fn names(&self) -> Vec<String> {
        let columns = self.ticked_columns();
        let ticked_rows = self.rows.iter().filter(|row| row.is_ticked);
        let mut names: Vec<String> = Vec::new();
        match self.columns {
            Columns::Joined => names.extend(ticked_rows.map(|row| row.name(&columns))),
            Columns::OneAfterAnother => {
                for column in columns {
                    names.extend(ticked_rows.clone().map(|row| row.cell(column).to_owned()));
                }
            }
        }
        if let Some(count) = self.max_words {
            names = names.iter().map(|name| cell::first_words(name, count)).collect();
        }
        names.retain(|name| !name.is_empty());
        names
    }

    /// Whether this cell gives a name, or a part of one.
    pub fn is_seated(&self, row: &ListRow, column: usize) -> bool {
        let is_unsplit = self.columns == Columns::Joined && row.cells.len() == 1;
        row.is_ticked
            && (self.is_column_ticked[column] || is_unsplit && self.is_column_ticked.contains(&true))
    }

    /// The text for the names field.
    pub fn text(&self) -> String {
        names::write(&self.names())
    }

    pub fn toggle_row(&mut self, index: usize) {
        if let Some(row) = self.rows.get_mut(index) {
            row.is_ticked = !row.is_ticked;
        }
    }

    pub fn toggle_column(&mut self, index: usize) {
        if let Some(is_ticked) = self.is_column_ticked.get_mut(index) {
            *is_ticked = !*is_ticked;
        }
    }

    /// Moves the first of the ticked columns behind the others.
    pub fn swap_columns(&mut self) {
        let mut columns = self.ticked_columns();
        if !columns.is_empty() {
            columns.rotate_left(1);
        }
        self.join_in_order(columns);
    }

    /// Puts the ticked columns in this order. The others keep their places.
    fn join_in_order(&mut self, ticked: Vec<usize>) {
        let places = self.order.iter_mut().filter(|column| self.is_column_ticked[**column]);
        for (place, column) in places.zip(ticked) {
            *place = column;
        }
    }
}
