//! Which cell of a row is n, which is k, and so on.

use super::cell::{is_dashed_range, is_date, is_total};
use crate::input::options::AnchorRole;
use crate::input::rows::unquoted;
use crate::input::verb::{Argument, Verb};
use crate::math::error::{Error, Result};

/// The names of each column, the likeliest first.
pub const N_NAMES: &[&str] = &["n", "people", "persons", "players", "soldiers", "prisoners", "size"];
const K_NAMES: &[&str] = &["k", "step", "step size", "every"];
const M_NAMES: &[&str] = &["m"];
const SEAT_NAMES: &[&str] = &["seat", "seats"];
const START_NAMES: &[&str] = &["start", "start seat", "starting seat"];
const FIRST_NAMES: &[&str] = &["first", "first out"];
/// Columns of numbers that say by their name that they are no part of the problem.
const IGNORED_NAMES: &[&str] =
    &["id", "no", "case", "row", "index", "j", "survivor", "answer", "expected", "result", "output"];

pub fn is_ignored(name: &str) -> bool {
    IGNORED_NAMES.contains(&name)
}

/// Whether some verb reads a column of this name.
pub fn is_input(name: &str) -> bool {
    [N_NAMES, K_NAMES, M_NAMES, SEAT_NAMES, START_NAMES, FIRST_NAMES]
        .iter()
        .any(|names| names.contains(&name))
}

/// The cells of one problem.
#[derive(Clone, Copy, Default)]
pub struct ProblemCells<'a> {
    pub n: &'a str,
    pub k: Option<&'a str>,
    /// The verb's m or seat.
    pub argument: Option<&'a str>,
    pub anchor: Option<AnchorCell<'a>>,
}

#[derive(Clone, Copy)]
pub struct AnchorCell<'a> {
    pub role: AnchorRole,
    pub seat: &'a str,
}

/// The index of each column that the verb reads.
#[derive(Clone, Copy, Default)]
pub struct ColumnMap {
    pub n: usize,
    pub k: Option<usize>,
    pub argument: Option<usize>,
    pub start: Option<usize>,
    pub first: Option<usize>,
}

impl ColumnMap {
    /// Columns with no names: n at this index, and k after it.
    pub fn unnamed(n: usize) -> Self {
        Self { n, k: Some(n + 1), ..Self::default() }
    }

    /// A refusal lacks its subject, which is whatever gave the names.
    pub fn named(names: &[String], verb: Verb) -> Result<Self> {
        let n = find(names, N_NAMES)?
            .ok_or_else(|| Error::invalid("names no column “n”. Give that name to the number of people."))?;
        let mut k = find(names, K_NAMES)?;
        let argument = match verb.argument() {
            Some(Argument::M) => find(names, M_NAMES)?,
            Some(Argument::Seat) => find(names, SEAT_NAMES)?,
            None => None,
        };
        // Many judges call the step m.
        if k.is_none() && verb.argument() != Some(Argument::M) {
            k = find(names, M_NAMES)?;
        }
        let start = if verb == Verb::StartFor { None } else { find(names, START_NAMES)? };
        Ok(Self { n, k, argument, start, first: find(names, FIRST_NAMES)? })
    }

    pub fn reads(&self, index: usize) -> bool {
        [Some(self.n), self.k, self.argument, self.start, self.first].contains(&Some(index))
    }

    pub fn problem<'a>(&self, cells: &[&'a str]) -> Result<ProblemCells<'a>> {
        if cells.iter().any(|cell| is_total(cell)) {
            return Err(Error::invalid("This row holds totals, not a problem."));
        }
        let cell =
            |column: Option<usize>| Some(unquoted(cells.get(column?)?)).filter(|cell| !cell.is_empty());
        let Some(n) = cell(Some(self.n)) else { return Err(Error::invalid("n is missing.")) };
        let anchor = match (cell(self.start), cell(self.first)) {
            (Some(_), Some(_)) => return Err(AnchorRole::both_given()),
            (Some(seat), None) => Some(AnchorCell { role: AnchorRole::CountsOne, seat }),
            (None, Some(seat)) => Some(AnchorCell { role: AnchorRole::LeavesFirst, seat }),
            (None, None) => None,
        };
        let problem = ProblemCells { n, k: cell(self.k), argument: cell(self.argument), anchor };
        if problem.filled().any(is_date) {
            return Err(Error::invalid(
                "This line holds a date in place of a number. If it is arithmetic, put it in brackets.",
            ));
        }
        if is_dashed_range(n) {
            return Err(Error::invalid(
                "n was read as a subtraction, and is below 1. Write a range with dots, as in 1..16.",
            ));
        }
        Ok(problem)
    }
}

impl<'a> ProblemCells<'a> {
    pub fn filled(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        [Some(self.n), self.k, self.argument, self.anchor.map(|anchor| anchor.seat)].into_iter().flatten()
    }
}

/// The column with the first of the wanted names that any column has.
fn find(names: &[String], wanted: &[&str]) -> Result<Option<usize>> {
    for wanted in wanted {
        let Some(index) = names.iter().position(|name| name == wanted) else { continue };
        if names[index + 1..].iter().any(|name| name == wanted) {
            return Err(Error::invalid(format!("names two columns “{wanted}”. Rename one.")));
        }
        return Ok(Some(index));
    }
    Ok(None)
}

/// The name of a column, in lower case and without remarks: `N (people)` and `Size (n)` are both `n`.
pub fn column_name(cell: &str) -> String {
    let cell = unquoted(cell).to_lowercase().replace('_', " ");
    let unpadded = |text: &str| text.trim_matches(|character: char| !character.is_alphanumeric()).to_owned();
    let Some((name, remark)) = cell.split_once('(') else { return unpadded(&cell) };
    match unpadded(remark) {
        // The column `J(n)` holds answers.
        letter if (letter == "n" || letter == "k") && name != "j" => letter,
        _ => unpadded(name),
    }
}
