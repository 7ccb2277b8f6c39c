//! Where things go on a plot, in CSS pixels.

pub type Spot = (f64, f64);

pub const FONT_SIZE: f64 = 12.0;

/// An upper estimate. Asking the browser would cost a layout, and native code cannot ask.
pub fn text_width(text: &str) -> f64 {
    let width = |character| match character {
        ',' | '.' | ' ' | '(' | ')' => 0.36,
        '²' | '³' | '¹' | '⁰'..='ₜ' => 0.43,
        '…' | '%' => 1.0,
        '+' | '−' | '=' | '×' => 0.84,
        _ => 0.64,
    };
    text.chars().map(width).sum::<f64>() * FONT_SIZE
}

pub fn distance(one: Spot, other: Spot) -> f64 {
    (one.0 - other.0).hypot(one.1 - other.1)
}

/// The pixels that an axis's two ends map to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch(pub f64, pub f64);

impl Stretch {
    pub fn pixel(self, fraction: f64) -> f64 {
        self.0 + (self.1 - self.0) * fraction
    }

    pub fn fraction(self, pixel: f64) -> f64 {
        (pixel - self.0) / (self.1 - self.0)
    }

    pub fn length(self) -> f64 {
        (self.1 - self.0).abs()
    }
}

/// A plot's size. Its margins are fixed, since a margin that followed the labels would move the point
/// under the pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub width: f64,
    pub height: f64,
}

impl Frame {
    /// Keeps markers at the ends of the view off the axes.
    const INSET: f64 = 10.0;
    pub const LEFT: f64 = 58.0;
    pub const TOP: f64 = 22.0;

    pub fn new(width: f64, height: f64) -> Self {
        Self { width: width.max(160.0), height: height.max(160.0) }
    }

    pub fn right(self) -> f64 {
        self.width - 4.0
    }

    pub fn bottom(self) -> f64 {
        self.height - 40.0
    }

    pub fn across(self) -> Stretch {
        Stretch(Self::LEFT + Self::INSET, self.right() - Self::INSET)
    }

    pub fn upward(self) -> Stretch {
        Stretch(self.bottom() - Self::INSET, Self::TOP + Self::INSET)
    }
}
