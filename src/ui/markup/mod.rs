//! Sentences and formulas as elements.

mod formula;

pub use crate::text::element::{Element, Node, long_button};
use crate::text::prose::{Prose, Span, Tone};

pub fn prose(prose: &Prose) -> Vec<Node> {
    let mut nodes = Vec::new();
    for span in &prose.0 {
        match span {
            Span::Text(text) => nodes.push(Node::Text(text.clone())),
            Span::Toned(tone, text) => nodes.push(toned(*tone).text(text).into()),
            Span::Long(long) => nodes.push(long_button(long).into()),
            Span::Formula(formula) => nodes.extend(formula::inline(formula)),
            Span::Display(formula) => nodes.push(formula::display(formula)),
        }
    }
    nodes
}

fn toned(tone: Tone) -> Element {
    match tone {
        Tone::Result => Element::new("b"),
        Tone::Code => Element::new("code"),
        Tone::MarkedCode => Element::new("code").with("class", "marked"),
        Tone::Name => Element::new("bdi").with("translate", "no"),
    }
}
