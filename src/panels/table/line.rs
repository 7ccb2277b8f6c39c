//! One row of the table, as elements.

use super::rows::Row;
use crate::text::numeral::grouped;
use crate::text::prose::{DigitSource, LongNumber};
use crate::ui::{Element, Node, long_button};

/// Longer numbers would push the other columns out of sight.
const MAX_DIGITS: usize = 21;

fn number_cell(long: &LongNumber) -> Element {
    let cell = Element::new("td");
    match long.digits {
        _ if long.numeral.digits > MAX_DIGITS => cell.child(long_button(long)),
        DigitSource::Decimal(_) => cell.text(&long.numeral.long()),
        DigitSource::ThreeHalves(_) => cell.text(&long.numeral.ends(MAX_DIGITS)),
    }
}

/// `open` is the ℓ of the row that is seen close up, if this k has close-ups.
pub fn line(row: &Row, is_marked: bool, open: Option<u32>) -> Node {
    let index = grouped(row.index);
    let button =
        Element::new("button").with("class", "pick").with("aria-label", &format!("Show fixed point {index}"));
    let mut line = Element::new("tr")
        .command("pick", row.index)
        .child(Element::new("td").child(button.text(&index)))
        .child(number_cell(&row.point));
    let mut last_cell = Element::new("td").text(&row.pure_points.map_or_else(|| "?".to_owned(), grouped));
    if let Some(long) = &row.three_halves {
        line = line.child(last_cell);
        last_cell = number_cell(long);
    }
    if let Some(open) = open {
        let opener = Element::new("button")
            .with("class", "opener")
            .with("aria-label", &format!("Fixed point {index}, close up"))
            .with("title", "Close up")
            .with("aria-expanded", if open == row.index { "true" } else { "false" });
        last_cell = last_cell.child(opener.command("open", row.index));
    }
    line = line.child(last_cell);
    if is_marked { line.with("aria-current", "true") } else { line }.into()
}
