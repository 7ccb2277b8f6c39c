//! Reads one grid as a table of people: its header, the columns of the names, and the rows that are people.

use super::cell::could_be_name;
use super::columns::{ListColumn, NameColumns, filled_columns, name_columns};
use super::grid::{Grid, GridRow};
use super::header::{self, HeaderRow};
use super::people::{ListEntry, Roster, RowKind, joined, roster};
use super::vocabulary::has_title_word;

pub struct ClassTable<'a> {
    grid: &'a Grid,
    header: Option<HeaderRow>,
    /// The number of filled cells in a usual row.
    width: usize,
    pub columns: Vec<ListColumn<'a>>,
    pub name_columns: NameColumns,
}

impl<'a> ClassTable<'a> {
    pub fn of(grid: &'a Grid) -> Self {
        let mut widths: Vec<usize> = grid.rows.iter().map(|row| row.filled().count()).collect();
        widths.sort_unstable();
        let width = widths.get(widths.len() / 2).copied().unwrap_or(1);
        let header = header::find(&grid.rows, width);
        let columns = match header {
            Some(HeaderRow { index, .. }) => filled_columns(Some(&grid.rows[index]), &grid.rows[index + 1..]),
            None => filled_columns(None, &grid.rows),
        };
        let name_columns = name_columns(&columns);
        Self { grid, header, width, columns, name_columns }
    }

    /// The header, unless it could also be a person. Such a row is an entry of the roster.
    pub fn certain_header(&self) -> Option<&'a GridRow> {
        let header = self.header.filter(|header| !header.is_doubtful)?;
        Some(&self.grid.rows[header.index])
    }

    /// An entry for each row but the header, with its name taken from these columns.
    pub fn roster(&self, columns: &[usize]) -> Roster {
        let rows = &self.grid.rows;
        let Some(HeaderRow { index, is_doubtful }) = self.header else {
            return roster(None, rows, columns, self.width);
        };
        let mut above = Vec::new();
        for row in &rows[..index] {
            let could_be_person =
                self.width == 1 && could_be_name(row.cell(0)) && !has_title_word(row.cell(0));
            above.push(ListEntry::of_row(
                row,
                if could_be_person { RowKind::UnlikelyPerson } else { RowKind::NotPerson },
            ));
        }
        if is_doubtful {
            above.push(ListEntry { text: joined(&rows[index], columns), kind: RowKind::UnlikelyPerson });
        }
        let mut roster = roster(Some(&rows[index]), &rows[index + 1..], columns, self.width);
        roster.entries.splice(..0, above);
        roster
    }
}
