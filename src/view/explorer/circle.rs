//! The circle's turns, and picking a seat in it.

use super::Explorer;
use crate::input::Field;
use crate::math::circle::Circle;
use crate::view::answer::Question;
use crate::view::layout::{Frame, Spot, distance};
use crate::view::numeral::typed;
use crate::view::seating::{Ring, Seating};
use dashu_int::UBig;
use std::rc::Rc;

/// The places that can be picked on a plain ring.
const RING_PLACES: u32 = 10_000;

impl Explorer {
    fn seating(&self) -> Option<&Seating> {
        self.answer.as_ref()?.seating.as_ref()
    }

    pub fn last_turn(&self) -> u32 {
        self.seating().map_or(0, Seating::last_turn)
    }

    /// Asks when the seat at this spot leaves.
    pub fn pick_seat(&mut self, frame: Frame, spot: Spot) {
        if let Some(position) = self.position_at(frame, spot) {
            let seat = position + u8::from(!self.state.problem.from_zero);
            self.state.questions[Question::WhenLeaves as usize] = typed(&seat).into();
        }
    }

    fn position_at(&self, frame: Frame, spot: Spot) -> Option<UBig> {
        if let Some(seating) = self.seating() {
            return Ring::new(frame, seating.last_turn() + 1).position_at(spot).map(UBig::from);
        }
        // Past the graph's reach, printing the seat would stall the page.
        let (answer, ring) =
            (self.answer.as_ref().filter(|answer| answer.sketch.is_none())?, Ring::plain(frame));
        let place = (ring.turns_at(spot) * f64::from(RING_PLACES)) as u32 % RING_PLACES;
        ((distance(spot, ring.centre) - ring.radius).abs() < 24.0)
            .then(|| &answer.circle.n * place / RING_PLACES)
    }

    pub fn picked_position(&self) -> Option<UBig> {
        let seat = Field::small("seat")
            .or_zero()
            .value(&self.state.questions[Question::WhenLeaves as usize])
            .ok()?;
        self.answer.as_ref()?.circle.position(seat).ok()
    }

    /// A new circle starts at its first turn. Bad input on the way back to the same one loses nothing.
    pub(super) fn follow_circle(&mut self, circle: &Rc<Circle>) {
        let is_new = self.played.replace(circle.clone()).is_some_and(|before| before != *circle);
        self.state.turn = if is_new { 0 } else { self.state.turn.min(self.last_turn()) };
    }
}
