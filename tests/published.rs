//! Answers that others have published, each with its source.

use josephus_explorer::{Circle, Graph, UBig};
use sha2::{Digest, Sha256};

fn circle(n: u64, k: u64) -> Circle {
    Circle::new(n, k).unwrap()
}

#[test]
fn judges_survivors_match() {
    for (n, k, seat, source) in [
        (41, 3, 31u64, "Rosetta Code"),
        (9876543210987654321, 12031, 3554846299321782414, "Rosetta Code"),
        (30, 5, 3, "freeCodeCamp"),
        (17, 6, 2, "freeCodeCamp"),
        (11, 19, 10, "Codewars, Josephus Survivor"),
        (100, 1, 100, "Codewars, Josephus Survivor"),
        (1, 300, 1, "Codewars, Josephus Survivor"),
        (300, 300, 265, "Codewars, Josephus Survivor"),
        (10, 2, 5, "TheAlgorithms/Python"),
    ] {
        assert_eq!(circle(n, k).survivor(), Ok(seat.into()), "{source}");
    }
}

#[test]
fn judges_orders_and_questions_match() {
    assert_eq!(circle(7, 2).order().unwrap(), [2, 4, 6, 1, 5, 3, 7], "CSES Josephus Problem I");
    assert_eq!(circle(6, 5).order().unwrap(), [5, 4, 6, 2, 3, 1], "LeetCode 1823");
    assert_eq!(circle(1337, 2).eliminated(1313u32), Ok(1107u32.into()), "CSES Josephus Queries");
    let large = circle(9876543210987654321, 12031);
    let turn = 9876543210987654319u64;
    let seat = 6892710366467541052u64;
    assert_eq!(large.eliminated(turn), Ok(seat.into()), "Rosetta Code");
    assert_eq!(large.turn_of(seat), Ok(turn.into()), "Rosetta Code");
    let mut last = circle(23482, 3343).last(3).unwrap();
    last.sort();
    assert_eq!(last, [1088u32, 1336, 13318].map(UBig::from), "Rosetta Code");
}

#[test]
fn judges_conventions_match() {
    for (n, k, first_out, seat) in [(8, 5, 3u32, 1u32), (100, 9999, 98, 93), (10000, 10000, 10000, 2019)] {
        assert_eq!(circle(n, k).with_first_out(first_out).unwrap().survivor(), Ok(seat.into()), "POJ 3517");
    }
    let from_zero = circle(5, 2).numbered_from_zero().starting_at(1u8).unwrap();
    assert_eq!(from_zero.survivor(), Ok(3u8.into()), "Nowcoder contest 99884, G");
}

#[test]
fn oeis_sequences_match() {
    for (k, name, terms) in [
        (2u8, "A006257", [1u8, 1, 3, 1, 3, 5, 7, 1, 3, 5, 7, 9, 11, 13, 15, 1]),
        (3, "A054995", [1, 2, 2, 1, 4, 1, 4, 7, 1, 4, 7, 10, 13, 2, 5, 8]),
        (4, "A088333", [1, 1, 2, 2, 1, 5, 2, 6, 1, 5, 9, 1, 5, 9, 13, 1]),
        (5, "A181281", [1, 2, 1, 2, 2, 1, 6, 3, 8, 3, 8, 1, 6, 11, 1, 6]),
    ] {
        let seats = Graph::new(k).unwrap().points(1..=16u8).unwrap().map(|point| point.seat);
        assert!(seats.eq(terms.map(UBig::from)), "{name}");
    }
}

#[test]
fn the_fixed_points_for_k_4_match() {
    let expected = [1u32, 21, 38, 51, 122, 163, 689, 919, 2906].map(UBig::from);
    assert!(
        Graph::new(4u8).unwrap().fixed_points().take(9).eq(expected),
        "arXiv:2607.01270; 21 from OEIS A088333"
    );
}

/// The ten-million-digit row is checked by the benchmark.
#[test]
fn answers_of_up_to_a_million_digits_hash_as_gmps_do() {
    let mut checked = 0;
    for row in include_str!("data/huge.tsv").lines().filter_map(|line| line.strip_prefix("10^")) {
        let cells: Vec<&str> = row.split('\t').collect();
        let exponent = cells[0].parse().unwrap();
        if exponent <= 1_000_000 {
            let circle =
                Circle::new(UBig::from(10u8).pow(exponent), cells[1].parse::<u32>().unwrap()).unwrap();
            let hash = Sha256::digest(circle.survivor().unwrap().to_string());
            assert_eq!(hash.iter().map(|byte| format!("{byte:02x}")).collect::<String>(), cells[5], "{row}");
            checked += 1;
        }
    }
    assert_eq!(checked, 9);
}
