//! What is said about the round: the spoken count, who has left, and who is next.

use crate::model::{Moment, People, Round};
use crate::text::numeral::grouped;
use crate::text::prose::{Prose, clipped};

/// A name in a caption or on a button keeps about this many characters.
const MAX_NAME_CHARACTERS: usize = 24;
const NUMBER_WORDS: [&str; 12] =
    ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

/// A number from 1 on: a word up to twelve, and digits after that.
pub fn number_in_words(number: u64) -> String {
    if number > NUMBER_WORDS.len() as u64 {
        return grouped(number);
    }
    NUMBER_WORDS[number as usize - 1].to_owned()
}

/// Who is counting, and what they say.
pub struct Speaker {
    pub position: u32,
    pub word: String,
}

impl Speaker {
    /// `phase` is how far a count that has begun has come. There is no speaker where the turn is not counted.
    pub fn of(moment: &Moment, phase: Option<f64>) -> Option<Self> {
        if !moment.is_counted {
            return None;
        }
        let (Some(_), Some(first_number)) = (phase, moment.first_number) else {
            return Some(Self { position: moment.spoken[0], word: number_in_words(1) });
        };
        let (&position, before) = moment.spoken.split_last()?;
        Some(Self { position, word: number_in_words(first_number + before.len() as u64) })
    }
}

/// The state of the round for a screen reader: who has just left, and what comes next as far as it may be told.
pub fn status(round: Round, phase: Option<f64>, people: &People) -> Prose {
    let mut status = Prose::default();
    if let Some(position) = round.just_left() {
        status = people.mention(status, "Seat", position).text(" is out. ");
    }
    if round.is_finished()
        && let Some(survivor) = round.survivor()
    {
        return people.mention(status, "Seat", survivor).text(" survives.");
    }
    status = status.text(format!("{} remain. ", grouped(round.still_in())));
    let moment = round.moment(phase.unwrap_or(0.0));
    let Some(speaker) = Speaker::of(&moment, phase) else {
        return people.mention(status, "Seat", moment.spoken[0]).text(" leaves first.");
    };
    status = people.mention(status, "Seat", speaker.position).text(format!(" counts “{}”", speaker.word));
    if let Some(next) = round.next_out() {
        status = people.mention(status.text(", and "), "seat", next).text(" leaves next");
    }
    status.text(".")
}

/// A seat's name, short enough for one line, or else "Seat 7". The last word stays, since it often tells two apart.
pub fn short_name(people: &People, position: u32) -> String {
    let name = people.call("Seat", position);
    let Some((start, last)) = name.rsplit_once(' ').filter(|_| name.chars().count() > MAX_NAME_CHARACTERS)
    else {
        return clipped(&name, MAX_NAME_CHARACTERS);
    };
    format!("{} {}", clipped(start, MAX_NAME_CHARACTERS / 2), clipped(last, MAX_NAME_CHARACTERS / 2))
}
