//! Draws a moment of the race: one line of high points, with each algorithm's hops on its own side.

use super::course::Course;
use super::track::{Runner, Track};
use super::words;
use crate::model::PointKind;
use crate::panels::panel::Marking;
use crate::plot::ink::Ink;
use crate::plot::layout::{Interval, Pixel};
use crate::plot::shape::{Drawing, Font};
use crate::text::numeral::short_or;
use dashu_int::UBig;
use std::ops::RangeInclusive;

/// For these k, pure points differ in type, and a type is short enough to be written in its diamond.
const TYPED_K: RangeInclusive<UBig> = UBig::from_word(4)..=UBig::from_word(100);
/// A diamond with a type in it needs this much of the line.
const TYPED_PITCH: f64 = 14.0;

pub struct RacePicture<'a> {
    pub track: &'a Track,
    pub course: Course,
    pub k: &'a UBig,
    /// How many hops each runner has taken, unless it has arrived.
    pub hops: usize,
    /// How far the next hop has come, from 0 to 1.
    pub phase: f64,
    pub marking: Marking,
}

impl RacePicture<'_> {
    pub fn draw(&self) -> Drawing {
        let mut drawing = Drawing::default();
        // The line comes in from the edge if earlier points are left out.
        let start = if self.track.earlier == 0 { 0.0 } else { -0.5 };
        let end = self.track.points.len() as f64 - 1.0;
        drawing.line(Ink::Grid, &[self.course.pixel(start), self.course.pixel(end)], 1.5);

        if self.marking == Marking::Survivor {
            drawing.line(Ink::Survivor, &self.goal_mark(), 2.0);
        }
        for runner in Runner::BOTH {
            self.draw_hops(&mut drawing, runner);
            self.draw_runner(&mut drawing, runner);
            self.draw_banner(&mut drawing, runner);
        }
        self.draw_points(&mut drawing);
        self.draw_labels(&mut drawing);
        drawing
    }

    pub fn shows_types(&self) -> bool {
        TYPED_K.contains(self.k) && self.course.pitch >= TYPED_PITCH
    }

    /// The ends of the upright line that marks n: above its label, and below the line of points.
    pub fn goal_mark(&self) -> [Pixel; 2] {
        let on_line = self.course.pixel(self.track.goal as f64 - self.track.shortfall);
        [Pixel::new(on_line.x, self.course.goal_label_y() - 9.0), on_line.shifted(0.0, -6.0)]
    }

    /// The hop with this index, from one position on the line to another.
    pub fn hop(&self, runner: Runner, index: usize) -> Interval {
        Interval::new(
            self.track.position(runner, index) as f64,
            self.track.position(runner, index + 1) as f64,
        )
    }

    fn draw_hops(&self, drawing: &mut Drawing, runner: Runner) {
        let taken = self.hops.min(self.track.hops(runner));
        for index in (0..self.track.hops(runner)).rev() {
            let hop = self.hop(runner, index);
            let ink = if index < taken { ink_of(runner) } else { Ink::Shade };
            let width = if index + 1 == taken { 2.25 } else { 1.25 };
            drawing.line(ink, &self.course.arc(runner, hop), width);
        }
    }

    /// Shows where a runner is, while the race is under way.
    fn draw_runner(&self, drawing: &mut Drawing, runner: Runner) {
        const LEAST_HEIGHT: f64 = 11.0;
        if self.hops >= self.track.goal {
            return;
        }
        let has_arrived = self.hops >= self.track.hops(runner);
        let phase = if has_arrived { 0.0 } else { self.phase };
        let mut at = self.course.along(runner, self.hop(runner, self.hops), phase);
        let line = self.course.line_y();
        at.y = match runner {
            Runner::Extremal => at.y.min(line - LEAST_HEIGHT),
            Runner::Shortcut => at.y.max(line + LEAST_HEIGHT),
        };
        drawing.disc(Ink::Background, at, 5.5);
        drawing.ring(ink_of(runner), at, 4.5, 2.5);
    }

    fn draw_banner(&self, drawing: &mut Drawing, runner: Runner) {
        let text = words::banner(self.track, runner, self.hops, self.k, self.course.style);
        let font = Font::LEFT.bold(13.0).fitted(&text, self.course.width - 4.0);
        drawing.text(ink_of(runner), &text, self.course.banner(runner), font);
    }

    fn draw_points(&self, drawing: &mut Drawing) {
        let radius = (0.24 * self.course.pitch).clamp(2.5, self.course.style.pick(5.5, 3.5));
        for (position, point) in self.track.points.iter().enumerate() {
            let at = self.course.pixel(position as f64);
            if point.kind() == PointKind::Fixed {
                PointKind::Fixed.draw(drawing, at, radius);
            } else if self.shows_types() {
                PointKind::Pure.draw(drawing, at, (0.4 * self.course.pitch).clamp(6.5, 8.5));
                let text = short_or(&point.point_type, "");
                drawing.text(
                    Ink::Background,
                    &text,
                    at,
                    Font::CENTRE.bold(10.0).fitted(&text, TYPED_PITCH - 2.0),
                );
            } else {
                PointKind::Pure.draw(drawing, at, 0.85 * radius);
            }
        }
    }
}

fn ink_of(runner: Runner) -> Ink {
    match runner {
        Runner::Extremal => Ink::Muted,
        Runner::Shortcut => Ink::Text,
    }
}
