//! Points, sizes and ranges on a plot, in CSS pixels.

use super::style::PlotStyle;
use std::ops::{Add, Mul, Sub};

pub const FONT_SIZE: f64 = 12.0;

/// A length or a coordinate for a file, with at most two decimal places.
pub fn decimal(number: f64) -> String {
    /// Far outside any figure, and far inside TeX's limit for a length.
    const LARGEST: f64 = 10_000.0;
    let hundredths = (number.clamp(-LARGEST, LARGEST) * 100.0).round() as i32;
    (f64::from(hundredths) / 100.0).to_string()
}

/// A point, or the offset from one point to another. x grows to the right, and y grows downward.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pixel {
    pub x: f64,
    pub y: f64,
}

impl Pixel {
    pub const ZERO: Self = Self::new(0.0, 0.0);

    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn distance(self, other: Self) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }

    /// The point so far to the right and so far down from this one.
    pub fn shifted(self, right: f64, down: f64) -> Self {
        Self::new(self.x + right, self.y + down)
    }
}

impl Add for Pixel {
    type Output = Self;

    fn add(self, offset: Self) -> Self {
        self.shifted(offset.x, offset.y)
    }
}

impl Sub for Pixel {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.shifted(-other.x, -other.y)
    }
}

impl Mul<f64> for Pixel {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// The size of a box.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// An upright rectangle, such as the one that a label takes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Area {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Area {
    pub fn between(top_left: Pixel, bottom_right: Pixel) -> Self {
        Self { left: top_left.x, right: bottom_right.x, top: top_left.y, bottom: bottom_right.y }
    }

    /// The square that reaches so far from its centre to each side.
    pub fn around(centre: Pixel, reach: f64) -> Self {
        Self::between(centre.shifted(-reach, -reach), centre.shifted(reach, reach))
    }

    /// This area with a margin on its left and on its right.
    pub fn widened(self, margin: f64) -> Self {
        Self { left: self.left - margin, right: self.right + margin, ..self }
    }

    pub fn centre(self) -> Pixel {
        Pixel::new(self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    pub fn nearest_to(self, point: Pixel) -> Pixel {
        Pixel::new(point.x.max(self.left).min(self.right), point.y.max(self.top).min(self.bottom))
    }

    pub fn contains(self, inner: Self) -> bool {
        self.left <= inner.left
            && inner.right <= self.right
            && self.top <= inner.top
            && inner.bottom <= self.bottom
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    #[inline(always)]
    pub fn touches_disc(&self, centre: Pixel, radius: f64) -> bool {
        if centre.x + radius <= self.left || centre.x - radius >= self.right {
            return false;
        }
        let offset = self.nearest_to(centre) - centre;
        offset.x * offset.x + offset.y * offset.y < radius * radius
    }

    /// A segment misses the area if it lies beyond one side, or if all four corners lie on one side of the segment.
    #[inline(always)]
    pub fn is_crossed_by(&self, from: Pixel, to: Pixel) -> bool {
        let is_beyond_a_side = (from.x <= self.left && to.x <= self.left)
            || (from.x >= self.right && to.x >= self.right)
            || (from.y <= self.top && to.y <= self.top)
            || (from.y >= self.bottom && to.y >= self.bottom);
        if is_beyond_a_side {
            return false;
        }
        // Both are distances across the segment, times its length: to the centre, and from there to the furthest corner.
        let along = to - from;
        let centre = self.centre() - from;
        let to_centre = (along.x * centre.y - along.y * centre.x).abs();
        let to_corner =
            (along.x.abs() * (self.bottom - self.top) + along.y.abs() * (self.right - self.left)) / 2.0;
        to_centre <= to_corner
    }

    pub fn is_crossed_by_line(self, points: &[Pixel]) -> bool {
        points.windows(2).any(|ends| self.is_crossed_by(ends[0], ends[1]))
    }
}

/// The size of a bitmap, in its own whole pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageSize {
    pub width: u32,
    pub height: u32,
}

/// The numbers from `start` to `end`, which may rise or fall. Most often they are the pixels of an axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub start: f64,
    pub end: f64,
}

impl Interval {
    pub const fn new(start: f64, end: f64) -> Self {
        Self { start, end }
    }

    /// The number at this fraction of the way from the start to the end.
    pub fn at(self, fraction: f64) -> f64 {
        self.start + (self.end - self.start) * fraction
    }

    /// The inverse of [`Self::at`].
    pub fn fraction(self, number: f64) -> f64 {
        (number - self.start) / (self.end - self.start)
    }

    /// The pixels of a y axis fall, because y grows downward.
    pub fn is_vertical(self) -> bool {
        self.end < self.start
    }

    pub fn length(self) -> f64 {
        (self.end - self.start).abs()
    }
}

/// A plot's size, and the edges of the area inside its axes. The margins are fixed, because a margin that
/// followed the labels would move the data under the pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlotBounds {
    pub width: f64,
    pub height: f64,
    /// It travels with the size, since both come from where the plot will be shown.
    pub style: PlotStyle,
}

impl Default for PlotBounds {
    fn default() -> Self {
        Self::new(640.0, 400.0)
    }
}

impl PlotBounds {
    /// The data stays this far inside the axes, so that markers at the ends of the view do not touch them.
    const INSET: f64 = 10.0;
    pub const LEFT: f64 = 58.0;
    pub const TOP: f64 = 22.0;

    /// A canvas that is hidden or tiny still gets a size that leaves room inside the margins.
    pub const fn new(width: f64, height: f64) -> Self {
        Self { width: width.max(160.0), height: height.max(120.0), style: PlotStyle::Page }
    }

    pub fn right(self) -> f64 {
        self.width - 4.0
    }

    pub fn bottom(self) -> f64 {
        self.height - 40.0
    }

    pub fn whole(self) -> Area {
        Area::between(Pixel::ZERO, Pixel::new(self.width, self.height))
    }

    /// Where labels may stand in a plot with axes: clear of the ticks' labels and of the axes' titles.
    pub fn label_frame(self) -> Area {
        Area { left: Self::LEFT + 2.0, right: self.width, top: Self::TOP - 8.0, bottom: self.bottom() - 1.0 }
    }

    /// The pixels of the x axis, from left to right.
    pub fn x_range(self) -> Interval {
        Interval::new(Self::LEFT + Self::INSET, self.right() - Self::INSET)
    }

    /// The pixels of the y axis, from bottom to top.
    pub fn y_range(self) -> Interval {
        Interval::new(self.bottom() - Self::INSET, Self::TOP + Self::INSET)
    }
}

/// The top left corner for a box beside a point, such that the box stays within its plot. The box goes above
/// and to the right of the point if there is room.
pub fn beside(point: Pixel, size: Size, plot: Size) -> Pixel {
    const GAP: f64 = 14.0;
    const EDGE: f64 = 4.0;
    let fits_right = point.x + GAP + size.width + EDGE <= plot.width;
    let fits_above = point.y - GAP - size.height >= EDGE;
    let left = if fits_right { point.x + GAP } else { point.x - GAP - size.width };
    let top = if fits_above { point.y - GAP - size.height } else { point.y + GAP };
    Pixel::new(
        left.min(plot.width - size.width - EDGE).max(EDGE),
        top.min(plot.height - size.height - EDGE).max(EDGE),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_box_beside_any_point_stays_in_its_plot_and_off_the_point() {
        let size = Size { width: 240.0, height: 50.0 };
        let plot = Size { width: 360.0, height: 600.0 };
        for (x, y) in [(0.0, 0.0), (180.0, 30.0), (359.0, 599.0), (200.0, 900.0), (200.0, -80.0)] {
            let corner = beside(Pixel::new(x, y), size, plot);
            assert!((0.0..=120.0).contains(&corner.x) && (0.0..=550.0).contains(&corner.y), "{x}, {y}");
            assert!(!(corner.y..corner.y + 50.0).contains(&y));
        }
    }
}
