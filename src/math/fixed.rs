//! Fixed points by their index: one of them, all in order, or a page of them.

use super::error::{Error, Result};
use super::estimate::{bits, float};
use super::meter::{Meter, WORK_LIMIT};
use super::walk::{Forecast, STEPS_PER_BATCH, Walk};
use super::whole::{WORD_LIMIT, word};
use super::{jump, radix};
use dashu_int::UBig;
use std::collections::VecDeque;

const STAGE: &str = "Finding the fixed points";
/// A search costs about as much as this many walks to its goal, since it drops each jump that goes too far.
const WALKS_PER_SEARCH: f64 = 3.0;
/// From this k on, fixed points are so far apart that a page of them ends when [`PAGE_WORK`] is spent.
const SPARSE_K: f64 = 1e3;
const PAGE_WORK: f64 = 3e7;
/// Below this k, fixed points are so close that single steps reach the next as quickly as a jump.
const SCOUTED_K: u64 = 32;
/// A [`Scout`] goes about this many fixed points at a time, but no more than [`SCOUTED_STEPS`].
const SCOUTED_POINTS: u64 = 64;
const SCOUTED_STEPS: u64 = 1 << 18;

/// The walk at fixed point number `index`.
pub fn seek(k: &UBig, index: u64, meter: &Meter) -> Result<Walk> {
    let mut walk = Walk::new(k);
    let forecast = walk.forecast_fixed(index);
    meter.plan(STAGE, WALKS_PER_SEARCH * forecast.cost)?;
    if walk.seek_fixed(index, step_limit(&forecast), meter) { Ok(walk) } else { Err(out_of_reach(index)) }
}

/// The first `count` fixed points.
pub fn list(k: &UBig, count: u32, meter: &Meter) -> Result<Vec<UBig>> {
    let forecast = Walk::new(k).forecast_fixed(count.into());
    let is_scouted =
        jump::small_k(k).is_some_and(|k| k >= SCOUTED_K) && forecast.bits > WORD_LIMIT.ilog2().into();
    // A scout goes the whole way too. Each fixed point also costs about two changes of base, or a few long steps.
    let conversions = 2.0 * f64::from(count) * radix::conversion_cost(forecast.bits / 2.0);
    let walks = if is_scouted { 2.0 } else { 1.0 };
    meter.plan(STAGE, walks * forecast.cost + conversions)?;
    // `seek` may overshoot its limit by one batch. The list gets as much, so that it finds every point that `seek` can.
    let step_limit = step_limit(&forecast) + STEPS_PER_BATCH;
    let points: Vec<UBig> = FixedPoints::new(k, step_limit).take(count as usize).collect();
    if points.len() < count as usize {
        return Err(out_of_reach(count.into()));
    }
    Ok(points)
}

/// How many steps a search may take. The forecast is only an average, so this allows up to 100 times as many, as far
/// as the work limit lets it.
fn step_limit(forecast: &Forecast) -> u64 {
    let allowed_searches = WORK_LIMIT / (WALKS_PER_SEARCH * forecast.cost + 1e4);
    ((forecast.steps + 1e3) * allowed_searches.clamp(1.0, 100.0)) as u64
}

fn out_of_reach(index: u64) -> Error {
    Error::past_limit(format!("Fixed point {index} lies further on than the search limit allows."))
}

/// Calls `visit` with the index, the value and the m̄ of each fixed point from `first` to `last`.
///
/// For a large k it may end early. The m̄ of its last call is then `None`, as the next fixed point was not found.
pub fn visit(
    k: &UBig,
    first: u32,
    last: u32,
    meter: &Meter,
    visit: &mut dyn FnMut(u32, UBig, Option<u64>),
) -> Result<()> {
    let steps = Walk::new(k).forecast_fixed((last - first + 2).into()).steps;
    // Each fixed point has about 1.5 bits more than the one before.
    let last_step_cost = 40.0 + (f64::from(last) * 1.5 + bits(k)) / 20.0;
    meter.plan(STAGE, (steps * last_step_cost).min(PAGE_WORK))?;
    let mut walk = seek(k, first.into(), meter)?;
    let mut work = 0.0;
    for index in first..=last {
        let point = walk.place.last.clone();
        let start = walk.place.index;
        let twice = &point << 1;
        let step_cost = walk.cost_to(&twice) / walk.runs_between(&point, &twice);
        let step_limit = if float(k) < SPARSE_K { u64::MAX } else { ((PAGE_WORK - work) / step_cost) as u64 };
        if !walk.seek_fixed(u64::from(index) + 1, step_limit, &Meter::silent()) {
            visit(index, point, None);
            break;
        }
        let steps = walk.place.index - start;
        visit(index, point, Some(steps - 1));
        work += steps as f64 * step_cost;
    }
    Ok(())
}

/// The fixed points in order.
///
/// A search for the next one would take many jumps, since it cannot know how far to go. So once the numbers outgrow
/// a word, a [`Scout`] goes ahead, and the walk follows it with one jump for each fixed point.
pub struct FixedPoints {
    walk: Walk,
    scout: Option<Scout>,
    /// How many fixed points have been given.
    count: u64,
    /// The iterator ends at about this many high points.
    step_limit: u64,
}

impl FixedPoints {
    pub fn new(k: &UBig, step_limit: u64) -> Self {
        Self { walk: Walk::new(k), scout: None, count: 0, step_limit }
    }
}

impl Iterator for FixedPoints {
    type Item = UBig;

    fn next(&mut self) -> Option<UBig> {
        self.count += 1;
        if let Some(scout) = &mut self.scout {
            self.walk.skip_to(scout.next_fixed(self.step_limit)?);
        } else {
            let steps_left = self.step_limit.saturating_sub(self.walk.place.index);
            if !self.walk.seek_fixed(self.count, steps_left, &Meter::silent()) {
                return None;
            }
            self.scout = Scout::ahead_of(&self.walk);
        }
        Some(self.walk.place.last.clone())
    }
}

/// Takes long jumps along the orbit, and notes which of the high points that it passes are fixed.
struct Scout {
    k: u64,
    term: UBig,
    /// The number of that term's high point.
    index: u64,
    /// The numbers of the high points that were found to be fixed, and that the walk has yet to reach.
    found: VecDeque<u64>,
}

impl Scout {
    /// A scout that starts after the walk's place, if jumps pay there.
    fn ahead_of(walk: &Walk) -> Option<Self> {
        let k = jump::small_k(&walk.k)?;
        if k < SCOUTED_K || word(&walk.place.last).is_some() {
            return None;
        }
        let mut next = walk.clone();
        next.step();
        Some(Self { k, term: next.term(), index: next.place.index, found: VecDeque::new() })
    }

    /// The number of the next high point that is fixed, or `None` if the scout passes the limit first.
    fn next_fixed(&mut self, step_limit: u64) -> Option<u64> {
        let steps = (SCOUTED_POINTS * (self.k - 1)).min(SCOUTED_STEPS);
        while self.found.is_empty() && self.index <= step_limit {
            let term = std::mem::take(&mut self.term);
            self.term = jump::by_types(term, self.k, steps, &Meter::silent(), &mut |point_type| {
                if point_type == 0 {
                    self.found.push_back(self.index);
                }
                self.index += 1;
            });
        }
        self.found.pop_front()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The terms d of the plain orbit that are 1 modulo k − 1 give the fixed points (d − 1) / (k − 1).
    fn by_orbit(k: u32, count: u32) -> Vec<UBig> {
        let mut points = Vec::new();
        let mut term = UBig::from(k);
        while points.len() < count as usize {
            if (&term - 1u8) % (k - 1) == 0 {
                points.push((&term - 1u8) / (k - 1));
            }
            term = (term * k + (k - 2)) / (k - 1);
        }
        points
    }

    #[test]
    fn a_list_holds_the_fixed_points_of_the_plain_orbit() {
        for (k, count) in (2..=40).map(|k| (k, 200)).chain([(3, 0), (100, 300), (5000, 130), (70_000, 12)]) {
            assert!(list(&k.into(), count, &Meter::silent()).unwrap() == by_orbit(k, count), "k = {k}");
        }
        assert_eq!(list(&UBig::ONE, 3, &Meter::silent()).unwrap(), [1u8, 2, 3].map(UBig::from));
    }

    #[test]
    fn a_list_is_priced_within_the_limit_wherever_the_search_for_its_end_is() {
        // With no allowance, a meter defers all that it does not refuse, so no work is done.
        let meter = Meter::deferring_after(-1.0);
        for k in [3u64, 100, 5000, 6000, 70_000, 1_000_000, 1 << 25, (1 << 31) - 1, 1 << 31, 1 << 63] {
            for count in (1..50).chain((50..=20_000).step_by(50)) {
                if seek(&k.into(), count.into(), &meter).unwrap_err().is_deferred() {
                    assert!(list(&k.into(), count, &meter).unwrap_err().is_deferred(), "{count} for k = {k}");
                }
            }
        }
        assert!(!list(&1_000_000u32.into(), 20_000, &meter).unwrap_err().is_deferred());
    }

    #[test]
    fn the_fixed_points_end_at_their_step_limit() {
        // Fixed point 200 is high point 422 for k = 3.
        assert_eq!(FixedPoints::new(&3u8.into(), 422).count(), 200);
        // About one high point in 99 is fixed for k = 100, and a scout may pass the limit by one jump.
        let count = FixedPoints::new(&100u8.into(), 99 * 1000).count();
        assert!((900..1200).contains(&count), "{count}");
    }
}
