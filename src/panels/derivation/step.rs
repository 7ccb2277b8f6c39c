//! One step of the derivation, and the pieces that several derivations share.

use crate::text::formula::Formula;
use crate::text::numeral::short_or;
use crate::text::prose::Prose;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

/// What is done, in words, and the lines that do it with this n's numbers.
#[derive(Debug, Serialize, Deserialize)]
pub struct DerivationStep {
    pub title: Prose,
    pub lines: Vec<Prose>,
}

impl DerivationStep {
    pub fn new(title: &str, lines: Vec<Prose>) -> Self {
        Self { title: with_formulas(title), lines }
    }

    pub fn formulas(title: &str, lines: Vec<Formula>) -> Self {
        Self::new(title, lines.into_iter().map(Prose::from).collect())
    }
}

/// A sentence in which the text between two dollar signs is a formula, as in LaTeX.
fn with_formulas(text: &str) -> Prose {
    let mut prose = Prose::default();
    for (position, part) in text.split('$').enumerate() {
        prose = if position % 2 == 0 { prose.text(part) } else { prose.formula(Formula::of(part)) };
    }
    prose
}

/// "J_k(n) = ", with the digits of k and n where they are short.
pub fn survivor_equals(k: &UBig, n: &UBig) -> Formula {
    Formula::default().index("J", short_or(k, "k")).then(&format!("({}) = ", short_or(n, "n")))
}
