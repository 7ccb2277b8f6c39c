//! Finds the marker that a pointer means, and whether it is on the data at all.

use super::projection::Projection;
use super::scene::{Cloud, Scene};
use crate::model::PointKind;
use crate::plot::layout::{Pixel, PlotBounds};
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
        if nearest.is_none()
            && let Some(cloud) = &scene.cloud
        {
            return Some(self.view.first() + cloud.nearest_dot(pointer, SNAP_RADIUS)?);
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

impl Cloud {
    /// The number of the dot that is nearest to the pointer, if one is within `radius`.
    fn nearest_dot(&self, pointer: Pixel, mut radius: f64) -> Option<usize> {
        let start = self.dots.partition_point(|dot| dot.x < pointer.x - radius);
        let end = self.dots.partition_point(|dot| dot.x <= pointer.x + radius);
        let mut nearest = None;
        for number in start..end {
            let distance = self.dots[number].distance(pointer);
            if distance <= radius {
                radius = distance;
                nearest = Some(number);
            }
        }
        nearest
    }
}

impl Scene {
    /// Whether a dot, a marker, a run's line or the band is within `radius` of a pointer that is inside the axes.
    pub fn has_data_near(&self, pointer: Pixel, radius: f64) -> bool {
        if pointer.x < PlotBounds::LEFT || pointer.y > self.bounds.bottom() {
            return false;
        }
        let is_near_line = |start: Pixel, end: Pixel| distance_to_line(pointer, start, end) <= radius;
        if let Some(band) = &self.band {
            let is_in_columns = (band.top.start.x..=band.top.end.x).contains(&pointer.x);
            let rows = band.top.at_x(pointer.x).y..=band.bottom.at_x(pointer.x).y;
            if (is_in_columns && rows.contains(&pointer.y)) || is_near_line(band.top.start, band.top.end) {
                return true;
            }
        }
        self.cloud.as_ref().is_some_and(|cloud| cloud.nearest_dot(pointer, radius).is_some())
            || self.markers.iter().any(|marker| marker.at.distance(pointer) <= radius)
            || self.runs.iter().flat_map(|run| run.windows(2)).any(|ends| is_near_line(ends[0], ends[1]))
    }
}

/// The distance from a point to the nearest point of the line from `start` to `end`.
fn distance_to_line(point: Pixel, start: Pixel, end: Pixel) -> f64 {
    let dot = |one: Pixel, other: Pixel| one.x * other.x + one.y * other.y;
    let direction = end - start;
    let along = dot(point - start, direction) / dot(direction, direction).max(f64::MIN_POSITIVE);
    point.distance(start + direction * along.clamp(0.0, 1.0))
}
