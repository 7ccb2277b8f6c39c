//! The sentence that states the problem and its answer.

use crate::input::Field;
use crate::input::options::OptionKey;
use crate::math::estimate::bits;
use crate::math::meter::Meter;
use crate::model::{Absence, Model, Problem};
use crate::text::numeral::ordinal;
use crate::ui::{Element, Node, Screen};
use std::f64::consts::LOG10_2;

/// A field grows with its text up to this many characters.
const MAX_FIELD_CHARACTERS: usize = 26;
/// With a longer n, a narrow window leaves out the words that the sentence can spare.
const MAX_SHORT_CHARACTERS: usize = 3;
/// An n that takes more work than this to read is taken to be long.
const MAX_READING_WORK: f64 = 1e3;

/// The words on both sides of k's field. Where the sentence is short of room, it leaves out `wordy`.
struct CountWords {
    before: &'static str,
    wordy: &'static str,
    after: &'static str,
}

pub fn view(model: &Model, screen: &mut Screen) {
    view_problem(model, screen);
    view_answer(model, screen);
}

fn view_problem(model: &Model, screen: &mut Screen) {
    let problem = model.problem();
    for (id, text) in [("n-width", &problem.n), ("k-width", &problem.k)] {
        let start: String = text.chars().take(MAX_FIELD_CHARACTERS).collect();
        screen.attribute(id, "data-text", Some(&start));
    }
    let is_alone = model.setup().is_some_and(|setup| setup.n.is_one());
    screen.text("people", if is_alone { "person" } else { "people" });
    screen.text("stand", if is_alone { " stands in a circle" } else { " stand in a circle" });

    let has_counts = model.options().get(OptionKey::Counts).is_some();
    let has_own_numbers = model.options().get(OptionKey::Own).is_some();
    let words = if has_counts {
        CountWords { before: "The count is not", wordy: "", after: "but changes each turn." }
    } else if has_own_numbers {
        CountWords { before: "The count is", wordy: "at first, ", after: "then the leaver’s own." }
    } else {
        CountWords { before: "Every", wordy: "one ", after: "leaves." }
    };
    screen.text("before-k", words.before);
    screen.text("wordy-k", words.wordy);
    screen.text("after-k", words.after);
    screen
        .text("k-ending", &if has_counts || has_own_numbers { String::new() } else { ordinal_ending(model) });
    screen.state("k", "data-unused", has_counts);

    let n_characters = problem.n.chars().take(MAX_FIELD_CHARACTERS).count();
    let word_characters = words.before.len() + words.wordy.len() + words.after.len();
    let characters = n_characters + word_characters + most_seat_characters(&problem.n);
    screen.variable("answer-card", "--problem-characters", characters);
    let long_part = if n_characters > MAX_SHORT_CHARACTERS {
        Some("n")
    } else {
        (has_counts || has_own_numbers).then_some("count")
    };
    screen.attribute("answer-card", "data-long", long_part);

    let josephus = Problem::default();
    screen.flag(
        "story",
        "data-off-topic",
        problem.n.trim() != *josephus.n || problem.k.trim() != *josephus.k,
    );
}

/// How much of the sentence's row to keep for the survivor's seat. The text of n alone decides it, so that the
/// sentence does not change its size while k is stepped or a worker runs.
fn most_seat_characters(n_text: &str) -> usize {
    match Field::N.read(n_text, &Meter::deferring_after(MAX_READING_WORK)) {
        Ok(reading) => {
            let digits = (bits(&reading.value) * LOG10_2) as usize + 1;
            (digits + digits / 3).min(MAX_FIELD_CHARACTERS)
        }
        Err(error) if error.is_deferred() => MAX_FIELD_CHARACTERS,
        Err(_) => n_text.len().min(MAX_FIELD_CHARACTERS),
    }
}

/// The "rd" of "3rd". An expression gets "-th", whatever its value.
fn ordinal_ending(model: &Model) -> String {
    let text = model.problem().k.trim();
    let ordinal = ordinal(model.k());
    let digits = ordinal.trim_end_matches(char::is_alphabetic);
    if digits.replace(',', "") == text.replace(',', "") {
        ordinal[digits.len()..].to_owned()
    } else {
        "-th".to_owned()
    }
}

/// The number in pieces, so that a line breaks only between digit groups, or after the sign for digits left out.
fn breakable(text: &str) -> Vec<Node> {
    text.split_inclusive([',', '…']).map(|piece| Element::new("span").text(piece).into()).collect()
}

fn view_answer(model: &Model, screen: &mut Screen) {
    let answer = model.answer().ok();
    let name = answer.and_then(|answer| answer.survivor_name.as_deref());
    let (lead, tail) = match model.setup() {
        Some(_) if model.answer().is_err_and(Absence::is_hidden) => ("Who is left?", ""),
        Some(_) if name.is_some() => ("is left, in seat", "."),
        Some(_) => ("Seat", " is left."),
        None if model.is_solving() => ("Finding the survivor…", ""),
        None if model.is_cancelled() => ("Cancelled.", ""),
        None => ("Who is left?", ""),
    };
    screen.text("survivor-name", name.unwrap_or_default());
    screen.text("answer-lead", lead);
    screen.text("answer-tail", tail);

    let numeral = answer.map(|answer| &answer.survivor.numeral);
    let seat = numeral.map(|numeral| numeral.long()).unwrap_or_default();
    screen.children("survivor", breakable(&seat));
    let size = match numeral {
        _ if name.is_some() => "named",
        Some(numeral) if !numeral.is_brief() => "long",
        _ => "short",
    };
    screen.attribute("answer", "data-size", Some(size));
    screen.enabled("answer-tools", answer.is_some());
    screen.visible("download", numeral.is_some_and(|numeral| !numeral.is_whole()));
    let digit_count = match numeral {
        Some(numeral) if !numeral.is_brief() => numeral.digit_count(),
        _ => String::new(),
    };
    screen.text("survivor-digits", &digit_count);

    // A name is in larger and bolder letters, which count for a half more.
    let name_characters = name.map_or(0, |name| name.chars().count() * 3 / 2);
    let characters: usize = [lead, &seat, tail, &digit_count].iter().map(|part| part.chars().count()).sum();
    screen.variable("answer", "--answer-characters", name_characters + characters + 1);
}
