//! What the gain plot shows.

use super::layout::{Frame, Spot};
use super::numeral::{decimal, grouped};
use super::ticks::{Axis, round_step};
use super::viewport::Viewport;
use crate::math::estimate::float;
use crate::math::gain::Gain;
use dashu_int::UBig;

pub struct Curves {
    pub x_axis: Axis,
    pub y_axis: Axis,
    pub saved: Vec<Spot>,
    /// Empty unless it is asked for.
    pub printed: Vec<Spot>,
    /// The pixel row of 50%.
    pub half: f64,
    /// Where the current n stands, and the cursor.
    pub current: Option<Spot>,
    pub cursor: Option<Spot>,
}

pub fn as_q(value: &UBig) -> u32 {
    float(value) as u32
}

/// Every q while they are a pixel apart, and more than that early on, where the curve is wild.
fn samples(first: u32, last: u32, width: f64) -> impl Iterator<Item = u32> {
    let stride = (f64::from(last - first) / width) as u32;
    std::iter::successors(Some(first), move |&q| {
        (q < last).then(|| (q + stride.min(q / 40).max(1)).min(last))
    })
}

impl Curves {
    /// The gain must reach the end of the view.
    pub fn new(
        gain: &Gain,
        view: &Viewport,
        frame: Frame,
        printed: bool,
        current: Option<u32>,
        cursor: Option<u32>,
    ) -> Self {
        let (first, last, across, upward) =
            (as_q(&view.first()), as_q(&view.last()), frame.across(), frame.upward());
        let trace = |value: fn(&Gain, u32) -> Option<f64>| -> Vec<(u32, f64)> {
            samples(first, last, across.length()).filter_map(|q| Some((q, value(gain, q)?))).collect()
        };
        let (saved, printed) =
            (trace(Gain::saved), if printed { trace(Gain::as_printed) } else { Vec::new() });
        let values = saved.iter().chain(&printed).map(|&(_, value)| value);
        let (least, most) =
            values.fold((49.99, 50.01), |(least, most), value| (value.min(least), value.max(most)));

        let y = |value: f64| upward.pixel((value - least) / (most - least));
        let spot = |&(q, value): &(u32, f64)| (across.pixel(view.fraction(&q.into())), y(value));
        let on_curve = |q: Option<u32>| {
            q.filter(|q| (first..=last).contains(q)).and_then(|q| Some(spot(&(q, gain.saved(q)?))))
        };
        let (digit, exponent) = round_step(((most - least) / (upward.length() / 30.0)).log10());
        let step = f64::from(digit) * 10f64.powi(exponent);
        let tick = |count| f64::from(count) * step;
        let ticks = ((least / step).ceil() as u32..=(most / step) as u32).map(tick);
        Self {
            x_axis: Axis::new("q", view, across),
            y_axis: Axis {
                ticks: ticks
                    .map(|value| (y(value), decimal(value, (-exponent).max(0) as u32) + "%"))
                    .collect(),
                caption: "r(q)".to_owned(),
            },
            saved: saved.iter().map(spot).collect(),
            printed: printed.iter().map(spot).collect(),
            half: y(50.0),
            current: on_curve(current),
            cursor: on_curve(cursor),
        }
    }
}

pub fn readout(gain: &Gain, q: u32, printed: bool) -> Option<String> {
    let (extremal, saved) = (grouped(gain.extremal_iterations(q)?), decimal(gain.saved(q)?, 4));
    let also =
        if printed { format!(" (as printed, {}%)", decimal(gain.as_printed(q)?, 4)) } else { String::new() };
    Some(format!(
        "q = {0} · {0} fixed point iterations against {extremal} extremal · r(q) = {saved}%{also}",
        grouped(q)
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::view::viewport::GAIN_REACH;

    #[test]
    fn the_curve_costs_pixels_and_keeps_its_early_peak() {
        let (gain, frame) = (Gain::up_to(1_000_000).unwrap(), Frame::new(500.0, 300.0));
        let curves = Curves::new(
            &gain,
            &Viewport::new(&UBig::ONE, &1_000_000u32.into(), GAIN_REACH),
            frame,
            false,
            Some(18),
            None,
        );
        assert!(curves.saved.len() < 1000);
        assert_eq!(curves.current.unwrap().1, frame.upward().1, "r(18) = 60% is the highest point");
        assert_eq!(
            readout(&gain, 39, true).unwrap(),
            "q = 39 · 39 fixed point iterations against 79 extremal · r(q) = 50.6329% (as printed, 95.4922%)"
        );
    }
}
