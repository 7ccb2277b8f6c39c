//! The leaf for k = 3: up to 960 steps of d → ⌈3d/2⌉ on fixed limbs, eight steps to a table look-up.

use super::factor::bytes_of;
use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// At 15 · 64 steps, the products of the levels above just fill their transforms.
pub const STEPS: u64 = 960;

/// A limb times 3^24 fits a `u64`.
const LIMB: usize = 24;
const LIMB_BYTES: usize = LIMB / 8;
/// Room for 3^STEPS.
const LIMBS: usize = 66;

/// For each byte: where eight steps take it, and the parities of the eight terms on the way.
static EIGHT_STEPS: [(u16, u8); 256] = {
    let mut table = [(0, 0); 256];
    let mut byte = 0;
    while byte < 256 {
        let (mut term, mut parities, mut step) = (byte as u16, 0, 0);
        while step < 8 {
            parities |= (term as u8 & 1) << step;
            term += term.div_ceil(2);
            step += 1;
        }
        table[byte] = (term, parities);
        byte += 1;
    }
    table
};

/// Advances a term below 2^steps. `see` gets the parities of the terms left behind, earliest in the
/// lowest bit, and how many they are.
pub fn advance(term: &UBig, steps: u64, see: &mut dyn FnMut(u32, u32)) -> UBig {
    let mut limbs = [0; LIMBS];
    let bytes = bytes_of(term);
    for (index, &byte) in bytes.iter().enumerate() {
        limbs[index / LIMB_BYTES] |= u32::from(byte) << (8 * (index % LIMB_BYTES));
    }
    let mut length = bytes.len().div_ceil(LIMB_BYTES);
    for _ in 0..steps / LIMB as u64 {
        let (mut carry, mut parities) = (u64::from(limbs[0]), 0);
        for shift in [0, 8, 16] {
            let (image, seen) = EIGHT_STEPS[carry as usize & 0xff];
            carry = (carry >> 8) * const { 3u64.pow(8) } + u64::from(image);
            parities |= u32::from(seen) << shift;
        }
        see(parities, LIMB as u32);
        length = (length + 1).min(LIMBS - 1);
        for index in 0..length {
            carry += u64::from(limbs[index + 1]) * const { 3u64.pow(LIMB as u32) };
            limbs[index] = carry as u32 & ((1 << LIMB) - 1);
            carry >>= LIMB;
        }
        length -= usize::from(limbs[length - 1] == 0);
    }
    let mut bytes = [[0; LIMB_BYTES]; LIMBS];
    for (slot, limb) in bytes.iter_mut().zip(limbs) {
        let [a, b, c, _] = limb.to_le_bytes();
        *slot = [a, b, c];
    }
    let mut term = UBig::from_le_bytes(bytes.as_flattened());
    for _ in 0..steps % LIMB as u64 {
        see(term.bit(0).into(), 1);
        term += (&term + UBig::ONE) >> 1;
    }
    term
}
