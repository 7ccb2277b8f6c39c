//! Long numbers in any base up to 2^48, so that dividing by a power of the base only drops limbs.
//!
//! A number is a polynomial in the base. Products go through a number-theoretic transform, which is the same
//! for every base; only the carrying differs.
//!
//! The hot loops index by hand, since iterators are slow in the wasm, which is built for size.

mod base;
mod factor;
mod lanes;
mod passes;
mod rebuild;
mod transform;

pub use base::{Base, Limbs, trim};
pub use factor::Factor;

use dashu_int::{UBig, Word};
use lanes::Residues;
use rebuild::Rebuilder;
use std::mem::take;
use transform::Transform;

pub const LIMB_BITS: u32 = 48;
/// The largest base.
pub const BINARY: u64 = 1 << LIMB_BITS;

/// Binary limbs and `dashu-int`'s words are both cut into pieces of this many bits, to turn one into the other.
const PIECE: usize = 16;
const PIECES_IN_LIMB: usize = LIMB_BITS as usize / PIECE;
const PIECES_IN_WORD: usize = Word::BITS as usize / PIECE;

/// A change of base first turns groups of digits into blocks of this many limbs, digit by digit.
const GROUP_LIMBS: f64 = 16.0;

/// A base, with the tables and the scratch space that its products need.
pub struct Radix {
    pub base: Base,
    rebuilder: Rebuilder,
    transform: Transform,
    scratch: Vec<Residues>,
}

impl Radix {
    /// For a base from 2^24 to 2^48.
    pub fn new(base: u64) -> Self {
        let base = Base::new(base);
        Self { base, rebuilder: Rebuilder::new(base), transform: Transform::new(), scratch: Vec::new() }
    }

    /// The number's limbs in this base.
    pub fn limbs_of(&mut self, number: &UBig) -> Limbs {
        self.convert(binary_limbs(number), BINARY)
    }

    /// The number that has these digits in base `from`, lowest first. Costs O(M(n) log n).
    fn convert(&mut self, digits: Limbs, from: u64) -> Limbs {
        let base = self.base;
        if from == base.value {
            return digits;
        }
        // `from^group` just fits a block. So its repeated squares waste little of their transforms.
        let group = (GROUP_LIMBS * (base.value as f64).log2() / (from as f64).log2() - 1e-6) as usize;
        let mut blocks = Vec::new();
        for digits in digits.chunks(group) {
            let mut block = Limbs::with_capacity(GROUP_LIMBS as usize);
            for &digit in digits.iter().rev() {
                base.mul_add(&mut block, 0, from, digit);
            }
            blocks.push(block);
        }
        drop(digits);
        // Each round joins the blocks in pairs. The top block is kept apart and may grow to any length, so it absorbs
        // a block that has no partner.
        let mut number = blocks.pop().unwrap_or_default();
        if blocks.is_empty() {
            return number;
        }
        let mut power = Factor::new(base.power(from, group as u64));
        // For the last three blocks, one more power would cost more than it saves.
        while blocks.len() > 2 && power.can_be_squared() {
            if blocks.len() % 2 == 1 {
                number = power.mul_add(&number, blocks.pop().unwrap_or_default(), self);
            }
            for pair in 0..blocks.len() / 2 {
                let low = take(&mut blocks[2 * pair]);
                let high = take(&mut blocks[2 * pair + 1]);
                blocks[pair] = power.mul_add(&high, low, self);
            }
            blocks.truncate(blocks.len() / 2);
            power = power.squared(self);
        }
        while let Some(low) = blocks.pop() {
            number = power.mul_add(&number, low, self);
        }
        number
    }
}

/// The price of a change of base, for a number of this many bits. It is measured in wasm.
pub fn conversion_cost(bits: f64) -> f64 {
    bits * (bits + 2.0).log2() / 8.0
}

/// The number that has these limbs in this base.
pub fn number_from(limbs: Limbs, base: u64) -> UBig {
    let limbs = if base == BINARY { limbs } else { Radix::new(BINARY).convert(limbs, base) };
    let mut words = vec![0; (limbs.len() * LIMB_BITS as usize).div_ceil(Word::BITS as usize)];
    let mut index = 0;
    while index < limbs.len() * PIECES_IN_LIMB {
        let piece = (limbs[index / PIECES_IN_LIMB] >> (index % PIECES_IN_LIMB * PIECE)) as u16;
        words[index / PIECES_IN_WORD] |= (piece as Word) << (index % PIECES_IN_WORD * PIECE);
        index += 1;
    }
    UBig::from_words(&words)
}

/// The number's limbs in the base [`BINARY`].
fn binary_limbs(number: &UBig) -> Limbs {
    let words = number.as_words();
    let mut limbs = vec![0; (words.len() * PIECES_IN_WORD).div_ceil(PIECES_IN_LIMB)];
    let mut index = 0;
    while index < words.len() * PIECES_IN_WORD {
        let piece = (words[index / PIECES_IN_WORD] >> (index % PIECES_IN_WORD * PIECE)) as u16;
        limbs[index / PIECES_IN_LIMB] |= u64::from(piece) << (index % PIECES_IN_LIMB * PIECE);
        index += 1;
    }
    trim(&mut limbs);
    limbs
}

#[cfg(test)]
mod tests;
