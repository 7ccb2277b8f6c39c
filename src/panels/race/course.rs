//! Where the race's teeth and hops go on the canvas. The tips are evenly spaced, and a tooth rises straight from seat 1
//! at the bottom to the last seat at the top.

use super::track::{Runner, Track};
use crate::plot::arc::Arc;
use crate::plot::layout::{Interval, Pixel, PlotBounds, Size};
use std::ops::Range;

/// While the race runs, each tooth has at least this many pixels, unless the runners are too far apart.
const RUNNING_PITCH: f64 = 15.0;
/// The close-up of the last hops gives each tooth about this many pixels, unless the last hop alone is too long.
const CLOSE_PITCH: f64 = 26.0;
const WIDEST_PITCH: f64 = 110.0;
/// A plot at least this large has the words about the survivor in a margin on its right. Any other has them in a last row.
const WIDE: Size = Size { width: 600.0, height: 190.0 };
/// The room at the top for the runners' names.
pub const BANNERS_HEIGHT: f64 = 36.0;
/// The room at the bottom for the values of n and the axis's title.
pub const AXIS_HEIGHT: f64 = 40.0;

/// A position on the course is counted in points from the track's first, and may lie between two.
pub struct Course<'a> {
    pub track: &'a Track,
    pub bounds: PlotBounds,
    pub is_wide: bool,
    /// The positions at the left and the right edge.
    view: Interval,
    /// The distance from one tip to the next.
    pub pitch: f64,
    /// The rows of seat 1 and of the last seat.
    pub seats: Interval,
}

/// The positions in view, which always include both runners. As the slower one nears its goal, the view closes in on the
/// last hops.
fn view(track: &Track, width: f64, hops: f64) -> Interval {
    let first = -track.points[0].tooth.width.max(0.25);
    let last = track.points.len() as f64 - 1.0;
    let running_length = width / RUNNING_PITCH;

    let ahead = track.latest_hop(Runner::Shortcut, hops as usize + 2);
    let is_near_end = hops as usize + 2 > track.hops(Runner::Shortcut);
    let next_stop =
        Interval::new(ahead.start as f64, ahead.end as f64).at(if is_near_end { 1.0 } else { hops.fract() });
    let end = next_stop.max(first + running_length).min(last);

    let last_hop = track.latest_hop(Runner::Shortcut, usize::MAX);
    let close_start = (last - width / CLOSE_PITCH).floor().min(last_hop.start as f64 - 1.0);
    let closing_start = close_start - 2.0 * (track.goal as f64 - hops);
    let running_start = (end - running_length).min(hops - 2.0);
    Interval::new(running_start.clamp(closing_start.min(close_start), close_start).max(first), end)
}

impl<'a> Course<'a> {
    /// `hops` may include a part of one.
    pub fn new(track: &'a Track, bounds: PlotBounds, hops: f64) -> Self {
        let is_wide = bounds.width >= WIDE.width && bounds.height >= WIDE.height;
        let (right_margin, last_row) = if is_wide { (170.0, 0.0) } else { (20.0, 18.0) };
        let width = bounds.x_range().length() - right_margin;
        let view = view(track, width, hops);
        let bottom = bounds.height - AXIS_HEIGHT - last_row;
        let top = Interval::new(BANNERS_HEIGHT, bottom).at(0.32);
        let pitch = (width / view.length()).min(WIDEST_PITCH);
        Self { track, bounds, is_wide, view, pitch, seats: Interval::new(bottom, top) }
    }

    /// The positions of the tips that are in view.
    pub fn shown(&self) -> Range<usize> {
        self.view.start.ceil() as usize..self.view.end as usize + 1
    }

    pub fn left(&self) -> f64 {
        self.bounds.x_range().start
    }

    fn pixel(&self, position: f64, height: f64) -> Pixel {
        Pixel::new(self.left() + (position - self.view.start) * self.pitch, self.seats.at(height))
    }

    pub fn tip(&self, position: usize) -> Pixel {
        self.pixel(position as f64, self.track.points[position].tooth.tip)
    }

    pub fn last_tip(&self) -> Pixel {
        self.tip(self.shown().end - 1)
    }

    /// The low point of the tooth that has this tip.
    pub fn foot(&self, position: usize) -> Pixel {
        let tooth = &self.track.points[position].tooth;
        self.pixel(position as f64 - tooth.width, tooth.foot)
    }

    /// The point on the axis of n that is right below this one.
    pub fn on_axis(&self, point: Pixel) -> Pixel {
        Pixel::new(point.x, self.seats.start)
    }

    /// The point of the goal's tooth that has the survivor's height.
    pub fn survivor(&self) -> Pixel {
        let Track { goal, survivor_height, .. } = *self.track;
        let tooth = &self.track.points[goal].tooth;
        // A tooth may be a single point.
        let descent = (tooth.tip - survivor_height) / (tooth.tip - tooth.foot).max(f64::EPSILON);
        self.pixel(goal as f64 - tooth.width * descent, survivor_height)
    }

    /// The tip in a pixel's column.
    pub fn point_at(&self, pixel: Pixel) -> Option<usize> {
        self.shown().find(|&position| (self.tip(position).x - pixel.x).abs() <= self.pitch / 2.0)
    }

    /// A hop between two tips. The shortcut's hops pass above those from tip to tip, and a longer one is higher.
    pub fn arc(&self, runner: Runner, from: usize, to: usize) -> Arc {
        let room = (self.seats.end - BANNERS_HEIGHT - 18.0).max(12.0);
        let low = (0.45 * self.pitch).clamp(7.0, 18.0).min(0.3 * room);
        let height = match runner {
            Runner::Extremal => low,
            Runner::Shortcut => (1.9 * low * (to.abs_diff(from) as f64).powf(0.55)).min(room),
        };
        Arc { from: self.tip(from), to: self.tip(to), bulge: Pixel::new(0.0, -height), roundness: 1.0 }
    }
}
