//! Reads a file whose columns the caller names. Its numbers are taken in order, whatever the line breaks,
//! as a judge's program takes them.

use super::cell::{is_comment, is_dated_title, is_end_mark, is_number, k_line_value};
use super::columns::{self, ColumnMap, column_name};
use super::notes::{Doubt, Notes};
use super::preamble::{self, is_aside};
use super::request::BatchRequest;
use super::statement::{NO_PROBLEM, Sink, Statement};
use crate::input::field::plain_digits;
use crate::input::rows::{cells, is_separator, rows, unquoted};
use crate::math::decimal::grouped;
use crate::math::error::{Error, Result};
use std::ops::Range;

pub struct StreamLayout<'a> {
    text: &'a str,
    /// The first line after the titles.
    first_line: usize,
    width: usize,
    pub columns: ColumnMap,
    /// The indices of the numbers that make up problems: all but a count before them and an end mark after them.
    problem_numbers: Range<usize>,
    /// Whether some line holds exactly one problem. A problem that runs over a line break is then suspect.
    has_whole_lines: bool,
}

fn words(row: &str) -> impl Iterator<Item = &str> {
    cells(row, is_separator).filter(|word| !word.is_empty())
}

impl<'a> StreamLayout<'a> {
    pub fn of(text: &'a str, names: &str, request: &BatchRequest, notes: &mut Notes) -> Result<Self> {
        let subject = request.caller.given("columns");
        let names: Vec<String> = words(names).map(column_name).collect();
        let columns = named_columns(&names, request, notes)
            .map_err(|error| error.reworded(|fault| format!("{subject} {fault}")))?;

        // Where the first column is ignored, it may hold a word.
        let starts_problem = |row: &str| match words(row).next().map(unquoted) {
            _ if is_aside(row) || is_dated_title(row) => false,
            Some(first) if columns.reads(0) => first.starts_with(char::is_numeric) || is_number(first),
            _ => words(row).any(is_number),
        };
        let Some(first) = rows(text).find(|row| starts_problem(row.text)) else {
            return Err(Error::invalid(NO_PROBLEM));
        };
        preamble::note_titles(text, first.line, notes);
        if let Some(header) = preamble::find_header(text)
            && header.row.line < first.line
            && header.names != names
        {
            notes.add(format!("{subject} took the place of the header on line {}.", header.row.line));
        }
        let mut layout = Self {
            text,
            first_line: first.line,
            width: names.len(),
            columns,
            problem_numbers: 0..0,
            has_whole_lines: false,
        };
        layout.find_problems(notes)?;
        Ok(layout)
    }

    /// Sets the count of cases and the end mark aside, and refuses numbers that do not make whole problems.
    fn find_problems(&mut self, notes: &mut Notes) -> Result<()> {
        let width = self.width;
        let mut total = 0;
        let mut closing_zeros = 0;
        let mut first_number = None;
        let mut is_first_alone = false;
        for row in rows(self.text).filter(|row| row.line >= self.first_line && !is_aside(row.text)) {
            let before = total;
            for word in words(row.text) {
                if total == 0 {
                    first_number = plain_digits(unquoted(word));
                }
                total += 1;
                closing_zeros = if is_end_mark(word) { closing_zeros + 1 } else { 0 };
            }
            is_first_alone |= before == 0 && total == 1;
            self.has_whole_lines |= total - before == width;
        }
        // The last problem is an end mark if it is all zeros, even if it is short.
        let numbers_from = |start: usize| {
            let last_length = (total - start + width - 1) % width + 1;
            let has_end_mark = closing_zeros >= last_length && total - start > last_length;
            start..if has_end_mark { total - last_length } else { total }
        };
        let plain = numbers_from(0);
        let counted = numbers_from(1);
        let is_whole = |numbers: &Range<usize>| !numbers.is_empty() && numbers.len().is_multiple_of(width);
        let count_fits = is_whole(&counted) && first_number == Some((counted.len() / width) as u64);
        // A count that fits only by taking a zero of the end mark into the last problem is a coincidence.
        let is_coincidence = !is_first_alone && is_whole(&plain) && closing_zeros > total - counted.end;
        if count_fits && !is_coincidence {
            if is_whole(&plain) {
                notes.add(
                    "The first number was read as the number of cases, since that many problems follow it."
                        .to_owned(),
                );
            }
            self.problem_numbers = counted;
        } else if is_whole(&plain) {
            self.problem_numbers = plain;
        } else {
            let advice = if is_whole(&counted) {
                format!(
                    "If the first is the number of cases, it should be {}.",
                    grouped(counted.len() / width)
                )
            } else {
                "Check that the names of the columns fit the file, and that no number is missing.".to_owned()
            };
            let total = grouped(total);
            return Err(Error::invalid(format!(
                "The file’s {total} numbers do not make whole problems of {width} columns. {advice}"
            )));
        }
        Ok(())
    }

    /// Sends each `k=` line and each problem to the sink. A problem counts as standing on the line where it starts.
    pub fn read(&self, notes: &mut Notes, sink: &mut impl Sink<'a>) -> Result<()> {
        let mut index = 0;
        let mut cells = Vec::with_capacity(self.width);
        let mut start_line = 0;
        for row in rows(self.text) {
            if let Some(value) = k_line_value(row.text) {
                sink.take(row.line, Statement::SetK(value), notes)?;
                continue;
            }
            if row.line < self.first_line || is_comment(row.text) {
                continue;
            }
            for word in words(row.text) {
                if self.problem_numbers.contains(&index) {
                    if cells.is_empty() {
                        start_line = row.line;
                    }
                    cells.push(word);
                }
                index += 1;
                if cells.len() < self.width {
                    continue;
                }
                if start_line != row.line && self.has_whole_lines {
                    notes.mark(Doubt::RunsOverLines, start_line, "");
                }
                let statement =
                    self.columns.problem(&cells).map_or_else(Statement::Fault, Statement::Problem);
                sink.take(start_line, statement, notes)?;
                cells.clear();
            }
        }
        Ok(())
    }
}

/// A refusal lacks its subject.
fn named_columns(names: &[String], request: &BatchRequest, notes: &mut Notes) -> Result<ColumnMap> {
    if let Some(unknown) =
        names.iter().find(|name| !name.is_empty() && !columns::is_input(name) && !columns::is_ignored(name))
    {
        return Err(Error::invalid(format!(
            "has the unknown name “{unknown}”. The names are n, k, m, seat, start and first, and id for a column to ignore."
        )));
    }
    let map = ColumnMap::named(names, request.verb)?;
    for (index, name) in names.iter().enumerate() {
        if !map.reads(index) && columns::is_input(name) {
            notes.add_unused_column(index, name);
        }
    }
    Ok(map)
}
