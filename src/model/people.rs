//! What the seats are called. A seat has the number that the visitor sees, and a position always counts from 0.

use crate::input::options::{Numbering, Options};
use crate::input::{Field, lists, names};
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;
use crate::text::numeral::grouped;
use crate::text::prose::{Prose, Tone};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The price of comparing one name with another.
const COMPARISON_COST: f64 = 30.0;
/// The most work for turning a field's names into seats, which is done on the page's thread.
const RENAMING_ALLOWANCE: f64 = 2e7;
/// A refusal quotes at most this many characters of a name, and lists at most this many seats that share one.
const MAX_QUOTED_CHARACTERS: usize = 30;
const MAX_LISTED_SEATS: usize = 5;
/// In a list of names, one name may have this many parts with commas between them, as "Bolt, Owen, Jr." has.
const MAX_NAME_PARTS: usize = 3;

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct People {
    /// The lowest seat: 1 or 0.
    pub lowest: u32,
    /// One name for each position, or none at all.
    pub names: Vec<String>,
}

impl People {
    pub fn new(names: Vec<String>, options: &Options) -> Self {
        Self { lowest: u32::from(options.numbering == Numbering::FromOne), names }
    }

    pub fn name_at(&self, position: u32) -> Option<&str> {
        self.names.get(position as usize).map(String::as_str)
    }

    pub fn name_of(&self, seat: &UBig) -> Option<&str> {
        self.name_at(self.position_of(seat)?)
    }

    /// The position of a seat's number. Whether the circle is that large is not checked.
    pub fn position_of(&self, seat: &UBig) -> Option<u32> {
        u32::try_from(seat).ok()?.checked_sub(self.lowest)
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

    /// Adds what [`Self::call`] gives to a sentence.
    pub fn mention(&self, prose: Prose, word: &str, position: u32) -> Prose {
        match self.name_at(position) {
            Some(name) => prose.toned(Tone::Name, name),
            None => prose.text(self.call(word, position)),
        }
    }

    /// What stands between the names of a list. A comma would not show where "Bolt, Owen" ends.
    pub fn separator(&self) -> &'static str {
        if self.names.iter().any(|name| name.contains(',')) { "; " } else { ", " }
    }

    /// The options with a number for the anchor, where they give a name.
    pub fn numbered(&self, options: &Rc<Options>) -> Result<Rc<Options>> {
        let anchor = options.anchor.trim();
        if self.names.is_empty() || anchor.is_empty() || Field::SEAT.takes(anchor) {
            return Ok(options.clone());
        }
        Ok(Rc::new(Options { anchor: self.seat_named(anchor)?.to_string(), ..Options::clone(options) }))
    }

    /// The seats with this name as it is written, or else in another letter case, or else as their first words.
    fn seats_named(&self, name: &str) -> Vec<u32> {
        let name = name.trim();
        let lower_case = name.to_lowercase();
        let mut exact = Vec::new();
        let mut in_other_case = Vec::new();
        let mut by_first_words = Vec::new();
        for (seat, known) in (self.lowest..).zip(&self.names) {
            match known.to_lowercase().strip_prefix(&lower_case) {
                _ if known == name => exact.push(seat),
                Some("") => in_other_case.push(seat),
                Some(rest) if rest.starts_with([' ', ',']) => by_first_words.push(seat),
                _ => (),
            }
        }
        [exact, in_other_case, by_first_words].into_iter().find(|seats| !seats.is_empty()).unwrap_or_default()
    }

    /// The one seat with this name. A name that nobody has, or that several have, is refused.
    pub fn seat_named(&self, name: &str) -> Result<u32> {
        let quoted: String = name.trim().chars().take(MAX_QUOTED_CHARACTERS).collect();
        match &self.seats_named(name)[..] {
            [] => Err(Error::unfinished(format!("Nobody in the circle is called “{quoted}”."))),
            [seat] => Ok(*seat),
            seats => {
                let mut numbers: Vec<String> = seats.iter().take(MAX_LISTED_SEATS).map(grouped).collect();
                if seats.len() > MAX_LISTED_SEATS {
                    numbers.push("more".to_owned());
                }
                let (last, others) = numbers.split_last().expect("there are several seats");
                let others = others.join(", ");
                Err(Error::invalid(format!(
                    "“{quoted}” is the name of seats {others} and {last}. Give the seat’s number."
                )))
            }
        }
    }

    /// Reads a list of seats, each given by its number or its name. Whether the circle has a number is not checked.
    pub fn read_seats(&self, text: &str, meter: &Meter) -> Result<Vec<UBig>> {
        match lists::seats(text, meter) {
            Err(error) if !error.is_deferred() && !self.names.is_empty() => (),
            outcome => return outcome,
        }
        // One name may have a comma in it.
        if !self.seats_named(text).is_empty() {
            return Ok(vec![self.seat_named(text)?.into()]);
        }
        let entries = names::read(text)?;
        let comparisons = (MAX_NAME_PARTS * entries.len()) as f64 * self.names.len() as f64;
        meter.plan("Finding the names", COMPARISON_COST * comparisons)?;
        let mut seats = Vec::new();
        let mut rest = &entries[..];
        while !rest.is_empty() {
            // The longest name that fits comes first, so "Bolt, Owen, Diaz, Ivo" is two people.
            let is_name = |&parts: &usize| !self.seats_named(&rest[..parts].join(", ")).is_empty();
            let parts = (2..=rest.len().min(MAX_NAME_PARTS)).rev().find(is_name).unwrap_or(1);
            let entry = rest[..parts].join(", ");
            match entry.parse::<u64>() {
                Ok(number) => seats.push(number.into()),
                Err(_) => seats.push(self.seat_named(&entry)?.into()),
            }
            rest = &rest[parts..];
        }
        Ok(seats)
    }

    /// The text of a field for seats, with their numbers where it has names. If a name is nobody's, it is emptied.
    pub fn without_names(&self, text: &str) -> String {
        let meter = Meter::deferring_after(RENAMING_ALLOWANCE);
        if Field::SEAT.takes(text) || lists::seats(text, &meter).is_ok() {
            return text.to_owned();
        }
        let seats = self.read_seats(text, &meter).unwrap_or_default();
        seats.iter().map(UBig::to_string).collect::<Vec<_>>().join(", ")
    }

    /// Adds a seat's name in brackets, if it has one.
    pub fn with_name(&self, prose: Prose, seat: &UBig) -> Prose {
        match self.name_of(seat) {
            Some(name) => prose.text(" (").toned(Tone::Name, name).text(")"),
            None => prose,
        }
    }
}
