//! The picture of the circle.

use super::names;
use super::ring::{self, Ring};
use super::words::{speaker, spoken_step};
use crate::math::estimate::ratio;
use crate::model::{Model, Moment, People, Round};
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::polar::polar;
use crate::plot::shape::{Drawing, Font, RasterDot};
use crate::text::numeral::grouped;
use dashu_int::UBig;

const SMALLEST_FONT: f64 = 7.5;

/// How much the picture tells.
#[derive(Clone, Copy, PartialEq)]
pub enum Telling {
    Survivor,
    /// Who leaves next, unless that is hidden, but not who is left.
    NextOut,
}

/// Where the animation stands.
pub struct Pose {
    /// How far the count has come toward the next one out, from 0 to 1, while it is being spoken.
    pub phase: Option<f64>,
    /// The position that the visitor asked about, or guessed.
    pub picked: Option<UBig>,
    pub telling: Telling,
}

/// The lines in the middle, each with its size in small lines.
struct Caption(Vec<(Ink, String, f64)>);

impl Caption {
    fn draw(&self, drawing: &mut Drawing, Pixel { x, y }: Pixel, hollow: f64) {
        let height: f64 = self.0.iter().map(|(.., size)| 1.35 * size).sum();
        let unit = (hollow / 10.0).max(12.0).min(1.4 * hollow / height);
        let mut top = y - unit * height / 2.0;
        for (ink, text, size) in &self.0 {
            let font = if *size > 1.0 { Font::CENTRE.bold(size * unit) } else { Font::CENTRE.sized(unit) };
            let text = names::shortened(text, font.sized((0.6 * font.size).max(9.5)), 1.6 * hollow);
            drawing.text(
                *ink,
                &text,
                Pixel::new(x, top + 0.675 * size * unit),
                font.fitted(&text, 1.6 * hollow),
            );
            top += 1.35 * size * unit;
        }
    }
}

pub fn seats(round: Round, people: &People, ring: &Ring, pose: &Pose) -> Drawing {
    let (mut drawing, moment) = (Drawing::default(), round.moment());
    let survivor = round.survivor().filter(|_| pose.telling == Telling::Survivor);
    let inks = |position: u32| match moment.is_out[position as usize] {
        true => (Ink::Grid, Ink::Muted),
        false if Some(position) == survivor => (Ink::Survivor, Ink::Background),
        false => (Ink::Data, Ink::Background),
    };
    let (radius, digits) = (0.44 * ring.pitch, people.number_at(round.last_turn()).len().max(2) as f64);
    let font = Font::CENTRE.sized((2.55 * radius / digits).min(1.1 * radius));
    if font.size < SMALLEST_FONT && ring.is_spiral {
        drawing.raster_dots = (0..)
            .zip(&ring.spots)
            .map(|(position, &at)| RasterDot { at, radius, ink: inks(position).0 })
            .collect();
    } else {
        // The thread shows the order of the seats, which a spiral would otherwise hide.
        if ring.is_spiral {
            drawing.line(Ink::Line, &ring.spots, 1.5);
        }
        for (position, &at) in (0..).zip(&ring.spots) {
            let (fill, number) = inks(position);
            drawing.disc(fill, at, radius);
            drawing.text(
                number,
                &people.number_at(position),
                Pixel::new(at.x, at.y + 0.05 * font.size),
                font,
            );
        }
    }
    if !ring.is_spiral {
        let name_ink = |position| match inks(position).0 {
            Ink::Grid => Ink::Line,
            Ink::Data => Ink::Text,
            ink => ink,
        };
        names::draw(&mut drawing, ring, people, &name_ink);
    }

    let step = spoken_step(&moment, pose.phase.unwrap_or(0.0));
    let marked = [
        (pose.picked.as_ref().and_then(|position| position.try_into().ok()), Ink::Text),
        (moment.path.get(step).copied(), Ink::PurePoint),
        (round.next_out().filter(|_| pose.phase.is_none()), Ink::Guess),
        (survivor, Ink::Survivor),
    ];
    mark_seats(&mut drawing, ring, &marked);
    if pose.phase.is_some() && !ring.is_spiral {
        spoken_numbers(&mut drawing, ring, &moment, step);
    }
    caption(round, people, &moment, pose).draw(&mut drawing, ring.centre, ring.hollow);
    drawing
}

fn mark_seats(drawing: &mut Drawing, ring: &Ring, marked: &[(Option<u32>, Ink)]) {
    let radius = 0.44 * ring.pitch;
    let width = (radius / 8.0).max(2.0);
    for (index, &(position, ink)) in marked.iter().enumerate() {
        let Some(at) = position.map(|position| ring.spot(position)) else { continue };
        if radius < 4.0 {
            drawing.disc(Ink::Background, at, 6.0);
            drawing.disc(ink, at, 4.0);
        }
        // Several roles may fall on one seat, and each keeps its own ring.
        let inner_rings = marked[index + 1..].iter().filter(|(other, _)| *other == position).count() as f64;
        drawing.ring(ink, at, radius.max(4.5) + width * (1.0 + 1.25 * inner_rings), width);
    }
}

/// Inside the ring, the number that each seat has said, as far back as there is room.
fn spoken_numbers(drawing: &mut Drawing, ring: &Ring, moment: &Moment, step: usize) {
    let Some(first) = moment.first_number.filter(|&first| first < 1000) else { return };
    let font = Font::CENTRE.bold((0.42 * ring.pitch).max(10.0));
    let remaining = moment.is_out.iter().filter(|&&is_out| !is_out).count();
    for (number, &position) in
        (first..).zip(&moment.path).take(step + 1).skip((step + 1).saturating_sub(remaining.min(12)))
    {
        drawing.text(
            Ink::PurePoint,
            &number.to_string(),
            ring.outward(position, -0.55 * ring.pitch - 0.8 * font.size),
            font,
        );
    }
}

fn caption(round: Round, people: &People, moment: &Moment, pose: &Pose) -> Caption {
    let call = |position| people.name_at(position).map_or_else(|| people.number_at(position), str::to_owned);
    let subject = |position| people.call("Seat", position);
    let small = |ink, text: String| (ink, text, 1.0);
    let out =
        round.just_left().map(|position| small(Ink::Muted, format!("{} has just left", subject(position))));
    let mut lines = match pose.phase.and_then(|phase| speaker(moment, phase)) {
        Some((position, word)) => {
            let speaker = small(Ink::Muted, format!("{} counts", subject(position)));
            return Caption([speaker, (Ink::PurePoint, word, 2.4)].into_iter().chain(out).collect());
        }
        _ => match round.survivor().filter(|_| pose.telling == Telling::Survivor) {
            Some(survivor) => {
                vec![small(Ink::Muted, "Survivor".to_owned()), (Ink::Survivor, call(survivor), 2.2)]
            }
            None => vec![(Ink::Text, format!("{} still in", grouped(round.size() - round.turn())), 1.6)],
        },
    };
    if let [first, .., _] = moment.path[..] {
        lines.push(small(Ink::PurePoint, format!("{} counts “one”", subject(first))));
    }

    lines.extend(
        round.next_out().map(|position| small(Ink::Guess, format!("{} leaves next", subject(position)))),
    );
    Caption(lines)
}

/// For a circle too large to show its seats, or with no answer yet.
pub fn plain_ring(model: &Model, pose: &Pose, bounds: PlotBounds) -> Drawing {
    let (mut drawing, (centre, radius)) = (Drawing::default(), ring::plain(bounds));
    drawing.ring(if model.setup().is_some() { Ink::Shade } else { Ink::Grid }, centre, radius, 10.0);
    let Some(setup) = model.setup() else { return drawing };
    let start = |radius| polar(centre, setup.start_angle, radius);
    drawing.line(Ink::PurePoint, &[start(radius - 9.0), start(radius + 9.0)], 2.5);
    drawing.text(Ink::PurePoint, "start", start(radius - 24.0), Font::CENTRE);
    if let Some(position) = &pose.picked {
        drawing.cursor(polar(centre, ratio(position, &setup.n), radius));
    }
    if let Ok(answer) = model.answer()
        && pose.telling == Telling::Survivor
    {
        let at = polar(centre, answer.survivor_angle, radius);
        drawing.disc(Ink::Background, at, 9.0);
        drawing.target(Ink::Survivor, at);
        let lines = vec![
            (Ink::Muted, "The survivor sits".to_owned(), 1.0),
            (Ink::Survivor, format!("{:.1}", 100.0 * answer.survivor_angle) + "%", 2.2),
            (Ink::Muted, "of the way round".to_owned(), 1.0),
        ];
        Caption(lines).draw(&mut drawing, centre, radius - 12.0);
    }
    drawing
}
