//! From the text of the fields to everything that the page says about one circle.

use super::derivation::{self, Step, short_or};
use super::graph::sketch::Sketch;
use super::numeral::{Numeral, label, ordinal};
use super::prose::{Long, Prose};
use super::seating::{MAX_SEATS, Seating};
use super::viewport::{GRAPH_REACH, within_reach};
use crate::input::{Field, Reading};
use crate::math::circle::Circle;
use crate::math::error::{Error, Result, require};
use crate::math::estimate::{bits, ratio};
use crate::math::meter::Meter;
use crate::math::order::ORDER_LIMIT;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use std::f64::consts::LOG10_2;
use std::rc::Rc;

/// How much of a long order is listed.
const LISTED: u32 = 100;

/// The problem as the visitor entered it.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Problem {
    /// Shared, since it may run to megabytes.
    pub n: Rc<String>,
    pub k: String,
    pub from_zero: bool,
    pub counts_down: bool,
    /// The seat that counts "one", or that leaves first. Blank for the lowest seat.
    pub anchor: Rc<String>,
    pub anchor_leaves_first: bool,
}

#[derive(Debug)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Answer {
    pub circle: Rc<Circle>,
    pub survivor: Long,
    /// How text that is not plain digits was read.
    pub reading: String,
    pub conventions: String,
    pub is_standard: bool,
    pub derivation: Vec<Step>,
    /// The index of the first fixed point that is at least n.
    pub fixed_above: u64,
    /// For an n past the graph's reach.
    pub sketch: Option<Sketch>,
    pub seating: Option<Seating>,
    /// How far round the circle the survivor and the start of the count are, from 0 to 1.
    pub survivor_angle: f64,
    pub start_angle: f64,
    pub order: String,
}

impl Problem {
    pub fn has_anchor(&self) -> bool {
        self.anchor_leaves_first || !self.anchor.trim().is_empty()
    }

    /// The anchor's key in a link.
    pub fn anchor_key(&self) -> &'static str {
        if self.anchor_leaves_first { "first" } else { "start" }
    }

    pub fn is_standard(&self) -> bool {
        !(self.from_zero || self.counts_down || self.has_anchor())
    }

    pub fn solve(&self, meter: &Meter) -> Result<Answer> {
        let (k, n) = (Field::K.read(&self.k, meter)?, Field::N.read(&self.n, meter)?);
        let readings = [reading("n", &self.n, &n), reading("k", &self.k, &k)];
        let (circle, anchor) = self.circle(n.value, k.value, meter)?;
        let (n, lowest) = (&circle.n, u32::from(!self.from_zero));

        // For the ends of the long numbers, and the seats' arithmetic.
        meter.plan("Finding the survivor", bits(n) * 10.0)?;
        let walk = circle.walk(meter)?;
        let (standard, is_standard) = (walk.seat(n), self.is_standard());
        let survivor = circle.seat(standard.clone());
        let mut derivation = derivation::steps(&walk, n);
        if !is_standard {
            let line =
                Prose::new("place ").number(standard.clone()).text(" is seat ").result(survivor.clone());
            derivation
                .push(Step::formula("The options: go round from the seat that counts “one”", vec![line]));
        }
        let start = circle.seat(UBig::ONE) - lowest;
        let seating = match u32::try_from(n) {
            Ok(..=MAX_SEATS) => Some(Seating {
                order: circle.order_metered(meter)?.into_iter().map(|seat| seat - lowest).collect(),
                lowest_seat: lowest,
                start: u32::try_from(&start).expect("a seat is below n"),
                counts_down: self.counts_down,
            }),
            _ => None,
        };
        Ok(Answer {
            reading: readings.into_iter().flatten().collect::<Vec<_>>().join(" "),
            conventions: self.conventions(&circle, &anchor),
            is_standard,
            derivation,
            fixed_above: match u64::try_from(n) {
                index if circle.k.is_one() => index.unwrap_or(u64::MAX),
                _ => walk.place.fixed + u64::from(!walk.place.is_fixed()),
            },
            sketch: (!within_reach(n, GRAPH_REACH)).then(|| Sketch::new(&walk, n, Numeral::of(&standard))),
            survivor_angle: ratio(&(&survivor - lowest), n),
            start_angle: ratio(&start, n),
            order: listed_order(&circle, seating.as_ref(), meter)?,
            seating,
            survivor: Long::new(survivor),
            circle: circle.into(),
        })
    }

    fn circle(&self, n: UBig, k: UBig, meter: &Meter) -> Result<(Circle, UBig)> {
        let mut circle = Circle::new(n, k)?;
        if self.from_zero {
            circle = circle.numbered_from_zero();
        }
        if self.counts_down {
            circle = circle.counting_down();
        }
        let field = Field::large(self.anchor_key()).or_zero();
        let anchor = match self.anchor.trim() {
            "" => (!self.from_zero).into(),
            text => field.read(text, meter)?.value,
        };
        let circle = if self.anchor_leaves_first {
            circle.with_first_out(anchor.clone())
        } else {
            circle.starting_at(anchor.clone())
        };
        let refusal = |error| {
            format!(
                "Seat {} is set under Options to {}. {error}",
                label(&anchor),
                if self.anchor_leaves_first { "leave first" } else { "count “one”" }
            )
        };
        Ok((circle.map_err(|error| Error::refused(refusal(error)))?, anchor))
    }

    fn conventions(&self, circle: &Circle, anchor: &UBig) -> String {
        let seats = if self.from_zero {
            format!("0 to {}", short_or(&(&circle.n - 1u8), "n − 1"))
        } else {
            format!("1 to {}", short_or(&circle.n, "n"))
        };
        let direction = if self.counts_down { "anticlockwise" } else { "clockwise" };
        let role = if self.anchor_leaves_first { "leaves first" } else { "counts “one”" };
        let (every, skipped) = (ordinal(&circle.k), &circle.k - 1u8);
        let (verb, skipped) = (if skipped.is_one() { "is" } else { "are" }, short_or(&skipped, "k − 1"));
        format!(
            "Seats {seats}, counted {direction}; seat {} {role}; every {every} leaves, so {skipped} {verb} skipped.",
            label(anchor)
        )
    }
}

fn reading(name: &str, text: &str, Reading { value, formula }: &Reading) -> Option<String> {
    if text.len() <= 60 && text.trim().bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    // The ends of a huge round number cost as much as building it, and its formula says more.
    let shown = (formula.is_none() || value.bit_len() < 100_000).then(|| match Numeral::of(value) {
        numeral if numeral.digits <= 24 => numeral.long(),
        numeral => format!("{} ({})", numeral.ends(8), numeral.digit_count()),
    });
    Some(format!("Read {name} as {}.", formula.iter().cloned().chain(shown).collect::<Vec<_>>().join(" = ")))
}

fn listed_order(circle: &Circle, seating: Option<&Seating>, meter: &Meter) -> Result<String> {
    if let Some(seating) = seating {
        return Ok(seating
            .order
            .iter()
            .map(|position| (position + seating.lowest_seat).to_string())
            .collect::<Vec<_>>()
            .join(", "));
    }
    if circle.n.bit_len() > 200 {
        return Ok("This order is too long to list. Ask above for any part of it.".to_owned());
    }
    let mut text = String::new();
    for m in 1..=LISTED {
        text += &format!("{}, ", circle.eliminated_metered(&m.into(), meter)?);
    }
    Ok(text + if circle.n <= ORDER_LIMIT.into() { "… The export has all of it." } else { "…" })
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Question {
    WhoLeaves,
    WhenLeaves,
    WhoAreLast,
}

impl Question {
    pub const ALL: [Self; 3] = [Self::WhoLeaves, Self::WhenLeaves, Self::WhoAreLast];

    /// Its key in a link, and the id of its field.
    pub fn key(self) -> &'static str {
        ["m", "seat", "last"][self as usize]
    }

    pub fn answer(self, circle: &Circle, text: &str, meter: &Meter) -> Result<Prose> {
        meter.plan("Answering", bits(&circle.n) * 10.0)?;
        Ok(match self {
            Self::WhoLeaves => {
                let turn = Field::large("m").read(text, meter)?.value;
                let ending = if turn == circle.n { ", the survivor." } else { "." };
                Prose::new("Seat ").result(circle.eliminated_metered(&turn, meter)?).text(ending)
            }
            Self::WhenLeaves => {
                let seat = Field::large("seat").or_zero().read(text, meter)?.value;
                let subject = Prose::new("Seat ").number(seat.clone());
                match circle.turn_of_metered(seat, meter)? {
                    turn if turn == circle.n => subject.text(" never leaves: it is the survivor."),
                    turn => subject.text(" leaves at turn ").result(turn).text("."),
                }
            }
            Self::WhoAreLast => {
                let count = Field::small("m").count(text, 1000, "1,000")?;
                let digits = f64::from(count) * bits(&circle.n) * LOG10_2;
                require(
                    digits <= 25e6,
                    "These seats together pass the limit of 25,000,000 digits. Ask for fewer.",
                )?;
                let seats = circle.last_metered(count as usize, meter)?;
                let (count, mut prose) =
                    (seats.len(), Prose::new(if seats.len() == 1 { "Seat " } else { "Seats " }));
                for (index, seat) in seats.into_iter().enumerate() {
                    prose = prose.result(seat).text(match count - index {
                        1 => ".",
                        2 => " and ",
                        _ => ", ",
                    });
                }
                prose
            }
        })
    }
}
