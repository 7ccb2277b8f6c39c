//! How the kinds of point look. Each has one colour and one shape, wherever it is shown.

use crate::math::graph::PointKind;
use crate::plot::export::LegendSymbol;
use crate::plot::ink::Ink;
use crate::plot::layout::Pixel;
use crate::plot::shape::{Drawing, Glyph};
use dashu_int::UBig;

impl PointKind {
    /// In the order of drawing, so a later kind covers an earlier one.
    pub const ALL: [Self; 4] = [Self::Inner, Self::Low, Self::Pure, Self::Fixed];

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
}
