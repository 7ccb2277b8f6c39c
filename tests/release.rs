//! Every public item that has been released, used as its users may use it. Add to this file; never weaken it.
//!
//! The values are those of the paper (arXiv:2310.12984), of the judges named, and of small circles counted by hand.

use josephus_explorer::paper::{self, Derivation, ExtremalWalk};
use josephus_explorer::{Block, Circle, Counts, Error, ErrorKind, Gain, Graph, Point, UBig, constant, j3};
use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

type Outcome = Result<(), Error>;

fn big(number: u32) -> UBig {
    number.into()
}

fn place(point: Point) -> (UBig, UBig) {
    (point.n, point.seat)
}

// A lost trait fails the build.
const _: () = {
    const fn plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    const fn comparable<T: Eq>() {}
    const fn error<T: std::error::Error>() {}
    plain::<(Circle, Error, Gain, Graph, Point, Derivation, ExtremalWalk)>();
    comparable::<(Circle, Error, Gain, Point, Derivation, ExtremalWalk)>();
    error::<Error>();

    const fn key<T: Copy + Hash>() {}
    plain::<(Block, Counts, ErrorKind)>();
    comparable::<(Block, Counts, ErrorKind)>();
    key::<ErrorKind>();
};

#[test]
fn a_circle_answers_its_five_questions() -> Outcome {
    let circle = Circle::new(big(7), 3u8)?;
    let order: Vec<u32> = circle.order()?;
    assert_eq!(order, [3, 6, 2, 7, 5, 1, 4], "CSES Josephus Problem II");
    assert_eq!(circle.survivor()?, big(4));
    assert_eq!(circle.eliminated(2u64)?, big(6));
    assert_eq!(circle.turn_of(big(5))?, big(5));
    let last: Vec<UBig> = circle.last(2usize)?;
    assert_eq!(last, [big(1), big(4)]);
    Ok(())
}

#[test]
fn a_circle_takes_every_convention() -> Outcome {
    assert_eq!(Circle::new(41u32, 3u32)?.numbered_from_zero().survivor()?, big(30), "Rosetta Code");
    assert_eq!(Circle::new(7u32, 3u32)?.counting_down().order()?, [6, 3, 7, 2, 4, 1, 5]);
    assert_eq!(Circle::new(99u32, 5u32)?.starting_at(23u32)?.survivor()?, big(64));
    assert_eq!(Circle::new(100u32, 9999u32)?.with_first_out(98u32)?.survivor()?, big(93), "POJ 3517");
    Ok(())
}

#[test]
fn a_graph_lists_points_runs_and_fixed_points() -> Outcome {
    let graph = Graph::new(3u32)?;
    let (points, runs) = (graph.points(13u32..=14)?, graph.runs(big(14)..=big(22))?);
    let (extremal, fixed) = (graph.extremal_points(21u64..=30)?, graph.fixed_points());
    // The iterators borrow nothing.
    drop(graph);

    let kinds = |point: Point| (point.is_low, point.is_high, point.is_fixed(), point.is_pure());
    assert!(points.map(kinds).eq([(false, true, true, false), (true, false, false, false)]));
    let ends = runs.flat_map(|(first, last): (Point, Point)| [place(first), place(last)]);
    assert!(ends.eq([(14, 2), (20, 20), (21, 2), (22, 5)].map(|(n, seat)| (big(n), big(seat)))));
    assert!(extremal.map(|point| (point.is_pure(), point.n)).eq([(false, big(21)), (true, big(30))]));
    assert!(fixed.take(5).eq([1, 2, 13, 20, 46].map(big)));
    Ok(())
}

#[test]
fn j3_takes_a_machine_word() {
    let function: fn(u64) -> Option<u64> = j3;
    assert_eq!([function(0), function(41)], [None, Some(31)]);
}

#[test]
fn the_papers_algorithms_give_its_worked_example() -> Outcome {
    let ExtremalWalk { survivor, extremal_point, iterations, .. } = paper::extremal_algorithm(50_000_000u32)?;
    assert_eq!((survivor, extremal_point, iterations), (big(13_783_435), big(68_108_282), 44u64));

    let steps: Derivation = paper::fixed_point_algorithm(50_000_000u32)?;
    assert_eq!((paper::derivation(big(50_000_000))?, steps.iterations()), (steps.clone(), 18u64));
    let Derivation { survivor, index, below, above, pure_points, pure_points_passed, .. } = steps;
    assert_eq!((index, pure_points, pure_points_passed), (17u64, 7usize, 6usize));
    assert_eq!([&survivor, &below, &above], [&big(13_783_435), &big(3_986_218), &big(102_162_424)]);

    assert_eq!([paper::pure_points_after(&below), paper::pure_points_between(&below, &above)], [7usize; 2]);
    assert_eq!(paper::next_fixed_point(&below), above);
    Ok(())
}

#[test]
fn the_gain_has_both_formulas() -> Outcome {
    let gain = Gain::up_to(18u32)?;
    assert_eq!((gain.extremal_iterations(18u32), gain.saved(18u32)), (Some(45u32), Some(60f64)));
    assert_eq!((gain.as_printed(3u32), gain.saved(19)), (Some(50f64), None));
    Ok(())
}

#[test]
fn a_refusal_is_an_error_in_words() {
    let error: Box<dyn std::error::Error + Send + Sync> = Circle::new(0u32, 3u32).unwrap_err().into();
    assert!(error.to_string().contains("at least 1"));
}

#[test]
fn a_circle_says_how_to_stack_a_deck() -> Outcome {
    let turns: Vec<u32> = Circle::new(7u32, 2u32)?.with_first_out(1u32)?.turns()?;
    assert_eq!(turns, [1, 6, 2, 5, 3, 7, 4], "LeetCode 950");
    Ok(())
}

#[test]
fn a_circle_takes_every_rule() -> Outcome {
    let counted = |n: u32, counts: Counts| Circle::new(n, 3u32).map(|circle| circle.with_counts(counts));
    let order = counted(8, Counts::repeating([3i64, -3])?)?.order()?;
    assert_eq!(order, [3, 8, 4, 7, 5, 6, 1, 2], "NTHU Online Judge 10480");
    assert_eq!(counted(235, Counts::progression(vec![2i64, 3, 4])?)?.survivor()?, big(235), "OEIS A291317");
    assert_eq!(counted(6, Counts::primes())?.survivor()?, big(4), "UVa 10015");
    let balloons = Circle::new(5u32, 1u32)?.with_own_numbers([3i64, 2, 1, -3, -1])?;
    assert_eq!(balloons.order()?, [1, 4, 5, 3, 2], "Baekjoon 2346");
    Ok(())
}

#[test]
fn a_circle_answers_the_inverse_questions() -> Outcome {
    assert_eq!(Circle::new(6u32, 1u32)?.least_k([1u32, 2, 3])?, big(5), "UVa 305");
    assert_eq!(Circle::new(17u32, 1u32)?.with_first_out(1u32)?.least_k(vec![big(13)])?, big(7), "UVa 151");
    assert_eq!(Circle::new(8u32, 5u32)?.start_for(1u32)?, big(7), "David Joyce's puzzle of the mice");
    Ok(())
}

#[test]
fn a_graph_lists_blocks() -> Outcome {
    let graph = Graph::new(3u32)?;
    let mut blocks = graph.blocks()?;
    drop(graph);

    let Block { gap, first, last, length, .. } = blocks.nth(1).expect("the blocks never end");
    assert_eq!((gap, first, last, length), (big(1), big(3), big(8), 3u64));
    assert!(Graph::new(2u32)?.blocks().is_err());
    Ok(())
}

#[test]
fn the_gain_takes_any_k() -> Outcome {
    let gain = Gain::for_k(4u32, 10u32)?;
    assert_eq!((gain.extremal_iterations(10), gain.stops(10u32)), (Some(27), Some(16u32)), "FPJosephus");
    assert_eq!((gain.as_printed(10), gain.stops(11)), (None, None));
    Ok(())
}

#[test]
fn the_constant_is_cut_and_not_rounded() {
    let function: fn(u32, u32) -> Result<String, Error> = constant;
    assert_eq!(function(4, 3).as_deref(), Ok("1.6222"), "OEIS A083286");
    assert_eq!(function(4, 4).as_deref(), Ok("2.0763"), "OEIS A390321");
}

#[test]
fn a_refusal_has_its_kind() -> Outcome {
    let circle = Circle::new(5u32, 3u32)?;
    let huge = big(10).pow(30);
    assert_eq!(Circle::new(0u32, 3u32).unwrap_err().kind(), ErrorKind::Invalid);
    assert_eq!(circle.turn_of(6u32).unwrap_err().kind(), ErrorKind::NoSuchSeat);
    assert_eq!(Circle::new(huge.clone(), huge)?.survivor().unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(circle.with_first_out(1u32)?.least_k([1u32]).unwrap_err().kind(), ErrorKind::Impossible);
    Ok(())
}
