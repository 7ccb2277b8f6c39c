//! Where the seats are: in one ring while they fit, and after that along a spiral that winds inward.

use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::polar::polar;
use std::f64::consts::{PI, TAU};

/// Seats that would be closer than this in a ring form a spiral.
const MIN_PITCH: f64 = 15.0;
/// A ring whose seats are cramped widens into an oval until they are roomy, or until it meets the frame.
const CRAMPED_PITCH: f64 = 20.0;
const ROOMY_PITCH: f64 = 34.0;
const OVAL_STEPS: u32 = 720;

/// What a ring is laid out for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    pub bounds: PlotBounds,
    pub seats: u32,
    /// The room for names beside the ring, and above and below it.
    pub margin: Pixel,
}

pub struct Ring {
    pub plan: Plan,
    pub centre: Pixel,
    /// Between neighbours.
    pub pitch: f64,
    /// The radius of the free middle.
    pub hollow: f64,
    pub is_spiral: bool,
    /// By position.
    pub spots: Vec<Pixel>,
}

/// The centre and the radius of a circle too large to show its seats.
pub fn plain(bounds: PlotBounds) -> (Pixel, f64) {
    (Pixel::new(bounds.width / 2.0, bounds.height / 2.0), bounds.width.min(bounds.height) / 2.0 - 18.0)
}

impl Ring {
    pub fn new(plan: Plan) -> Self {
        let centre = Pixel::new(plan.bounds.width / 2.0, plan.bounds.height / 2.0);
        let room = (centre.x - 7.0, centre.y - 7.0);
        let single = |Pixel { x, y }: Pixel| Self::single(plan, centre, Pixel::new(room.0 - x, room.1 - y));
        single(plan.margin)
            .or_else(|| single(Pixel::ZERO))
            .unwrap_or_else(|| Self::spiral(plan, centre, room.0.min(room.1)))
    }

    fn single(plan: Plan, centre: Pixel, room: Pixel) -> Option<Self> {
        let (outer, count) = (room.x.min(room.y), f64::from(plan.seats));
        // Names above and below the ring stand in two rows, so each seat needs over half a name's width.
        let is_cramped = TAU * outer / (count + PI) < CRAMPED_PITCH.max(0.6 * plan.margin.x);
        let roomy = ROOMY_PITCH.max(plan.margin.x) * (count + PI) / PI - outer;
        let wanted = if is_cramped { roomy } else { outer };
        let axes = (wanted.clamp(outer, room.x.max(outer)), wanted.clamp(outer, room.y.max(outer)));
        // Just short of an oval's perimeter.
        let pitch = (PI * (axes.0 + axes.1) / (count + PI)).min(outer * 0.3);
        (pitch >= MIN_PITCH).then(|| {
            let spots = oval(centre, Pixel::new(axes.0 - pitch / 2.0, axes.1 - pitch / 2.0), plan.seats);
            Self { plan, centre, pitch, hollow: outer - pitch, is_spiral: false, spots }
        })
    }

    /// A spiral fills the area outside the hollow, and loses a lap to its two ends.
    fn spiral(plan: Plan, centre: Pixel, outer: f64) -> Self {
        let (hollow, count) = (outer * 0.5, f64::from(plan.seats));
        let (area, lap) = (PI * (outer * outer - hollow * hollow), PI * (outer + hollow));
        let pitch = (((lap * lap + 4.0 * count * area).sqrt() - lap) / (2.0 * count)).min(outer * 0.15);
        let start = outer - pitch / 2.0;
        let spot = |position| {
            let radius = (start * start - f64::from(position) * pitch * pitch / PI).sqrt();
            polar(centre, (start - radius) / pitch, radius)
        };
        Self { plan, centre, pitch, hollow, is_spiral: true, spots: (0..plan.seats).map(spot).collect() }
    }

    pub fn spot(&self, position: u32) -> Pixel {
        self.spots[position as usize]
    }

    /// The spot so far out from a seat, square to the ring. A negative distance is inward.
    pub fn outward(&self, position: u32, by: f64) -> Pixel {
        let (seats, at) = (self.plan.seats, self.spot(position));
        let (before, after) = (self.spot((position + seats - 1) % seats), self.spot((position + 1) % seats));
        let (x, y) =
            if seats > 2 { (after.y - before.y, before.x - after.x) } else { (0.0, at.y - self.centre.y) };
        Pixel::new(at.x + by * x / x.hypot(y), at.y + by * y / x.hypot(y))
    }

    pub fn position_at(&self, spot: Pixel) -> Option<u32> {
        let away = |&position: &u32| self.spot(position).distance(spot);
        let nearest = (0..self.plan.seats).min_by(|a, b| away(a).total_cmp(&away(b)));
        nearest.filter(|nearest| away(nearest) <= self.pitch.max(16.0))
    }
}

/// Spots at equal distances along an ellipse.
fn oval(centre: Pixel, axes: Pixel, seats: u32) -> Vec<Pixel> {
    let at = |step: f64| {
        let Pixel { x, y } = polar(Pixel::ZERO, step / f64::from(OVAL_STEPS), 1.0);
        Pixel::new(centre.x + axes.x * x, centre.y + axes.y * y)
    };
    let mut lengths = vec![0.0];
    for step in (0..OVAL_STEPS).map(f64::from) {
        lengths.push(lengths[step as usize] + at(step).distance(at(step + 1.0)));
    }
    let spot = |position| {
        let length = lengths[OVAL_STEPS as usize] * f64::from(position) / f64::from(seats);
        let step = lengths.partition_point(|&before| before <= length) - 1;
        at(step as f64 + (length - lengths[step]) / (lengths[step + 1] - lengths[step]))
    };
    (0..seats).map(spot).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ring(width: f64, height: f64, seats: u32) -> Ring {
        Ring::new(Plan { bounds: PlotBounds::new(width, height), seats, margin: Pixel::ZERO })
    }

    #[test]
    fn every_seat_has_a_place_of_its_own_inside_the_frame() {
        for (width, height) in [(320.0, 320.0), (1240.0, 600.0), (340.0, 640.0)] {
            for seats in [1, 2, 41, 70, 80, 100, 300, 10_000] {
                let ring = ring(width, height, seats);
                for position in (0..seats).step_by(seats as usize / 50 + 1).chain([seats - 1]) {
                    let Pixel { x, y } = ring.spot(position);
                    assert!((0.0..width).contains(&x) && (0.0..height).contains(&y), "{position} of {seats}");
                    assert!(Pixel::new(x, y).distance(ring.centre) >= ring.hollow);
                    assert_eq!(ring.position_at(Pixel::new(x + 0.4 * ring.pitch, y)), Some(position));
                }
            }
        }
    }

    #[test]
    fn a_hundred_are_one_ring_on_a_projector() {
        let ring = ring(1240.0, 600.0, 100);
        assert!(!ring.is_spiral && ring.pitch > 26.0);
    }
}
