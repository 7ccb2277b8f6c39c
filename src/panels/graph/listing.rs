//! Lists the points or the runs in view, as a file.

use super::run_index::{Coverage, MAX_RUNS};
use crate::input::limits::{LISTED_DIGITS_LIMIT, LISTED_POINTS_LIMIT};
use crate::math::decimal::writing_cost;
use crate::math::error::{Result, within_limit};
use crate::math::estimate::{bits, float};
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::model::{MAX_ZOOM_EXPONENT, PointKind};
use crate::plot::viewport::Viewport;
use crate::text::numeral::{grouped, in_file_name};
use crate::ui::{FileFormat, FileName, FileText, FileWriter, Job};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

const POINT_COLUMNS: &str = "n,survivor,kind";
const RUN_COLUMNS: &str = "first_n,first_survivor,last_n,last_survivor,last_kind";

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ListedRows {
    Points,
    Runs,
    HighPoints,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct GraphListing {
    pub rows: ListedRows,
    pub format: FileFormat,
    pub k: UBig,
    pub first: UBig,
    pub last: UBig,
}

pub fn can_list_points(first: &UBig, last: &UBig) -> bool {
    let count = float(&(last - first)) + 1.0;
    // A row has two numbers, and a number has about 0.3 digits for each bit.
    let digits_in_row = 0.6 * bits(last);
    count <= f64::from(LISTED_POINTS_LIMIT) && count * digits_in_row <= f64::from(LISTED_DIGITS_LIMIT)
}

/// k and the range, for a file's name.
pub fn subject(k: &UBig, first: &UBig, last: &UBig) -> String {
    format!("k{}-n{}-to-{}", in_file_name(k), in_file_name(first), in_file_name(last))
}

impl Job for GraphListing {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        match self.rows {
            ListedRows::Points => self.points(meter),
            ListedRows::Runs | ListedRows::HighPoints => self.runs(meter),
        }
    }
}

impl GraphListing {
    pub fn file_name(&self) -> FileName {
        let rows = match self.rows {
            ListedRows::Points => "points",
            ListedRows::Runs => "runs",
            ListedRows::HighPoints => "high-points",
        };
        FileName::new(&format!("{rows}-{}", subject(&self.k, &self.first, &self.last)), self.format)
    }

    fn points(&self, meter: &Meter) -> Result<FileText> {
        let Self { k, first, last, .. } = self;
        within_limit(
            can_list_points(first, last),
            "This view has too many points to list. Export its teeth instead.",
        )?;
        let mut walk = Walk::new(k);
        walk.reach(first, FileWriter::STAGE, meter)?;
        let count = float(&(last - first)) + 1.0;
        let mut lines =
            FileWriter::new(POINT_COLUMNS, self.format, count, 3.0 * writing_cost(bits(last)), meter)?;
        let mut n = first.clone();
        while n <= *last {
            let point = walk.point(&n);
            let size = lines.number(&n);
            let seat = lines.number(&point.seat);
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
            let first = lines.number(first);
            let last = lines.number(last);
            lines.add(format_args!("{first},{first},{last},{last},fixed"));
            return Ok(lines.finish());
        }
        let mut walk = Walk::new(k);
        let count = walk.runs_between(first, last) + 1.0;
        // A row of four numbers has about as many digits as one of them has bits.
        let mean_bits = bits(first).midpoint(bits(last));
        let has_few_rows =
            Coverage::around(k, &Viewport::new(first, last, MAX_ZOOM_EXPONENT)).is_within_limit();
        within_limit(
            has_few_rows && count * mean_bits <= f64::from(LISTED_DIGITS_LIMIT),
            &format!(
                "These teeth pass a file’s limit of {} rows or {} digits. Zoom in first.",
                grouped(MAX_RUNS),
                grouped(LISTED_DIGITS_LIMIT)
            ),
        )?;
        walk.reach(first, FileWriter::STAGE, meter)?;
        let columns = if self.rows == ListedRows::Runs { RUN_COLUMNS } else { POINT_COLUMNS };
        let mut lines = FileWriter::new(columns, self.format, count, 4.0 * writing_cost(mean_bits), meter)?;
        while walk.place.first <= *last {
            let (start, end) = walk.ends(first, last);
            let end_cells = format!(
                "{},{},{}",
                lines.number(&end.n),
                lines.number(&end.seat),
                PointKind::of(&end).word()
            );
            if self.rows == ListedRows::Runs {
                let n = lines.number(&start.n);
                let seat = lines.number(&start.seat);
                lines.add(format_args!("{n},{seat},{end_cells}"));
            } else if end.is_high {
                lines.add(format_args!("{end_cells}"));
            }
            walk.step();
        }
        Ok(lines.finish())
    }
}
