//! Writes the screen's patches into the document. Text only ever goes in as text nodes.

use super::dom::{by_id, create, document, set_property};
use crate::ui::{self, Node, Patch};
use wasm_bindgen::JsCast;
use web_sys::Element;

const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
const SVG_TAGS: [&str; 5] = ["svg", "circle", "polyline", "polygon", "text"];

pub fn apply(patch: Patch) {
    match patch {
        Patch::Attribute { id, name, value } => {
            let _ = match value {
                Some(value) => by_id(id).set_attribute(name, &value),
                None => by_id(id).remove_attribute(name),
            };
        }
        Patch::Children { id, before, after } => patch_children(&by_id(id), &before, &after),
    }
}

/// Keeps nodes where it can, so that the focus stays and the browser has little to lay out again.
fn patch_children(parent: &Element, before: &[Node], after: &[Node]) {
    let Some(children) = matching_children(parent, before, after) else {
        parent.set_text_content(None);
        append(parent, after);
        return;
    };
    for (child, change) in children.iter().zip(before.iter().zip(after)) {
        match change {
            (Node::Element(old), Node::Element(new)) => patch_element(child.unchecked_ref(), old, new),
            (Node::Text(old), Node::Text(new)) if old != new => child.set_node_value(Some(new)),
            _ => (),
        }
    }
}

fn patch_element(element: &Element, old: &ui::Element, new: &ui::Element) {
    if old.attributes != new.attributes {
        for (name, _) in &old.attributes {
            let _ = element.remove_attribute(name);
        }
        set_attributes(element, new);
    }
    if old.children != new.children {
        patch_children(element, &old.children, &new.children);
    }
}

/// The parent's children, if they are of the same kinds as both lists. A translator may have wrapped or split a text.
fn matching_children(parent: &Element, before: &[Node], after: &[Node]) -> Option<Vec<web_sys::Node>> {
    if after.is_empty() || before.len() != after.len() {
        return None;
    }
    let mut children = Vec::new();
    let mut next = parent.first_child();
    for pair in before.iter().zip(after) {
        let child = next?;
        let node_type = match pair {
            (Node::Element(old), Node::Element(new)) if old.tag == new.tag => web_sys::Node::ELEMENT_NODE,
            (Node::Text(_), Node::Text(_)) => web_sys::Node::TEXT_NODE,
            _ => return None,
        };
        if child.node_type() != node_type {
            return None;
        }
        next = child.next_sibling();
        children.push(child);
    }
    next.is_none().then_some(children)
}

fn set_attributes(element: &Element, wanted: &ui::Element) {
    for (name, value) in &wanted.attributes {
        let _ = element.set_attribute(name, value);
    }
    // A checkbox that has been clicked no longer follows its attribute.
    if wanted.tag == "input" {
        set_property(element, "checked", &element.has_attribute("checked").into());
    }
}

pub fn append(parent: &Element, nodes: &[Node]) {
    for node in nodes {
        let _ = match node {
            Node::Text(text) => parent.append_with_str_1(text),
            Node::Element(wanted) => parent.append_with_node_1(&create_from(wanted)),
        };
    }
}

fn create_from(wanted: &ui::Element) -> Element {
    let element = if SVG_TAGS.contains(&wanted.tag) {
        document().create_element_ns(Some(SVG_NAMESPACE), wanted.tag).expect("tags are valid names")
    } else {
        create(wanted.tag)
    };
    set_attributes(&element, wanted);
    append(&element, &wanted.children);
    element
}
