//! The runners' names, their totals, and the readout of a point.

use super::track::{HighPoint, LARGE_K, Runner, Track};
use crate::model::{PointKind, Run};
use crate::plot::style::PlotStyle;
use crate::text::numeral::{counted, function_name, grouped, short_or};
use dashu_int::UBig;

/// The totals, with what a reader must know about them. Only a k above 3 needs the track for its totals.
pub fn status(run: &Run, track: Option<&Track>) -> String {
    let extremal = format!("Going from tip to tip takes {}", counted(run.place.index, "stop"));
    let k = u8::try_from(&run.circle.k).unwrap_or(u8::MAX);
    let mut text = match (k, track) {
        (1, _) => {
            "For k = 1 the last seat always wins. Every n is a fixed point, so there is no race.".to_owned()
        }
        (2, _) => "For k = 2 the last seat wins at every tip (1, 3, 7, 15, …), so all tips are fixed points, and there is \
             nothing to skip."
            .to_owned(),
        (3, _) => format!("{extremal}, and the shortcut takes {}.", grouped(run.fixed_above())),
        (_, None) => return String::new(),
        (_, Some(Track { all_stops: Some(stops), .. })) => {
            format!("{extremal}, and the shortcut takes {}.", grouped(stops))
        }
        (..=LARGE_K, _) => {
            format!("{extremal}. The shortcut’s total is out of reach.")
        }
        _ => format!("{extremal}. The shortcut’s are left uncounted."),
    };
    if k > LARGE_K {
        text += " For so large a k nearly every block is a single point, so there is little to skip.";
    }
    let Some(track) = track else { return text };
    let up_to_last_stop = track.earlier + track.points.len() as u64;
    if k == 3 && up_to_last_stop > run.place.index {
        text += &format!(
            " Counted the paper’s way, up to the next fixed point, there are {} tips.",
            grouped(up_to_last_stop)
        );
    }
    if track.earlier > 0 {
        text += " The picture shows the last hops.";
    }
    text
}

/// Where the runner stops, in plain words.
pub fn plain_name(runner: Runner, k: &UBig) -> &'static str {
    match runner {
        Runner::Extremal => "Every tip",
        Runner::Shortcut if *k <= UBig::from(3u8) => "Fixed points only",
        Runner::Shortcut => "Block by block",
    }
}

fn algorithm_name(runner: Runner, k: &UBig) -> &'static str {
    match runner {
        Runner::Extremal => "Extremal algorithm",
        Runner::Shortcut if *k <= UBig::from(3u8) => "Fixed point algorithm",
        Runner::Shortcut => "Block algorithm",
    }
}

/// The runner's name in the picture, with its stops after so many hops.
pub fn banner(track: &Track, runner: Runner, hops: usize, k: &UBig, style: PlotStyle) -> String {
    let mut text = style.pick(plain_name(runner, k), algorithm_name(runner, k)).to_owned();
    if let Some(stops) = track.stops_made(runner, hops) {
        text += &format!(": {}", counted(stops, "stop"));
    }
    if (track.hops(runner)..track.goal).contains(&hops) {
        text += ", arrived";
    }
    text
}

/// The way from the shortcut's last stop to the survivor, in short lines. It leaves out a step of no length.
pub fn way_to_survivor(track: &Track, k: &UBig, style: PlotStyle) -> Vec<String> {
    let back = track.points.len() - 1 - track.goal;
    let mut lines = Vec::new();
    if back > 0 {
        let comma = if track.is_at_tip { "" } else { "," };
        lines.push(format!("back {}{comma}", counted(back as u64, style.pick("tip", "point"))));
    }
    if !track.is_at_tip {
        let then = if back > 0 { "then " } else { "" };
        lines.push(format!("{then}down {} {}", short_or(k, "k"), style.pick("seats", "units")));
        lines.push(style.pick("for each person fewer", "for each step of n").to_owned());
    }
    lines
}

/// The algorithm's name, and the stops that its latest hop joins.
pub fn heading(track: &Track, runner: Runner, hops: usize, k: &UBig) -> String {
    let name = algorithm_name(runner, k);
    match track.stops_made(runner, hops) {
        Some(stop) if hops > 0 && stop > 1 => {
            format!("{name}, stop {} → {}", grouped(stop - 1), grouped(stop))
        }
        _ => name.to_owned(),
    }
}

/// "fixed" or "pure", with the type where pure points differ in it.
pub fn kind(point: &HighPoint, k: &UBig) -> String {
    match point.kind() {
        PointKind::Pure if *k != UBig::from(3u8) => {
            format!("pure, of type {}", short_or(&point.point_type, "g"))
        }
        kind => kind.word().to_owned(),
    }
}

/// What the cursor is on.
pub fn readout(track: &Track, position: usize, k: &UBig) -> String {
    let point = &track.points[position];
    let mut text = format!(
        "h = {} is {}\nTip {}, with {}(h) = h",
        point.number.numeral.brief(),
        kind(point, k),
        grouped(track.earlier + position as u64 + 1),
        function_name(k)
    );
    if point.kind() == PointKind::Pure {
        text += &format!(" − {}", short_or(&point.point_type, "g"));
    }
    text
}
