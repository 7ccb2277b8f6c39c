//! The last high points on the way to n, and which of them the shortcut stops at.

use crate::math::blocks::{self, is_stop};
use crate::math::error::Result;
use crate::math::estimate::{bits, ratio};
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::model::Run;
use crate::text::numeral::{in_file_name, label};
use crate::text::prose::{DigitSource, LongNumber};
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// About this many points are kept, which is the whole way to the paper's n = 50,000,000.
const MOST_POINTS: f64 = 48.0;
/// Fewer are kept where they would take more bits than this together.
const MOST_BITS: f64 = 8e7;
const FEWEST_POINTS: f64 = 6.0;
/// Past this k the blocks save under 2%, so their stops are counted only if that takes no time.
pub const LARGE_K: u8 = 100;
const BRIEF_COUNT: f64 = 5e5;
/// A second or two.
const LONG_COUNT: f64 = 1e8;

#[derive(Serialize, Deserialize)]
pub struct Point {
    pub long: LongNumber,
    /// Its type.
    pub gap: UBig,
    /// How many fixed points there are up to it.
    pub fixed: u64,
}

impl Point {
    pub fn value(&self) -> &UBig {
        match &self.long.digits {
            DigitSource::Decimal(value) => value,
            DigitSource::ThreeHalves(_) => unreachable!("points are kept as numbers"),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Track {
    /// From a stop of the shortcut to its last one.
    pub points: Vec<Point>,
    /// How many high points come before those.
    pub earlier: u64,
    /// Where in `points` the shortcut stops.
    pub stops: Vec<usize>,
    /// All its stops from 1 on, if they could be counted.
    pub all_stops: Option<u64>,
    /// Where in `points` the run of n ends, which is the extremal algorithm's last stop.
    pub goal: usize,
    /// How far n lies before the goal, as a share of its run.
    pub shortfall: f64,
    pub n_label: String,
    pub subject: String,
}

/// The two algorithms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Runner {
    Extremal,
    Shortcut,
}

impl Runner {
    pub const BOTH: [Self; 2] = [Self::Extremal, Self::Shortcut];

    pub fn name(self, k: &UBig) -> &'static str {
        match self {
            Self::Extremal => "Extremal algorithm",
            Self::Shortcut if *k <= UBig::from(3u8) => "Fixed point algorithm",
            Self::Shortcut => "Block algorithm",
        }
    }
}

impl Track {
    pub fn hops(&self, runner: Runner) -> usize {
        match runner {
            Runner::Extremal => self.goal,
            Runner::Shortcut => self.stops.len() - 1,
        }
    }

    /// Where in `points` the runner is after so many hops. It stays at its last stop.
    pub fn position(&self, runner: Runner, hops: usize) -> usize {
        let hops = hops.min(self.hops(runner));
        match runner {
            Runner::Extremal => hops,
            Runner::Shortcut => self.stops[hops],
        }
    }

    /// The stops that it has made by then, from 1 on.
    pub fn stops_made(&self, runner: Runner, hops: usize) -> Option<u64> {
        let all = match runner {
            Runner::Extremal => self.earlier + self.goal as u64 + 1,
            Runner::Shortcut => self.all_stops?,
        };
        Some(all - self.hops(runner).saturating_sub(hops) as u64)
    }
}

/// Finds the track of a run. Needs k ≥ 2.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Survey(pub Rc<Run>);

impl Survey {
    fn length(&self) -> f64 {
        (MOST_BITS / bits(&self.0.circle.n)).clamp(FEWEST_POINTS, MOST_POINTS)
    }

    /// The price of counting the shortcut's stops, if they are within reach.
    fn count_cost(&self) -> Option<f64> {
        let k = &self.0.circle.k;
        let limit = if *k > UBig::from(LARGE_K) { BRIEF_COUNT } else { LONG_COUNT };
        Some(blocks::count_cost(k, &self.0.place)).filter(|&cost| cost <= limit)
    }

    pub fn cost(&self) -> f64 {
        // A point takes about ten passes over n, and one over k.
        let each = 300.0 + (bits(&self.0.circle.n) + bits(&self.0.circle.k)) / 5.0;
        self.length() * each + self.count_cost().unwrap_or(0.0)
    }
}

impl Job for Survey {
    type Output = Track;

    fn run(&self, meter: &Meter) -> Result<Track> {
        meter.plan("Laying out the race", self.cost())?;
        let Run { circle, place } = &*self.0;
        let mut walk = self.0.walk();
        let mut next_gap = walk.next_gap();
        while !is_stop(&walk.place.gap, &next_gap) {
            walk.step();
            next_gap = walk.next_gap();
        }
        // Backward from the shortcut's last stop, to an earlier one.
        let (mut points, mut stops) = (Vec::new(), Vec::new());
        loop {
            let Walk { place: here, .. } = &walk;
            points.insert(
                0,
                Point { long: LongNumber::new(here.last.clone()), gap: here.gap.clone(), fixed: here.fixed },
            );
            if is_stop(&here.gap, &next_gap) {
                stops.push(here.index);
                if here.index == 1 || here.index < place.index && points.len() as f64 >= self.length() {
                    break;
                }
            }
            next_gap = here.gap.clone();
            walk.step_back();
        }
        let first = walk.place.index;
        Ok(Track {
            points,
            earlier: first - 1,
            stops: stops.iter().rev().map(|index| (index - first) as usize).collect(),
            all_stops: self.count_cost().map(|_| blocks::stops_to(&circle.k, place, meter)),
            goal: (place.index - first) as usize,
            shortfall: ratio(&(&place.last - &circle.n), &(&place.last - &place.first + UBig::ONE)),
            n_label: label(&circle.n),
            subject: format!("n{}-k{}", in_file_name(&circle.n), in_file_name(&circle.k)),
        })
    }
}
