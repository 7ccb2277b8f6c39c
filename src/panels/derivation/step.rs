//! The two halves of a derivation, and a piece that all derivations share.

use crate::text::formula::Formula;
use crate::text::numeral::short_or;
use crate::text::prose::Prose;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub struct Steps {
    /// The way to the survivor, in words and letters.
    pub rule: Prose,
    /// The same way with this n's numbers.
    pub worked: Prose,
}

/// "J_k(n) = ", with the digits of k and n where they are short.
pub fn survivor_equals(k: &UBig, n: &UBig) -> Formula {
    Formula::default().index("J", short_or(k, "k")).then(&format!("({}) = ", short_or(n, "n")))
}
