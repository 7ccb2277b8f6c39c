//! The picture of the gain. A value that is off the axis is cut off and named, never held at the edge.

use super::samples::{GainSample, fitted_range, sampled_q, trace};
use crate::math::gain::Gain;
use crate::model::gain::DiceModel;
use crate::plot::clip::{AxisEnd, Exit};
use crate::plot::ink::Ink;
use crate::plot::labels::{Label, Place, Placer};
use crate::plot::layout::{Area, Interval, Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font};
use crate::plot::ticks::Axis;
use crate::plot::viewport::Viewport;
use crate::text::numeral::grouped;

pub const SAVED_INK: Ink = Ink::Text;
pub const PRINTED_INK: Ink = Ink::Muted;
pub const BAND_INK: Ink = Ink::Tint;

/// What the chart shows besides the share saved.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct GainOverlays {
    /// The formula as the paper prints it, which only k = 3 has.
    pub printed: bool,
    /// The band in which the model expects the share saved.
    pub band: bool,
}

/// The place of the current n on the curve.
pub struct GainMark {
    /// n, written for a label.
    pub n: String,
    pub q: u32,
}

/// Where a value of the curve is marked.
pub struct CurvePlace {
    pub at: Pixel,
    /// The end of the axis that the value lies beyond, if any. `at` is then on that end.
    passed: Option<AxisEnd>,
}

pub struct GainChart<'a> {
    gain: &'a Gain,
    model: DiceModel,
    viewport: &'a Viewport,
    bounds: PlotBounds,
    saved: Vec<GainSample>,
    /// It is empty unless it was asked for, and so is the band.
    printed: Vec<GainSample>,
    /// The band's outline: along its upper edge, and back along its lower one.
    band: Vec<GainSample>,
    /// The percentages at the bottom and at the top of the y axis.
    percentages: Interval,
}

fn band_outline(model: DiceModel, sampled: &[u32]) -> Vec<GainSample> {
    let upper = sampled.iter().map(|&q| GainSample { q, percent: *model.band(q).end() });
    let lower = sampled.iter().map(|&q| GainSample { q, percent: *model.band(q).start() });
    upper.chain(lower.rev()).collect()
}

impl<'a> GainChart<'a> {
    /// The gain must reach the end of the viewport.
    pub fn new(gain: &'a Gain, viewport: &'a Viewport, bounds: PlotBounds, overlays: GainOverlays) -> Self {
        let model = DiceModel::of(gain.k);
        let sampled = sampled_q(viewport, bounds.x_range().length());
        let saved = trace(gain, Gain::saved, &sampled);
        let printed = if overlays.printed { trace(gain, Gain::as_printed, &sampled) } else { Vec::new() };

        let mut band = Vec::new();
        let mut also_fitted = printed.clone();
        if overlays.band {
            band = band_outline(model, &sampled);
            // The band narrows to the right. With its edges in sight from early on, it never fills the plot.
            let early = sampled.partition_point(|&q| viewport.fraction(&q.into()) < 0.2);
            also_fitted.extend(band_outline(model, &sampled[early..]));
        }
        let percentages = fitted_range(&saved, &also_fitted, model);
        Self { gain, model, viewport, bounds, saved, printed, band, percentages }
    }

    fn y(&self, percent: f64) -> f64 {
        self.bounds.y_range().at(self.percentages.fraction(percent))
    }

    /// The pixel lies outside the plot if the value is off the axis.
    fn pixel(&self, sample: GainSample) -> Pixel {
        Pixel::new(self.bounds.x_range().at(self.viewport.fraction(&sample.q.into())), self.y(sample.percent))
    }

    fn pixels(&self, samples: &[GainSample]) -> Vec<Pixel> {
        samples.iter().map(|&sample| self.pixel(sample)).collect()
    }

    /// Where the share saved at this q is marked, if q is in view.
    pub fn place_of(&self, q: u32) -> Option<CurvePlace> {
        if !self.viewport.contains(&q.into()) {
            return None;
        }
        let mut at = self.pixel(GainSample { q, percent: self.gain.saved(q)? });
        let passed = AxisEnd::passed_by(at.y, self.bounds.y_range());
        if let Some(end) = passed {
            at.y = end.y(self.bounds.y_range());
        }
        Some(CurvePlace { at, passed })
    }

    /// Rings the point that the visitor is reading. A ring on the edge would show a false value, so it is left out.
    pub fn draw_cursor(&self, drawing: &mut Drawing, q: u32) {
        if let Some(CurvePlace { at, passed: None }) = self.place_of(q) {
            drawing.cursor(at);
        }
    }

    pub fn draw(&self, drawing: &mut Drawing, mark: Option<&GainMark>) {
        let bounds = self.bounds;
        let y_range = bounds.y_range();
        drawing.clipped_polygon(BAND_INK, &self.pixels(&self.band), y_range);
        let style = bounds.style;
        let x_name = style.pick("fixed points passed, q", "q");
        drawing.x_axis(&Axis::new(x_name, self.viewport, bounds.x_range(), style), bounds);
        let Interval { start: least, end: most } = self.percentages;
        let y_name = style.pick("stops saved, r(q)", "r(q)");
        drawing.y_axis(&Axis::percentages(y_name, least, most, y_range, style), y_range.end, bounds);

        let limit = self.y(self.model.limit);
        let limit_line = [Pixel::new(PlotBounds::LEFT, limit), Pixel::new(bounds.right(), limit)];
        drawing.dashes(Ink::Muted, limit_line[0], limit_line[1], 4.0);
        let printed = self.pixels(&self.printed);
        drawing.clipped_line(PRINTED_INK, &printed, 1.0, y_range);
        let saved = self.pixels(&self.saved);
        let exits = drawing.clipped_line(SAVED_INK, &saved, style.pick(1.75, 1.25), y_range);

        let mut placer = Placer::new(bounds.label_frame());
        for line in [&limit_line[..], &printed, &saved] {
            placer.avoid_line(line);
        }
        if let Some(mark) = mark {
            self.draw_mark(drawing, &mut placer, mark);
        }
        if let Some(&end) = printed.last() {
            placer
                .place_over_data(&Label::new(PRINTED_INK, "as printed", Font::LEFT), &Place::near(end, 0.0));
        }
        for end in [AxisEnd::Top, AxisEnd::Bottom] {
            if let Some(&exit) = exits.iter().rfind(|exit| exit.end == end) {
                self.label_exit(&mut placer, exit);
            }
        }
        drawing.labels(&placer.finish());
    }

    /// Names the value that lies furthest beyond this end of the axis.
    fn label_exit(&self, placer: &mut Placer, exit: Exit) {
        let by_percent = |one: &&GainSample, other: &&GainSample| one.percent.total_cmp(&other.percent);
        // Of several zeros, this finds the last. They all stand at the start of the curve.
        let furthest = match exit.end {
            AxisEnd::Top => self.saved.iter().max_by(by_percent),
            AxisEnd::Bottom => self.saved.iter().rev().min_by(by_percent),
        };
        let Some(&GainSample { q, percent }) = furthest else { return };
        let text = if percent == 0.0 && q > 1 {
            format!("0% for q ≤ {}", grouped(q))
        } else {
            format!("{} at q = {}", self.model.percent_text(percent), grouped(q))
        };
        let radius = self.bounds.style.marker_radius();
        let outward = if exit.end == AxisEnd::Top { -3.0 } else { 3.0 };
        let label = Label::new(Ink::Muted, &text, Font::LEFT.sized(11.0));
        placer.place_over_data(&label, &Place::near(exit.at.shifted(0.0, outward), radius));
    }

    fn draw_mark(&self, drawing: &mut Drawing, placer: &mut Placer, mark: &GainMark) {
        let Some(CurvePlace { at, passed }) = self.place_of(mark.q) else { return };
        let Some(saved) = self.gain.saved(mark.q) else { return };
        let radius = self.bounds.style.marker_radius();
        match passed {
            Some(end) => drawing.exit_arrow(Ink::Survivor, Exit { at, end }),
            None => drawing.disc(Ink::Survivor, at, radius),
        }
        let text = format!("n = {}: r({}) = {}", mark.n, grouped(mark.q), self.model.percent_text(saved));
        let font = Font::LEFT.bold(12.0).fitted(&text, self.bounds.x_range().length());
        placer.reserve(Area::around(at, radius));
        placer.place_over_data(&Label::new(Ink::Survivor, &text, font), &Place::near(at, radius));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::gain::viewport_between;
    use crate::plot::shape::Shape;

    const BOUNDS: PlotBounds = PlotBounds::new(640.0, 360.0);

    fn texts(drawing: &Drawing) -> Vec<&str> {
        let mut texts = Vec::new();
        for (_, shape) in &drawing.shapes {
            if let Shape::Text { text, .. } = shape {
                texts.push(text.as_str());
            }
        }
        texts
    }

    #[test]
    fn the_zeros_at_the_start_are_cut_off_and_named() {
        let gain = Gain::up_to(39).unwrap();
        let viewport = viewport_between(1, 39);
        let chart = GainChart::new(&gain, &viewport, BOUNDS, GainOverlays::default());
        let mut drawing = Drawing::default();
        chart.draw(&mut drawing, Some(&GainMark { n: "2".to_owned(), q: 2 }));
        assert!(texts(&drawing).contains(&"0% for q ≤ 2") && texts(&drawing).contains(&"n = 2: r(2) = 0%"));
        assert!(!drawing.shapes.iter().any(|(_, shape)| matches!(shape, Shape::Circle { .. })));

        // The line from r(2) = 0% to r(3) = 50% enters the plot where it has the value of the axis's end.
        let Some((_, Shape::Line { points, .. })) = drawing.shapes.iter().find(|(ink, _)| *ink == SAVED_INK)
        else {
            panic!("the curve is drawn")
        };
        let q = 1.0 + 38.0 * BOUNDS.x_range().fraction(points[0].x);
        assert!((50.0 * (q - 2.0) - chart.percentages.start).abs() < 1e-3, "it enters at q = {q}");
    }

    #[test]
    fn the_band_is_optional_stays_within_100_percent_and_does_not_fill_the_plot() {
        let gain = Gain::up_to(39).unwrap();
        let viewport = viewport_between(1, 39);
        assert!(GainChart::new(&gain, &viewport, BOUNDS, GainOverlays::default()).band.is_empty());
        for printed in [false, true] {
            let chart = GainChart::new(&gain, &viewport, BOUNDS, GainOverlays { printed, band: true });
            assert!(chart.band.iter().all(|sample| (0.0..=100.0).contains(&sample.percent)));
            // At q = 39 it is 50% ± 2 · 35.36% / √39.
            let [upper, lower] = [chart.band[38].percent, chart.band[39].percent];
            assert_eq!(format!("{lower:.1} {upper:.1}"), "38.7 61.3");
            assert!(upper - lower < chart.percentages.length() / 2.0);
        }
    }
}
