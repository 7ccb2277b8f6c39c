//! The last high points on the way to n, and which of them the shortcut stops at.

use crate::math::blocks::{self, is_stop};
use crate::math::error::Result;
use crate::math::estimate::{bits, ratio};
use crate::math::meter::Meter;
use crate::math::walk::{Place, Walk};
use crate::model::{PointKind, Run};
use crate::text::formula::Formula;
use crate::text::numeral::{Numeral, in_file_name, label};
use crate::text::prose::{DigitSource, LongNumber};
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::rc::Rc;

/// About this many points are kept, which is the whole way to the paper's n = 50,000,000.
const MOST_POINTS: f64 = 48.0;
/// Fewer are kept where they would take more bits than this together.
const MOST_BITS: f64 = 8e7;
const FEWEST_POINTS: f64 = 6.0;
/// Past this k the blocks save under 2%, so their stops are counted only if that takes no time.
pub const LARGE_K: u8 = 100;
/// The highest price of counting the stops for a large k.
const BRIEF_COUNT_COST: f64 = 5e5;
/// The highest price of counting them for any other k. It is a second or two.
const LONG_COUNT_COST: f64 = 1e8;

/// The shape of a run in the picture.
#[derive(Serialize, Deserialize)]
pub struct Tooth {
    /// How far its low point lies before its tip, as a share of the way from the tip before.
    pub width: f64,
    /// The [`height`] of its low point.
    pub foot: f64,
    /// The [`height`] of its tip.
    pub tip: f64,
}

impl Tooth {
    fn of(walk: &Walk) -> Self {
        let Place { first, last, .. } = &walk.place;
        let length = last - first;
        let width = ratio(&length, &(&length + 1u8));
        Self { width, foot: height(walk, first), tip: height(walk, last) }
    }
}

/// How high J(n) stands, from 0 for seat 1 to 1 for the last seat. `walk` is at the run of n.
fn height(walk: &Walk, n: &UBig) -> f64 {
    if n.is_one() { 1.0 } else { ratio(&(walk.seat(n) - 1u8), &(n - 1u8)) }
}

#[derive(Serialize, Deserialize)]
pub struct HighPoint {
    pub number: LongNumber,
    pub point_type: UBig,
    /// How many fixed points there are up to it.
    pub fixed: u64,
    pub tooth: Tooth,
}

impl HighPoint {
    pub fn value(&self) -> &UBig {
        match &self.number.digits {
            DigitSource::Decimal(value) => value,
            DigitSource::ThreeHalves(_) => unreachable!("points are kept as numbers"),
        }
    }

    /// A formula that ends with the point, such as "h = 46".
    pub fn after(&self, start: &str) -> Formula {
        Formula::of(start).long(&self.number)
    }

    pub fn kind(&self) -> PointKind {
        PointKind::of_high_point(&self.point_type)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Track {
    /// The points from one of the shortcut's stops to its last stop.
    pub points: Vec<HighPoint>,
    /// How many high points come before those.
    pub earlier: u64,
    /// Where in `points` the shortcut stops.
    pub stops: Vec<usize>,
    /// How many stops the shortcut makes from n = 1 on, if they could be counted.
    pub all_stops: Option<u64>,
    /// Where in `points` the run of n ends, which is the extremal algorithm's last stop.
    pub goal: usize,
    /// The [`height`] of J(n).
    pub survivor_height: f64,
    /// Whether n is the tip of its run.
    pub is_at_tip: bool,
    pub n_label: String,
    /// The standard J(n), whatever the rules.
    pub survivor_label: String,
    /// n and k, for a file's name.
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
}

impl Track {
    /// How many hops the runner takes along `points`.
    pub fn hops(&self, runner: Runner) -> usize {
        match runner {
            Runner::Extremal => self.goal,
            Runner::Shortcut => self.stops.len() - 1,
        }
    }

    /// Where in `points` the runner is after so many hops.
    fn position(&self, runner: Runner, hops: usize) -> usize {
        match runner {
            Runner::Extremal => hops,
            Runner::Shortcut => self.stops[hops],
        }
    }

    /// Where in `points` the last of so many hops starts and ends. Before the first hop, both are the start.
    pub fn latest_hop(&self, runner: Runner, hops: usize) -> Range<usize> {
        let hops = hops.min(self.hops(runner));
        self.position(runner, hops.saturating_sub(1))..self.position(runner, hops)
    }

    /// How many stops the runner has made after so many hops, counted from n = 1 on.
    pub fn stops_made(&self, runner: Runner, hops: usize) -> Option<u64> {
        let all = match runner {
            Runner::Extremal => self.earlier + self.goal as u64 + 1,
            Runner::Shortcut => self.all_stops?,
        };
        Some(all - self.hops(runner).saturating_sub(hops) as u64)
    }
}

/// Finds the track that leads to a run. Needs k ≥ 3.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FindTrack(pub Rc<Run>);

impl FindTrack {
    fn wanted_points(&self) -> f64 {
        (MOST_BITS / bits(&self.0.circle.n)).clamp(FEWEST_POINTS, MOST_POINTS)
    }

    /// The price of counting the shortcut's stops, if they are within reach.
    fn count_cost(&self) -> Option<f64> {
        let k = &self.0.circle.k;
        let limit = if *k > UBig::from(LARGE_K) { BRIEF_COUNT_COST } else { LONG_COUNT_COST };
        let cost = blocks::count_cost(k, &self.0.place);
        (cost <= limit).then_some(cost)
    }

    pub fn cost(&self) -> f64 {
        // A point takes about ten passes over n, and one over k.
        let each = 300.0 + (bits(&self.0.circle.n) + bits(&self.0.circle.k)) / 5.0;
        self.wanted_points() * each + self.count_cost().unwrap_or(0.0)
    }

    /// The walk at the shortcut's last stop, which is the first one at or after the run of n.
    fn last_stop(&self) -> Walk {
        let mut walk = self.0.walk();
        while !is_stop(&walk.place.point_type, &walk.next_type()) {
            walk.step();
        }
        walk
    }
}

impl Job for FindTrack {
    type Output = Track;

    fn run(&self, meter: &Meter) -> Result<Track> {
        meter.plan("Laying out the race", self.cost())?;
        let Run { circle, place } = &*self.0;

        // The walk goes backward from the last stop, and ends at a stop once it has passed enough points.
        let mut walk = self.last_stop();
        let mut next_type = walk.next_type();
        let mut points = Vec::new();
        let mut stop_indices = Vec::new();
        loop {
            let here = &walk.place;
            let number = LongNumber::new(here.last.clone());
            points.push(HighPoint {
                number,
                point_type: here.point_type.clone(),
                fixed: here.fixed,
                tooth: Tooth::of(&walk),
            });
            if is_stop(&here.point_type, &next_type) {
                stop_indices.push(here.index);
                let has_enough = here.index < place.index && points.len() as f64 >= self.wanted_points();
                if here.index == 1 || has_enough {
                    break;
                }
            }
            next_type = here.point_type.clone();
            walk.step_back();
        }
        points.reverse();

        let first_index = walk.place.index;
        let at_goal = self.0.walk();
        Ok(Track {
            points,
            earlier: first_index - 1,
            stops: stop_indices.iter().rev().map(|index| (index - first_index) as usize).collect(),
            all_stops: self.count_cost().map(|_| blocks::stops_to(&circle.k, place, meter)),
            goal: (place.index - first_index) as usize,
            survivor_height: height(&at_goal, &circle.n),
            is_at_tip: circle.n == place.last,
            n_label: label(&circle.n),
            survivor_label: Numeral::of(&at_goal.seat(&circle.n)).brief(),
            subject: format!("n{}-k{}", in_file_name(&circle.n), in_file_name(&circle.k)),
        })
    }
}
