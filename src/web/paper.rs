//! The pictures that stand in for the canvases in a print.

use super::dom::{by_id, document};
use super::markup;
use crate::ui::Element;

/// The style sheet shows a picture of this class only in print.
const CLASS: &str = "on-print";

pub fn paint(canvas: &str, picture: Element) {
    let Some(plot) = by_id(canvas).parent_element() else { return };
    if let Ok(Some(earlier)) = plot.query_selector(&format!(".{CLASS}")) {
        earlier.remove();
    }
    markup::append(&plot, &[picture.with("class", CLASS).into()]);
}

pub fn remove_pictures() {
    while let Ok(Some(picture)) = document().query_selector(&format!(".{CLASS}")) {
        picture.remove();
    }
}
