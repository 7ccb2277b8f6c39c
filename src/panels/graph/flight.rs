//! Starts the graph's flights, and moves them on. A flight animates the view, and each of its frames is exact.

use super::run_index::{Coverage, MAX_RUNS};
use super::state::{Flight, GraphPanel};
use crate::math::estimate::float;
use crate::math::walk::Walk;
use crate::model::MAX_ZOOM_EXPONENT;
use crate::panels::context::{Context, Requests};
use crate::plot::route::{Pace, Position, Route};
use crate::plot::viewport::{Viewport, is_at_most_ten_to};
use crate::text::numeral::{grouped, ten_to};
use dashu_int::UBig;
use std::f64::consts::LOG10_2;

/// A frame counts as at most this many milliseconds. A hidden tab gets no frames, so its flight goes on from where it was.
const LONGEST_FRAME: f64 = 250.0;
/// A route outward may pass its end by this many octaves, on the way to its panorama.
const OVERSHOOT: f64 = 0.3;

/// The octaves by which n grows from one tip to the next. For k = 1 every view looks the same, so any number serves.
fn period(k: &UBig) -> f64 {
    if k.is_one() { 1.0 } else { Walk::new(k).log2_growth() }
}

/// A flight outward ends at 10 to this power, on every scale. One index can hold all the runs up to there.
pub fn farthest_exponent(k: &UBig) -> usize {
    // Below k, nearly every n is a run of its own.
    let short_runs = float(k).min(MAX_RUNS.into());
    let octaves = short_runs.log2() + (f64::from(MAX_RUNS) - short_runs) * period(k);
    (((octaves - OVERSHOOT) * LOG10_2) as usize).min(MAX_ZOOM_EXPONENT)
}

/// Says why a flight outward goes no further, unless it has reached the end of the axis.
fn explain_end(k: &UBig, requests: &mut Requests) {
    let exponent = farthest_exponent(k);
    if exponent < MAX_ZOOM_EXPONENT {
        let limit = grouped(MAX_RUNS);
        requests.notify(format!(
            "For this k, Fly out ends at 10^{exponent} people. Going on would pass the limit of {limit} teeth."
        ));
    }
}

impl GraphPanel {
    pub(super) fn pace(&self) -> Option<Pace> {
        Some(self.flight.as_ref()?.pace)
    }

    /// Whether a flight that the visitor has asked for is under way.
    pub(super) fn is_flying(&self) -> bool {
        self.pace().is_some_and(|pace| pace != Pace::Brisk)
    }

    /// The view that is on the screen.
    pub(super) fn shown_view(&self) -> &Viewport {
        self.flight.as_ref().map_or(&self.range.view, |flight| &flight.view)
    }

    /// Flies from a view to another, or jumps if motion is reduced or the runs on the way would be slow to find.
    pub(super) fn fly(&mut self, from: &Viewport, to: Viewport, pace: Pace, cx: Context) {
        let k = cx.model.k();
        let route = Route::between(from, &to, period(k), pace);
        let extent = route.extent();
        let is_at_hand = self.is_indexed(&extent, cx) || Coverage::around(k, &extent).is_quick();
        if is_at_hand && self.is_indexed(from, cx) && !cx.env.preferences.reduces_motion {
            self.take_off(route, pace, cx);
        } else {
            self.flight = None;
            self.arrive_at(to, pace);
        }
    }

    pub(super) fn can_fly_out(&self, k: &UBig) -> bool {
        is_at_most_ten_to(&self.range.view.last(), farthest_exponent(k))
    }

    pub(super) fn fly_out(&mut self, pace: Pace, cx: Context, requests: &mut Requests) {
        let k = cx.model.k();
        if self.can_fly_out(k) {
            let route = Route::outward(&self.range.view, &ten_to(farthest_exponent(k)), period(k), pace);
            if !cx.env.preferences.reduces_motion {
                return self.take_off(route, pace, cx);
            }
            self.arrive_at(route.destination().clone(), pace);
        }
        explain_end(k, requests);
    }

    fn take_off(&mut self, route: Route, pace: Pace, cx: Context) {
        let position = Position::default();
        let view = route.view_at(position);
        self.flight =
            Some(Flight { pace, extent: route.extent(), route, position, view, moved_at: cx.env.now });
        if self.is_flying() {
            self.navigator.set_cursor(None);
        }
    }

    fn arrive_at(&mut self, view: Viewport, pace: Pace) {
        if matches!(pace, Pace::Trip | Pace::Scenic) {
            self.range.figure_2 = None;
        }
        self.range.show(view);
    }

    /// Moves the flight on by a frame. It waits where the index does not reach yet.
    pub(super) fn advance_flight(&mut self, cx: Context, requests: &mut Requests) {
        // A graph that is out of view is not recomputed, and must still hear from its worker.
        self.index_view(cx, &mut requests.jobs);
        let Some(mut flight) = self.flight.take().filter(|_| self.can_move(cx)) else { return };
        let seconds = (cx.env.now - flight.moved_at).min(LONGEST_FRAME) / 1000.0;
        flight.moved_at = cx.env.now;
        let position = flight.route.advanced(flight.position, seconds);
        let view = flight.route.view_at(position);
        if self.is_indexed(&view, cx) {
            flight.position = position;
            flight.view = view;
        } else if !self.indexing.is_running() {
            return;
        }

        if flight.pace != Pace::Brisk {
            self.arrive_at(flight.view.clone(), flight.pace);
        }
        if !flight.route.has_ended(flight.position) {
            self.flight = Some(flight);
        } else if flight.pace == Pace::Scenic {
            explain_end(cx.model.k(), requests);
        }
    }
}
