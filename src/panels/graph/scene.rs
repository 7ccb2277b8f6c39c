//! A scene is all that the graph shows at one moment, placed in pixels but not yet turned into shapes.

use super::run_index::RunIndex;
use super::shortcut::ShortcutHop;
use crate::model::PointKind;
use crate::plot::labels::PlacedLabel;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::shape::Drawing;
use crate::plot::style::PlotStyle;
use crate::plot::ticks::Axis;
use dashu_int::UBig;

pub const SURVIVOR_RADIUS: f64 = 10.0;

pub fn x_axis_name(style: PlotStyle) -> &'static str {
    style.pick("people, n", "n")
}

/// `function` is such as "J₃".
pub fn y_axis_name(function: &str, style: PlotStyle) -> String {
    format!("{}{function}(n)", style.pick("survivor’s seat, ", ""))
}

pub fn diagonal_name(function: &str, style: PlotStyle) -> String {
    style.pick("the last seat".to_owned(), format!("{function}(n) = n"))
}

#[derive(Default)]
pub struct Scene {
    pub bounds: PlotBounds,
    pub x_axis: Axis,
    /// A broken axis has two parts, of which the lower comes first.
    pub y_axes: Vec<YAxis>,
    /// The line J = n.
    pub diagonal: Option<Segment>,
    pub diagonal_name: String,
    pub band: Option<BandArea>,
    pub cloud: Option<Cloud>,
    /// A line for each run.
    pub runs: Vec<Vec<Pixel>>,
    /// Whether the seats of the runs have dots, so that the lines only have to lead the eye.
    pub has_dots: bool,
    pub hops: Vec<ShortcutHop>,
    /// In the order of drawing.
    pub markers: Vec<Marker>,
    pub labels: Vec<PlacedLabel>,
    pub survivor: Option<SurvivorMark>,
    pub headcount: Drawing,
    pub open_column: Option<OpenColumn>,
}

impl Scene {
    pub fn shows(&self, kind: PointKind) -> bool {
        let in_band = self.band.iter().flat_map(|band| &band.strokes).any(|stroke| stroke.kind == kind);
        in_band || self.markers.iter().any(|marker| marker.kind == kind)
    }
}

pub struct YAxis {
    pub axis: Axis,
    /// The pixel of its upper end.
    pub top: f64,
}

impl YAxis {
    pub fn shares(function: &str, bounds: PlotBounds) -> Self {
        let title =
            bounds.style.pick("survivor’s seat, as a share of n".to_owned(), format!("{function}(n)/n"));
        let pixels = bounds.y_range();
        Self { axis: Axis::percentages(&title, 0.0, 100.0, pixels, bounds.style), top: pixels.end }
    }
}

/// A straight line from left to right.
#[derive(Clone, Copy)]
pub struct Segment {
    pub start: Pixel,
    pub end: Pixel,
}

impl Segment {
    pub fn at(self, fraction: f64) -> Pixel {
        self.start + (self.end - self.start) * fraction
    }

    /// The point of the line at this x.
    pub fn at_x(self, x: f64) -> Pixel {
        self.at((x - self.start.x) / (self.end.x - self.start.x).max(1e-9))
    }
}

/// The grey area that stands for the runs that are thinner than a pixel.
pub struct BandArea {
    pub top: Segment,
    pub bottom: Segment,
    pub strokes: Vec<Stroke>,
}

/// A dot for each n in view, in the order of n.
pub struct Cloud {
    pub dots: Vec<Pixel>,
    pub radius: f64,
}

/// A row of markers that would touch, drawn as one line.
pub struct Stroke {
    pub kind: PointKind,
    pub line: Segment,
}

pub struct Marker {
    pub kind: PointKind,
    pub at: Pixel,
    pub radius: f64,
    pub n: MarkerN,
    /// The index ℓ of a fixed point.
    pub fixed_index: Option<u64>,
}

/// A marker's n. Where floats have placed the marker, its n is found only when it is needed.
pub enum MarkerN {
    Known(UBig),
    /// The low point of the run with this number in the index.
    LowOf(usize),
    HighOf(usize),
    /// Past the limit of zooming there is no index, and markers cannot be picked.
    Unknown,
}

impl MarkerN {
    pub fn find(&self, index: &RunIndex) -> Option<UBig> {
        match self {
            Self::Known(n) => Some(n.clone()),
            Self::LowOf(run) => Some(index.run(*run).place.first),
            Self::HighOf(run) => Some(index.run(*run).place.last),
            Self::Unknown => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct SurvivorMark {
    pub at: Pixel,
    /// Figure 2's axis may start above the survivor's seat. The mark is then an arrow at the foot of the axis.
    pub is_below_axis: bool,
}

/// While the visitor guesses, a box around the seats that may win at the current n.
#[derive(Clone, Copy)]
pub struct OpenColumn {
    /// The middle of its upper edge.
    pub top: Pixel,
    pub bottom: f64,
    pub half_width: f64,
}
