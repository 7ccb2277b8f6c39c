//! The graph's vertical scale.

use super::band::Band;
use super::scene::{Ends, Points, Scale, Style};
use crate::math::estimate::ratio;
use crate::plot::layout::Interval;
use crate::plot::ticks::Axis;
use crate::plot::viewport::Viewport;
use dashu_int::UBig;

pub enum Heights {
    /// One or two scales for J, the lower first. Two show both sides of a jump that dwarfs the runs beside it.
    Seats(Vec<(Viewport, Interval)>),
    /// J / n.
    Share(Interval),
}

impl Heights {
    /// From `least`, or else from the floor, to `most`.
    pub fn between(
        least: Option<&UBig>,
        most: &UBig,
        view: &Viewport,
        style: Style,
        upward: Interval,
    ) -> Self {
        if style.scale == Scale::Share {
            return Self::Share(upward);
        }
        let floor = UBig::from(view.is_log());
        Self::Seats(vec![(Viewport::fitted(least.unwrap_or(&floor), most, view.spacing), upward)])
    }

    pub fn fit(runs: &[Ends], band: Option<&Band>, view: &Viewport, style: Style, upward: Interval) -> Self {
        let between = |least, most: &UBig| Self::between(least, most, view, style, upward);
        let seats = runs.iter().map(|run| &run.last.seat).chain(band.map(|band| &band.last));
        let most = seats.max().unwrap_or(&UBig::ONE).clone();
        match (runs, band, style.points) {
            _ if style.scale == Scale::Share => Self::Share(upward),
            (_, _, Points::Highs) => between(Some(&view.first()), &view.last()),
            ([before, after], None, _) if dwarfs(before, after) => Self::broken(before, after, view, upward),
            ([run], None, _) => between(Some(&run.first.seat), &most),
            // Reaching up to the line J = n keeps the axis steady while runs come and go.
            _ if &most * 5u8 >= view.last() * 3u8 => between(None, &view.last()),
            _ => between(None, &most),
        }
    }

    fn broken(before: &Ends, after: &Ends, view: &Viewport, upward: Interval) -> Self {
        let (middle, rise) = (upward.at(0.5), &before.last.seat - &before.first.seat);
        let floor = UBig::from(view.is_log()).min(after.first.seat.clone());
        let top = (&before.last.seat + rise + 2u8).min(before.last.n.clone());
        Self::Seats(vec![
            (
                Viewport::fitted(&floor, &after.last.seat, view.spacing),
                Interval::new(upward.start, middle + 20.0),
            ),
            (
                Viewport::fitted(&(&before.first.seat - 1u8), &top, view.spacing),
                Interval::new(middle - 20.0, upward.end),
            ),
        ])
    }

    pub fn pixel(&self, n: &UBig, seat: &UBig) -> f64 {
        match self {
            Self::Share(pixels) => pixels.at(ratio(seat, n)),
            Self::Seats(scales) => {
                let (scale, pixels) =
                    scales.iter().rfind(|(scale, _)| *seat >= scale.first()).unwrap_or(&scales[0]);
                pixels.at(scale.fraction(seat))
            }
        }
    }

    /// Each with the pixel of its top.
    pub fn axes(&self, name: &str) -> Vec<(f64, Axis)> {
        match self {
            Self::Share(pixels) => vec![(pixels.end, share_axis(name, *pixels))],
            Self::Seats(scales) => {
                scales.iter().map(|(scale, pixels)| (pixels.end, Axis::new(name, scale, *pixels))).collect()
            }
        }
    }

    /// The first and last n in view at which the line J = n can be seen.
    pub fn diagonal(&self, view: &Viewport) -> (UBig, UBig) {
        match self {
            Self::Share(_) => (view.first(), view.last()),
            Self::Seats(scales) => {
                let (scale, _) = &scales[scales.len() - 1];
                (view.first().max(scale.first()), view.last().min(scale.last()))
            }
        }
    }

    pub fn is_curved(&self) -> bool {
        matches!(self, Self::Seats(scales) if scales[0].0.is_curved())
    }
}

pub fn share_axis(name: &str, pixels: Interval) -> Axis {
    Axis::percentages(&format!("{name} as a share of n"), 0.0, 100.0, pixels)
}

/// Whether the jump between two runs is many times as tall as both.
fn dwarfs(before: &Ends, after: &Ends) -> bool {
    (&before.last.seat - &before.first.seat + &after.last.seat + 1u8) * 20u8 < before.first.seat
}
