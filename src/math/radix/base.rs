//! Carrying in a base that is known only at run time. It avoids division and 128-bit products, which are slow in wasm.

/// A number's digits in some base, lowest first, with no zeros on top.
pub type Limbs = Vec<u64>;

/// Removes the zeros on top.
pub fn trim(limbs: &mut Limbs) {
    while limbs.last() == Some(&0) {
        limbs.pop();
    }
}

/// A quotient is estimated to this many bits after the point, so about one estimate in 2^12 has the wrong whole part.
const GUARD_BITS: u32 = 12;
const RECIPROCAL_BITS: u32 = 40;

/// A column of a sum, split into the limb that stays and the carry into the next column.
pub struct Split {
    pub limb: u64,
    pub carry: i64,
}

/// A base, with a reciprocal that estimates quotients by it.
#[derive(Clone, Copy)]
pub struct Base {
    pub value: u64,
    /// How many low bits of a column the estimate ignores.
    ignored: u32,
    reciprocal: i64,
}

impl Base {
    pub fn new(value: u64) -> Self {
        let ignored = value.ilog2() - GUARD_BITS;
        let reciprocal = ((1u128 << (ignored + RECIPROCAL_BITS)) / u128::from(value)) as i64;
        Self { value, ignored, reciprocal }
    }

    /// Splits `column + carry`, for a column below 2^62 in size.
    ///
    /// The quotient is guessed without the carry, so the processor need not wait for the column before. A wrong guess
    /// shows as a limb out of range, and a division replaces it.
    #[inline(always)]
    pub fn split(self, column: i64, carry: i64) -> Split {
        let guess = (column >> self.ignored).wrapping_mul(self.reciprocal) >> RECIPROCAL_BITS;
        let limb = (column + carry).wrapping_sub(guess.wrapping_mul(self.value as i64)) as u64;
        if limb < self.value {
            return Split { limb, carry: guess };
        }
        let sum = column + carry;
        let base = self.value as i64;
        let quotient = sum / base - (sum % base < 0) as i64;
        Split { limb: (sum - quotient * base) as u64, carry: quotient }
    }

    /// Turns the number in `limbs[start..]` into `number · multiplier + addend`. The two words are below 2^61.
    pub fn mul_add(self, limbs: &mut Limbs, start: usize, multiplier: u64, addend: u64) {
        let ratio = multiplier as f64 / self.value as f64;
        let number = &mut limbs[start..];
        // The upper part of the product before, which belongs to this column.
        let mut upper = addend as i64;
        let mut carry = 0;
        let mut index = 0;
        while index < number.len() {
            // A float guesses the product's upper part. The rest is exact, so any guess that leaves it a word will do.
            let guess = (number[index] as i64 as f64 * ratio) as i64;
            let rest =
                number[index].wrapping_mul(multiplier).wrapping_sub(self.value.wrapping_mul(guess as u64));
            let split = self.split(rest as i64 + upper, carry);
            number[index] = split.limb;
            carry = split.carry;
            upper = guess;
            index += 1;
        }
        carry += upper;
        while carry > 0 {
            let split = self.split(carry, 0);
            limbs.push(split.limb);
            carry = split.carry;
        }
    }

    /// `word` to this power.
    pub fn power(self, word: u64, mut exponent: u64) -> Limbs {
        let mut limbs = vec![1];
        let factors_per_word = u64::from(60 / (word.ilog2() + 1));
        while exponent > 0 {
            let count = exponent.min(factors_per_word);
            self.mul_add(&mut limbs, 0, word.pow(count as u32), 0);
            exponent -= count;
        }
        limbs
    }
}
