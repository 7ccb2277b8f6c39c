//! The circle as the problem describes it. Nothing here gives the answer away.

use super::people::People;
use crate::plot::viewport::is_at_most_ten_to;
use crate::text::numeral::in_file_name;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Single seats can be reached by zooming or pointing for n up to 10 to this power. Past it, printing a seat at
/// every move of the pointer would stall the page.
pub const MAX_ZOOM_EXPONENT: usize = 10_000;

pub fn is_within_zoom(n: &UBig) -> bool {
    is_at_most_ten_to(n, MAX_ZOOM_EXPONENT)
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Setup {
    pub n: UBig,
    pub k: UBig,
    pub has_constant_count: bool,
    /// Whether the seats and the count follow the paper's conventions.
    pub is_standard: bool,
    pub people: Rc<People>,
    /// How n and k were read, where they are not plain digits, and how uneven counts go on.
    pub reading: String,
    /// The lowest and the highest seat, such as "1 to 41".
    pub seat_range: String,
    /// The direction, the start and the count, in words that hold for any n. They start with "counted".
    pub rules: String,
    /// How far round the circle the count starts, from 0 to 1.
    pub start_angle: f64,
}

impl Setup {
    /// The seats and the rules in a sentence.
    pub fn conventions(&self) -> String {
        format!("Seats {}, {}.", self.seat_range, self.rules)
    }

    /// n and k, for a file's name.
    pub fn subject(&self) -> String {
        let n = in_file_name(&self.n);
        if self.has_constant_count {
            format!("n{n}-k{}", in_file_name(&self.k))
        } else {
            format!("n{n}-counts")
        }
    }
}
