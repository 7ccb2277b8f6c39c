//! What is said about the round: the spoken count, who has left, and how the guess has fared.

use crate::model::{Moment, People, Round};
use crate::panels::context::Context;
use crate::text::numeral::grouped;

const NUMBER_WORDS: [&str; 12] =
    ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

/// The index in the count's path of whoever speaks when the turn has come this far, from 0 to 1.
pub fn spoken_step(moment: &Moment, phase: f64) -> usize {
    (phase * moment.path.len() as f64) as usize
}

/// The position that speaks when the turn has come this far, and what it says.
pub fn speaker(moment: &Moment, phase: f64) -> Option<(u32, String)> {
    let step = spoken_step(moment, phase);
    let position = *moment.path.get(step)?;
    let number = moment.first_number? + step as u64;
    let word = match NUMBER_WORDS.get(number.min(99) as usize - 1) {
        Some(word) => (*word).to_owned(),
        None => grouped(number),
    };
    Some((position, format!("“{word}”")))
}

/// Who has just left, and what comes next as far as it may be told. `phase` is that of a count that rests.
pub fn status(round: Round, phase: Option<f64>, people: &People) -> String {
    let mut status = String::new();
    if let Some(position) = round.just_left() {
        status += &format!("{} is out. ", people.call("Seat", position));
    }
    if let Some(survivor) = round.survivor().filter(|_| round.is_finished()) {
        return status + &format!("{} survives.", people.call("Seat", survivor));
    }
    let moment = round.moment();
    let first = moment.path[0];
    status += &format!("{} remain. ", grouped(round.size() - round.turn()));
    if !moment.is_counted {
        return status + &format!("{} leaves first.", people.call("Seat", first));
    }
    let (position, word) =
        phase.and_then(|phase| speaker(&moment, phase)).unwrap_or((first, "“one”".to_owned()));
    status += &format!("{} counts {word}", people.call("Seat", position));
    if let Some(next) = round.next_out() {
        status += &format!(", and {} leaves next", people.call("seat", next));
    }
    status + "."
}

/// How the guess has fared, as far as the circle has been played.
pub fn guess_reply(cx: Context) -> Option<String> {
    let setup = cx.model.setup()?;
    let round = cx.model.round()?;
    let guess = cx.model.guesses();
    let Some(position) = setup.position_of(guess) else {
        let is_wrong = !guess.trim().is_empty() && !cx.env.is_typing;
        return is_wrong.then(|| "There is no such seat.".to_owned());
    };
    let position = u32::try_from(position).ok()?;
    let fate = match round.turn_of(position) {
        Some(turn) => format!("left at turn {turn}."),
        None if round.is_finished() => "is right!".to_owned(),
        None => "is still in.".to_owned(),
    };
    Some(format!("The guess, {}, {fate}", setup.people.call("seat", position)))
}
