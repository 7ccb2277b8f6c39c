//! Turns a scene into shapes.

use super::collision::TOP_ROW;
use super::scene::{BandArea, Label, LabelRole, Marker, Scene, Stroke, SurvivorMark};
use crate::model::PointKind;
use crate::plot::clip::{AxisEnd, Exit};
use crate::plot::ink::Ink;
use crate::plot::layout::{FONT_SIZE, Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font, RasterDot, RasterLine};

/// With more runs than this, one bitmap is quicker to paint than a shape for each.
const MANY_RUNS: usize = 80;

impl Scene {
    pub fn draw(&self, drawing: &mut Drawing) {
        drawing.x_axis(&self.x_axis, self.bounds);
        for part in &self.y_axes {
            drawing.y_axis(&part.axis, part.top, self.bounds);
        }
        if let Some(mark) = self.survivor {
            self.draw_guides(drawing, mark);
        }
        // A label's background covers only the grid and the guides, since all data is drawn after it.
        for label in &self.labels {
            label.clear_background(drawing);
        }
        if let Some(band) = &self.band {
            band.draw(drawing);
        }
        if let Some(diagonal) = self.diagonal {
            drawing.dashes(Ink::Line, diagonal.start, diagonal.end, 4.0);
        }
        self.draw_runs(drawing);
        for label in &self.labels {
            label.draw(drawing);
        }
        for &Marker { kind, at, radius, .. } in &self.markers {
            // At this size a diamond cannot be told from a dot.
            if radius < 2.0 && self.markers.len() > 2 * MANY_RUNS {
                drawing.raster_dots.push(RasterDot { at, radius, ink: kind.ink() });
            } else {
                kind.draw(drawing, at, radius);
            }
        }
        match self.survivor {
            Some(SurvivorMark { at, is_below_axis: true }) => {
                drawing.exit_arrow(Ink::Survivor, Exit { at, end: AxisEnd::Bottom });
            }
            Some(SurvivorMark { at, .. }) => drawing.target(Ink::Survivor, at),
            None => (),
        }
    }

    /// Dotted lines from the survivor to both axes, and to its label if that is far above it.
    fn draw_guides(&self, drawing: &mut Drawing, SurvivorMark { at, is_below_axis }: SurvivorMark) {
        if !is_below_axis {
            drawing.dashes(Ink::Survivor, at, Pixel::new(PlotBounds::LEFT, at.y), 2.0);
            drawing.dashes(Ink::Survivor, at, Pixel::new(at.x, self.bounds.bottom()), 2.0);
        }
        if self.labels.iter().any(|label| label.role == LabelRole::Survivor && label.at.y == TOP_ROW) {
            drawing.dashes(Ink::Survivor, at, Pixel::new(at.x, TOP_ROW + Label::HALF_HEIGHT), 2.0);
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

impl Label {
    /// The estimate of the width is generous, so the background is a little narrower.
    fn clear_background(&self, drawing: &mut Drawing) {
        let top_left = self.at.shifted(-1.0, -Self::HALF_HEIGHT);
        drawing.rectangle(Ink::Background, top_left, self.at.shifted(0.96 * self.width(), Self::HALF_HEIGHT));
    }

    fn draw(&self, drawing: &mut Drawing) {
        let (ink, font) = match self.role {
            LabelRole::Survivor => (Ink::Survivor, Font::LEFT.bold(FONT_SIZE)),
            LabelRole::Point(kind) => (kind.ink(), Font::LEFT),
            LabelRole::Note => (Ink::Muted, Font::LEFT),
        };
        if let Some(foot) = self.foot {
            drawing.line(ink, &[foot, Pixel::new(foot.x, self.at.y), self.at.shifted(-1.0, 0.0)], 0.75);
        }
        drawing.text(ink, &self.text, self.at, font);
    }
}

impl BandArea {
    fn draw(&self, drawing: &mut Drawing) {
        let Self { top, bottom, .. } = self;
        drawing.polygon(Ink::Shade, &[top.start, top.end, bottom.end, bottom.start]);
        let has_room_for_caption = top.end.x - top.start.x > 220.0 && bottom.end.y - top.end.y > 80.0;
        if has_room_for_caption {
            drawing.text(
                Ink::Muted,
                "teeth too thin to tell apart",
                bottom.at(0.55).shifted(0.0, -14.0),
                Font::CENTRE,
            );
        }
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
