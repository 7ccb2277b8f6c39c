//! The kinds of point of J_k. Each has one name, one colour and one shape, wherever it is shown.

use crate::math::graph::Point;
use crate::plot::export::LegendSymbol;
use crate::plot::ink::Ink;
use crate::plot::layout::Pixel;
use crate::plot::shape::{Drawing, Glyph};
use dashu_int::UBig;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointKind {
    /// A point inside a run.
    Inner,
    Low,
    Pure,
    Fixed,
}

impl PointKind {
    /// In the order of drawing, so a later kind covers an earlier one.
    pub const ALL: [Self; 4] = [Self::Inner, Self::Low, Self::Pure, Self::Fixed];

    /// A point that is both high and low counts as high.
    pub fn of(point: &Point) -> Self {
        match point {
            _ if point.is_fixed() => Self::Fixed,
            Point { is_high: true, .. } => Self::Pure,
            Point { is_low: true, .. } => Self::Low,
            _ => Self::Inner,
        }
    }

    /// The kind of a high point h, from its type h − J(h).
    pub fn of_high_point(point_type: &UBig) -> Self {
        if point_type.is_zero() { Self::Fixed } else { Self::Pure }
    }

    pub fn ink(self) -> Ink {
        match self {
            Self::Inner => Ink::Data,
            Self::Low => Ink::Muted,
            Self::Pure => Ink::PurePoint,
            Self::Fixed => Ink::FixedPoint,
        }
    }

    fn glyph(self) -> Glyph {
        match self {
            Self::Inner | Self::Fixed => Glyph::Disc,
            Self::Low => Glyph::OpenTriangle,
            Self::Pure => Glyph::Diamond,
        }
    }

    pub fn symbol(self) -> LegendSymbol {
        LegendSymbol::Glyph(self.glyph(), self.ink())
    }

    pub fn draw(self, drawing: &mut Drawing, at: Pixel, radius: f64) {
        drawing.glyph(self.glyph(), self.ink(), at, radius);
    }

    /// Its `kind` in a CSV. With "point" after it, this is also its name on the page.
    pub fn word(self) -> &'static str {
        match self {
            Self::Inner => "",
            Self::Low => "low",
            Self::Pure => "pure",
            Self::Fixed => "fixed",
        }
    }
}
