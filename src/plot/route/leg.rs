//! One leg of a route: a zoom about one place, or a slide of both ends of the view.

use super::pace::Pace;
use super::strobe::StrobeGuard;
use crate::plot::viewport::Viewport;
use std::f64::consts::LOG2_10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Path {
    /// One of the two views holds the other.
    Zoom,
    /// Each end of the view grows or shrinks by a factor of its own.
    Slide,
}

pub struct Leg {
    pub from: Viewport,
    pub to: Viewport,
    pub path: Path,
    /// In octaves.
    pub length: f64,
    /// In seconds.
    pub duration: f64,
    pace: Pace,
    pub guard: Option<StrobeGuard>,
}

impl Leg {
    /// A zoom repeats with each power of ten, as its grid does.
    pub fn zoom(from: &Viewport, to: &Viewport, pace: Pace) -> Self {
        Self::new(from, to, Path::Zoom, from.octaves_to(to).abs(), LOG2_10, pace)
    }

    pub fn slide(from: &Viewport, to: &Viewport, period: f64, pace: Pace) -> Self {
        Self::new(from, to, Path::Slide, from.slide_length(to), period, pace)
    }

    fn new(from: &Viewport, to: &Viewport, path: Path, length: f64, period: f64, pace: Pace) -> Self {
        let guard = StrobeGuard::new(period, pace);
        Self {
            from: from.clone(),
            to: to.clone(),
            path,
            length,
            duration: pace.duration(length),
            pace,
            guard,
        }
    }

    pub fn distance_at(&self, time: f64) -> f64 {
        if time >= self.duration {
            self.length
        } else {
            self.pace.distance(self.length, time / self.duration)
        }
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
}
