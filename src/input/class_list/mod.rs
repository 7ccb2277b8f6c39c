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

    /// Whether the name has the cell of this column. A row of one cell is not split into columns, so it gives that cell.
    pub fn is_in_name(&self, column: usize, ticked: &[usize]) -> bool {
        ticked.contains(&column) || self.cells.len() == 1 && !ticked.is_empty()
    }

    /// The cells of these columns, joined.
    pub fn name(&self, columns: &[usize]) -> String {
        let columns = if self.cells.len() == 1 && self.is_in_name(0, columns) { &[0] } else { columns };
        let parts: Vec<&str> =
            columns.iter().map(|&column| self.cell(column)).filter(|part| !part.is_empty()).collect();
        parts.join(" ")
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClassList {
    pub rows: Vec<ListRow>,
    /// The index of the row that names the columns.
    pub header: Option<usize>,
    /// Whether the text was only names, as the names field takes them.
    pub is_plain: bool,
    /// Every column, in the order in which their cells are joined.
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
    let mut list = ClassList { rows, header, is_plain: false, order: (0..width).collect(), is_column_ticked };
    list.join_in_order(columns);
    let is_whole = width <= 1 && list.rows.iter().all(|row| row.is_ticked);
    list.is_plain = is_whole && names::read(&text) == names::read(&list.text());
    Ok(list)
}

impl ClassList {
    pub fn width(&self) -> usize {
        self.order.len()
    }

    /// The ticked columns, in the order in which their cells are joined.
    pub fn ticked_columns(&self) -> Vec<usize> {
        self.order.iter().copied().filter(|&column| self.is_column_ticked[column]).collect()
    }

    pub fn names(&self) -> Vec<String> {
        let columns = self.ticked_columns();
        let ticked_rows = self.rows.iter().filter(|row| row.is_ticked);
        ticked_rows.map(|row| row.name(&columns)).filter(|name| !name.is_empty()).collect()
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

    /// Moves the first part of each name to its end.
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
