//! What is asked of a file, and by whom. Notes and advice are worded for whoever asked.

use crate::input::options::{OptionKey, Options};
use crate::input::verb::Verb;
use dashu_int::UBig;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caller {
    Page,
    Function,
    Command,
}

impl Caller {
    /// The subject of a sentence about a value that the caller gave for all lines.
    pub(super) fn given(self, name: &str) -> String {
        match self {
            Self::Page => format!("The page’s setting “{name}”"),
            Self::Function => format!("The given {name}"),
            Self::Command => format!("--{name}"),
        }
    }

    /// The end of a sentence of advice, which names the caller's own way to name these columns. The page has none.
    pub(super) fn or_columns(self, names: &str) -> String {
        match self {
            Self::Page => String::new(),
            Self::Function => format!(", or give the option columns: \"{names}\""),
            Self::Command => format!(", or give --columns {names}"),
        }
    }
}

pub struct BatchRequest<'a> {
    pub caller: Caller,
    pub verb: Verb,
    /// The k of the problems that have none.
    pub k: &'a UBig,
    /// Whether the caller chose that k, and should hear if it is not used.
    pub is_k_chosen: bool,
    /// The m or the seat of the problems that have none.
    pub argument: Option<&'a str>,
    /// The names of the columns of a file with no header, such as `n,k,first`.
    pub columns: Option<&'a str>,
    pub options: &'a Options,
}

impl<'a> BatchRequest<'a> {
    /// The page asks for survivors, with its own k and options.
    pub fn of_page(k: &'a UBig, options: &'a Options) -> Self {
        let verb = Verb::Survivor;
        Self { caller: Caller::Page, verb, k, is_k_chosen: false, argument: None, columns: None, options }
    }

    /// Why k plays no part in the answers, if it plays none.
    pub(super) fn why_no_k(&self) -> Option<&'static str> {
        if self.verb == Verb::LeastK {
            return Some("k is what is searched for");
        }
        self.options.get(OptionKey::Counts).map(|_| "the counts take its place")
    }
}
