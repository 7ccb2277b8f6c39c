//! A page of the table of fixed points.

use super::numeral::{Numeral, grouped};
use super::prose::{Digits, Long};
use crate::math::error::{Error, Result};
use crate::math::estimate::{bits, float};
use crate::math::gain::{GAIN_LIMIT, Gain};
use crate::math::meter::{Meter, WORK_LIMIT};
use crate::math::walk::Walk;
use dashu_int::UBig;

pub const PAGE_ROWS: u32 = 50;
pub const MAX_ROW: u32 = GAIN_LIMIT;

/// For a large k, fixed points are so far apart that a page ends when this much work is spent.
const PAGE_WORK: f64 = 3e7;
const STAGE: &str = "Finding the fixed points";

#[derive(Debug)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Row {
    pub index: u32,
    pub point: Long,
    /// m̄, unless the next fixed point was out of reach.
    pub pure_points: Option<u64>,
    pub three_halves: Option<Long>,
}

/// Fixed point number `index`.
pub fn seek(k: &UBig, index: u64, meter: &Meter) -> Result<Walk> {
    let mut walk = Walk::new(k);
    let (cost, steps) = walk.forecast_fixed(index);
    meter.plan(STAGE, cost)?;
    // The forecast is an average, so allow for bad luck.
    let patience = (steps + 1e3) * (WORK_LIMIT / (cost + 1e4)).min(100.0);
    if walk.seek_fixed(index, patience as u64, meter) {
        return Ok(walk);
    }
    Err(Error::refused(format!(
        "Fixed point {} lies further on than the search limit allows.",
        grouped(index)
    )))
}

/// Calls `visit` with the index, value and m̄ of each fixed point from `first` to `last`, while the search lasts.
pub fn visit_fixed(
    k: &UBig,
    first: u32,
    last: u32,
    meter: &Meter,
    visit: &mut dyn FnMut(u32, UBig, Option<u64>),
) -> Result<()> {
    let (_, steps) = Walk::new(k).forecast_fixed((last - first + 2).into());
    let step_cost = 40.0 + (f64::from(last) * 1.5 + bits(k)) / 20.0;
    meter.plan(STAGE, (steps * step_cost).min(PAGE_WORK))?;
    let mut walk = seek(k, first.into(), meter)?;
    let mut work = 0.0;
    for index in first..=last {
        let (point, before) = (walk.place.last.clone(), walk.place.index);
        let price = walk.cost_to(&(&point << 1)) / walk.runs_between(&point, &(&point << 1));
        let patience = if float(k) < 1e3 { f64::MAX } else { (PAGE_WORK - work) / price };
        let found = walk.seek_fixed(u64::from(index) + 1, patience as u64, &Meter::silent());
        visit(index, point, found.then(|| walk.place.index - before - 1));
        work += (walk.place.index - before) as f64 * price;
        if !found {
            break;
        }
    }
    Ok(())
}

pub fn page(k: &UBig, first: u32, three_halves: bool, meter: &Meter) -> Result<Vec<Row>> {
    let (last, mut rows) = ((first + PAGE_ROWS - 1).min(MAX_ROW), Vec::new());
    visit_fixed(k, first, last, meter, &mut |index, point, pure_points| {
        rows.push(Row { index, point: Long::new(point), pure_points, three_halves: None });
    })?;
    if three_halves {
        let digits = Gain::metered(last, meter)?.three_halves();
        let mut length = digits.len();
        for (index, row) in rows.iter_mut().rev().enumerate() {
            length -= if index == 0 { 0 } else { 1 + row.pure_points.unwrap_or(0) as usize };
            let numeral = Numeral::from_digits(&digits[..length]);
            row.three_halves = Some(Long { numeral, digits: Digits::ThreeHalves(row.index) });
        }
    }
    Ok(rows)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paper::{next_fixed_point, pure_points_after};
    use crate::view::numeral::ten_to;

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
            let rows = page(&3u8.into(), first, true, &Meter::silent()).unwrap();
            assert_eq!(rows.len(), 50);
            for row in rows {
                let point = &points[row.index as usize - 1];
                assert_eq!(row.point, Long::new(point.clone()));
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
        let rows = page(&ten_to(18), 1, false, &Meter::silent()).unwrap();
        assert!((5..50).contains(&rows.len()) && rows[rows.len() - 1].pure_points.is_none());
        assert!(
            page(&ten_to(18), 1000, false, &Meter::silent()).unwrap_err().to_string().contains("work limit")
        );
    }
}
