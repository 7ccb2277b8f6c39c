//! One leg of a route: a zoom about one place, or a slide of both ends of the view.
//!
//! The picture on a leg repeats with some period. A fast flight would strobe, as a wheel does in a film. So each frame
//! moves on by a whole number of periods, which cannot be seen, and a small part of one, which is seen as a glide.

use super::pace::{Pace, Stride};
use crate::plot::viewport::Viewport;
use std::f64::consts::LOG2_10;

/// The picture glides by at most this many periods in a second, and this share of one in a frame.
const MAX_PERIODS_A_SECOND: f64 = 6.0;
const MAX_SHARE_OF_PERIOD: f64 = 0.25;
/// The picture glides at most this many times as fast as the leg starts, but may always reach `CALM_SPEED`.
const MAX_GLIDE_FACTOR: f64 = 1.5;
const CALM_SPEED: f64 = 2.25;
/// A share of a shorter period could be lost in the rounding of a distance, and the leg would never end.
const SHORTEST_PERIOD: f64 = 1e-6;
/// Labels can be read up to this many octaves a second.
const LEGIBLE_SPEED: f64 = 3.0;
/// A jump of fewer octaves than this moves no label by more than a few pixels.
const UNSEEN_JUMP: f64 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Path {
    /// One of the two views holds the other.
    Zoom,
    /// Each end of the view grows or shrinks by a factor of its own.
    Slide,
}

#[derive(Clone)]
pub struct Leg {
    pub from: Viewport,
    pub to: Viewport,
    pub path: Path,
    /// In octaves.
    pub length: f64,
    /// After this many octaves the picture repeats. With none, no periods are skipped.
    period: Option<f64>,
    pace: Pace,
    /// How many times as fast as its pace the leg is played.
    pub haste: f64,
}

/// How far a flight has come along a leg.
#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    stride: Stride,
    /// The distance of the view that is shown. It lags behind the stride by less than a period.
    pub shown: f64,
}

impl Leg {
    /// A zoom repeats with each power of ten, as its grid does.
    pub fn zoom(from: &Viewport, to: &Viewport, pace: Pace) -> Self {
        Self::new(from, to, Path::Zoom, from.octaves_to(to).abs(), LOG2_10, pace)
    }

    /// The leg starts slowly enough for the picture to glide truly, unless that would be a standstill.
    pub fn slide(from: &Viewport, to: &Viewport, period: f64, mut pace: Pace) -> Self {
        if pace != Pace::BRISK {
            pace = pace.with_speed((MAX_PERIODS_A_SECOND * period).clamp(Pace::SCENIC.speed, pace.speed));
        }
        Self::new(from, to, Path::Slide, from.slide_length(to), period, pace)
    }

    fn new(from: &Viewport, to: &Viewport, path: Path, length: f64, period: f64, pace: Pace) -> Self {
        // A brisk flight is over too soon to strobe, and is there to show how far the view goes.
        let period = (pace != Pace::BRISK).then_some(period.max(SHORTEST_PERIOD));
        Self { from: from.clone(), to: to.clone(), path, length, period, pace, haste: 1.0 }
    }

    pub fn duration(&self) -> f64 {
        self.pace.duration(self.length)
    }

    pub fn view_at(&self, distance: f64) -> Viewport {
        if distance >= self.length {
            return self.to.clone();
        }
        match self.path {
            Path::Slide => self.from.slid_toward(&self.to, distance / self.length),
            Path::Zoom if self.from.octaves_to(&self.to) > 0.0 => {
                self.from.widened_toward(&self.to, distance)
            }
            Path::Zoom => self.to.widened_toward(&self.from, self.length - distance),
        }
    }

    /// Ends the leg at this distance.
    pub fn shorten(&mut self, length: f64) {
        self.to = self.view_at(length).rounded();
        self.length = length;
    }

    /// The progress one frame of so many seconds later.
    pub fn advanced(&self, progress: Progress, seconds: f64) -> Progress {
        let time = seconds * self.haste;
        let stride = progress.stride.after(time, self.pace, self.length);
        let Some(period) = self.period else { return Progress { stride, shown: stride.distance } };
        let longest_glide = (self.glide_speed(period) * time).min(MAX_SHARE_OF_PERIOD * period);
        let beyond_glide = stride.distance - progress.shown - longest_glide;
        // Whole periods cover what the glide does not, and the rest is left for later frames.
        Progress { stride, shown: stride.distance - beyond_glide.max(0.0) % period }
    }

    fn glide_speed(&self, period: f64) -> f64 {
        let calm = (MAX_GLIDE_FACTOR * self.pace.speed).max(CALM_SPEED);
        calm.min(MAX_PERIODS_A_SECOND * period)
    }

    /// Whether ticks and labels would flicker.
    pub fn is_fast(&self, progress: Progress) -> bool {
        let Some(period) = self.period else { return false };
        let speed = progress.stride.speed;
        speed > self.glide_speed(period) && (period > UNSEEN_JUMP || speed > LEGIBLE_SPEED)
    }
}
