//! The limits on entered numbers and on lists of points, and the words in which a limit is refused.

use crate::math::decimal::grouped;
use crate::math::error::{Error, Result};

pub struct NumberLimits {
    /// The most digits of the value, and of any part of its expression.
    pub digits: u32,
    pub characters: usize,
    /// The most steps of work that computing the expression may take.
    pub work: f64,
}

/// The limits for sizes of circles, turns and seats.
pub const LARGE: NumberLimits = NumberLimits { digits: 10_000_001, characters: 20_000_000, work: 1e9 };
/// The limits for all other numbers. Within them, reading is quick enough for the page's own thread.
pub const SMALL: NumberLimits = NumberLimits { digits: 10_001, characters: 30_000, work: 1e7 };

/// The most points of the graph that one file or one call lists.
pub const LISTED_POINTS_LIMIT: u32 = 1_000_000;
/// The most digits of all the numbers in such a list together.
pub const LISTED_DIGITS_LIMIT: u32 = 100_000_000;

// These messages lack their subject, which the field adds.
impl NumberLimits {
    pub fn too_large(&self, position: usize) -> Error {
        let digits = grouped(self.digits);
        Error::past_limit(format!("is past the size limit of {digits} digits at position {position}."))
    }

    pub fn too_long(&self) -> Error {
        Error::past_limit(format!("is longer than the limit of {} characters.", grouped(self.characters)))
    }

    pub fn too_much_work(&self) -> Error {
        let steps = grouped(self.work);
        Error::past_limit(format!("would take more than the work limit of {steps} steps to compute."))
    }
}

/// Refuses an amount above the limit, in a sentence such as "The file passes the limit of 1,000 lines."
pub fn check_limit(subject: &str, amount: usize, limit: usize, unit: &str) -> Result<()> {
    if amount > limit {
        return Err(Error::past_limit(format!("{subject} passes the limit of {} {unit}.", grouped(limit))));
    }
    Ok(())
}
