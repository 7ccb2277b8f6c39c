//! What the two readers of a file, by rows and by named columns, pass on.

use super::columns::ProblemCells;
use super::notes::Notes;
use crate::math::error::{Error, Result};

pub const NO_PROBLEM: &str = "No line holds a problem, such as “41 3”.";

pub enum Statement<'a> {
    Problem(ProblemCells<'a>),
    /// A line that is meant as a problem, but cannot be read as one.
    Fault(Error),
    /// A line such as `k=2`, with its value.
    SetK(&'a str),
}

pub trait Sink<'a> {
    /// An error refuses the whole file.
    fn take(&mut self, line: usize, statement: Statement<'a>, notes: &mut Notes) -> Result<()>;
}
