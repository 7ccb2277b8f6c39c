//! The picture of the gain.

use crate::model::gain::{DiceModel, as_q};

use crate::math::gain::Gain;
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font};
use crate::plot::ticks::Axis;
use crate::plot::viewport::Viewport;
use crate::text::numeral::{counted, grouped};

/// The band is this many standard deviations to each side, which holds 95% of the model's outcomes.
const BAND_WIDTH: f64 = 2.0;
/// Nothing is saved before this q, and fitting those zeros would flatten the rest of the curve.
const FIRST_FITTED: u32 = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Formulas {
    #[default]
    Saved,
    /// The formula as the paper prints it, too.
    Both,
}

/// Every q while they are a pixel apart, and more than that early on, where the curve is wild.
fn samples(view: &Viewport, width: f64) -> Vec<u32> {
    let (first, last) = (as_q(&view.first()), as_q(&view.last()));
    let growth = (f64::from(last) / f64::from(first)).ln() / width;
    let stride = |q: u32| {
        if view.is_log() {
            (f64::from(q) * growth) as u32
        } else {
            ((f64::from(last - first) / width) as u32).min(q / 40)
        }
    };
    std::iter::successors(Some(first), |&q| (q < last).then(|| (q + stride(q).max(1)).min(last))).collect()
}

pub struct Curves<'a> {
    gain: &'a Gain,
    model: DiceModel,
    view: &'a Viewport,
    bounds: PlotBounds,
    samples: Vec<u32>,
    saved: Vec<f64>,
    /// Empty unless it is asked for.
    printed: Vec<f64>,
    /// The first samples, if they tower over the rest.
    unfitted: usize,
    /// The ends of the y axis.
    least: f64,
    most: f64,
}

impl<'a> Curves<'a> {
    /// The gain must reach the end of the view.
    pub fn new(gain: &'a Gain, view: &'a Viewport, bounds: PlotBounds, formulas: Formulas) -> Self {
        let (model, samples) = (DiceModel::of(gain.k), samples(view, bounds.x_range().length()));
        let trace = |value: fn(&Gain, u32) -> Option<f64>| {
            Vec::from_iter(samples.iter().filter_map(|&q| value(gain, q)))
        };
        let (saved, printed) = (
            trace(Gain::saved),
            if formulas == Formulas::Both { trace(Gain::as_printed) } else { Vec::new() },
        );
        let early = samples.partition_point(|&q| q < FIRST_FITTED);
        // For a large k the curve starts far above the model, while the count still laps the circle.
        let steep = saved.iter().skip(early).position(|&value| value <= 2.0 * model.share).unwrap_or(0);
        let fitted = saved.iter().skip(early + steep).chain(printed.iter().skip(early));
        let (least, most) = fitted
            .fold((model.share * 0.9998, model.share * 1.0002), |(least, most), value| {
                (value.min(least), value.max(most))
            });
        let padding = (most - least) * 0.08;
        Self {
            gain,
            model,
            view,
            bounds,
            samples,
            saved,
            printed,
            unfitted: if steep > 0 { early + steep } else { 0 },
            least: (least - padding).max(0.0),
            most: most + padding,
        }
    }

    /// A value off the axis is held at its edge.
    fn spot(&self, q: u32, value: f64) -> Pixel {
        let height = ((value - self.least) / (self.most - self.least)).clamp(0.0, 1.0);
        Pixel::new(self.bounds.x_range().at(self.view.fraction(&q.into())), self.bounds.y_range().at(height))
    }

    pub fn on_curve(&self, q: u32) -> Option<Pixel> {
        self.view.contains(&q.into()).then(|| Some(self.spot(q, self.gain.saved(q)?)))?
    }

    /// From the last value that is off the axis, so that no line runs along its edge.
    fn line(&self, values: &[f64]) -> Vec<Pixel> {
        let below = values.iter().take_while(|&&value| value < self.least).count();
        let hidden = below.max(self.unfitted).saturating_sub(1);
        self.samples.iter().zip(values).skip(hidden).map(|(&q, &value)| self.spot(q, value)).collect()
    }

    /// `current` is the q that this n needs.
    pub fn draw(&self, drawing: &mut Drawing, current: Option<u32>) {
        let (bounds, upward) = (self.bounds, self.bounds.y_range());
        let DiceModel { share, deviation, .. } = self.model;
        let edge = |side: f64| {
            move |&q: &u32| self.spot(q, share + side * BAND_WIDTH * deviation / f64::from(q).sqrt())
        };
        let band: Vec<Pixel> =
            self.samples.iter().map(edge(1.0)).chain(self.samples.iter().rev().map(edge(-1.0))).collect();
        drawing.polygon(Ink::Tint, &band);
        drawing.x_axis(&Axis::new("q", self.view, bounds.x_range()), bounds);
        drawing.y_axis(&Axis::percentages("r(q)", self.least, self.most, upward), upward.end, bounds);
        let Pixel { y: model, .. } = self.spot(self.samples[0], share);
        drawing.dashes(
            Ink::Muted,
            Pixel::new(PlotBounds::LEFT, model),
            Pixel::new(bounds.right(), model),
            4.0,
        );
        if !self.printed.is_empty() {
            drawing.line(Ink::Guess, &self.line(&self.printed), 1.5);
        }
        drawing.line(Ink::Data, &self.line(&self.saved), 1.75);

        let Some((q, Pixel { x, y })) = current.and_then(|q| Some((q, self.on_curve(q)?))) else { return };
        let saved = self.gain.saved(q).unwrap_or(0.0);
        let off_axis = if (self.least..=self.most).contains(&saved) { "" } else { ", off the axis" };
        let text = format!(
            "this n: r({}) = {}%{off_axis}",
            grouped(q),
            format!("{:.*}", self.model.places(), saved)
        );
        let font = Font::LEFT.bold(12.0);
        let width = 0.92 * font.width_of(&text);
        let left = if x + 10.0 + width < bounds.right() {
            x + 10.0
        } else {
            (x - 10.0 - width).max(PlotBounds::LEFT)
        };
        // Above the curve, where there is room, since the curve goes on beside the point.
        let peak = self
            .line(&self.saved)
            .iter()
            .filter(|spot| (left..left + width).contains(&spot.x))
            .fold(y, |top, spot| top.min(spot.y));
        let label_y = (peak - 12.0).max(PlotBounds::TOP);
        if y - label_y > 20.0 {
            drawing.dashes(Ink::Survivor, Pixel::new(x, y), Pixel::new(x, label_y), 2.0);
        }
        drawing.text(Ink::Survivor, &text, Pixel::new(left, label_y), font);
        drawing.disc(Ink::Survivor, Pixel::new(x, y), 4.5);
    }
}

pub fn readout(gain: &Gain, q: u32, formulas: Formulas) -> Option<String> {
    let (extremal, saved) = (
        grouped(gain.extremal_iterations(q)?),
        format!("{:.*}", DiceModel::of(gain.k).places().max(3) + 1, gain.saved(q)?),
    );
    let also = match formulas {
        Formulas::Both => format!(" (as printed, {}%)", format!("{:.4}", gain.as_printed(q)?)),
        Formulas::Saved => String::new(),
    };
    let stops =
        counted(gain.stops(q)?.into(), if gain.k == 3 { "fixed point iteration" } else { "block iteration" });
    Some(format!("q = {} · {stops} against {extremal} extremal · r(q) = {saved}%{also}", grouped(q)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use dashu_int::UBig;

    #[test]
    fn the_curve_costs_pixels_keeps_its_early_peak_and_fills_the_height() {
        let (gain, bounds) = (Gain::up_to(1_000_000).unwrap(), PlotBounds::new(500.0, 300.0));
        let view = Viewport::new(&UBig::ONE, &1_000_000u32.into(), 6);
        let curves = Curves::new(&gain, &view, bounds, Formulas::Saved);
        assert!(curves.saved.len() < 1000);
        assert_eq!(
            curves.saved.iter().copied().reduce(f64::max),
            Some(60.0),
            "r(18) = 60% is the highest point"
        );
        assert!(curves.least > 40.0 && curves.most < 62.0);
        assert_eq!(
            readout(&gain, 39, Formulas::Both).unwrap(),
            "q = 39 · 39 fixed point iterations against 79 extremal · r(q) = 50.6329% (as printed, 95.4922%)"
        );
    }
}
