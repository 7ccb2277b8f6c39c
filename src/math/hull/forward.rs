//! The hull of the orbit as it rises. An edge takes x steps, and they raise the level by y.

use super::SLOPES_PER_REPORT;
use super::edges::{Region, Search};
use crate::math::walk::Place;
use dashu_int::UBig;

/// The term `skipped · level − slack`, where `skipped` is k − 1 and the slack is below it. A step adds the level.
pub struct Ascent {
    skipped: i64,
    pub level: i64,
    slack: i64,
    search: Search,
}

impl Ascent {
    pub fn new(skipped: i64, level: i64, slack: i64) -> Self {
        // This takes the steps that leave the level as it is, so that every edge rises.
        let slack = slack % level;
        Self { skipped, level, slack, search: Search::above((level - slack - 1) / skipped) }
    }

    /// At the end of an edge of the hull, the clearance is twice the new slack.
    #[inline(always)]
    fn region(&self) -> Region {
        Region { at_origin: 2 * self.slack + 1, per_x: 2 * self.level + 1, per_y: 2 * self.skipped + 1 }
    }

    /// Follows up to [`SLOPES_PER_REPORT`] slopes. Returns whether it is done, as the next edge would pass `top`.
    // V8 switches a function to optimised code only between its calls.
    #[inline(never)]
    pub fn climb_toward(&mut self, top: i64) -> bool {
        for _ in 0..SLOPES_PER_REPORT {
            let edge = self.search.next_edge(self.region());
            let mut clearance = self.region().clearance(edge);
            // Slopes only grow along the hull, so the edge serves for as long as it ends inside the region.
            while clearance >= 0 {
                if self.level + edge.y > top {
                    return true;
                }
                self.slack = clearance >> 1;
                self.level += edge.y;
                clearance = self.region().clearance(edge);
            }
        }
        false
    }

    /// The run of the first term on a higher level. Its `first` and its counts mean nothing.
    pub fn next_place(&self) -> Place {
        // That term is `skipped · level + 1 + excess`.
        let excess = (self.level - self.slack % self.level - 1) as u64;
        let last = UBig::from(self.level as u64 + excess / self.skipped as u64);
        Place {
            first: last.clone(),
            last,
            point_type: (excess % self.skipped as u64).into(),
            index: 1,
            fixed: 0,
        }
    }
}
