//! The hull of the orbit as it falls, which follows one seat until it leaves. An edge takes y laps of the circle, and
//! x people leave in them.

use super::SLOPES_PER_REPORT;
use super::edges::{Region, Search};

/// The number `k · level − slack`, where the slack is below k. A lap subtracts the level.
///
/// The level is the number of people left, and the slack is the number that the seat has just said, or 0 if it said k
/// and left. A slack of 0 is a point on the curve itself, so it is the end of an edge and no edge passes over it.
pub struct Descent {
    k: i64,
    pub level: i64,
    pub slack: i64,
    search: Search,
}

impl Descent {
    pub fn new(k: i64, level: i64, slack: i64) -> Self {
        Self { k, level, slack, search: Search::above((k - slack - 1) / level) }
    }

    /// At the end of an edge of the hull, the clearance is twice the new slack.
    #[inline(always)]
    fn region(&self) -> Region {
        Region { at_origin: 2 * self.slack - 1, per_x: 2 * self.k - 1, per_y: 2 * self.level + 1 }
    }

    /// Follows up to [`SLOPES_PER_REPORT`] slopes. Returns whether it is done, as the seat has left or the next edge
    /// would pass `bottom`.
    // V8 switches a function to optimised code only between its calls.
    #[inline(never)]
    pub fn descend_toward(&mut self, bottom: i64) -> bool {
        for _ in 0..SLOPES_PER_REPORT {
            if self.slack == 0 {
                return true;
            }
            let edge = self.search.next_edge(self.region());
            let mut clearance = self.region().clearance(edge);
            while clearance >= 0 && self.slack > 0 {
                if self.level - edge.x < bottom {
                    return true;
                }
                self.slack = clearance >> 1;
                self.level -= edge.x;
                clearance = self.region().clearance(edge);
            }
        }
        false
    }
}
