//! The table as a file or a copy.

use super::latex::latex_table;
use super::rows::FixedPointRow;
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::math::{decimal, fixed};
use crate::text::numeral::{grouped, in_file_name, ten_to};
use crate::text::prose::LongNumber;
use crate::ui::{FileFormat, FileName, FileText, FileWriter, Job, OEIS_MAX_DIGITS};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

const COLUMNS: [&str; 3] = ["index", "fixed_point", "pure_points_after"];
/// About how many bits a fixed point has more than the one before.
const BITS_PER_ROW: f64 = 1.5;

/// The rows that a file holds.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ExportedRows {
    pub first: u32,
    pub last: u32,
    /// A file with a chosen end is refused if it cannot reach it. Any other may end early, as the page does.
    pub is_end_chosen: bool,
}

/// The job that writes the table in one of the formats.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct TableFile {
    pub k: UBig,
    pub rows: ExportedRows,
    pub format: FileFormat,
}

impl TableFile {
    pub fn name(&self) -> FileName {
        let ExportedRows { first, last, .. } = self.rows;
        FileName::new(&format!("fixed-points-k{}-{first}-to-{last}", in_file_name(&self.k)), self.format)
    }

    /// Calls `visit` with the ℓ, the fixed point and the m̄ of each row.
    fn visit_rows(&self, meter: &Meter, mut visit: impl FnMut(u32, UBig, Option<u64>)) -> Result<()> {
        let mut reached = 0;
        fixed::visit(&self.k, self.rows.first, self.rows.last, meter, &mut |index, point, pure_points| {
            reached = index;
            visit(index, point, pure_points);
        })?;
        if self.rows.is_end_chosen && reached < self.rows.last {
            let message = format!("For this k the search limit ends a file at ℓ = {}.", grouped(reached));
            return Err(Error::past_limit(message));
        }
        Ok(())
    }
}

impl Job for TableFile {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        let row_count = f64::from(self.rows.last - self.rows.first + 1);
        let row_cost = decimal::writing_cost(BITS_PER_ROW * f64::from(self.rows.last));
        if self.format == FileFormat::Latex {
            meter.plan(FileWriter::STAGE, row_count * row_cost)?;
            let mut rows = Vec::new();
            self.visit_rows(meter, |index, point, pure_points| {
                let point = LongNumber::new(point);
                rows.push(FixedPointRow { index, point, pure_points, three_halves: None });
            })?;
            return Ok(FileText(latex_table(&rows)));
        }

        let separator = if self.format == FileFormat::Tabs { "\t" } else { "," };
        let mut file = FileWriter::new(&COLUMNS.join(separator), self.format, row_count, row_cost, meter)?;
        self.visit_rows(meter, |index, point, pure_points| {
            let point = file.number(&point);
            if self.format == FileFormat::BFile {
                file.add(format_args!("{index} {point}"));
            } else {
                let pure_points = pure_points.map(|count| count.to_string()).unwrap_or_default();
                file.add(format_args!("{index}{separator}{point}{separator}{pure_points}"));
            }
        })?;
        Ok(file.finish())
    }
}

/// The job that finds the ℓ of the first fixed point with more digits than the OEIS advises. k must be at least 2.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FirstOverlongTerm {
    pub k: UBig,
}

impl Job for FirstOverlongTerm {
    type Output = u64;

    fn run(&self, meter: &Meter) -> Result<u64> {
        let mut walk = Walk::new(&self.k);
        walk.reach(&ten_to(OEIS_MAX_DIGITS), "Measuring the terms", meter)?;
        Ok(walk.place.fixed + u64::from(!walk.place.is_fixed()))
    }
}
