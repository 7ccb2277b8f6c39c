//! What the seats are called. A seat has the number that the visitor sees, and a position always counts from 0.

use crate::text::numeral::grouped;
use crate::text::prose::{Prose, Tone};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct People {
    /// The lowest seat: 1 or 0.
    pub lowest: u32,
    /// One name for each position, or none at all.
    pub names: Vec<String>,
}

impl People {
    pub fn name_at(&self, position: u32) -> Option<&str> {
        self.names.get(position as usize).map(String::as_str)
    }

    pub fn name_of(&self, seat: &UBig) -> Option<&str> {
        let seat = u32::try_from(seat).ok()?;
        self.name_at(seat.checked_sub(self.lowest)?)
    }

    pub fn number_at(&self, position: u32) -> String {
        grouped(position + self.lowest)
    }

    /// The name at this position, or else the seat's number after `word`, as in "Seat 7".
    pub fn call(&self, word: &str, position: u32) -> String {
        match self.name_at(position) {
            Some(name) => name.to_owned(),
            None => format!("{word} {}", self.number_at(position)),
        }
    }

    /// The seats with this name as it is written, or else with this name in another letter case.
    pub fn seats_named(&self, name: &str) -> Vec<u32> {
        let name = name.trim();
        let lower_case = name.to_lowercase();
        let mut exact = Vec::new();
        let mut in_other_case = Vec::new();
        for (seat, known) in (self.lowest..).zip(&self.names) {
            if known == name {
                exact.push(seat);
            } else if known.to_lowercase() == lower_case {
                in_other_case.push(seat);
            }
        }
        if exact.is_empty() { in_other_case } else { exact }
    }

    /// The lowest of [`Self::seats_named`].
    pub fn seat_named(&self, name: &str) -> Option<UBig> {
        self.seats_named(name).first().map(|&seat| seat.into())
    }

    /// Adds a seat's name in brackets, if it has one.
    pub fn with_name(&self, prose: Prose, seat: &UBig) -> Prose {
        match self.name_of(seat) {
            Some(name) => prose.text(" (").toned(Tone::Name, name).text(")"),
            None => prose,
        }
    }
}
