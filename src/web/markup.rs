//! Writes the screen's patches into the document. Text only ever goes in as text nodes.

use super::dom::{by_id, create, document, set_property};
use crate::ui::{self, Node, Patch};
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

/// Keeps elements where it can, so that the focus stays. Text is replaced, since a translator may have wrapped it.
fn patch_children(parent: &Element, before: &[Node], after: &[Node]) {
    let Some(pairs) = matching_elements(before, after) else {
        parent.set_text_content(None);
        append(parent, after);
        return;
    };
    let mut child = parent.first_element_child();
    for (old, new) in pairs {
        let Some(element) = child else { return };
        if old.attributes != new.attributes {
            for (name, _) in &old.attributes {
                let _ = element.remove_attribute(name);
            }
            set_attributes(&element, new);
        }
        if old.children != new.children {
            patch_children(&element, &old.children, &new.children);
        }
        child = element.next_element_sibling();
    }
}

/// Each old element with its new one, if both lists hold only elements, with the same tags in the same order.
fn matching_elements<'a>(
    before: &'a [Node],
    after: &'a [Node],
) -> Option<Vec<(&'a ui::Element, &'a ui::Element)>> {
    if after.is_empty() || before.len() != after.len() {
        return None;
    }
    let mut pairs = Vec::new();
    for pair in before.iter().zip(after) {
        match pair {
            (Node::Element(old), Node::Element(new)) if old.tag == new.tag => pairs.push((old, new)),
            _ => return None,
        }
    }
    Some(pairs)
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
