//! Sentences with numbers and formulas in them.

use super::formula::Formula;
pub use super::long_number::{DigitSource, LongNumber};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

/// The text, or its start and an ellipsis if it has more characters than this.
pub fn clipped(text: &str, max_characters: usize) -> String {
    match text.char_indices().nth(max_characters) {
        Some((end, _)) => format!("{}…", text[..end].trim_end()),
        None => text.to_owned(),
    }
}

/// How a piece of text stands out.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Tone {
    /// An answer.
    Result,
    /// Digits in a base other than ten.
    Code,
    /// The digits of such a number that matter.
    MarkedCode,
    /// A visitor's own text, whose writing direction must not leak into the sentence.
    Name,
}

/// A piece of a sentence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Span {
    Text(String),
    Toned(Tone, String),
    Long(LongNumber),
    Formula(Formula),
    /// A formula on a line of its own.
    Display(Formula),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Prose(pub Vec<Span>);

impl Prose {
    pub fn new(text: impl Into<String>) -> Self {
        Self::default().text(text)
    }

    fn with(mut self, span: Span) -> Self {
        self.0.push(span);
        self
    }

    pub fn text(self, text: impl Into<String>) -> Self {
        self.with(Span::Text(text.into()))
    }

    pub fn toned(self, tone: Tone, text: impl Into<String>) -> Self {
        self.with(Span::Toned(tone, text.into()))
    }

    pub fn formula(self, formula: Formula) -> Self {
        self.with(Span::Formula(formula))
    }

    /// Adds a formula on a line of its own.
    pub fn display(self, formula: Formula) -> Self {
        self.with(Span::Display(formula))
    }

    /// Adds text in which each part between two dollar signs is a formula, as in LaTeX.
    pub fn with_formulas(mut self, text: &str) -> Self {
        for (position, part) in text.split('$').enumerate() {
            self = if position % 2 == 0 { self.text(part) } else { self.formula(Formula::of(part)) };
        }
        self
    }

    pub fn number(self, number: UBig) -> Self {
        self.long_or(LongNumber::new(number), Span::Text)
    }

    /// Adds a number that stands out as an answer.
    pub fn result(self, number: UBig) -> Self {
        self.long_or(LongNumber::new(number), |text| Span::Toned(Tone::Result, text))
    }

    /// Adds the number as text of the kind that `brief` makes, or as a long number if it has too many digits.
    fn long_or(self, long: LongNumber, brief: fn(String) -> Span) -> Self {
        self.with(if long.numeral.is_brief() { brief(long.numeral.brief()) } else { Span::Long(long) })
    }
}

impl From<Formula> for Prose {
    fn from(formula: Formula) -> Self {
        Self::default().formula(formula)
    }
}
