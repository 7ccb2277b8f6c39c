//! Arcs that show a hop from one point to another, and arrows.

use super::ink::Ink;
use super::layout::{Interval, Pixel};
use super::shape::Drawing;
use std::f64::consts::PI;

#[derive(Clone, Copy)]
pub struct Arc {
    pub from: Pixel,
    pub to: Pixel,
    /// The offset from the middle of the straight way to the middle of the arc.
    pub bulge: Pixel,
    /// With 1 the arc is half an ellipse. With 0 it is the arch of a sine, whose ends are less steep.
    pub roundness: f64,
}

impl Arc {
    /// The point at this fraction of the way.
    pub fn at(self, fraction: f64) -> Pixel {
        let (sine, cosine) = (PI * fraction).sin_cos();
        let along = Interval::new(fraction, (1.0 - cosine) / 2.0).at(self.roundness);
        self.from + (self.to - self.from) * along + self.bulge * sine
    }

    pub fn corners(self) -> Vec<Pixel> {
        let pieces = (self.from.distance(self.to) / 3.0).clamp(12.0, 48.0) as u32;
        (0..=pieces).map(|corner| self.at(f64::from(corner) / f64::from(pieces))).collect()
    }
}

impl Drawing {
    /// A line with a head that stops `gap` short of its last point, to leave room for a marker there. A line that is
    /// too short for a head has none.
    pub fn arrow(&mut self, ink: Ink, points: &[Pixel], width: f64, gap: f64) {
        let head_length = 4.0 + 1.5 * width;
        let Some(&end) = points.last() else { return };
        let Some(last) = points.iter().rposition(|point| point.distance(end) > gap + head_length) else {
            return self.line(ink, points, width);
        };
        let backward = (points[last] - end) * (1.0 / points[last].distance(end));
        let base = end + backward * (gap + head_length);
        let wing = Pixel::new(-backward.y, backward.x) * (0.55 * head_length);
        self.line(ink, &[&points[..=last], &[base]].concat(), width);
        self.polygon(ink, &[end + backward * gap, base + wing, base - wing]);
    }
}
