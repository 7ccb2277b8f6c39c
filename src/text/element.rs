//! Elements of HTML and SVG as data. Text only ever reaches the page as a text node.

use super::escape::escaped;
use super::numeral::BRIEF_END_DIGITS;
use super::prose::LongNumber;

/// HTML forbids an end tag on these.
const VOID_TAGS: [&str; 5] = ["br", "col", "hr", "input", "wbr"];
/// The shapes of SVG have no content, and close themselves.
const SHAPE_TAGS: [&str; 3] = ["circle", "polygon", "polyline"];

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Text(String),
    Element(Element),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    pub tag: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    pub children: Vec<Node>,
    /// The long number that a click on it opens.
    pub opens: Option<Box<LongNumber>>,
}

impl Element {
    pub fn new(tag: &'static str) -> Self {
        Self { tag, attributes: Vec::new(), children: Vec::new(), opens: None }
    }

    pub fn with(mut self, name: &'static str, value: &str) -> Self {
        self.attributes.push((name, value.to_owned()));
        self
    }

    pub fn text(self, text: &str) -> Self {
        self.children(vec![Node::Text(text.to_owned())])
    }

    pub fn child(self, child: Self) -> Self {
        self.children(vec![child.into()])
    }

    pub fn children(mut self, mut children: Vec<Node>) -> Self {
        self.children.append(&mut children);
        self
    }

    /// A click on it gives its panel this command for this item, as `Controls::item_command` reads them.
    pub fn command(self, name: &str, item: u32) -> Self {
        self.with("data-do", &format!("{name} {item}"))
    }

    pub fn start_tag(&self) -> String {
        let mut tag = format!("<{}", self.tag);
        for (name, value) in &self.attributes {
            tag += &format!(" {name}=\"{}\"", escaped(value));
        }
        tag + if SHAPE_TAGS.contains(&self.tag) { "/>" } else { ">" }
    }

    /// The element as the text of a file.
    pub fn markup(&self) -> String {
        let mut markup = self.start_tag();
        for child in &self.children {
            match child {
                Node::Text(text) => markup += &escaped(text),
                Node::Element(child) => markup += &child.markup(),
            }
        }
        if !VOID_TAGS.contains(&self.tag) && !SHAPE_TAGS.contains(&self.tag) {
            markup += &format!("</{}>", self.tag);
        }
        markup
    }
}

#[cfg(test)]
impl Node {
    /// As the DOM's `textContent`.
    pub fn text_content(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Element(element) => element.children.iter().map(Self::text_content).collect(),
        }
    }
}

impl From<Element> for Node {
    fn from(element: Element) -> Self {
        Self::Element(element)
    }
}

/// The ends of a number, as a button that opens it in full.
pub fn long_button(long: &LongNumber) -> Element {
    let button = Element::new("button")
        .with("class", "long")
        .with("title", "Copy or download all digits")
        .text(&long.numeral.ends(BRIEF_END_DIGITS))
        .child(Element::new("small").text(&format!(" ({})", long.numeral.digit_count())));
    Element { opens: Some(Box::new(long.clone())), ..button }
}
