//! The line of a file of problems that names its columns.

use super::cell::is_number;
use super::columns::{self, ColumnMap, N_NAMES, column_name};
use super::line::{firm_separator, split_at};
use super::request::BatchRequest;
use crate::input::rows::{TextRow, has};
use crate::math::error::{Error, Result};

pub struct Header<'a> {
    pub row: TextRow<'a>,
    /// A header of one column has no separator.
    pub separator: Option<char>,
    pub names: Vec<String>,
}

impl<'a> Header<'a> {
    /// `next` is the row below, which tells a header of words from a title that happens to hold an "n".
    pub fn read(row: TextRow<'a>, next: Option<TextRow>) -> Option<Self> {
        let text = row.text.strip_prefix("# ").unwrap_or(row.text);
        let known = |separator: Option<char>, cells: &[&str]| {
            let names: Vec<String> = cells.iter().map(|cell| column_name(cell)).collect();
            let has_known_name =
                names.iter().any(|name| N_NAMES.contains(&name.as_str()) || name == "k" || name == "step");
            has_known_name.then_some(Self { row, separator, names })
        };
        if let Some(mark) = firm_separator(text).or(has(text, ',').then_some(',')) {
            return known(Some(mark), &split_at(text, mark));
        }
        if let Some(header) = known(None, &[text.trim()]) {
            return Some(header);
        }
        let words = split_at(text, ' ');
        if words.iter().any(|word| is_number(word)) {
            return None;
        }
        let header = known(Some(' '), &words)?;
        let has_only_names = header
            .names
            .iter()
            .all(|name| name.len() == 1 || columns::is_input(name) || columns::is_ignored(name));
        let fits_next = next.is_some_and(|next| split_at(next.text, ' ').len() >= words.len());
        (has_only_names || fits_next).then_some(header)
    }

    pub fn width(&self) -> usize {
        self.names.len()
    }

    /// `first` holds the cells of the first problem.
    pub fn columns(&self, first: &[&str], request: &BatchRequest) -> Result<ColumnMap> {
        let refusal = |fault: &str| format!("The header on line {} {fault}", self.row.line);
        let map = ColumnMap::named(&self.names, request.verb).map_err(|error| error.reworded(refusal))?;
        if map.k.is_some() || request.why_no_k().is_some() {
            return Ok(map);
        }
        for (index, (name, cell)) in self.names.iter().zip(first).enumerate() {
            let is_unknown = !name.is_empty() && !columns::is_input(name) && !columns::is_ignored(name);
            if is_unknown && is_number(cell) {
                return Err(Error::invalid(refusal(&format!(
                    "names no column “k”, but column {} holds numbers. Name it “k” if it is the step, “start” if it is \
                     the seat that counts one, “first” if it is the seat that leaves first, or “id” to ignore it.",
                    index + 1
                ))));
            }
        }
        Ok(map)
    }
}
