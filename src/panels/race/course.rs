//! Where the race's points and hops go on the canvas. The points stand evenly along one line.

use super::track::{Runner, Track};
use crate::plot::layout::{Area, Interval, Pixel, PlotBounds};
use crate::plot::style::PlotStyle;
use std::f64::consts::PI;

/// The room above and below for the runners' names.
const BANNER_HEIGHT: f64 = 22.0;
/// A hop starts this far from the line, so that it does not touch its point.
const HOP_CLEARANCE: f64 = 6.0;
/// The pointer picks a point from this far above or below it.
const POINTER_REACH: f64 = 44.0;

/// A position on the course is counted in points from the first, and may lie between two.
pub struct Course {
    pub width: f64,
    pub style: PlotStyle,
    /// The distance from one point to the next.
    pub pitch: f64,
    /// The rows between the two runners' names.
    lanes: Interval,
    point_count: usize,
}

impl Course {
    pub fn new(track: &Track, bounds: PlotBounds) -> Self {
        let pitch = bounds.width / track.points.len() as f64;
        // Short hops are low. In a tall frame, the runners' names stay beside them.
        let needed_height = (110.0 + 2.0 * pitch).min(240.0);
        let height = (bounds.height - 2.0 * BANNER_HEIGHT).min(needed_height);
        let top = (bounds.height - height) / 2.0;
        Self {
            width: bounds.width,
            style: bounds.style,
            pitch,
            lanes: Interval::new(top, top + height),
            point_count: track.points.len(),
        }
    }

    /// The area between the two runners' names.
    pub fn lanes(&self) -> Area {
        Area { left: 0.0, right: self.width, top: self.lanes.start, bottom: self.lanes.end }
    }

    /// The pixel of a position on the line.
    pub fn pixel(&self, position: f64) -> Pixel {
        Pixel::new((position + 0.5) * self.pitch, self.line_y())
    }

    /// The row of the line. It lies high, since only the low hops and the points' names are above it.
    pub fn line_y(&self) -> f64 {
        self.lanes.start + self.rise() + 30.0
    }

    /// The row of the label for n, below the shortcut's hops.
    pub fn goal_label_y(&self) -> f64 {
        self.lanes.end - 8.0
    }

    /// The point near a pixel.
    pub fn point_at(&self, pixel: Pixel) -> Option<usize> {
        let position = (pixel.x / self.pitch) as usize;
        let is_near = (pixel.y - self.line_y()).abs() < POINTER_REACH;
        (is_near && position < self.point_count).then_some(position)
    }

    /// Where a runner's name starts.
    pub fn banner(&self, runner: Runner) -> Pixel {
        match runner {
            Runner::Extremal => Pixel::new(2.0, self.lanes.start - BANNER_HEIGHT / 2.0),
            Runner::Shortcut => Pixel::new(2.0, self.lanes.end + BANNER_HEIGHT / 2.0),
        }
    }

    /// How far a hop to the next point rises above the line.
    pub fn rise(&self) -> f64 {
        (0.4 * self.pitch).clamp(7.0, 0.13 * self.lanes.length().max(70.0))
    }

    /// The pixel at a fraction of a hop. The extremal algorithm hops above the line, and the shortcut below it.
    pub fn along(&self, runner: Runner, hop: Interval, fraction: f64) -> Pixel {
        let height = (PI * fraction).sin().abs().powf(0.7);
        let down = match runner {
            Runner::Extremal => -HOP_CLEARANCE - self.rise() * height,
            Runner::Shortcut => {
                let deepest = (self.goal_label_y() - self.line_y() - 32.0).max(self.rise());
                HOP_CLEARANCE + (self.rise() * hop.length().powf(0.7)).min(deepest) * height
            }
        };
        self.pixel(hop.at(fraction)).shifted(0.0, down)
    }

    /// The corners of the line that shows a hop.
    pub fn arc(&self, runner: Runner, hop: Interval) -> Vec<Pixel> {
        let pieces = (self.pitch * hop.length() / 3.0).clamp(8.0, 48.0) as u32;
        (0..=pieces).map(|corner| self.along(runner, hop, f64::from(corner) / f64::from(pieces))).collect()
    }
}
