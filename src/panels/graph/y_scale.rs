//! The graph's vertical scale, which is fitted to the runs in view. It alone maps a seat to its height.

use super::scale::{GraphStyle, ShownPoints};
use super::visible::{ClippedRun, VisibleRuns};
use crate::math::estimate::ratio;
use crate::plot::layout::{Interval, Pixel};
use crate::plot::viewport::Viewport;
use dashu_int::UBig;

/// The height of the break in a broken axis.
const BREAK_HEIGHT: f64 = 40.0;
/// A jump breaks the axis if it is this many times as tall as the runs beside it.
const HUGE_JUMP_FACTOR: u8 = 20;

/// A range of seats, and the pixels that it is spread over.
pub struct SeatScale {
    pub seats: Viewport,
    pub pixels: Interval,
}

pub enum YScale {
    Seats(SeatScale),
    /// It shows both sides of a jump that is far taller than the runs beside it.
    Broken {
        lower: SeatScale,
        upper: SeatScale,
    },
    /// J / n, over these pixels.
    Share(Interval),
}

impl YScale {
    pub fn fit(
        visible: &VisibleRuns,
        k: &UBig,
        view: &Viewport,
        style: GraphStyle,
        pixels: Interval,
    ) -> Self {
        if style.scale.shows_shares() {
            return Self::Share(pixels);
        }
        let between = |least: &UBig, most: &UBig| {
            Self::Seats(SeatScale { seats: Viewport::fitted(least, most, view.spacing), pixels })
        };
        if k.is_one() || style.points == ShownPoints::High {
            return between(&view.first(), &view.last());
        }
        // The axis ends where the view does, even between two whole numbers, so that it grows smoothly in a zoom.
        let up_to_diagonal = || Self::Seats(SeatScale { seats: view.down_to(&floor(view)), pixels });
        if visible.approximate.is_some() || visible.dot_count.is_some() {
            return up_to_diagonal();
        }
        if visible.band.is_none() {
            match &visible.exact[..] {
                [run] => {
                    let [least, most] = seats_around(run, view);
                    return between(&least, &most);
                }
                [before, after] if is_jump_huge(before, after) => {
                    return Self::broken(before, after, view, pixels);
                }
                _ => (),
            }
        }
        let run_tops = visible.exact.iter().map(|run| &run.last.seat);
        let band_top = visible.band.iter().map(|band| &band.last);
        let highest = run_tops.chain(band_top).max().unwrap_or(&UBig::ONE).clone();
        // An axis that reaches up to the diagonal stays steady while runs come and go.
        let is_near_diagonal = &highest * 5u8 >= view.last() * 3u8;
        if is_near_diagonal { up_to_diagonal() } else { between(&floor(view), &highest) }
    }

    fn broken(before: &ClippedRun, after: &ClippedRun, view: &Viewport, pixels: Interval) -> Self {
        let middle = pixels.at(0.5);
        let rise = &before.last.seat - &before.first.seat;
        let top = (&before.last.seat + rise + 2u8).min(before.last.n.clone());
        let lower = SeatScale {
            seats: Viewport::fitted(&floor(view), &after.last.seat, view.spacing),
            pixels: Interval::new(pixels.start, middle + BREAK_HEIGHT / 2.0),
        };
        let upper = SeatScale {
            seats: Viewport::fitted(&(&before.first.seat - 1u8), &top, view.spacing),
            pixels: Interval::new(middle - BREAK_HEIGHT / 2.0, pixels.end),
        };
        Self::Broken { lower, upper }
    }

    pub fn y(&self, n: &UBig, seat: &UBig) -> f64 {
        let scale = match self {
            Self::Share(pixels) => return pixels.at(ratio(seat, n)),
            Self::Seats(scale) => scale,
            Self::Broken { upper, .. } if *seat >= upper.seats.first() => upper,
            Self::Broken { lower, .. } => lower,
        };
        scale.pixels.at(scale.seats.fraction(seat))
    }

    /// The same scale in floats, for points that are too many or too large to place exactly. It takes the pixel of
    /// (n, n) and the share J / n, and gives the pixel of (n, J).
    pub fn by_share(&self) -> impl Fn(Pixel, f64) -> Pixel {
        let (foot, pixels_per_octave) = match self {
            Self::Share(pixels) => (pixels.start, None),
            Self::Seats(SeatScale { seats, pixels })
            | Self::Broken { lower: SeatScale { seats, pixels }, .. } => {
                (pixels.start, seats.is_curved().then(|| pixels.length() / seats.octaves()))
            }
        };
        move |diagonal, share| {
            let y = match pixels_per_octave {
                Some(height) => (diagonal.y - height * share.log2()).min(foot),
                None => Interval::new(foot, diagonal.y).at(share),
            };
            Pixel::new(diagonal.x, y)
        }
    }

    /// Whether a straight run is drawn bent.
    pub fn is_curved(&self) -> bool {
        match self {
            Self::Seats(scale) | Self::Broken { lower: scale, .. } => scale.seats.is_curved(),
            Self::Share(_) => false,
        }
    }
}

/// The lowest value of a y axis. A log scale has no 0.
fn floor(view: &Viewport) -> UBig {
    if view.is_log() { UBig::ONE } else { UBig::ZERO }
}

/// The ends of the axis for a view that lies within one run. They are the run's own seats, unless the run is about to
/// end. The axis then widens toward the one that the jump will need, so that the picture does not leap in a zoom.
fn seats_around(run: &ClippedRun, view: &Viewport) -> [UBig; 2] {
    const STEPS: u16 = 1024;
    let least = &run.first.seat;
    let most = &run.last.seat;
    let rise = most - least;
    if view.is_log() || &rise * HUGE_JUMP_FACTOR < run.last.n {
        return [least.clone(), most.clone()];
    }
    let room_above = &run.last.n - most;
    let room = ratio(least.min(&room_above), &rise);
    let steps = (f64::from(STEPS) * room.min(1.0)) as u16;
    [least * steps / STEPS, &run.last.n - room_above * steps / STEPS]
}

/// Whether the jump between two runs is many times as tall as both together.
fn is_jump_huge(before: &ClippedRun, after: &ClippedRun) -> bool {
    (&before.last.seat - &before.first.seat + &after.last.seat + 1u8) * HUGE_JUMP_FACTOR < before.first.seat
}
