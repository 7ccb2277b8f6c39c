//! Finds the marker that a pointer means.

use super::projection::Projection;
use crate::model::PointKind;
use crate::plot::layout::Pixel;
use dashu_int::UBig;

const SNAP_RADIUS: f64 = 12.0;

impl Projection<'_> {
    /// The n of the survivor or the extremal point that is nearest to the pointer, if it is near. If a plain dot is
    /// nearer, the pointer means that dot's column and does not snap.
    pub fn snap(&self, pointer: Pixel, survivor: Option<&UBig>) -> Option<UBig> {
        let scene = self.scene(survivor);
        let mut nearest = None;
        let mut distance = SNAP_RADIUS;
        for marker in &scene.markers {
            if marker.at.distance(pointer) <= distance {
                distance = marker.at.distance(pointer);
                nearest = Some(marker);
            }
        }
        if scene.survivor.is_some_and(|mark| mark.at.distance(pointer) <= distance) {
            return survivor.cloned();
        }
        if let Some(marker) = nearest {
            return if marker.kind == PointKind::Inner { None } else { marker.n.find(self.index) };
        }

        // The band has no markers, but its upper edge is made of high points.
        let edge = scene.band?.top;
        let high = self.index.run_of(&self.view.value_under(self.bounds.x_range(), pointer.x)).place.last;
        let is_near = (edge.start.x..=edge.end.x).contains(&pointer.x)
            && self.view.contains(&high)
            && self.pixel(&high, &high).distance(pointer) <= SNAP_RADIUS;
        is_near.then_some(high)
    }
}
