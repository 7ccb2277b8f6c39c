//! From the panel's state to its picture, on screen or for export, and from a spot on it to a seat.

use super::draw::{self, Pose, Telling};
use super::ring::{self, Plan, Ring};
use super::{CirclePanel, names};
use crate::input::Field;
use crate::panels::PanelId;
use crate::panels::answer::Answer;
use crate::panels::graph;
use crate::panels::kit::{Context, Marking};
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Glyph};
use crate::text::numeral::described;
use dashu_int::UBig;
use std::rc::Rc;

/// The places that can be picked on a plain ring.
const RING_PLACES: u32 = 10_000;

/// The position of a seat that is given by its number or its name.
pub fn position_of(text: &str, answer: &Answer) -> Option<UBig> {
    let seat = Field::small("seat").or_zero().value(text).ok().or_else(|| answer.people.seat_named(text))?;
    answer.circle.position(seat).ok()
}

impl CirclePanel {
    fn ring(&self, answer: &Answer, seats: u32, bounds: PlotBounds) -> Rc<Ring> {
        let plan = Plan { bounds, seats, margin: names::margin(&answer.people, bounds) };
        let kept = self.ring.take().filter(|ring| ring.plan == plan);
        self.ring.borrow_mut().insert(kept.unwrap_or_else(|| Ring::new(plan).into())).clone()
    }

    fn picture(&self, answer: Option<&Answer>, pose: &Pose, bounds: PlotBounds) -> Drawing {
        match answer.and_then(|answer| Some((answer, answer.seating.as_ref()?))) {
            Some((answer, seating)) => {
                draw::seats(seating, &answer.people, &self.ring(answer, seating.size(), bounds), pose)
            }
            None => draw::plain_ring(answer, pose, bounds),
        }
    }

    pub(super) fn on_screen(&self, cx: &Context) -> Drawing {
        let (answer, player) = (cx.solved.as_deref(), &self.player);
        // With reduced motion the count does not travel by itself, and only whole turns show.
        let is_counting = if player.is_playing() { !cx.device.reduces_motion } else { player.phase > 0.0 };
        let picked = if self.hides { &self.guess } else { &cx.asked_seat };
        let pose = Pose {
            turn: self.turn,
            phase: is_counting.then_some(player.phase),
            picked: answer.and_then(|answer| position_of(picked, answer)),
            telling: if cx.is_hidden { Telling::Nothing } else { Telling::Survivor },
        };
        self.picture(answer, &pose, cx.frame(PanelId::Circle))
    }

    pub(super) fn on_sheet(&self, cx: &Context, marking: Marking) -> Option<ExportFigure> {
        let answer = cx.solved.as_deref()?;
        let telling = match marking {
            _ if cx.is_hidden => Telling::Nothing,
            Marking::Plain => Telling::NextOut,
            Marking::Survivor => Telling::Survivor,
        };
        let plot = self.picture(
            Some(answer),
            &Pose { turn: self.turn, phase: None, picked: None, telling },
            export::BOUNDS,
        );
        let ending = match (telling, &answer.survivor_name) {
            (Telling::Survivor, Some(name)) => format!("{name} survives"),
            (Telling::Survivor, None) => format!("seat {} survives", answer.survivor.numeral.brief()),
            _ => "who will be left?".to_owned(),
        };
        let (has_seats, disc) = (answer.seating.is_some(), |ink| LegendSymbol::Glyph(Glyph::Disc, ink));
        Some(ExportFigure {
            subject: answer.subject(),
            title: format!("A circle of {}: {ending}", described(&answer.circle.n)),
            subtitle: answer.conventions.clone(),
            legend: export::legend(&[
                (plot.uses(Ink::Survivor), disc(Ink::Survivor), "survivor"),
                (has_seats && plot.uses(Ink::PurePoint), LegendSymbol::Ring(Ink::PurePoint), "counting"),
                (plot.uses(Ink::Guess), LegendSymbol::Ring(Ink::Guess), "leaves next"),
                (plot.uses(Ink::Data), disc(Ink::Data), "still in"),
                (plot.uses(Ink::Grid), disc(Ink::Grid), "out"),
            ]),
            plot,
        })
    }

    pub(super) fn seat_at(&self, spot: Pixel, cx: &Context) -> Option<UBig> {
        let (answer, bounds) = (cx.solved.as_deref()?, cx.frame(PanelId::Circle));
        let position = match &answer.seating {
            Some(seating) => self.ring(answer, seating.size(), bounds).position_at(spot)?.into(),
            None => {
                let (centre, radius) = ring::plain(bounds);
                let place = (ring::turns_at(centre, spot) * f64::from(RING_PLACES)) as u32 % RING_PLACES;
                // Past the graph's reach, printing the seat would stall the page.
                let is_pickable =
                    (spot.distance(centre) - radius).abs() < 24.0 && graph::reaches(&answer.circle.n);
                is_pickable.then(|| &answer.circle.n * place / RING_PLACES)?
            }
        };
        Some(position + answer.people.lowest)
    }
}
