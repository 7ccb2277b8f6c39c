//! Formulas, in the terms of MathML.

use super::prose::LongNumber;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

const COMBINING_BAR: char = '\u{304}';

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Term {
    /// A variable, or a function such as "log".
    Name(String),
    Number(String),
    /// A number that stands out as an answer.
    Result(String),
    Long(LongNumber),
    Operator(char),
    /// A bracket as tall as a fraction.
    TallBracket(char),
    /// A space is not drawn, but it keeps copied text readable.
    Space,
    Fraction(Formula, Formula),
    Power(Formula, Formula),
    Index(Formula, Formula),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Formula(pub Vec<Term>);

impl Formula {
    /// Splits plain text such as "3p + 2" into its names, numbers and operators.
    pub fn of(text: &str) -> Self {
        Self::default().then(text)
    }

    /// Adds plain text, split as by [`Self::of`]. Three or more lower-case letters in a row are one name.
    pub fn then(mut self, mut text: &str) -> Self {
        while let Some(first) = text.chars().next() {
            let length = match first {
                '0'..='9' => number_length(text),
                'a'..='z' if text.bytes().take(3).filter(u8::is_ascii_lowercase).count() == 3 => {
                    text.bytes().take_while(u8::is_ascii_lowercase).count()
                }
                _ if text[first.len_utf8()..].starts_with(COMBINING_BAR) => {
                    first.len_utf8() + COMBINING_BAR.len_utf8()
                }
                _ => first.len_utf8(),
            };
            let (token, rest) = text.split_at(length);
            self.0.push(match first {
                ' ' => Term::Space,
                '0'..='9' => Term::Number(token.to_owned()),
                'a'..='z' | 'A'..='Z' | 'ℓ' | '𝔪' | 'α'..='ω' => Term::Name(token.to_owned()),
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
        self.with(Term::Fraction(top.into(), bottom.into()))
    }

    pub fn power(self, base: impl Into<Self>, exponent: impl Into<Self>) -> Self {
        self.with(Term::Power(base.into(), exponent.into()))
    }

    pub fn index(self, base: impl Into<Self>, index: impl Into<Self>) -> Self {
        self.with(Term::Index(base.into(), index.into()))
    }

    /// `inner` between brackets as tall as a fraction.
    pub fn bracketed(mut self, open: char, inner: Self, close: char) -> Self {
        self.0.push(Term::TallBracket(open));
        self.0.extend(inner.0);
        self.with(Term::TallBracket(close))
    }

    pub fn number(self, number: UBig) -> Self {
        self.long_or(LongNumber::new(number), Term::Number)
    }

    pub fn result(self, number: UBig) -> Self {
        self.long_or(LongNumber::new(number), Term::Result)
    }

    fn long_or(self, long: LongNumber, brief: fn(String) -> Term) -> Self {
        self.with(if long.numeral.is_brief() { brief(long.numeral.brief()) } else { Term::Long(long) })
    }

    /// The parts between which a line may break: before a relation, or a sign outside all brackets.
    pub fn pieces(&self) -> impl Iterator<Item = &[Term]> {
        let mut depth = 0;
        self.0.chunk_by(move |before, after| {
            if let Term::Operator(bracket) | Term::TallBracket(bracket) = before {
                depth += i32::from("(⌈⌊".contains(*bracket)) - i32::from(")⌉⌋".contains(*bracket));
            }
            depth > 0 || !matches!(after, Term::Operator('=' | '+' | '<' | '≤' | '>' | '≡' | '→'))
        })
    }

    #[cfg(test)]
    pub fn plain(&self) -> String {
        let text = |term: &Term| match term {
            Term::Name(text) | Term::Number(text) | Term::Result(text) => text.clone(),
            Term::Long(long) => long.numeral.brief(),
            Term::Operator(sign) | Term::TallBracket(sign) => sign.to_string(),
            Term::Space => " ".to_owned(),
            Term::Fraction(top, bottom) => format!("{{{}}}/{{{}}}", top.plain(), bottom.plain()),
            Term::Power(base, exponent) => format!("{}^{{{}}}", base.plain(), exponent.plain()),
            Term::Index(base, index) => format!("{}_{{{}}}", base.plain(), index.plain()),
        };
        self.0.iter().map(text).collect()
    }
}

/// The length of the number that starts this text. A comma or a point belongs to it if a digit follows.
fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let belongs = |&at: &usize| {
        bytes[at].is_ascii_digit()
            || b",.".contains(&bytes[at]) && bytes.get(at + 1).is_some_and(u8::is_ascii_digit)
    };
    (0..bytes.len()).take_while(belongs).count()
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
    fn a_line_breaks_only_at_relations_and_plus_signs_outside_brackets() {
        let formula = Formula::of("m̄ = 3·1,000 + 1 − (2p + 1) = log 7");
        let pieces: Vec<String> = formula.pieces().map(|terms| Formula(terms.to_vec()).plain()).collect();
        assert_eq!(pieces, ["m̄ ", "= 3·1,000 ", "+ 1 − (2p + 1) ", "= log 7"]);
        for term in [Term::Name("m̄".into()), Term::Number("1,000".into()), Term::Name("log".into())] {
            assert!(formula.0.contains(&term), "{term:?}");
        }
    }
}
