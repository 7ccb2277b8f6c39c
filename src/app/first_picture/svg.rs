//! Fits a drawing's SVG to a canvas of another size, in the colours of the theme in force.

use crate::plot::ink::Ink;
use crate::plot::layout::{Interval, PlotBounds};
use crate::plot::shape::{Drawing, Shape};
use crate::plot::svg::{Colours, element, picture, root};

/// A shape no longer than this many pixels is a marker or a tick, which keeps its size.
const MARKER_SIZE: f64 = 24.0;

/// How a drawing follows the size of its canvas.
#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    /// The whole drawing grows or shrinks, and keeps its proportions.
    Scale,
    /// The area inside the axes stretches. Markers and text move with it, and keep their size, as the margins do.
    Stretch,
}

/// An `<svg>` element. The first screen has too few seats to need raster dots or lines, so those are left out.
/// With [`Fit::Stretch`] it needs the CSS padding of [`margins`].
pub fn svg(drawing: &Drawing, bounds: PlotBounds, fit: Fit) -> String {
    if fit == Fit::Scale {
        return picture(drawing, bounds).markup();
    }
    let mut svg = root(&[]).start_tag();
    for (ink, shape) in &drawing.shapes {
        svg += &stretched(*ink, shape, bounds);
    }
    svg + "</svg>"
}

/// The space around the area inside the axes, as a CSS value.
pub fn margins(bounds: PlotBounds) -> String {
    let x = bounds.x_range();
    let y = bounds.y_range();
    format!("{}px {}px {}px {}px", y.end, bounds.width - x.end, bounds.height - y.start, x.start)
}

/// The shape in an `<svg>` of its own, which places it in the area inside the axes.
fn stretched(ink: Ink, shape: &Shape, bounds: PlotBounds) -> String {
    let points = match shape {
        Shape::Line { points, .. } | Shape::Polygon(points) => points.clone(),
        Shape::Rectangle(one, other) | Shape::Dashes { from: one, to: other, .. } => vec![*one, *other],
        Shape::Circle { centre: at, .. } | Shape::Text { at, .. } => vec![*at],
    };
    let rigid_size = match shape {
        Shape::Line { .. } | Shape::Dashes { .. } => 0.0,
        // The background of a label keeps the label's size.
        Shape::Rectangle(..) if ink == Ink::Background => f64::INFINITY,
        _ => MARKER_SIZE,
    };
    let downward = Interval::new(bounds.y_range().end, bounds.y_range().start);
    let x = Placement::along(bounds.x_range(), points.iter().map(|point| point.x), rigid_size);
    let y = Placement::along(downward, points.iter().map(|point| point.y), rigid_size);
    let view = format!("{:.1} {:.1} {} {}", x.view_start, y.view_start, x.view_length, y.view_length);
    let position = format!("x=\"{:.2}%\" y=\"{:.2}%\"", x.percent, y.percent);
    let size = format!("width=\"{}\" height=\"{}\"", x.length, y.length);
    format!(
        "<svg {position} {size} preserveAspectRatio=\"none\" viewBox=\"{view}\">{}</svg>",
        element(ink, shape, Colours::Theme).markup()
    )
}

/// The attributes of a shape's `<svg>` in one direction. It shows the shape beyond its own edges too.
struct Placement {
    percent: f64,
    length: &'static str,
    view_start: f64,
    view_length: f64,
}

impl Placement {
    /// A shape that is longer than `rigid_size` stretches with the axis, and a shorter one only moves.
    fn along(axis: Interval, coordinates: impl Iterator<Item = f64> + Clone, rigid_size: f64) -> Self {
        let least = coordinates.clone().fold(f64::INFINITY, f64::min);
        let most = coordinates.fold(f64::NEG_INFINITY, f64::max);
        if most - least > rigid_size {
            return Self { percent: 0.0, length: "100%", view_start: axis.start, view_length: axis.length() };
        }
        // A shape in a margin keeps its distance from the end of the axis.
        let anchor = least.midpoint(most).clamp(axis.start, axis.end);
        Self { percent: 100.0 * axis.fraction(anchor), length: "1", view_start: anchor, view_length: 1.0 }
    }
}
