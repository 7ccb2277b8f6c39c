//! Cuts curves off where they leave the y axis, and marks those places.
//!
//! A curve that was held at the edge instead would show a value that it does not have.

use super::ink::Ink;
use super::layout::{Interval, Pixel};
use super::shape::Drawing;

/// Arrowheads on one edge stay this far apart, so that a wild curve does not line the edge with them.
const ARROW_SPACING: f64 = 14.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AxisEnd {
    Top,
    Bottom,
}

/// A place where a curve leaves the plot or comes back.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Exit {
    pub at: Pixel,
    pub end: AxisEnd,
}

impl AxisEnd {
    /// The end of the axis that this y lies beyond, if any. `y_range` runs from bottom to top.
    pub fn passed_by(y: f64, y_range: Interval) -> Option<Self> {
        if y < y_range.end {
            Some(Self::Top)
        } else if y > y_range.start {
            Some(Self::Bottom)
        } else {
            None
        }
    }

    pub fn y(self, y_range: Interval) -> f64 {
        match self {
            Self::Top => y_range.end,
            Self::Bottom => y_range.start,
        }
    }
}

/// Where the segment crosses the ends of the axis, in the order in which it does.
fn exits(from: Pixel, to: Pixel, y_range: Interval) -> Vec<Exit> {
    let ends = [from, to].map(|point| AxisEnd::passed_by(point.y, y_range));
    if ends[0] == ends[1] {
        return Vec::new();
    }
    let exit = |end: AxisEnd| {
        let y = end.y(y_range);
        let x = Interval::new(from.x, to.x).at(Interval::new(from.y, to.y).fraction(y));
        Exit { at: Pixel::new(x, y), end }
    };
    ends.into_iter().flatten().map(exit).collect()
}

impl Drawing {
    /// Draws the parts of a line that lie within `y_range`, with an arrowhead wherever it leaves or comes back.
    /// Returns the places of the arrowheads, for a caller that wants to label them.
    pub fn clipped_line(&mut self, ink: Ink, points: &[Pixel], width: f64, y_range: Interval) -> Vec<Exit> {
        let mut marked: Vec<Exit> = Vec::new();
        let mut part = Vec::new();
        let mut previous = None;
        for &point in points {
            for exit in exits(previous.unwrap_or(point), point, y_range) {
                part.push(exit.at);
                // An exit starts a part if there is none, and ends it otherwise.
                if part.len() > 1 {
                    self.line(ink, &std::mem::take(&mut part), width);
                }
                let last_on_edge = marked.iter().rfind(|other| other.end == exit.end);
                if last_on_edge.is_none_or(|other| other.at.distance(exit.at) >= ARROW_SPACING) {
                    marked.push(exit);
                }
            }
            if AxisEnd::passed_by(point.y, y_range).is_none() {
                part.push(point);
            }
            previous = Some(point);
        }
        if part.len() > 1 {
            self.line(ink, &part, width);
        }
        for &exit in &marked {
            self.exit_arrow(ink, exit);
        }
        marked
    }

    /// Fills the part of a polygon that lies within `y_range`.
    pub fn clipped_polygon(&mut self, ink: Ink, points: &[Pixel], y_range: Interval) {
        let Some(mut previous) = points.last().copied() else { return };
        let mut outline = Vec::new();
        for &point in points {
            outline.extend(exits(previous, point, y_range).iter().map(|exit| exit.at));
            if AxisEnd::passed_by(point.y, y_range).is_none() {
                outline.push(point);
            }
            previous = point;
        }
        if outline.len() > 2 {
            self.polygon(ink, &outline);
        }
    }

    /// An arrowhead that points out of the plot. It also stands for a single point that is off the axis.
    pub fn exit_arrow(&mut self, ink: Ink, Exit { at, end }: Exit) {
        let outward = if end == AxisEnd::Top { -7.0 } else { 7.0 };
        self.polygon(ink, &[at.shifted(-4.0, 0.0), at.shifted(4.0, 0.0), at.shifted(0.0, outward)]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::shape::Shape;

    const Y_RANGE: Interval = Interval::new(100.0, 0.0);

    fn pixels(points: &[(f64, f64)]) -> Vec<Pixel> {
        points.iter().map(|&(x, y)| Pixel::new(x, y)).collect()
    }

    #[test]
    fn a_line_is_cut_where_it_crosses_an_edge_and_never_runs_along_it() {
        let mut drawing = Drawing::default();
        let curve = pixels(&[(0.0, 300.0), (10.0, 150.0), (30.0, 50.0), (50.0, -50.0), (90.0, 150.0)]);
        let exits = drawing.clipped_line(Ink::Data, &curve, 1.0, Y_RANGE);
        let line = |points| (Ink::Data, Shape::Line { points: pixels(points), width: 1.0 });
        assert_eq!(drawing.shapes[0], line(&[(20.0, 100.0), (30.0, 50.0), (40.0, 0.0)]));
        assert_eq!(drawing.shapes[1], line(&[(60.0, 0.0), (80.0, 100.0)]));
        let ends: Vec<AxisEnd> = exits.iter().map(|exit| exit.end).collect();
        assert_eq!(ends, [AxisEnd::Bottom, AxisEnd::Top, AxisEnd::Top, AxisEnd::Bottom]);
        assert_eq!(drawing.shapes.len(), 2 + 4);
    }

    #[test]
    fn a_polygon_keeps_only_its_part_within_the_axis() {
        let mut drawing = Drawing::default();
        drawing.clipped_polygon(Ink::Tint, &pixels(&[(0.0, -100.0), (40.0, 100.0), (0.0, 200.0)]), Y_RANGE);
        let outline = pixels(&[(0.0, 100.0), (0.0, 0.0), (20.0, 0.0), (40.0, 100.0), (40.0, 100.0)]);
        assert_eq!(drawing.shapes, [(Ink::Tint, Shape::Polygon(outline))]);
    }
}
