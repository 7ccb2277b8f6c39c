//! The sentences that explain the sawtooth.

use super::small_circles::{MOST_PEOPLE, SmallCircles};
use crate::model::Answer;
use crate::text::binary::Rotation;
use crate::text::numeral::short_or;
use crate::text::prose::{Prose, Span, Tone};
use dashu_int::UBig;

/// The leading sentences: why the graph of this k has the shape that it has.
pub fn pattern(k: &UBig) -> String {
    if k.is_one() {
        return "For k = 1 the last seat always wins, so the graph is one straight line, with no teeth."
            .to_owned();
    }
    let k_text = short_or(k, "k");
    let mut text = format!(
        "One more person moves the survivor on by {k_text} seats, but adds only one seat. \
         So the survivor catches up with the last seat, goes round, and a new tooth starts."
    );
    if *k > UBig::from(MOST_PEOPLE / 2) {
        text += &format!(" The teeth grow long only once there are well over {k_text} people.");
    }
    text
}

/// The step from n − 1 people to n, with its own numbers.
pub fn step(circles: &SmallCircles, n: u32, k: &UBig) -> Prose {
    let survivor = circles.move_to(n);
    let shift = survivor.shift;
    let sum = survivor.sum();
    let mut text = format!("With {n} people, ");
    if circles.count_laps(n) {
        text += &format!("the count to {} laps the circle, and ", short_or(k, "k"));
    }
    text += &format!(
        "seat {shift} leaves first. The rest are the circle of {}, with each number moved on by {shift}. \
         So the survivor is {} + {shift} = ",
        n - 1,
        survivor.before
    );
    if survivor.goes_round() {
        text += &format!("{sum}, which is past the last seat: {sum} − {n} = ");
    }
    let starts_run = survivor.goes_round() && !circles.count_laps(n);
    let end = if starts_run { ". A new tooth starts." } else { "." };
    Prose::new(text).toned(Tone::Result, survivor.after.to_string()).text(end).with_unbroken_sums()
}

/// The rule for k = 2, on the visitor's own n. Under other rules than the standard ones it gives a place, not a seat.
pub fn binary_rule(answer: &Answer, is_standard: bool) -> Prose {
    let n = &answer.circle.n;
    let rotation = Rotation::of(n);
    let start = Prose::new(format!(
        "For k = 2 the teeth start at 1, 2, 4, 8, …, which gives a rule: write n in binary, and move the leading 1 \
         to the end. So {} is ",
        short_or(n, "n")
    ));
    let mut rule = rotation.after(rotation.before(start).text(", and becomes "));
    if !is_standard {
        return rule.text(", the survivor’s place from the seat that counts “one”.");
    }
    rule = rule.text(", which is seat ");
    let numeral = &answer.survivor.numeral;
    if numeral.is_brief() {
        rule = rule.toned(Tone::Result, numeral.brief());
    } else {
        rule.0.push(Span::Long(answer.survivor.clone()));
    }
    rule.text(".")
}
