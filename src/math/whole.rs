//! Lets one loop run on machine words while the numbers fit, and on big integers after that.

use dashu_int::UBig;
use dashu_int::ops::DivRem;
use std::ops::{AddAssign, RemAssign, SubAssign};

/// Below this, a sum of three numbers still fits a `u64`.
pub const WORD_LIMIT: u64 = 1 << 62;

/// The arithmetic that `u64` and [`UBig`] share.
pub trait Whole:
    Clone
    + Ord
    + From<u8>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
    + for<'a> RemAssign<&'a Self>
{
    /// The quotient and the remainder.
    fn divided(&self, divisor: &Self) -> (Self, Self);
}

impl Whole for u64 {
    #[inline(always)]
    fn divided(&self, divisor: &Self) -> (Self, Self) {
        let quotient = self / divisor;
        (quotient, self - quotient * divisor)
    }
}

impl Whole for UBig {
    fn divided(&self, divisor: &Self) -> (Self, Self) {
        self.div_rem(divisor)
    }
}

/// The number as a word, if it is below [`WORD_LIMIT`].
pub fn word(x: &UBig) -> Option<u64> {
    u64::try_from(x).ok().filter(|&x| x < WORD_LIMIT)
}
