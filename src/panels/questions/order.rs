//! The order of leaving, or the deck, as far as the page lists it.

use crate::math::circle::Circle;
use crate::math::error::Result;
use crate::math::estimate::float;
use crate::math::meter::Meter;
use crate::math::order::ORDER_LIMIT;
use crate::model::{OrderKind, People};
use crate::text::numeral::grouped;
use crate::text::prose::{Prose, Tone};
use crate::ui::{self, Element, Job, Node};
use dashu_int::ops::BitTest;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The order of a circle up to this size is listed whole.
const MAX_LISTED_WHOLE: u32 = 10_000;
/// Of a longer order, this many seats are listed.
const LISTED_START: usize = 100;
/// For an n of more bits, not even the start is listed.
const MAX_LISTED_BITS: usize = 200;
/// A list of more characters than this keeps only its ends on paper, each of at most so many.
const MAX_PRINTED_CHARACTERS: usize = 1200;
const PRINTED_END_CHARACTERS: usize = 450;
/// The price of writing a seat.
const SEAT_COST: f64 = 20.0;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct ListOrder {
    pub kind: OrderKind,
    pub circle: Rc<Circle>,
    pub people: Rc<People>,
}

#[derive(Serialize, Deserialize)]
pub struct OrderText {
    pub prose: Prose,
    /// The survivor, who follows the text of a whole order.
    pub survivor: Option<Prose>,
    pub bytes: usize,
    /// What a print has instead, if the whole list would take too much of it.
    pub on_paper: Option<Box<Self>>,
}

impl OrderText {
    fn plain(text: String) -> Self {
        Self { bytes: text.len(), prose: Prose::new(text), survivor: None, on_paper: None }
    }

    pub fn nodes(&self) -> Vec<Node> {
        let mut nodes = ui::prose(&self.prose);
        if let Some(survivor) = &self.survivor {
            nodes.push(Element::new("b").children(ui::prose(survivor)).into());
        }
        nodes
    }
}

impl Job for ListOrder {
    type Output = OrderText;

    fn run(&self, meter: &Meter) -> Result<OrderText> {
        let circle = &self.circle;
        if circle.n <= MAX_LISTED_WHOLE.into() {
            let entries = self.simulated_entries(usize::MAX, meter)?;
            let on_paper = both_ends(&entries).map(|ends| Box::new(self.listed(ends)));
            return Ok(OrderText { on_paper, ..self.listed(entries) });
        }

        let mut entries = Vec::new();
        if !circle.has_constant_count() {
            entries = self.simulated_entries(LISTED_START, meter)?;
        } else if self.kind == OrderKind::Deck {
            return Ok(OrderText::plain(format!(
                "The deck is listed for n up to {}, and exported for n up to {}.",
                grouped(MAX_LISTED_WHOLE),
                grouped(ORDER_LIMIT)
            )));
        } else if circle.n.bit_len() > MAX_LISTED_BITS {
            return Ok(OrderText::plain("It is too long to list. Ask below for any part of it.".to_owned()));
        } else {
            for turn in 1..=LISTED_START {
                entries.push(circle.eliminated_metered(&turn.into(), meter)?.to_string());
            }
        }
        let rest = if circle.n <= ORDER_LIMIT.into() { "… Copy and CSV have all of it." } else { "…" };
        let start = |entries: &[String]| OrderText::plain(format!("{}, {rest}", entries.join(", ")));
        let on_paper = both_ends(&entries).map(|ends| Box::new(start(&ends[..ends.len() / 2])));
        Ok(OrderText { on_paper, ..start(&entries) })
    }
}

/// The start and the end of a list that is too long to print, with an entry that stands for its middle.
fn both_ends(entries: &[String]) -> Option<Vec<String>> {
    let width = |entry: &String| entry.chars().count() + ", ".len();
    if entries.iter().map(width).sum::<usize>() <= MAX_PRINTED_CHARACTERS {
        return None;
    }
    let kept = PRINTED_END_CHARACTERS / entries.iter().map(width).max()?;
    let middle = format!("… {} more …", grouped(entries.len() - 2 * kept));
    Some([&entries[..kept], &[middle], &entries[entries.len() - kept..]].concat())
}

impl ListOrder {
    fn listed(&self, mut entries: Vec<String>) -> OrderText {
        if self.kind == OrderKind::Deck {
            return OrderText::plain(entries.join(", "));
        }
        let survivor = entries.last_mut().map(std::mem::take);
        let separator = self.people.separator();
        let plain = OrderText::plain(entries.join(separator));
        if self.people.names.is_empty() {
            return OrderText { survivor: survivor.map(Prose::new), ..plain };
        }
        // Each name stands apart, or neighbours that are written from right to left would swap places.
        entries.pop();
        let mut prose = Prose::default();
        for name in entries {
            prose = prose.toned(Tone::Name, name).text(separator);
        }
        OrderText { prose, survivor: survivor.map(|name| Prose::default().toned(Tone::Name, name)), ..plain }
    }

    /// Plays the whole circle, and writes at most `count` entries from the start of its order or deck.
    fn simulated_entries(&self, count: usize, meter: &Meter) -> Result<Vec<String>> {
        meter.plan("Listing the order", SEAT_COST * float(&self.circle.n).min(MAX_LISTED_WHOLE.into()))?;
        let values = match self.kind {
            OrderKind::Order => self.circle.order_metered(meter)?,
            OrderKind::Deck => self.circle.turns_metered(meter)?,
        };
        let mut entries = Vec::new();
        for value in values.into_iter().take(count) {
            let name = match self.kind {
                OrderKind::Order => self.people.name_at(value - self.people.lowest),
                OrderKind::Deck => None,
            };
            entries.push(name.map_or_else(|| value.to_string(), str::to_owned));
        }
        Ok(entries)
    }
}
