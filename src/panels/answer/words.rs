//! What the page says of the problem and its answer.

use crate::input::options::OptionKey;
use crate::model::{Absence, Culprit, Model, People};
use crate::panels::context::Context;
use crate::text::numeral::{Numeral, counted, grouped, ordinal};
use crate::ui::{CANCELLED, Element, Node, Screen};

/// The list as it was read shows this many names. The order of leaving has them all.
const NAMES_SHOWN: usize = 200;
/// A longer seat is not repeated in the summary of the rules.
const MAX_SEAT_BYTES: usize = 12;

/// Each field's id, with the refusals that mark it as invalid.
const FIELDS: [(&str, &[Culprit]); 6] = [
    ("n", &[Culprit::N]),
    ("k", &[Culprit::K]),
    ("names", &[Culprit::Names]),
    ("anchor", &[Culprit::Option(OptionKey::Start), Culprit::Option(OptionKey::First)]),
    ("counts", &[Culprit::Option(OptionKey::Counts)]),
    ("own", &[Culprit::Option(OptionKey::Own)]),
];

/// The number in pieces, so that a line breaks only between digit groups, or after the sign for digits left out.
fn breakable(numeral: &Numeral) -> Vec<Node> {
    let text = numeral.long();
    text.split_inclusive([',', '…']).map(|piece| Element::new("span").text(piece).into()).collect()
}

pub fn view_answer(model: &Model, screen: &mut Screen) {
    let answer = model.answer().ok();
    let name = answer.and_then(|answer| answer.survivor_name.as_deref());
    let lead = match model.setup() {
        Some(_) if model.answer().is_err_and(Absence::is_hidden) => "Who will be left?",
        Some(_) if name.is_some() => "The survivor is",
        Some(_) => "The survivor is seat",
        None if model.is_solving() => "Finding the survivor…",
        None if model.is_cancelled() => CANCELLED,
        None => "No answer for this input.",
    };
    screen.text("answer-lead", lead);
    screen.text("survivor-name", name.unwrap_or_default());
    screen.visible("survivor-place", name.is_some());

    let numeral = answer.map(|answer| &answer.survivor.numeral);
    screen.children("survivor", numeral.map(breakable).unwrap_or_default());
    let size = match numeral.map_or(0, |numeral| numeral.digits) {
        _ if name.is_some() => "named",
        0..5 => "short",
        5..16 => "medium",
        16..=60 => "long",
        _ => "cut",
    };
    screen.attribute("answer", "data-size", Some(size));
    screen.visible("answer-tools", answer.is_some());
    screen.visible("download", numeral.is_some_and(|numeral| !numeral.is_whole()));
    match numeral {
        Some(numeral) if !numeral.is_brief() => screen.text("survivor-digits", &numeral.digit_count()),
        _ => screen.text("survivor-digits", ""),
    }
}

pub fn view_problem(cx: Context, screen: &mut Screen) {
    let model = cx.model;
    let setup = model.setup();
    let has_option = |key| model.options().get(key).is_some();
    let rule = if has_option(OptionKey::Counts) || has_option(OptionKey::Own) {
        "the count changes from turn to turn".to_owned()
    } else if model.k().is_one() {
        "they leave one after another".to_owned()
    } else {
        format!("every {} one leaves", ordinal(model.k()))
    };
    screen.text("rule", &rule);
    screen.state("k", "data-unused", has_option(OptionKey::Counts));
    screen.state("problem", "data-long-k", model.problem().k.len() > 4);
    screen.text("reading", setup.map_or("", |setup| &setup.reading));
    screen.text("conventions", setup.map_or("", |setup| &setup.conventions));
    screen.text("rules-summary", &rules_in_brief(model));
    view_names(setup.map(|setup| &*setup.people), screen);

    let culprit =
        model.refusal().filter(|_| model.complaint(cx.env).is_some()).map(|refusal| refusal.culprit);
    for (id, culprits) in FIELDS {
        screen.state(id, "aria-invalid", culprit.is_some_and(|culprit| culprits.contains(&culprit)));
    }
}

/// What differs from the standard circle, for the line that stays in sight.
fn rules_in_brief(model: &Model) -> String {
    let mut parts = Vec::new();
    if let Some(setup) = model.setup()
        && !setup.people.names.is_empty()
    {
        parts.push(counted(setup.people.names.len() as u64, "name"));
    }
    for key in OptionKey::ALL {
        let Some(text) = model.options().get(key) else { continue };
        parts.push(match key {
            OptionKey::Seats => "seats from 0".to_owned(),
            OptionKey::Direction => text.to_owned(),
            OptionKey::Start => seat_in_brief(text) + " starts",
            OptionKey::First => seat_in_brief(text) + " leaves first",
            OptionKey::Counts => "counts in the place of k".to_owned(),
            OptionKey::Own => "own numbers".to_owned(),
        });
    }
    if parts.is_empty() { String::new() } else { format!(": {}", parts.join(", ")) }
}

fn seat_in_brief(text: &str) -> String {
    let seat = text.trim();
    if (1..=MAX_SEAT_BYTES).contains(&seat.len()) { format!("seat {seat}") } else { "a set seat".to_owned() }
}

/// The names as they were read, each with its seat.
fn view_names(people: Option<&People>, screen: &mut Screen) {
    let Some(people) = people.filter(|people| !people.names.is_empty()) else {
        screen.text("names-read", "");
        screen.visible("names-read", false);
        screen.text("names-note", "");
        return;
    };
    let count = people.names.len();
    let mut items: Vec<Node> = Vec::new();
    for (position, name) in (0..).zip(&people.names).take(NAMES_SHOWN) {
        let seat = Element::new("small").text(&people.number_at(position));
        items.push(Element::new("li").child(seat).child(Element::new("bdi").text(name)).into());
    }
    if count > NAMES_SHOWN {
        items.push(Element::new("li").text(&format!("and {} more", grouped(count - NAMES_SHOWN))).into());
    }
    screen.children("names-read", items);
    screen.visible("names-read", true);
    let note = format!("Read as {}. A copied link contains them.", counted(count as u64, "name"));
    screen.text("names-note", &note);
}
