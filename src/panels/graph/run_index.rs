//! An index of the runs over a range of n, so that drawing a frame never walks the runs from n = 1.

use crate::math::error::{Result, within_limit};
use crate::math::estimate::{bits, log2};
use crate::math::meter::Meter;
use crate::math::walk::{Place, Walk};
use crate::model::MAX_ZOOM_EXPONENT;
use crate::plot::viewport::Viewport;
use crate::text::numeral::grouped;
use crate::ui::Job;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use serde::{Deserialize, Serialize};
use std::f64::consts::LOG2_10;

/// The most runs in one index, and so in one view.
pub const MAX_RUNS: u32 = 2_000_000;
/// This many runs are found without a noticeable wait.
const QUICK_RUNS: u32 = 100_000;
/// The index keeps the exact place of one run in this many, or of fewer if they would pass `MAX_CHECKPOINT_BITS`.
const MIN_SPACING: usize = 32;
const MAX_CHECKPOINT_BITS: f64 = 32e6;

/// A k and a range of n. As a job, it builds their index.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coverage {
    k: UBig,
    from: UBig,
    to: UBig,
}

impl Coverage {
    /// Covers the view, and as much around it as is cheap, so that most zooms and pans need no new index.
    pub fn around(k: &UBig, view: &Viewport) -> Self {
        let first = view.first();
        let last = view.last();
        let cover = |from, to| Self { k: k.clone(), from, to };
        let bits_to_limit = (MAX_ZOOM_EXPONENT as f64 * LOG2_10 - log2(&last)).ceil() as usize;
        for extra_bits in [last.bit_len() / 8 + 32, 2] {
            let from_one = cover(UBig::ONE, &last << extra_bits.min(bits_to_limit));
            if from_one.has_at_most(QUICK_RUNS) {
                return from_one;
            }
        }
        let margin = (&last - &first) >> 1;
        let with_margins = cover(&first - (&first - 1u8).min(margin.clone()), &last + margin);
        if with_margins.is_within_limit() { with_margins } else { cover(first, last) }
    }

    pub fn covers(&self, k: &UBig, view: &Viewport) -> bool {
        self.k == *k && self.from <= view.first() && view.last() <= self.to
    }

    /// An estimate. For k = 1 the index is empty, because each n is a run of its own.
    fn run_count(&self) -> f64 {
        if self.k.is_one() { 0.0 } else { Walk::new(&self.k).runs_between(&self.from, &self.to) }
    }

    fn has_at_most(&self, runs: u32) -> bool {
        self.run_count() <= f64::from(runs)
    }

    /// Whether the index is worth its wait for a view that the visitor has not asked for.
    pub fn is_quick(&self) -> bool {
        self.has_at_most(3 * QUICK_RUNS)
    }

    pub fn is_within_limit(&self) -> bool {
        self.has_at_most(MAX_RUNS)
    }
}

impl Job for Coverage {
    type Output = RunIndex;

    fn run(&self, meter: &Meter) -> Result<RunIndex> {
        RunIndex::new(self, meter)
    }
}

/// Runs are numbered from 0, starting with the first that is covered.
#[derive(Serialize, Deserialize)]
pub struct RunIndex {
    pub coverage: Coverage,
    /// The exact place of every `spacing`-th run. Its `first` is left out as 0, which halves what a worker must send.
    checkpoints: Vec<Place>,
    spacing: usize,
    /// log2 of the high point of each run.
    pub logs: Vec<f64>,
    /// The numbers of the runs that end in a fixed point.
    pub fixed_runs: Vec<u32>,
}

impl RunIndex {
    pub fn new(coverage: &Coverage, meter: &Meter) -> Result<Self> {
        const STAGE: &str = "Finding the teeth in view";
        within_limit(
            coverage.is_within_limit(),
            &format!("This view has more teeth than the limit of {}. Zoom in to see it.", grouped(MAX_RUNS)),
        )?;
        let run_count = coverage.run_count();
        let bits_of_all_places = run_count * (bits(&coverage.from) + bits(&coverage.to));
        let spacing = MIN_SPACING.max((bits_of_all_places / MAX_CHECKPOINT_BITS) as usize);
        let mut index = Self {
            coverage: coverage.clone(),
            checkpoints: Vec::new(),
            spacing,
            logs: Vec::new(),
            fixed_runs: Vec::new(),
        };
        if coverage.k.is_one() {
            return Ok(index);
        }
        let mut walk = Walk::new(&coverage.k);
        walk.reach(&coverage.from, STAGE, meter)?;
        meter.plan(STAGE, run_count * (40.0 + (bits(&coverage.to) + bits(&coverage.k)) / 30.0))?;
        loop {
            let run = index.logs.len();
            if run.is_multiple_of(spacing) {
                index.checkpoints.push(Place { first: UBig::ZERO, ..walk.place.clone() });
                meter.advance(run as f64 / run_count);
            }
            if walk.place.is_fixed() {
                index.fixed_runs.push(run as u32);
            }
            index.logs.push(log2(&walk.place.last));
            if walk.place.last >= coverage.to {
                return Ok(index);
            }
            walk.step();
        }
    }

    pub fn k(&self) -> &UBig {
        &self.coverage.k
    }

    /// A walk that stands at the run of this n, which must be covered.
    pub fn run_of(&self, n: &UBig) -> Walk {
        if self.k().is_one() {
            let place =
                Place { first: n.clone(), last: n.clone(), point_type: UBig::ZERO, index: 0, fixed: 0 };
            return Walk::at(&UBig::ONE, place);
        }
        let checkpoint = self.checkpoints.partition_point(|place| place.last <= *n).saturating_sub(1);
        let mut walk = self.run(checkpoint * self.spacing);
        while walk.place.last < *n {
            walk.step();
        }
        walk
    }

    /// A walk that stands at the run of this number.
    pub fn run(&self, run: usize) -> Walk {
        let mut place = self.checkpoints[run / self.spacing].clone();
        // The seat falls by k with each n back along a run, and is at most k at its low point.
        place.first = &place.last - (&place.last - &place.point_type - 1u8) / self.k();
        let mut walk = Walk::at(self.k(), place);
        for _ in 0..run % self.spacing {
            walk.step();
        }
        walk
    }

    /// The number of the run of this n.
    pub fn number_of(&self, n: &UBig) -> usize {
        (self.run_of(n).place.index - self.checkpoints[0].index) as usize
    }

    /// The index ℓ of the fixed point that ends the run of this number, if one does.
    pub fn fixed_index(&self, run: usize) -> Option<u64> {
        let start = &self.checkpoints[0];
        let before_start = start.fixed - u64::from(start.is_fixed());
        let position = self.fixed_runs.binary_search(&(run as u32)).ok()?;
        Some(before_start + position as u64 + 1)
    }

    /// The type n − J(n) of the high point at this n, where it is worth telling. Up to k = 3 all pure points
    /// have the same type.
    pub fn type_of(&self, n: &UBig) -> Option<UBig> {
        if *self.k() <= UBig::from(3u8) {
            return None;
        }
        Some(n - self.run_of(n).seat(n))
    }
}
