//! The survivor of a small problem, on machine words alone: no allocation, no estimate, no meter.

use super::small::j3;

/// A problem of more steps than this goes to the general methods, whose set-up is then a negligible part of the work.
const MAX_STEPS: u64 = 1 << 15;

/// J_k(n), or `None` if n or k is 0, or if the problem is not small.
pub fn survivor(n: u64, k: u64) -> Option<u64> {
    // The work is about min(n, k) steps, and as many again for each doubling of the circle from k to n.
    let doublings = n.checked_ilog2()?.saturating_sub(k.checked_ilog2()?);
    match k {
        1 => Some(n),
        2 => Some(2 * (n - (1 << n.ilog2())) + 1),
        3 => j3(n),
        _ if n.min(k).saturating_mul(u64::from(doublings) + 1) > MAX_STEPS => None,
        _ if n <= k => Some(by_recurrence(n as u32, k)),
        _ => by_orbit(n, k),
    }
}

/// Euler's recurrence, a step for each size of the circle.
fn by_recurrence(n: u32, k: u64) -> u64 {
    let mut position = 0;
    for size in 2..=n {
        // k is reduced by itself, so that the processor can start each division before the last one has ended.
        position += (k % u64::from(size)) as u32;
        position -= if position >= size { size } else { 0 };
    }
    u64::from(position) + 1
}

/// J = k·n + 1 − d, for the first term d of the orbit above (k−1)·n. The circle of k gives a term to start from.
/// It is `None` if k·n does not fit a word.
fn by_orbit(n: u64, k: u64) -> Option<u64> {
    let skipped = k - 1;
    let end = k.checked_mul(n)?;
    let mut term = k * k + 1 - by_recurrence(k as u32, k);
    while term <= end - n {
        term += (term - 1) / skipped + 1;
    }
    Some(end - term + 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn small_circles_follow_eulers_recurrence(n in 1..3000u64, k in prop_oneof![1..6u64, 6..3000u64, 1..u64::MAX]) {
            let place = (1..=n).fold(0, |place, size| (place + k % size) % size);
            prop_assert_eq!(survivor(n, k), Some(place + 1));
        }

        #[test]
        fn large_circles_follow_the_plain_orbit_or_are_declined(n in 1..u64::MAX, shift in 0..40u32, k in 2..300u64) {
            let n = u128::from(n >> shift) + 1;
            let k = u128::from(k);
            let mut term = 1;
            while term <= (k - 1) * n {
                term = (k * term).div_ceil(k - 1);
            }
            let expected = (k <= 3 || k * n <= u64::MAX.into()).then(|| (k * n + 1 - term) as u64);
            prop_assert_eq!(survivor(n as u64, k as u64), expected);
        }
    }
}
