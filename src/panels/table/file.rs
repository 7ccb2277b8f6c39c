//! The table as a file or a copy.

use super::latex::latex_table;
use super::rows::{NumberBase, ThreeHalves, find_rows};
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::math::{decimal, fixed};
use crate::text::numeral::{grouped, in_file_name, ten_to};
use crate::ui::{FileFormat, FileName, FileText, FileWriter, Job, OEIS_MAX_DIGITS};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

const COLUMNS: [&str; 3] = ["index", "fixed_point", "pure_points_after"];
const THREE_HALVES_COLUMN: &str = "base_3_2";
/// About how many bits a fixed point has more than the one before.
const BITS_PER_ROW: f64 = 1.5;

/// The rows that a file holds.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ExportedRows {
    pub first: u32,
    pub last: u32,
}

/// The job that writes the table in one of the formats. It holds all its rows, or it is refused.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct TableFile {
    pub k: UBig,
    pub rows: ExportedRows,
    pub base: NumberBase,
    pub format: FileFormat,
}

pub fn search_limit_error(last_found: u32) -> Error {
    Error::past_limit(format!("For this k the search limit ends a file at ℓ = {}.", grouped(last_found)))
}

impl TableFile {
    pub fn name(&self) -> FileName {
        let ExportedRows { first, last } = self.rows;
        FileName::new(&format!("fixed-points-k{}-{first}-to-{last}", in_file_name(&self.k)), self.format)
    }

    fn check_end(&self, last_found: u32) -> Result<()> {
        if last_found < self.rows.last { Err(search_limit_error(last_found)) } else { Ok(()) }
    }
}

impl Job for TableFile {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        let ExportedRows { first, last } = self.rows;
        let row_count = f64::from(last - first + 1);
        let row_cost = decimal::writing_cost(BITS_PER_ROW * f64::from(last));
        if self.format == FileFormat::Latex {
            meter.plan(FileWriter::STAGE, row_count * row_cost)?;
            let rows = find_rows(&self.k, first, last, self.base, meter)?;
            self.check_end(rows.last().map_or(0, |row| row.index))?;
            return Ok(FileText(latex_table(&rows)));
        }

        let three_halves = ThreeHalves::for_base(self.base, last, meter)?;
        let separator = self.format.separator();
        let mut columns = COLUMNS.to_vec();
        if three_halves.is_some() {
            columns.push(THREE_HALVES_COLUMN);
        }
        let mut file = FileWriter::new(&columns.join(separator), self.format, row_count, row_cost, meter)?;
        let mut last_found = 0;
        fixed::visit(&self.k, first, last, meter, &mut |index, point, pure_points| {
            last_found = index;
            let point = file.number(&point);
            if self.format == FileFormat::BFile {
                return file.add(format_args!("{index} {point}"));
            }
            let pure_points = pure_points.map(|count| count.to_string()).unwrap_or_default();
            let mut cells = vec![index.to_string(), point, pure_points];
            cells.extend(three_halves.as_ref().map(|all| file.digits(all.digits(index).to_owned())));
            file.add(format_args!("{}", cells.join(separator)));
        })?;
        self.check_end(last_found)?;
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
