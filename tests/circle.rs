//! Every question and convention against a literal circle.

use josephus_explorer::{Circle, Graph, UBig};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::VecDeque;

fn ten_to(exponent: usize) -> UBig {
    UBig::from(10u8).pow(exponent)
}

/// The order of leaving, with `seats` in the order of counting.
fn literal(mut seats: VecDeque<u32>, k: &UBig, first_leaves_at_once: bool) -> Vec<u32> {
    let mut order = Vec::from_iter(first_leaves_at_once.then(|| seats.pop_front().unwrap()));
    while !seats.is_empty() {
        seats.rotate_left((k - 1u8) % seats.len());
        order.extend(seats.pop_front());
    }
    order
}

fn any_k() -> impl Strategy<Value = UBig> {
    let beside_the_word_limit = (0..5u64).prop_map(|offset| (1 << 62) - 2 + offset);
    prop_oneof![
        prop_oneof![1..8u64, 1..8u64, 8..500u64, 1..u64::MAX, beside_the_word_limit].prop_map(UBig::from),
        (20..400usize).prop_map(ten_to),
        (400..3000usize).prop_map(|exponent| UBig::from(7u8).pow(exponent)),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(41), failure_persistence: None, ..Default::default() })]

    #[test]
    fn every_convention_matches_a_literal_circle(
        n in 1..200u32, k in any_k(), anchor: u32, from_zero: bool, down: bool, first_out: bool,
    ) {
        let lowest = u32::from(!from_zero);
        let anchor = lowest + anchor % n;
        let mut seats: VecDeque<u32> = (lowest..lowest + n).collect();
        let mut circle = Circle::new(n, k.clone()).unwrap();
        if from_zero {
            circle = circle.numbered_from_zero();
        }
        if down {
            circle = circle.counting_down();
            seats.make_contiguous().reverse();
        }
        let circle = if first_out { circle.with_first_out(anchor) } else { circle.starting_at(anchor) }.unwrap();
        seats.rotate_left(seats.iter().position(|&seat| seat == anchor).unwrap());

        let order = literal(seats, &k, first_out);
        prop_assert_eq!(&circle.order().unwrap(), &order);
        prop_assert_eq!(circle.survivor().unwrap(), order[n as usize - 1].into());
        for (turn, &seat) in (1u32..).zip(&order) {
            prop_assert_eq!(circle.eliminated(turn).unwrap(), seat.into());
            prop_assert_eq!(circle.turn_of(seat).unwrap(), turn.into());
        }
        let tail = &order[order.len().saturating_sub(5)..];
        prop_assert_eq!(circle.last(tail.len()).unwrap(), Vec::from_iter(tail.iter().map(|&seat| UBig::from(seat))));
    }

    #[test]
    fn the_graph_follows_eulers_recurrence(k in any_k(), from in 1..300u32) {
        let mut seat = 0u32;
        let euler = (1..=400u32).map(|n| {
            seat = (&k + seat - 1u8) % n + 1;
            (UBig::from(n), UBig::from(seat))
        });
        let points = Graph::new(k.clone()).unwrap().points(from..=400).unwrap();
        prop_assert!(points.map(|point| (point.n, point.seat)).eq(euler.skip(from as usize - 1)));
    }

    #[test]
    fn in_a_huge_circle_the_two_questions_follow_the_plain_orbit(
        digits in 17..150usize, k in 2..14u32, after in 0..1000u32, scale in 0..14usize,
    ) {
        let n = ten_to(digits) + 7u8;
        let after = ten_to(scale) * after;
        let mut term = &after * k + 1u8;
        while term <= &n * (k - 1) {
            term = (term * k + (k - 2)) / (k - 1);
        }
        let circle = Circle::new(n.clone(), k).unwrap();
        let seat = &n * k + 1u8 - term;
        prop_assert_eq!(&circle.eliminated(&n - &after).unwrap(), &seat);
        prop_assert_eq!(circle.turn_of(seat).unwrap(), n - after);
    }
}

#[test]
fn a_long_order_ends_as_eulers_recurrence_says() {
    let k = 10u64.pow(18);
    let survivor = (1..=300_000).fold(0, |seat, n| (seat + k) % n) + 1;
    let circle = Circle::new(300_000u32, k).unwrap();
    assert_eq!(circle.order().unwrap().last(), Some(&(survivor as u32)));
    assert_eq!(circle.survivor(), Ok(survivor.into()));
    assert_eq!(circle.turn_of(survivor), Ok(300_000u32.into()));
}

#[test]
fn early_turns_are_answered_where_the_survivor_is_out_of_reach() {
    let circle = Circle::new(ten_to(500), ten_to(400)).unwrap();
    assert_eq!(circle.eliminated(2u8), Ok(ten_to(400) * 2u8));
    assert_eq!(circle.turn_of(ten_to(400) * 2u8), Ok(2u8.into()));
}

#[test]
fn refusals_name_their_cause() {
    let circle = Circle::new(41u8, 3u8).unwrap();
    for (error, cause) in [
        (Circle::new(0u8, 3u8).unwrap_err(), "n must be at least 1"),
        (Circle::new(3u8, 0u8).unwrap_err(), "k must be at least 1"),
        (circle.eliminated(42u8).unwrap_err(), "m must be from 1 to n"),
        (circle.last(0).unwrap_err(), "m must be from 1 to n"),
        (circle.turn_of(0u8).unwrap_err(), "the seats are 1 to n"),
        (circle.numbered_from_zero().starting_at(41u8).unwrap_err(), "the seats are 0 to n − 1"),
        (Circle::new(10_000_001u32, 3u8).unwrap().order().unwrap_err(), "limit of 10,000,000"),
        (
            Circle::new(ten_to(18), ten_to(18)).unwrap().survivor().unwrap_err(),
            "limit of 10,000,000,000 steps",
        ),
        (
            Circle::new(ten_to(900), ten_to(400)).unwrap().survivor().unwrap_err(),
            "limit of 10,000,000,000 steps",
        ),
    ] {
        assert!(error.to_string().contains(cause), "{error}");
    }
}
