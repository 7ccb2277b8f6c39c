//! The rows of the table, for the page and for a file.

use crate::math::error::{Error, Result};
use crate::math::gain::{GAIN_LIMIT, Gain};
use crate::math::meter::Meter;
use crate::math::{decimal, fixed};
use crate::text::numeral::Numeral;
use crate::text::prose::{DigitSource, LongNumber};
use crate::ui::{FileFormat, FileText, FileWriter, Job};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

pub const PAGE_ROWS: u32 = 50;
pub const MAX_ROW: u32 = GAIN_LIMIT;

#[derive(Debug, Serialize, Deserialize)]
pub struct Row {
    pub index: u32,
    pub point: LongNumber,
    /// m̄, unless the next fixed point was out of reach.
    pub pure_points: Option<u64>,
    pub three_halves: Option<LongNumber>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Base {
    #[default]
    Ten,
    ThreeHalves,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Page {
    pub k: UBig,
    pub first: u32,
    pub base: Base,
}

impl Job for Page {
    type Output = Vec<Row>;

    fn run(&self, meter: &Meter) -> Result<Vec<Row>> {
        page(&self.k, self.first, self.base, meter)
    }
}

/// What a file's last ℓ is.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum End {
    /// The page's, which may come early for a large k.
    OfPage,
    Chosen,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub k: UBig,
    pub first: u32,
    pub last: u32,
    pub format: FileFormat,
    pub end: End,
}

impl Job for Listing {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        let (count, cost) =
            (f64::from(self.last - self.first + 1), decimal::writing_cost(1.5 * f64::from(self.last)));
        let mut lines =
            FileWriter::new("index,fixed_point,pure_points_after", self.format, count, cost, meter)?;
        let mut reached = 0;
        fixed::visit(&self.k, self.first, self.last, meter, &mut |index, point, pure| {
            reached = index;
            let (point, pure) = (lines.number(&point), pure.map(|pure| pure.to_string()).unwrap_or_default());
            match self.format {
                FileFormat::BFile => lines.add(format_args!("{index} {point}")),
                _ => lines.add(format_args!("{index},{point},{pure}")),
            }
        })?;
        if self.end == End::Chosen && reached < self.last {
            return Err(Error::refused(format!("For this k the search limit ends a file at ℓ = {reached}.")));
        }
        Ok(lines.finish())
    }
}

fn page(k: &UBig, first: u32, base: Base, meter: &Meter) -> Result<Vec<Row>> {
    let (last, mut rows) = ((first + PAGE_ROWS - 1).min(MAX_ROW), Vec::new());
    fixed::visit(k, first, last, meter, &mut |index, point, pure_points| {
        rows.push(Row { index, point: LongNumber::new(point), pure_points, three_halves: None });
    })?;
    if base == Base::ThreeHalves {
        let digits = Gain::metered(last, meter)?.three_halves();
        let mut length = digits.len();
        for (index, row) in rows.iter_mut().rev().enumerate() {
            length -= if index == 0 { 0 } else { 1 + row.pure_points.unwrap_or(0) as usize };
            let numeral = Numeral::from_digits(&digits[..length]);
            row.three_halves = Some(LongNumber { numeral, digits: DigitSource::ThreeHalves(row.index) });
        }
    }
    Ok(rows)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paper::{next_fixed_point, pure_points_after};
    use crate::text::numeral::ten_to;

    /// By the definition: the last digit is 2N mod 3, and then N becomes (2N − digit) / 3.
    fn three_halves(mut number: UBig) -> String {
        let mut digits = String::new();
        while !number.is_zero() {
            digits.insert(0, char::from(b'0' + &number * 2u8 % 3u8));
            number = number * 2u8 / 3u8;
        }
        digits
    }

    #[test]
    fn far_rows_follow_theorem_3_and_the_definition_of_base_three_halves() {
        let points: Vec<UBig> =
            std::iter::successors(Some(UBig::ONE), |point| Some(next_fixed_point(point))).take(800).collect();
        for first in [1, 700] {
            let rows = page(&3u8.into(), first, Base::ThreeHalves, &Meter::silent()).unwrap();
            assert_eq!(rows.len(), 50);
            for row in rows {
                let point = &points[row.index as usize - 1];
                assert_eq!(row.point, LongNumber::new(point.clone()));
                assert_eq!(row.pure_points, Some(pure_points_after(point) as u64));
                assert_eq!(
                    row.three_halves.unwrap().numeral,
                    Numeral::from_digits(&three_halves(point.clone()))
                );
            }
        }
    }

    #[test]
    fn for_a_huge_k_the_page_ends_where_the_search_does() {
        let rows = page(&ten_to(18), 1, Base::Ten, &Meter::silent()).unwrap();
        assert!((5..50).contains(&rows.len()) && rows[rows.len() - 1].pure_points.is_none());
        assert!(
            page(&ten_to(18), 1000, Base::Ten, &Meter::silent())
                .unwrap_err()
                .to_string()
                .contains("work limit")
        );
    }
}
