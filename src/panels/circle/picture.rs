//! The whole picture of a round: its seats, their marks and the caption.

use super::caption::{CRAMPED_RADIUS, Caption};
use super::guesses::Guesses;
use super::marks;
use super::ring::RingShape;
use super::seats::{SeatLayout, SeatState};
use super::words::{Speaker, short_name};
use crate::model::{Moment, People, Round};
use crate::plot::ink::Ink;
use crate::plot::shape::Drawing;
use crate::text::numeral::grouped;

pub struct RoundPicture<'a> {
    pub round: Round<'a>,
    /// How far the count has come toward the next one out, from 0 to 1, while it is being spoken.
    pub phase: Option<f64>,
    /// The survivor's position, if it is to be marked.
    pub survivor: Option<u32>,
    /// The position that the visitor has asked about.
    pub asked: Option<u32>,
    pub guesses: Option<&'a Guesses>,
}

impl RoundPicture<'_> {
    pub fn draw(&self, layout: &SeatLayout) -> Drawing {
        let ring = &layout.ring;
        let moment = self.round.moment(self.phase.unwrap_or(0.0));
        let mut drawing = layout.draw(|position| {
            if moment.is_out[position as usize] {
                SeatState::Out
            } else if Some(position) == self.survivor {
                SeatState::Survivor
            } else {
                SeatState::StillIn
            }
        });

        if let Some(position) = self.survivor {
            marks::survivor(&mut drawing, ring, position);
            layout.draw_survivor_number(&mut drawing, position);
        }
        if let Some(position) = self.asked {
            marks::asked(&mut drawing, ring, position);
        }
        if let Some(&position) = moment.spoken.last() {
            marks::speaker(&mut drawing, ring, position);
        }
        if let Some(guesses) = self.guesses {
            marks::guesses(&mut drawing, layout, &guesses.counts(), &moment);
        }
        if self.phase.is_some() {
            marks::spoken_count(&mut drawing, layout, &moment);
        }

        let numbers_inside = match ring.shape {
            RingShape::Closed => layout.inner_reach() - ring.seat_radius,
            RingShape::Spiral => 0.0,
        };
        let radius = ring.hollow - numbers_inside;
        let mut caption = self.caption(&layout.plan.people, &moment, radius);
        if let Some(score) = self.guesses.and_then(|guesses| guesses.score(self.round)) {
            if radius >= CRAMPED_RADIUS {
                caption.remark(Ink::Guess, score);
            } else if self.round.is_finished() {
                caption.broken_remark(Ink::Guess, &score);
            }
        }
        caption.draw(&mut drawing, ring.centre, radius);
        drawing
    }

    fn caption(&self, people: &People, moment: &Moment, radius: f64) -> Caption {
        let mut caption = Caption::default();
        if self.round.is_finished()
            && let Some(survivor) = self.survivor
        {
            caption.headline(Ink::Survivor, format!("{} is left", short_name(people, survivor)));
            return caption;
        }
        caption.headline(Ink::Text, format!("{} still in", grouped(self.round.still_in())));
        let count = match (Speaker::of(moment, self.phase), moment.spoken.first()) {
            (Some(Speaker { position, word }), _) => {
                format!("{} counts “{word}”", short_name(people, position))
            }
            (None, Some(&position)) => format!("{} leaves first", short_name(people, position)),
            (None, None) => return caption,
        };
        if radius < CRAMPED_RADIUS {
            caption.broken_remark(Ink::Muted, &count);
            return caption;
        }
        caption.remark(Ink::Muted, count);
        if let Some(position) = self.round.just_left() {
            caption.remark(Ink::Muted, format!("{} has just left", short_name(people, position)));
        }
        caption
    }
}
