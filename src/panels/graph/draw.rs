//! Turns a scene into shapes.

use super::scene::{BandArea, Cloud, Marker, OpenColumn, Scene, Stroke, SurvivorMark};
use crate::model::PointKind;
use crate::plot::clip::{AxisEnd, Exit};
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font, RasterDot, RasterLine};

/// With more runs than this, one bitmap is quicker to paint than a shape for each.
const MANY_RUNS: usize = 80;

impl Scene {
    pub fn draw(&self, drawing: &mut Drawing) {
        drawing.x_axis(&self.x_axis, self.bounds);
        for part in &self.y_axes {
            drawing.y_axis(&part.axis, part.top, self.bounds);
        }
        if let Some(band) = &self.band {
            band.draw_area(drawing);
        }
        if let Some(mark) = self.survivor {
            self.draw_guides(drawing, mark);
        }
        if let Some(diagonal) = self.diagonal {
            drawing.dashes(Ink::Line, diagonal.start, diagonal.end, 4.0);
        }
        if let Some(band) = &self.band {
            band.draw_strokes(drawing);
        }
        if let Some(column) = self.open_column {
            column.draw(drawing);
        }
        if let Some(Cloud { dots, radius }) = &self.cloud {
            // The dots lie under all shapes, so a grid would cut through them.
            drawing.shapes.retain(|(ink, _)| *ink != Ink::Grid);
            drawing.raster_dots.extend(dots.iter().map(|&at| RasterDot {
                at,
                radius: *radius,
                ink: Ink::Data,
            }));
        }
        self.draw_runs(drawing);
        for hop in &self.hops {
            hop.draw(drawing);
        }
        for &Marker { kind, at, radius, .. } in &self.markers {
            // At this size a diamond cannot be told from a dot.
            if radius < 2.0 && self.markers.len() > 2 * MANY_RUNS {
                drawing.raster_dots.push(RasterDot { at, radius, ink: kind.ink() });
            } else {
                kind.draw(drawing, at, radius);
            }
        }
        drawing.shapes.extend_from_slice(&self.headcount.shapes);
        drawing.labels(&self.labels);
        match self.survivor {
            Some(SurvivorMark { at, is_below_axis: true }) => {
                drawing.exit_arrow(Ink::Survivor, Exit { at, end: AxisEnd::Bottom });
            }
            Some(SurvivorMark { at, .. }) => drawing.target(Ink::Survivor, at),
            None => (),
        }
    }

    /// Dotted lines from the survivor to both axes.
    fn draw_guides(&self, drawing: &mut Drawing, SurvivorMark { at, is_below_axis }: SurvivorMark) {
        if !is_below_axis {
            drawing.dashes(Ink::Survivor, at, Pixel::new(PlotBounds::LEFT, at.y), 2.0);
            drawing.dashes(Ink::Survivor, at, Pixel::new(at.x, self.bounds.bottom()), 2.0);
        }
    }

    fn draw_runs(&self, drawing: &mut Drawing) {
        let is_faint = self.has_dots || self.runs.len() > 2 * MANY_RUNS;
        let ink = if is_faint { Ink::Line } else { Ink::Data };
        let width = if is_faint { 1.0 } else { 1.25 };
        for run in &self.runs {
            // Far out on a log scale a run rises straight up, and its way along the top is lost among the markers.
            if let [low, corner, high] = run[..]
                && self.runs.len() > MANY_RUNS
                && corner.x - low.x < 0.2
                && corner.y - high.y < 0.5
            {
                let line = RasterLine { x: low.x, top: high.y.round(), bottom: low.y.round(), width, ink };
                drawing.raster_lines.push(line);
            } else {
                drawing.line(ink, run, width);
            }
        }
    }
}

impl OpenColumn {
    /// A dashed box with a question mark.
    fn draw(self, drawing: &mut Drawing) {
        let left = self.top.x - self.half_width;
        let right = self.top.x + self.half_width;
        let corners = [
            Pixel::new(left, self.bottom),
            Pixel::new(left, self.top.y),
            Pixel::new(right, self.top.y),
            Pixel::new(right, self.bottom),
        ];
        for (index, &corner) in corners.iter().enumerate() {
            drawing.dashes(Ink::Guess, corner, corners[(index + 1) % corners.len()], 3.0);
        }
        let middle = Pixel::new(self.top.x, self.top.y.midpoint(self.bottom));
        drawing.text(Ink::Guess, "?", middle, Font::CENTRE.bold(18.0));
    }
}

impl BandArea {
    fn draw_area(&self, drawing: &mut Drawing) {
        let Self { top, bottom, .. } = self;
        drawing.polygon(Ink::Shade, &[top.start, top.end, bottom.end, bottom.start]);
    }

    fn draw_strokes(&self, drawing: &mut Drawing) {
        for &Stroke { kind, line } in &self.strokes {
            let width = if kind == PointKind::Fixed { 3.0 } else { 2.0 };
            if line.start.distance(line.end) < width {
                drawing.disc(kind.ink(), line.start, width / 2.0);
            } else {
                drawing.line(kind.ink(), &[line.start, line.end], width);
            }
        }
    }
}
