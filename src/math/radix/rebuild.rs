//! From the residues of a product's coefficients to its limbs, by the Chinese remainder theorem.
//!
//! With M the product of the primes, a coefficient is Σ residue · M/prime − wraps · M. It has up to 117 bits,
//! so it is spread over three columns of the sum. The share of each upper column is only estimated. What then remains
//! for the column below is small, so wrapping arithmetic on words gives it exactly.

use super::base::Base;
use super::lanes::{PRIMES, Residues};

/// M, the product of the primes.
pub const MODULUS: u128 = PRIMES[0] as u128 * PRIMES[1] as u128 * PRIMES[2] as u128 * PRIMES[3] as u128;

/// Room for the last coefficient's upper columns, and their carry.
pub const SPARE_LIMBS: usize = 4;

/// Bits after the point in Σ residue/prime.
const SUM_BITS: u32 = 58;
/// Bits after the point in [`Rebuilder::low_shares`].
const SHARE_BITS: u32 = 29;
/// A cap on M/base². Past it the base is so small that the two lower columns can hold a whole coefficient.
const MAX_TOP: u128 = 1 << 38;

/// One number for each of the four M/prime, and one for M.
type Weights = [i64; 5];

/// The sum of the five products, modulo 2^64.
#[inline(always)]
fn weigh([a, b, c, d, e]: [i64; 5], weights: &Weights) -> i64 {
    (a.wrapping_mul(weights[0]).wrapping_add(b.wrapping_mul(weights[1])))
        .wrapping_add(c.wrapping_mul(weights[2]).wrapping_add(d.wrapping_mul(weights[3])))
        .wrapping_add(e.wrapping_mul(weights[4]))
}

/// A coefficient as `low + middle · base + top · base²`. The parts may be negative.
struct Columns {
    low: i64,
    middle: i64,
    top: i64,
}

/// The five weights, split into columns for one base.
pub struct Rebuilder {
    base: Base,
    /// Each weight modulo the base.
    low: Weights,
    /// Each of those divided by the base, as a fraction.
    low_shares: Weights,
    /// Each weight divided by the base, modulo 2^64.
    high: Weights,
    /// M/base².
    top: i64,
}

impl Rebuilder {
    pub fn new(base: Base) -> Self {
        const fn cofactor(lane: usize) -> u128 {
            MODULUS / PRIMES[lane] as u128
        }
        let wide = u128::from(base.value);
        let top = (MODULUS / (wide * wide)).min(MAX_TOP) as i64;
        let mut rebuilder = Self { base, low: [0; 5], low_shares: [0; 5], high: [0; 5], top };
        for (index, weight) in
            const { [cofactor(0), cofactor(1), cofactor(2), cofactor(3), MODULUS] }.iter().enumerate()
        {
            let high = weight / wide;
            let low = weight - high * wide;
            rebuilder.high[index] = high as i64;
            rebuilder.low[index] = low as i64;
            rebuilder.low_shares[index] = ((low << SHARE_BITS) / wide) as i64;
        }
        rebuilder
    }

    #[inline(always)]
    fn columns(&self, [a, b, c, d]: Residues) -> Columns {
        const fn reciprocal(lane: usize) -> i64 {
            (1 << SUM_BITS) / PRIMES[lane] as i64
        }
        let a = a as i64;
        let b = b as i64;
        let c = c as i64;
        let d = d as i64;
        // Σ residue/prime is a whole number plus coefficient/M, which is under a quarter.
        let sum = weigh(
            [a, b, c, d, 0],
            &const { [reciprocal(0), reciprocal(1), reciprocal(2), reciprocal(3), 0] },
        );
        let wraps = (sum + (1 << (SUM_BITS - 1))) >> SUM_BITS;
        let top = (((sum - (wraps << SUM_BITS)) >> (SUM_BITS - 32)) * self.top) >> 32;

        let terms = [a, b, c, d, -wraps];
        let base = self.base.value as i64;
        let low_carry = weigh(terms, &self.low_shares) >> SHARE_BITS;
        let low = weigh(terms, &self.low).wrapping_sub(low_carry.wrapping_mul(base));
        let middle = weigh(terms, &self.high).wrapping_add(low_carry).wrapping_sub(top.wrapping_mul(base));
        Columns { low, middle, top }
    }

    /// Adds the first `count` coefficients to the limbs, which must have [`SPARE_LIMBS`] zeros past both their own
    /// value and the coefficients. Coefficient i lies at index −i modulo the length.
    #[inline(never)]
    pub fn add(&self, coefficients: &[Residues], count: usize, limbs: &mut [u64]) {
        let mask = coefficients.len() - 1;
        // What earlier coefficients add to the next column, and to the one after it.
        let mut next = 0;
        let mut after_next = 0;
        let mut carry = 0;
        let mut index = 0;
        while index < count {
            let Columns { low, middle, top } = self.columns(coefficients[index.wrapping_neg() & mask]);
            let split = self.base.split(limbs[index] as i64 + next + low, carry);
            limbs[index] = split.limb;
            carry = split.carry;
            next = after_next + middle;
            after_next = top;
            index += 1;
        }
        while next != 0 || after_next != 0 || carry != 0 {
            let split = self.base.split(limbs[index] as i64 + next, carry);
            limbs[index] = split.limb;
            carry = split.carry;
            next = after_next;
            after_next = 0;
            index += 1;
        }
    }
}
