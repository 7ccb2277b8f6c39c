//! The way that a flight takes from one view to another.
//!
//! Near views are joined by a zoom out and a zoom in. Between far ones, the route zooms out to a panorama, slides that to
//! the other's size, and zooms in. A panorama is a view whose picture repeats each time its ends grow by a `period`,
//! which is given in octaves.

mod leg;
mod pace;
mod strobe;
#[cfg(test)]
mod tests;

use super::viewport::Viewport;
use dashu_int::UBig;
use leg::Leg;
pub use leg::Path;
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

pub struct Route {
    start: Viewport,
    legs: Vec<Leg>,
}

/// A place on a route.
#[derive(Clone, Copy, Debug, Default)]
pub struct Position {
    leg: usize,
    /// The seconds since the leg began.
    time: f64,
    /// The distance along the leg of the view that is shown.
    shown: f64,
    /// How the view is moving, if it is too fast for ticks and labels.
    pub blur: Option<Path>,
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
    let duration: f64 = legs.iter().map(|leg| leg.duration).sum();
    for leg in &mut legs {
        leg.duration /= (duration / time_limit).max(1.0);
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
        Self { start: from.clone(), legs: timed(legs, pace.time_limit()) }
    }

    /// The route to a panorama that ends at `last`.
    pub fn outward(from: &Viewport, last: &UBig, period: f64, pace: Pace) -> Self {
        let departure = panorama(from, period);
        // There is little to see on the way to the panorama, so a scenic flight hurries there.
        let mut legs = match pace {
            Pace::Scenic => timed(vec![Leg::zoom(from, &departure, Pace::Trip)], APPROACH_TIME),
            Pace::Brisk | Pace::Trip | Pace::Held => vec![Leg::zoom(from, &departure, pace)],
        };
        legs.push(Leg::slide(&departure, &departure.slid_to(last), period, pace));
        Self { start: from.clone(), legs: timed(legs, pace.time_limit()) }
    }

    pub fn destination(&self) -> &Viewport {
        self.legs.last().map_or(&self.start, |leg| &leg.to)
    }

    /// The narrowest view that holds every view on the way.
    pub fn extent(&self) -> Viewport {
        self.legs.iter().fold(self.start.clone(), |extent, leg| extent.union(&leg.to))
    }

    /// The position one frame of so many seconds later.
    pub fn advanced(&self, position: Position, seconds: f64) -> Position {
        let Some(leg) = self.legs.get(position.leg).filter(|_| seconds > 0.0) else { return position };
        let time = position.time + seconds;
        let distance = leg.distance_at(time);
        let speed = (distance - leg.distance_at(position.time)) / seconds;
        let shown = leg.guard.map_or(distance, |guard| guard.next(position.shown, distance, seconds));
        if shown >= leg.length {
            return Position { leg: position.leg + 1, ..Position::default() };
        }
        let blur = leg.guard.is_some_and(|guard| guard.blurs(speed)).then_some(leg.path);
        Position { leg: position.leg, time, shown, blur }
    }

    pub fn has_ended(&self, position: Position) -> bool {
        position.leg >= self.legs.len()
    }

    pub fn view_at(&self, position: Position) -> Viewport {
        match self.legs.get(position.leg) {
            Some(leg) => leg.view_at(position.shown),
            None => self.destination().clone(),
        }
    }
}
