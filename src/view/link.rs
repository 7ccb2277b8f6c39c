//! The state as a URL fragment.

use super::answer::Question;
use super::numeral::typed;
use super::setting::graph_end;
use super::state::{DEFAULT_Q, State};
use crate::input::Field;
use crate::math::error::Error;
use dashu_int::UBig;
use std::fmt::Write;

/// Browsers cut or refuse URLs of about ten times this, and are slow to write them.
const MAX_VALUE: usize = 100_000;

/// In the order they are applied, since some build on others.
const KEYS: [&str; 17] = [
    "n",
    "k",
    "seats",
    "direction",
    "start",
    "first",
    "scale",
    "figure",
    "q",
    "qfrom",
    "printed",
    "row",
    "base",
    "turn",
    "m",
    "seat",
    "last",
];

/// The state, and a sentence for each value that had to be left out.
pub fn read(fragment: &str) -> (State, Vec<String>) {
    let pairs = fragment.trim_start_matches('#').split('&').filter_map(|pair| pair.split_once('='));
    let value = |key: &str| pairs.clone().rfind(|(name, _)| *name == key).map(|(_, value)| decode(value));
    let (mut state, mut faults) = (State::default(), Vec::new());
    let mut fault =
        |key: &str, error: Error| faults.push(format!("The link’s “{key}” was left out: {error}"));
    for key in KEYS {
        let Some(text) = value(key) else { continue };
        // A broken n stays in its field, to be mended there. A broken k would only hide the rest.
        let checked = if key == "k" { Field::K.value(&text).map(drop) } else { Ok(()) };
        checked.and_then(|()| state.set(key, &text)).unwrap_or_else(|error| fault(key, error));
    }
    let ends = ["from", "to"].map(|key| graph_end(key, &value(key)?).map_err(|error| fault(key, error)).ok());
    let range = match ends {
        [None, None] => return (state, faults),
        [Some(first), None] => state.show_range(&first, &(&first + 49u8)),
        [first, Some(last)] => state.show_range(&first.unwrap_or(UBig::ONE), &last),
    };
    range.unwrap_or_else(|error| fault("from", error));
    (state, faults)
}

/// The fragment, and whether it holds everything.
pub fn write(state: &State) -> (String, bool) {
    write_within(state, MAX_VALUE)
}

/// Leaves out values of more than `max_value` bytes.
pub fn write_within(state: &State, max_value: usize) -> (String, bool) {
    let (problem, mut fragment, mut is_whole) = (&state.problem, String::new(), true);
    let mut add = |key: &str, value: Option<&str>| match value {
        Some(value) if value.len() > max_value => is_whole = false,
        Some(value) => {
            fragment += &format!("{}{key}={}", if fragment.is_empty() { '#' } else { '&' }, encode(value))
        }
        None => (),
    };
    let number = |value: Option<u32>| value.map(|value| value.to_string());
    let (first_q, last_q) = (state.gain_view.first(), state.gain_view.last());
    add("n", Some(&problem.n));
    add("k", Some(&problem.k));
    add("from", (!state.seeks_n).then(|| typed(&state.view.first())).as_deref());
    add("to", (!state.seeks_n).then(|| typed(&state.view.last())).as_deref());
    add("scale", state.view.log.then_some("log"));
    add("figure", number(state.figure).as_deref());
    add("q", (last_q != DEFAULT_Q.into()).then(|| last_q.to_string()).as_deref());
    add("qfrom", (!first_q.is_one()).then(|| first_q.to_string()).as_deref());
    add("printed", state.printed.then_some("1"));
    add("row", number(state.row).as_deref());
    add("base", state.three_halves.then_some("3/2"));
    add("seats", problem.from_zero.then_some("0"));
    add("direction", problem.counts_down.then_some("anticlockwise"));
    add(problem.anchor_key(), problem.has_anchor().then_some(&problem.anchor));
    add("turn", number(Some(state.turn).filter(|&turn| turn > 0)).as_deref());
    for (question, text) in Question::ALL.into_iter().zip(&state.questions) {
        add(question.key(), Some(text.as_str()).filter(|text| !text.is_empty()));
    }
    (fragment, is_whole)
}

/// Unlike a form's encoding, it leaves `+` and `^` readable.
fn encode(text: &str) -> String {
    let mut encoded = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"+-^*/.,_()!".contains(&byte) {
            encoded.push(byte.into());
        } else {
            write!(encoded, "%{byte:02X}").expect("a string takes any text");
        }
    }
    encoded
}

/// A broken escape stays as it is, for the number parser to point at.
fn decode(text: &str) -> String {
    let (mut bytes, mut rest) = (Vec::with_capacity(text.len()), text.as_bytes());
    while let [byte, after @ ..] = rest {
        let digit = |index: usize| char::from(*after.get(index)?).to_digit(16);
        let escaped = if *byte == b'%' { digit(0).zip(digit(1)) } else { None };
        bytes.push(escaped.map_or(*byte, |(high, low)| (16 * high + low) as u8));
        rest = &after[if escaped.is_some() { 2 } else { 0 }..];
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    /// Links like this one are in users' hands: it must open unchanged in every release.
    #[test]
    fn a_link_with_every_key_is_written_back_as_it_was_read() {
        let link = "#n=10^100+1&k=3&from=10^99-25&to=10^99+25&scale=log&figure=17&q=5000&qfrom=40&printed=1&row=700&base=3/2\
                    &seats=0&direction=anticlockwise&first=3&turn=7&m=5&seat=1%20000&last=2";
        let (state, faults) = read(link);
        assert_eq!(
            (state.problem.n.as_str(), state.questions[1].as_str(), faults.len()),
            ("10^100+1", "1 000", 0)
        );
        assert_eq!(write(&state), (link.to_owned(), true));
    }

    #[test]
    fn a_broken_value_names_its_key_and_the_rest_loads() {
        for broken in [
            "k=0",
            "from=x",
            "to=9^9^9",
            "scale=cubic",
            "q=2e6",
            "qfrom=900",
            "row=-1",
            "figure=1e9",
            "seats=2",
        ] {
            let (state, faults) = read(&format!("#unknown=1&n=99&{broken}&printed=1&"));
            let key = broken.split('=').next().unwrap();
            assert!(matches!(&faults[..], [fault] if fault.contains(&format!("“{key}”"))), "{faults:?}");
            assert_eq!(write(&state).0, "#n=99&k=3&printed=1");
        }
        assert!(read("#from=90&to=10").1[0].contains("runs backward"));
    }

    #[test]
    fn a_value_too_long_for_a_url_is_reported() {
        assert_eq!(write(&read(&format!("n={}", "7".repeat(100_001))).0), ("#k=3".to_owned(), false));
    }

    proptest! {
        #![proptest_config(seeded(500))]
        #[test]
        fn any_text_survives_a_link(text in r"\PC{0,12}|[%&#=+ 0-9a-f]{0,12}") {
            let mut state = State::default();
            state.set("n", &text).unwrap();
            prop_assert_eq!(read(&write(&state).0).0, state);
        }

        #[test]
        fn any_fragment_settles_after_one_round(fragment in r"((n|k|from|to|q|qfrom|figure|start|first|x)=[0-9e^%.-]{0,4}&){0,5}") {
            let written = write(&read(&fragment).0).0;
            prop_assert_eq!(write(&read(&written).0).0, written);
        }
    }
}
