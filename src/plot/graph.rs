//! The graph of J.

use super::shape::{Drawing, Font, Ink};
use crate::view::graph::{Mark, Picture, Shading};
use crate::view::layout::{FONT_SIZE, Frame, Spot, distance};

impl Drawing {
    pub fn graph(&mut self, picture: &Picture, frame: Frame) {
        self.x_axis(&picture.x_axis, frame);
        for (top, axis) in &picture.y_axes {
            self.y_axis(axis, *top, frame);
        }
        if let Some(shading) = &picture.shading {
            self.shading(shading);
        }
        if let Some((from, to)) = picture.diagonal {
            self.dashes(Ink::Line, from, to, 4.0);
        }
        // Under dots, a run's line only has to lead the eye.
        let has_dots =
            picture.markers.get(picture.runs.len()).is_some_and(|marker| marker.mark == Mark::Seat);
        for run in &picture.runs {
            self.line(if has_dots { Ink::Line } else { Ink::Seat }, run, if has_dots { 1.0 } else { 1.25 });
        }
        if let Some(at) = picture.survivor {
            self.dashes(Ink::Survivor, at, (Frame::LEFT, at.1), 2.0);
            self.dashes(Ink::Survivor, at, (at.0, frame.bottom()), 2.0);
        }
        for label in &picture.labels {
            if let Some(from) = label.leader {
                self.line(Ink::Line, &[from, (label.at.0 - 3.0, label.at.1)], 0.75);
            }
        }
        // A label hides the lines behind it, but never a marker.
        for label in picture.labels.iter().filter(|label| label.mark.is_none() || label.leader.is_some()) {
            let (x, y) = label.at;
            self.block(Ink::Paper, (x - 2.0, y - 7.0), (x + 0.9 * label.width(), y + 7.0));
        }
        for marker in &picture.markers {
            self.marker(marker.mark, marker.at, marker.radius);
        }
        for label in &picture.labels {
            let (ink, font) = label
                .mark
                .map_or((Ink::Survivor, Font::LEFT.bold(FONT_SIZE)), |mark| (Ink::of(mark), Font::LEFT));
            self.text(ink, &label.text, label.at, font);
        }
        if let Some(at) = picture.survivor {
            self.survivor(at);
        }
    }

    fn shading(&mut self, Shading { outline, strokes }: &Shading) {
        self.polygon(Ink::Shade, outline);
        let [(left, _), (right, top), (_, floor), _] = *outline;
        if right - left > 220.0 && floor - top > 80.0 {
            self.text(
                Ink::Muted,
                "runs too thin to tell apart",
                (left + 0.55 * (right - left), floor - 14.0),
                Font::CENTRE,
            );
        }
        for &(mark, from, to) in strokes {
            let width = if mark == Mark::Fixed { 3.0 } else { 2.0 };
            if distance(from, to) < width {
                self.disc(Ink::of(mark), from, width / 2.0);
            } else {
                self.line(Ink::of(mark), &[from, to], width);
            }
        }
    }

    pub fn cursor(&mut self, at: Spot) {
        self.ring(Ink::Text, at, 7.0, 1.5);
    }
}
