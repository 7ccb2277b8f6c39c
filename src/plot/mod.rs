//! Plotting that knows nothing of the Josephus problem: viewports, gestures, axes, shapes, labels and figures.

pub mod arc;
mod axes;
pub mod clip;
pub mod export;
pub mod gesture;
pub mod ink;
pub mod labels;
mod latex;
pub mod layout;
pub mod navigator;
pub mod paint;
pub mod polar;
pub mod raster;
pub mod route;
pub mod shape;
pub mod style;
pub mod svg;
pub mod ticks;
pub mod tikz;
pub mod viewport;
pub mod wheel;
