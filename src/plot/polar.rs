//! Angles around a centre, counted in laps: clockwise from the top, with 1 a whole lap.

use super::layout::Pixel;
use std::f64::consts::TAU;

pub fn polar(centre: Pixel, laps: f64, radius: f64) -> Pixel {
    let (sin, cos) = (laps * TAU).sin_cos();
    Pixel::new(centre.x + radius * sin, centre.y - radius * cos)
}

/// The angle of a pixel, from 0 to 1. It is the inverse of [`polar`].
pub fn laps_at(centre: Pixel, pixel: Pixel) -> f64 {
    ((pixel.x - centre.x).atan2(centre.y - pixel.y) / TAU).rem_euclid(1.0)
}
