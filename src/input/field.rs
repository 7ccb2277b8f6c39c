//! Reads one whole number, under the name and the limits of the place where it was entered.

use super::expression::{self, Instruction};
use super::limits::{self, NumberLimits};
use super::{evaluate, formula};
use crate::math::decimal::grouped;
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;
use dashu_int::UBig;

pub use evaluate::NumberForecast;

/// The price of scanning one byte of a number, in steps of work.
const BYTE_COST: f64 = 4.0;
/// Any number of this many digits fits a `u64`.
const WORD_DIGITS: usize = u64::MAX.ilog10() as usize;

pub struct Reading {
    pub value: UBig,
    /// How an expression was understood. A lone number has no formula.
    pub formula: Option<String>,
}

/// A place where a number is entered.
pub struct Field {
    name: &'static str,
    least: u8,
    limits: &'static NumberLimits,
}

impl Field {
    pub const N: Self = Self::large("n");
    pub const K: Self = Self::small("k");
    pub const SEAT: Self = Self::large("seat").or_zero();

    pub const fn large(name: &'static str) -> Self {
        Self { name, least: 1, limits: &limits::LARGE }
    }

    pub const fn small(name: &'static str) -> Self {
        Self { name, least: 1, limits: &limits::SMALL }
    }

    pub const fn or_zero(self) -> Self {
        Self { least: 0, ..self }
    }

    pub fn read(&self, text: &str, meter: &Meter) -> Result<Reading> {
        meter.plan("Reading the number", text.len() as f64 * BYTE_COST)?;
        self.read_unnamed(text, meter).map_err(|error| self.named(error))
    }

    pub fn value(&self, text: &str) -> Result<UBig> {
        Ok(self.read(text, &Meter::silent())?.value)
    }

    /// Reads a number, and refuses one above `most`.
    pub fn at_most(&self, text: &str, most: u32) -> Result<u32> {
        match u32::try_from(self.value(text)?) {
            Ok(number) if number <= most => Ok(number),
            _ => {
                Err(Error::past_limit(format!("{} is past the limit of {}.", self.subject(), grouped(most))))
            }
        }
    }

    /// Whether the text is written as a number, whatever its value.
    pub fn takes(&self, text: &str) -> bool {
        plain_digits(text).is_some() || self.parse(text).is_ok()
    }

    /// The size of the number and the price of reading it, found without the long work.
    pub(super) fn forecast(&self, text: &str) -> Result<NumberForecast> {
        if let Some(value) = plain_digits(text) {
            return Ok(NumberForecast { size: value.into(), is_negative: false, work: 0.0 });
        }
        let instructions = self.parse(text).map_err(|error| self.named(error))?;
        evaluate::forecast(&instructions, self.limits).map_err(|error| self.named(error))
    }

    /// Like [`Self::read`], but a refusal lacks its subject, so that a list can say which of its items is at fault.
    pub(super) fn read_unnamed(&self, text: &str, meter: &Meter) -> Result<Reading> {
        let too_small = || format!("must be at least {}.", self.least);
        let reading = match plain_digits(text) {
            Some(value) => Reading { value: value.into(), formula: None },
            None => {
                let instructions = self.parse(text)?;
                let signed = evaluate::evaluate(&instructions, self.limits, meter)?;
                let value = UBig::try_from(signed).map_err(|_| Error::invalid(too_small()))?;
                Reading { value, formula: formula::write(&instructions) }
            }
        };
        if reading.value < self.least.into() {
            // A 0 may yet become 0x29 or 0.5e2.
            return Err(Error::unfinished(too_small()));
        }
        Ok(reading)
    }

    /// The name as the subject of a sentence. A lone word gets quotation marks, or it would read as a part of the sentence.
    fn subject(&self) -> String {
        let is_word = self.name.len() > 1 && self.name.bytes().all(|byte| byte.is_ascii_alphabetic());
        if is_word { format!("“{}”", self.name) } else { self.name.to_owned() }
    }

    fn named(&self, error: Error) -> Error {
        error.reworded(|fault| format!("{} {fault}", self.subject()))
    }

    fn parse(&self, text: &str) -> Result<Vec<Instruction>> {
        if text.len() > self.limits.characters && text.chars().count() > self.limits.characters {
            return Err(self.limits.too_long());
        }
        expression::parse(text, self.name)
    }
}

/// The value of a text that is only a few ASCII digits. Long lists and files read these without the parser.
pub fn plain_digits(text: &str) -> Option<u64> {
    if text.len() > WORD_DIGITS || text.starts_with('+') {
        return None;
    }
    text.parse().ok()
}
