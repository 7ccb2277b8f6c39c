//! Tells one hop of the race with its own numbers.

use super::track::{HighPoint, Runner, Track};
use super::words::kind;
use crate::model::PointKind;
use crate::text::numeral::{counted, is_short, short_or};
use crate::text::prose::{Prose, Span, Tone};
use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// The runner's latest hop, after so many.
pub fn sentence(track: &Track, runner: Runner, hops: usize, k: &UBig) -> Prose {
    let hops = hops.min(track.hops(runner));
    let end = track.position(runner, hops);
    let to = &track.points[end];
    if hops == 0 {
        return with_point(Prose::new("It starts at "), to).text(".");
    }
    let points = &track.points[track.position(runner, hops - 1)..=end];
    let from = &points[0];
    // The paper calls a fixed point p, and so do the steps below the race.
    let letter = if runner == Runner::Shortcut && *k == UBig::from(3u8) { "p" } else { "h" };
    let h = short_or(from.value(), letter);
    let start =
        if is_short(from.value()) { Prose::default() } else { Prose::new(format!("{letter}\u{a0}=\u{a0}")) };
    let start = with_point(start, from).text(format!(" is {}", kind(from, k)));
    let up_to_landing = match (runner, u8::try_from(k)) {
        (_, Ok(2)) => start.text(format!(", so the next is 2·{h} + 1 = ")),
        (Runner::Extremal, Ok(3)) => start.text(by_theorem_1(from, &h)),
        (Runner::Shortcut, Ok(3)) => by_theorem_3(start, from, &h, points.len() as u64 - 2),
        _ if from.value() < k => start.text(". The count laps so small a circle, so single steps lead to "),
        (Runner::Extremal, _) => start.text(by_division(from, &h, k)),
        (Runner::Shortcut, _) => start.text(by_blocks(points, &h, k)),
    };
    with_point(up_to_landing, to).text(format!(", which is {}.", kind(to, k))).with_unbroken_sums()
}

fn with_point(mut prose: Prose, point: &HighPoint) -> Prose {
    let numeral = &point.number.numeral;
    if numeral.is_brief() {
        return prose.text(numeral.brief());
    }
    prose.0.push(Span::Long(point.number.clone()));
    prose
}

fn by_theorem_1(from: &HighPoint, h: &str) -> String {
    let is_odd = from.value().bit(0);
    match (from.kind(), is_odd) {
        (PointKind::Fixed, false) => format!(" and even, so Theorem 1 (iii) gives 3·{h} / 2 = "),
        (PointKind::Fixed, true) => format!(" and odd, so Theorem 1 (iv) gives (3·{h} + 1) / 2 = "),
        (_, false) => format!(" and even, so Theorem 1 (i) gives (3·{h} + 2) / 2 = "),
        (_, true) => format!(" and odd, so Theorem 1 (ii) gives (3·{h} + 1) / 2 = "),
    }
}

fn by_theorem_3(start: Prose, from: &HighPoint, h: &str, pure_points: u64) -> Prose {
    let low_bits: u32 = from.value() & u32::MAX;
    let triple = 3 * u64::from(low_bits) + 2;
    // Only the end of a longer number is shown.
    let is_whole = from.value().bit_len() <= 32;
    let binary = if is_whole { format!("{triple:b}") } else { format!("…{:032b}", triple as u32) };
    let (head, zeros) = binary.split_at(binary.trim_end_matches('0').len());
    let conclusion = format!(
        " in binary. It ends in {}, so Theorem 3 skips {} and lands on ",
        counted(pure_points, "zero"),
        counted(pure_points, "pure point")
    );
    start
        .text(format!(", and 3·{h} + 2 is "))
        .toned(Tone::Code, head)
        .toned(Tone::MarkedCode, zeros)
        .text(conclusion)
}

fn by_division(from: &HighPoint, h: &str, k: &UBig) -> String {
    format!(
        ". Add its type {} and 1, and divide by {}. The remainder is the next type. Adding the quotient to {h} gives ",
        short_or(&from.point_type, "g"),
        short_or(&(k - 1u8), "k − 1")
    )
}

/// `points` runs from one stop to the next.
fn by_blocks(points: &[HighPoint], h: &str, k: &UBig) -> String {
    let next = &points[1];
    if next.kind() == PointKind::Fixed {
        return ". No pure point follows it, so the next stop is ".to_owned();
    }
    let length = points[1..].iter().filter(|point| point.point_type == next.point_type).count();
    format!(
        ". {}·({h} + 1) + {} − {block_type} has exactly {} of {}, so a block of {} of type {block_type} follows. {} ",
        short_or(k, "k"),
        short_or(&points[0].point_type, "g"),
        counted(length as u64, "factor"),
        short_or(&(k - 1u8), "k − 1"),
        counted(length as u64, "point"),
        if length + 1 < points.len() { "Straight after it comes" } else { "It ends at" },
        block_type = short_or(&next.point_type, "g′"),
    )
}
