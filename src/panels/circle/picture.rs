//! From the panel's state to its picture, on screen or for export, and from a spot on it to a seat.

use super::draw::{self, Pose, Telling};
use super::ring::{self, Plan, Ring};
use super::{CirclePanel, names};

use crate::model::{Model, Setup, Visibility, is_within_zoom};
use crate::panels::context::Context;
use crate::panels::panel::Marking;
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::polar::laps_at;
use crate::plot::shape::{Drawing, Glyph};
use crate::text::numeral::described;
use dashu_int::UBig;
use std::rc::Rc;

/// The places that can be picked on a plain ring.
const RING_PLACES: u32 = 10_000;

impl CirclePanel {
    fn ring(&self, setup: &Setup, seats: u32, bounds: PlotBounds) -> Rc<Ring> {
        let plan = Plan { bounds, seats, margin: names::margin(&setup.people, bounds) };
        let kept = self.ring.take().filter(|ring| ring.plan == plan);
        self.ring.borrow_mut().insert(kept.unwrap_or_else(|| Ring::new(plan).into())).clone()
    }

    fn picture(&self, model: &Model, pose: &Pose, bounds: PlotBounds) -> Drawing {
        match model.setup().zip(model.round()) {
            Some((setup, round)) => {
                draw::seats(round, &setup.people, &self.ring(setup, round.size(), bounds), pose)
            }
            None => draw::plain_ring(model, pose, bounds),
        }
    }

    pub(super) fn on_screen(&self, cx: Context) -> Drawing {
        let player = &self.player;
        // With reduced motion the count does not travel by itself, and only whole turns show.
        let is_counting =
            if player.is_playing() { !cx.env.preferences.reduces_motion } else { player.phase > 0.0 };
        let picked = match cx.model.visibility() {
            Visibility::Everything => cx.model.asked_seat(),
            Visibility::ThisRound | Visibility::Nothing => cx.model.guesses(),
        };
        let pose = Pose {
            phase: is_counting.then_some(player.phase),
            picked: cx.model.setup().and_then(|setup| setup.position_of(picked)),
            telling: Telling::Survivor,
        };
        self.picture(cx.model, &pose, cx.canvas_size())
    }

    pub(super) fn on_sheet(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        let setup = cx.model.setup()?;
        let telling = match marking {
            Marking::Plain => Telling::NextOut,
            Marking::Survivor => Telling::Survivor,
        };
        let plot = self.picture(cx.model, &Pose { phase: None, picked: None, telling }, export::BOUNDS);
        let ending = match cx.model.answer() {
            Ok(answer) if telling == Telling::Survivor => match &answer.survivor_name {
                Some(name) => format!("{name} survives"),
                None => format!("seat {} survives", answer.survivor.numeral.brief()),
            },
            _ => "who will be left?".to_owned(),
        };
        let (has_seats, disc) = (cx.model.round().is_some(), |ink| LegendSymbol::Glyph(Glyph::Disc, ink));
        Some(ExportFigure {
            subject: setup.subject(),
            title: format!("A circle of {}: {ending}", described(&setup.n)),
            subtitle: setup.conventions.clone(),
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

    pub(super) fn seat_at(&self, spot: Pixel, cx: Context) -> Option<UBig> {
        let (setup, bounds) = (cx.model.setup()?, cx.canvas_size());
        let position = match cx.model.round() {
            Some(round) => self.ring(setup, round.size(), bounds).position_at(spot)?.into(),
            None => {
                let (centre, radius) = ring::plain(bounds);
                let place = (laps_at(centre, spot) * f64::from(RING_PLACES)) as u32 % RING_PLACES;
                // Past the graph's reach, printing the seat would stall the page.
                let is_pickable = (spot.distance(centre) - radius).abs() < 24.0 && is_within_zoom(&setup.n);
                is_pickable.then(|| &setup.n * place / RING_PLACES)?
            }
        };
        Some(position + setup.people.lowest)
    }
}
