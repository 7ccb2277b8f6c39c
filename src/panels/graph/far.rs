//! Whole runs of huge n on a log axis. They all have one shape, so floats place them, at no cost in digits.

use super::atlas::Atlas;
use super::mark::{MARKER_RADIUS, Magnitude, Marker};
use super::scene::{Picture, Scale};
use crate::math::estimate::{bits, float, log2};
use crate::model::PointKind;
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::viewport::Viewport;
use std::ops::Range;

/// With fewer runs, exact arithmetic is as quick, and the view may be too narrow for floats.
const MIN_RUNS: usize = 8;
/// By how many pixels a low point may be misplaced, since its J of 1 to k − 1 is taken for 1.
const TOLERANCE: f64 = 0.4;

/// Where a run's points lie, as log2 of n over its last n, and J over n. `along` goes from 0 to 1.
pub fn tooth(k: f64, along: f64) -> (f64, f64) {
    let size = (k - 1.0 + along) / k;
    (size.log2(), along / size)
}

/// The indices in the atlas of the runs that lie wholly in view, if floats can place them.
pub fn runs(atlas: &Atlas, view: &Viewport, scale: Scale, bounds: PlotBounds) -> Option<Range<usize>> {
    let (k, first, last) = (&atlas.coverage.k, view.first(), view.last());
    let is_fine = match scale {
        Scale::Linear => false,
        Scale::Log => bits(k) * bounds.y_range().length() / bits(&last) < TOLERANCE,
        Scale::Share => true,
    };
    if !is_fine || k.is_one() || bits(k) > 20.0 || bits(&first) < 100.0 {
        return None;
    }
    let runs = atlas.index_of(&atlas.run_of(&first)) + 1..atlas.index_of(&atlas.run_of(&last));
    (runs.len() >= MIN_RUNS).then_some(runs)
}

pub fn add(
    picture: &mut Picture,
    runs: Range<usize>,
    atlas: &Atlas,
    view: &Viewport,
    scale: Scale,
    bounds: PlotBounds,
) {
    let (first, last, across, upward) = (view.first(), view.last(), bounds.x_range(), bounds.y_range());
    let (logs, k) = (Interval::new(log2(&first), log2(&last)), float(&atlas.coverage.k));
    let pixels = Interval::new(across.at(view.fraction(&first)), across.at(view.fraction(&last)));
    let width = pixels.length() * -tooth(k, 0.0).0 / logs.length();
    let radius = (width * 0.4).clamp(1.2, MARKER_RADIUS);
    let pins: &[f64] = match scale {
        Scale::Share if width > 8.0 => &[0.0, 0.2, 0.4, 0.6, 0.8, 1.0],
        Scale::Share => &[0.0, 1.0],
        _ => &[0.0, 0.01, 1.0],
    };
    for run in runs {
        let spot = |&along: &f64| {
            let (offset, share) = tooth(k, along);
            let log = atlas.logs[run] + offset;
            let height =
                if scale == Scale::Share { share } else { ((log + share.log2()) / logs.end).max(0.0) };
            Pixel::new(pixels.at(logs.fraction(log)), upward.at(height))
        };
        let line: Vec<_> = pins.iter().map(spot).collect();
        let index = atlas.fixed_index(run);
        let mark = if index.is_some() { PointKind::Fixed } else { PointKind::Pure };
        picture.markers.extend([
            Marker { mark: PointKind::Low, at: line[0], radius, size: Magnitude::StartOf(run), index: 0 },
            Marker {
                mark,
                at: line[line.len() - 1],
                radius,
                size: Magnitude::EndOf(run),
                index: index.unwrap_or(0),
            },
        ]);
        picture.runs.push(line);
    }
}
