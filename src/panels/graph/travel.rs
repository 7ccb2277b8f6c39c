//! Starts the graph's flights, moves them on, and ends them.

use super::flight::{Errand, Flight};
use super::run_index::{Coverage, MAX_RUNS};
use super::state::GraphPanel;
use crate::math::walk::Walk;
use crate::model::MAX_ZOOM_EXPONENT;
use crate::panels::context::{Context, Motion, Requests};
use crate::plot::route::{Pace, Position, Route};
use crate::plot::viewport::{Viewport, is_at_most_ten_to};
use crate::text::numeral::grouped;
use dashu_int::UBig;

/// A frame counts as at most this many milliseconds, so that a flight goes on from where a hidden tab left it.
const LONGEST_FRAME: f64 = 250.0;
/// A flight that is stopped within this many milliseconds, as by a double click, leaves no count of people behind.
const FALSE_START: f64 = 500.0;

/// The octaves by which n grows from one tip to the next. For k = 1 every view looks the same, so any number serves.
fn period(k: &UBig) -> f64 {
    if k.is_one() { 1.0 } else { Walk::new(k).log2_growth() }
}

impl GraphPanel {
    /// The flight that the visitor has asked for, if one is under way.
    pub(super) fn journey(&self) -> Option<&Flight> {
        self.flight.as_ref().filter(|flight| flight.errand != Errand::FollowN)
    }

    /// Whether the graph is flying outward, or still shows where that has ended.
    pub(super) fn has_flown_out(&self) -> bool {
        match &self.flight {
            Some(flight) => flight.errand == Errand::FlyOut,
            None => self.counted_view.as_ref() == Some(&self.range.view),
        }
    }

    pub(super) fn shows_headcount(&self) -> bool {
        self.journey().is_some() || self.has_flown_out()
    }

    /// The view that is on the screen.
    pub(super) fn shown_view(&self) -> &Viewport {
        self.flight.as_ref().map_or(&self.range.view, |flight| &flight.view)
    }

    /// Flies from a view to another, or jumps if motion is reduced or the runs on the way would be slow to find.
    pub(super) fn fly(&mut self, from: &Viewport, to: Viewport, errand: Errand, cx: Context) {
        let k = cx.model.k();
        let pace = match errand {
            Errand::FollowN => Pace::BRISK,
            Errand::HeldZoom => Pace::HELD,
            Errand::Trip | Errand::FlyOut => Pace::TRIP,
        };
        let route = Route::between(from, &to, period(k), pace);
        let extent = route.extent();
        let is_at_hand = self.is_indexed(&extent, cx) || Coverage::around(k, &extent).is_quick();
        if is_at_hand && self.is_indexed(from, cx) && !cx.env.preferences.reduces_motion {
            self.take_off(route, vec![extent], errand, cx);
        } else {
            self.flight = None;
            self.arrive_at(to, errand);
        }
    }

    /// Flies outward as far as the limits allow.
    pub(super) fn fly_out(&mut self, errand: Errand, cx: Context, requests: &mut Requests) {
        let k = cx.model.k();
        let pace = if errand == Errand::HeldZoom { Pace::HELD } else { Pace::SCENIC };
        let route = Route::outward(&self.range.view, period(k), pace)
            .as_far_as(|extent| Coverage::of(k, extent).is_within_limit());
        if cx.env.preferences.reduces_motion {
            self.arrive_at(route.destination().clone(), errand);
            self.finish_journey(errand, requests);
            return;
        }
        let first_stage = route.as_far_as(|extent| Coverage::of(k, extent).is_quick());
        let stages = vec![first_stage.extent(), route.extent()];
        self.take_off(route, stages, errand, cx);
    }

    fn take_off(&mut self, route: Route, stages: Vec<Viewport>, errand: Errand, cx: Context) {
        let position = Position::default();
        let view = route.view_at(position);
        let now = cx.env.now;
        self.flight = Some(Flight { errand, route, position, view, stages, started_at: now, moved_at: now });
        if errand != Errand::FollowN {
            self.navigator.set_cursor(None);
        }
    }

    fn arrive_at(&mut self, view: Viewport, errand: Errand) {
        if matches!(errand, Errand::Trip | Errand::FlyOut) {
            self.range.figure_2 = None;
        }
        self.range.show(view);
    }

    /// Moves the flight on by a frame. It waits where the index does not reach yet.
    pub(super) fn advance_flight(&mut self, cx: Context, requests: &mut Requests) {
        // A graph that is out of view is not recomputed, and must still hear from its worker.
        self.index_view(cx, &mut requests.jobs);
        let Some(mut flight) = self.flight.take().filter(|_| self.can_move(cx)) else { return };
        let seconds = (cx.env.now - flight.moved_at).clamp(0.0, LONGEST_FRAME) / 1000.0;
        flight.moved_at = cx.env.now;
        let position = flight.route.advanced(flight.position, seconds);
        let view = flight.route.view_at(position);
        if self.is_indexed(&view, cx) {
            flight.position = position;
            flight.view = view;
        } else if self.indexing.complaint(cx.env).is_some() {
            if flight.errand != Errand::FollowN && !self.indexing.is_cancelled() {
                requests.notice = self.indexing.complaint(cx.env);
            }
            self.flight = Some(flight);
            self.stop_flight();
            return;
        }

        let has_ended = flight.route.has_ended(flight.position);
        if flight.errand != Errand::FollowN {
            self.arrive_at(flight.view.clone(), flight.errand);
            requests.motion = Some(Motion::Continuous { started_at: flight.started_at });
        }
        if has_ended {
            self.finish_journey(flight.errand, requests);
        } else {
            self.flight = Some(flight);
        }
    }

    fn finish_journey(&mut self, errand: Errand, requests: &mut Requests) {
        if errand == Errand::FlyOut {
            self.land(errand);
            if is_at_most_ten_to(&(self.range.view.last() + 1u8), MAX_ZOOM_EXPONENT) {
                let limit = grouped(MAX_RUNS);
                requests.notify(format!(
                    "The flight ends here. For this k, going on would pass the limit of {limit} teeth."
                ));
            }
        }
    }

    /// Stops a journey where it is, and returns its errand. A flight that follows n jumps to its end.
    pub(super) fn stop_flight(&mut self) -> Option<Errand> {
        let Flight { errand, started_at, moved_at, .. } = self.flight.take()?;
        if errand == Errand::FollowN {
            return None;
        }
        self.land(errand);
        if moved_at - started_at < FALSE_START {
            self.counted_view = None;
        }
        Some(errand)
    }

    /// Puts the view's ends on whole numbers, so that the link holds the very view that is shown.
    fn land(&mut self, errand: Errand) {
        self.range.view = self.range.view.rounded();
        self.counted_view = (errand == Errand::FlyOut).then(|| self.range.view.clone());
    }
}
