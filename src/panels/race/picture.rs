//! Draws a moment of the race: the teeth, both runners' hops over their tips, and the way down to the survivor.

use super::course::Course;
use super::hop::goes_by_blocks;
use super::track::Runner;
use crate::model::PointKind;
use crate::panels::panel::Marking;
use crate::plot::arc::Arc;
use crate::plot::ink::Ink;
use crate::plot::layout::Pixel;
use crate::plot::shape::{Drawing, Font};
use crate::text::numeral::short_or;
use dashu_int::UBig;
use std::ops::RangeInclusive;

/// For these k, pure points differ in type, and a type is short enough to be written in its diamond.
const TYPED_K: RangeInclusive<UBig> = UBig::from_word(4)..=UBig::from_word(100);
/// A diamond with a type in it needs this much room.
const TYPED_PITCH: f64 = 14.0;
/// The radius of the survivor's mark, with its ring.
pub const MARK_RADIUS: f64 = 10.0;

pub struct RacePicture<'a> {
    pub course: Course<'a>,
    pub k: &'a UBig,
    /// How many hops each runner has taken, unless it has arrived.
    pub hops: usize,
    /// How far the next hop has come, from 0 to 1.
    pub phase: f64,
    pub marking: Marking,
    /// The picture always shows the standard J, which is the survivor's seat only under the standard rules.
    pub has_standard_rules: bool,
}

impl RacePicture<'_> {
    pub fn draw(&self) -> Drawing {
        let mut drawing = Drawing::default();
        self.draw_teeth(&mut drawing);
        for runner in Runner::BOTH {
            self.draw_hops(&mut drawing, runner);
        }
        if self.marks_survivor() {
            self.draw_way_to_survivor(&mut drawing);
        }
        self.draw_tips(&mut drawing);
        drawing.labels(&self.labels());
        if self.marks_survivor() {
            drawing.target(Ink::Survivor, self.course.survivor());
        }
        for runner in Runner::BOTH {
            self.draw_runner(&mut drawing, runner);
        }
        drawing
    }

    pub fn shows_types(&self) -> bool {
        TYPED_K.contains(self.k) && self.course.pitch >= TYPED_PITCH
    }

    pub fn marks_survivor(&self) -> bool {
        self.marking == Marking::Survivor && self.course.shown().contains(&self.course.track.goal)
    }

    pub fn has_arrived(&self, runner: Runner) -> bool {
        self.hops >= self.course.track.hops(runner)
    }

    /// The runner's hop with this index.
    pub fn arc(&self, runner: Runner, index: usize) -> Arc {
        let hop = self.course.track.latest_hop(runner, index + 1);
        self.course.arc(runner, hop.start, hop.end)
    }

    /// Red means a fixed point, so the hops from block to block are black.
    pub fn ink(&self, runner: Runner) -> Ink {
        match runner {
            Runner::Extremal => Ink::Muted,
            Runner::Shortcut if goes_by_blocks(self.k) => Ink::Text,
            Runner::Shortcut => Ink::FixedPoint,
        }
    }

    pub fn tip_radius(&self) -> f64 {
        if self.shows_types() {
            return (0.33 * self.course.pitch).clamp(5.5, 7.5);
        }
        (0.24 * self.course.pitch).clamp(2.5, self.course.bounds.style.pick(5.5, 3.5))
    }

    /// The teeth that the shortcut's latest hop has skipped are darker.
    fn draw_teeth(&self, drawing: &mut Drawing) {
        let course = &self.course;
        let hop = course.track.latest_hop(Runner::Shortcut, self.hops);
        for position in course.shown() {
            let foot = course.foot(position);
            let tip = course.tip(position);
            // While the view closes in, a tooth leaves it as soon as its foot does.
            if foot.x < course.left() - 0.5 {
                continue;
            }
            let is_skipped = hop.start < position && position < hop.end;
            let fill = if is_skipped { Ink::Shade } else { Ink::Tint };
            drawing.polygon(fill, &[course.on_axis(foot), foot, tip, course.on_axis(tip)]);
            drawing.line(Ink::Shade, &[tip, course.on_axis(tip)], 1.0);
            drawing.line(Ink::Line, &[foot, tip], 1.25);
        }
        let corner = Pixel::new(course.left() - 6.0, course.seats.start);
        let right = course.last_tip().x;
        drawing.rectangle(Ink::Line, corner, Pixel::new(right, corner.y));
        let top = course.seats.end;
        drawing.dashes(Ink::Line, Pixel::new(corner.x, top), Pixel::new(right, top), 3.0);
    }

    fn draw_hops(&self, drawing: &mut Drawing, runner: Runner) {
        let all = self.course.track.hops(runner);
        let taken = self.hops.min(all);
        for index in (0..all).rev() {
            let mut corners = self.arc(runner, index).corners();
            corners
                .retain(|corner| (self.course.left()..=self.course.last_tip().x + 0.5).contains(&corner.x));
            if corners.len() < 2 {
                continue;
            }
            let is_latest = index + 1 == taken;
            match runner {
                _ if index >= taken => drawing.line(Ink::Shade, &corners, 1.0),
                Runner::Extremal => drawing.line(Ink::Muted, &corners, if is_latest { 2.0 } else { 1.0 }),
                Runner::Shortcut if is_latest => {
                    drawing.arrow(self.ink(runner), &corners, 3.0, self.tip_radius());
                }
                Runner::Shortcut => drawing.line(self.ink(runner), &corners, 1.5),
            }
        }
    }

    /// Theorem 4, once the shortcut has arrived: back from its last stop to the tip of n's tooth, and down that tooth.
    fn draw_way_to_survivor(&self, drawing: &mut Drawing) {
        let course = &self.course;
        let mark = course.survivor();
        drawing.dashes(Ink::Survivor, mark, course.on_axis(mark), 2.0);
        if !self.has_arrived(Runner::Shortcut) {
            return;
        }
        let goal = course.track.goal;
        for position in goal + 1..course.shown().end {
            let back = course.arc(Runner::Extremal, position, position - 1);
            drawing.arrow(Ink::Survivor, &back.corners(), 2.0, self.tip_radius());
        }
        drawing.arrow(Ink::Survivor, &[course.tip(goal), mark], 3.0, MARK_RADIUS);
    }

    fn draw_tips(&self, drawing: &mut Drawing) {
        let radius = self.tip_radius();
        for position in self.course.shown() {
            let point = &self.course.track.points[position];
            let at = self.course.tip(position);
            if point.kind() == PointKind::Fixed {
                PointKind::Fixed.draw(drawing, at, radius.min(5.5));
            } else if self.shows_types() {
                PointKind::Pure.draw(drawing, at, 1.15 * radius);
                let text = short_or(&point.point_type, "");
                let font = Font::CENTRE.bold(10.0).fitted(&text, TYPED_PITCH - 2.0);
                drawing.text(Ink::Background, &text, at, font);
            } else {
                PointKind::Pure.draw(drawing, at, 0.85 * radius);
            }
        }
    }

    /// Shows where a runner is, until it has arrived.
    fn draw_runner(&self, drawing: &mut Drawing, runner: Runner) {
        if !self.has_arrived(runner) {
            drawing.ring(self.ink(runner), self.arc(runner, self.hops).at(self.phase), 8.0, 2.5);
        }
    }
}
