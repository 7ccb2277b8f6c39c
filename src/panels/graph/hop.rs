//! Finds the next fixed or extremal point.

use crate::math::error::{Result, require};
use crate::math::fixed;
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    NextFixed,
    PreviousFixed,
    NextExtremal,
    PreviousExtremal,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Hop {
    pub k: UBig,
    pub from: UBig,
    pub target: Target,
}

impl Job for Hop {
    type Output = UBig;

    fn run(&self, meter: &Meter) -> Result<UBig> {
        let n = match self.target {
            Target::NextFixed | Target::NextExtremal => &self.from + 1u8,
            Target::PreviousFixed | Target::PreviousExtremal => &self.from - 1u8,
        };
        require(!n.is_zero(), "Nothing lies before n = 1.")?;
        let mut walk = Walk::new(&self.k);
        walk.reach(&n, "Finding the point", meter)?;
        let place = walk.place;
        let fixed_before = || place.fixed - u64::from(place.is_fixed());
        Ok(match self.target {
            Target::NextFixed | Target::PreviousFixed if n == place.last && place.is_fixed() => n,
            Target::NextFixed => fixed::seek(&self.k, fixed_before() + 1, meter)?.place.last,
            Target::PreviousFixed => fixed::seek(&self.k, fixed_before(), meter)?.place.last,
            _ if n == place.first || n == place.last => n,
            Target::NextExtremal => place.last,
            Target::PreviousExtremal => place.first,
        })
    }
}
