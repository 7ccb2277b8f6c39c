//! The picture of how often each gap occurs. On its log scale the model is a straight line.

use crate::math::gaps::Gaps;
use crate::plot::clip::AxisEnd;
use crate::plot::ink::Ink;
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font};
use crate::plot::ticks::{Axis, Tick, round_step};
use crate::text::numeral::grouped;

pub const BAR_INK: Ink = Ink::Shade;
pub const MODEL_INK: Ink = Ink::Text;
/// If the gaps have more sizes than this, a bar holds several.
const MAX_BARS: f64 = 32.0;
const MIN_BARS: usize = 6;
/// The share of its column that a bar fills.
const BAR_WIDTH: f64 = 0.76;
/// The count at the lower end of the axis. It is below 1, so that a single case stands clear of it.
const LEAST_COUNT: f64 = 0.5;
/// The bars reach this many pixels below the axis, and their counts are written there.
const COUNT_ROOM: f64 = 26.0;
/// The least distance between two labels of the x axis, in pixels.
const LABEL_ROOM: f64 = 24.0;

/// The least of 1, 2, 5, 10, 20, … that is at least this value.
fn round_up(value: f64) -> usize {
    let (digit, exponent) = round_step(value.max(1.0).log10());
    usize::from(digit) * 10usize.pow(exponent as u32)
}

struct GapsChart {
    bounds: PlotBounds,
    /// How many sizes of gap one bar holds.
    sizes_per_bar: usize,
    /// The count of each bar, and what the model expects for it.
    counts: Vec<u32>,
    expected: Vec<f64>,
    /// The count at the upper end of the axis.
    greatest: f64,
}

pub fn draw(gaps: &Gaps, bounds: PlotBounds) -> Drawing {
    let chart = GapsChart::new(gaps, bounds);
    let mut drawing = Drawing::default();
    drawing.y_axis(&chart.count_axis(), bounds.y_range().end, bounds);
    chart.draw_bars(&mut drawing);
    chart.draw_model(&mut drawing);
    drawing.x_axis(&chart.size_axis(), bounds);
    drawing
}

impl GapsChart {
    fn new(gaps: &Gaps, bounds: PlotBounds) -> Self {
        let sizes_per_bar = round_up(gaps.counts.len() as f64 / MAX_BARS);
        let mut counts: Vec<u32> = gaps.counts.chunks(sizes_per_bar).map(|bar| bar.iter().sum()).collect();
        counts.resize(counts.len().max(MIN_BARS), 0);
        let mut expected = Vec::new();
        let mut greatest: f64 = 1.0;
        for (bar, &count) in counts.iter().enumerate() {
            expected.push(gaps.expected(bar * sizes_per_bar, (bar + 1) * sizes_per_bar));
            greatest = greatest.max(count.into()).max(expected[bar]);
        }
        // The axis ends a little higher, so that rounding cannot put the greatest count beyond it.
        Self { bounds, sizes_per_bar, counts, expected, greatest: 1.01 * greatest }
    }

    /// The x of a place that is counted in bars from the left.
    fn x(&self, bars: f64) -> f64 {
        self.bounds.x_range().at(bars / self.counts.len() as f64)
    }

    fn column_width(&self) -> f64 {
        self.x(1.0) - self.x(0.0)
    }

    fn y_range(&self) -> Interval {
        Interval::new(self.bounds.bottom() - COUNT_ROOM, self.bounds.y_range().end)
    }

    fn y(&self, count: f64) -> f64 {
        self.y_range().at(Interval::new(LEAST_COUNT.ln(), self.greatest.ln()).fraction(count.ln()))
    }

    fn count_axis(&self) -> Axis {
        let mut ticks = Vec::new();
        for exponent in 0..=self.greatest.log10() as u32 {
            let count = 10u32.pow(exponent);
            ticks.push(Tick { pixel: self.y(count.into()), label: grouped(count) });
        }
        Axis {
            ticks,
            title: self.bounds.style.pick("how often, log scale", "frequency, log scale").to_owned(),
        }
    }

    fn size_axis(&self) -> Axis {
        let sizes = self.counts.len() * self.sizes_per_bar;
        let room = LABEL_ROOM.max(Font::CENTRE.width_of(&grouped(sizes)) + 12.0);
        let bars_per_label = (room / self.column_width()).max(1.0);
        // The small amount keeps a stride that is already round from being rounded up.
        let stride = round_up(self.sizes_per_bar as f64 * bars_per_label - 0.01);
        // A bar of one size is labelled at its middle, and a wider one at its start.
        let shift = if self.sizes_per_bar == 1 { 0.5 } else { 0.0 };
        let mut ticks = Vec::new();
        for size in (0..sizes).step_by(stride) {
            let pixel = self.x(size as f64 / self.sizes_per_bar as f64 + shift);
            ticks.push(Tick { pixel, label: grouped(size) });
        }
        let mut title = self.bounds.style.pick("pure points in the gap", "m̄").to_owned();
        if self.sizes_per_bar > 1 {
            title += &format!(", in groups of {}", grouped(self.sizes_per_bar));
        }
        Axis { ticks, title }
    }

    fn draw_bars(&self, drawing: &mut Drawing) {
        let bottom = self.bounds.bottom();
        let half_width = BAR_WIDTH * self.column_width() / 2.0;
        let font = Font::CENTRE.sized(11.0);
        let counts_fit =
            self.counts.iter().all(|count| font.width_of(&grouped(count)) + 2.0 < self.column_width());
        for (bar, &count) in self.counts.iter().enumerate() {
            if count == 0 {
                continue;
            }
            let middle = self.x(bar as f64 + 0.5);
            let top_left = Pixel::new(middle - half_width, self.y(count.into()));
            let top_right = Pixel::new(middle + half_width, top_left.y);
            drawing.rectangle(BAR_INK, top_left, Pixel::new(top_right.x, bottom));
            // The pale bar alone would have too little contrast.
            drawing.rectangle(Ink::Muted, top_left, top_right);
            if counts_fit {
                drawing.text(Ink::Text, &grouped(count), Pixel::new(middle, bottom - 9.0), font);
            }
        }
    }

    fn draw_model(&self, drawing: &mut Drawing) {
        let mut points = Vec::new();
        for (bar, &expected) in self.expected.iter().enumerate() {
            points.push(Pixel::new(self.x(bar as f64 + 0.5), self.y(expected)));
        }
        drawing.clipped_line(MODEL_INK, &points, 1.25, self.y_range());
        for point in points {
            if AxisEnd::passed_by(point.y, self.y_range()).is_none() {
                drawing.disc(MODEL_INK, point, self.bounds.style.pick(3.0, 2.0));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::gain::Gain;
    use crate::plot::shape::Shape;

    #[test]
    fn the_model_is_cut_off_and_marked_where_it_falls_below_the_axis() {
        // Of 39 gaps, fair coins give 0.61 of size 5 and 0.30 of size 6. The largest in the paper's table is 7.
        let gaps = Gaps::of(&Gain::up_to(39).unwrap(), 39);
        let mut dots = 0;
        let mut arrowheads = 0;
        for (ink, shape) in draw(&gaps, PlotBounds::default()).shapes {
            dots += u32::from(ink == MODEL_INK && matches!(shape, Shape::Circle { .. }));
            arrowheads += u32::from(ink == MODEL_INK && matches!(shape, Shape::Polygon(_)));
        }
        assert_eq!([dots, arrowheads], [6, 1]);
    }
}
