//! The sentences that explain the sawtooth.

use super::small_circles::{MOST_PEOPLE, SmallCircles};
use crate::model::Model;
use crate::text::formula::Formula;
use crate::text::numeral::{grouped, is_short, short_or, tooth_growth};
use crate::text::prose::{Prose, Tone};
use dashu_int::UBig;
use dashu_int::ops::BitTest;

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
    text + &flight(k)
}

/// What the graph's flight outward shows.
fn flight(k: &UBig) -> String {
    let factor = tooth_growth(k);
    let tips = if *k == UBig::from(2u8) {
        "For k = 2, every tip is a fixed point."
    } else {
        "But which of the tips are fixed points does not seem to repeat."
    };
    format!(
        " As “Fly out” on the graph shows, the picture repeats each time n grows by a factor of {factor}. {tips}"
    )
}

/// The step from n − 1 people to n, with its own numbers. A line breaks within a sum only after its `=`.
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
         So the survivor is {}\u{a0}+\u{a0}{shift}\u{a0}= ",
        n - 1,
        survivor.before
    );
    if survivor.goes_round() {
        text += &format!("{sum}, which is past the last seat: {sum}\u{a0}−\u{a0}{n}\u{a0}= ");
    }
    let starts_run = survivor.goes_round() && !circles.count_laps(n);
    let end = if starts_run { ". A new tooth starts." } else { "." };
    Prose::new(text).toned(Tone::Result, survivor.after.to_string()).text(end)
}

/// The rule for k = 2 as a class finds it, and then on the visitor's own n if that is short.
pub fn rule_of_2(model: &Model) -> Prose {
    let rule = Prose::default()
        .with_formulas("For $k = 2$ the teeth start at 1, 2, 4, 8, …, each with seat 1. That gives a rule. Take from $n$ as large a power of 2 as fits: ")
        .formula(Formula::of("n = ").power("2", "a").then(" + L"))
        .with_formulas(". Then the survivor is $2L + 1$.");
    let Some(n) = model.setup().map(|setup| &setup.n).filter(|n| is_short(n)) else { return rule };
    let exponent = n.bit_len() - 1;
    let rest = n - (UBig::ONE << exponent);
    let split = Formula::of(&format!("{} = ", grouped(n))).power("2", exponent.to_string());
    let survivor = Formula::of(&format!("2·{} + 1 = ", grouped(&rest))).result(&rest * 2u8 + 1u8);
    let end =
        if model.options().is_standard() { "." } else { ", counted from the seat that says “one”." };
    rule.text(" Here ")
        .formula(split.then(&format!(" + {}", grouped(rest))))
        .text(", so the survivor is ")
        .formula(survivor)
        .text(end)
}
