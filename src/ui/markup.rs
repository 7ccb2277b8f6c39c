//! Elements as data. Text only ever reaches the page as a text node.

use crate::text::formula::{Formula, Term};
use crate::text::prose::{LongNumber, Prose, Span, Tone};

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
    pub(super) opens: Option<Box<LongNumber>>,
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

    /// Whether it belongs to MathML, all of whose tags that are used here start with an m.
    pub fn is_maths(&self) -> bool {
        self.tag.starts_with('m') && self.tag != "mark"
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
        .text(&long.numeral.ends(6))
        .child(Element::new("small").text(&format!(" ({})", long.numeral.digit_count())));
    Element { opens: Some(Box::new(long.clone())), ..button }
}

pub fn prose(prose: &Prose) -> Vec<Node> {
    let mut nodes = Vec::new();
    for span in &prose.0 {
        match span {
            Span::Text(text) => nodes.push(Node::Text(text.clone())),
            Span::Toned(tone, text) => nodes.push(toned(*tone).text(text).into()),
            Span::Long(long) => nodes.push(long_button(long).into()),
            Span::Formula(formula) => nodes.extend(pieces(formula)),
        }
    }
    nodes
}

fn toned(tone: Tone) -> Element {
    match tone {
        Tone::Result => Element::new("b"),
        Tone::Code => Element::new("code"),
        Tone::MarkedCode => Element::new("code").with("class", "marked"),
        Tone::Name => Element::new("bdi"),
    }
}

/// Browsers break no line inside `<math>`, so each piece is an element of its own. A long number's button stands
/// between two, since a screen reader would not find it inside.
fn pieces(formula: &Formula) -> Vec<Node> {
    let mut nodes = Vec::new();
    for terms in
        formula.pieces().flat_map(|piece| piece.split_inclusive(|term| matches!(term, Term::Long(_))))
    {
        let (terms, long) = match terms {
            [before @ .., Term::Long(long)] => (before, Some(long)),
            _ => (terms, None),
        };
        // An operator at either end would be spaced as a sign, were nothing beside it.
        let beside = |is_needed: bool| Vec::from_iter(is_needed.then(|| Element::new("mrow").into()));
        let piece = Element::new("math").with("displaystyle", "true").children(beside(!nodes.is_empty()));
        nodes.push(piece.children(terms.iter().map(term).collect()).children(beside(long.is_some())).into());
        nodes.extend(long.map(|long| long_button(long).into()));
    }
    nodes
}

fn term(term: &Term) -> Node {
    let sign = |sign: &char| Element::new("mo").with("stretchy", "false").text(sign.encode_utf8(&mut [0; 4]));
    let pair = |tag, one: &Formula, other: &Formula| Element::new(tag).child(row(one)).child(row(other));
    Node::Element(match term {
        Term::Space => return Node::Text(" ".to_owned()),
        Term::Name(name) if name.len() > 2 && name.is_ascii() => {
            Element::new("mi").with("class", "word").text(name)
        }
        Term::Name(name) if name == "𝔪" => Element::new("mi").with("class", "gothic").text(name),
        Term::Name(name) => Element::new("mi").text(name),
        Term::Number(digits) => Element::new("mn").text(digits),
        Term::Result(digits) => Element::new("mn").with("class", "result").text(digits),
        Term::Long(long) => Element::new("mn").text(&long.numeral.brief()),
        Term::Operator(operator) => sign(operator),
        // Brackets stretch by themselves only with a maths font, so the style sheet does it.
        Term::TallBracket(bracket) => sign(bracket).with("class", "tall"),
        Term::Fraction(top, bottom) => pair("mfrac", top, bottom),
        Term::Power(base, exponent) => pair("msup", base, exponent),
        Term::Index(base, index) => pair("msub", base, index),
    })
}

fn row(formula: &Formula) -> Element {
    Element::new("mrow").children(formula.0.iter().map(term).collect())
}
