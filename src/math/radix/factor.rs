//! Multiplies by one long number many times, transforming it only once.
//!
//! A coefficient of a product is at most 2^20 · base² ≤ 2^116, and the four primes multiply to more than
//! 2^119, so its residues fix it exactly.

use super::Radix;
use super::base::{Limbs, trim};
use super::lanes::{PRIMES, Residues, inverse};
use super::rebuild::{MODULUS, SPARE_LIMBS};
use super::transform::{MAX_LENGTH, MIN_LENGTH};

/// 2^32 divided by the product of the other primes, modulo each prime. A spectrum is scaled by it in advance: the 2^32
/// cancels the division in a Montgomery product, and the divisor is the one that the Chinese remainder theorem needs.
const SCALE: Residues = {
    let mut scale = [0; 4];
    let mut lane = 0;
    while lane < 4 {
        let prime = PRIMES[lane] as u128;
        scale[lane] =
            (((inverse((MODULUS / prime % prime) as u64, PRIMES[lane]) as u128) << 32) % prime) as u32;
        lane += 1;
    }
    scale
};

/// A number to multiply by, with its transform.
pub struct Factor {
    value: Limbs,
    /// The value's transform. It is empty until it is first needed.
    spectrum: Vec<Residues>,
}

impl Factor {
    /// The value must not be 0.
    pub fn new(value: Limbs) -> Self {
        Self { value, spectrum: Vec::new() }
    }

    /// How many limbs of the other factor one transform takes.
    pub fn piece_length(&self) -> usize {
        self.value.len().next_power_of_two().max(MIN_LENGTH / 2)
    }

    /// Whether the square would still fit the longest transform as a factor.
    pub fn can_be_squared(&self) -> bool {
        4 * self.piece_length() <= MAX_LENGTH
    }

    pub fn squared(&mut self, radix: &mut Radix) -> Self {
        Self::new(self.mul_add(&self.value.clone(), Limbs::new(), radix))
    }

    /// `self · other + addend`.
    pub fn mul_add(&mut self, other: &[u64], mut addend: Limbs, radix: &mut Radix) -> Limbs {
        let Radix { transform, scratch, rebuilder, .. } = radix;
        if other.is_empty() {
            return addend;
        }
        let piece_length = self.piece_length();
        if self.spectrum.is_empty() {
            self.spectrum = transform.spectrum(&self.value, 2 * piece_length, SCALE);
            scratch.resize(scratch.len().max(2 * piece_length), [0; 4]);
        }
        addend.resize(addend.len().max(other.len() + self.value.len()) + SPARE_LIMBS, 0);
        for (index, piece) in other.chunks(piece_length).enumerate() {
            let product = &mut scratch[..2 * piece_length];
            transform.multiply(piece, &self.spectrum, product);
            rebuilder.add(product, piece.len() + self.value.len() - 1, &mut addend[index * piece_length..]);
        }
        trim(&mut addend);
        addend
    }
}
