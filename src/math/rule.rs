//! What each turn of a circle counts to.

use super::counts::Counts;
use super::error::{Error, Result, require};
use dashu_int::UBig;
use std::sync::Arc;

/// The greatest n of a circle whose count varies.
pub const RULE_LIMIT: u32 = 1_000_000;

/// What each turn counts to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub(super) enum Rule {
    /// Every turn counts to k.
    Constant,
    /// The turns count to these numbers, in order.
    Counts(Counts),
    /// Each position has its own number. The first turn counts to k, and the others to that of whoever has just left.
    Own(Arc<[i64]>),
}

impl Rule {
    /// Fails unless there are n numbers, none of them 0.
    pub fn own(numbers: &[i64], n: &UBig) -> Result<Self> {
        if UBig::from(numbers.len()) != *n {
            let needed = u32::try_from(n).map_or("n".to_owned(), |n| n.to_string());
            let message =
                format!("“own” needs one number for each of the {needed} seats, and has {}.", numbers.len());
            return Err(if UBig::from(numbers.len()) < *n {
                Error::unfinished(message)
            } else {
                Error::invalid(message)
            });
        }
        require(!numbers.contains(&0), "“own” contains a 0, and nobody can count to 0.")?;
        Ok(Self::Own(numbers.into()))
    }
}
