//! Which rows of a file are problems, and which of their cells are n and k.

use super::header::Header;
use super::line::{self, Commas, bare, is_number};
use crate::input::field::plain_digits as plain;
use crate::input::rows::{TextRow, has, is_separator, rows};
use crate::math::error::{Error, Result, require};
use std::ops::Range;

/// A header is looked for in this many rows.
const MAX_PREAMBLE: usize = 50;

/// The texts of a problem.
pub struct Problem<'a> {
    pub n: &'a str,
    pub k: Option<&'a str>,
}

pub struct Layout<'a> {
    text: &'a str,
    /// The lines between what opens the file and what closes it.
    lines: Range<usize>,
    header: Option<Header<'a>>,
    commas: Commas,
    n_column: usize,
    k_column: Option<usize>,
    /// A first line that may be a wrong count of cases, and how many follow it.
    doubtful_count: Option<usize>,
    pub notes: Vec<String>,
}

impl<'a> Layout<'a> {
    pub fn of(text: &'a str) -> Result<Self> {
        let mut layout = Self {
            text,
            lines: 0..usize::MAX,
            header: None,
            commas: Commas::Unknown,
            n_column: 0,
            k_column: Some(1),
            doubtful_count: None,
            notes: Vec::new(),
        };
        layout.skip_preamble();
        let Some(first) = layout.rows().next() else {
            let is_blank = rows(text).next().is_none();
            return if is_blank {
                Ok(layout)
            } else {
                Err(Error::invalid("No line holds a problem, such as “41 3”."))
            };
        };
        layout.lines.start = first.line;
        layout.commas = layout.survey_commas();
        layout.drop_closing_zeros();
        if let Some(header) = &layout.header {
            (layout.n_column, layout.k_column) = header.columns(&layout.cells(first).unwrap_or_default())?;
        } else {
            layout.skip_empty_columns();
            layout.drop_count(first);
        }
        Ok(layout)
    }

    /// Each with its line.
    pub fn problems(&self) -> impl Iterator<Item = (usize, Result<Problem<'a>>)> {
        self.rows().map(|row| (row.line, self.problem(row)))
    }

    pub fn names_k(&self) -> bool {
        self.header.is_some() && self.k_column.is_some()
    }

    /// Without comments, and without the header where files that were joined repeat it.
    fn rows(&self) -> impl Iterator<Item = TextRow<'a>> + use<'a> {
        let (lines, header) = (self.lines.clone(), self.header.as_ref().map(|header| header.row.text));
        rows(self.text)
            .filter(move |row| lines.contains(&row.line) && !is_comment(row.text) && Some(row.text) != header)
    }

    fn skip_preamble(&mut self) {
        let opening = Vec::from_iter(rows(self.text).take(MAX_PREAMBLE));
        for (index, &row) in opening.iter().enumerate() {
            if self.is_pair(row) || self.header.is_some() && row.text.contains(char::is_numeric) {
                break;
            }
            if let Some(header) = Header::read(row, opening.get(index + 1).copied()) {
                self.lines.start = row.line + 1;
                self.header = Some(header);
            }
        }
        let end = match &self.header {
            Some(header) => header.row.line,
            None => {
                self.lines.start =
                    self.rows().find(|&row| self.starts_as_number(row)).map_or(usize::MAX, |row| row.line);
                self.lines.start
            }
        };
        // A title with no digit cannot be a problem that was mistyped.
        let is_doubtful = |row: &TextRow| !is_comment(row.text) && row.text.contains(char::is_numeric);
        if let Some(row) = rows(self.text).take_while(|row| row.line < end).find(is_doubtful) {
            self.notes.push(format!("Line {} was read as a title.", row.line));
        }
    }

    fn is_pair(&self, row: TextRow) -> bool {
        matches!(self.cells(row).as_deref(), Ok([n, k, ..]) if is_number(n) && is_number(k))
    }

    fn starts_as_number(&self, row: TextRow) -> bool {
        let Ok(cells) = self.cells(row) else { return true };
        let first = cells.iter().map(|cell| bare(cell)).find(|cell| !cell.is_empty());
        // A word before two numbers, or in a cell before one, makes a bad line and not a title.
        first.is_some_and(|cell| cell.starts_with(char::is_numeric) || is_number(cell))
            || matches!(cells[..], [_, n, k] if is_number(n) && is_number(k))
            || matches!(cells[..], [_, k, ..] if is_number(k)) && row.text.contains([',', ';', '\t'])
    }

    fn survey_commas(&self) -> Commas {
        let mut commas = Commas::Unknown;
        for row in self.rows().filter(|row| row.text.contains(',') && self.starts_as_number(*row)) {
            match line::commas_shown_by(row.text) {
                Commas::PartCells => return Commas::PartCells,
                Commas::GroupDigits => commas = Commas::GroupDigits,
                Commas::Unknown => (),
            }
        }
        commas
    }

    /// Judges end their input with `0` or `0 0`.
    fn drop_closing_zeros(&mut self) {
        let is_zeros = |row: &TextRow| {
            row.text.chars().all(|character| is_separator(character) || "0\"".contains(character))
        };
        if let Some(last) = self.rows().skip(1).last().filter(is_zeros) {
            self.lines.end = last.line;
        }
    }

    /// A table need not start in a spreadsheet's first column.
    fn skip_empty_columns(&mut self) {
        let mut empty = usize::MAX;
        for row in self.rows() {
            empty = empty
                .min(self.cells(row).unwrap_or_default().iter().take_while(|cell| cell.is_empty()).count());
            if empty == 0 {
                break;
            }
        }
        self.n_column = empty;
        self.k_column = Some(empty + 1);
    }

    /// Judges start their input with the number of cases.
    fn drop_count(&mut self, first: TextRow<'a>) {
        let Ok(Problem { n, k: None }) = self.problem(first) else { return };
        let Some(count) = plain(n) else { return };
        let following = self.rows().count() - 1;
        let has_k = |row| self.problem(row).map_or(true, |problem| problem.k.is_some());
        let are_pairs = self.rows().skip(1).all(has_k);
        if following == 0 {
            return;
        }
        if count == following as u64 {
            self.lines.start = first.line + 1;
            if !are_pairs {
                self.notes.push(format!(
                    "Line {} was read as the number of cases. If it is an n, start the file with the header “n”.",
                    first.line
                ));
            }
        } else if are_pairs && count <= 2 * following as u64 + 5 {
            // Near enough to be a count that is off.
            self.doubtful_count = Some(following);
        } else if self.rows().nth(1).is_some_and(has_k) && count <= 2 * following as u64 + 5 {
            self.notes.push(format!(
                "Line {} was read as an n. As a number of cases, it would not fit the file.",
                first.line
            ));
        }
    }

    fn cells(&self, row: TextRow<'a>) -> Result<Vec<&'a str>> {
        let Some(header) = &self.header else { return line::split(row.text, self.commas) };
        match header.separator {
            None => Ok(vec![row.text.trim_matches(is_separator)]),
            Some(' ') if header.width() == 2 => line::split(row.text, self.commas),
            Some(mark) if has(row.text, mark) => Ok(line::split_at(row.text, mark)),
            Some(_) => line::split(row.text, self.commas),
        }
    }

    fn problem(&self, row: TextRow<'a>) -> Result<Problem<'a>> {
        if let Some(following) = self.doubtful_count.filter(|_| row.line == self.lines.start) {
            return Err(Error::invalid(format!(
                "This could be the number of cases, but the file has {following}. Correct it, or give this n its k."
            )));
        }
        let cells = self.cells(row)?;
        let width = self.header.as_ref().map_or(self.n_column + 2, Header::width);
        if cells.iter().skip(width).any(|cell| is_number(cell)) {
            return Err(Error::invalid(match self.header {
                Some(_) => {
                    "There are more numbers than the header has columns. Put quotes round a number with commas."
                }
                None => {
                    "There are more numbers than n and k. Name the columns in a header, such as “n k answer”."
                }
            }));
        }
        let is_total =
            |cell: &&str| ["total", "totals", "sum"].iter().any(|word| bare(cell).eq_ignore_ascii_case(word));
        require(!cells.iter().any(is_total), "This row holds totals, not a problem.")?;
        let cell = |column: usize| cells.get(column).map(|cell| bare(cell)).filter(|cell| !cell.is_empty());
        let n = cell(self.n_column).ok_or_else(|| Error::invalid("n is missing."))?;
        Ok(Problem { n, k: self.k_column.and_then(cell) })
    }
}

/// Markdown's fences count as comments. A spreadsheet's `#N/A` does not.
fn is_comment(row: &str) -> bool {
    let row = row.trim_start();
    row.starts_with("//")
        || row.starts_with("```")
        || row.strip_prefix('#').is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '#']))
}
