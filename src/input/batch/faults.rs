//! The bad lines of a file. Lines with the same message share it, so that a million of them take little memory.

use crate::math::error::Error;
use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The number of the line in the file, from 1.
    pub line: usize,
    pub error: Rc<Error>,
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Line {}: {}", self.line, self.error)
    }
}

#[derive(Default)]
pub struct FaultList {
    faults: Vec<Fault>,
    errors_by_message: HashMap<String, Rc<Error>>,
}

impl FaultList {
    pub fn add(&mut self, line: usize, error: Error) {
        let error = match self.faults.last() {
            Some(previous) if *previous.error == error => previous.error.clone(),
            _ => self.errors_by_message.entry(error.to_string()).or_insert_with(|| Rc::new(error)).clone(),
        };
        self.faults.push(Fault { line, error });
    }

    pub fn into_sorted(mut self) -> Vec<Fault> {
        if !self.faults.is_sorted_by_key(|fault| fault.line) {
            self.faults.sort_by_key(|fault| fault.line);
        }
        self.faults
    }
}
