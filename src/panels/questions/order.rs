//! The order of leaving, or the deck, as far as the page lists it.

use crate::math::circle::Circle;
use crate::math::error::Result;
use crate::math::estimate::float;
use crate::math::meter::Meter;
use crate::math::order::ORDER_LIMIT;
use crate::model::{OrderKind, People};
use crate::ui::Job;
use dashu_int::ops::BitTest;
use serde::{Deserialize, Serialize};
use std::fmt::Write;
use std::rc::Rc;

/// A longer order is listed only up to so many seats.
const WHOLE: u32 = 10_000;
const LISTED: usize = 100;
/// The price of writing a seat.
const SEAT_COST: f64 = 20.0;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Order {
    pub kind: OrderKind,
    pub circle: Rc<Circle>,
    pub people: Rc<People>,
}

impl Job for Order {
    type Output = String;

    fn run(&self, meter: &Meter) -> Result<String> {
        let (circle, mut text) = (&self.circle, String::new());
        if circle.n <= WHOLE.into() || !circle.has_constant_count() {
            meter.plan("Listing the order", SEAT_COST * float(&circle.n).min(WHOLE.into()))?;
            let values = match self.kind {
                OrderKind::Order => circle.order_metered(meter)?,
                OrderKind::Deck => circle.turns_metered(meter)?,
            };
            for &value in values.iter().take(if values.len() <= WHOLE as usize { usize::MAX } else { LISTED })
            {
                let _ = match self.people.name_of(&value.into()).filter(|_| self.kind == OrderKind::Order) {
                    Some(name) => write!(text, "{name}, "),
                    None => write!(text, "{value}, "),
                };
            }
            if values.len() <= WHOLE as usize {
                text.truncate(text.len() - ", ".len());
                return Ok(text);
            }
        } else if self.kind == OrderKind::Deck {
            return Ok(
                "The deck is listed for n up to 10,000, and exported for n up to 10,000,000.".to_owned()
            );
        } else if circle.n.bit_len() > 200 {
            return Ok("This order is too long to list. Ask above for any part of it.".to_owned());
        } else {
            for m in 1..=LISTED {
                let _ = write!(text, "{}, ", circle.eliminated_metered(&m.into(), meter)?);
            }
        }
        Ok(text + if circle.n <= ORDER_LIMIT.into() { "… Copy and CSV have all of it." } else { "…" })
    }
}
