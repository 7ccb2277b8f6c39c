//! Survivors of many small circles. Circles with the same k share one orbit, which is kept and then only searched.

/// Orbits are kept for k up to this. All of them together have about 1.3 million terms that fit a machine word.
const MAX_K: u64 = 256;

#[derive(Default)]
pub struct OrbitTable {
    /// For each k, the orbit of 1 as far as it has been needed.
    orbits: Vec<Vec<u64>>,
}

impl OrbitTable {
    /// J_k(n), or `None` if n or k is 0, if k is large, or if k·n does not fit a machine word.
    ///
    /// J_k(n) = k·n + 1 − d, where d is the first term of the orbit above (k−1)·n.
    pub fn survivor(&mut self, n: u64, k: u64) -> Option<u64> {
        if n == 0 || k == 0 || k > MAX_K {
            return None;
        }
        if k == 1 {
            return Some(n);
        }
        let end = k.checked_mul(n)?;
        let bound = end - n;
        if self.orbits.len() <= k as usize {
            self.orbits.resize(k as usize + 1, vec![1]);
        }
        let orbit = &mut self.orbits[k as usize];
        while let Some(&last) = orbit.last()
            && last <= bound
        {
            // The new term is at most k·n, so it fits.
            orbit.push(last + last.div_ceil(k - 1));
        }
        Some(end - orbit[orbit.partition_point(|&term| term <= bound)] + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(100))]
        #[test]
        fn circles_in_any_order_follow_eulers_recurrence(
            circles in prop::collection::vec((1..3000u64, prop_oneof![1..6u64, 1..=MAX_K]), 1..20),
        ) {
            let mut table = OrbitTable::default();
            for (n, k) in circles {
                let position = (1..=n).fold(0, |position, size| (position + k) % size);
                prop_assert_eq!(table.survivor(n, k), Some(position + 1));
            }
        }
    }

    #[test]
    fn the_largest_circles_are_answered_and_the_next_are_declined() {
        let mut table = OrbitTable::default();
        // For k = 2, the last seat of a circle of 2^m − 1 survives.
        assert_eq!(table.survivor(u64::MAX / 2, 2), Some(u64::MAX / 2));
        assert_eq!(table.survivor(u64::MAX / 3, 3), crate::j3(u64::MAX / 3));
        for (n, k) in [(u64::MAX / 3 + 1, 3), (41, MAX_K + 1), (0, 3), (41, 0)] {
            assert_eq!(table.survivor(n, k), None);
        }
    }
}
