//! Chooses the ticks of an axis. Their labels are short and exact, and never overlap.

use super::layout::Interval;
use super::shape::Font;
use super::style::PlotStyle;
use super::viewport::Viewport;
use crate::math::estimate::log2;
use crate::text::numeral::{described, grouped, superscript, ten_to};
use dashu_int::UBig;
use std::f64::consts::LOG10_2;

/// The most digits in a label. Longer numbers are written in a larger unit, or as offsets from a base.
const VERTICAL_DIGITS: usize = 6;
const HORIZONTAL_DIGITS: usize = 9;
/// The most digits in a label that is already in a larger unit.
const SCALED_DIGITS: usize = 5;
/// A log axis that spans more decades than this has its ticks at 1, 2 and 5 times the powers of ten.
const MIN_DECADES: f64 = 0.7;
/// One that spans more than this has them at the powers of ten alone.
const MANY_DECADES: f64 = 2.0;
/// The least distance between the ticks of a vertical axis in a journal, in pixels.
const JOURNAL_ROW: f64 = 20.0;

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

/// What an axis shows, and where. An axis whose pixels fall is vertical.
#[derive(Clone, Copy)]
pub struct AxisPlan<'a> {
    pub name: &'a str,
    pub view: &'a Viewport,
    pub pixels: Interval,
    pub style: PlotStyle,
}

/// The least of 1, 2 and 5 times a power of ten that is at least 10^`log10`, as (digit, exponent).
pub fn round_step(log10: f64) -> (u8, i32) {
    let exponent = log10.floor();
    for digit in [1u8, 2, 5] {
        if f64::from(digit).log10() >= log10 - exponent {
            return (digit, exponent as i32);
        }
    }
    (1, exponent as i32 + 1)
}

fn log10(number: &UBig) -> f64 {
    log2(number) * LOG10_2
}

impl Axis {
    /// `name` says in words what the axis shows, such as "people, n". An axis whose pixels fall is vertical.
    pub fn new(name: &str, view: &Viewport, pixels: Interval, style: PlotStyle) -> Self {
        let plan = AxisPlan { name, view, pixels, style };
        let most_digits = if pixels.is_vertical() { VERTICAL_DIGITS } else { HORIZONTAL_DIGITS };
        plan.axis(Notation::new(view, plan.tick_count(), most_digits))
    }

    /// The x and y axes of a plot, in one notation as far as their sizes allow. Two axes over the same values
    /// also get the same ticks.
    pub fn pair(x: AxisPlan, y: AxisPlan) -> [Self; 2] {
        let mut counts = [x.tick_count(), y.tick_count()];
        if x.view.first() == y.view.first() && x.view.last() == y.view.last() {
            counts = [counts[0].min(counts[1]); 2];
        }
        // The y axis has the less room, so the x axis writes all digits only where the y axis can.
        let y_is_plain = y.view.last() < ten_to(VERTICAL_DIGITS);
        let x_digits = if y_is_plain { HORIZONTAL_DIGITS } else { VERTICAL_DIGITS };
        let mut x_notation = Notation::new(x.view, counts[0], x_digits);
        let mut y_notation = Notation::new(y.view, counts[1], VERTICAL_DIGITS);
        if !y_is_plain && x_notation.step_exponent.abs_diff(y_notation.step_exponent) <= 1 {
            x_notation.unit_exponent = x_notation.unit_exponent.min(y_notation.unit_exponent);
            y_notation.unit_exponent = x_notation.unit_exponent;
        }
        [x.axis(x_notation), y.axis(y_notation)]
    }

    /// An axis of percentages from `least`, which is at least 0, to `most`.
    pub fn percentages(title: &str, least: f64, most: f64, pixels: Interval, style: PlotStyle) -> Self {
        let tick_count = (pixels.length() / style.pick(44.0, JOURNAL_ROW)).max(3.0);
        let (digit, exponent) = round_step(((most - least) / tick_count).log10());
        let step = f64::from(digit) * 10f64.powi(exponent);
        let places = (-exponent).max(0) as usize;
        let mut ticks = Vec::new();
        for steps in (least / step).ceil() as u32..=(most / step) as u32 {
            let value = f64::from(steps) * step;
            let pixel = pixels.at(Interval::new(least, most).fraction(value));
            ticks.push(Tick { pixel, label: format!("{value:.places$}%") });
        }
        Self { ticks, title: title.to_owned() }
    }
}

/// How far apart the ticks of an axis are, and how their labels are written.
#[derive(Clone, Copy)]
struct Notation {
    tick_count: f64,
    /// Evenly spaced ticks are `step_digit` · 10^`step_exponent` apart.
    step_digit: u8,
    step_exponent: usize,
    /// The labels count in units of 10 to this power, which is at most `step_exponent`.
    unit_exponent: usize,
    most_digits: usize,
}

impl Notation {
    fn new(view: &Viewport, tick_count: f64, most_digits: usize) -> Self {
        let last = view.last();
        let (step_digit, exponent) =
            round_step((log10(&(&last - view.first())) - tick_count.log10()).max(0.0));
        let step_exponent = exponent as usize;
        let unit_exponent = if last < ten_to(most_digits) {
            0
        } else if step_exponent < 12 {
            // Thousands, millions and billions are easier to read than other powers of ten.
            step_exponent / 3 * 3
        } else {
            step_exponent
        };
        Self { tick_count, step_digit, step_exponent, unit_exponent, most_digits }
    }

    /// The values of the ticks in view, counted in the unit.
    fn values(self, view: &Viewport, unit: &UBig) -> Vec<UBig> {
        let step = u32::from(self.step_digit) * 10u32.pow((self.step_exponent - self.unit_exponent) as u32);
        let first_unit = (view.first() + unit - 1u8) / unit;
        let last_unit = view.last() / unit;
        let mut value = (first_unit + (step - 1)) / step * step;
        let mut values = Vec::new();
        while value <= last_unit {
            values.push(value.clone());
            value += step;
        }
        values
    }

    /// The roundest of the values, if they are too long to be written whole. The labels are then offsets from it.
    fn base(self, values: &[UBig]) -> Option<&UBig> {
        let most_digits = if self.unit_exponent == 0 { self.most_digits } else { SCALED_DIGITS };
        if *values.last()? < ten_to(most_digits) {
            return None;
        }
        values.iter().max_by_key(|value| trailing_zeros(value))
    }

    fn title(self, AxisPlan { name, style, .. }: AxisPlan, base: Option<&UBig>) -> String {
        let unit = format!("10{}", superscript(self.unit_exponent));
        match (base, self.unit_exponent) {
            (None, 0) => name.to_owned(),
            (None, _) if style == PlotStyle::Journal => format!("{name} (×{unit})"),
            (None, 3) => format!("{name}, in thousands"),
            (None, 6) => format!("{name}, in millions"),
            (None, _) => format!("{name}, in units of {unit}"),
            (Some(base), 0) => format!("{name} = {} + offset", described(base)),
            (Some(base), _) => format!("{name} = ({} + offset) × {unit}", described(base)),
        }
    }
}

/// How many decimal zeros a number ends in, as far as one machine word can tell.
fn trailing_zeros(number: &UBig) -> usize {
    const MOST_ZEROS: u32 = 18;
    let tail = number % 10u64.pow(MOST_ZEROS);
    (1..=MOST_ZEROS).take_while(|&zeros| tail.is_multiple_of(10u64.pow(zeros))).count()
}

impl AxisPlan<'_> {
    /// About how many labels there is room for.
    fn tick_count(self) -> f64 {
        let digits = log10(&self.view.last());
        let spacing = match (self.style, self.pixels.is_vertical()) {
            (PlotStyle::Page, true) => 52.0,
            (PlotStyle::Page, false) => 34.0 + 6.5 * digits.clamp(3.0, HORIZONTAL_DIGITS as f64),
            (PlotStyle::Journal, true) => JOURNAL_ROW,
            // Larger numbers are written in a unit, and their labels then have about three digits.
            (PlotStyle::Journal, false) if digits >= VERTICAL_DIGITS as f64 => 36.0,
            (PlotStyle::Journal, false) => 8.0 + 8.4 * (digits.floor() + 1.0),
        };
        (self.pixels.length() / spacing).max(2.5)
    }

    fn axis(self, notation: Notation) -> Axis {
        let decades = Interval::new(log10(&self.view.first()), log10(&self.view.last()));
        let crowded = if self.view.is_log() && decades.length() > MIN_DECADES {
            self.powers_of_ten(decades, notation.tick_count)
        } else {
            self.even_steps(notation)
        };
        let mut ticks = Vec::new();
        for tick in crowded.ticks {
            if self.has_room_for(&tick, ticks.last()) {
                ticks.push(tick);
            }
        }
        Axis { ticks, title: crowded.title }
    }

    fn has_room_for(self, tick: &Tick, previous: Option<&Tick>) -> bool {
        let distance = |other: &Tick| (tick.pixel - other.pixel).abs();
        if self.pixels.is_vertical() {
            return previous.is_none_or(|other| distance(other) >= 16.0);
        }
        let half_width = |tick: &Tick| Font::CENTRE.width_of(&tick.label) / 2.0;
        let ends_in_plot = tick.pixel + half_width(tick) <= self.pixels.end + 14.0;
        ends_in_plot
            && previous.is_none_or(|other| distance(other) >= half_width(other) + half_width(tick) + 8.0)
    }

    fn pixel(self, value: &UBig) -> f64 {
        self.pixels.at(self.view.fraction(value))
    }

    /// `decades` holds log10 of the first and the last whole number in view.
    fn powers_of_ten(self, decades: Interval, tick_count: f64) -> Axis {
        // A power of ten at either end of the view must not be lost to rounding.
        const SLACK: f64 = 1e-9;
        let (digit, exponent) = round_step((decades.length() / tick_count).max(1.0).log10());
        let step = u32::from(digit) * 10u32.pow(exponent as u32);
        let factors: &[u32] = if decades.length() > MANY_DECADES { &[1] } else { &[1, 2, 5] };
        let first = (decades.start as u32).next_multiple_of(step);
        let pixels = Interval::new(self.pixel(&self.view.first()), self.pixel(&self.view.last()));
        let mut ticks = Vec::new();
        for power in (first..=(decades.end + SLACK) as u32).step_by(step as usize) {
            for &factor in factors {
                let place = f64::from(power) + f64::from(factor).log10();
                let label = match (power, factor) {
                    (..4, _) => grouped(factor * 10u32.pow(power)),
                    (_, 1) => format!("10{}", superscript(power)),
                    _ => format!("{factor}×10{}", superscript(power)),
                };
                if (decades.start - SLACK..=decades.end + SLACK).contains(&place) {
                    ticks.push(Tick { pixel: pixels.at(decades.fraction(place)), label });
                }
            }
        }
        Axis { ticks, title: format!("{}, log scale", self.name) }
    }

    fn even_steps(self, notation: Notation) -> Axis {
        let unit = ten_to(notation.unit_exponent);
        let values = notation.values(self.view, &unit);
        let base = notation.base(&values);
        let mut ticks = Vec::new();
        for value in &values {
            let label = match base {
                None => grouped(value),
                Some(base) if value < base => format!("−{}", grouped(base - value)),
                Some(base) if value > base => format!("+{}", grouped(value - base)),
                Some(_) => "0".to_owned(),
            };
            ticks.push(Tick { pixel: self.pixel(&(value * &unit)), label });
        }
        Axis { ticks, title: notation.title(self, base) }
    }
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
        let axis = Axis::new(
            "n",
            &Viewport::fitted(&first, &last, spacing(log)),
            Interval::new(0.0, 500.0),
            PlotStyle::Page,
        );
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
        assert_eq!(labels(22u8.into(), 1096u16.into(), true), is("n, log scale", "50 100 200 500 1,000"));
        assert_eq!(
            labels(ten_to(7) + 1u8, ten_to(8) * 3u8, true),
            is("n, log scale", "2×10⁷ 5×10⁷ 10⁸ 2×10⁸")
        );
    }

    #[test]
    fn both_axes_of_a_plot_count_in_one_unit() {
        let titles = |last: u64, width: f64| {
            let x_view = Viewport::fitted(&UBig::ONE, &last.into(), Spacing::Linear);
            let y_view = Viewport::fitted(&UBig::ZERO, &last.into(), Spacing::Linear);
            let x = AxisPlan {
                name: "n",
                view: &x_view,
                pixels: Interval::new(0.0, width),
                style: PlotStyle::Page,
            };
            let y = AxisPlan { name: "n", view: &y_view, pixels: Interval::new(500.0, 0.0), ..x };
            Axis::pair(x, y).map(|axis| axis.title)
        };
        assert_eq!(titles(60_000_000, 600.0), ["n, in millions"; 2]);
        for last in (1..19).flat_map(|exponent| [1, 2, 3, 5, 8].map(|digit| digit * 10u64.pow(exponent))) {
            for width in [250.0, 600.0, 1200.0] {
                let [x, y] = titles(last, width);
                assert_eq!(x, y, "up to {last}, {width} wide");
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(1500))]
        #[test]
        fn labels_never_overlap_or_repeat_and_each_names_its_place(
            first in prop_oneof![big(60), big(3400)], span in prop_oneof![big(8), big(60), big(3400)],
            style in prop::sample::select(&[PlotStyle::Page, PlotStyle::Journal]),
            log: bool, vertical: bool, length in 150.0..1500.0f64,
        ) {
            let view = Viewport::fitted(&first, &(&first + span + 3u8), spacing(log));
            let pixels = if vertical { Interval::new(length, 0.0) } else { Interval::new(0.0, length) };
            let axis = Axis::new("n", &view, pixels, style);
            prop_assert!(!axis.ticks.is_empty());
            for pair in axis.ticks.windows(2) {
                let room = if vertical { 14.0 } else { (Font::CENTRE.width_of(&pair[0].label) + Font::CENTRE.width_of(&pair[1].label)) / 2.0 };
                prop_assert!(pair[0].label != pair[1].label && (pair[0].pixel - pair[1].pixel).abs() > room);
            }
            for Tick { pixel, label } in &axis.ticks {
                prop_assert!((-0.01..length + 0.01).contains(pixel));
                prop_assert!(!vertical || Font::CENTRE.width_of(label) <= PlotBounds::LEFT, "{}", label);
                if !axis.title.contains('…') {
                    let title = axis.title.replace("thousands", "units of 1000").replace("millions", "units of 1000000");
                    let title = title.replace("n, in units of", "offset ×").replace("n (×", "offset × (");
                    let formula = if title.contains("offset") { title.replace("offset", label) } else { label.clone() };
                    let named = Field::N.value(&formula.replace(',', "")).unwrap();
                    prop_assert!((pixels.at(view.fraction(&named)) - pixel).abs() < 0.01, "{}", formula);
                }
            }
        }
    }
}
