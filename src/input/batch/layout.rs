//! Reads a file that has a problem in each row, with or without a header.

use super::cell::{has_spaced_groups, is_bare_arithmetic, is_comment, is_number, k_line_value};
use super::columns::{self, ColumnMap, ProblemCells};
use super::header::Header;
use super::line::{self, CommaUse};
use super::notes::{Doubt, Notes};
use super::preamble::{self, is_aside, looks_like_problem};
use super::request::BatchRequest;
use super::statement::{NO_PROBLEM, Sink, Statement};
use crate::input::field::plain_digits;
use crate::input::rows::{TextRow, has, is_separator, rows, unquoted};
use crate::input::suggestion::labels_m;
use crate::input::verb::Argument;
use crate::math::decimal::grouped;
use crate::math::error::{Error, Result};

pub struct RowLayout<'a> {
    /// The file without its end mark.
    text: &'a str,
    has_end_mark: bool,
    /// The line of the first problem.
    first_line: usize,
    header: Option<Header<'a>>,
    commas: CommaUse,
    pub columns: ColumnMap,
    /// The refusal of the first line, if that may be a wrong number of cases.
    wrong_count: Option<Error>,
    /// The refusal of a row with more numbers than the file has columns.
    too_many_numbers: Error,
    takes_m: bool,
}

impl<'a> RowLayout<'a> {
    pub fn of(text: &'a str, request: &BatchRequest, notes: &mut Notes) -> Result<Self> {
        let header = preamble::find_header(text);
        let first_line = match &header {
            Some(header) => header.row.line + 1,
            None => {
                let first = rows(text).find(|row| !is_aside(row.text) && looks_like_problem(row.text));
                first.map_or(usize::MAX, |row| row.line)
            }
        };
        preamble::note_titles(text, header.as_ref().map_or(first_line, |header| header.row.line), notes);
        let mut layout = Self {
            text,
            has_end_mark: false,
            first_line,
            too_many_numbers: too_many_numbers(header.is_some(), request),
            header,
            commas: CommaUse::Unknown,
            columns: ColumnMap::unnamed(0),
            wrong_count: None,
            takes_m: request.verb.argument() == Some(Argument::M),
        };
        let Some(first) = layout.rows().next() else { return Err(Error::invalid(NO_PROBLEM)) };
        layout.first_line = first.line;
        layout.drop_end_mark();
        layout.commas = layout.survey_commas();
        if layout.header.is_some() {
            layout.drop_count_below_header(first, notes);
            layout.read_header(request, notes)?;
        } else {
            layout.skip_empty_columns();
            layout.note_unknown_header(first, notes);
            layout.drop_count(first, notes);
            layout.note_two_lone_numbers(request, notes);
        }
        Ok(layout)
    }

    pub fn has_header(&self) -> bool {
        self.header.is_some()
    }

    /// Whether the first problem is spelled out with an m, as in `n=41, m=3`.
    pub fn labels_m(&self) -> bool {
        self.takes_m && self.rows().next().is_some_and(|row| labels_m(row.text))
    }

    /// Sends each `k=` line and each problem to the sink, in the order of the file.
    pub fn read(&self, notes: &mut Notes, sink: &mut impl Sink<'a>) -> Result<()> {
        let mut unread_columns = self.unread_columns();
        let takes_plain_pairs = self.columns.n == 0
            && self.columns.k == Some(1)
            && self.columns.start.or(self.columns.first).is_none();
        let mut groups_with_spaces = false;
        for row in rows(self.text) {
            let is_in_body = row.line >= self.first_line;
            let statement = if is_in_body
                && takes_plain_pairs
                && let Some([n, k]) = line::plain_pair(row.text)
            {
                Statement::Problem(ProblemCells { n, k: Some(k), ..ProblemCells::default() })
            } else if let Some(value) = k_line_value(row.text) {
                Statement::SetK(value)
            } else if is_in_body && !self.is_skipped(row) {
                match self.problem(row, &mut unread_columns, notes) {
                    Ok(problem) => Statement::Problem(problem),
                    Err(error) => Statement::Fault(error),
                }
            } else {
                continue;
            };
            if let (Statement::Problem(problem), None) = (&statement, &self.header) {
                if problem.k.is_some_and(|k| k.len() == 3) && has_spaced_groups(row.text.trim()) {
                    notes.mark(Doubt::SpacedDigits, row.line, row.text.trim());
                }
                groups_with_spaces |= plain_digits(problem.n).is_none() && has_spaced_groups(problem.n);
            }
            sink.take(row.line, statement, notes)?;
        }
        if !groups_with_spaces {
            notes.withdraw(Doubt::SpacedDigits);
        }
        Ok(())
    }

    /// Comments are skipped, and so is the header where files that were joined repeat it.
    fn is_skipped(&self, row: TextRow) -> bool {
        is_comment(row.text) || self.header.as_ref().is_some_and(|header| header.row.text == row.text)
    }

    /// The rows that are meant as problems.
    fn rows(&self) -> impl Iterator<Item = TextRow<'a>> {
        rows(self.text).filter(|&row| {
            row.line >= self.first_line && !self.is_skipped(row) && k_line_value(row.text).is_none()
        })
    }

    /// A file whose only problem is zeros has a bad line, and no end mark.
    fn drop_end_mark(&mut self) {
        let Some(before) = preamble::before_end_mark(self.text) else { return };
        if rows(before).any(|row| row.line >= self.first_line) {
            self.text = before;
            self.has_end_mark = true;
        }
    }

    fn survey_commas(&self) -> CommaUse {
        let mut commas = CommaUse::Unknown;
        if !self.text.contains(',') {
            return commas;
        }
        for row in self.rows() {
            match line::commas_shown_by(row.text) {
                CommaUse::Unknown => (),
                _ if !looks_like_problem(row.text) => (),
                CommaUse::PartCells => return CommaUse::PartCells,
                CommaUse::GroupDigits => commas = CommaUse::GroupDigits,
            }
        }
        commas
    }

    fn read_header(&mut self, request: &BatchRequest, notes: &mut Notes) -> Result<()> {
        let Some(header) = &self.header else { return Ok(()) };
        let first = self.rows().next().and_then(|row| self.cells(row).ok()).unwrap_or_default();
        let mut columns = header.columns(&first, request)?;
        // A column "First" may hold first names, and a column "Start" times of day.
        for column in [&mut columns.start, &mut columns.first] {
            let Some(index) = *column else { continue };
            let holds_seat =
                |row| self.cells(row).is_ok_and(|cells| cells.get(index).is_some_and(|cell| is_number(cell)));
            if !self.rows().any(holds_seat) {
                notes.add(format!("The column “{}” holds no seats, and was not used.", header.names[index]));
                *column = None;
            }
        }
        self.columns = columns;
        Ok(())
    }

    /// The columns of the header that get a note if they turn out to hold numbers.
    fn unread_columns(&self) -> Vec<usize> {
        let Some(header) = &self.header else { return Vec::new() };
        // A first column with no name numbers the rows.
        let is_explained =
            |index: usize, name: &str| columns::is_ignored(name) || name.is_empty() && index < self.columns.n;
        (0..header.width())
            .filter(|&index| !self.columns.reads(index) && !is_explained(index, &header.names[index]))
            .collect()
    }

    /// A table need not start in a spreadsheet's first column.
    fn skip_empty_columns(&mut self) {
        let mut empty = usize::MAX;
        for row in self.rows() {
            let cells = self.cells(row).unwrap_or_default();
            empty = empty.min(cells.iter().take_while(|cell| unquoted(cell).is_empty()).count());
            if empty == 0 {
                break;
            }
        }
        self.columns = ColumnMap::unnamed(empty);
    }

    /// A title that has a cell for each number below it is a header in words that are not known.
    fn note_unknown_header(&self, first: TextRow, notes: &mut Notes) {
        let Some(above) = rows(self.text).take_while(|row| row.line < first.line).last() else { return };
        let filled = |row: TextRow<'a>| {
            self.cells(row).unwrap_or_default().iter().filter(|cell| !cell.is_empty()).count()
        };
        let has_cells = above.text.contains([',', ';', '\t', '|']) && filled(above) >= 2;
        if has_cells && !is_aside(above.text) && !above.text.contains(char::is_numeric) {
            notes.add(format!(
                "Line {} names no column “n”, so the first number of each line was read as n, and the second as k.",
                above.line
            ));
        }
    }

    /// Judges start their input with the number of cases, and someone may put a header above that.
    fn drop_count_below_header(&mut self, first: TextRow, notes: &mut Notes) {
        let Some(count) = plain_digits(first.text.trim()) else { return };
        let has_cells = |row| self.cells(row).is_ok_and(|cells| cells.len() >= 2);
        if count > 0 && self.rows().skip(1).all(has_cells) && self.rows().count() as u64 == count + 1 {
            notes.add(format!("Line {} was read as the number of cases.", first.line));
            self.first_line = first.line + 1;
        }
    }

    /// Judges start their input with the number of cases.
    fn drop_count(&mut self, first: TextRow<'a>, notes: &mut Notes) {
        let Some(count) = self.lone_number(first).and_then(plain_digits) else { return };
        let following = self.rows().count() as u64 - 1;
        let could_be_count = following > 0 && count <= 2 * following + 5;
        if !could_be_count {
            return;
        }
        let is_pair =
            |row: TextRow<'a>| line::plain_pair(row.text).is_some() || self.lone_number(row).is_none();
        let are_pairs = self.rows().skip(1).all(is_pair);
        let line = first.line;
        if count == following {
            if !are_pairs {
                notes.add(format!(
                    "Line {line} was read as the number of cases. If it is an n, start the file with the header “{}”.",
                    if self.rows().any(is_pair) { "n k" } else { "n" }
                ));
            }
            self.first_line = line + 1;
        } else if are_pairs {
            self.wrong_count = Some(Error::invalid(format!(
                "This could be the number of cases, but the file has {}. Correct it, or give this n its k.",
                grouped(following)
            )));
        } else if self.rows().nth(1).is_some_and(is_pair) {
            notes.add(format!(
                "Line {line} was read as an n. As a number of cases, it would not fit the file."
            ));
        }
    }

    /// Some judges give n on one line and k on the next.
    fn note_two_lone_numbers(&self, request: &BatchRequest, notes: &mut Notes) {
        let opening: Vec<TextRow> = rows(self.text).filter(|row| !is_comment(row.text)).take(3).collect();
        let is_lone = |&row: &TextRow<'a>| {
            row.line >= self.first_line && self.lone_number(row).and_then(plain_digits).is_some()
        };
        if opening.len() == 2
            && opening.iter().all(is_lone)
            && !self.has_end_mark
            && request.why_no_k().is_none()
        {
            notes.add(format!(
                "The two numbers were read as two problems. If they are n and k, write them on one line{}.",
                request.caller.or_columns("n,k")
            ));
        }
    }

    /// The row's n, if it has no k.
    fn lone_number(&self, row: TextRow<'a>) -> Option<&'a str> {
        let problem = self.columns.problem(&self.cells(row).ok()?).ok()?;
        problem.k.is_none().then_some(problem.n)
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

    /// A column that gets its note is taken out of `unread_columns`.
    fn problem(
        &self,
        row: TextRow<'a>,
        unread_columns: &mut Vec<usize>,
        notes: &mut Notes,
    ) -> Result<ProblemCells<'a>> {
        if row.line == self.first_line
            && let Some(error) = &self.wrong_count
        {
            return Err(error.clone());
        }
        let cells = self.cells(row)?;
        let mut columns = self.columns;
        let width = self.header.as_ref().map_or(columns.n + 2, Header::width);
        if cells.iter().skip(width).any(|cell| is_number(cell)) {
            if self.header.is_some() || cells.iter().filter(|cell| is_number(cell)).count() > 2 {
                return Err(self.too_many_numbers.clone());
            }
            notes.mark(Doubt::Label, row.line, label(row, &cells[columns.n..])?);
            columns = ColumnMap::unnamed(columns.n + 1);
        }
        let mut problem = columns.problem(&cells)?;
        let Some(header) = &self.header else {
            if self.takes_m && labels_m(row.text) {
                problem.argument = problem.k.take();
            }
            if problem.k.is_none() && is_bare_arithmetic(problem.n) {
                notes.mark(Doubt::Arithmetic, row.line, problem.n);
            }
            return Ok(problem);
        };
        unread_columns.retain(|&index| {
            let holds_number = cells.get(index).is_some_and(|cell| is_number(cell));
            if holds_number {
                notes.add_unused_column(index, &header.names[index]);
            }
            !holds_number
        });
        if let Some(index) = self.columns.start.or(self.columns.first)
            && problem.anchor.is_none()
        {
            notes.mark(Doubt::BlankSeat, row.line, &header.names[index]);
        }
        Ok(problem)
    }
}

/// The first cell of a row such as `Case A,41,3`. With only spaces in it, the row may be a title such as `Week 3 2024`.
fn label<'a>(row: TextRow, cells: &[&'a str]) -> Result<&'a str> {
    match cells {
        [label, n, k, ..]
            if unquoted(label).starts_with(char::is_alphabetic)
                && is_number(n)
                && is_number(k)
                && row.text.contains([',', ';', '\t', '|']) =>
        {
            Ok(unquoted(label))
        }
        _ => Err(Error::invalid(
            "The line does not start with n and k. Name the columns in a header such as “id,n,k”.",
        )),
    }
}

fn too_many_numbers(has_header: bool, request: &BatchRequest) -> Error {
    if has_header {
        return Error::invalid(
            "There are more numbers than the header has columns. Name each column, and put quotes round a number with commas.",
        );
    }
    let or_columns = |names: &str| request.caller.or_columns(names);
    Error::invalid(match request.verb.argument().map(Argument::name) {
        Some(name) => format!(
            "There are more numbers than n and k. Name the columns in a header such as “n k {name}”{}.",
            or_columns(&format!("n,k,{name}"))
        ),
        None => format!(
            "There are more numbers than n and k. If the third is the seat that leaves first, add the header “n k first”{}. \
             Write “start” for the seat that counts one, or “id” to ignore it.",
            or_columns("n,k,first")
        ),
    })
}
