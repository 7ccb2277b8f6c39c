//! The way that a flight takes from one view to another.
//!
//! Near views are joined by a zoom out and a zoom in. Between far ones, the route zooms out to a panorama, slides that to
//! the other's size, and zooms in. A panorama is a view whose picture repeats each time its ends grow by a `period`,
//! which is given in octaves.

mod leg;
mod pace;
#[cfg(test)]
mod tests;

use super::viewport::Viewport;
use leg::{Leg, Path, Progress};
pub use pace::Pace;

/// Two views are far apart if an end has to move by more octaves than this.
const FAR: f64 = 5.0;
/// The zoom out to a panorama, before a scenic flight, takes at most this many seconds.
const APPROACH_TIME: f64 = 2.0;
/// On a log scale, a panorama has at least the first number of periods. A narrower view is widened by the others.
const FEWEST_PERIODS: f64 = 6.0;
const PERIODS_BEFORE: f64 = 12.0;
const PERIODS_AFTER: f64 = 4.0;
/// On a linear scale, a panorama starts at 1 and ends this many octaves past the view, which is a fifth.
const LINEAR_MARGIN: f64 = 0.263;

#[derive(Clone)]
pub struct Route {
    start: Viewport,
    legs: Vec<Leg>,
}

/// A place on a route.
#[derive(Clone, Copy, Debug, Default)]
pub struct Position {
    leg: usize,
    progress: Progress,
}

/// How a flight looks at one position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tempo {
    Legible,
    /// Ticks and labels would flicker.
    FastZoom,
    FastSlide,
}

fn panorama(view: &Viewport, period: f64) -> Viewport {
    if !view.is_log() {
        return if view.first().is_one() {
            view.clone()
        } else {
            view.stretched(f64::INFINITY, LINEAR_MARGIN)
        };
    }
    if view.octaves() >= FEWEST_PERIODS * period {
        return view.clone();
    }
    view.stretched(PERIODS_BEFORE * period, PERIODS_AFTER * period)
}

/// The legs that go anywhere, sped up so that together they keep to the time limit.
fn timed(mut legs: Vec<Leg>, time_limit: f64) -> Vec<Leg> {
    legs.retain(|leg| leg.from != leg.to);
    let duration: f64 = legs.iter().map(Leg::duration).sum();
    for leg in &mut legs {
        leg.haste = (duration / time_limit).max(1.0);
    }
    legs
}

impl Route {
    pub fn between(from: &Viewport, to: &Viewport, period: f64, pace: Pace) -> Self {
        let departure = panorama(from, period);
        let arrival = panorama(to, period);
        let legs = if departure.slide_length(&arrival) > FAR {
            vec![
                Leg::zoom(from, &departure, pace),
                Leg::slide(&departure, &arrival, period, pace),
                Leg::zoom(&arrival, to, pace),
            ]
        } else {
            let both = to.union(from);
            vec![Leg::zoom(from, &both, pace), Leg::zoom(&both, to, pace)]
        };
        Self { start: from.clone(), legs: timed(legs, pace.time_limit) }
    }

    /// The route to the end of the axis.
    pub fn outward(from: &Viewport, period: f64, pace: Pace) -> Self {
        let departure = panorama(from, period);
        // There is little to see on the way to the panorama, so a scenic flight hurries there.
        let approach = if pace == Pace::SCENIC { Pace::TRIP.with_time_limit(APPROACH_TIME) } else { pace };
        let mut legs = timed(vec![Leg::zoom(from, &departure, approach)], approach.time_limit);
        let slide = Leg::slide(&departure, &departure.slid_to_limit(), period, pace);
        legs.extend(timed(vec![slide], pace.time_limit));
        Self { start: from.clone(), legs }
    }

    pub fn destination(&self) -> &Viewport {
        self.legs.last().map_or(&self.start, |leg| &leg.to)
    }

    /// The narrowest view that holds every view on the way.
    pub fn extent(&self) -> Viewport {
        self.legs.iter().fold(self.start.clone(), |extent, leg| extent.union(&leg.to))
    }

    /// The longest start of this route whose extent is allowed.
    pub fn as_far_as(&self, is_allowed: impl Fn(&Viewport) -> bool) -> Self {
        const HALVINGS: u32 = 30;
        let mut route = Self { start: self.start.clone(), legs: Vec::new() };
        for leg in &self.legs {
            let extent = route.extent();
            let mut leg = leg.clone();
            if is_allowed(&extent.union(&leg.to)) {
                route.legs.push(leg);
                continue;
            }
            let mut allowed = 0.0;
            let mut refused = leg.length;
            for _ in 0..HALVINGS {
                let middle = f64::midpoint(allowed, refused);
                if is_allowed(&extent.union(&leg.view_at(middle))) {
                    allowed = middle;
                } else {
                    refused = middle;
                }
            }
            leg.shorten(allowed);
            route.legs.push(leg);
            break;
        }
        route
    }

    /// The position one frame of so many seconds later.
    pub fn advanced(&self, position: Position, seconds: f64) -> Position {
        let Some(leg) = self.legs.get(position.leg) else { return position };
        let progress = leg.advanced(position.progress, seconds);
        if progress.shown < leg.length {
            return Position { progress, ..position };
        }
        Position { leg: position.leg + 1, progress: Progress::default() }
    }

    pub fn has_ended(&self, position: Position) -> bool {
        position.leg >= self.legs.len()
    }

    pub fn view_at(&self, position: Position) -> Viewport {
        match self.legs.get(position.leg) {
            Some(leg) => leg.view_at(position.progress.shown),
            None => self.destination().clone(),
        }
    }

    pub fn tempo_at(&self, position: Position) -> Tempo {
        match self.legs.get(position.leg) {
            Some(leg) if leg.is_fast(position.progress) && leg.path == Path::Zoom => Tempo::FastZoom,
            Some(leg) if leg.is_fast(position.progress) => Tempo::FastSlide,
            _ => Tempo::Legible,
        }
    }
}
