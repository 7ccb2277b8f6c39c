//! Points, sizes and ranges on a plot, in CSS pixels.

use std::ops::{Add, Mul, Sub};

pub const FONT_SIZE: f64 = 12.0;

/// An upper estimate of the width of a text at [`FONT_SIZE`]. Asking the browser would force a layout, and
/// native code has no browser to ask.
pub fn text_width(text: &str) -> f64 {
    let width_in_ems = |character| match character {
        ',' | '.' | ' ' | '(' | ')' => 0.36,
        '²' | '³' | '¹' | '⁰'..='ₜ' => 0.43,
        '…' | '%' | '←' | '→' => 1.0,
        '+' | '−' | '=' | '×' => 0.84,
        // Most other scripts, and emoji, are a full square wide.
        '\u{2e80}'.. => 1.05,
        _ => 0.64,
    };
    text.chars().map(width_in_ems).sum::<f64>() * FONT_SIZE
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
    pub fn new(width: f64, height: f64) -> Self {
        Self { width: width.max(160.0), height: height.max(120.0) }
    }

    pub fn right(self) -> f64 {
        self.width - 4.0
    }

    pub fn bottom(self) -> f64 {
        self.height - 40.0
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

/// The top left corner for a box beside a point, such that the box stays within the window. The box goes above
/// and to the right of the point if there is room.
pub fn beside(point: Pixel, size: Size, window: Size) -> Pixel {
    const GAP: f64 = 14.0;
    const EDGE: f64 = 4.0;
    let fits_right = point.x + GAP + size.width + EDGE <= window.width;
    let fits_above = point.y - GAP - size.height >= EDGE;
    let left = if fits_right { point.x + GAP } else { point.x - GAP - size.width };
    let top = if fits_above { point.y - GAP - size.height } else { point.y + GAP };
    Pixel::new(
        left.min(window.width - size.width - EDGE).max(EDGE),
        top.min(window.height - size.height - EDGE).max(EDGE),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_box_beside_any_point_stays_in_the_window_and_off_the_point() {
        let size = Size { width: 240.0, height: 50.0 };
        let window = Size { width: 360.0, height: 600.0 };
        for (x, y) in [(0.0, 0.0), (180.0, 30.0), (359.0, 599.0), (200.0, 900.0), (200.0, -80.0)] {
            let corner = beside(Pixel::new(x, y), size, window);
            assert!((0.0..=120.0).contains(&corner.x) && (0.0..=550.0).contains(&corner.y), "{x}, {y}");
            assert!(!(corner.y..corner.y + 50.0).contains(&y));
        }
    }
}
