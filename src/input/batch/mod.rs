//! A file of problems to an answer a line. docs/files.md describes the formats.
//!
//! `layout` reads a file by rows, and `stream` by the columns that the caller names. `problems` completes what they
//! find, and `solver` answers it. The file is read twice. The first pass prices every problem, so that a file past a
//! limit is refused before any long work, and it answers those that are tiny. The second pass answers the rest.

mod cell;
mod columns;
mod faults;
mod header;
mod layout;
mod line;
mod notes;
mod preamble;
mod problems;
mod request;
mod solver;
mod statement;
mod stream;
#[cfg(test)]
mod tests;

pub use faults::Fault;
pub use request::{BatchRequest, Caller};

use super::decode;
use super::options::Options;
use super::rows::rows;
use super::verb::AnswerPrice;
use crate::math::decimal::grouped;
use crate::math::error::{Error, Result};
use crate::math::meter::{Meter, WORK_LIMIT};
use dashu_int::UBig;
use faults::FaultList;
use notes::Notes;
use problems::{PROBLEM_COST, ProblemFile, READING};
use solver::Solver;
use std::fmt::Write;

/// The most digits of all the answers together.
const DIGITS_LIMIT: f64 = 2e8;
/// The price of splitting one byte of the file, in steps of work.
const BYTE_COST: f64 = 10.0;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answers {
    /// A line for each problem: its answer, or nothing if it has a fault.
    pub text: String,
    pub problems: usize,
    pub faults: Vec<Fault>,
    /// Sentences on what was ignored in the file, or could have been read in another way.
    pub notes: Vec<String>,
}

/// The survivor of each problem, for the page. `k` is used for the lines that have none.
pub fn answer(text: &str, k: &UBig, options: &Options, meter: &Meter) -> Result<Answers> {
    answer_request(text, &BatchRequest::of_page(k, options), meter)
}

/// Fails as a whole only for a bad request, a file past a limit, and a file whose columns are in doubt.
pub fn answer_request(text: &str, request: &BatchRequest, meter: &Meter) -> Result<Answers> {
    decode::check_size(text.len())?;
    let mut solver = Solver::new(request, meter)?;
    meter.plan(READING, text.len() as f64 * BYTE_COST)?;
    if rows(text).next().is_none() {
        return Ok(Answers::default());
    }
    let mut notes = Notes::default();
    let file = ProblemFile::of(text, request, &mut notes)?;
    if let Some(note) = solver.conventions.note() {
        notes.add(note);
    }

    let mut draft = Draft::default();
    let lines = text.bytes().filter(|&byte| byte == b'\n').count() + 1;
    file.read(&mut notes, meter, |line, problem| {
        meter.advance(line as f64 / lines as f64);
        draft.add(line, problem, &mut solver)
    })?;
    if !draft.waiting.is_empty() {
        draft.answer_waiting(&file, &mut solver, meter)?;
    }
    let Draft { text, problems, faults, .. } = draft;
    Ok(Answers { text, problems, faults: faults.into_sorted(), notes: notes.into_sentences() })
}

/// A problem that the first pass has priced, and left for the second.
struct WaitingProblem {
    /// Its place among all the problems, from 0.
    index: usize,
    /// Where its answer belongs in the text of the first pass, in bytes.
    offset: usize,
    work: f64,
}

/// The answers so far, with an empty line for each problem that is waiting.
#[derive(Default)]
struct Draft {
    text: String,
    problems: usize,
    faults: FaultList,
    waiting: Vec<WaitingProblem>,
    /// The price of the waiting problems together.
    total: AnswerPrice,
}

impl Draft {
    fn add(
        &mut self,
        line: usize,
        problem: Result<problems::FileProblem>,
        solver: &mut Solver,
    ) -> Result<()> {
        match problem {
            Ok(problem) => match solver.quick_survivor(&problem) {
                Some(seat) => write!(self.text, "{seat}").expect("a string takes any text"),
                None => match solver.price(&problem) {
                    Ok(price) => self.add_waiting(price)?,
                    Err(error) => self.faults.add(line, error),
                },
            },
            Err(error) => self.faults.add(line, error),
        }
        self.text.push('\n');
        self.problems += 1;
        Ok(())
    }

    fn add_waiting(&mut self, price: AnswerPrice) -> Result<()> {
        let work = PROBLEM_COST + price.work;
        self.waiting.push(WaitingProblem { index: self.problems, offset: self.text.len(), work });
        self.total.work += work;
        self.total.digits += price.digits;
        let passed = if self.total.work > WORK_LIMIT {
            format!("The problems together pass the work limit of {} steps.", grouped(WORK_LIMIT))
        } else if self.total.digits + self.text.len() as f64 > DIGITS_LIMIT {
            format!("The answers together pass the limit of {} digits.", grouped(DIGITS_LIMIT))
        } else {
            return Ok(());
        };
        Err(Error::past_limit(format!("{passed} Split the file.")))
    }

    fn answer_waiting(&mut self, file: &ProblemFile, solver: &mut Solver, meter: &Meter) -> Result<()> {
        meter.plan("Answering the problems", self.total.work)?;
        let mut text = String::with_capacity(self.text.len());
        let mut copied = 0;
        let mut waiting = self.waiting.iter().peekable();
        let mut index = 0;
        let mut done = 0.0;
        // The first pass has already written the notes, and planned the reading.
        file.read(&mut Notes::default(), &Meter::silent(), |line, problem| {
            if let Some(next) = waiting.next_if(|next| next.index == index) {
                text += &self.text[copied..next.offset];
                copied = next.offset;
                let after = done + next.work / self.total.work;
                match meter.part(done, after, |meter| solver.solve(&problem?, meter)) {
                    Ok(answer) => text += &answer,
                    Err(error) => self.faults.add(line, error),
                }
                meter.advance(after);
                done = after;
            }
            index += 1;
            Ok(())
        })?;
        self.text = text + &self.text[copied..];
        Ok(())
    }
}

/// How many problems of a file are written as numbers, and how many are not.
#[derive(Default)]
pub struct LineTally {
    pub good: usize,
    pub bad: usize,
    /// Whether a header names a column of k.
    pub has_k_column: bool,
}

/// Counts the problems without answering them. A file that would be refused has none.
pub fn tally(text: &str) -> LineTally {
    let options = Options::default();
    let k = UBig::ONE;
    let request = BatchRequest::of_page(&k, &options);
    let mut tally = LineTally::default();
    let mut notes = Notes::default();
    let Ok(file) = ProblemFile::of(text, &request, &mut notes) else { return tally };
    tally.has_k_column = file.has_k_column;
    let read = file.read(&mut notes, &Meter::deferring_after(0.0), |_, problem| {
        if problem.is_ok_and(|problem| problem.cells.filled().all(cell::is_number)) {
            tally.good += 1;
        } else {
            tally.bad += 1;
        }
        Ok(())
    });
    // The meter allows no long work, so reading fails at a long range such as `1..100000`. That line is valid.
    tally.good += usize::from(read.is_err());
    tally
}
