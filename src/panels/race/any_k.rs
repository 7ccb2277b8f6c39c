//! The hops for k ≥ 4, by division and by blocks: first in letters, and then with one hop's numbers.
//!
//! Each hop here starts at k or above. No walk gets that far for a long k, so k and the types are short.

use super::track::HighPoint;
use super::words::kind;
use crate::model::PointKind;
use crate::text::block_formula;
use crate::text::formula::Formula;
use crate::text::numeral::{grouped, is_short, short_or};
use crate::text::prose::Prose;
use dashu_int::UBig;

pub fn tip_rule() -> Prose {
    Prose::default().with_formulas(
        "Take a tip $h ≥ k$ of type $g$, and divide $h + g + 1$ by $k − 1$. Add the quotient to $h$, and you have the \
         next tip. The remainder, $g′$, is its type.",
    )
}

pub fn block_rule() -> Prose {
    Prose::default()
        .with_formulas(
            "Count how often $k − 1$ divides $A = k(h + 1) + g − g′$. That is $v$, the number of tips of type $g′$ \
             that follow $h$ in a row. The last of them is",
        )
        .display(block_formula::in_letters(Formula::of("h′ = ")))
}

/// "h = 36 has the type g = 3. Dividing 36 + 3 + 1 by 4 "
fn division(from: &HighPoint, k: &UBig) -> Prose {
    let h = short_or(from.value(), "h");
    let g = grouped(&from.point_type);
    Prose::from(from.after("h = "))
        .with_formulas(&format!(" has the type $g = {g}$. Dividing ${h} + {g} + 1$ by {} ", grouped(k - 1u8)))
}

pub fn by_division(from: &HighPoint, to: &HighPoint, k: &UBig) -> Prose {
    let remainder = grouped(&to.point_type);
    let sentence = if is_short(from.value()) {
        let quotient = grouped(to.value() - from.value());
        division(from, k)
            .with_formulas(&format!("gives {quotient} and leaves $g′ = {remainder}$. So the next tip is "))
            .formula(to.after(&format!("{} + {quotient} = ", grouped(from.value()))))
    } else {
        division(from, k)
            .with_formulas(&format!("leaves $g′ = {remainder}$. Adding the quotient to $h$ gives "))
            .formula(to.after(""))
    };
    sentence.text(format!(", which is {}.", kind(to, k)))
}

/// `points` runs from one stop of the shortcut to the next.
pub fn by_block(points: &[HighPoint], k: &UBig) -> Prose {
    let from = &points[0];
    let next = &points[1];
    let next_type = grouped(&next.point_type);
    let sentence = division(from, k).with_formulas(&format!("leaves $g′ = {next_type}$. "));
    if next.kind() == PointKind::Fixed {
        return sentence
            .text("So the next tip is fixed, and the hop stops there, at ")
            .formula(next.after(""))
            .text(".");
    }

    let length = points[1..].iter().filter(|point| point.point_type == next.point_type).count();
    let multiple = (from.value() + 1u8) * k + &from.point_type - &next.point_type;
    let h = short_or(from.value(), "h");
    let mut sum = format!("A = {}·({h} + 1) + {} − {next_type}", grouped(k), grouped(&from.point_type));
    if is_short(&multiple) {
        sum += &format!(" = {}", grouped(&multiple));
    }
    let factors = if length == 1 { "factor" } else { "factors" };
    let last = block_formula::in_numbers(Formula::of("h′ = "), k, &multiple, length as u64);
    let sentence = sentence
        .with_formulas(&format!("Then ${sum}$ has $v = {length}$ {factors} of {}:", grouped(k - 1u8)))
        .display(last.then(" = ").long(&points[length].number));
    match points.get(length + 1) {
        Some(fixed) => sentence
            .text("The next tip is fixed, so the hop goes on to it: ")
            .formula(fixed.after(""))
            .text("."),
        None => sentence,
    }
}
