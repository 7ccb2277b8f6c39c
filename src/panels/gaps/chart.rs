//! The picture of how often each m̄ occurs. On its log scale the model is a straight line.

use crate::math::gaps::Gaps;
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font};
use crate::plot::ticks::{Axis, Tick, round_step};
use crate::text::numeral::{grouped, superscript};

/// Past this many values of m̄, a bar holds several.
const MOST_BARS: f64 = 32.0;
const LEAST_BARS: usize = 6;
/// The count at the foot of the axis, so that a count of 1 still has a bar.
const FOOT: f64 = 0.5;
/// The height that a count needs, at the foot of its bar.
const COUNT_ROOM: f64 = 16.0;
/// Pixels between two labels of m̄.
const LABEL_ROOM: f64 = 24.0;

/// The least of 1, 2, 5, 10, 20, … that is at least this.
fn round_up(value: f64) -> usize {
    let (digit, exponent) = round_step(value.max(1.0).log10());
    usize::from(digit) * 10usize.pow(exponent as u32)
}

pub fn draw(gaps: &Gaps, bounds: PlotBounds) -> Drawing {
    let width = round_up(gaps.counts.len() as f64 / MOST_BARS);
    let mut counts: Vec<u32> = Vec::new();
    for values in gaps.counts.chunks(width) {
        counts.push(values.iter().sum());
    }
    let bars = counts.len().max(LEAST_BARS);
    let expected = |bar: usize| gaps.expected(bar * width, (bar + 1) * width);
    let most = counts.iter().fold(1, |most, &count| count.max(most));
    let top = f64::from(most).max(expected(0));
    let (across, bottom) = (bounds.x_range(), bounds.bottom());
    let x = |bar: f64| across.at(bar / bars as f64);
    let y =
        |count: f64| bottom + (bounds.y_range().end - bottom) * (count / FOOT).log2() / (top / FOOT).log2();
    let pitch = x(1.0) - x(0.0);

    let mut drawing = Drawing::default();
    let mut axis = Axis { ticks: Vec::new(), title: "how often, log scale".to_owned() };
    for exponent in 0..top.log10() as u32 + 1 {
        let count = 10u32.pow(exponent);
        let label = if exponent < 4 { grouped(count) } else { format!("10{}", superscript(exponent)) };
        axis.ticks.push(Tick { pixel: y(count.into()), label });
    }
    drawing.y_axis(&axis, bounds.y_range().end, bounds);

    let font = Font::CENTRE.sized(11.0);
    let has_labels = font.width_of(&grouped(most)) < 0.85 * pitch && y(1.0) < bottom - COUNT_ROOM;
    let lowest_dot = if has_labels { bottom - COUNT_ROOM - 3.0 } else { bottom };
    let mut model: Vec<Pixel> = Vec::new();
    for bar in 0..bars {
        let (middle, count) = (x(bar as f64 + 0.5), f64::from(counts.get(bar).copied().unwrap_or(0)));
        if count > 0.0 {
            drawing.rectangle(
                Ink::PurePoint,
                Pixel::new(middle - 0.38 * pitch, y(count)),
                Pixel::new(middle + 0.38 * pitch, bottom),
            );
            if has_labels {
                drawing.text(
                    Ink::Background,
                    &grouped(counts[bar]),
                    Pixel::new(middle, bottom - COUNT_ROOM / 2.0),
                    font,
                );
            }
        }
        if y(expected(bar)) < lowest_dot {
            model.push(Pixel::new(middle, y(expected(bar))));
        }
    }
    drawing.line(Ink::Guess, &model, 1.5);
    for &spot in &model {
        drawing.disc(Ink::Background, spot, 4.5);
        drawing.disc(Ink::Guess, spot, 3.2);
    }

    // A bar of one value is labelled at its middle, and a wider one at its start.
    let (shift, title) = match width {
        1 => (0.5, "pure points after a fixed point".to_owned()),
        _ => (0.0, format!("pure points after a fixed point, in groups of {}", grouped(width))),
    };
    let room = LABEL_ROOM.max(Font::CENTRE.width_of(&grouped(bars * width)) + 12.0);
    let stride = round_up(width as f64 * (room / pitch).max(1.0) - 0.01);
    axis = Axis { ticks: Vec::new(), title };
    for tick in 0..(bars * width).div_ceil(stride) {
        axis.ticks.push(Tick {
            pixel: x((tick * stride) as f64 / width as f64 + shift),
            label: grouped(tick * stride),
        });
    }
    drawing.x_axis(&axis, bounds);
    drawing
}
