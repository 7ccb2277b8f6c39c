//! The rows that the table shows at one time.

use crate::math::error::Result;
use crate::math::fixed;
use crate::math::gain::{GAIN_LIMIT, Gain};
use crate::math::meter::Meter;
use crate::text::numeral::{Numeral, grouped};
use crate::text::prose::{DigitSource, LongNumber};
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

pub const PAGE_ROWS: u32 = 50;
/// The table's last ℓ. The digits in base 3/2 come from the gain, which ends there too.
pub const MAX_ROW: u32 = GAIN_LIMIT;

#[derive(Debug, Serialize, Deserialize)]
pub struct FixedPointRow {
    /// ℓ, counted from 1.
    pub index: u32,
    pub point: LongNumber,
    /// m̄, unless the next fixed point was out of reach.
    pub pure_points: Option<u64>,
    pub three_halves: Option<LongNumber>,
}

impl FixedPointRow {
    pub fn pure_points_text(&self) -> String {
        self.pure_points.map_or("?".to_owned(), grouped)
    }
}

/// Whether the fixed points are given in base ten alone, or in base 3/2 as well.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum NumberBase {
    #[default]
    Ten,
    ThreeHalves,
}

/// The job that finds a page of rows. For a large k the page may end early.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct TablePage {
    pub k: UBig,
    pub first: u32,
    pub base: NumberBase,
}

/// The last ℓ of the page that starts at this one.
pub fn last_of_page(first: u32) -> u32 {
    (first + PAGE_ROWS - 1).min(MAX_ROW)
}

/// The rows from one ℓ to another. For a large k they may end early.
pub fn find_rows(
    k: &UBig,
    first: u32,
    last: u32,
    base: NumberBase,
    meter: &Meter,
) -> Result<Vec<FixedPointRow>> {
    let three_halves = ThreeHalves::for_base(base, last, meter)?;
    let mut rows = Vec::new();
    fixed::visit(k, first, last, meter, &mut |index, point, pure_points| {
        let three_halves = three_halves.as_ref().map(|all| all.long_number(index));
        rows.push(FixedPointRow { index, point: LongNumber::new(point), pure_points, three_halves });
    })?;
    Ok(rows)
}

impl Job for TablePage {
    type Output = Vec<FixedPointRow>;

    fn run(&self, meter: &Meter) -> Result<Vec<FixedPointRow>> {
        find_rows(&self.k, self.first, last_of_page(self.first), self.base, meter)
    }
}

/// The fixed points of J₃ in base 3/2. Each has the digits of the one before and m̄ + 1 more, so it has a digit for
/// each high point up to it, and all are cut from the last one's digits.
pub struct ThreeHalves {
    gain: Gain,
    last_digits: String,
}

impl ThreeHalves {
    /// Those up to this ℓ, if the base asks for them.
    pub fn for_base(base: NumberBase, last: u32, meter: &Meter) -> Result<Option<Self>> {
        if base == NumberBase::Ten {
            return Ok(None);
        }
        let gain = Gain::metered(last, meter)?;
        Ok(Some(Self { last_digits: gain.three_halves(), gain }))
    }

    pub fn digits(&self, index: u32) -> &str {
        &self.last_digits[..self.gain.extremal_iterations(index).unwrap_or(0) as usize]
    }

    fn long_number(&self, index: u32) -> LongNumber {
        LongNumber {
            numeral: Numeral::from_digits(self.digits(index)),
            digits: DigitSource::ThreeHalves(index),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paper::{next_fixed_point, pure_points_after};
    use crate::text::numeral::ten_to;

    fn page(k: UBig, first: u32, base: NumberBase) -> Result<Vec<FixedPointRow>> {
        TablePage { k, first, base }.run(&Meter::silent())
    }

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
        let mut points = vec![UBig::ONE];
        for index in 0..800 {
            points.push(next_fixed_point(&points[index]));
        }
        for first in [1, 700] {
            let rows = page(3u8.into(), first, NumberBase::ThreeHalves).unwrap();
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
        let rows = page(ten_to(18), 1, NumberBase::Ten).unwrap();
        assert!((5..50).contains(&rows.len()) && rows[rows.len() - 1].pure_points.is_none());
        assert!(page(ten_to(18), 1000, NumberBase::Ten).unwrap_err().to_string().contains("work limit"));
    }
}
