//! Chooses the derivation that suits k.

use super::step::{Steps, survivor_equals};
use super::{blocks, fixed_points, orbit};
use crate::math::error::Result;
use crate::math::estimate::bits;
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::model::{PASS_COST, Run};
use crate::text::numeral::short_or;
use crate::text::prose::{Prose, Tone};
use crate::ui::Job;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::rc::Rc;

/// A number with more bits than this is shown in binary by its first and last [`END_BITS`] bits.
const WHOLE_BITS: usize = 32;
const END_BITS: usize = 12;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct StepsJob {
    pub run: Rc<Run>,
    /// Under other rules than the standard ones, a last step turns the survivor's place into a seat.
    pub is_standard: bool,
}

impl Job for StepsJob {
    type Output = Steps;

    fn run(&self, meter: &Meter) -> Result<Steps> {
        let circle = &self.run.circle;
        meter.plan("Writing out the steps", PASS_COST * bits(&circle.n))?;
        let walk = self.run.walk();
        let mut steps = standard_steps(&walk, &circle.n);
        if !self.is_standard {
            let place = walk.seat(&circle.n);
            steps.worked = steps
                .worked
                .text("Under your rules that is a place, counted from the seat that says “one”. It is seat ")
                .result(circle.seat(place))
                .text(".");
        }
        Ok(steps)
    }
}

/// `walk` is at the run of n.
fn standard_steps(walk: &Walk, n: &UBig) -> Steps {
    if n.is_one() || walk.k.is_one() {
        let rule =
            if n.is_one() { "In a circle of one, nobody leaves." } else { "The seats leave in order." };
        let worked = Prose::default().display(survivor_equals(&walk.k, n).result(n.clone()));
        return Steps { rule: Prose::new(rule), worked };
    }
    match u8::try_from(&walk.k) {
        Ok(2) => rotation(walk, n),
        Ok(3) => fixed_points::steps(walk, n),
        _ => blocks::steps(walk, n).unwrap_or_else(|| orbit::steps(walk, n)),
    }
}

/// The steps for k = 2.
fn rotation(walk: &Walk, n: &UBig) -> Steps {
    let rule = Prose::default().with_formulas("Write $n$ in binary, and move its leading 1 to the end.");
    let rest = bits_after_leading_one(n);
    let worked = Prose::default()
        .with_formulas(&format!("${}$ is ", short_or(n, "n")))
        .toned(Tone::MarkedCode, "1")
        .toned(Tone::Code, &rest)
        .text(", and becomes ")
        .toned(Tone::Code, &rest)
        .toned(Tone::MarkedCode, "1")
        .text(":")
        .display(survivor_equals(&walk.k, n).result(walk.seat(n)));
    Steps { rule, worked }
}

fn bits_after_leading_one(n: &UBig) -> String {
    let digits = |places: Range<usize>| {
        places.rev().map(|place| if n.bit(place) { '1' } else { '0' }).collect::<String>()
    };
    let leading = n.bit_len() - 1;
    if n.bit_len() <= WHOLE_BITS {
        return digits(0..leading);
    }
    format!("{}…{}", digits(leading - END_BITS..leading), digits(0..END_BITS))
}
