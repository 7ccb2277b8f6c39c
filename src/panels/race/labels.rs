//! The race's labels. Earlier ones have the first claim to room.

use super::course::{AXIS_HEIGHT, BANNERS_HEIGHT};
use super::hop::goes_by_blocks;
use super::picture::{MARK_RADIUS, RacePicture};
use super::track::Runner;
use super::words;
use crate::model::PointKind;
use crate::plot::ink::Ink;
use crate::plot::labels::{Label, Leader, Place, PlacedLabel, Placer};
use crate::plot::layout::{Area, Pixel};
use crate::plot::shape::Font;
use crate::plot::style::PlotStyle;
use crate::text::numeral::{counted, function_name};

const SMALL_FONT: Font = Font { size: 11.0, ..Font::CENTRE };
const BOLD_FONT: Font = Font { bold: true, ..Font::CENTRE };
const LINE_HEIGHT: f64 = 16.0;

/// The place for the value of n at this point of its axis, with a tick.
fn tick(point: Pixel) -> Place {
    Place { leader: Some(Leader::Straight(point)), ..Place::centred(point.shifted(0.0, 13.0)) }
}

impl RacePicture<'_> {
    pub fn labels(&self) -> Vec<PlacedLabel> {
        let course = &self.course;
        let mut placer = Placer::new(course.bounds.whole());
        for position in course.shown() {
            placer.avoid_disc(course.tip(position), 1.2 * self.tip_radius());
        }
        self.label_frame(&mut placer);
        if self.marks_survivor() {
            self.label_n(&mut placer);
        }
        self.label_latest_hop(&mut placer);
        if self.marks_survivor() && self.has_arrived(Runner::Shortcut) {
            let seat = self.label_seat(&mut placer);
            self.label_way_to_survivor(&mut placer, seat);
        }
        self.label_earlier_hops(&mut placer);
        self.label_tips(&mut placer);
        placer.finish()
    }

    /// The runners' names, and what the axes mean.
    fn label_frame(&self, placer: &mut Placer) {
        let course = &self.course;
        let style = course.bounds.style;
        let mut write = |ink: Ink, text: &str, font: Font, room: f64, place: Place| {
            placer.place(&Label::new(ink, text, font.fitted(text, room)), &[place]);
        };
        let width = course.bounds.width - 4.0;
        for (runner, row) in [(Runner::Shortcut, 0.25), (Runner::Extremal, 0.75)] {
            let text = words::banner(course.track, runner, self.hops, self.k, style);
            let place = Place::starting(Pixel::new(2.0, row * BANNERS_HEIGHT));
            write(self.ink(runner), &text, Font::LEFT.bold(13.0), width, place);
        }

        let function = function_name(self.k);
        let right = course.left() - 10.0;
        for (y, in_words, value) in
            [(course.seats.end, "last seat", "n"), (course.seats.start, "seat 1", "1")]
        {
            let text = style.pick(in_words.to_owned(), format!("{function} = {value}"));
            write(style.caption_ink(), &text, Font::RIGHT, right - 1.0, Place::ending(Pixel::new(right, y)));
        }

        let mut title = style.pick("people, n", "n").to_owned();
        if course.shown().end < course.track.points.len() {
            title += " (only some of the hops are shown)";
        } else if course.track.earlier > 0 || course.shown().start > 0 {
            title += " (only the last hops are shown)";
        }
        let middle = course.left().midpoint(course.last_tip().x);
        let place = Place::centred(Pixel::new(middle, course.seats.start + AXIS_HEIGHT - 9.0));
        write(style.caption_ink(), &title, Font::CENTRE, width, place);
    }

    fn label_n(&self, placer: &mut Placer) {
        let mark = self.course.survivor();
        placer.reserve(Area::around(mark, MARK_RADIUS));
        let label = Label::new(Ink::Survivor, &format!("n = {}", self.course.track.n_label), BOLD_FONT);
        placer.place(&label, &[tick(self.course.on_axis(mark))]);
    }

    /// Returns the area of the label.
    fn label_seat(&self, placer: &mut Placer) -> Option<Area> {
        let course = &self.course;
        let lead = match course.bounds.style {
            PlotStyle::Page if self.has_standard_rules && course.is_wide => "survivor: seat".to_owned(),
            PlotStyle::Page if self.has_standard_rules => "seat".to_owned(),
            _ => format!("{}(n) =", function_name(self.k)),
        };
        let label = Label::new(Ink::Survivor, &format!("{lead} {}", course.track.survivor_label), BOLD_FONT);
        let aside = MARK_RADIUS + 4.0;
        let mut places = Vec::new();
        for rows in [0.0, 1.0, 2.0, -1.0, -2.0] {
            let at = course.survivor().shifted(0.0, rows * LINE_HEIGHT);
            places.extend([Place::starting(at.shifted(aside, 0.0)), Place::ending(at.shifted(-aside, 0.0))]);
        }
        places.push(Place::centred(course.survivor().shifted(0.0, 1.5 * LINE_HEIGHT)));
        placer.place_over_data(&label.backed(), &places)
    }

    /// Names the ends of the shortcut's latest hop as its rule does, and says what it skips.
    fn label_latest_hop(&self, placer: &mut Placer) {
        let course = &self.course;
        let hop = course.track.latest_hop(Runner::Shortcut, self.hops);
        if hop.is_empty() {
            return;
        }
        let ink = self.ink(Runner::Shortcut);
        let top = course.arc(Runner::Shortcut, hop.start, hop.end).at(0.5);
        if hop.len() > 1 {
            let text = format!("skips {}", counted(hop.len() as u64 - 1, "pure point"));
            placer.place(&Label::new(ink, &text, BOLD_FONT), &[Place::centred(top.shifted(0.0, -10.0))]);
        }

        let [from_name, to_name] = match course.track.points[hop.end].kind() {
            _ if !goes_by_blocks(self.k) => [Some("p"), Some("p′")],
            // The block formula's h′ is the tip before this one.
            PointKind::Fixed => [Some("h"), None],
            _ => [Some("h"), Some("h′")],
        };
        if self.marks_survivor() {
            placer.avoid_line(&[course.survivor(), course.tip(course.track.goal)]);
        }
        for (name, position) in [(to_name, hop.end), (from_name, hop.start)] {
            let Some(name) = name else { continue };
            let in_full = format!("{name} = {}", course.track.points[position].number.numeral.brief());
            // In a narrow plot the numbers would hide too many teeth.
            let wordings = if course.is_wide { &[&in_full, name][..] } else { &[name] };
            let places = self.places_at_tip(course.tip(position));
            for text in wordings {
                if placer.place(&Label::new(ink, text, BOLD_FONT).backed(), &places).is_some() {
                    break;
                }
            }
        }
    }

    /// The last tip has the margin beside it. Any other is named below, and further down if a lower tip is in the way.
    fn places_at_tip(&self, tip: Pixel) -> Vec<Place> {
        let mut places = Vec::new();
        if tip == self.course.last_tip() {
            places.push(Place::starting(tip.shifted(MARK_RADIUS + 1.0, 0.0)));
        }
        for rows in [1.1, 2.1, 3.1] {
            let below = tip.shifted(0.0, rows * LINE_HEIGHT);
            places.extend([Place::centred(below), Place::ending(below.shifted(4.0, 0.0))]);
        }
        places
    }

    /// The steps of Theorem 4. In the margin they stand above the seat's label if there is room, and else below it.
    fn label_way_to_survivor(&self, placer: &mut Placer, seat: Option<Area>) {
        let course = &self.course;
        let lines = words::way_to_survivor(course.track, self.k, course.bounds.style);
        if !course.is_wide {
            let text = lines.join(" ");
            let label =
                Label::new(Ink::Survivor, &text, Font::CENTRE.fitted(&text, course.bounds.width - 4.0));
            placer.place(
                &label,
                &[Place::centred(Pixel::new(course.bounds.width / 2.0, course.bounds.height - 7.0))],
            );
            return;
        }
        let mut at = course.last_tip().shifted(MARK_RADIUS + 1.0, LINE_HEIGHT + 4.0);
        let bottom = at.y + LINE_HEIGHT * lines.len() as f64;
        if let Some(seat) = seat.filter(|seat| seat.right > at.x && seat.top < bottom) {
            at.y = at.y.max(seat.bottom + LINE_HEIGHT);
        }
        for line in lines {
            placer.place(&Label::new(Ink::Survivor, &line, Font::LEFT), &[Place::starting(at)]);
            at.y += LINE_HEIGHT;
        }
    }

    fn label_earlier_hops(&self, placer: &mut Placer) {
        let track = self.course.track;
        for index in 0..track.hops(Runner::Shortcut) {
            placer.avoid_line(&self.arc(Runner::Shortcut, index).corners());
        }
        for taken in (1..self.hops.min(track.hops(Runner::Shortcut))).rev() {
            let skipped = track.latest_hop(Runner::Shortcut, taken).len() - 1;
            let arc = self.arc(Runner::Shortcut, taken - 1);
            let label = Label::new(Ink::Muted, &format!("skips {skipped}"), SMALL_FONT);
            // A label that is wider than its hop would run into the next one.
            if skipped > 0 && arc.from.x >= self.course.left() && label.width() < arc.to.x - arc.from.x {
                placer.place(&label, &[Place::centred(arc.at(0.5).shifted(0.0, -9.0))]);
            }
        }
    }

    /// The tips' values of n, on the axis. A pure point is named only if that fits under its own tooth, or if no fixed
    /// point is in view.
    fn label_tips(&self, placer: &mut Placer) {
        let course = &self.course;
        for kind in [PointKind::Fixed, PointKind::Pure] {
            for position in course.shown().rev() {
                let point = &course.track.points[position];
                let label = Label::new(kind.ink(), &point.number.numeral.brief(), SMALL_FONT);
                let fits = label.width() + 8.0 < course.pitch || !self.shows(PointKind::Fixed);
                if point.kind() == kind && (kind == PointKind::Fixed || fits) {
                    placer.place(&label, &[tick(course.on_axis(course.tip(position)))]);
                }
            }
        }
    }

    pub fn shows(&self, kind: PointKind) -> bool {
        self.course.track.points[self.course.shown()].iter().any(|point| point.kind() == kind)
    }
}
