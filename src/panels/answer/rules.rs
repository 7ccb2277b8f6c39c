//! What the page says of the names and the rules, and of how the fields were read.

use crate::input::options::OptionKey;
use crate::model::{Culprit, Model, People};
use crate::panels::context::Context;
use crate::text::numeral::{counted, grouped};
use crate::ui::{Element, Node, Screen};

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

pub fn view(cx: Context, screen: &mut Screen) {
    let model = cx.model;
    let setup = model.setup();
    screen.text("reading", setup.map_or("", |setup| &setup.reading));
    // An embed and a print have no "Names and rules" to open, so they state the rules under the sentence.
    for id in ["conventions", "rules-in-force"] {
        screen.text(id, &setup.map(|setup| setup.conventions()).unwrap_or_default());
    }
    screen.text("rules-summary", &rules_in_brief(model));
    view_names(setup.map(|setup| &*setup.people), screen);

    let culprit = match model.refusal() {
        Some(refusal) if model.complaint(cx.env).is_some() => Some(refusal.culprit),
        _ => None,
    };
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
    let options = model.numbered_options();
    for key in OptionKey::ALL {
        let Some(text) = options.get(key) else { continue };
        parts.push(match key {
            OptionKey::Seats => "seats from 0".to_owned(),
            OptionKey::Direction => text.to_owned(),
            OptionKey::Start => seat_in_brief(text) + " starts",
            OptionKey::First => seat_in_brief(text) + " leaves first",
            OptionKey::Counts => "counts instead of k".to_owned(),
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
        items.push(
            Element::new("li")
                .child(seat)
                .child(Element::new("bdi").with("translate", "no").text(name))
                .into(),
        );
    }
    if count > NAMES_SHOWN {
        items.push(Element::new("li").text(&format!("and {} more", grouped(count - NAMES_SHOWN))).into());
    }
    screen.children("names-read", items);
    screen.visible("names-read", true);
    let note = format!("Read as {}. A copied link contains them.", counted(count as u64, "name"));
    screen.text("names-note", &note);
}
