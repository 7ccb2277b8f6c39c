//! What the fuzz target checks. It is no part of the library.

mod readers;

pub use readers::check_readers;

use crate::app::harness::Harness;
use crate::input::Field;
use crate::math::meter::Meter;
use crate::text::numeral::typed;

/// Reads the text as a number and as a link. Neither may panic, and each must read the same once it is written back.
pub fn check(text: &str) {
    if let Ok(reading) = Field::K.read(text, &Meter::silent()) {
        assert_eq!(Field::N.value(&typed(&reading.value)).as_ref(), Ok(&reading.value));
        if let Some(formula) = reading.formula {
            assert_eq!(Field::N.value(&formula), Ok(reading.value), "{formula}");
        }
    }
    // The limits of n allow seconds of work on one input, which would stall the fuzzer.
    let _ = Field::N.read(text, &Meter::deferring_after(1e6));
    let written = Harness::arriving(text).link();
    assert_eq!(Harness::arriving(&written).link(), written);
}

#[test]
fn the_seeds_of_the_fuzzer_pass() {
    include_str!("../fuzz/seeds.txt").lines().for_each(check);
}
