//! The plain ring that stands for a circle with too many seats to draw.

use super::caption::Caption;
use crate::math::estimate::ratio;
use crate::model::{Answer, Setup, is_within_zoom};
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::polar::{laps_at, polar};
use crate::plot::shape::{Drawing, Font};
use dashu_int::UBig;

const THICKNESS: f64 = 10.0;
/// A tap picks one of this many places around the ring.
const PLACES: u32 = 10_000;
/// A tap this close to the ring picks a place.
const TAP_DISTANCE: f64 = 24.0;

pub struct PlainRing {
    centre: Pixel,
    radius: f64,
}

impl PlainRing {
    pub fn new(bounds: PlotBounds) -> Self {
        let centre = bounds.whole().centre();
        Self { centre, radius: (centre.x.min(centre.y) - 14.0).max(1.0) }
    }

    /// The ring while there is no circle yet.
    pub fn draw_empty(&self) -> Drawing {
        let mut drawing = Drawing::default();
        drawing.ring(Ink::Grid, self.centre, self.radius, THICKNESS);
        drawing
    }

    /// With an answer, the survivor is marked. `asked` is a position.
    pub fn draw(&self, setup: &Setup, answer: Option<&Answer>, asked: Option<&UBig>) -> Drawing {
        let mut drawing = Drawing::default();
        drawing.ring(Ink::Shade, self.centre, self.radius, THICKNESS);
        let at_start = |outward: f64| polar(self.centre, setup.start_angle, self.radius + outward);
        drawing.line(Ink::Text, &[at_start(-9.0), at_start(9.0)], 2.0);
        drawing.text(Ink::Muted, "start", at_start(-24.0), Font::CENTRE);
        if let Some(position) = asked {
            drawing.cursor(polar(self.centre, ratio(position, &setup.n), self.radius));
        }

        let mut caption = Caption::default();
        if let Some(answer) = answer {
            let at = polar(self.centre, answer.survivor_angle, self.radius);
            drawing.disc(Ink::Background, at, 9.0);
            drawing.target(Ink::Survivor, at);
            caption.remark(Ink::Muted, "The survivor sits");
            caption.headline(Ink::Survivor, format!("{:.1}%", 100.0 * answer.survivor_angle));
            caption.remark(Ink::Muted, "of the way round");
        } else {
            caption.headline(Ink::Text, "Who is left?");
        }
        caption.draw(&mut drawing, self.centre, self.radius - THICKNESS);
        drawing
    }

    /// The position that a tap here means, in a circle of n.
    pub fn position_at(&self, tap: Pixel, n: &UBig) -> Option<UBig> {
        let is_on_ring = (tap.distance(self.centre) - self.radius).abs() < TAP_DISTANCE;
        if !is_on_ring || !is_within_zoom(n) {
            return None;
        }
        let place = (laps_at(self.centre, tap) * f64::from(PLACES)) as u32 % PLACES;
        Some(n * place / PLACES)
    }
}
