//! Axis labels: short, exact, and never overlapping.

use super::layout::{Interval, text_width};
use super::viewport::Viewport;
use crate::math::estimate::log2;
use crate::text::numeral::{described, grouped, superscript, ten_to};
use dashu_int::UBig;
use std::f64::consts::LOG10_2;

/// Longer labels are scaled, or become offsets.
const VERTICAL_DIGITS: usize = 6;
const HORIZONTAL_DIGITS: usize = 9;

#[derive(Debug)]
pub struct Tick {
    /// Where it is along its axis.
    pub pixel: f64,
    pub label: String,
}

#[derive(Debug, Default)]
pub struct Axis {
    pub ticks: Vec<Tick>,
    /// The axis's name, with the base and the unit that its labels leave out.
    pub title: String,
}

/// The least of 1, 2 and 5 times a power of ten that is at least 10^`log10`, as (digit, exponent).
pub fn round_step(log10: f64) -> (u8, i32) {
    let exponent = log10.floor();
    let digit = [1u8, 2, 5].into_iter().find(|&digit| f64::from(digit).log10() >= log10 - exponent);
    digit.map_or((1, exponent as i32 + 1), |digit| (digit, exponent as i32))
}

fn tick_count(view: &Viewport, stretch: Interval) -> f64 {
    let digits = log2(&view.last()) * LOG10_2;
    let spacing = if stretch.is_vertical() { 52.0 } else { 34.0 + 6.5 * digits.clamp(3.0, 9.0) };
    (stretch.length() / spacing).max(2.5)
}

impl Axis {
    /// An axis whose pixels fall is the vertical one.
    pub fn new(name: &str, view: &Viewport, stretch: Interval) -> Self {
        let most_digits = if stretch.is_vertical() { VERTICAL_DIGITS } else { HORIZONTAL_DIGITS };
        Self::with_notation(name, view, stretch, most_digits, tick_count(view, stretch))
    }

    /// Two axes over the same values, with the same ticks in the same notation.
    pub fn twins(names: [&str; 2], view: &Viewport, across: Interval, upward: Interval) -> [Self; 2] {
        let count = tick_count(view, across).min(tick_count(view, upward));
        [(names[0], across), (names[1], upward)]
            .map(|(name, stretch)| Self::with_notation(name, view, stretch, VERTICAL_DIGITS, count))
    }

    /// For percentages of at least 0.
    pub fn percentages(title: &str, least: f64, most: f64, stretch: Interval) -> Self {
        let (digit, exponent) = round_step(((most - least) / (stretch.length() / 44.0).max(3.0)).log10());
        let step = f64::from(digit) * 10f64.powi(exponent);
        let tick = |count| {
            let value = f64::from(count) * step;
            Tick {
                pixel: stretch.at((value - least) / (most - least)),
                label: format!("{value:.*}%", (-exponent).max(0) as usize),
            }
        };
        let ticks = ((least / step).ceil() as u32..=(most / step) as u32).map(tick).collect();
        Self { ticks, title: title.to_owned() }
    }

    fn with_notation(name: &str, view: &Viewport, stretch: Interval, most_digits: usize, count: f64) -> Self {
        let (first, last, vertical) = (view.first(), view.last(), stretch.is_vertical());
        let (least, most) = (log2(&first) * LOG10_2, log2(&last) * LOG10_2);
        let (ticks, title) = if view.is_log() && most - least > 1.7 {
            let ticks = powers_of_ten(least, most, count).map(|(fraction, label)| {
                (view.fraction(&first) + fraction * (view.fraction(&last) - view.fraction(&first)), label)
            });
            (ticks.collect(), format!("{name}, log scale"))
        } else {
            even_steps(name, view, count, most_digits)
        };

        let mut axis = Self { ticks: Vec::new(), title };
        for (fraction, label) in ticks {
            let pixel = stretch.at(fraction);
            let clear = axis.ticks.last().is_none_or(|Tick { pixel: before, label: text }| {
                let needed =
                    if vertical { 16.0 } else { (text_width(text) + text_width(&label)) / 2.0 + 8.0 };
                (pixel - before).abs() >= needed
            });
            if clear && (vertical || pixel + text_width(&label) / 2.0 <= stretch.end + 14.0) {
                axis.ticks.push(Tick { pixel, label });
            }
        }
        axis
    }
}

/// Each tick's fraction of the way from 10^least to 10^most, and its label.
fn powers_of_ten(least: f64, most: f64, count: f64) -> impl Iterator<Item = (f64, String)> {
    let (digit, exponent) = round_step(((most - least) / count).max(1.0).log10());
    let step = u32::from(digit) * 10u32.pow(exponent as u32);
    let first = ((least - 1e-9).ceil() as u32).next_multiple_of(step);
    (first..=(most + 1e-9) as u32).step_by(step as usize).map(move |exponent| {
        let label =
            if exponent < 4 { grouped(10u32.pow(exponent)) } else { format!("10{}", superscript(exponent)) };
        ((f64::from(exponent) - least) / (most - least), label)
    })
}

fn even_steps(name: &str, view: &Viewport, count: f64, most_digits: usize) -> (Vec<(f64, String)>, String) {
    let (first, last) = (view.first(), view.last());
    let (digit, exponent) = round_step((log2(&(&last - &first)) * LOG10_2 - count.log10()).max(0.0));
    let exponent = exponent as usize;
    let unit_exponent = match exponent {
        _ if last < ten_to(most_digits) => 0,
        // Thousands, millions and billions are easier to read.
        0..12 => exponent / 3 * 3,
        _ => exponent,
    };
    let (unit, step) =
        (ten_to(unit_exponent), u32::from(digit) * 10u32.pow((exponent - unit_exponent) as u32));
    let (start, end) = (((first + &unit - 1u8) / &unit + (step - 1)) / step * step, last / &unit);
    let values: Vec<UBig> = std::iter::successors(Some(start), |value| Some(value + step))
        .take_while(|value| *value <= end)
        .collect();

    let times =
        if unit_exponent == 0 { String::new() } else { format!(" × 10{}", superscript(unit_exponent)) };
    let zeros = |value: &&UBig| {
        let tail = *value % 10u64.pow(18);
        (1..=18).take_while(|&zeros| tail.is_multiple_of(10u64.pow(zeros))).count()
    };
    let base = values
        .iter()
        .max_by_key(zeros)
        .filter(|_| end >= ten_to(most_digits.min(if unit.is_one() { 9 } else { 5 })));
    let label = |value: &UBig| match base {
        None => grouped(value),
        Some(base) if value < base => format!("−{}", grouped(base - value)),
        Some(base) if value > base => format!("+{}", grouped(value - base)),
        Some(_) => "0".to_owned(),
    };
    let title = match (base, times.is_empty()) {
        (None, true) => name.to_owned(),
        (None, false) => format!("{name}, in units of 10{}", superscript(unit_exponent)),
        (Some(base), true) => format!("{name} = {} + offset", described(base)),
        (Some(base), false) => format!("{name} = ({} + offset){times}", described(base)),
    };
    (values.iter().map(|value| (view.fraction(&(value * &unit)), label(value))).collect(), title)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Field;
    use crate::plot::layout::PlotBounds;
    use crate::plot::viewport::Spacing;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    fn spacing(log: bool) -> Spacing {
        if log { Spacing::Log } else { Spacing::Linear }
    }

    fn labels(first: UBig, last: UBig, log: bool) -> (String, String) {
        let axis = Axis::new("n", &Viewport::fitted(&first, &last, spacing(log)), Interval::new(0.0, 500.0));
        (axis.title, Vec::from_iter(axis.ticks.into_iter().map(|tick| tick.label)).join(" "))
    }

    #[test]
    fn labels_are_plain_then_scaled_then_offsets() {
        let is = |title: &str, labels: &str| (title.to_owned(), labels.to_owned());
        assert_eq!(labels(UBig::ONE, 50u8.into(), false), is("n", "10 20 30 40 50"));
        assert_eq!(labels(UBig::ONE, ten_to(1000), false), is("n, in units of 10⁹⁹⁹", "2 4 6 8 10"));
        assert_eq!(
            labels(ten_to(99) - 25u8, ten_to(99) + 25u8, true),
            is("n = 10⁹⁹ + offset", "−20 −10 0 +10 +20")
        );
        assert_eq!(labels(UBig::ONE, ten_to(90), true), is("n, log scale", "1 10²⁰ 10⁴⁰ 10⁶⁰ 10⁸⁰"));
    }

    proptest! {
        #![proptest_config(seeded(1500))]
        #[test]
        fn labels_never_overlap_or_repeat_and_each_names_its_place(
            first in prop_oneof![big(60), big(3400)], span in prop_oneof![big(8), big(60), big(3400)],
            log: bool, vertical: bool, length in 150.0..1500.0f64,
        ) {
            let view = Viewport::fitted(&first, &(&first + span + 3u8), spacing(log));
            let stretch = if vertical { Interval::new(length, 0.0) } else { Interval::new(0.0, length) };
            let axis = Axis::new("n", &view, stretch);
            prop_assert!(!axis.ticks.is_empty());
            for pair in axis.ticks.windows(2) {
                let room = if vertical { 14.0 } else { (text_width(&pair[0].label) + text_width(&pair[1].label)) / 2.0 };
                prop_assert!(pair[0].label != pair[1].label && (pair[0].pixel - pair[1].pixel).abs() > room);
            }
            for Tick { pixel, label } in &axis.ticks {
                prop_assert!((-0.01..length + 0.01).contains(pixel));
                prop_assert!(!vertical || text_width(label) <= PlotBounds::LEFT, "{}", label);
                if !axis.title.contains('…') {
                    let title = axis.title.replace("n, in units of", "offset ×");
                    let formula = if title.contains("offset") { title.replace("offset", label) } else { label.clone() };
                    let named = Field::N.value(&formula.replace(',', "")).unwrap();
                    prop_assert!((stretch.at(view.fraction(&named)) - pixel).abs() < 0.01, "{}", formula);
                }
            }
        }
    }
}
