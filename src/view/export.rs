//! Files of exact digits. They hold computed numbers only, never a visitor's text.

use super::graph::Mark;
use super::graph::atlas::Coverage;
use super::numeral::decimal;
use super::prose::Digits;
use super::table::visit_fixed;
use super::viewport::{GRAPH_REACH, Viewport};
use crate::math::circle::Circle;
use crate::math::error::{Result, require};
use crate::math::estimate::{bits, float, product_cost};
use crate::math::gain::Gain;
use crate::math::graph::Point;
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use dashu_int::UBig;
use std::fmt::{Arguments, Write};
use std::rc::Rc;

const STAGE: &str = "Writing the file";
const MAX_POINTS: f64 = 1e6;
/// Of all the numbers in a file together.
const MAX_DIGITS: f64 = 1e8;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Format {
    Csv,
    /// The OEIS's format: an index and a term on each line.
    BFile,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Export {
    Points { k: UBig, first: UBig, last: UBig, format: Format },
    Runs { k: UBig, first: UBig, last: UBig },
    FixedPoints { k: UBig, first: u32, last: u32, format: Format },
    Gain { first: u32, last: u32 },
    Order { circle: Rc<Circle>, format: Format },
    Digits(Digits),
}

pub fn can_list_points(first: &UBig, last: &UBig) -> bool {
    let count = float(&(last - first)) + 1.0;
    count <= MAX_POINTS && count * bits(last) * 0.6 <= MAX_DIGITS
}

/// The price of printing one number.
fn printing_cost(bits: f64) -> f64 {
    60.0 + bits + 8.0 * product_cost(bits)
}

struct Lines<'a> {
    text: String,
    count: f64,
    expected: f64,
    meter: &'a Meter<'a>,
}

impl<'a> Lines<'a> {
    fn new(header: &str, format: Format, expected: f64, cost_each: f64, meter: &'a Meter) -> Result<Self> {
        meter.plan(STAGE, expected * cost_each)?;
        let text = if format == Format::Csv { format!("{header}\n") } else { String::new() };
        Ok(Self { text, count: 0.0, expected, meter })
    }

    fn add(&mut self, line: Arguments) {
        writeln!(self.text, "{line}").expect("a string takes any text");
        self.count += 1.0;
        self.meter.advance(self.count / self.expected);
    }
}

impl Digits {
    pub fn text(&self, meter: &Meter) -> Result<String> {
        match self {
            Self::Decimal(number) => {
                meter.plan("Writing out the digits", printing_cost(bits(number))).map(|()| number.to_string())
            }
            Self::ThreeHalves(index) => Ok(Gain::metered(*index, meter)?.three_halves()),
        }
    }
}

impl Export {
    pub fn file_name(&self) -> &'static str {
        match self {
            Self::Points { format: Format::Csv, .. } => "josephus-points.csv",
            Self::Points { .. } => "josephus-points-b-file.txt",
            Self::Runs { .. } => "josephus-runs.csv",
            Self::FixedPoints { format: Format::Csv, .. } => "josephus-fixed-points.csv",
            Self::FixedPoints { .. } => "josephus-fixed-points-b-file.txt",
            Self::Gain { .. } => "josephus-gain.csv",
            Self::Order { format: Format::Csv, .. } => "josephus-order.csv",
            Self::Order { .. } => "josephus-order-b-file.txt",
            Self::Digits(_) => "josephus-digits.txt",
        }
    }

    pub fn text(&self, meter: &Meter) -> Result<String> {
        match self {
            Self::Points { k, first, last, format } => points(k, first, last, *format, meter),
            Self::Runs { k, first, last } => runs(k, first, last, meter),
            Self::FixedPoints { k, first, last, format } => fixed_points(k, *first, *last, *format, meter),
            Self::Gain { first, last } => gain(*first, *last, meter),
            Self::Order { circle, format } => order(circle, *format, meter),
            Self::Digits(digits) => digits.text(meter),
        }
    }
}

fn kind(point: &Point) -> &'static str {
    ["", "low", "pure", "fixed"][Mark::of(point) as usize]
}

fn points(k: &UBig, first: &UBig, last: &UBig, format: Format, meter: &Meter) -> Result<String> {
    require(can_list_points(first, last), "This view has too many points to list. Export its runs instead.")?;
    let (mut walk, mut n) = (Walk::new(k), first.clone());
    walk.reach(first, STAGE, meter)?;
    let mut lines = Lines::new(
        "n,survivor,kind",
        format,
        float(&(last - first)) + 1.0,
        3.0 * printing_cost(bits(last)),
        meter,
    )?;
    while n <= *last {
        let point = walk.point(&n);
        match format {
            Format::Csv => lines.add(format_args!("{n},{},{}", point.seat, kind(&point))),
            Format::BFile => lines.add(format_args!("{n} {}", point.seat)),
        }
        if point.is_high {
            walk.step();
        }
        n += 1u8;
    }
    Ok(lines.text)
}

fn runs(k: &UBig, first: &UBig, last: &UBig, meter: &Meter) -> Result<String> {
    const HEADER: &str = "first_n,first_survivor,last_n,last_survivor,last_kind";
    if k.is_one() {
        return Ok(format!("{HEADER}\n{first},{first},{last},{last},fixed\n"));
    }
    let mut walk = Walk::new(k);
    let (count, size) = (walk.runs_between(first, last) + 1.0, bits(first).midpoint(bits(last)));
    let fits = Coverage::around(k, &Viewport::new(first, last, GRAPH_REACH)).is_within_limit()
        && count * size <= MAX_DIGITS;
    require(fits, "These runs pass a file’s limit of 2,000,000 rows or 100,000,000 digits. Zoom in first.")?;
    walk.reach(first, STAGE, meter)?;
    let mut lines = Lines::new(HEADER, Format::Csv, count, 4.0 * printing_cost(size), meter)?;
    while walk.place.first <= *last {
        let (start, end) = walk.ends(first, last);
        lines.add(format_args!("{},{},{},{},{}", start.n, start.seat, end.n, end.seat, kind(&end)));
        walk.step();
    }
    Ok(lines.text)
}

fn fixed_points(k: &UBig, first: u32, last: u32, format: Format, meter: &Meter) -> Result<String> {
    let (count, cost) = (f64::from(last - first + 1), printing_cost(1.5 * f64::from(last)));
    let mut lines = Lines::new("index,fixed_point,pure_points_after", format, count, cost, meter)?;
    visit_fixed(k, first, last, meter, &mut |index, point, pure| match format {
        Format::Csv => lines
            .add(format_args!("{index},{point},{}", pure.map(|pure| pure.to_string()).unwrap_or_default())),
        Format::BFile => lines.add(format_args!("{index} {point}")),
    })?;
    Ok(lines.text)
}

fn gain(first: u32, last: u32, meter: &Meter) -> Result<String> {
    let gain = Gain::metered(last, meter)?;
    let header = "q,extremal_iterations,percent_saved,percent_as_printed";
    let mut lines = Lines::new(header, Format::Csv, f64::from(last - first + 1), 400.0, meter)?;
    for q in first..=last {
        if let (Some(extremal), Some(saved), Some(printed)) =
            (gain.extremal_iterations(q), gain.saved(q), gain.as_printed(q))
        {
            lines.add(format_args!("{q},{extremal},{},{}", decimal(saved, 6), decimal(printed, 6)));
        }
    }
    Ok(lines.text)
}

fn order(circle: &Circle, format: Format, meter: &Meter) -> Result<String> {
    let seats = circle.order_metered(meter)?;
    let mut lines = Lines::new("turn,seat", format, seats.len() as f64, 30.0, meter)?;
    lines.text.reserve_exact(16 * seats.len());
    let separator = if format == Format::Csv { ',' } else { ' ' };
    (1u32..).zip(seats).for_each(|(turn, seat)| lines.add(format_args!("{turn}{separator}{seat}")));
    Ok(lines.text)
}
