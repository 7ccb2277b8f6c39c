//! The fields of the problem. n and the names depend on each other: a list sets n, and a new n sets the list aside.

use super::problem::Problem;
use crate::input::names;
use crate::input::options::Options;
use crate::ui::SharedText;
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Fields {
    pub problem: Problem,
    /// The text of the names field. It stays when a new n sets the names aside.
    pub listed_names: SharedText,
}

impl Fields {
    pub fn set_n(&mut self, text: SharedText) {
        self.problem.n = text;
        self.problem.names = SharedText::default();
    }

    /// Returns whether the list has set n. One that cannot be read leaves n alone, and is refused with the answer.
    pub fn set_names(&mut self, text: SharedText) -> bool {
        let count = names::read(&text).map_or(0, |names| names.len());
        if count > 0 {
            self.problem.n = Rc::new(count.to_string());
        }
        self.problem.names = text.clone();
        self.listed_names = text;
        count > 0
    }

    pub fn options_mut(&mut self) -> &mut Options {
        Rc::make_mut(&mut self.problem.options)
    }
}
