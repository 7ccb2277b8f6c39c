//! A file of problems to an answer a line. docs/files.md describes the formats.

mod header;
mod layout;
mod line;
#[cfg(test)]
mod tests;

use super::options::{Conventions, Options};
use super::{Field, decode, rows};
use crate::math::decimal;
use crate::math::error::{Error, Result, within_limit};
use crate::math::estimate::bits;
use crate::math::meter::{Meter, WORK_LIMIT};
use dashu_int::UBig;
use layout::{Layout, Problem};
use std::f64::consts::LOG10_2;
use std::fmt;

const LINES_LIMIT: usize = 5_000_000;
/// Of all the answers together.
const DIGITS_LIMIT: f64 = 2e8;
/// The prices of splitting a byte of the file, and of setting up a problem.
const BYTE_COST: f64 = 10.0;
const PROBLEM_COST: f64 = 200.0;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Answers {
    /// A line for each problem: its survivor, or nothing if it has a fault.
    pub text: String,
    pub problems: usize,
    pub faults: Vec<Fault>,
    /// Sentences on how the file was read, where a reader could doubt it.
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Fault {
    /// In the file, from 1.
    pub line: usize,
    pub error: Error,
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Line {}: {}", self.line, self.error)
    }
}

/// Answers each problem of the text. `k` serves the lines that have none.
///
/// It fails as a whole only for bad options, a file past a limit, and a file whose columns are in doubt.
pub fn answer(text: &str, k: &UBig, options: &Options, meter: &Meter) -> Result<Answers> {
    decode::check_size(text.len())?;
    let solver = Solver { k, conventions: options.read(meter)? };
    meter.plan("Reading the file", text.len() as f64 * BYTE_COST)?;
    let lines = rows::count_line_ends(text.trim_end()) + 1;
    within_limit(lines <= LINES_LIMIT, "The file passes the limit of 5,000,000 lines.")?;
    let layout = Layout::of(text)?;

    let (mut prices, mut total) = (Vec::new(), Price::default());
    let mut first_without_k = None;
    for (line, problem) in layout.problems() {
        if matches!(problem, Ok(Problem { k: None, .. })) {
            first_without_k.get_or_insert(line);
        }
        let price = problem.map_or_else(|_| Price::default(), |problem| solver.price(&problem));
        total.add(&price)?;
        prices.push(PROBLEM_COST + price.work);
        total.work += PROBLEM_COST;
        meter.advance(line as f64 / lines as f64);
    }

    meter.plan("Answering the problems", total.work)?;
    let mut answers = Answers { problems: prices.len(), notes: layout.notes.clone(), ..Answers::default() };
    if let Some(line) = first_without_k.filter(|_| layout.names_k()) {
        answers
            .notes
            .push(format!("The default k serves where the column of k is blank, first on line {line}."));
    }
    let mut done = 0.0;
    for ((line, problem), price) in layout.problems().zip(prices) {
        let after = done + price / total.work;
        match meter.part(done, after, |meter| solver.solve(&problem?, meter)) {
            Ok(seat) => answers.text += &decimal::write(&seat),
            Err(error) => answers.faults.push(Fault { line, error }),
        }
        answers.text.push('\n');
        done = after;
    }
    Ok(answers)
}

/// How many lines are written as problems, and how many are not.
#[derive(Default)]
pub struct LineTally {
    pub good: usize,
    pub bad: usize,
}

/// Counts the lines without solving them. A file that would be refused has no good line.
pub fn tally(text: &str) -> LineTally {
    let mut tally = LineTally::default();
    let Ok(layout) = Layout::of(text) else { return tally };
    for (_, problem) in layout.problems() {
        if problem
            .is_ok_and(|problem| Field::N.takes(problem.n) && problem.k.is_none_or(|k| Field::K.takes(k)))
        {
            tally.good += 1;
        } else {
            tally.bad += 1;
        }
    }
    tally
}

#[derive(Default)]
struct Price {
    work: f64,
    digits: f64,
}

impl Price {
    fn add(&mut self, other: &Self) -> Result<()> {
        self.work += other.work;
        self.digits += other.digits;
        within_limit(
            self.work <= WORK_LIMIT,
            "The problems together pass the work limit of 10,000,000,000 steps. Split the file.",
        )?;
        within_limit(
            self.digits <= DIGITS_LIMIT,
            "The answers together pass the limit of 200,000,000 digits. Split the file.",
        )
    }
}

struct Solver<'a> {
    k: &'a UBig,
    conventions: Conventions,
}

impl Solver<'_> {
    /// A problem that will be refused on its own costs only its reading.
    fn price(&self, problem: &Problem) -> Price {
        let (n, n_work) = Field::N.forecast(problem.n).map(|f| (f.size, f.work)).unwrap_or_default();
        let (k, k_work) = problem.k.map_or_else(
            || (self.k.clone(), 0.0),
            |k| Field::K.forecast(k).map(|f| (f.size, f.work)).unwrap_or_default(),
        );
        let size = bits(&n);
        let reading = n_work + k_work + (size + bits(&k) + bits(&self.conventions.anchor)) / 50.0;
        match self.conventions.circle(n, k).map(|circle| circle.survivor_cost()) {
            Ok(cost) if cost <= WORK_LIMIT => {
                Price { work: reading + cost + decimal::writing_cost(size), digits: size * LOG10_2 }
            }
            _ => Price { work: reading, digits: 0.0 },
        }
    }

    fn solve(&self, problem: &Problem, meter: &Meter) -> Result<UBig> {
        let n = Field::N.value(problem.n)?;
        let k = problem.k.map_or_else(|| Ok(self.k.clone()), |k| Field::K.value(k))?;
        self.conventions.circle(n, k)?.survivor_metered(meter)
    }
}
