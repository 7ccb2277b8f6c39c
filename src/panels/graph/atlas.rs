//! An index of the runs over a range of n, so that drawing a frame never walks the orbit from its start.

use crate::math::error::{Result, within_limit};
use crate::math::estimate::{bits, log2};
use crate::math::meter::Meter;
use crate::math::walk::{Place, Walk};
use crate::plot::viewport::Viewport;
use crate::ui::Job;
use dashu_int::UBig;
use dashu_int::ops::BitTest;

const MAX_RUNS: f64 = 2e6;
/// As many as are found without a noticeable wait.
const QUICK_RUNS: f64 = 1e5;
/// Runs between two exact places, unless that would take more than so many bits.
const MIN_SPACING: usize = 32;
const MAX_BITS: f64 = 64e6;

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Coverage {
    pub k: UBig,
    from: UBig,
    to: UBig,
}

impl Coverage {
    /// The view, with as much room to roam as comes cheaply.
    pub fn around(k: &UBig, view: &Viewport) -> Self {
        let (first, last) = (view.first(), view.last());
        let margin = (&last - &first) >> 1;
        let roomy = [
            (UBig::ONE, &last << (last.bit_len() / 8 + 32), QUICK_RUNS),
            (UBig::ONE, &last << 2, QUICK_RUNS),
            (&first - (&first - 1u8).min(margin.clone()), &last + margin, MAX_RUNS),
        ];
        let cover = |from, to| Self { k: k.clone(), from, to };
        let mut choices = roomy.into_iter().map(|(from, to, most)| (cover(from, to), most));
        choices
            .find(|(coverage, most)| coverage.runs() <= *most)
            .map_or_else(|| cover(first, last), |(choice, _)| choice)
    }

    pub fn covers(&self, k: &UBig, view: &Viewport) -> bool {
        self.k == *k && self.from <= view.first() && view.last() <= self.to
    }

    fn runs(&self) -> f64 {
        if self.k.is_one() { 0.0 } else { Walk::new(&self.k).runs_between(&self.from, &self.to) }
    }

    pub fn is_quick(&self) -> bool {
        self.runs() <= 3.0 * QUICK_RUNS
    }

    pub fn is_within_limit(&self) -> bool {
        self.runs() <= MAX_RUNS
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Atlas {
    pub coverage: Coverage,
    checkpoints: Vec<Place>,
    spacing: usize,
    /// log2 of each run's last n.
    pub logs: Vec<f64>,
    /// The runs that end in a fixed point, as indices of `logs`.
    pub fixed: Vec<u32>,
}

impl Job for Coverage {
    type Output = Atlas;

    fn run(&self, meter: &Meter) -> Result<Atlas> {
        Atlas::new(self, meter)
    }
}

impl Atlas {
    pub fn new(coverage: &Coverage, meter: &Meter) -> Result<Self> {
        const STAGE: &str = "Finding the runs in view";
        within_limit(
            coverage.is_within_limit(),
            "This view has more runs than the limit of 2,000,000. Zoom in to see it.",
        )?;
        let runs = coverage.runs();
        let spacing =
            MIN_SPACING.max((runs * (bits(&coverage.from) + bits(&coverage.to)) / MAX_BITS) as usize);
        let mut atlas = Self {
            coverage: coverage.clone(),
            checkpoints: Vec::new(),
            spacing,
            logs: Vec::new(),
            fixed: Vec::new(),
        };
        if coverage.k.is_one() {
            return Ok(atlas);
        }
        let mut walk = Walk::new(&coverage.k);
        walk.reach(&coverage.from, STAGE, meter)?;
        meter.plan(STAGE, runs * (40.0 + (bits(&coverage.to) + bits(&coverage.k)) / 30.0))?;
        loop {
            let run = atlas.logs.len();
            if run.is_multiple_of(spacing) {
                atlas.checkpoints.push(walk.place.clone());
                meter.advance(run as f64 / runs);
            }
            if walk.place.is_fixed() {
                atlas.fixed.push(run as u32);
            }
            atlas.logs.push(log2(&walk.place.last));
            if walk.place.last >= coverage.to {
                return Ok(atlas);
            }
            walk.step();
        }
    }

    /// The walk at the run of a covered n.
    pub fn run_of(&self, n: &UBig) -> Walk {
        if self.coverage.k.is_one() {
            let place = Place { first: n.clone(), last: n.clone(), gap: UBig::ZERO, index: 0, fixed: 0 };
            return Walk::at(&UBig::ONE, place);
        }
        let mut walk =
            self.run((self.checkpoints.partition_point(|place| place.first <= *n) - 1) * self.spacing);
        while walk.place.last < *n {
            walk.step();
        }
        walk
    }

    /// The walk at an index of `logs`.
    pub fn run(&self, run: usize) -> Walk {
        let mut walk = Walk::at(&self.coverage.k, self.checkpoints[run / self.spacing].clone());
        (0..run % self.spacing).for_each(|_| walk.step());
        walk
    }

    /// ℓ, if the run at this index of `logs` ends in a fixed point.
    pub fn fixed_index(&self, run: usize) -> Option<u64> {
        let start = &self.checkpoints[0];
        let place = self.fixed.binary_search(&(run as u32)).ok()?;
        Some(start.fixed - u64::from(start.is_fixed()) + place as u64 + 1)
    }

    pub fn index_of(&self, walk: &Walk) -> usize {
        (walk.place.index - self.checkpoints[0].index) as usize
    }
}
