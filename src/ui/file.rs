//! Files of exact digits: their formats, their names, and a writer that reports its progress.

use crate::math::decimal;
use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::text::numeral::grouped;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::fmt::{Arguments, Write};

/// The OEIS advises that no term of a b-file have more digits than this.
pub const OEIS_MAX_DIGITS: usize = 1000;

/// The text of a file or a copy.
pub struct FileText(pub String);

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum FileFormat {
    #[default]
    Csv,
    /// A CSV whose long numbers a spreadsheet takes as text, since it would keep only their first 15 digits.
    Spreadsheet,
    /// As `Spreadsheet`, with tabs between the cells. A spreadsheet splits those whatever its language is.
    Tabs,
    Latex,
    /// The OEIS's format: an index and a term on each line.
    BFile,
    Text,
}

impl FileFormat {
    /// What stands between the cells of a line.
    pub fn separator(self) -> &'static str {
        match self {
            Self::Csv | Self::Spreadsheet => ",",
            Self::Tabs => "\t",
            Self::Latex | Self::BFile | Self::Text => " ",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FileName {
    pub name: String,
    pub media_type: &'static str,
}

impl FileName {
    /// `subject` says what the file holds, such as "order-n41-k3".
    pub fn new(subject: &str, format: FileFormat) -> Self {
        let (ending, media_type) = match format {
            FileFormat::Csv => (".csv", "text/csv"),
            FileFormat::Spreadsheet => ("-spreadsheet.csv", "text/csv"),
            FileFormat::Tabs => (".tsv", "text/tab-separated-values"),
            FileFormat::Latex => (".tex", "text/x-tex"),
            FileFormat::BFile => ("-b-file.txt", "text/plain"),
            FileFormat::Text => (".txt", "text/plain"),
        };
        Self { name: format!("josephus-{subject}{ending}"), media_type }
    }
}

/// A visitor's text as a CSV cell. An apostrophe keeps a spreadsheet from running it as a formula.
pub fn spreadsheet_cell(text: &str) -> String {
    let mut cell = String::new();
    let mut could_start_cell = true;
    for character in text.chars() {
        if could_start_cell && matches!(character, '=' | '+' | '-' | '@' | '\t' | '\r') {
            cell.push('\'');
        }
        cell.push(character);
        // Where the decimal mark is a comma, a spreadsheet splits at each semicolon, whatever the quotes say.
        could_start_cell = character == ';' || (could_start_cell && matches!(character, ' ' | '"'));
    }
    if cell.contains([',', ';', '"', '\t', '\n', '\r']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

/// Writes a file line by line, and reports its progress.
pub struct FileWriter<'a> {
    text: String,
    format: FileFormat,
    lines_written: f64,
    lines_expected: f64,
    meter: &'a Meter<'a>,
}

impl<'a> FileWriter<'a> {
    pub const STAGE: &'static str = "Writing the file";
    /// How many digits of a number a spreadsheet keeps.
    pub const SPREADSHEET_DIGITS: usize = 15;

    /// Prices the whole file first. Only a format with columns gets the header.
    pub fn new(
        header: &str,
        format: FileFormat,
        lines_expected: f64,
        cost_of_line: f64,
        meter: &'a Meter,
    ) -> Result<Self> {
        meter.plan(Self::STAGE, lines_expected * cost_of_line)?;
        let text = match format {
            FileFormat::Csv | FileFormat::Spreadsheet | FileFormat::Tabs => format!("{header}\n"),
            FileFormat::Latex | FileFormat::BFile | FileFormat::Text => String::new(),
        };
        Ok(Self { text, format, lines_written: 0.0, lines_expected, meter })
    }

    /// The number as this format writes it.
    pub fn number(&self, number: &UBig) -> String {
        self.digits(decimal::write(number))
    }

    /// Digits in any base, as this format writes them.
    pub fn digits(&self, digits: String) -> String {
        let is_for_spreadsheet = matches!(self.format, FileFormat::Spreadsheet | FileFormat::Tabs);
        if is_for_spreadsheet && digits.len() > Self::SPREADSHEET_DIGITS {
            return grouped(digits).replace(',', "_");
        }
        digits
    }

    pub fn add(&mut self, line: Arguments) {
        writeln!(self.text, "{line}").expect("a string takes any text");
        self.lines_written += 1.0;
        self.meter.advance(self.lines_written / self.lines_expected);
    }

    pub fn finish(self) -> FileText {
        FileText(self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_part_of_a_name_becomes_a_formula() {
        assert_eq!(spreadsheet_cell("Anne-Marie"), "Anne-Marie");
        assert_eq!(spreadsheet_cell("=1+1"), "'=1+1");
        assert_eq!(spreadsheet_cell("x;=1+1;y"), r#""x;'=1+1;y""#);
        assert_eq!(spreadsheet_cell("x; -1;@a;+b"), r#""x; '-1;'@a;'+b""#);
    }
}
