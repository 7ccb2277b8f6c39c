//! Runs that are thinner than a pixel. They are drawn as one band, at a cost that follows its width.

use super::atlas::Atlas;
use crate::math::estimate::log2;
use crate::math::walk::Walk;
use crate::plot::layout::Interval;
use crate::plot::viewport::{Spacing, Viewport};
use dashu_int::UBig;

/// Runs measured together, which evens out their chance differences in length.
const SAMPLE: usize = 8;

/// Maps log2 n to pixels and back. Floats suffice, since a view with many runs is wide.
struct Ruler {
    least: f64,
    most: f64,
    spacing: Spacing,
    pixels: Interval,
}

impl Ruler {
    fn pixel(&self, log: f64) -> f64 {
        let start = (self.least - self.most).exp2();
        self.pixels.at(if self.spacing == Spacing::Log {
            (log - self.least) / (self.most - self.least)
        } else {
            ((log - self.most).exp2() - start) / (1.0 - start)
        })
    }

    fn log_at(&self, pixel: f64) -> f64 {
        let (fraction, start) = (self.pixels.fraction(pixel), (self.least - self.most).exp2());
        if self.spacing == Spacing::Log {
            self.least + fraction * (self.most - self.least)
        } else {
            self.most + (start + fraction * (1.0 - start)).log2()
        }
    }
}

pub struct Band {
    pub first: UBig,
    pub last: UBig,
    /// The stretches of pixel columns that hold a fixed point.
    pub fixed: Vec<Interval>,
}

/// The thin runs in view. On a linear scale they come first, and on a log scale last.
pub fn find(atlas: &Atlas, view: &Viewport, across: Interval, first_run: &Walk) -> Option<Band> {
    let (mut first, mut last) = (view.first(), view.last());
    let pixels = Interval::new(across.at(view.fraction(&first)), across.at(view.fraction(&last)));
    if atlas.coverage.k.is_one() {
        return (&last - &first > UBig::from(pixels.length() as u32)).then(|| Band {
            first,
            last,
            fixed: vec![pixels],
        });
    }
    let ruler = Ruler { least: log2(&first), most: log2(&last), spacing: view.spacing, pixels };
    let start = atlas.index_of(first_run);
    let logs = &atlas.logs[start..];
    let logs = &logs[..logs.partition_point(|&log| log < ruler.most)];
    // Runs of one seat are dots, and many dots fit in a column before it looks full.
    let thinnest = if last <= atlas.coverage.k { 0.15 } else { 1.0 };
    let is_thin =
        |run: usize| ruler.pixel(logs[run + SAMPLE]) - ruler.pixel(logs[run]) < thinnest * SAMPLE as f64;

    let samples = logs.len().checked_sub(SAMPLE).filter(|&samples| samples > 0)?;
    let (mut change, mut end) = (0, samples);
    while change < end {
        let middle = change.midpoint(end);
        if is_thin(middle) != view.is_log() { change = middle + 1 } else { end = middle }
    }
    match (view.is_log(), change) {
        (false, 0) => return None,
        (true, _) if change == samples => return None,
        (false, _) if change < samples => last = atlas.run(start + change).place.last,
        (true, 1..) => first = atlas.run(start + change).place.first,
        _ => (),
    }

    let (least, most) = (log2(&first), log2(&last));
    let log_of = |&run: &u32| atlas.logs[run as usize];
    let mut rest = &atlas.fixed[atlas.fixed.partition_point(|run| log_of(run) < least)..];
    let mut fixed: Vec<Interval> = Vec::new();
    while let Some(log) = rest.first().map(log_of).filter(|&log| log <= most) {
        let pixel = ruler.pixel(log);
        match fixed.last_mut() {
            Some(stretch) if pixel - stretch.end < 2.0 => stretch.end = pixel,
            _ => fixed.push(Interval::new(pixel, pixel)),
        }
        let next_column = ruler.log_at(pixel + 1.0);
        rest = &rest[rest.partition_point(|run| log_of(run) < next_column).max(1)..];
    }
    Some(Band { first, last, fixed })
}
