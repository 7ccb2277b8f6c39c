use super::transform::MAX_LENGTH;
use super::*;
use crate::testing::{big, seeded};
use fearless_simd::{Level, Simd};
use proptest::prelude::*;

/// The smallest and the largest base, those on either side of the cap on the top column, and those of k = 4 and of
/// decimal text.
const BASES: [u64; 8] =
    [1 << 24, (1 << 24) + 1, (1 << 31) - 2, 1 << 40, 1 << 41, 3u64.pow(30), 10u64.pow(14), BINARY];

fn any_base() -> impl Strategy<Value = u64> {
    prop_oneof![prop::sample::select(&BASES[..]), (24.0..48f64).prop_map(|bits| bits.exp2() as u64)]
}

/// The number's limbs, by long division.
fn limbs(number: &UBig, base: u64) -> Limbs {
    let mut number = number.clone();
    let mut limbs = Limbs::new();
    while !number.is_zero() {
        limbs.push(&number % base);
        number /= base;
    }
    limbs
}

/// Each kind of vector that this processor has.
fn levels() -> Vec<Level> {
    let best = Level::new();
    #[cfg(target_arch = "x86_64")]
    let lesser = [best.as_sse4_2().map(Simd::level), best.as_avx2().map(Simd::level)];
    #[cfg(not(target_arch = "x86_64"))]
    let lesser: [Option<Level>; 0] = [];
    [Level::baseline(), best].into_iter().chain(lesser.into_iter().flatten()).collect()
}

proptest! {
    #![proptest_config(seeded(150))]
    #[test]
    fn products_equal_the_big_integer_crates_on_every_kind_of_vector(
        a in big(30_000), b in big(60_000), addend in big(90_000), base in any_base(),
    ) {
        let [expected, a, b, addend] = [&a * &b + &addend, a, b, addend].map(|number| limbs(&number, base));
        for level in levels() {
            let mut radix = Radix { transform: Transform::at(level), ..Radix::new(base) };
            prop_assert!(Factor::new(a.clone()).mul_add(&b, addend.clone(), &mut radix) == expected, "{level:?}");
        }
    }

    #[test]
    fn a_change_of_base_equals_long_division(number in prop_oneof![big(3000), big(60_000)], base in any_base()) {
        let expected = limbs(&number, base);
        prop_assert!(Radix::new(base).limbs_of(&number) == expected);
        prop_assert!(number_from(expected, base) == number);
    }

    #[test]
    fn products_by_a_word_are_exact(number in big(500), word in big(61), addend in big(61), base in any_base()) {
        let mut found = limbs(&number, base);
        Base::new(base).mul_add(&mut found, 0, (&word).try_into().unwrap(), (&addend).try_into().unwrap());
        prop_assert_eq!(found, limbs(&(number * word + addend), base));
    }
}

/// (B^n − 1)² + 2·(B^n − 1) = B^2n − 1. These are the largest coefficients, and every column carries.
fn check_full_limbs(base: u64, count: usize) {
    let full = vec![base - 1; count];
    let twice = [&[base - 2], &full[1..], &[1]].concat();
    let found = Factor::new(full.clone()).mul_add(&full, twice, &mut Radix::new(base));
    assert!(found == vec![base - 1; 2 * count], "{count} limbs in base {base}");
}

#[test]
fn full_limbs_carry_correctly_beside_every_switch_of_length() {
    for base in BASES {
        for edge in (1..12).map(|power| 1 << power) {
            for count in edge - 1..=edge + 1 {
                check_full_limbs(base, count);
            }
        }
    }
}

#[test]
fn the_largest_coefficients_of_the_longest_transform_are_exact() {
    for base in [1 << 24, 1_800_000_000_000, BINARY] {
        check_full_limbs(base, MAX_LENGTH / 2);
    }
}
