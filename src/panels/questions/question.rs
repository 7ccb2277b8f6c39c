//! The questions about one circle. On the page each is a sentence with a field in it, and its reply ends the sentence.

use crate::input::Field;
use crate::input::options::AnchorRole;
use crate::input::verb::LAST_DIGITS_LIMIT;
use crate::math::circle::{Circle, LAST_LIMIT};
use crate::math::error::{Error, Result};
use crate::math::estimate::bits;
use crate::math::meter::Meter;
use crate::model::{PASS_COST, People};
use crate::text::numeral::grouped;
use crate::text::prose::{Prose, Tone};
use crate::ui::{Job, SharedText};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::f64::consts::LOG10_2;
use std::rc::Rc;

/// How the last seats are listed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum LastBy {
    #[default]
    Turn,
    Seat,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    /// "Out at turn 10 is seat 30".
    WhoLeaves,
    /// "Seat 16 leaves at turn 40".
    WhenLeaves,
    /// "The last 2 are 16 and 31".
    WhoAreLast(LastBy),
    /// "Seat 4 survives if k is 42".
    LeastK,
    /// "Seat 1 survives if the count starts at seat 12". The reply starts at "if". The role says what starting means.
    WhereToStart(AnchorRole),
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct AskQuestion {
    pub question: Question,
    /// The text in the question's field.
    pub text: SharedText,
    pub circle: Rc<Circle>,
    pub people: Rc<People>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct QuestionReply {
    /// The words that follow the field.
    pub ending: Prose,
    /// The seat that was asked about, in words that can stand before the ending where the field is out of sight.
    pub subject: Prose,
}

impl Job for AskQuestion {
    type Output = QuestionReply;

    fn run(&self, meter: &Meter) -> Result<QuestionReply> {
        meter.plan("Answering", PASS_COST * bits(&self.circle.n))?;
        let ending = match self.question {
            Question::WhoLeaves => self.who_leaves(meter)?,
            Question::WhenLeaves => return self.when_leaves(meter),
            Question::WhoAreLast(last_by) => self.who_are_last(last_by, meter)?,
            Question::LeastK => {
                let seats = self.people.read_seats(&self.text, meter)?;
                let start = if seats.len() == 1 { "survives if k is " } else { "survive together if k is " };
                Prose::new(start).result(self.circle.least_k_metered(&seats, meter)?)
            }
            Question::WhereToStart(role) => self.where_to_start(role, meter)?,
        };
        Ok(QuestionReply { ending, subject: Prose::default() })
    }
}

impl AskQuestion {
    /// Adds a seat as an answer, with its name.
    fn with_seat(&self, prose: Prose, seat: UBig) -> Prose {
        self.people.with_name(prose.result(seat.clone()), &seat)
    }

    fn who_leaves(&self, meter: &Meter) -> Result<Prose> {
        let turn = Field::large("The turn").read(&self.text, meter)?.value;
        if turn > self.circle.n {
            return Err(Error::invalid("The turn must be from 1 to n."));
        }
        let ending = self.with_seat(Prose::new("is seat "), self.circle.eliminated_metered(&turn, meter)?);
        Ok(if turn == self.circle.n { ending.text(", the survivor") } else { ending })
    }

    fn when_leaves(&self, meter: &Meter) -> Result<QuestionReply> {
        let seat;
        let subject;
        let mut ending = Prose::default();
        match Field::SEAT.read(&self.text, meter) {
            Ok(reading) => {
                seat = reading.value;
                subject = Prose::new("Seat ").number(seat.clone());
                if let Some(name) = self.people.name_of(&seat) {
                    ending = Prose::new("(").toned(Tone::Name, name).text(") ");
                }
            }
            Err(error) if error.is_deferred() || self.people.names.is_empty() => return Err(error),
            Err(_) => {
                seat = UBig::from(self.people.seat_named(&self.text)?);
                subject = Prose::default().toned(Tone::Name, self.people.name_of(&seat).unwrap_or_default());
                ending = Prose::new("(number ").number(seat.clone()).text(") ");
            }
        }
        let turn = self.circle.turn_of_metered(seat, meter)?;
        if turn == self.circle.n {
            ending = ending.text("never leaves: it is the survivor");
        } else {
            ending = ending.text("leaves at turn ").result(turn);
        }
        Ok(QuestionReply { ending, subject })
    }

    fn who_are_last(&self, last_by: LastBy, meter: &Meter) -> Result<Prose> {
        let count = Field::small("The number of seats").at_most(&self.text, LAST_LIMIT as u32)? as usize;
        if count as f64 * bits(&self.circle.n) * LOG10_2 > LAST_DIGITS_LIMIT as f64 {
            let limit = grouped(LAST_DIGITS_LIMIT);
            return Err(Error::past_limit(format!(
                "These seats together pass the limit of {limit} digits. Ask for fewer."
            )));
        }
        if self.circle.n < count.into() {
            return Err(Error::invalid("The number of seats must be from 1 to n."));
        }
        let mut seats = self.circle.last_metered(count, meter)?;
        if last_by == LastBy::Seat {
            seats.sort_unstable();
        }
        let mut ending = Prose::new(if count == 1 { "is " } else { "are " });
        for (index, seat) in seats.into_iter().enumerate() {
            if index > 0 {
                ending = ending.text(if index + 1 == count { " and " } else { ", " });
            }
            ending = self.with_seat(ending, seat);
        }
        Ok(ending)
    }

    /// The reply is empty for several seats, which no start can save, and for a fault, which the least k reports.
    fn where_to_start(&self, role: AnchorRole, meter: &Meter) -> Result<Prose> {
        let seats = match self.people.read_seats(&self.text, meter) {
            Ok(seats) => seats,
            Err(error) if error.is_deferred() => return Err(error),
            Err(_) => return Ok(Prose::default()),
        };
        let [seat] = &seats[..] else { return Ok(Prose::default()) };
        if self.circle.position(seat.clone()).is_err() {
            return Ok(Prose::default());
        }
        let start = self.circle.start_for_metered(seat.clone(), meter)?;
        Ok(match role {
            AnchorRole::CountsOne => self.with_seat(Prose::new("if the count starts at seat "), start),
            AnchorRole::LeavesFirst => self.with_seat(Prose::new("if seat "), start).text(" leaves first"),
        })
    }
}
