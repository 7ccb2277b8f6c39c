//! The sentences under the table and in its menu.

use super::file::TableFile;
use super::latex::MAX_LATEX_DIGITS;
use super::rows::{MAX_ROW, NumberBase, TablePage};
use crate::panels::context::Context;
use crate::text::numeral::grouped;
use crate::ui::{FileFormat, FileWriter, OEIS_MAX_DIGITS, Task};

/// Says why rows are missing or none is marked, or else what is special about this k.
pub fn table_note(page: &Task<TablePage>, cx: Context) -> String {
    if let Err(absence) = cx.model.pattern() {
        return absence.sentence().to_owned();
    }
    if page.is_running() {
        return "Finding the rows…".to_owned();
    }
    let Some(rows) = page.output() else { return page.complaint(cx.env).unwrap_or_default() };
    if rows.last().is_some_and(|row| row.pure_points.is_none()) {
        return "For this k, the next fixed point lies past the search limit.".to_owned();
    }
    match cx.model.run() {
        Ok(run) if run.fixed_above() > MAX_ROW.into() => {
            format!("This n lies past ℓ = {}, where the table ends.", grouped(MAX_ROW))
        }
        Err(absence) if cx.model.setup().is_some() => absence.sentence().to_owned(),
        _ => String::new(),
    }
}

/// Says which rows an export holds, and what to know of its format. `first_overlong` is the first ℓ whose fixed
/// point has more digits than the OEIS advises, if that is known.
pub fn export_note(file: &TableFile, shown_base: NumberBase, first_overlong: Option<u64>) -> String {
    let rows = file.rows;
    let mut note = format!("It holds ℓ from {} to {}.", grouped(rows.first), grouped(rows.last));
    let spreadsheet_digits = FileWriter::SPREADSHEET_DIGITS;
    match file.format {
        FileFormat::Csv => {
            note += &format!(" A spreadsheet keeps only {spreadsheet_digits} digits of a number.")
        }
        FileFormat::Spreadsheet | FileFormat::Tabs => {
            note += &format!(
                " A number of over {spreadsheet_digits} digits is written as text, to keep them all."
            );
        }
        FileFormat::Latex => {
            note += &format!(" A number of over {MAX_LATEX_DIGITS} digits is cut to its ends.");
        }
        FileFormat::BFile => {
            if rows.first > 1 {
                note += " So the b-file does not start at the sequence’s first index, 1.";
            }
            if file.base != shown_base {
                note += " A b-file has no column for base 3/2.";
            }
            if let Some(index) = first_overlong
                && index <= rows.last.into()
            {
                note += &format!(
                    " From ℓ = {} on, the terms pass the {} digits that the OEIS advises.",
                    grouped(index),
                    grouped(OEIS_MAX_DIGITS)
                );
            }
        }
        FileFormat::Text => (),
    }
    note
}
