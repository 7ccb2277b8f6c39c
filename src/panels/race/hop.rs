//! One hop of the race, and the choice of words for it.

use super::track::{HighPoint, Runner, Track};
use super::words::kind;
use super::{any_k, theorems};
use crate::text::prose::Prose;
use dashu_int::UBig;

/// Whether the shortcut for this k goes from block to block, and not by the paper's theorems.
pub fn goes_by_blocks(k: &UBig) -> bool {
    *k > UBig::from(3u8)
}

/// How the runner hops, in letters.
pub fn rule(runner: Runner, k: &UBig) -> Prose {
    match runner {
        Runner::Extremal if goes_by_blocks(k) => any_k::tip_rule(),
        Runner::Shortcut if goes_by_blocks(k) => any_k::block_rule(),
        // Theorem 1 is a table.
        Runner::Extremal => Prose::default(),
        Runner::Shortcut => theorems::theorem_3(),
    }
}

/// The points from one stop to the next in the runner's latest hop. Before its first hop, that is the start alone.
pub fn latest(track: &Track, runner: Runner, hops: usize) -> &[HighPoint] {
    let hop = track.latest_hop(runner, hops);
    &track.points[hop.start..=hop.end]
}

/// The rule once more, with the numbers of the hop along these points.
pub fn worked(points: &[HighPoint], runner: Runner, k: &UBig) -> Prose {
    let from = &points[0];
    let [_, .., to] = points else {
        return Prose::new("It starts at ").formula(from.after("")).text(".");
    };
    match runner {
        Runner::Extremal if !goes_by_blocks(k) => theorems::by_theorem_1(from, to),
        Runner::Shortcut if !goes_by_blocks(k) => theorems::by_theorem_3(from, to, points.len() - 2),
        _ if from.value() < k => Prose::default()
            .with_formulas("The rule needs $h ≥ k$. Adding one person at a time leads from ")
            .formula(from.after(""))
            .text(" to ")
            .formula(to.after(""))
            .text(format!(", which is {}.", kind(to, k))),
        Runner::Extremal => any_k::by_division(from, to, k),
        Runner::Shortcut => any_k::by_block(points, k),
    }
}
