//! The graph while the visitor guesses first: one dot for each circle that has been played, and their table.
//!
//! It reads only what the model says was found, and never the index of runs, so it cannot give the pattern away.

use super::labels::Labeller;
use super::scene::{
    Marker, MarkerN, OpenColumn, Scene, Segment, SurvivorMark, YAxis, diagonal_name, x_axis_name,
};
use crate::model::{FoundSurvivor, MAX_SEATS, Model, PointKind};
use crate::panels::panel::Marking;
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Glyph};
use crate::plot::style::PlotStyle;
use crate::plot::ticks::{Axis, AxisPlan};
use crate::plot::viewport::{Spacing, Viewport};
use crate::text::numeral::{counted, grouped, in_file_name, ordinal};
use crate::ui::{Element, Node};
use dashu_int::UBig;
use std::ops::Range;

pub const FOUND_TITLE: &str = "What we have found";
/// The axes reach at least this far, which is as far as a first lesson goes.
const MIN_AXIS_END: u32 = 16;
/// The table shows at most this many circles, since a browser takes a second to lay out thousands.
const MAX_TABLE_ROWS: usize = 200;
/// The open column reaches this far past the first seat and the last.
const COLUMN_OVERHANG: f64 = 9.0;

pub struct FoundGraph<'a> {
    model: &'a Model,
    /// The current n, if its circle can be played.
    current: Option<u32>,
    /// The number of the first seat, which is 0 or 1.
    lowest_seat: u32,
}

impl<'a> FoundGraph<'a> {
    pub fn new(model: &'a Model) -> Self {
        let mut graph = Self { model, current: None, lowest_seat: 1 };
        if model.has_pattern()
            && let Some(setup) = model.setup()
        {
            graph.current = u32::try_from(&setup.n).ok().filter(|&n| n <= MAX_SEATS);
            graph.lowest_seat = setup.people.lowest;
        }
        graph
    }

    fn found(&self) -> &'a [FoundSurvivor] {
        if self.model.has_pattern() { self.model.found() } else { &[] }
    }

    /// The current n, while its survivor is not known.
    fn open_n(&self) -> Option<u32> {
        self.current.filter(|n| self.found().binary_search_by_key(n, |found| found.n).is_err())
    }

    /// A round number, so that the axes stay as they are for many rounds.
    fn axis_end(&self) -> u32 {
        let largest = self.found().last().map(|found| found.n).max(self.current).unwrap_or(1);
        if largest <= MIN_AXIS_END {
            return MIN_AXIS_END;
        }
        largest.next_multiple_of(10u32.pow(largest.ilog10()))
    }

    fn diagonal_name(&self, style: PlotStyle) -> String {
        match (style, self.lowest_seat) {
            (PlotStyle::Journal, 0) => "J(n) = n − 1".to_owned(),
            _ => diagonal_name("J", style),
        }
    }

    pub fn drawing(&self, bounds: PlotBounds, marking: Marking) -> Drawing {
        let end = self.axis_end();
        let values = Viewport::fitted(&UBig::ZERO, &end.into(), Spacing::Linear);
        let pixel = |n: u32, seat: u32| {
            let fraction = |value| f64::from(value) / f64::from(end);
            Pixel::new(bounds.x_range().at(fraction(n)), bounds.y_range().at(fraction(seat)))
        };
        let last_seat = |n: u32| pixel(n, n - 1 + self.lowest_seat);
        let style = bounds.style;
        let [x_axis, y_axis] = Axis::pair(
            AxisPlan { name: x_axis_name(style), view: &values, pixels: bounds.x_range(), style },
            AxisPlan {
                name: style.pick("survivor’s seat", "J(n)"),
                view: &values,
                pixels: bounds.y_range(),
                style,
            },
        );
        let mut scene = Scene {
            bounds,
            x_axis,
            y_axes: vec![YAxis { axis: y_axis, top: bounds.y_range().end }],
            diagonal: Some(Segment { start: last_seat(1), end: last_seat(end) }),
            diagonal_name: self.diagonal_name(style),
            ..Scene::default()
        };
        let spacing = bounds.x_range().length() / f64::from(end);
        let radius = (0.25 * spacing).clamp(2.5, style.pick(6.0, 3.0));
        for &FoundSurvivor { n, seat } in self.found() {
            let at = pixel(n, seat);
            // Among thousands of dots, one within a pixel of the last adds nothing to the picture.
            if scene.markers.last().is_none_or(|last| (last.at.x - at.x).hypot(last.at.y - at.y) >= 1.0) {
                let marker_n = MarkerN::Known(n.into());
                scene.markers.push(Marker {
                    kind: PointKind::Inner,
                    at,
                    radius,
                    n: marker_n,
                    fixed_index: None,
                });
            }
            if self.current == Some(n) && marking == Marking::Survivor {
                scene.survivor = Some(SurvivorMark { at, is_below_axis: false });
            }
        }
        if let Some(n) = self.open_n() {
            scene.open_column = Some(OpenColumn {
                top: last_seat(n).shifted(0.0, -COLUMN_OVERHANG),
                bottom: pixel(n, self.lowest_seat).y + COLUMN_OVERHANG,
                half_width: (0.4 * spacing).clamp(7.0, 10.0),
            });
        }
        let mut labeller = Labeller::new(&scene);
        labeller.background();
        scene.labels = labeller.finish();

        let mut drawing = Drawing::default();
        scene.draw(&mut drawing);
        drawing
    }

    pub fn export_figure(&self, bounds: PlotBounds, marking: Marking) -> ExportFigure {
        let k = self.model.k();
        ExportFigure {
            subject: format!("found-k{}", in_file_name(k)),
            title: FOUND_TITLE.to_owned(),
            subtitle: format!("Every {} person leaves", ordinal(k)),
            plot: self.drawing(bounds, marking),
            legend: export::legend(&[
                (!self.found().is_empty(), LegendSymbol::Glyph(Glyph::Disc, Ink::Data), "survivor"),
                (true, LegendSymbol::Dashes, &self.diagonal_name(bounds.style)),
            ]),
        }
    }

    /// The rows that the table shows: all of them, or else those around the current n. It holds the others hidden.
    fn shown_rows(&self) -> Range<usize> {
        let found = self.found();
        let current = found.partition_point(|found| Some(found.n) < self.current);
        let end = (current + MAX_TABLE_ROWS / 2).max(MAX_TABLE_ROWS).min(found.len());
        end.saturating_sub(MAX_TABLE_ROWS)..end
    }

    /// The rows of the table `found`. Their roles are spelled out, because the style sheet turns them into columns.
    pub fn table_rows(&self) -> Vec<Node> {
        let cell = |text: &str| Element::new("td").with("role", "cell").text(text);
        let row = |n: u32, seat: &str, class: &str| {
            let row = Element::new("tr").with("role", "row").with("class", class);
            row.child(cell(&grouped(n))).child(cell(seat))
        };
        let mut rows = Vec::new();
        let shown = self.shown_rows();
        for (index, found) in self.found().iter().enumerate() {
            let class = if self.current == Some(found.n) { "current" } else { "" };
            let row = row(found.n, &grouped(found.seat), class);
            rows.push(if shown.contains(&index) { row } else { row.with("hidden", "") }.into());
        }
        if let Some(n) = self.open_n() {
            rows.insert(self.found().partition_point(|found| found.n < n), row(n, "?", "open").into());
        }
        rows
    }

    /// What to tell a visitor who cannot add a dot, or has not yet.
    pub fn note(&self) -> String {
        if !self.model.has_pattern() {
            return "Names and own numbers belong to one circle, so there is no pattern to plot.".to_owned();
        }
        if self.current.is_none() && self.model.setup().is_some() {
            return format!(
                "Only a circle of up to {} people can be played and add a dot.",
                grouped(MAX_SEATS)
            );
        }
        if self.found().is_empty() {
            return "Play the circle to its end. Each round adds a dot here.".to_owned();
        }
        if self.found().len() > MAX_TABLE_ROWS {
            return format!("The table shows the {MAX_TABLE_ROWS} circles around this n.");
        }
        String::new()
    }

    /// The graph in a sentence, for screen readers.
    pub fn summary(&self) -> String {
        let count = counted(self.found().len() as u64, "circle");
        format!("{FOUND_TITLE}: {count} played to the end. The table lists their survivors.")
    }
}
