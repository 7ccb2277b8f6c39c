//! The circle of seats.

use super::shape::{Drawing, Font, Ink};
use crate::math::estimate::ratio;
use crate::view::answer::Answer;
use crate::view::layout::Frame;
use crate::view::numeral::{counted, decimal};
use crate::view::seating::{Ring, Role, Seating};
use dashu_int::UBig;

const SMALLEST_FONT: f64 = 7.5;

/// Where the animation stands.
pub struct Pose {
    pub turn: u32,
    /// How far the count has come toward the next one out, from 0 to 1.
    pub phase: f64,
    /// The position that the visitor asked about.
    pub picked: Option<UBig>,
}

impl Drawing {
    pub fn circle(&mut self, answer: &Answer, pose: Pose, frame: Frame) {
        match &answer.seating {
            Some(seating) => self.seats(seating, pose, frame),
            None => self.plain_ring(answer, pose.picked, frame),
        }
    }

    fn seats(&mut self, seating: &Seating, pose: Pose, frame: Frame) {
        let (last, moment) = (seating.last_turn(), seating.moment(pose.turn));
        let ring = Ring::new(frame, last + 1);
        let (radius, digits) = (0.44 * ring.pitch, seating.name(last).len().max(2) as f64);
        let font = Font { size: (2.55 * radius / digits).min(1.15 * radius).min(16.0), ..Font::CENTRE };
        // The thread shows the order of the seats, which a spiral would otherwise hide.
        if !ring.is_spiral {
            self.ring(Ink::Shade, ring.centre, ring.radius, 1.0);
        } else if radius > 3.0 {
            self.line(Ink::Line, &(0..=last).map(|position| ring.spot(position)).collect::<Vec<_>>(), 1.5);
        }
        if ring.is_spiral {
            self.text(Ink::Muted, "Seats wind", (0.0, 8.0), Font::LEFT);
            self.text(Ink::Muted, "inward", (0.0, 23.0), Font::LEFT);
        }
        for (position, role) in (0..).zip(&moment.roles) {
            let (fill, number) = match role {
                Role::Waiting => (Ink::Seat, Ink::Paper),
                Role::Out => (Ink::Grid, Ink::Muted),
                Role::Survivor => (Ink::Survivor, Ink::Paper),
            };
            let at = ring.spot(position);
            self.disc(fill, at, radius);
            if font.size >= SMALLEST_FONT {
                self.text(number, &seating.name(position), (at.0, at.1 + 0.05 * font.size), font);
            }
        }

        let survivor = seating.order[last as usize];
        let counting = moment.count.get((pose.phase * moment.count.len() as f64) as usize).copied();
        let marked = [
            (pose.picked.and_then(|position| position.try_into().ok()), Ink::Text),
            (counting, Ink::Pure),
            (moment.count.last().copied(), Ink::Next),
            (Some(survivor), Ink::Survivor),
        ];
        for (index, (position, ink)) in marked.into_iter().enumerate() {
            let Some(at) = position.map(|position| ring.spot(position)) else { continue };
            if radius < 4.0 {
                self.disc(Ink::Paper, at, 6.0);
                self.disc(ink, at, 4.0);
            }
            // Several roles may fall on one seat, and each keeps its own ring.
            let inner_rings =
                marked[index + 1..].iter().filter(|(other, _)| *other == position).count() as f64;
            self.ring(ink, at, radius.max(4.5) + 2.0 + 2.5 * inner_rings, 2.0);
        }

        let (x, y) = ring.centre;
        self.text(Ink::Muted, "Survivor", (x, y - 24.0), Font::CENTRE);
        self.text(Ink::Survivor, &seating.name(survivor), (x, y), Font::CENTRE.bold(24.0));
        let shown = if ring.hollow > 80.0 { 4 } else { 1 };
        let out = &seating.order[..pose.turn.min(last) as usize];
        let recent: Vec<String> =
            out[out.len().saturating_sub(shown)..].iter().map(|&position| seating.name(position)).collect();
        let caption = match out.len() {
            0 => format!("of {}", counted(u64::from(last) + 1, "seat")),
            count => format!("Out: {}{}", if count > shown { "… " } else { "" }, recent.join(", ")),
        };
        self.text(Ink::Muted, &caption, (x, y + 24.0), Font::CENTRE);
    }

    fn plain_ring(&mut self, answer: &Answer, picked: Option<UBig>, frame: Frame) {
        let ring = Ring::plain(frame);
        let (start, (x, y)) = (answer.start_angle, ring.centre);
        self.ring(Ink::Shade, ring.centre, ring.radius, 10.0);
        self.line(
            Ink::Pure,
            &[ring.polar(start, ring.radius - 9.0), ring.polar(start, ring.radius + 9.0)],
            2.5,
        );
        let (label_x, label_y) = ring.polar(start, ring.radius - 30.0);
        self.text(Ink::Pure, "start", (label_x, label_y), Font::CENTRE);
        if let Some(position) = picked {
            self.cursor(ring.polar(ratio(&position, &answer.circle.n), ring.radius));
        }
        self.disc(Ink::Paper, ring.polar(answer.survivor_angle, ring.radius), 9.0);
        self.survivor(ring.polar(answer.survivor_angle, ring.radius));
        self.text(Ink::Muted, "The survivor sits", (x, y - 24.0), Font::CENTRE);
        self.text(
            Ink::Survivor,
            &(decimal(100.0 * answer.survivor_angle, 1) + "%"),
            (x, y),
            Font::CENTRE.bold(24.0),
        );
        self.text(Ink::Muted, "of the way round", (x, y + 24.0), Font::CENTRE);
    }
}
