//! What the unit tests share.

use dashu_int::UBig;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Settings for a property test that tries the same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(41), failure_persistence: None, ..Default::default() }
}

/// A positive number of up to `max_bits` bits.
pub fn big(max_bits: usize) -> impl Strategy<Value = UBig> {
    (0..max_bits).prop_perturb(|bits, mut random| {
        let mut bytes = vec![0; bits / 8 + 1];
        random.fill_bytes(&mut bytes);
        UBig::from_le_bytes(&bytes).split_bits(bits).0 + (UBig::ONE << bits)
    })
}
