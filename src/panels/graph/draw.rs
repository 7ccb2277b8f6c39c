//! From the graph's picture to shapes.

use super::mark::Marker;
use super::scene::{Picture, Shading};
use crate::model::PointKind;
use crate::plot::ink::Ink;
use crate::plot::layout::{FONT_SIZE, Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font, RasterDot, RasterLine};

/// With more runs than this, one image is quicker to paint than a shape for each.
const MANY: usize = 80;

impl Picture {
    pub fn draw(&self, drawing: &mut Drawing, bounds: PlotBounds) {
        drawing.x_axis(&self.x_axis, bounds);
        for (top, axis) in &self.y_axes {
            drawing.y_axis(axis, *top, bounds);
        }
        if let Some(shading) = &self.shading {
            shading.draw(drawing);
        }
        if let Some((from, to)) = self.diagonal {
            drawing.dashes(Ink::Line, from, to, 4.0);
        }
        let (ink, width) =
            if self.has_dots || self.runs.len() > 2 * MANY { (Ink::Line, 1.0) } else { (Ink::Data, 1.25) };
        for run in &self.runs {
            match run[..] {
                // Far out on a log scale, a run rises straight up, and its way along the top is lost among the tips.
                [foot, corner, tip]
                    if self.runs.len() > MANY && corner.x - foot.x < 0.2 && corner.y - tip.y < 0.5 =>
                {
                    drawing.raster_lines.push(RasterLine {
                        x: foot.x,
                        top: tip.y.round(),
                        bottom: foot.y.round(),
                        width,
                        ink,
                    });
                }
                _ => drawing.line(ink, run, width),
            }
        }
        if let Some(at) = self.survivor {
            drawing.dashes(Ink::Survivor, at, Pixel::new(PlotBounds::LEFT, at.y), 2.0);
            drawing.dashes(Ink::Survivor, at, Pixel::new(at.x, bounds.bottom()), 2.0);
        }
        // A label hides the lines behind it, but never a marker.
        for label in self.labels.iter().filter(|label| label.mark.is_none() || self.runs.is_empty()) {
            let Pixel { x, y } = label.at;
            drawing.rectangle(
                Ink::Background,
                Pixel::new(x - 2.0, y - 7.0),
                Pixel::new(x + 0.96 * label.width(), y + 7.0),
            );
        }
        for label in &self.labels {
            if let (Some(foot), Some(mark)) = (label.foot, label.mark) {
                drawing.line(
                    mark.ink(),
                    &[foot, Pixel::new(foot.x, label.at.y), Pixel::new(label.at.x - 1.0, label.at.y)],
                    0.75,
                );
            }
        }
        for &Marker { mark, at, radius, .. } in &self.markers {
            // No shape can be made out at this size.
            if radius < 2.0 && self.markers.len() > 2 * MANY {
                drawing.raster_dots.push(RasterDot { at, radius, ink: mark.ink() });
            } else {
                mark.draw(drawing, at, radius);
            }
        }
        for label in &self.labels {
            let (ink, font) = label
                .mark
                .map_or((Ink::Survivor, Font::LEFT.bold(FONT_SIZE)), |mark| (mark.ink(), Font::LEFT));
            drawing.text(ink, &label.text, label.at, font);
        }
        if let Some(at) = self.survivor {
            drawing.target(Ink::Survivor, at);
        }
    }

    pub fn shows(&self, mark: PointKind) -> bool {
        let strokes = self.shading.iter().flat_map(|shading| &shading.strokes);
        self.markers
            .iter()
            .map(|marker| marker.mark)
            .chain(strokes.map(|(mark, ..)| *mark))
            .any(|shown| shown == mark)
    }
}

impl Shading {
    fn draw(&self, drawing: &mut Drawing) {
        drawing.polygon(Ink::Shade, &self.outline);
        let [Pixel { x: left, .. }, Pixel { x: right, y: top }, Pixel { y: floor, .. }, _] = self.outline;
        if right - left > 220.0 && floor - top > 80.0 {
            drawing.text(
                Ink::Muted,
                "teeth too thin to tell apart",
                Pixel::new(left + 0.55 * (right - left), floor - 14.0),
                Font::CENTRE,
            );
        }
        for &(mark, from, to) in &self.strokes {
            let width = if mark == PointKind::Fixed { 3.0 } else { 2.0 };
            if from.distance(to) < width {
                drawing.disc(mark.ink(), from, width / 2.0);
            } else {
                drawing.line(mark.ink(), &[from, to], width);
            }
        }
    }
}
