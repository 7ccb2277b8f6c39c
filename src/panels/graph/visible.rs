//! Finds the runs in view, and sorts them by how they will be placed: exactly, by floats, as a band, or as a
//! cloud of dots.

use super::band::Band;
use super::run_index::RunIndex;
use super::scale::{GraphStyle, Scale, ShownPoints};
use crate::math::estimate::{bits, float};
use crate::math::graph::Point;
use crate::math::whole::word;
use crate::plot::layout::PlotBounds;
use crate::plot::viewport::Viewport;
use dashu_int::UBig;
use std::ops::Range;

/// With up to this many seats to a column of pixels, there is no band: thin runs are drawn seat by seat.
const SEATS_PER_COLUMN: f64 = 3.0;
/// With fewer runs than this, exact arithmetic is as quick as floats, and the view may be too narrow for floats.
const MIN_APPROXIMATE_RUNS: usize = 8;
/// The approximation draws each low point at seat 1, though its seat is from 1 to k − 1. It is used only where that
/// misplaces the point by less than this many pixels.
const TOLERANCE: f64 = 0.4;
/// The most dots in one view, and the most where the numbers do not fit a machine word.
const MAX_DOTS: u32 = 50_000;
const MAX_BIG_DOTS: u32 = 2_000;
/// Fewer dots than this have room for markers and lines.
const MIN_DOTS: u32 = 120;
/// In a cloud, the longest run must be narrower than the view by this factor, and have at most this many seats.
const MIN_RUNS_ACROSS: u8 = 20;
const MAX_RUN_LENGTH: u16 = 500;

/// The part of a run that is in view.
pub struct ClippedRun {
    pub first: Point,
    pub last: Point,
    /// The index ℓ of the fixed point that ends the run, if one does. For k = 1 the fixed points are not counted.
    pub fixed_index: Option<u64>,
}

pub struct VisibleRuns {
    pub exact: Vec<ClippedRun>,
    /// The numbers of the whole runs of huge n that floats can place.
    pub approximate: Option<Range<usize>>,
    pub band: Option<Band>,
    /// If the view is a cloud, the number of its dots. It then has nothing else.
    pub dot_count: Option<u32>,
}

impl VisibleRuns {
    /// The index must cover the view.
    pub fn find(index: &RunIndex, view: &Viewport, style: GraphStyle, bounds: PlotBounds) -> Self {
        let first = view.first();
        let last = view.last();
        let has_few_seats = float(&(&last - &first)) < SEATS_PER_COLUMN * bounds.x_range().length();
        let mut visible = Self { exact: Vec::new(), approximate: None, band: None, dot_count: None };
        if style.points == ShownPoints::All {
            visible.dot_count = dot_count(index.k(), view);
        }
        if visible.dot_count.is_some() {
            return visible;
        }
        if index.k().is_one() || !has_few_seats {
            visible.band = Band::find(index, view, bounds.x_range());
        }
        if visible.band.is_none() && style.points == ShownPoints::All {
            visible.approximate = approximate_runs(index, view, style.scale, bounds);
        }

        if let Some(band) = &visible.band {
            visible.exact = clipped_runs(index, &first, &(&band.first - 1u8));
            visible.exact.extend(clipped_runs(index, &(&band.last + 1u8), &last));
        } else if let Some(runs) = &visible.approximate {
            visible.exact = clipped_runs(index, &first, &index.run(runs.start - 1).place.last);
            visible.exact.extend(clipped_runs(index, &index.run(runs.end).place.first, &last));
        } else {
            visible.exact = clipped_runs(index, &first, &last);
        }
        visible
    }
}

/// The number of dots, if this view of J_k is drawn as a cloud.
pub fn dot_count(k: &UBig, view: &Viewport) -> Option<u32> {
    let last = view.last();
    let count = u32::try_from(&last - view.first() + 1u8).ok()?;
    let most = if word(k).is_some() && word(&last).is_some() { MAX_DOTS } else { MAX_BIG_DOTS };
    if !(MIN_DOTS..=most).contains(&count) || k.is_one() {
        return None;
    }
    // A run near n has about n / k seats.
    let longest_run = last / k;
    let are_short = longest_run <= MAX_RUN_LENGTH.into() && longest_run * MIN_RUNS_ACROSS < count.into();
    are_short.then_some(count)
}

fn clipped_runs(index: &RunIndex, from: &UBig, to: &UBig) -> Vec<ClippedRun> {
    let mut runs = Vec::new();
    if from > to {
        return runs;
    }
    let mut walk = index.run_of(from);
    while walk.place.first <= *to {
        let (first, last) = walk.ends(from, to);
        let is_counted = walk.place.is_fixed() && !index.k().is_one();
        runs.push(ClippedRun { first, last, fixed_index: is_counted.then_some(walk.place.fixed) });
        walk.step();
    }
    runs
}

/// The numbers of the runs that lie wholly in view, if floats can place them.
fn approximate_runs(
    index: &RunIndex,
    view: &Viewport,
    scale: Scale,
    bounds: PlotBounds,
) -> Option<Range<usize>> {
    let k = index.k();
    let first = view.first();
    let last = view.last();
    let is_precise_enough = match scale {
        Scale::Linear => false,
        Scale::Log => bits(k) * bounds.y_range().length() / bits(&last) < TOLERANCE,
        Scale::Share => true,
    };
    // All runs have one shape only where n is far larger than k.
    let has_one_shape = !k.is_one() && bits(k) <= 20.0 && bits(&first) >= 100.0;
    if !is_precise_enough || !has_one_shape {
        return None;
    }
    let runs = index.number_of(&first) + 1..index.number_of(&last);
    (runs.len() >= MIN_APPROXIMATE_RUNS).then_some(runs)
}
