//! The formula for a tip of a block, as both the race and the steps to the survivor write it.

use super::formula::Formula;
use super::numeral::{grouped, short_or};
use dashu_int::UBig;

/// k^(v−1)·A / (k − 1)^v − 1, which is tip number v of the block that has this A.
pub fn in_letters(start: Formula) -> Formula {
    let top = Formula::default().power("k", "v−1").then("·A");
    start.fraction(top, Formula::default().power("(k − 1)", "v")).then(" − 1")
}

/// The same with the numbers put in. A long A stays a letter.
pub fn in_numbers(start: Formula, k: &UBig, multiple: &UBig, position: u64) -> Formula {
    let top = Formula::default().power(grouped(k), grouped(position - 1));
    let bottom = Formula::default().power(grouped(k - 1u8), grouped(position));
    start.fraction(top.then(&format!("·{}", short_or(multiple, "A"))), bottom).then(" − 1")
}
