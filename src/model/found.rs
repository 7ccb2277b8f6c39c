//! The circles that a class has played to their end while the pattern is hidden.

use super::seating::MAX_SEATS;
use crate::input::lists;
use crate::input::options::Options;
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;
use crate::text::numeral::grouped;
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FoundSurvivor {
    pub n: u32,
    /// The survivor's seat, under the rules in force.
    pub seat: u32,
}

/// The link holds only each n, so this job finds their survivors again.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FoundSizes {
    pub sizes: Rc<BTreeSet<u32>>,
    pub k: UBig,
    pub options: Rc<Options>,
}

impl Job for FoundSizes {
    type Output = Vec<FoundSurvivor>;

    fn run(&self, meter: &Meter) -> Result<Vec<FoundSurvivor>> {
        let conventions = self.options.read(meter)?;
        let mut survivors = Vec::new();
        for &n in self.sizes.iter() {
            // A link may name a circle that lacks the seat where the rules start. It cannot have been played.
            let Ok(circle) = conventions.circle(n.into(), self.k.clone()) else { continue };
            let seat = u32::try_from(circle.survivor_metered(meter)?).expect("a seat is at most n");
            survivors.push(FoundSurvivor { n, seat });
        }
        Ok(survivors)
    }
}

/// Reads sizes such as `1-8,12`.
pub fn read_sizes(text: &str) -> Result<BTreeSet<u32>> {
    let mut sizes = BTreeSet::new();
    if text.trim().is_empty() {
        return Ok(sizes);
    }
    for size in lists::seats(text, &Meter::silent())? {
        match u32::try_from(size) {
            Ok(size @ 1..=MAX_SEATS) => sizes.insert(size),
            _ => return Err(Error::invalid(format!("each n must be from 1 to {}.", grouped(MAX_SEATS)))),
        };
    }
    Ok(sizes)
}

/// Writes sizes as [`read_sizes`] reads them, with neighbours joined into ranges.
pub fn write_sizes(sizes: &BTreeSet<u32>) -> String {
    let sizes: Vec<u32> = sizes.iter().copied().collect();
    let mut parts = Vec::new();
    for neighbours in sizes.chunk_by(|size, next| size + 1 == *next) {
        match neighbours {
            [first, .., last] => parts.push(format!("{first}-{last}")),
            _ => parts.push(neighbours[0].to_string()),
        }
    }
    parts.join(",")
}
