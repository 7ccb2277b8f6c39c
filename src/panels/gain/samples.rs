//! The values of the gain that a plot draws, and the range of percentages that suits them.

use crate::math::gain::Gain;
use crate::model::gain::{DiceModel, as_q};
use crate::plot::layout::Interval;
use crate::plot::viewport::Viewport;

/// Nothing is saved before this q for k = 3, and fitting those zeros would flatten the rest of the curve.
const FIRST_FITTED_Q: u32 = 3;
/// On a linear axis, the step after q is at most q divided by this, so that the early peaks are not missed.
const EARLY_DENSITY: u32 = 40;
/// The share of the fitted range that is left free at each end of the axis.
const PADDING: f64 = 0.08;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GainSample {
    pub q: u32,
    pub percent: f64,
}

/// The q to draw: about one for each pixel of the width, and more early on.
pub fn sampled_q(viewport: &Viewport, width: f64) -> Vec<u32> {
    let first = as_q(&viewport.first());
    let last = as_q(&viewport.last());
    let growth_per_pixel = (f64::from(last) / f64::from(first)).ln() / width;
    let q_per_pixel = (f64::from(last - first) / width) as u32;
    let mut sampled = Vec::new();
    let mut q = first;
    while q < last {
        sampled.push(q);
        let stride = if viewport.is_log() {
            (f64::from(q) * growth_per_pixel) as u32
        } else {
            q_per_pixel.min(q / EARLY_DENSITY)
        };
        q += stride.max(1);
    }
    sampled.push(last);
    sampled
}

/// One formula's value at each q that has one.
pub fn trace(gain: &Gain, formula: fn(&Gain, u32) -> Option<f64>, sampled: &[u32]) -> Vec<GainSample> {
    let mut samples = Vec::new();
    for &q in sampled {
        if let Some(percent) = formula(gain, q) {
            samples.push(GainSample { q, percent });
        }
    }
    samples
}

/// The percentages that the y axis spans. It holds the model's limit, `also`, and all of `saved` but its wild start.
pub fn fitted_range(saved: &[GainSample], also: &[GainSample], model: DiceModel) -> Interval {
    let saved = &saved[saved.partition_point(|sample| sample.q < FIRST_FITTED_Q)..];
    // For a large k the curve starts far above the model, while the count still laps the circle.
    let settled = saved.iter().position(|sample| sample.percent <= 2.0 * model.limit).unwrap_or(0);

    // The range starts with some height, in case the curve is flat.
    let mut least = model.limit * 0.9998;
    let mut most = model.limit * 1.0002;
    for sample in saved[settled..].iter().chain(also) {
        if sample.q >= FIRST_FITTED_Q {
            least = least.min(sample.percent);
            most = most.max(sample.percent);
        }
    }
    let padding = (most - least) * PADDING;
    // An axis that comes near 0 might as well show it.
    let bottom = if least - padding < most / 3.0 { 0.0 } else { least - padding };
    Interval::new(bottom, most + padding)
}

#[cfg(test)]
mod tests {
    use super::*;
    use dashu_int::UBig;

    #[test]
    fn a_million_values_take_few_samples_which_keep_the_early_peak_and_fill_the_height() {
        let gain = Gain::up_to(1_000_000).unwrap();
        let viewport = Viewport::new(&UBig::ONE, &1_000_000u32.into(), 6);
        let saved = trace(&gain, Gain::saved, &sampled_q(&viewport, 420.0));
        assert!(saved.len() < 1000);
        assert!(saved.contains(&GainSample { q: 18, percent: 60.0 }));
        let range = fitted_range(&saved, &[], DiceModel::of(3));
        assert!(range.start > 40.0 && (60.0..62.0).contains(&range.end));
    }
}
