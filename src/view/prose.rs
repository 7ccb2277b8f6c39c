//! Sentences with numbers in them, as data. The page turns them into text nodes, never into markup.

use super::numeral::Numeral;
use dashu_int::UBig;
use std::rc::Rc;

/// Where all the digits of a long number can be had.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Digits {
    Decimal(Rc<UBig>),
    /// The fixed point of this index, in base 3/2.
    ThreeHalves(u32),
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Long {
    pub numeral: Numeral,
    pub digits: Digits,
}

impl Long {
    pub fn new(number: UBig) -> Self {
        Self { numeral: Numeral::of(&number), digits: Digits::Decimal(number.into()) }
    }
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Span {
    Text(String),
    Sub(String),
    Sup(String),
    Result(String),
    Long(Long),
}

#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Prose(pub Vec<Span>);

impl Prose {
    pub fn new(text: impl Into<String>) -> Self {
        Self::default().text(text)
    }

    pub fn with(mut self, span: Span) -> Self {
        self.0.push(span);
        self
    }

    pub fn text(self, text: impl Into<String>) -> Self {
        self.with(Span::Text(text.into()))
    }

    pub fn sub(self, text: &str) -> Self {
        self.with(Span::Sub(text.into()))
    }

    pub fn number(self, number: UBig) -> Self {
        self.long_or(Long::new(number), Span::Text)
    }

    pub fn result(self, number: UBig) -> Self {
        self.long_or(Long::new(number), Span::Result)
    }

    fn long_or(self, long: Long, brief: fn(String) -> Span) -> Self {
        self.with(if long.numeral.is_brief() { brief(long.numeral.brief()) } else { Span::Long(long) })
    }

    #[cfg(test)]
    pub fn plain(&self) -> String {
        let text = |span: &Span| match span {
            Span::Text(text) | Span::Result(text) => text.clone(),
            Span::Sub(text) => format!("_{{{text}}}"),
            Span::Sup(text) => format!("^{{{text}}}"),
            Span::Long(long) => long.numeral.brief(),
        };
        self.0.iter().map(text).collect()
    }
}
