//! Places whole runs of huge n on a log axis with floats. They all have one shape, so their digits are not needed.

use super::projection::Projection;
use super::scale::Scale;
use super::scene::{Marker, MarkerN, Scene};
use crate::math::estimate::{float, log2};
use crate::model::PointKind;
use crate::plot::layout::{Interval, Pixel};
use std::ops::Range;

/// A point on a run of huge n.
pub struct RunShape {
    /// log2 of its n over the run's high point.
    pub log_offset: f64,
    /// J / n.
    pub share: f64,
}

impl RunShape {
    /// `along` goes from 0 at the low point to 1 at the high point.
    pub fn at(k: f64, along: f64) -> Self {
        let size = (k - 1.0 + along) / k;
        Self { log_offset: size.log2(), share: along / size }
    }
}

pub fn add_runs(scene: &mut Scene, runs: Range<usize>, projection: &Projection) {
    let Projection { index, view, style, .. } = *projection;
    let first = view.first();
    let last = view.last();
    let logs = Interval::new(log2(&first), log2(&last));
    let diagonal = projection.diagonal_between(&first, &last);
    let by_share = projection.y_scale.by_share();
    let k = float(index.k());
    let run_width = (diagonal.end.x - diagonal.start.x) * -RunShape::at(k, 0.0).log_offset / logs.length();
    let radius = (run_width * 0.4).clamp(1.2, scene.bounds.style.marker_radius());
    let corners: &[f64] = match style.scale {
        Scale::Share if run_width > 8.0 => &[0.0, 0.2, 0.4, 0.6, 0.8, 1.0],
        Scale::Share => &[0.0, 1.0],
        Scale::Linear | Scale::Log => &[0.0, 0.01, 1.0],
    };
    let shapes: Vec<RunShape> = corners.iter().map(|&along| RunShape::at(k, along)).collect();

    for run in runs {
        let place = |shape: &RunShape| {
            by_share(diagonal.at(logs.fraction(index.logs[run] + shape.log_offset)), shape.share)
        };
        let line = shapes.iter().map(place).collect();
        add_whole_run(
            scene,
            line,
            radius,
            [MarkerN::LowOf(run), MarkerN::HighOf(run)],
            index.fixed_index(run),
        );
    }
}

/// Adds a run's line, and the markers of its low point and its high point.
pub fn add_whole_run(
    scene: &mut Scene,
    line: Vec<Pixel>,
    radius: f64,
    [low, high]: [MarkerN; 2],
    fixed_index: Option<u64>,
) {
    let kind = if fixed_index.is_some() { PointKind::Fixed } else { PointKind::Pure };
    scene.markers.push(Marker { kind: PointKind::Low, at: line[0], radius, n: low, fixed_index: None });
    scene.markers.push(Marker { kind, at: line[line.len() - 1], radius, n: high, fixed_index });
    scene.runs.push(line);
}
