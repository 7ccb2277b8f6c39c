//! What the page's elements should hold. Only a difference is written, which spares layouts and a screen
//! reader's repeats.

use super::{Effect, Node, markup};
use crate::panels::{Action, PanelId};
use crate::plot::layout::Pixel;
use crate::text::prose::Prose;
use std::rc::Rc;

#[derive(Debug)]
pub enum Patch {
    /// `None` removes the attribute.
    Attribute {
        id: &'static str,
        name: &'static str,
        value: Option<String>,
    },
    Children {
        id: &'static str,
        before: Rc<Vec<Node>>,
        after: Rc<Vec<Node>>,
    },
}

struct Written {
    id: &'static str,
    attributes: Vec<(&'static str, Option<String>)>,
    children: Option<Rc<Vec<Node>>>,
    /// What the children's clicks do, in the order of their `data-choice`.
    actions: Vec<Action>,
}

#[derive(Default)]
pub struct Screen {
    elements: Vec<Written>,
    pub effects: Vec<Effect>,
}

impl Screen {
    fn element(&mut self, id: &'static str) -> &mut Written {
        let index = self.elements.iter().position(|written| written.id == id).unwrap_or_else(|| {
            self.elements.push(Written { id, attributes: Vec::new(), children: None, actions: Vec::new() });
            self.elements.len() - 1
        });
        &mut self.elements[index]
    }

    /// `None` removes the attribute.
    pub fn attribute(&mut self, id: &'static str, name: &'static str, value: Option<&str>) {
        let attributes = &mut self.element(id).attributes;
        match attributes.iter_mut().find(|(known, _)| *known == name) {
            Some((_, before)) if before.as_deref() == value => return,
            Some((_, before)) => *before = value.map(str::to_owned),
            None => attributes.push((name, value.map(str::to_owned))),
        }
        self.effects.push(Effect::Write(Patch::Attribute { id, name, value: value.map(str::to_owned) }));
    }

    /// For attributes that read "true" or "false".
    pub fn state(&mut self, id: &'static str, name: &'static str, state: bool) {
        self.attribute(id, name, Some(if state { "true" } else { "false" }));
    }

    pub fn pressed(&mut self, id: &'static str, is_pressed: bool) {
        self.state(id, "aria-pressed", is_pressed);
    }

    pub fn visible(&mut self, id: &'static str, is_visible: bool) {
        self.attribute(id, "hidden", (!is_visible).then_some(""));
    }

    pub fn enabled(&mut self, id: &'static str, is_enabled: bool) {
        self.attribute(id, "disabled", (!is_enabled).then_some(""));
    }

    pub fn text(&mut self, id: &'static str, text: &str) {
        self.children(id, if text.is_empty() { Vec::new() } else { vec![Node::Text(text.to_owned())] });
    }

    pub fn prose(&mut self, id: &'static str, prose: &Prose) {
        self.children(id, markup::prose(prose));
    }

    /// Returns whether they have changed.
    pub fn children(&mut self, id: &'static str, mut nodes: Vec<Node>) -> bool {
        let written = self.element(id);
        written.actions.clear();
        number_choices(id, &mut nodes, &mut written.actions);
        if written.children.as_deref() == Some(&nodes) {
            return false;
        }
        let after = Rc::new(nodes);
        let before = written.children.replace(after.clone()).unwrap_or_default();
        self.effects.push(Effect::Write(Patch::Children { id, before, after }));
        true
    }

    /// A readout floats beside a spot on its panel's canvas. With none, it rests where the style sheet has it.
    pub fn float(&mut self, id: &'static str, panel: PanelId, spot: Option<Pixel>) {
        self.attribute(id, "data-floating", spot.map(|_| ""));
        self.effects.extend(spot.map(|beside| Effect::Place { id, panel, beside }));
    }

    /// The action of an element by its `data-list` and `data-choice`.
    pub fn choice(&self, list: &str, index: usize) -> Option<Action> {
        self.elements.iter().find(|written| written.id == list)?.actions.get(index).cloned()
    }
}

fn number_choices(list: &'static str, nodes: &mut [Node], actions: &mut Vec<Action>) {
    for node in nodes {
        let Node::Element(element) = node else { continue };
        if let Some(action) = element.action.take() {
            element
                .attributes
                .extend([("data-list", list.to_owned()), ("data-choice", actions.len().to_string())]);
            actions.push(*action);
        }
        number_choices(list, &mut element.children, actions);
    }
}

#[cfg(test)]
impl Screen {
    pub fn ids(&self) -> impl Iterator<Item = &'static str> {
        self.elements.iter().map(|written| written.id)
    }

    pub fn actions(&self) -> impl Iterator<Item = &Action> {
        self.elements.iter().flat_map(|written| &written.actions)
    }

    /// As the DOM's `textContent`.
    pub fn text_of(&self, id: &str) -> String {
        fn text(node: &Node) -> String {
            match node {
                Node::Text(text) => text.clone(),
                Node::Element(element) => element.children.iter().map(text).collect(),
            }
        }
        let written = self.elements.iter().filter(|written| written.id == id);
        written.filter_map(|written| written.children.as_deref()).flatten().map(text).collect()
    }

    pub fn attribute_of(&self, id: &str, name: &str) -> Option<&str> {
        let written = self.elements.iter().find(|written| written.id == id)?;
        written.attributes.iter().find(|(known, _)| *known == name)?.1.as_deref()
    }
}
