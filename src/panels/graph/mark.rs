//! The kinds of point on the graph.

use super::atlas::Atlas;
use crate::math::graph::Point;
use crate::math::walk::Walk;
use crate::plot::export::LegendSymbol;
use crate::plot::ink::Ink;
use crate::plot::layout::Pixel;
use crate::plot::shape::{Drawing, Glyph};
use dashu_int::UBig;

pub const MARKER_RADIUS: f64 = 4.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Seat,
    Low,
    Pure,
    Fixed,
}

impl Mark {
    /// In the order of drawing, so a later kind covers an earlier one.
    pub const ALL: [Self; 4] = [Self::Seat, Self::Low, Self::Pure, Self::Fixed];

    pub fn of(point: &Point) -> Self {
        match point {
            _ if point.is_fixed() => Self::Fixed,
            Point { is_high: true, .. } => Self::Pure,
            Point { is_low: true, .. } => Self::Low,
            _ => Self::Seat,
        }
    }

    pub fn ink(self) -> Ink {
        match self {
            Self::Seat => Ink::Data,
            Self::Low => Ink::Muted,
            Self::Pure => Ink::PurePoint,
            Self::Fixed => Ink::FixedPoint,
        }
    }

    fn glyph(self) -> Glyph {
        match self {
            Self::Seat | Self::Fixed => Glyph::Disc,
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

    /// Its `kind` in a CSV.
    pub fn word(self) -> &'static str {
        match self {
            Self::Seat => "",
            Self::Low => "low",
            Self::Pure => "pure",
            Self::Fixed => "fixed",
        }
    }
}

/// A marker's n. For huge n it is found only when it is needed, from the run's index in the atlas.
pub enum Magnitude {
    Known(UBig),
    StartOf(usize),
    EndOf(usize),
}

pub struct Marker {
    pub mark: Mark,
    pub at: Pixel,
    pub radius: f64,
    pub size: Magnitude,
    /// ℓ, for a fixed point.
    pub index: u64,
}

impl Marker {
    pub fn n(&self, atlas: &Atlas) -> UBig {
        match &self.size {
            Magnitude::Known(n) => n.clone(),
            Magnitude::StartOf(run) => atlas.run(*run).place.first,
            Magnitude::EndOf(run) => atlas.run(*run).place.last,
        }
    }
}

impl Walk {
    /// n − J(n) at the run's end. Only above k = 3 do pure points differ in it.
    pub(super) fn type_of_tip(self) -> Option<UBig> {
        (self.k > 3u8.into()).then_some(self.place.gap)
    }
}
