//! Finds the runs that are thinner than a pixel. They are drawn as one band, at a cost that follows its width.

use super::run_index::RunIndex;
use crate::math::estimate::log2;
use crate::plot::layout::Interval;
use crate::plot::viewport::{Spacing, Viewport};
use dashu_int::UBig;

/// The width of a run is averaged over this many, which evens out their chance differences.
const SAMPLE: usize = 8;

pub struct Band {
    pub first: UBig,
    pub last: UBig,
    /// The ranges of pixel columns that hold a fixed point.
    pub fixed_columns: Vec<Interval>,
}

/// Maps log2 n to pixels and back. Floats are enough, because a view with many runs is wide.
struct Ruler {
    logs: Interval,
    pixels: Interval,
    spacing: Spacing,
}

impl Ruler {
    /// The values in view, as shares of the last one.
    fn shares(&self) -> Interval {
        Interval::new((self.logs.start - self.logs.end).exp2(), 1.0)
    }

    fn pixel(&self, log: f64) -> f64 {
        self.pixels.at(match self.spacing {
            Spacing::Log => self.logs.fraction(log),
            Spacing::Linear => self.shares().fraction((log - self.logs.end).exp2()),
        })
    }

    fn log_at(&self, pixel: f64) -> f64 {
        let fraction = self.pixels.fraction(pixel);
        match self.spacing {
            Spacing::Log => self.logs.at(fraction),
            Spacing::Linear => self.logs.end + self.shares().at(fraction).log2(),
        }
    }
}

impl Band {
    /// The thin runs in view, if there are any. They come first on a linear scale, and last on a log scale.
    pub fn find(index: &RunIndex, view: &Viewport, x_range: Interval) -> Option<Self> {
        let mut first = view.first();
        let mut last = view.last();
        let pixels = Interval::new(x_range.at(view.fraction(&first)), x_range.at(view.fraction(&last)));
        if index.k().is_one() {
            let is_dense = &last - &first > UBig::from(pixels.length() as u32);
            return is_dense.then(|| Self { first, last, fixed_columns: vec![pixels] });
        }
        let ruler = Ruler { logs: Interval::new(log2(&first), log2(&last)), pixels, spacing: view.spacing };
        let first_run = index.number_of(&first);
        let logs = &index.logs[first_run..];
        let logs = &logs[..logs.partition_point(|&log| log < ruler.logs.end)];
        if logs.len() <= SAMPLE {
            return None;
        }

        // Runs of one seat are dots, and many dots fit in a column before it looks full.
        let thinnest = if last <= *index.k() { 0.15 } else { 1.0 };
        let is_thin = |log: &f64| {
            let run = logs.partition_point(|other| other < log);
            ruler.pixel(logs[run + SAMPLE]) - ruler.pixel(*log) < thinnest * SAMPLE as f64
        };
        let samples = &logs[..logs.len() - SAMPLE];
        if view.is_log() {
            let wide_runs = samples.partition_point(|log| !is_thin(log));
            if wide_runs == samples.len() {
                return None;
            }
            if wide_runs > 0 {
                first = index.run(first_run + wide_runs).place.first;
            }
        } else {
            let thin_runs = samples.partition_point(is_thin);
            if thin_runs == 0 {
                return None;
            }
            if thin_runs < samples.len() {
                last = index.run(first_run + thin_runs).place.last;
            }
        }
        let fixed_columns = fixed_columns(index, &ruler, Interval::new(log2(&first), log2(&last)));
        Some(Self { first, last, fixed_columns })
    }
}

/// It looks at one fixed point in each column of pixels, however many there are.
fn fixed_columns(index: &RunIndex, ruler: &Ruler, logs: Interval) -> Vec<Interval> {
    let log_of = |&run: &u32| index.logs[run as usize];
    let mut remaining = &index.fixed_runs[index.fixed_runs.partition_point(|run| log_of(run) < logs.start)..];
    let mut ranges: Vec<Interval> = Vec::new();
    while let Some(run) = remaining.first()
        && log_of(run) <= logs.end
    {
        let x = ruler.pixel(log_of(run));
        match ranges.last_mut() {
            Some(columns) if x - columns.end < 2.0 => columns.end = x,
            _ => ranges.push(Interval::new(x, x)),
        }
        let next_column = ruler.log_at(x + 1.0);
        remaining = &remaining[remaining.partition_point(|run| log_of(run) < next_column).max(1)..];
    }
    ranges
}
