//! The rule for k = 2 in binary: the leading 1 of n moves to the end.

use super::prose::{Prose, Tone};
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use std::ops::Range;

/// A number with more bits than this is shown by its first and last [`END_BITS`] bits.
const WHOLE_BITS: usize = 32;
const END_BITS: usize = 12;

pub struct Rotation {
    /// The bits of n after its leading 1.
    rest: String,
}

impl Rotation {
    /// Needs n ≥ 1.
    pub fn of(n: &UBig) -> Self {
        let leading = n.bit_len() - 1;
        if n.bit_len() <= WHOLE_BITS {
            return Self { rest: bits(n, 0..leading) };
        }
        Self { rest: format!("{}…{}", bits(n, leading - END_BITS..leading), bits(n, 0..END_BITS)) }
    }

    /// Adds n in binary to a sentence, with its leading 1 marked.
    pub fn before(&self, sentence: Prose) -> Prose {
        sentence.toned(Tone::MarkedCode, "1").toned(Tone::Code, &self.rest)
    }

    /// Adds J₂(n) in binary to a sentence, with the moved 1 marked.
    pub fn after(&self, sentence: Prose) -> Prose {
        sentence.toned(Tone::Code, &self.rest).toned(Tone::MarkedCode, "1")
    }
}

/// These bits of the number, with the highest first.
fn bits(number: &UBig, positions: Range<usize>) -> String {
    positions.rev().map(|position| if number.bit(position) { '1' } else { '0' }).collect()
}
