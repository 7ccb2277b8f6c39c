//! The sentence that states the problem and its answer.

use crate::input::options::OptionKey;
use crate::model::{Absence, Model};
use crate::text::numeral::{Numeral, ordinal};
use crate::ui::{CANCELLED, Element, Node, Screen};

/// A field grows with its text up to this many characters.
const MAX_FIELD_CHARACTERS: usize = 26;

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
fn breakable(numeral: &Numeral) -> Vec<Node> {
    let text = numeral.long();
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
        None if model.is_cancelled() => (CANCELLED, ""),
        None => ("Who is left?", ""),
    };
    screen.text("survivor-name", name.unwrap_or_default());
    screen.text("answer-lead", lead);
    screen.text("answer-tail", tail);

    let numeral = answer.map(|answer| &answer.survivor.numeral);
    screen.children("survivor", numeral.map(breakable).unwrap_or_default());
    let size = match numeral {
        _ if name.is_some() => "named",
        Some(numeral) if !numeral.is_brief() => "long",
        _ => "short",
    };
    screen.attribute("answer", "data-size", Some(size));
    screen.enabled("answer-tools", answer.is_some());
    screen.visible("download", numeral.is_some_and(|numeral| !numeral.is_whole()));
    match numeral {
        Some(numeral) if !numeral.is_brief() => screen.text("survivor-digits", &numeral.digit_count()),
        _ => screen.text("survivor-digits", ""),
    }
}
