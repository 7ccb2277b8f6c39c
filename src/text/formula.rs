//! Formulas as data: names, numbers and signs in a row, with fractions, powers and indices.

use super::long_number::LongNumber;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

const COMBINING_BAR: char = '\u{304}';
/// A row of lower-case letters this long is one name, such as "log". A shorter row is a product of variables.
const SHORTEST_WORD: usize = 3;
const OPENING_BRACKETS: &str = "(⌈⌊";
const CLOSING_BRACKETS: &str = ")⌉⌋";
/// A line may break before these signs.
const BREAKING_SIGNS: &str = "=+−<≤>≡→";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Term {
    /// One letter, which may have a bar.
    Variable(String),
    /// A number, a word, or a function such as "log".
    Upright(String),
    /// A number that stands out as an answer.
    Result(String),
    Long(LongNumber),
    Operator(char),
    /// A bracket as tall as a fraction.
    TallBracket(char),
    Space,
    Fraction {
        top: Formula,
        bottom: Formula,
    },
    Power {
        base: Formula,
        exponent: Formula,
    },
    Index {
        base: Formula,
        index: Formula,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Formula(pub Vec<Term>);

impl Formula {
    /// Splits plain text such as "3p + 2" into its names, numbers and operators.
    pub fn of(text: &str) -> Self {
        Self::default().then(text)
    }

    /// Adds plain text, split as by [`Self::of`].
    pub fn then(mut self, mut text: &str) -> Self {
        while let Some(first) = text.chars().next() {
            let (token, rest) = text.split_at(token_length(first, text));
            self.0.push(match first {
                ' ' => Term::Space,
                '0'..='9' => Term::Upright(token.to_owned()),
                'a'..='z' if word_length(token) >= SHORTEST_WORD => Term::Upright(token.to_owned()),
                'a'..='z' | 'A'..='Z' | 'ℓ' | '𝔪' | 'α'..='ω' => Term::Variable(token.to_owned()),
                _ => Term::Operator(first),
            });
            text = rest;
        }
        self
    }

    fn with(mut self, term: Term) -> Self {
        self.0.push(term);
        self
    }

    pub fn fraction(self, top: impl Into<Self>, bottom: impl Into<Self>) -> Self {
        self.with(Term::Fraction { top: top.into(), bottom: bottom.into() })
    }

    pub fn power(self, base: impl Into<Self>, exponent: impl Into<Self>) -> Self {
        self.with(Term::Power { base: base.into(), exponent: exponent.into() })
    }

    pub fn index(self, base: impl Into<Self>, index: impl Into<Self>) -> Self {
        self.with(Term::Index { base: base.into(), index: index.into() })
    }

    /// Adds `inner` between brackets as tall as a fraction: ( ), ⌈ ⌉ or ⌊ ⌋.
    pub fn bracketed(mut self, open: char, inner: Self, close: char) -> Self {
        self.0.push(Term::TallBracket(open));
        self.0.extend(inner.0);
        self.with(Term::TallBracket(close))
    }

    pub fn number(self, number: UBig) -> Self {
        self.long_or(LongNumber::new(number), Term::Upright)
    }

    /// Adds a number whose ends are known already.
    pub fn long(self, number: &LongNumber) -> Self {
        self.long_or(number.clone(), Term::Upright)
    }

    /// Adds a number that stands out as an answer.
    pub fn result(self, number: UBig) -> Self {
        self.long_or(LongNumber::new(number), Term::Result)
    }

    /// Adds the number as the term that `brief` makes, or as a long number if it has too many digits.
    fn long_or(self, long: LongNumber, brief: fn(String) -> Term) -> Self {
        self.with(if long.numeral.is_brief() { brief(long.numeral.brief()) } else { Term::Long(long) })
    }

    /// The parts between which a line may break: before a relation, a plus or a minus that is outside all brackets.
    /// Each but the last has at least about `least_length` characters.
    pub fn pieces(&self, least_length: usize) -> Vec<&[Term]> {
        let mut pieces = Vec::new();
        let mut start = 0;
        let mut open_brackets = 0;
        for (position, term) in self.0.iter().enumerate() {
            let (Term::Operator(sign) | Term::TallBracket(sign)) = *term else { continue };
            if OPENING_BRACKETS.contains(sign) {
                open_brackets += 1;
            } else if CLOSING_BRACKETS.contains(sign) {
                open_brackets -= 1;
            } else if BREAKING_SIGNS.contains(sign)
                && open_brackets <= 0
                && length(&self.0[start..position]) >= least_length
            {
                pieces.push(&self.0[start..position]);
                start = position;
            }
        }
        pieces.push(&self.0[start..]);
        pieces
    }

    #[cfg(test)]
    pub fn plain(&self) -> String {
        let text = |term: &Term| match term {
            Term::Variable(text) | Term::Upright(text) | Term::Result(text) => text.clone(),
            Term::Long(long) => long.numeral.brief(),
            Term::Operator(sign) | Term::TallBracket(sign) => sign.to_string(),
            Term::Space => " ".to_owned(),
            Term::Fraction { top, bottom } => format!("{{{}}}/{{{}}}", top.plain(), bottom.plain()),
            Term::Power { base, exponent } => format!("{}^{{{}}}", base.plain(), exponent.plain()),
            Term::Index { base, index } => format!("{}_{{{}}}", base.plain(), index.plain()),
        };
        self.0.iter().map(text).collect()
    }
}

/// About how many characters these terms take.
fn length(terms: &[Term]) -> usize {
    let of_term = |term: &Term| match term {
        Term::Upright(text) | Term::Result(text) => text.len(),
        Term::Long(long) => long.numeral.digits,
        Term::Fraction { top, bottom } => length(&top.0).max(length(&bottom.0)),
        _ => 1,
    };
    terms.iter().map(of_term).sum()
}

/// The length in bytes of the number, word, variable or sign that starts this text with `first`.
fn token_length(first: char, text: &str) -> usize {
    if first.is_ascii_digit() {
        return number_length(text);
    }
    if word_length(text) >= SHORTEST_WORD {
        return word_length(text);
    }
    if text[first.len_utf8()..].starts_with(COMBINING_BAR) {
        return first.len_utf8() + COMBINING_BAR.len_utf8();
    }
    first.len_utf8()
}

fn word_length(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_lowercase).count()
}

/// The length of the number that starts this text. A comma or a point belongs to it if a digit follows.
fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    for (position, byte) in bytes.iter().enumerate() {
        let is_separator = b",.".contains(byte) && bytes.get(position + 1).is_some_and(u8::is_ascii_digit);
        if !byte.is_ascii_digit() && !is_separator {
            return position;
        }
    }
    bytes.len()
}

impl From<&str> for Formula {
    fn from(text: &str) -> Self {
        Self::of(text)
    }
}

impl From<String> for Formula {
    fn from(text: String) -> Self {
        Self::of(&text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_breaks_only_at_relations_and_signs_outside_brackets() {
        let formula = Formula::of("m̄ = 3·1,000 + 1 − (2p + 1) = log 7");
        let pieces: Vec<String> =
            formula.pieces(1).iter().map(|terms| Formula(terms.to_vec()).plain()).collect();
        assert_eq!(pieces, ["m̄ ", "= 3·1,000 ", "+ 1 ", "− (2p + 1) ", "= log 7"]);
        assert_eq!(Formula::of("A = 36 + 1").pieces(12).len(), 1);
        for term in [Term::Variable("m̄".into()), Term::Upright("1,000".into()), Term::Upright("log".into())]
        {
            assert!(formula.0.contains(&term), "{term:?}");
        }
    }
}
