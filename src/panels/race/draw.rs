//! One line of high points, with the extremal algorithm's hops above it and the shortcut's below.

use super::track::{Runner, Track};
use crate::model::PointKind;
use crate::panels::panel::Marking;
use crate::plot::ink::Ink;
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font};
use crate::text::numeral::{counted, short_or};
use dashu_int::UBig;
use std::f64::consts::PI;
use std::ops::RangeInclusive;

/// The room above and below for the runners' names.
const BANNER: f64 = 22.0;
/// Points closer than this wrap, as text does, if there is the height for another row.
const ROOMY_PITCH: f64 = 30.0;
const ROW_HEIGHT: f64 = 112.0;
/// In a tall frame, this keeps the runners' names beside their arcs.
const MAX_ROW_HEIGHT: f64 = 220.0;
/// For these k, pure points differ in type, and a type is short enough to be written in its diamond.
pub const TYPED_K: RangeInclusive<UBig> = UBig::from_word(4)..=UBig::from_word(100);

/// Where the points go. A place on the line is counted in points from the first.
pub struct Course {
    bounds: PlotBounds,
    per_row: f64,
    pitch: f64,
    row_height: f64,
    /// The room above the first row, and below the last.
    margin: f64,
}

impl Course {
    pub fn new(track: &Track, bounds: PlotBounds) -> Self {
        let (count, height) = (track.points.len() as f64, bounds.height - 2.0 * BANNER);
        let rows = (count * ROOMY_PITCH / bounds.width).ceil().min((height / ROW_HEIGHT).floor()).max(1.0);
        let per_row = (count / rows).ceil();
        let row_height = (height / rows).min(MAX_ROW_HEIGHT);
        let margin = (bounds.height - rows * row_height) / 2.0;
        Self { bounds, per_row, pitch: bounds.width / per_row, row_height, margin }
    }

    fn row(&self, place: f64) -> f64 {
        ((place + 0.5) / self.per_row).floor()
    }

    fn in_row(&self, row: f64, place: f64, drop: f64) -> Pixel {
        Pixel::new(
            (place + 0.5 - row * self.per_row) * self.pitch,
            self.margin + (row + 0.47) * self.row_height + drop,
        )
    }

    pub fn spot(&self, place: f64, drop: f64) -> Pixel {
        self.in_row(self.row(place), place, drop)
    }

    /// The point near a spot.
    pub fn point_at(&self, spot: Pixel, track: &Track) -> Option<usize> {
        let row = ((spot.y - self.margin) / self.row_height).floor();
        let position = (row * self.per_row + spot.x / self.pitch) as usize;
        (position < track.points.len() && self.spot(position as f64, 0.0).distance(spot) < 44.0)
            .then_some(position)
    }

    /// How far a hop over so many points swings below the line, or above it if negative.
    fn swing(&self, runner: Runner, length: f64) -> f64 {
        let rise = (0.4 * self.pitch).clamp(9.0, 0.13 * self.row_height.max(70.0));
        match runner {
            Runner::Extremal => -rise,
            Runner::Shortcut => (rise * length.powf(0.7)).min(0.53 * self.row_height - 24.0),
        }
    }

    /// The place and the drop at a fraction of a hop.
    fn along(&self, runner: Runner, hop: Interval, fraction: f64) -> (f64, f64) {
        let swing = self.swing(runner, hop.length());
        (hop.at(fraction), 6f64.copysign(swing) + swing * (PI * fraction).sin().abs().powf(0.7))
    }

    /// A hop that passes the end of a row goes on in the next.
    fn arc(&self, drawing: &mut Drawing, runner: Runner, hop: Interval, ink: Ink, width: f64) {
        // An even number for each point puts a corner on every row's end.
        let corners = 2.0 * (self.pitch / 6.0).ceil().max(4.0) * hop.length();
        let (mut row, mut line) = (self.row(hop.start), Vec::new());
        for corner in 0..=corners as u32 {
            let (place, drop) = self.along(runner, hop, f64::from(corner) / corners);
            line.push(self.in_row(row, place, drop));
            if self.row(place + 1e-6) > row {
                drawing.line(ink, &line, width);
                row += 1.0;
                line = vec![self.in_row(row, place, drop)];
            }
        }
        drawing.line(ink, &line, width);
    }
}

/// Labels that keep within the frame, and give way to those written before them.
struct Labels {
    width: f64,
    /// The middle and the half width of each.
    taken: Vec<(Pixel, f64)>,
}

impl Labels {
    /// Returns whether there was room.
    fn write(
        &mut self,
        drawing: &mut Drawing,
        ink: Ink,
        text: &str,
        Pixel { x, y }: Pixel,
        font: Font,
    ) -> bool {
        let half = font.width_of(text) / 2.0;
        let x = x.min(self.width - half).max(half);
        let is_clear = |&(other, reach): &(Pixel, f64)| {
            (other.y - y).abs() > 12.0 || (other.x - x).abs() > half + reach + 6.0
        };
        let has_room = self.taken.iter().all(is_clear);
        if has_room {
            self.taken.push((Pixel::new(x, y), half));
            drawing.text(ink, text, Pixel::new(x, y), font);
        }
        has_room
    }
}

/// A moment of the race.
pub struct Scene<'a> {
    pub track: &'a Track,
    pub k: &'a UBig,
    /// How many hops each runner has taken, unless it has arrived.
    pub hops: usize,
    /// How far the next hop has come, from 0 to 1.
    pub phase: f64,
    pub marking: Marking,
}

impl Scene<'_> {
    pub fn draw(&self, course: &Course) -> Drawing {
        let (mut drawing, mut labels) =
            (Drawing::default(), Labels { width: course.bounds.width, taken: Vec::new() });
        let last = self.track.points.len() as f64 - 1.0;
        for row in (0..=course.row(last) as u32).map(f64::from) {
            let from = if self.track.earlier == 0 {
                (row * course.per_row - 0.5).max(0.0)
            } else {
                row * course.per_row - 0.5
            };
            let to = ((row + 1.0) * course.per_row - 0.5).min(last);
            drawing.line(Ink::Grid, &[course.in_row(row, from, 0.0), course.in_row(row, to, 0.0)], 1.5);
        }
        let label_drop = course.swing(Runner::Extremal, 1.0) - 17.0;
        if self.marking == Marking::Survivor {
            let place = self.track.goal as f64 - self.track.shortfall;
            let (text, top) = (format!("n = {}", self.track.n_label), course.spot(place, label_drop - 15.0));
            labels.write(&mut drawing, Ink::Survivor, &text, top, Font::CENTRE.bold(12.0));
            drawing.line(Ink::Survivor, &[Pixel::new(top.x, top.y + 9.0), course.spot(place, 9.0)], 2.0);
            // Nothing may be written across its line.
            labels.taken.push((course.spot(place, label_drop), 0.0));
        }

        Runner::BOTH.into_iter().for_each(|runner| self.lane(&mut drawing, &mut labels, course, runner));
        self.points(&mut drawing, course);
        self.names(&mut drawing, &mut labels, course, label_drop);
        drawing
    }

    fn points(&self, drawing: &mut Drawing, course: &Course) {
        let shows_types = TYPED_K.contains(self.k) && course.pitch >= 14.0;
        let radius = (0.24 * course.pitch).clamp(2.5, 5.5);
        for (position, point) in self.track.points.iter().enumerate() {
            let at = course.spot(position as f64, 0.0);
            if point.gap.is_zero() {
                PointKind::Fixed.draw(drawing, at, radius);
            } else if shows_types {
                PointKind::Pure.draw(drawing, at, (0.4 * course.pitch).clamp(6.5, 8.5));
                drawing.text(Ink::Background, &short_or(&point.gap, ""), at, Font::CENTRE.bold(10.0));
            } else {
                PointKind::Pure.draw(drawing, at, 0.85 * radius);
            }
        }
    }

    /// Fixed points are named first. Pure ones are named if they fit above their own point, or are all there is.
    fn names(&self, drawing: &mut Drawing, labels: &mut Labels, course: &Course, drop: f64) {
        let (points, font) = (&self.track.points, Font::CENTRE.sized(11.0));
        let has_fixed = points.iter().any(|point| point.gap.is_zero());
        for (ink, are_fixed) in [(Ink::FixedPoint, true), (Ink::PurePoint, false)] {
            for (position, point) in points.iter().enumerate() {
                let (text, Pixel { x, y }) = (point.long.numeral.brief(), course.spot(position as f64, drop));
                let is_wide = font.width_of(&text) + 8.0 > course.pitch;
                let is_named = point.gap.is_zero() == are_fixed && (are_fixed || !is_wide || !has_fixed);
                if is_named && labels.write(drawing, ink, &text, Pixel::new(x, y), font) && is_wide {
                    drawing.line(ink, &[Pixel::new(x, y + 7.0), Pixel::new(x, y + 14.0)], 1.0);
                }
            }
        }
    }

    fn lane(&self, drawing: &mut Drawing, labels: &mut Labels, course: &Course, runner: Runner) {
        let (ink, banner) = match runner {
            Runner::Extremal => (Ink::PurePoint, course.margin - BANNER / 2.0),
            Runner::Shortcut => (Ink::FixedPoint, course.bounds.height - course.margin + BANNER / 2.0),
        };
        let (all, place) = (self.track.hops(runner), |hops| self.track.position(runner, hops) as f64);
        let taken = self.hops.min(all);
        // From the last, so that the latest labels have the first claim to room.
        for index in (0..all).rev() {
            let hop = Interval::new(place(index), place(index + 1));
            let width = if index + 1 == taken { 2.5 } else { 1.25 };
            course.arc(drawing, runner, hop, if index < taken { ink } else { Ink::Shade }, width);
            if index < taken && hop.length() > 2.0 {
                let (middle, drop) = course.along(runner, hop, 0.5);
                let text = format!("skips {}", hop.length() as u32 - 1);
                labels.write(drawing, ink, &text, course.spot(middle, drop + 10.0), Font::CENTRE.sized(11.0));
            }
        }
        if self.hops < self.track.goal {
            let hop = Interval::new(place(taken), place(taken + 1));
            let (at, drop) = course.along(runner, hop, if taken < all { self.phase } else { 0.0 });
            let at = course.spot(at, drop.abs().max(11.0).copysign(drop));
            drawing.disc(Ink::Background, at, 5.5);
            drawing.ring(ink, at, 4.5, 2.5);
        }
        let stops = self.track.stops_made(runner, taken).map(|stops| format!(": {}", counted(stops, "stop")));
        let end = if taken == all && self.hops < self.track.goal { ", arrived" } else { "" };
        let text = format!("{}{}{end}", runner.name(self.k), stops.unwrap_or_default());
        drawing.text(
            ink,
            &text,
            Pixel::new(2.0, banner),
            Font::LEFT.bold(13.0).fitted(&text, course.bounds.width),
        );
    }
}
