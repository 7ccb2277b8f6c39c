//! The answers to the questions, in words.

use crate::input::options::Role;
use crate::input::{Field, lists, names};
use crate::math::circle::Circle;
use crate::math::error::{Result, within_limit};
use crate::math::estimate::bits;
use crate::math::meter::Meter;
use crate::model::{PASS_COST, People};
use crate::text::prose::Prose;
use crate::ui::{Job, SharedText};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::f64::consts::LOG10_2;
use std::rc::Rc;

const MAX_DIGITS: f64 = 25e6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Listed {
    #[default]
    AsTheyLeave,
    BySeat,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    WhoLeaves,
    WhenLeaves,
    WhoAreLast(Listed),
    LeastK,
    /// Who must have this role, so that a seat survives.
    Start(Role),
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Ask {
    pub question: Question,
    pub text: SharedText,
    pub circle: Rc<Circle>,
    pub people: Rc<People>,
}

impl Job for Ask {
    type Output = Prose;

    fn run(&self, meter: &Meter) -> Result<Prose> {
        let circle = &self.circle;
        meter.plan("Answering", PASS_COST * bits(&circle.n))?;
        Ok(match self.question {
            Question::WhoLeaves => {
                let turn = Field::large("m").read(&self.text, meter)?.value;
                let ending = if turn == circle.n { ", the survivor." } else { "." };
                self.with_result(Prose::new("Seat "), circle.eliminated_metered(&turn, meter)?).text(ending)
            }
            Question::WhenLeaves => {
                let seat =
                    Field::large("seat").or_zero().read(&self.text, meter).map(|reading| reading.value);
                let seat = seat.or_else(|error| self.people.seat_named(&self.text).ok_or(error))?;
                let subject = self.people.with_name(Prose::new("Seat ").number(seat.clone()), &seat);
                match circle.turn_of_metered(seat, meter)? {
                    turn if turn == circle.n => subject.text(" never leaves: it is the survivor."),
                    turn => subject.text(" leaves at turn ").result(turn).text("."),
                }
            }
            Question::WhoAreLast(listed) => self.last(listed, meter)?,
            Question::LeastK => {
                let k = circle.least_k_metered(&self.seats(meter)?, meter)?;
                Prose::new("The least k that does it is ").result(k).text(".")
            }
            Question::Start(role) => {
                let seat = match self.seats(meter) {
                    Ok(mut seats) if seats.len() == 1 && circle.position(seats[0].clone()).is_ok() => {
                        seats.remove(0)
                    }
                    Err(error) if error.is_deferred() => return Err(error),
                    // A fault in the text is told once, with the least k.
                    _ => return Ok(Prose::default()),
                };
                let ending = match role {
                    Role::CountsOne => " count “one”.",
                    Role::LeavesFirst => " leave first.",
                };
                self.with_result(
                    Prose::new("With the count as it is, let seat "),
                    circle.start_for_metered(seat, meter)?,
                )
                .text(ending)
            }
        })
    }
}

impl Ask {
    fn with_result(&self, prose: Prose, seat: UBig) -> Prose {
        self.people.with_name(prose.result(seat.clone()), &seat)
    }

    /// By their numbers, or else by their names.
    fn seats(&self, meter: &Meter) -> Result<Vec<UBig>> {
        lists::seats(&self.text, meter).or_else(|error| {
            let one = self.people.seat_named(&self.text).map(|seat| vec![seat]);
            let several =
                || names::read(&self.text).ok()?.iter().map(|name| self.people.seat_named(name)).collect();
            one.or_else(several).ok_or(error)
        })
    }

    fn last(&self, listed: Listed, meter: &Meter) -> Result<Prose> {
        let count = Field::small("m").count(&self.text, 1000, "1,000")? as usize;
        within_limit(
            count as f64 * bits(&self.circle.n) * LOG10_2 <= MAX_DIGITS,
            "These seats together pass the limit of 25,000,000 digits. Ask for fewer.",
        )?;
        let mut seats = Vec::new();
        for seat in self.circle.last_metered(count, meter)? {
            let place = if listed == Listed::BySeat {
                seats.partition_point(|other| *other < seat)
            } else {
                seats.len()
            };
            seats.insert(place, seat);
        }
        let mut prose = Prose::new(if count == 1 { "Seat " } else { "Seats " });
        for (index, seat) in seats.into_iter().enumerate() {
            prose = self.with_result(prose, seat).text(match count - index {
                1 => ".",
                2 => " and ",
                _ => ", ",
            });
        }
        Ok(prose)
    }
}
