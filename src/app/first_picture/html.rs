//! Writes the app's elements as HTML.

use crate::ui::{Element, Node};

/// The nodes as elements that have `data-built`, so that a script can remove them again.
pub fn built_content(nodes: &[Node]) -> String {
    let mut html = String::new();
    for node in nodes {
        let element = match node {
            Node::Text(text) => Element::new("span").text(text),
            Node::Element(element) => element.clone(),
        };
        html += &element.with("data-built", "").markup();
    }
    html
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text_and_only_the_outer_elements_are_marked() {
        let bold = Element::new("b").with("title", "\"").child(Element::new("br")).text("&");
        assert_eq!(
            built_content(&[Node::Text("1 < 2".to_owned()), bold.into()]),
            r#"<span data-built="">1 &lt; 2</span><b title="&quot;" data-built=""><br>&amp;</b>"#
        );
    }
}
