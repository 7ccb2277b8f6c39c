//! Sentences, formulas and drawings as elements.

mod element;
mod formula;

use crate::plot::layout::PlotBounds;
use crate::plot::shape::Drawing;
use crate::plot::svg::{Colours, ROOT_ATTRIBUTES, SvgElement};
use crate::text::prose::{Prose, Span, Tone};
pub use element::{Element, Node, long_button};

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

/// An `<svg>` that scales to its box, in the colours that the style sheet gives the inks there.
pub fn svg(drawing: &Drawing, bounds: PlotBounds) -> Element {
    let mut svg = Element::new("svg").with("viewBox", &format!("0 0 {} {}", bounds.width, bounds.height));
    for (name, value) in ROOT_ATTRIBUTES {
        svg = svg.with(name, value);
    }
    for (ink, shape) in drawing.raster_shapes().iter().chain(&drawing.shapes) {
        let SvgElement { tag, attributes, text } = SvgElement::of(*ink, shape, Colours::Theme);
        let children = text.into_iter().map(Node::Text).collect();
        svg.children.push(Element { attributes, children, ..Element::new(tag) }.into());
    }
    svg
}

fn toned(tone: Tone) -> Element {
    match tone {
        Tone::Result => Element::new("b"),
        Tone::Code => Element::new("code"),
        Tone::MarkedCode => Element::new("code").with("class", "marked"),
        Tone::Name => Element::new("bdi").with("translate", "no"),
    }
}
