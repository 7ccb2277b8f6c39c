//! The count behind "Why the paper's formula needs k = 3" in docs/mathematics.md, by brute force.

use josephus_explorer::Graph;

/// How many pure points follow p, up to `most`, if p is taken for a fixed point.
fn gap_by_rule(p: u64, k: u64, most: u32) -> u32 {
    let mut term = k * p + 2;
    for gap in 0..most {
        if (term - 1).is_multiple_of(k - 1) {
            return gap;
        }
        term = (k * term).div_ceil(k - 1);
    }
    most
}

/// The remainders of p modulo (k − 1)^m that have a gap of at least m.
fn classes(k: u64, m: u32) -> Vec<u64> {
    let modulus = (k - 1).pow(m);
    let has_gap = |p| gap_by_rule(p, k, m) == m;
    for p in 0..modulus {
        assert_eq!([has_gap(p + modulus), has_gap(p + 5 * modulus)], [has_gap(p); 2], "k = {k}, p = {p}");
    }
    (0..modulus).filter(|&p| has_gap(p)).collect()
}

#[test]
fn a_gap_of_at_least_m_takes_k_minus_2_to_the_m_classes() {
    for k in 3..=8 {
        for m in 1..=6 {
            assert_eq!(classes(k, m).len() as u64, (k - 2).pow(m), "k = {k}, m = {m}");
        }
    }
}

#[test]
fn the_classes_are_those_that_the_manual_lists() {
    assert_eq!([1, 2, 3].map(|m| classes(3, m)), [[0], [2], [2]]);
    assert_eq!(
        [1, 2, 3].map(|m| classes(4, m)),
        [vec![0, 1], vec![0, 1, 4, 6], vec![1, 4, 6, 9, 10, 13, 15, 18]]
    );
}

#[test]
fn for_k_3_the_one_class_is_that_of_theorem_3() {
    for m in 1..=12 {
        assert!((3 * classes(3, m)[0] + 2).is_multiple_of(1 << m));
    }
}

#[test]
fn the_rule_gives_the_gaps_between_the_true_fixed_points() {
    for k in 3..=8u64 {
        let mut last_fixed = None;
        let mut gap = 0;
        for point in Graph::new(k).unwrap().extremal_points(k..=u64::MAX / 100).unwrap() {
            gap += u32::from(point.is_pure());
            if !point.is_fixed() {
                continue;
            }
            if let Some(p) = last_fixed.replace(u64::try_from(point.n).unwrap()) {
                assert_eq!(gap_by_rule(p, k, gap + 1), gap, "k = {k}, p = {p}");
            }
            gap = 0;
        }
        assert!(last_fixed.is_some());
    }
}
