//! A jump that reports the type of each high point on the way.

use super::by_halves;
use super::levels::Map;
use crate::math::meter::Meter;
use dashu_int::UBig;

/// Takes steps of the orbit for k ≥ 3. `see` gets the type (d − 1) mod (k − 1) for each term d that is left behind.
pub fn by_types(term: UBig, k: u64, steps: u64, meter: &Meter, see: &mut impl FnMut(u64)) -> UBig {
    if k == 3 {
        return by_halves(term, steps, meter, &mut |parities, count| {
            for bit in 0..count {
                see(u64::from(!parities >> bit & 1));
            }
        });
    }
    Map::new(k, k - 1).by_words(&term, steps, meter, &mut |mut word, steps| {
        for _ in 0..steps {
            let quotient = (word + k - 2) / (k - 1);
            see(word + k - 2 - quotient * (k - 1));
            word += quotient;
        }
        word
    })
}
