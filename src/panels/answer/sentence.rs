//! The sentence that states the problem and its answer.

use crate::input::Field;
use crate::input::options::OptionKey;
use crate::math::estimate::bits;
use crate::math::meter::Meter;
use crate::model::{Absence, Model, Problem};
use crate::plot::shape::Font;
use crate::text::numeral::ordinal;
use crate::ui::{Element, Node, Screen};
use std::f64::consts::LOG10_2;

/// A field grows with its text up to this many characters.
const MAX_FIELD_CHARACTERS: usize = 26;
/// With a longer n, or with names, a narrow window leaves out the words that the sentence can spare.
const MAX_SHORT_CHARACTERS: usize = 3;
/// An n that takes more work than this to read is taken to be long.
const MAX_READING_WORK: f64 = 1e3;

/// The style sheet takes widths in tenths of an em, which are pixels in these fonts.
const PLAIN: Font = Font { size: 10.0, ..Font::LEFT };
const BOLD: Font = Font { bold: true, ..PLAIN };
/// The gaps between the clauses, and those around the fields and inside them.
const GAPS_WIDTH: f64 = 24.0;
/// A wider name makes a long answer, which may take several lines of smaller text. No more room is kept for a seat.
const MAX_SHORT_WIDTH: f64 = 160.0;
/// So does a seat of more digits than this, which the narrowest bar cannot hold in one piece.
const MAX_SHORT_DIGITS: usize = 12;
/// The widest of this many names decides the room for the survivor's.
const NAMES_MEASURED: usize = 200;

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
    let [n, k] = [&problem.n, &problem.k].map(|text| start_of(text, MAX_FIELD_CHARACTERS));
    screen.attribute("n-width", "data-text", Some(&n));
    screen.attribute("k-width", "data-text", Some(&k));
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
    let ending = if has_counts || has_own_numbers { String::new() } else { ordinal_ending(model) };
    screen.text("k-ending", &ending);
    screen.state("k", "data-unused", has_counts);

    let words_width = PLAIN.width_of(&["people.", words.before, words.after].concat());
    let without_k = GAPS_WIDTH + words_width + BOLD.width_of(&n).max(BOLD.width_of("41"));
    for (name, width) in [
        ("--problem-width", without_k + BOLD.width_of(&k) + PLAIN.width_of(&ending)),
        ("--planned-width", without_k + planned_width(model)),
        ("--wordy-width", PLAIN.width_of(" stand in a circle") + PLAIN.width_of(words.wordy)),
    ] {
        screen.variable("answer-card", name, width.round() as usize);
    }
    let long_part = if has_counts || has_own_numbers {
        Some("count")
    } else {
        (n.chars().count() > MAX_SHORT_CHARACTERS || !problem.names.is_empty()).then_some("n")
    };
    screen.attribute("answer-card", "data-long", long_part);

    let josephus = Problem::default();
    screen.flag(
        "story",
        "data-off-topic",
        problem.n.trim() != *josephus.n || problem.k.trim() != *josephus.k,
    );
}

fn start_of(text: &str, characters: usize) -> String {
    text.chars().take(characters).collect()
}

/// The width to keep for k and the answer. Only n and the names decide it, so that the sentence does not change its
/// size while k is stepped or a worker runs.
fn planned_width(model: &Model) -> f64 {
    let n_text = &model.problem().n;
    let digits = match Field::N.read(n_text, &Meter::deferring_after(MAX_READING_WORK)) {
        Ok(reading) => (bits(&reading.value) * LOG10_2) as usize + 1,
        Err(error) if error.is_deferred() => MAX_FIELD_CHARACTERS,
        Err(_) => n_text.len(),
    };
    let width_of_digits =
        |count: usize| count as f64 * BOLD.width_of("0") + (count / 3) as f64 * BOLD.width_of(",");
    // A k is seldom longer than its n, or than four digits.
    let k = width_of_digits(digits.clamp(2, 4)) + PLAIN.width_of("nd");
    let seat = width_of_digits(digits.max(2)).min(MAX_SHORT_WIDTH);
    let names = model.setup().map_or(&[][..], |setup| &setup.people.names);
    let widest_name = names.iter().take(NAMES_MEASURED).map(|name| BOLD.width_of(name)).reduce(f64::max);
    let rest = match widest_name {
        Some(name) => name.min(MAX_SHORT_WIDTH) + PLAIN.width_of(" is left, in seat ."),
        None => PLAIN.width_of("Seat  is left."),
    };
    k + seat + rest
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
    screen.enabled("answer-tools", answer.is_some());
    screen.visible("download", numeral.is_some_and(|numeral| !numeral.is_whole()));
    let digit_count = match numeral {
        Some(numeral) if !numeral.is_brief() => numeral.digit_count(),
        _ => String::new(),
    };
    screen.text("survivor-digits", &digit_count);

    let name_width = BOLD.width_of(name.unwrap_or_default());
    let seat_width = BOLD.width_of(&seat);
    let has_long_seat = numeral.is_some_and(|numeral| numeral.digits > MAX_SHORT_DIGITS);
    screen.flag("answer", "data-long", has_long_seat || name_width > MAX_SHORT_WIDTH);
    let width = name_width + seat_width + PLAIN.width_of(&[lead, " ", tail, &digit_count].concat());
    screen.variable("answer-card", "--answer-width", width.round() as usize);
}
