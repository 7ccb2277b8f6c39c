//! The questions that can be asked of one circle, for each problem of a file.

use super::field::Field;
use super::limits::check_limit;
use super::lists;
use crate::math::circle::{Circle, LAST_LIMIT};
use crate::math::decimal;
use crate::math::error::{Error, Result};
use crate::math::estimate::{bits, float};
use crate::math::meter::{Meter, WORK_LIMIT};
use crate::math::order::ORDER_LIMIT;
use dashu_int::UBig;
use std::f64::consts::LOG10_2;

pub const TURN: Field = Field::large("m");
pub const NO_START_TO_FIND: &str = "“first” fixes where the count begins, so there is no start to find.";
/// The most digits of the last m seats together.
pub const LAST_DIGITS_LIMIT: usize = 25_000_000;
/// The price of finding and writing one seat of a whole order.
const LISTED_SEAT_COST: f64 = 40.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    Survivor,
    Eliminated,
    Order,
    Turns,
    TurnOf,
    Last,
    LeastK,
    StartFor,
}

/// The argument that some verbs take besides n and k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    M,
    Seat,
}

impl Argument {
    pub fn name(self) -> &'static str {
        match self {
            Self::M => "m",
            Self::Seat => "seat",
        }
    }
}

/// What an answer will cost: its steps of work, and the length of its text.
#[derive(Clone, Copy, Default)]
pub struct AnswerPrice {
    pub work: f64,
    pub digits: f64,
}

impl Verb {
    /// The verb that the command calls by this name.
    pub fn named(name: &str) -> Result<Self> {
        Ok(match name {
            "survivor" => Self::Survivor,
            "eliminated" => Self::Eliminated,
            "order" => Self::Order,
            "turns" => Self::Turns,
            "turn-of" => Self::TurnOf,
            "last" => Self::Last,
            "least-k" => Self::LeastK,
            "start-for" => Self::StartFor,
            _ => return Err(Error::invalid(format!("The verb {name} takes no file."))),
        })
    }

    pub fn argument(self) -> Option<Argument> {
        match self {
            Self::Eliminated | Self::Last => Some(Argument::M),
            Self::TurnOf | Self::LeastK | Self::StartFor => Some(Argument::Seat),
            Self::Survivor | Self::Order | Self::Turns => None,
        }
    }

    /// The price of [`Self::answer`]. It is 0 for a circle that will be refused at once.
    /// A search cannot be priced, and has a limit of its own.
    pub fn price(self, circle: &Circle, argument: &str) -> AnswerPrice {
        let size = bits(&circle.n);
        let (seats, seat_cost) = match self {
            Self::LeastK => return AnswerPrice::default(),
            Self::Order | Self::Turns if circle.n > ORDER_LIMIT.into() => return AnswerPrice::default(),
            Self::Order | Self::Turns => (float(&circle.n), LISTED_SEAT_COST + bits(&circle.k) / 50.0),
            Self::Last if circle.has_constant_count() => {
                let count = last_count(circle, argument).unwrap_or(0);
                (count as f64, circle.survivor_cost() + decimal::writing_cost(size))
            }
            _ => (1.0, circle.survivor_cost() + decimal::writing_cost(size)),
        };
        if seats * seat_cost > WORK_LIMIT {
            return AnswerPrice::default();
        }
        AnswerPrice { work: seats * seat_cost, digits: seats * size * LOG10_2 }
    }

    /// The answer as the command writes it, on one line. A verb that takes no argument ignores it.
    pub fn answer(self, circle: &Circle, argument: &str, meter: &Meter) -> Result<String> {
        let number = match self {
            Self::Survivor => circle.survivor_metered(meter)?,
            Self::Eliminated => circle.eliminated_metered(&TURN.value(argument)?, meter)?,
            Self::TurnOf => circle.turn_of_metered(Field::SEAT.value(argument)?, meter)?,
            Self::LeastK => circle.least_k_metered(&lists::seats(argument, meter)?, meter)?,
            Self::StartFor => circle.start_for_metered(Field::SEAT.value(argument)?, meter)?,
            Self::Order => return Ok(spaced(circle.order_metered(meter)?)),
            Self::Turns => return Ok(spaced(circle.turns_metered(meter)?)),
            Self::Last => return Ok(spaced(circle.last_metered(last_count(circle, argument)?, meter)?)),
        };
        Ok(decimal::write(&number))
    }
}

/// Reads m for the last m seats of this circle.
pub fn last_count(circle: &Circle, text: &str) -> Result<usize> {
    let count = Field::small("m").at_most(text, LAST_LIMIT as u32)?;
    let digits = f64::from(count) * bits(&circle.n) * LOG10_2;
    check_limit("The list of the last m", digits as usize, LAST_DIGITS_LIMIT, "digits")?;
    Ok(count as usize)
}

fn spaced(numbers: Vec<impl Into<UBig>>) -> String {
    let mut text = String::new();
    for number in numbers {
        text += &decimal::write(&number.into());
        text.push(' ');
    }
    text.pop();
    text
}
