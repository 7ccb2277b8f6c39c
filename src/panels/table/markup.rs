//! One row of the table, as elements.

use super::rows::FixedPointRow;
use crate::text::numeral::grouped;
use crate::text::prose::{DigitSource, LongNumber};
use crate::ui::{Element, Node, long_button};

/// A longer number is shown by its ends, since it would push the other columns out of sight.
const MAX_DIGITS: usize = 18;

#[derive(Clone, Copy)]
pub struct RowAppearance {
    pub is_marked: bool,
    /// Whether this k has pure points. Without them a row has no count of them, and no close-up.
    pub has_pure_points: bool,
    /// Whether the row's close-up is open.
    pub is_open: bool,
}

fn number_cell(number: &LongNumber) -> Element {
    let cell = Element::new("td");
    if number.numeral.digits > MAX_DIGITS {
        return cell.child(long_button(number));
    }
    match number.digits {
        DigitSource::Decimal(_) => cell.text(&number.numeral.long()),
        // Commas would suggest thousands.
        DigitSource::ThreeHalves(_) => cell.text(&number.numeral.ends(MAX_DIGITS)),
    }
}

pub fn row_element(row: &FixedPointRow, appearance: RowAppearance) -> Node {
    let index = grouped(row.index);
    // A click anywhere on the row picks it. The button is there for the keyboard.
    let pick = Element::new("button")
        .with("class", "pick")
        .with("aria-label", &format!("Show fixed point {index}"))
        .text(&index);
    let mut element = Element::new("tr")
        .command("pick", row.index)
        .child(Element::new("td").child(pick))
        .child(number_cell(&row.point));

    if appearance.has_pure_points {
        let opener = Element::new("button")
            .with("class", "opener")
            .with("aria-label", &format!("Fixed point {index}, close up"))
            .with("title", "Close up")
            .with("aria-expanded", &appearance.is_open.to_string())
            .command("open", row.index);
        element = element.child(Element::new("td").text(&row.pure_points_text()).child(opener));
    }
    if let Some(digits) = &row.three_halves {
        element = element.child(number_cell(digits));
    }
    if appearance.is_marked {
        element = element.with("aria-current", "true");
    }
    element.into()
}
