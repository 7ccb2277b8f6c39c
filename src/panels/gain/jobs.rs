//! The gain's numbers, for the page and for a file.

use crate::math::error::Result;
use crate::math::gain::{Gain, last_q};
use crate::math::meter::Meter;
use crate::panels::kit::{Contents, Format, Job, Lines};
use serde::{Deserialize, Serialize};

/// The price of a line of the file.
const LINE_COST: f64 = 400.0;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub k: u32,
    pub last: u32,
}

impl Curve {
    /// Further than needed, so that zooming out seldom waits: ten times each time for k = 3, where that is cheap.
    pub fn reaching(k: u32, q: u32) -> Self {
        let last =
            if k == 3 { 10u32.pow(q.saturating_sub(1).max(100).ilog10() + 1) } else { q.next_power_of_two() };
        Self { k, last: last.min(last_q(k)) }
    }
}

impl Job for Curve {
    type Output = Gain;

    fn run(&self, meter: &Meter) -> Result<Gain> {
        Gain::metered_for(self.k, self.last, meter)
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub curve: Curve,
    pub first: u32,
}

impl Job for Listing {
    type Output = Contents;

    fn run(&self, meter: &Meter) -> Result<Contents> {
        let (gain, last) = (self.curve.run(meter)?, self.curve.last);
        let header = match gain.k {
            3 => "q,extremal_iterations,percent_saved,percent_as_printed",
            _ => "q,extremal_iterations,percent_saved,block_stops",
        };
        let mut lines = Lines::new(header, Format::Csv, f64::from(last - self.first + 1), LINE_COST, meter)?;
        for q in self.first..=last {
            if let (Some(extremal), Some(saved), Some(stops)) =
                (gain.extremal_iterations(q), gain.saved(q), gain.stops(q))
            {
                let fourth =
                    gain.as_printed(q).map_or_else(|| stops.to_string(), |printed| format!("{printed:.6}"));
                lines.add(format_args!("{q},{extremal},{},{fourth}", format!("{saved:.6}")));
            }
        }
        Ok(lines.finish())
    }
}
