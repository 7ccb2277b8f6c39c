//! The line that names the columns.

use super::line::{bare, firm_separator, is_number, split_at};
use crate::input::rows::{TextRow, has};
use crate::math::error::{Error, Result};

/// The names of each column, the likeliest first.
const N_NAMES: &[&str] = &["n", "people", "persons", "players", "soldiers", "prisoners", "size"];
const K_NAMES: &[&str] = &["k", "step", "step size", "every", "m"];
/// Columns of numbers that are surely not k.
const OTHER_NAMES: &[&str] =
    &["", "id", "no", "case", "row", "index", "j", "survivor", "answer", "expected", "result", "output"];

pub struct Header<'a> {
    pub row: TextRow<'a>,
    /// `None` for a single column.
    pub separator: Option<char>,
    names: Vec<String>,
}

impl<'a> Header<'a> {
    /// `next` is the row below, which tells a header of words from a title that happens to hold an "n".
    pub fn read(row: TextRow<'a>, next: Option<TextRow>) -> Option<Self> {
        let text = row.text.strip_prefix("# ").unwrap_or(row.text);
        let marked = firm_separator(text).or(has(text, ',').then_some(','));
        let split = |separator: Option<char>| {
            let cells = separator.map_or_else(|| vec![text.trim()], |mark| split_at(text, mark));
            let is_worded = || separator != Some(' ') || !cells.iter().any(|cell| is_number(cell));
            let header = Self { row, separator, names: cells.iter().map(|cell| name(cell)).collect() };
            let is_known = |name: &String| N_NAMES.contains(&name.as_str()) || name == "k" || name == "step";
            (header.names.iter().any(is_known) && is_worded()).then_some(header)
        };
        let fits_next = |header: &Self| {
            header.width() == 2 && header.names.iter().all(|name| name.len() == 1)
                || next.is_some_and(|next| split_at(next.text, ' ').len() >= header.width())
        };
        split(marked).or_else(|| split(Some(' ')).filter(|header| marked.is_none() && fits_next(header)))
    }

    pub fn width(&self) -> usize {
        self.names.len()
    }

    /// The columns of n and k. `first` holds the cells of the first problem.
    pub fn columns(&self, first: &[&str]) -> Result<(usize, Option<usize>)> {
        let n = self.column(N_NAMES)?.ok_or_else(|| self.refusal("names no column “n”."))?;
        let k = self.column(K_NAMES)?;
        let could_be_k = |&(index, (name, cell)): &(usize, (&String, &&str))| {
            index != n && is_number(cell) && !OTHER_NAMES.contains(&name.as_str())
        };
        match self.names.iter().zip(first).enumerate().find(could_be_k) {
            Some((index, _)) if k.is_none() => Err(self.refusal(&format!(
                "names no column “k”, but column {} holds numbers. Name it “k”, or “id” if it is not k.",
                index + 1
            ))),
            _ => Ok((n, k)),
        }
    }

    fn column(&self, names: &[&str]) -> Result<Option<usize>> {
        for wanted in names {
            let mut found = (0..self.width()).filter(|&index| self.names[index] == *wanted);
            match (found.next(), found.next()) {
                (None, _) => (),
                (column, None) => return Ok(column),
                _ => return Err(self.refusal(&format!("names two columns “{wanted}”. Rename one."))),
            }
        }
        Ok(None)
    }

    fn refusal(&self, fault: &str) -> Error {
        Error::invalid(format!("The header on line {} {fault}", self.row.line))
    }
}

/// In lower case and without remarks: `N (people)` and `Size (n)` are both `n`.
fn name(cell: &str) -> String {
    let cell = bare(cell).to_ascii_lowercase().replace('_', " ");
    match cell
        .split_once('(')
        .map(|(name, remark)| (name.trim_matches(is_padding), remark.trim_matches(is_padding)))
    {
        Some((_, letter @ ("n" | "k"))) if !cell.starts_with("j(") => letter.to_owned(),
        Some((name, _)) => name.to_owned(),
        None => cell.trim_matches(is_padding).to_owned(),
    }
}

/// Spaces, punctuation, symbols and emoji, by their blocks. Unicode's table of letters would add 2 kB to the page.
fn is_padding(character: char) -> bool {
    matches!(character, '\0'..='¿' | '\u{2000}'..='\u{303f}' | '\u{fe00}'..='／' | '：'..='？' | '\u{1f000}'..='\u{1faff}')
        && !character.is_ascii_alphanumeric()
}
