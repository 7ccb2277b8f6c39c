//! The race's labels: n, the lengths of the shortcut's hops, and the points' numbers. Earlier ones have the first
//! claim to room.

use super::picture::RacePicture;
use super::track::Runner;
use crate::model::PointKind;
use crate::panels::panel::Marking;
use crate::plot::ink::Ink;
use crate::plot::labels::{Label, Place, Placer};
use crate::plot::layout::{Area, Pixel};
use crate::plot::shape::{Drawing, Font};
use crate::text::numeral::function_name;

const SMALL_FONT: Font = Font { size: 11.0, ..Font::CENTRE };
/// A hop's label stays this far from the mark for n.
const GOAL_CLEARANCE: f64 = 4.0;

impl RacePicture<'_> {
    pub fn draw_labels(&self, drawing: &mut Drawing) {
        let mut placer = Placer::new(self.course.lanes());
        if self.marking == Marking::Survivor {
            self.label_goal(&mut placer);
        }
        self.label_hops(&mut placer);
        self.name_points(&mut placer, drawing);
        drawing.labels(&placer.finish());
    }

    /// Once the shortcut has arrived, the label for n also gives the survivor.
    fn label_goal(&self, placer: &mut Placer) {
        let mut text = format!("n = {}", self.track.n_label);
        if self.hops >= self.track.hops(Runner::Shortcut) {
            let in_notation = format!(", {}(n) =", function_name(self.k));
            text +=
                &format!("{} {}", self.course.style.pick(": seat", &in_notation), self.track.survivor_label);
        }
        let [foot, top] = self.goal_mark();
        let font = Font::CENTRE.bold(12.0).fitted(&text, self.course.width - 2.0);
        let place = Place::centred(Pixel::new(foot.x, self.course.goal_label_y()));
        placer.place(&Label::new(Ink::Survivor, &text, font), &[place]);
        placer.reserve(Area::between(top, foot).widened(GOAL_CLEARANCE));
    }

    fn label_hops(&self, placer: &mut Placer) {
        let taken = self.hops.min(self.track.hops(Runner::Shortcut));
        for index in (0..taken).rev() {
            let hop = self.hop(Runner::Shortcut, index);
            if hop.length() <= 2.0 {
                continue;
            }
            let text = format!("skips {}", hop.length() as u32 - 1);
            let below = self.course.along(Runner::Shortcut, hop, 0.5).shifted(0.0, 10.0);
            let label = Label::new(Ink::Muted, &text, SMALL_FONT);
            // If the mark for n is in the way, the label moves to its left.
            let before_goal = self.goal_mark()[0].x - GOAL_CLEARANCE - 1.0 - label.width() / 2.0;
            placer.place(&label, &[below, Pixel::new(below.x.min(before_goal), below.y)].map(Place::centred));
        }
    }

    /// Fixed points are named first, from the last. A pure one is named if that fits above it, or if none is fixed.
    fn name_points(&self, placer: &mut Placer, drawing: &mut Drawing) {
        let has_fixed = self.track.has(PointKind::Fixed);
        for kind in [PointKind::Fixed, PointKind::Pure] {
            for (position, point) in self.track.points.iter().enumerate().rev() {
                let label = Label::new(kind.ink(), &point.number.numeral.brief(), SMALL_FONT);
                let is_wide = label.width() + 8.0 > self.course.pitch;
                if point.kind() != kind || (kind == PointKind::Pure && is_wide && has_fixed) {
                    continue;
                }
                let at = self.course.pixel(position as f64).shifted(0.0, -self.course.rise() - 17.0);
                let is_placed = placer.place(&label, &[Place::centred(at)]).is_some();
                // A name that spans several points needs a tick to its own.
                if is_placed && is_wide {
                    drawing.line(kind.ink(), &[at.shifted(0.0, 7.0), at.shifted(0.0, 14.0)], 1.0);
                }
            }
        }
    }
}
