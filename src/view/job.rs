//! Work that may be too long for the page's own thread. A job and its outcome can travel to a worker.

use super::answer::{Answer, Problem, Question};
use super::export::Export;
use super::graph::atlas::{Atlas, Coverage};
use super::prose::{Digits, Prose};
use super::table::{self, Row};
use crate::math::circle::Circle;
use crate::math::error::{Result, require};
use crate::math::gain::Gain;
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use dashu_int::UBig;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Job {
    Solve(Problem),
    Ask(Question, Rc<Circle>, Rc<String>),
    Map(Coverage),
    Gain(u32),
    Table {
        k: UBig,
        first: u32,
        three_halves: bool,
    },
    Hop {
        k: UBig,
        from: UBig,
        forward: bool,
        fixed: bool,
    },
    Export(Export),
    Copy(Digits),
    /// Prints a number that is to become n.
    Pick(Digits),
}

#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Outcome {
    Answer(Rc<Answer>),
    Reply(Rc<Prose>),
    Atlas(Rc<Atlas>),
    Gain(Rc<Gain>),
    Rows(Rc<Vec<Row>>),
    Landing(UBig),
    Text(String),
    /// A worker has handed its file straight to the page.
    Saved,
}

impl Job {
    pub fn run(&self, meter: &Meter) -> Result<Outcome> {
        Ok(match self {
            Self::Solve(problem) => Outcome::Answer(problem.solve(meter)?.into()),
            Self::Ask(question, circle, text) => Outcome::Reply(question.answer(circle, text, meter)?.into()),
            Self::Map(coverage) => Outcome::Atlas(Atlas::new(coverage, meter)?.into()),
            Self::Gain(last) => Outcome::Gain(Gain::metered(*last, meter)?.into()),
            Self::Table { k, first, three_halves } => {
                Outcome::Rows(table::page(k, *first, *three_halves, meter)?.into())
            }
            Self::Hop { k, from, forward, fixed } => Outcome::Landing(hop(k, from, *forward, *fixed, meter)?),
            Self::Export(export) => Outcome::Text(export.text(meter)?),
            Self::Copy(digits) | Self::Pick(digits) => Outcome::Text(digits.text(meter)?),
        })
    }
}

/// The nearest fixed or extremal point on one side of `from`.
fn hop(k: &UBig, from: &UBig, forward: bool, fixed: bool, meter: &Meter) -> Result<UBig> {
    require(forward || !from.is_one(), "Nothing lies before n = 1.")?;
    let (n, mut walk) = (if forward { from + 1u8 } else { from - 1u8 }, Walk::new(k));
    walk.reach(&n, "Finding the point", meter)?;
    let place = walk.place;
    let at_end = n == place.last;
    Ok(match (fixed, forward) {
        (true, _) if at_end && place.is_fixed() => n,
        (true, _) => {
            table::seek(k, place.fixed + u64::from(forward) - u64::from(place.is_fixed()), meter)?.place.last
        }
        (false, _) if at_end || n == place.first => n,
        (false, true) => place.last,
        (false, false) => place.first,
    })
}
