//! Multiplies by one large number many times, transforming it only once.
//!
//! A number is read as a polynomial with 48-bit coefficients. A coefficient of a product is below
//! 2^117, and the four primes multiply to more than 2^119, so its residues fix it exactly.

use super::lanes::Lanes;
use super::transform::{Constant, MAX_LENGTH, PRIMES, Transform, power_mod};
use dashu_int::ops::BitTest;
use dashu_int::{UBig, Word};

const COEFFICIENT_BYTES: usize = 6;
const LIMB: u32 = 24;
const LIMB_MASK: i64 = (1 << LIMB) - 1;
const MODULUS: u128 = PRIMES[0] as u128 * PRIMES[1] as u128 * PRIMES[2] as u128 * PRIMES[3] as u128;

/// Below this, long multiplication is faster.
const MIN_BITS: usize = 2_000;

pub struct Factor {
    pub value: UBig,
    /// Empty until it is first needed.
    spectrum: Vec<Lanes>,
}

impl Factor {
    pub fn new(value: UBig) -> Self {
        Self { value, spectrum: Vec::new() }
    }

    /// `self · other + addend`.
    pub fn mul_add(&mut self, other: &UBig, addend: UBig, transform: &mut Transform) -> UBig {
        let own = self.value.bit_len().div_ceil(8 * COEFFICIENT_BYTES);
        let length = (2 * own).next_power_of_two();
        if self.value.bit_len().min(other.bit_len()) < MIN_BITS || length > MAX_LENGTH {
            return &self.value * other + addend;
        }
        if self.spectrum.is_empty() {
            self.spectrum = scaled_spectrum(&self.value, length, transform);
        }
        let (other, moduli) = (bytes_of(other), transform.moduli);
        let mut sum = bytes_of(&addend);
        drop(addend);
        sum.resize(sum.len().max(other.len() + own * COEFFICIENT_BYTES) + 4 * COEFFICIENT_BYTES, 0);

        let piece_bytes = (length - own + 1) * COEFFICIENT_BYTES;
        for (index, piece) in other.chunks(piece_bytes).enumerate() {
            let mut data = spectrum(piece, length, transform);
            for (value, &factor) in data.iter_mut().zip(&self.spectrum) {
                *value = moduli.multiply(*value, factor);
            }
            transform.backward(&mut data, 0);
            data[1..].reverse();
            data.truncate(piece.len().div_ceil(COEFFICIENT_BYTES) + own - 1);
            accumulate(&data, &mut sum[index * piece_bytes..]);
        }
        UBig::from_le_bytes(&sum)
    }
}

/// As `UBig::to_le_bytes`, which takes a tenth of the jump's time when it is compiled for size.
pub fn bytes_of(number: &UBig) -> Vec<u8> {
    let words = number.as_words();
    let mut bytes = vec![[0; size_of::<Word>()]; words.len()];
    for index in 0..words.len() {
        bytes[index] = words[index].to_le_bytes();
    }
    let mut bytes = bytes.into_flattened();
    bytes.truncate(number.bit_len().div_ceil(8));
    bytes
}

#[inline(always)]
fn limbs([a, b, c, d, e, f]: [u8; COEFFICIENT_BYTES]) -> (u32, u32) {
    let front = u32::from_le_bytes([a, b, c, d]);
    (front & LIMB_MASK as u32, front >> LIMB | u32::from(u16::from_le_bytes([e, f])) << 8)
}

fn spectrum(bytes: &[u8], length: usize, transform: &Transform) -> Vec<Lanes> {
    let (moduli, shift) = (transform.moduli, Constant::new([1 << LIMB; 4]));
    let residues = |coefficient| {
        let (low, high) = limbs(coefficient);
        moduli.scale(Lanes::new([high; 4]), shift).plus(Lanes::new([low; 4]))
    };
    let (whole, rest) = bytes.as_chunks();
    let mut last = [0; COEFFICIENT_BYTES];
    last[..rest.len()].copy_from_slice(rest);

    let mut data = vec![Lanes::new([0; 4]); length];
    for (slot, &coefficient) in data.iter_mut().zip(whole.iter().chain([&last])) {
        *slot = residues(coefficient);
    }
    transform.forward(&mut data, 0);
    data
}

/// The spectrum times all that the later stages would divide by: the length, 2^−32 and the cofactor.
fn scaled_spectrum(value: &UBig, length: usize, transform: &mut Transform) -> Vec<Lanes> {
    transform.prepare(length);
    let scale = Constant::new(PRIMES.map(|prime| {
        let cofactor = (MODULUS / u128::from(prime) % u128::from(prime)) as u64;
        let inverse = power_mod(cofactor * length as u64, u64::from(prime - 2), prime);
        ((u64::from(inverse) << 32) % u64::from(prime)) as u32
    }));
    let mut data = spectrum(&bytes_of(value), length, transform);
    for value in &mut data {
        *value = transform.moduli.scale_fully(*value, scale);
    }
    data
}

/// Limb `INDEX` of Σ residue · MODULUS/prime − wraps · MODULUS, not yet carried.
#[inline(always)]
fn limb<const INDEX: u32>([a, b, c, d]: [i64; 4], wraps: i64) -> i64 {
    const fn part(divisor: u32, index: u32) -> i64 {
        ((MODULUS / divisor as u128) >> (LIMB * index)) as i64 & LIMB_MASK
    }
    a * const { part(PRIMES[0], INDEX) }
        + b * const { part(PRIMES[1], INDEX) }
        + c * const { part(PRIMES[2], INDEX) }
        + d * const { part(PRIMES[3], INDEX) }
        - wraps * const { part(1, INDEX) }
}

/// Rebuilds each coefficient by the Chinese remainder theorem, and adds the whole to `sum`.
fn accumulate(coefficients: &[Lanes], sum: &mut [u8]) {
    const fn reciprocal(lane: usize) -> i64 {
        (1 << 56) / PRIMES[lane] as i64
    }
    let mut pending = [0; 3];
    for (index, slot) in sum.as_chunks_mut().0.iter_mut().enumerate() {
        let [a, b, c, d] = match coefficients.get(index) {
            Some(coefficient) => coefficient.get(),
            None if pending == [0; 3] => break,
            None => [0; 4],
        };
        let residues @ [a, b, c, d] = [a.into(), b.into(), c.into(), d.into()];
        // Σ residue/prime is a whole number plus less than a quarter, so rounding finds that number.
        let wraps =
            (a * reciprocal(0) + b * reciprocal(1) + c * reciprocal(2) + d * reciprocal(3) + (1 << 55)) >> 56;
        let (old_low, old_high) = limbs(*slot);
        let low = i64::from(old_low) + pending[0] + limb::<0>(residues, wraps);
        let high = i64::from(old_high) + pending[1] + limb::<1>(residues, wraps) + (low >> LIMB);
        pending = [
            pending[2] + limb::<2>(residues, wraps) + (high >> LIMB),
            limb::<3>(residues, wraps),
            limb::<4>(residues, wraps),
        ];
        let [u, v, w, x, y, z, ..] = (low & LIMB_MASK | high << LIMB).to_le_bytes();
        *slot = [u, v, w, x, y, z];
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    fn check(factor: &UBig, other: &UBig, addend: &UBig) {
        let found = Factor::new(factor.clone()).mul_add(other, addend.clone(), &mut Transform::new());
        assert!(found == factor * other + addend, "{} by {} bits", factor.bit_len(), other.bit_len());
    }

    proptest! {
        #![proptest_config(seeded(200))]
        #[test]
        fn products_equal_the_big_integer_crates(a in big(60_000), b in big(200_000), addend in big(300_000)) {
            check(&a, &b, &addend);
        }
    }

    #[test]
    fn all_ones_carry_correctly_beside_every_switch_of_length() {
        let ones = |bits| (UBig::ONE << bits) - UBig::ONE;
        for edge in (6..14).map(|power| 48 << power).chain([MIN_BITS]) {
            for bits in [edge - 1, edge, edge + 1] {
                check(&ones(bits), &ones(bits), &UBig::ZERO);
                check(&ones(bits), &ones(2 * bits + 96), &ones(4 * bits));
            }
        }
    }

    #[test]
    fn the_largest_coefficients_of_the_longest_transform_are_exact() {
        let bits = 48 * MAX_LENGTH / 2;
        let ones = (UBig::ONE << bits) - UBig::ONE;
        let square = Factor::new(ones.clone()).mul_add(&ones, UBig::ONE << (bits + 1), &mut Transform::new());
        assert!(square == (UBig::ONE << (2 * bits)) + UBig::ONE);
    }
}
