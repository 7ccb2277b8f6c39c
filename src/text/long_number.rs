//! Numbers that are too long to be shown whole.

use super::numeral::Numeral;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What is needed to write out all the digits of a long number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum DigitSource {
    Decimal(Rc<UBig>),
    /// The fixed point of this index, in base 3/2.
    ThreeHalves(u32),
}

/// A number that is shown by its first and last digits. A click on it offers all of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LongNumber {
    pub numeral: Numeral,
    pub digits: DigitSource,
}

impl LongNumber {
    pub fn new(number: UBig) -> Self {
        Self { numeral: Numeral::of(&number), digits: DigitSource::Decimal(number.into()) }
    }
}
