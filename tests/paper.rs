//! The library against the paper (arXiv:2310.12984) and against methods that share no code with it.

use josephus_explorer::paper::*;
use josephus_explorer::{Circle, Gain, Graph, UBig, j3};

/// The paper's Table 1: each fixed point, and the number of pure points after it.
const TABLE_1: [(u64, usize); 39] = [
    (1, 0),
    (2, 3),
    (13, 0),
    (20, 1),
    (46, 2),
    (157, 0),
    (236, 1),
    (532, 1),
    (1198, 2),
    (4045, 0),
    (6068, 1),
    (13654, 2),
    (46084, 1),
    (103690, 5),
    (1181101, 0),
    (1771652, 1),
    (3986218, 7),
    (102162424, 1),
    (229865455, 0),
    (344798183, 0),
    (517197275, 0),
    (775795913, 0),
    (1163693870, 2),
    (3927466813, 0),
    (5891200220, 1),
    (13255200496, 1),
    (29824201117, 0),
    (44736301676, 1),
    (100656678772, 1),
    (226477527238, 2),
    (764361654430, 2),
    (2579720583703, 0),
    (3869580875555, 0),
    (5804371313333, 0),
    (8706556970000, 1),
    (19589753182501, 0),
    (29384629773752, 1),
    (66115416990943, 0),
    (99173125486415, 0),
];

/// Checks that every method gives this survivor.
fn check(n: &UBig, expected: &UBig) {
    assert_eq!(&extremal_algorithm(n.clone()).unwrap().survivor, expected, "n = {n}");
    assert_eq!(&Circle::new(n.clone(), 3u8).unwrap().survivor().unwrap(), expected, "n = {n}");
    if let Ok(n) = u64::try_from(n) {
        assert_eq!(&UBig::from(j3(n).unwrap()), expected, "n = {n}");
    }
    if !n.is_one() {
        let steps = fixed_point_algorithm(n.clone()).unwrap();
        assert_eq!(&steps.survivor, expected, "n = {n}");
        assert_eq!(derivation(n.clone()).unwrap(), steps, "n = {n}");
    }
}

#[test]
fn table_1_is_reproduced_by_both_formulas_for_the_pure_points() {
    let found: Vec<UBig> = Graph::new(3u8).unwrap().fixed_points().take(40).collect();
    for (pair, (point, pure)) in found.windows(2).zip(TABLE_1) {
        assert_eq!(pair[0], point.into());
        assert_eq!(next_fixed_point(&pair[0]), pair[1]);
        assert_eq!(pure_points_after(&pair[0]), pure);
        assert_eq!(pure_points_between(&pair[0], &pair[1]), pure);
    }
}

#[test]
fn the_worked_example_has_the_papers_numbers() {
    let steps = fixed_point_algorithm(50_000_000u32).unwrap();
    assert_eq!(
        (steps.index, steps.pure_points, steps.pure_points_passed, steps.iterations()),
        (17, 7, 6, 18)
    );
    assert_eq!(
        [steps.below, steps.above, steps.survivor],
        [3_986_218u32, 102_162_424, 13_783_435].map(UBig::from)
    );
    let walk = extremal_algorithm(50_000_000u32).unwrap();
    assert_eq!((walk.iterations, walk.extremal_point), (44, 68_108_282u32.into()));
    assert_eq!(extremal_algorithm(102_162_424u32).unwrap().iterations, 45);
}

#[test]
fn every_method_follows_eulers_recurrence_up_to_a_million() {
    let mut seat = 1u32;
    for (n, point) in (1..).zip(Graph::new(3u8).unwrap().points(1..=1_000_000u32).unwrap()) {
        seat = (seat + 2) % n + 1;
        check(&n.into(), &seat.into());
        assert_eq!((point.n, point.seat), (n.into(), seat.into()));
    }
}

#[test]
fn every_method_agrees_with_a_literal_circle() {
    for n in 1..200u32 {
        let mut circle: std::collections::VecDeque<u32> = (1..=n).collect();
        while circle.len() > 1 {
            circle.rotate_left(2);
            circle.pop_front();
        }
        check(&n.into(), &circle[0].into());
    }
}

#[test]
fn both_sides_of_the_first_2000_extremal_points_are_exact() {
    let mut term = UBig::from(3u8);
    for index in 1..=2000 {
        let next = (&term * 3u8 + 1u8) / 2u8;
        let high = (&term - 1u8) / 2u8;
        check(&high, &(&high * 3u8 + 1u8 - &term));
        check(&(&high + 1u8), &(&high * 3u8 + 4u8 - &next));
        assert_eq!(extremal_algorithm(high).unwrap().iterations, index);
        term = next;
    }
}

#[test]
fn the_logarithm_is_right_where_floats_get_it_wrong() {
    check(&8_578_233_232_686_585u64.into(), &UBig::ONE);
}

#[test]
fn the_largest_word_needs_no_term_past_the_table() {
    check(&u64::MAX.into(), &extremal_algorithm(u64::MAX).unwrap().survivor);
}

#[test]
fn extremal_points_are_classed_as_the_paper_defines_them() {
    let graph = Graph::new(3u8).unwrap();
    let mut extremal = graph.extremal_points(2..=5000u32).unwrap();
    for point in graph.points(2..=5000u32).unwrap() {
        assert_eq!(point.is_low, point.seat <= 2u8.into());
        assert_eq!(point.is_high, &point.seat + 1u8 >= point.n);
        assert_eq!(point.is_pure(), &point.seat + 1u8 == point.n);
        if point.is_low || point.is_high {
            assert_eq!(extremal.next(), Some(point));
        }
    }
    assert_eq!(extremal.next(), None);
}

#[test]
fn the_gain_has_its_known_values() {
    let gain = Gain::up_to(1000).unwrap();
    for (q, pure, saved, printed) in [
        (1, 0, "0.0000", "0.0000"),
        (3, 3, "50.0000", "50.0000"),
        (18, 27, "60.0000", "125.6038"),
        (39, 40, "50.6329", "95.4922"),
        (200, 222, "52.6066", "109.2514"),
        (1000, 963, "49.0576", "96.0191"),
    ] {
        assert_eq!(gain.extremal_iterations(q), Some(q + pure));
        assert_eq!(
            format!("{:.4} {:.4}", gain.saved(q).unwrap(), gain.as_printed(q).unwrap()),
            [saved, printed].join(" ")
        );
    }
}

#[test]
fn the_gain_counts_what_theorem_3_gives() {
    let gain = Gain::up_to(20_000).unwrap();
    let mut point = UBig::ONE;
    let mut count = 1;
    for q in 1..=20_000 {
        assert_eq!(gain.extremal_iterations(q), Some(count));
        count += 1 + pure_points_after(&point) as u32;
        point = next_fixed_point(&point);
    }
}

#[test]
fn what_lies_outside_a_domain_is_refused() {
    assert!(
        extremal_algorithm(0u8).is_err() && fixed_point_algorithm(1u8).is_err() && derivation(1u8).is_err()
    );
    assert!(Graph::new(0u8).is_err() && Graph::new(3u8).unwrap().points(0..=5u8).is_err());
    assert!(Gain::up_to(0).is_err() && Gain::up_to(1_000_001).is_err());
    assert_eq!(Gain::up_to(1).unwrap().saved(0), None);
}
