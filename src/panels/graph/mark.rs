//! The markers of points on the graph.

use super::atlas::Atlas;
use crate::model::PointKind;

use crate::math::walk::Walk;

use crate::plot::layout::Pixel;

use dashu_int::UBig;

pub const MARKER_RADIUS: f64 = 4.5;

/// A marker's n. For huge n it is found only when it is needed, from the run's index in the atlas.
pub enum Magnitude {
    Known(UBig),
    StartOf(usize),
    EndOf(usize),
}

pub struct Marker {
    pub mark: PointKind,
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
