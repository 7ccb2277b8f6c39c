//! Sentences with numbers, as DOM nodes.

use super::dom::append;
use crate::view::prose::{Long, Prose, Span};
use web_sys::Element;

/// The long numbers that the page's buttons can open, each with the id of its panel.
#[derive(Default)]
pub struct Longs {
    entries: Vec<(u32, &'static str, Long)>,
    issued: u32,
}

impl Longs {
    pub fn get(&self, ticket: &str) -> Option<&Long> {
        self.entries.iter().find(|(issued, ..)| Ok(*issued) == ticket.parse()).map(|(.., long)| long)
    }

    /// Empties a panel, and returns it.
    pub fn clear(&mut self, panel: &'static str) -> Element {
        self.entries.retain(|(_, owner, _)| *owner != panel);
        super::dom::emptied(panel)
    }

    pub fn append_button(&mut self, panel: &'static str, parent: &Element, long: &Long) {
        self.issued += 1;
        self.entries.push((self.issued, panel, long.clone()));
        let attributes = [
            ("class", "long"),
            ("data-do", &format!("open {}", self.issued)),
            ("title", "Copy or download all digits"),
        ];
        let button = append(parent, "button", &attributes, &long.numeral.ends(6));
        append(&button, "small", &[], &format!(" ({})", long.numeral.digit_count()));
    }

    pub fn append_prose(&mut self, panel: &'static str, parent: &Element, prose: &Prose) {
        for span in &prose.0 {
            match span {
                Span::Text(text) => drop(parent.append_with_str_1(text)),
                Span::Sub(text) => drop(append(parent, "sub", &[], text)),
                Span::Sup(text) => drop(append(parent, "sup", &[], text)),
                Span::Result(text) => drop(append(parent, "b", &[], text)),
                Span::Long(long) => self.append_button(panel, parent, long),
            }
        }
    }
}
