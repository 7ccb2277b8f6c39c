//! The totals, and each hop with its own numbers.

use super::track::{LARGE_K, Point, Runner, Track};
use crate::model::PointKind;
use crate::model::Run;
use crate::text::numeral::{counted, function_name, grouped, short_or};
use crate::text::prose::{Prose, Span, Tone};
use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// The outcome. For k up to 3 it needs no track.
pub fn status(run: &Run, track: Option<&Track>) -> Option<String> {
    let (k, all) = (&run.circle.k, counted(run.place.index, "stop"));
    let small_k = u8::try_from(k).unwrap_or(u8::MAX);
    let (stops, reason) = match small_k {
        1 => {
            return Some(
                "For k = 1 the last seat always survives. Every n is a fixed point, so there is no race."
                    .into(),
            );
        }
        2 => (
            Some(run.fixed_above()),
            "For k = 2 every high point is fixed, so there is nothing to jump over.",
        ),
        3 => (
            Some(run.fixed_above()),
            "One algorithm visits the tip of every tooth. The other jumps over the pure ones.",
        ),
        4..=LARGE_K => (
            track?.all_stops,
            "One algorithm visits the tip of every tooth. The other jumps over each block of pure points of one type.",
        ),
        _ => (
            track?.all_stops,
            "For so large a k nearly every block is a single point, so there is little to jump over.",
        ),
    };
    let rival = match stops {
        Some(stops) => format!("against {}", grouped(stops)),
        None if small_k > LARGE_K => {
            "for the extremal algorithm; the block algorithm’s are left uncounted".to_owned()
        }
        None => "for the extremal algorithm; the block algorithm’s total is out of reach".to_owned(),
    };
    let part =
        if track.is_some_and(|track| track.earlier > 0) { " The picture shows the last hops." } else { "" };
    Some(format!("{all} {rival}. {reason}{part}"))
}

fn kind(point: &Point, k: &UBig) -> String {
    match PointKind::of_high_point(&point.gap) {
        PointKind::Pure if *k != UBig::from(3u8) => format!("pure, of type {}", short_or(&point.gap, "g")),
        kind => kind.word().to_owned(),
    }
}

/// What the cursor is on.
pub fn readout(track: &Track, position: usize, k: &UBig) -> String {
    let point = &track.points[position];
    let seat =
        if point.gap.is_zero() { String::new() } else { format!(" − {}", short_or(&point.gap, "g")) };
    format!(
        "h = {} is {}\nHigh point {}, with {}(h) = h{seat}",
        point.long.numeral.brief(),
        kind(point, k),
        grouped(track.earlier + position as u64 + 1),
        function_name(k)
    )
}

fn with_point(mut prose: Prose, point: &Point) -> Prose {
    let numeral = &point.long.numeral;
    prose.0.push(if numeral.is_brief() {
        Span::Text(numeral.brief())
    } else {
        Span::Long(point.long.clone())
    });
    prose
}

/// The runner's name, and the stops that its latest hop joins.
pub fn heading(track: Option<&Track>, runner: Runner, hops: usize, k: &UBig) -> String {
    let name = runner.name(k);
    match track.filter(|_| hops > 0).and_then(|track| track.stops_made(runner, hops)) {
        Some(stop) => format!("{name}, stop {} → {}", grouped(stop - 1), grouped(stop)),
        None => name.to_owned(),
    }
}

/// The runner's latest hop, after so many.
pub fn hop(track: &Track, runner: Runner, hops: usize, k: &UBig) -> Prose {
    let hops = hops.min(track.hops(runner));
    let end = track.position(runner, hops);
    if hops == 0 {
        return with_point(Prose::new("It starts at "), &track.points[end]).text(".");
    }
    let points = &track.points[track.position(runner, hops - 1)..=end];
    let (from, to) = (&points[0], &track.points[end]);
    let h = short_or(from.value(), "h");
    let start = Prose::new(if h == "h" { "h\u{a0}=\u{a0}" } else { "" });
    let start = with_point(start, from).text(format!(" is {}", kind(from, k)));
    let told = match (runner, u8::try_from(k)) {
        (_, Ok(2)) => start.text(format!(", so the next is 2·{h} + 1 = ")),
        (Runner::Extremal, Ok(3)) => start.text(by_theorem_1(from, &h)),
        (Runner::Shortcut, Ok(3)) => by_theorem_3(start, from, &h, points.len() - 2),
        _ if from.value() < k => start.text(". The count laps so small a circle, so single steps lead to "),
        (Runner::Extremal, _) => start.text(format!(
            ". Divide {h} + {} + 1 by {}. The remainder is the next type, and adding the quotient gives ",
            short_or(&from.gap, "g"),
            short_or(&(k - 1u8), "k − 1")
        )),
        (Runner::Shortcut, _) => start.text(by_blocks(points, &h, k)),
    };
    with_point(told, to).text(format!(", which is {}.", kind(to, k))).with_unbroken_sums()
}

fn by_theorem_1(from: &Point, h: &str) -> String {
    let (parity, case, addend) = match (from.gap.is_zero(), from.value().bit(0)) {
        (false, false) => ("even", "i", 2),
        (false, true) => ("odd", "ii", 1),
        (true, false) => ("even", "iii", 0),
        (true, true) => ("odd", "iv", 1),
    };
    let top = if addend == 0 { format!("3·{h}") } else { format!("(3·{h} + {addend})") };
    format!(" and {parity}, so Theorem 1 ({case}) gives {top} / 2 = ")
}

fn by_theorem_3(start: Prose, from: &Point, h: &str, pure: usize) -> Prose {
    let low_bits: u32 = from.value() & u32::MAX;
    let triple = 3 * u64::from(low_bits) + 2;
    // Only the end of a longer number is shown.
    let is_whole = from.value().bit_len() <= 32;
    let binary = if is_whole { format!("{triple:b}") } else { format!("…{:032b}", triple as u32) };
    let (head, zeros) = binary.split_at(binary.trim_end_matches('0').len());
    start.text(format!(", and 3·{h} + 2 is ")).toned(Tone::Code, head).toned(Tone::MarkedCode, zeros).text(
        format!(
            " in binary. It ends in {}, so Theorem 3 skips m̄\u{a0}=\u{a0}{} and lands on ",
            counted(pure as u64, "zero"),
            counted(pure as u64, "pure point")
        ),
    )
}

/// `points` runs from one stop to the next.
fn by_blocks(points: &[Point], h: &str, k: &UBig) -> String {
    let (from, next) = (&points[0], &points[1]);
    if next.gap.is_zero() {
        return ". No pure point follows it, so the next stop is ".to_owned();
    }
    let length = points[1..].iter().filter(|point| point.gap == next.gap).count();
    format!(
        ". {}·({h} + 1) + {} − {gap} has exactly {} of {}, so a block of {} of type {gap} follows. {} ",
        short_or(k, "k"),
        short_or(&from.gap, "g"),
        counted(length as u64, "factor"),
        short_or(&(k - 1u8), "k − 1"),
        counted(length as u64, "point"),
        if length + 1 < points.len() { "Straight after it comes" } else { "It ends at" },
        gap = short_or(&next.gap, "g′"),
    )
}
