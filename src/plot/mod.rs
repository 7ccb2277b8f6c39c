//! The plots as lists of shapes, which plotters paints on a canvas or into an SVG.

mod axes;
mod circle;
pub mod figure;
mod gain;
mod graph;
pub mod paint;
pub mod shape;
pub mod sheet;
