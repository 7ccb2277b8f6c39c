//! The leaf for k = 3: steps of d → ⌈3d/2⌉ on half limbs, eight steps to a table look-up.

use crate::math::radix::{LIMB_BITS, Limbs, trim};

/// The bits of a half limb. They decide as many steps, and a half limb times 3^24 still fits a `u64`.
const HALF: u32 = LIMB_BITS / 2;
const MASK: u64 = (1 << HALF) - 1;

/// Where some steps take a number, and which of the terms left behind were odd.
#[derive(Clone, Copy)]
struct Path<End, Parities> {
    end: End,
    /// A bit for each step, the earliest in the lowest bit.
    parities: Parities,
}

/// The path of eight steps from each byte.
static EIGHT_STEPS: [Path<u16, u8>; 256] = {
    let mut table = [Path { end: 0, parities: 0 }; 256];
    let mut byte = 0;
    while byte < 256 {
        let mut term = byte as u16;
        let mut parities = 0;
        let mut step = 0;
        while step < 8 {
            parities |= (term as u8 & 1) << step;
            term += term.div_ceil(2);
            step += 1;
        }
        table[byte] = Path { end: term, parities };
        byte += 1;
    }
    table
};

/// Takes the steps. `see` gets the parities of the terms left behind, the earliest in the lowest bit, and their number.
pub fn advance(term: &mut Limbs, mut steps: u64, see: &mut dyn FnMut(u32, u32)) {
    // A step adds less than a bit.
    term.resize(term.len() + steps as usize / LIMB_BITS as usize + 3, 0);
    let mut length = term.len();
    while steps > 0 {
        let count = steps.min(HALF.into()) as u32;
        let path = on_word(term[0] & MASK, count);
        see(path.parities, count);
        let multiplier =
            if count == HALF { const { 3u64.pow(HALF) } } else { 3u64.pow(count) << (HALF - count) };
        while length > 0 && term[length - 1] == 0 {
            length -= 1;
        }
        length += 1;
        shift_and_multiply(&mut term[..=length], multiplier, path.end);
        steps -= u64::from(count);
    }
    trim(term);
}

/// The path of up to [`HALF`] steps from a half limb.
fn on_word(mut word: u64, steps: u32) -> Path<u64, u32> {
    let mut parities = 0;
    let mut taken = 0;
    while taken + 8 <= steps {
        let path = EIGHT_STEPS[word as usize & 0xff];
        word = (word >> 8) * const { 3u64.pow(8) } + u64::from(path.end);
        parities |= u32::from(path.parities) << taken;
        taken += 8;
    }
    while taken < steps {
        parities |= (word as u32 & 1) << taken;
        word += word.div_ceil(2);
        taken += 1;
    }
    Path { end: word, parities }
}

/// Drops the lowest half limb, multiplies the rest and adds the carry. The last two limbs must be 0.
fn shift_and_multiply(limbs: &mut [u64], multiplier: u64, mut carry: u64) {
    let mut index = 1;
    while index < limbs.len() {
        let low = (limbs[index - 1] >> HALF) * multiplier + carry;
        let high = (limbs[index] & MASK) * multiplier + (low >> HALF);
        limbs[index - 1] = low & MASK | (high & MASK) << HALF;
        carry = high >> HALF;
        index += 1;
    }
}
