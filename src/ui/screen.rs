//! What the page's elements should hold. The screen remembers it, and emits only differences, which spares the
//! browser layouts and a screen reader repeats.

use super::effect::{Effect, Patch};
use super::markup::{self, Node};
use crate::plot::layout::Pixel;
use crate::text::prose::{LongNumber, Prose};
use std::collections::BTreeMap;
use std::rc::Rc;

/// What has been written into one element.
#[derive(Default)]
struct Written {
    attributes: BTreeMap<&'static str, Option<String>>,
    children: Option<Rc<Vec<Node>>>,
    /// The long numbers that the children's buttons open, in the order of their `data-number`.
    long_numbers: Vec<LongNumber>,
}

/// Each method takes the id of an element of the markup.
#[derive(Default)]
pub struct Screen {
    elements: BTreeMap<&'static str, Written>,
    pub effects: Vec<Effect>,
}

impl Screen {
    /// A value of `None` removes the attribute.
    pub fn attribute(&mut self, id: &'static str, name: &'static str, value: Option<&str>) {
        let attributes = &mut self.elements.entry(id).or_default().attributes;
        if attributes.get(name).is_some_and(|before| before.as_deref() == value) {
            return;
        }
        let value = value.map(str::to_owned);
        attributes.insert(name, value.clone());
        self.effects.push(Effect::Write(Patch::Attribute { id, name, value }));
    }

    /// Gives the style sheet a number, as a CSS variable.
    pub fn variable(&mut self, id: &'static str, name: &'static str, value: usize) {
        let text = Some(value.to_string());
        let before = self.elements.entry(id).or_default().attributes.insert(name, text.clone());
        if before != Some(text) {
            self.effects.push(Effect::SetVariable { id, name, value });
        }
    }

    /// Writes an attribute that reads "true" or "false".
    pub fn state(&mut self, id: &'static str, name: &'static str, state: bool) {
        self.attribute(id, name, Some(if state { "true" } else { "false" }));
    }

    /// Writes an attribute that is either there or not, such as `hidden`.
    pub fn flag(&mut self, id: &'static str, name: &'static str, is_set: bool) {
        self.attribute(id, name, is_set.then_some(""));
    }

    pub fn pressed(&mut self, id: &'static str, is_pressed: bool) {
        self.state(id, "aria-pressed", is_pressed);
    }

    pub fn visible(&mut self, id: &'static str, is_visible: bool) {
        self.flag(id, "hidden", !is_visible);
    }

    pub fn enabled(&mut self, id: &'static str, is_enabled: bool) {
        self.flag(id, "disabled", !is_enabled);
    }

    pub fn text(&mut self, id: &'static str, text: &str) {
        let nodes = if text.is_empty() { Vec::new() } else { vec![Node::Text(text.to_owned())] };
        self.children(id, nodes);
    }

    pub fn prose(&mut self, id: &'static str, prose: &Prose) {
        self.children(id, markup::prose(prose));
    }

    pub fn children(&mut self, id: &'static str, mut nodes: Vec<Node>) {
        let written = self.elements.entry(id).or_default();
        written.long_numbers.clear();
        collect_long_numbers(id, &mut nodes, &mut written.long_numbers);
        if written.children.as_deref() == Some(&nodes) {
            return;
        }
        let after = Rc::new(nodes);
        let before = written.children.replace(after.clone()).unwrap_or_default();
        self.effects.push(Effect::Write(Patch::Children { id, before, after }));
    }

    /// Floats a readout beside a point on a canvas. With no point, it rests where the style sheet has it.
    pub fn float(&mut self, id: &'static str, canvas: &'static str, point: Option<Pixel>) {
        self.flag(id, "data-floating", point.is_some());
        if let Some(beside) = point {
            self.effects.push(Effect::Place { id, canvas, beside });
        }
    }

    /// The number that a button opens, by the button's `data-owner` and `data-number`.
    pub fn long_number(&self, owner: &str, index: usize) -> Option<&LongNumber> {
        self.elements.get(owner)?.long_numbers.get(index)
    }
}

/// Takes each long number out of its button, and leaves attributes by which a click finds it again.
fn collect_long_numbers(owner: &'static str, nodes: &mut [Node], numbers: &mut Vec<LongNumber>) {
    for node in nodes {
        let Node::Element(element) = node else { continue };
        if let Some(number) = element.opens.take() {
            element.attributes.push(("data-owner", owner.to_owned()));
            element.attributes.push(("data-number", numbers.len().to_string()));
            numbers.push(*number);
        }
        collect_long_numbers(owner, &mut element.children, numbers);
    }
}

#[cfg(test)]
impl Screen {
    pub fn ids(&self) -> impl Iterator<Item = &'static str> {
        self.elements.keys().copied()
    }

    pub fn children_of(&self, id: &str) -> &[Node] {
        match self.elements.get(id) {
            Some(Written { children: Some(children), .. }) => children,
            _ => &[],
        }
    }

    /// As the DOM's `textContent`.
    pub fn text_of(&self, id: &str) -> String {
        self.children_of(id).iter().map(Node::text_content).collect()
    }

    pub fn attribute_of(&self, id: &str, name: &str) -> Option<&str> {
        self.elements.get(id)?.attributes.get(name)?.as_deref()
    }
}
