//! The varying counts and the inverse questions, against a literal circle and published answers.

use josephus_explorer::{Circle, Counts, ErrorKind, UBig};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[derive(Clone, Debug)]
enum Rule {
    Constant,
    Repeating(Vec<i64>),
    Progression(Vec<i64>),
    Primes,
    /// More numbers than any circle here has seats.
    Own(Vec<i64>),
}

#[derive(Clone, Debug)]
struct Puzzle {
    n: usize,
    k: i64,
    rule: Rule,
    lowest: u32,
    down: bool,
    anchor: usize,
    first_out: bool,
}

impl Puzzle {
    fn circle(&self) -> Circle {
        let mut circle = Circle::new(self.n, self.k as u64).unwrap();
        if self.lowest == 0 {
            circle = circle.numbered_from_zero();
        }
        if self.down {
            circle = circle.counting_down();
        }
        let anchor = self.anchor as u32 + self.lowest;
        let circle =
            if self.first_out { circle.with_first_out(anchor) } else { circle.starting_at(anchor) }.unwrap();
        match &self.rule {
            Rule::Constant => circle,
            Rule::Repeating(counts) => circle.with_counts(Counts::repeating(counts).unwrap()),
            Rule::Progression(counts) => circle.with_counts(Counts::progression(counts).unwrap()),
            Rule::Primes => circle.with_counts(Counts::primes()),
            Rule::Own(numbers) => circle.with_own_numbers(&numbers[..self.n]).unwrap(),
        }
    }

    fn count(&self, index: usize, last_out: Option<usize>) -> i64 {
        match (&self.rule, last_out) {
            (Rule::Repeating(counts), _) => counts[index % counts.len()],
            (Rule::Progression(counts), _) => counts.get(index).copied().unwrap_or_else(|| {
                self.count(index - 1, None) + counts[counts.len() - 1] - counts[counts.len() - 2]
            }),
            (Rule::Primes, _) => (2..).filter(|&p| (2..p).all(|d| p % d != 0)).nth(index).unwrap(),
            (Rule::Own(numbers), Some(position)) => numbers[position],
            _ => self.k,
        }
    }

    /// Points at one chair after another, and counts those that are taken. `None` if a count is 0.
    fn literal(&self) -> Option<Vec<u32>> {
        let mut out = Vec::from_iter(self.first_out.then_some(self.anchor));
        let mut finger = self.anchor;
        while out.len() + 1 < self.n {
            let count = self.count(out.len() - usize::from(self.first_out), out.last().copied());
            let step = if (count < 0) == self.down { 1 } else { self.n - 1 };
            let mut said = i64::from(out.is_empty());
            while said < count.abs() {
                finger = (finger + step) % self.n;
                said += i64::from(!out.contains(&finger));
            }
            if count == 0 {
                return None;
            }
            out.push(finger);
        }
        out.extend((0..self.n).find(|position| !out.contains(position)));
        Some(out.into_iter().map(|position| position as u32 + self.lowest).collect())
    }
}

fn puzzles(largest: usize) -> impl Strategy<Value = Puzzle> {
    let counts = |length| prop::collection::vec(prop_oneof![1..40i64, -40..0i64], length);
    let rule = prop_oneof![
        Just(Rule::Constant),
        counts(1..5).prop_map(Rule::Repeating),
        counts(2..5).prop_map(Rule::Progression),
        Just(Rule::Primes),
        counts(largest..largest + 1).prop_map(Rule::Own),
    ];
    (1..=largest, 1..50i64, rule, 0..2u32, any::<(bool, usize, bool)>()).prop_map(
        |(n, k, rule, lowest, (down, anchor, first_out))| Puzzle {
            n,
            k,
            rule,
            lowest,
            down,
            anchor: anchor % n,
            first_out,
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(41), failure_persistence: None, ..Default::default() })]

    #[test]
    fn each_rule_under_each_convention_matches_a_literal_circle(puzzle in puzzles(80)) {
        let circle = puzzle.circle();
        let Some(order) = puzzle.literal() else {
            prop_assert!(circle.order().unwrap_err().to_string().contains("reaches 0"));
            return Ok(());
        };
        prop_assert_eq!(&circle.order().unwrap(), &order);
        prop_assert_eq!(circle.survivor().unwrap(), order[puzzle.n - 1].into());
        let turns = circle.turns().unwrap();
        for (turn, &seat) in (1u32..).zip(&order) {
            prop_assert_eq!(circle.eliminated(turn).unwrap(), seat.into());
            prop_assert_eq!(circle.turn_of(seat).unwrap(), turn.into());
            prop_assert_eq!(turns[(seat - puzzle.lowest) as usize], turn);
        }
        let tail = &order[puzzle.n / 2..];
        prop_assert_eq!(circle.last(tail.len()).unwrap(), Vec::from_iter(tail.iter().map(|&seat| UBig::from(seat))));
    }

    #[test]
    fn the_start_is_the_lowest_that_a_literal_circle_confirms(puzzle in puzzles(14), seat: u32) {
        prop_assume!(puzzle.literal().is_some());
        let seat = seat % puzzle.n as u32 + puzzle.lowest;
        let saves = |&anchor: &usize| Puzzle { anchor, ..puzzle.clone() }.literal().unwrap().ends_with(&[seat]);
        let expected = (0..puzzle.n).find(saves).map(|anchor| UBig::from(anchor) + puzzle.lowest);
        prop_assert_eq!(puzzle.circle().start_for(seat).map_err(|error| error.kind()), expected.ok_or(ErrorKind::Impossible));
    }

    #[test]
    fn the_least_k_is_the_first_that_a_literal_circle_confirms(puzzle in puzzles(7), seats in prop::collection::vec(0..7u32, 1..5)) {
        let mut seats = Vec::from_iter(seats.iter().map(|seat| seat % puzzle.n as u32 + puzzle.lowest));
        let found = puzzle.circle().least_k(seats.clone()).map_err(|error| error.kind());
        seats.sort();
        seats.dedup();
        let saves = |&k: &u32| {
            let order = Puzzle { k: k.into(), ..puzzle.clone() }.literal().unwrap();
            order[puzzle.n - seats.len()..].iter().all(|seat| seats.contains(seat))
        };
        let expected = match puzzle.rule {
            // Every size up to 7 divides 420.
            Rule::Constant | Rule::Own(_) => (1..=420).find(saves).map(UBig::from).ok_or(ErrorKind::Impossible),
            _ => Err(ErrorKind::Invalid),
        };
        prop_assert_eq!(found, expected);
    }
}

#[test]
fn the_least_k_follows_eulers_recurrence_on_both_sides_of_the_change_of_method() {
    for n in [999u32, 1000, 1001, 1002] {
        let survivor = |k: u32| (1..=n).fold(0, |seat, size| (seat + k) % size) + 1;
        let expected = (1..).find(|&k| survivor(k) == 500).unwrap();
        assert_eq!(Circle::new(n, 1u8).unwrap().least_k([500u32]), Ok(expected.into()));
    }
    // For k = 2, the circle of 2^200 leaves seat 1 and, before it, the seat opposite.
    let n = UBig::ONE << 200;
    let opposite = (UBig::ONE << 199) + 1u8;
    assert_eq!(Circle::new(n, 1u8).unwrap().least_k([UBig::ONE, opposite]), Ok(2u8.into()));
}

#[test]
fn published_puzzles_are_solved() {
    let circle = |n: u32, k: u32| Circle::new(n, k).unwrap();
    let rising = Counts::progression([2, 3, 4]).unwrap();
    for (source, answer, expected) in [
        ("UVa 10015", circle(6, 1).with_counts(Counts::primes()).survivor(), 4u32),
        ("OEIS A291317", circle(235, 1).with_counts(rising).survivor(), 235),
        ("OEIS A128529", circle(30, 1).with_counts(Counts::repeating([30, -30]).unwrap()).survivor(), 28),
        ("UVa 151", circle(17, 1).with_first_out(1u8).unwrap().least_k([13u8]), 7),
        ("OEIS A321781", circle(9, 1).least_k([4u8]), 42),
        ("OEIS A343780", circle(26, 1).least_k(1..=13u8), 2_504_881),
        ("David Joyce's puzzle of the mice", circle(8, 5).start_for(1u8), 7),
    ] {
        assert_eq!(answer, Ok(expected.into()), "{source}");
    }
}

#[test]
fn a_million_seats_are_played() {
    let k = i64::MAX;
    let survivor = (1..=1_000_000u64).fold(0, |seat, size| (seat + k as u64) % size) + 1;
    let circle = Circle::new(1_000_000u32, 1u8).unwrap().with_counts(Counts::repeating([k]).unwrap());
    assert_eq!(circle.survivor(), Ok(survivor.into()));
}

#[test]
fn refusals_have_a_kind_and_name_their_cause() {
    let circle = |n: u64| Circle::new(n, 3u8).unwrap();
    let falling = Counts::progression([3, 2]).unwrap();
    for (error, kind, cause) in [
        (Counts::repeating([]).unwrap_err(), ErrorKind::Invalid, "at least one"),
        (Counts::progression([2]).unwrap_err(), ErrorKind::Invalid, "two numbers"),
        (circle(9).with_counts(falling).survivor().unwrap_err(), ErrorKind::Invalid, "0 at turn 4"),
        (
            circle(3).with_own_numbers([1, 2]).unwrap_err(),
            ErrorKind::Invalid,
            "each of the 3 seats, and has 2",
        ),
        (circle(2).with_own_numbers([1, 0]).unwrap_err(), ErrorKind::Invalid, "count to 0"),
        (circle(9).least_k([10u8]).unwrap_err(), ErrorKind::NoSuchSeat, "1 to n"),
        (circle(1_000_001).with_counts(Counts::primes()).order().unwrap_err(), ErrorKind::Limit, "1,000,000"),
        (circle(10_000_001).order().unwrap_err(), ErrorKind::Limit, "10,000,000"),
        (Circle::new(u128::MAX, u64::MAX).unwrap().survivor().unwrap_err(), ErrorKind::Limit, "work limit"),
        // Five of nine, which no k up to lcm(6, 7, 8, 9) leaves.
        (circle(9).least_k([1u8, 2, 5, 8, 9]).unwrap_err(), ErrorKind::Impossible, "every k"),
    ] {
        assert!(error.kind() == kind && error.to_string().contains(cause), "{error:?}");
    }
}
