//! What is in view, as a file.

use super::atlas::Coverage;
use crate::math::decimal::writing_cost;
use crate::math::error::{Result, within_limit};
use crate::math::estimate::{bits, float};
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::model::MAX_ZOOM_EXPONENT;
use crate::model::PointKind;
use crate::plot::viewport::Viewport;
use crate::text::numeral::in_file_name;
use crate::ui::{FileFormat, FileName, FileText, FileWriter, Job};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

const POINT_COLUMNS: &str = "n,survivor,kind";
const RUN_COLUMNS: &str = "first_n,first_survivor,last_n,last_survivor,last_kind";
const MAX_POINTS: f64 = 1e6;
/// Of all the numbers in a file together.
const MAX_DIGITS: f64 = 1e8;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Rows {
    Points,
    Runs,
    HighPoints,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub rows: Rows,
    pub format: FileFormat,
    pub k: UBig,
    pub first: UBig,
    pub last: UBig,
}

pub fn can_list_points(first: &UBig, last: &UBig) -> bool {
    let count = float(&(last - first)) + 1.0;
    count <= MAX_POINTS && count * bits(last) * 0.6 <= MAX_DIGITS
}

/// k and the range, for a file's name.
pub fn subject(k: &UBig, first: &UBig, last: &UBig) -> String {
    format!("k{}-n{}-to-{}", in_file_name(k), in_file_name(first), in_file_name(last))
}

impl Job for Listing {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        match self.rows {
            Rows::Points => self.points(meter),
            Rows::Runs | Rows::HighPoints => self.runs(meter),
        }
    }
}

impl Listing {
    pub fn file_name(&self) -> FileName {
        let kind = match self.rows {
            Rows::Points => "points",
            Rows::Runs => "runs",
            Rows::HighPoints => "high-points",
        };
        FileName::new(&format!("{kind}-{}", subject(&self.k, &self.first, &self.last)), self.format)
    }

    fn points(&self, meter: &Meter) -> Result<FileText> {
        let Self { k, first, last, .. } = self;
        within_limit(
            can_list_points(first, last),
            "This view has too many points to list. Export its runs instead.",
        )?;
        let (mut walk, mut n) = (Walk::new(k), first.clone());
        walk.reach(first, FileWriter::STAGE, meter)?;
        let mut lines = FileWriter::new(
            POINT_COLUMNS,
            self.format,
            float(&(last - first)) + 1.0,
            3.0 * writing_cost(bits(last)),
            meter,
        )?;
        while n <= *last {
            let point = walk.point(&n);
            let (size, seat) = (lines.number(&n), lines.number(&point.seat));
            match self.format {
                FileFormat::BFile => lines.add(format_args!("{size} {seat}")),
                _ => lines.add(format_args!("{size},{seat},{}", PointKind::of(&point).word())),
            }
            if point.is_high {
                walk.step();
            }
            n += 1u8;
        }
        Ok(lines.finish())
    }

    fn runs(&self, meter: &Meter) -> Result<FileText> {
        let Self { k, first, last, .. } = self;
        if k.is_one() {
            let mut lines = FileWriter::new(RUN_COLUMNS, self.format, 1.0, 0.0, meter)?;
            let (first, last) = (lines.number(first), lines.number(last));
            lines.add(format_args!("{first},{first},{last},{last},fixed"));
            return Ok(lines.finish());
        }
        let mut walk = Walk::new(k);
        let (count, size) = (walk.runs_between(first, last) + 1.0, bits(first).midpoint(bits(last)));
        let fits = Coverage::around(k, &Viewport::new(first, last, MAX_ZOOM_EXPONENT)).is_within_limit()
            && count * size <= MAX_DIGITS;
        within_limit(
            fits,
            "These runs pass a file’s limit of 2,000,000 rows or 100,000,000 digits. Zoom in first.",
        )?;
        walk.reach(first, FileWriter::STAGE, meter)?;
        let columns = if self.rows == Rows::Runs { RUN_COLUMNS } else { POINT_COLUMNS };
        let mut lines = FileWriter::new(columns, self.format, count, 4.0 * writing_cost(size), meter)?;
        while walk.place.first <= *last {
            let (start, end) = walk.ends(first, last);
            let ending = format!(
                "{},{},{}",
                lines.number(&end.n),
                lines.number(&end.seat),
                PointKind::of(&end).word()
            );
            if self.rows == Rows::Runs {
                let (n, seat) = (lines.number(&start.n), lines.number(&start.seat));
                lines.add(format_args!("{n},{seat},{ending}"));
            } else if end.is_high {
                lines.add(format_args!("{ending}"));
            }
            walk.step();
        }
        Ok(lines.finish())
    }
}
