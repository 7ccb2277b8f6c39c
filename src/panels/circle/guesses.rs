//! The guesses at who will be left: reading them, changing them, and telling how they fare.

use super::words::short_name;
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;
use crate::model::{People, Round};
use crate::text::numeral::{grouped, label};
use crate::ui::{Element, Job, Node, SharedText};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The command of the button that takes back a guess. Its item is the position.
pub const TAKE_BACK: &str = "take-back";
/// Only this many seats get such a button. Other guesses are taken back in the field.
const MAX_BUTTONS: usize = 100;

/// Reads the text of the guesses. It is a job, since a seat may be typed as an expression of any size.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ReadGuesses {
    pub text: SharedText,
    pub people: Rc<People>,
    pub size: u32,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Guesses {
    /// One position for each guess, in the order in which they were made.
    positions: Vec<u32>,
}

impl Job for ReadGuesses {
    type Output = Guesses;

    fn run(&self, meter: &Meter) -> Result<Guesses> {
        let mut guesses = Guesses::default();
        if self.text.trim().is_empty() {
            return Ok(guesses);
        }
        for seat in self.people.read_seats(&self.text, meter)? {
            match self.people.position_of(&seat) {
                Some(position) if position < self.size => guesses.add(position),
                _ => {
                    let first = self.people.number_at(0);
                    let last = self.people.number_at(self.size - 1);
                    let seat = label(&seat);
                    return Err(Error::invalid(format!(
                        "There is no seat {seat}: the seats are {first} to {last}."
                    )));
                }
            }
        }
        Ok(guesses)
    }
}

impl Guesses {
    pub fn add(&mut self, position: u32) {
        self.positions.push(position);
    }

    /// Takes back the newest guess at this position.
    pub fn take_back(&mut self, position: u32) {
        if let Some(index) = self.positions.iter().rposition(|&guessed| guessed == position) {
            self.positions.remove(index);
        }
    }

    /// The guesses as the field and the link hold them, such as `7,16,16`.
    pub fn text(&self, people: &People) -> String {
        let seats: Vec<String> =
            self.positions.iter().map(|position| (position + people.lowest).to_string()).collect();
        seats.join(",")
    }

    /// The number of guesses at each position that has any.
    pub fn counts(&self) -> BTreeMap<u32, u32> {
        let mut counts = BTreeMap::new();
        for &position in &self.positions {
            *counts.entry(position).or_default() += 1;
        }
        counts
    }

    /// How the guesses have fared so far, if there are any. The sentence has no full stop.
    pub fn score(&self, round: Round) -> Option<String> {
        let total = self.positions.len();
        if total == 0 {
            return None;
        }
        let is_out = round.is_out();
        let standing = self.positions.iter().filter(|&&position| !is_out[position as usize]).count();
        if total == 1 {
            let sentence = match standing {
                0 if round.is_finished() => "The guess was wrong",
                0 => "The guess is out",
                _ if round.is_finished() => "The guess was right",
                _ => "The guess still stands",
            };
            return Some(sentence.to_owned());
        }
        let ending = match standing {
            1 if round.is_finished() => "was right",
            _ if round.is_finished() => "were right",
            1 => "still stands",
            _ => "still stand",
        };
        Some(format!("{} of {} guesses {ending}", grouped(standing), grouped(total)))
    }

    /// A button for each guessed seat, which takes back one guess at it.
    pub fn buttons(&self, round: Round, people: &People) -> Vec<Node> {
        let is_out = round.is_out();
        let mut buttons = Vec::new();
        for position in self.counts().into_keys().take(MAX_BUTTONS) {
            let name = match people.name_at(position) {
                Some(_) => short_name(people, position),
                None => people.number_at(position),
            };
            let purpose = format!("Take back a guess at {}", people.call("seat", position));
            let button = Element::new("button")
                .command(TAKE_BACK, position)
                .with("aria-label", &purpose)
                .with("title", "Take back one guess")
                .with("data-out", if is_out[position as usize] { "true" } else { "false" })
                .child(Element::new("bdi").text(&name));
            buttons.push(button.into());
        }
        buttons
    }
}
