//! Writes the screen's patches into the document. Text only ever goes in as text nodes.

use super::dom::{by_id, create, document};
use crate::ui::{self, Node, Patch};
use web_sys::Element;

const MATHML: &str = "http://www.w3.org/1998/Math/MathML";

pub fn apply(patch: Patch) {
    match patch {
        Patch::Attribute { id, name, value: Some(value) } => drop(by_id(id).set_attribute(name, &value)),
        Patch::Attribute { id, name, value: None } => drop(by_id(id).remove_attribute(name)),
        Patch::Children { id, before, after } => patch_children(&by_id(id), &before, &after),
    }
}

/// Keeps elements where it can, so that the focus stays. Text is replaced, since a translator may have wrapped it.
fn patch_children(parent: &Element, before: &[Node], after: &[Node]) {
    let pairs: Option<Vec<_>> = (before.iter().zip(after))
        .map(|pair| match pair {
            (Node::Element(old), Node::Element(new)) if old.tag == new.tag => Some((old, new)),
            _ => None,
        })
        .collect();
    let Some(pairs) = pairs.filter(|_| !after.is_empty() && before.len() == after.len()) else {
        parent.set_text_content(None);
        return append(parent, after);
    };
    let mut child = parent.first_element_child();
    for (old, new) in pairs {
        let Some(element) = child else { return };
        if old.attributes != new.attributes {
            old.attributes.iter().for_each(|(name, _)| drop(element.remove_attribute(name)));
            set_attributes(&element, new);
        }
        if old.children != new.children {
            patch_children(&element, &old.children, &new.children);
        }
        child = element.next_element_sibling();
    }
}

fn set_attributes(element: &Element, wanted: &ui::Element) {
    wanted.attributes.iter().for_each(|(name, value)| drop(element.set_attribute(name, value)));
}

fn append(parent: &Element, nodes: &[Node]) {
    for node in nodes {
        let _ = match node {
            Node::Text(text) => parent.append_with_str_1(text),
            Node::Element(wanted) => {
                let element = if wanted.is_maths() {
                    document().create_element_ns(Some(MATHML), wanted.tag).expect("tags are valid names")
                } else {
                    create(wanted.tag)
                };
                set_attributes(&element, wanted);
                append(&element, &wanted.children);
                parent.append_child(&element).map(drop)
            }
        };
    }
}
