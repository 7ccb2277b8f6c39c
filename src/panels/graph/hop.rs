//! Finds the next or the previous fixed point or extremal point.

use crate::math::error::{Result, require};
use crate::math::fixed;
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum HopTarget {
    NextFixed,
    PreviousFixed,
    NextExtremal,
    PreviousExtremal,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindHop {
    pub k: UBig,
    pub from: UBig,
    pub target: HopTarget,
}

impl Job for FindHop {
    type Output = UBig;

    fn run(&self, meter: &Meter) -> Result<UBig> {
        let neighbour = match self.target {
            HopTarget::NextFixed | HopTarget::NextExtremal => &self.from + 1u8,
            HopTarget::PreviousFixed | HopTarget::PreviousExtremal => &self.from - 1u8,
        };
        require(!neighbour.is_zero(), "Nothing lies before n = 1.")?;
        let mut walk = Walk::new(&self.k);
        walk.reach(&neighbour, "Finding the point", meter)?;
        let run = walk.place;
        let is_fixed = neighbour == run.last && run.is_fixed();
        let is_extremal = neighbour == run.first || neighbour == run.last;
        let fixed_before_run = || run.fixed - u64::from(run.is_fixed());
        Ok(match self.target {
            HopTarget::NextFixed | HopTarget::PreviousFixed if is_fixed => neighbour,
            HopTarget::NextFixed => fixed::seek(&self.k, fixed_before_run() + 1, meter)?.place.last,
            HopTarget::PreviousFixed => fixed::seek(&self.k, fixed_before_run(), meter)?.place.last,
            HopTarget::NextExtremal | HopTarget::PreviousExtremal if is_extremal => neighbour,
            HopTarget::NextExtremal => run.last,
            HopTarget::PreviousExtremal => run.first,
        })
    }
}
