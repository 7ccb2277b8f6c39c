//! Maps the points (n, seat) of one view to pixels, and makes the axes that go with that map.

use super::run_index::RunIndex;
use super::scale::{GraphStyle, ShownPoints};
use super::scene::{Scene, Segment, YAxis, diagonal_name, x_axis_name, y_axis_name};
use super::visible::VisibleRuns;
use super::y_scale::{SeatScale, YScale};
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::route::Path;
use crate::plot::ticks::{Axis, AxisPlan};
use crate::plot::viewport::Viewport;
use crate::text::numeral::function_name;
use dashu_int::UBig;

pub struct Projection<'a> {
    pub index: &'a RunIndex,
    pub view: &'a Viewport,
    pub style: GraphStyle,
    pub bounds: PlotBounds,
    pub visible: VisibleRuns,
    pub y_scale: YScale,
    /// How a flight is moving, if it is too fast for ticks and labels.
    pub blur: Option<Path>,
}

impl<'a> Projection<'a> {
    /// The index must cover the view.
    pub fn new(index: &'a RunIndex, view: &'a Viewport, style: GraphStyle, bounds: PlotBounds) -> Self {
        let visible = VisibleRuns::find(index, view, style, bounds);
        let y_scale = YScale::fit(&visible, index.k(), view, style, bounds.y_range());
        Self { index, view, style, bounds, visible, y_scale, blur: None }
    }

    pub fn x(&self, n: &UBig) -> f64 {
        self.bounds.x_range().at(self.view.fraction(n))
    }

    pub fn pixel(&self, n: &UBig, seat: &UBig) -> Pixel {
        Pixel::new(self.x(n), self.y_scale.y(n, seat))
    }

    /// The pixel of (n, J(n)), for an n in view.
    pub fn pixel_of(&self, n: &UBig) -> Pixel {
        self.pixel(n, &self.index.run_of(n).seat(n))
    }

    /// A scene with only the axes and the diagonal.
    pub fn empty_scene(&self) -> Scene {
        let mut scene = Scene { bounds: self.bounds, diagonal: self.diagonal(), ..Scene::default() };
        let style = self.bounds.style;
        let function = function_name(self.index.k());
        let name = y_axis_name(&function, style);
        scene.diagonal_name = diagonal_name(&function, style);
        match &self.y_scale {
            _ if self.blur.is_some() => self.add_bare_axes(&mut scene, &function),
            YScale::Share(_) => {
                scene.x_axis = Axis::new(x_axis_name(style), self.view, self.bounds.x_range(), style);
                scene.y_axes.push(YAxis::shares(&function, self.bounds));
            }
            YScale::Seats(scale) => self.add_axes(&mut scene, &name, scale),
            YScale::Broken { lower, upper } => {
                scene.y_axes.push(YAxis {
                    axis: Axis::new(&name, &lower.seats, lower.pixels, style),
                    top: lower.pixels.end,
                });
                self.add_axes(&mut scene, &name, upper);
            }
        }
        scene
    }

    /// Axes without the ticks that would flicker in a fast flight. Shares stay the same, so they keep theirs.
    fn add_bare_axes(&self, scene: &mut Scene, function: &str) {
        let style = self.bounds.style;
        let bare = |title: String| Axis { ticks: Vec::new(), title };
        let seats = |pixels: Interval| YAxis { axis: bare(y_axis_name(function, style)), top: pixels.end };
        scene.x_axis = bare(x_axis_name(style).to_owned());
        scene.y_axes = match &self.y_scale {
            YScale::Share(_) => vec![YAxis::shares(function, self.bounds)],
            YScale::Seats(scale) => vec![seats(scale.pixels)],
            YScale::Broken { lower, upper } => vec![seats(lower.pixels), seats(upper.pixels)],
        };
    }

    fn add_axes(&self, scene: &mut Scene, y_name: &str, scale: &SeatScale) {
        let style = self.bounds.style;
        let mut x =
            AxisPlan { name: x_axis_name(style), view: self.view, pixels: self.bounds.x_range(), style };
        // The high points lie along the diagonal, so both axes get the same values and the same ticks.
        if self.style.points == ShownPoints::High {
            x.view = &scale.seats;
            x.pixels = Interval::new(self.x(&scale.seats.first()), self.x(&scale.seats.last()));
        }
        let [x_axis, y_axis] =
            Axis::pair(x, AxisPlan { name: y_name, view: &scale.seats, pixels: scale.pixels, style });
        scene.x_axis = x_axis;
        scene.y_axes.push(YAxis { axis: y_axis, top: scale.pixels.end });
    }

    /// The part of the line J = n that is within both axes.
    fn diagonal(&self) -> Option<Segment> {
        let mut first = self.view.first();
        let mut last = self.view.last();
        if let YScale::Seats(scale) | YScale::Broken { upper: scale, .. } = &self.y_scale {
            first = first.max(scale.seats.first());
            last = last.min(scale.seats.last());
        }
        (first < last).then(|| self.diagonal_between(&first, &last))
    }

    /// The line J = n is straight on every scale.
    pub fn diagonal_between(&self, first: &UBig, last: &UBig) -> Segment {
        Segment { start: self.pixel(first, first), end: self.pixel(last, last) }
    }
}
