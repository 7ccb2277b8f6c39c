//! A formula as plain HTML, which www/formulas.css lays out. MathML is not used, since a browser places its
//! exponents and stretches its brackets well only with a maths font, and Android and many Linux systems have none.
//!
//! Signs that the layout makes needless, such as the slash of a fraction, are written too but are not seen. So a
//! screen reader, or a copy of the text, gets the formula on one line: "(2/3)^(m − 1)".

use crate::text::element::{Element, Node, long_button};
use crate::text::formula::{Formula, Term};

/// In a sentence, a line does not break after fewer characters of a formula than this.
const LEAST_INLINE_PIECE: usize = 12;

/// A formula within a sentence.
pub fn inline(formula: &Formula) -> Vec<Node> {
    nodes(formula, LEAST_INLINE_PIECE)
}

/// A formula on a line of its own. The spaces keep it apart from the words in a copy of the text.
pub fn display(formula: &Formula) -> Node {
    span("display").text(" ").children(nodes(formula, 1)).text(" ").into()
}

/// One element for each piece that must stay on one line, with a space between two where the formula has one.
fn nodes(formula: &Formula, least_length: usize) -> Vec<Node> {
    let mut nodes = Vec::new();
    for piece in formula.pieces(least_length) {
        if let [terms @ .., Term::Space] = piece {
            nodes.push(span("math").children(row(terms)).into());
            nodes.push(Node::Text(" ".to_owned()));
        } else {
            nodes.push(span("math").children(row(piece)).into());
        }
    }
    nodes
}

fn span(class: &str) -> Element {
    Element::new("span").with("class", class)
}

/// Text that is read out and copied, but not seen.
fn linear(text: &str) -> Element {
    span("linear").text(text)
}

fn row(terms: &[Term]) -> Vec<Node> {
    let mut nodes = Vec::new();
    for term in terms {
        match term {
            Term::Space => push_text(&mut nodes, " "),
            Term::Upright(text) => push_text(&mut nodes, text),
            Term::Operator(sign) => push_text(&mut nodes, &sign.to_string()),
            Term::Variable(name) => nodes.push(variable(name).into()),
            Term::Result(digits) => nodes.push(Element::new("b").text(digits).into()),
            Term::Long(long) => nodes.push(long_button(long).into()),
            Term::TallBracket(bracket) => nodes.push(tall_bracket(*bracket).into()),
            Term::Fraction { top, bottom } => nodes.push(fraction(top, bottom).into()),
            Term::Power { base, exponent } => {
                nodes.extend(row(&base.0));
                nodes.push(Element::new("sup").children(operand("^", exponent)).into());
            }
            Term::Index { base, index } => {
                nodes.extend(row(&base.0));
                nodes.push(Element::new("sub").children(operand("_", index)).into());
            }
        }
    }
    nodes
}

/// Adds to the last node if that is text, so that a formula makes few nodes.
fn push_text(nodes: &mut Vec<Node>, text: &str) {
    match nodes.last_mut() {
        Some(Node::Text(last)) => last.push_str(text),
        _ => nodes.push(Node::Text(text.to_owned())),
    }
}

fn variable(name: &str) -> Element {
    let variable = Element::new("var").text(name);
    if name == "𝔪" { variable.with("class", "gothic") } else { variable }
}

fn tall_bracket(bracket: char) -> Element {
    let class = match bracket {
        '⌈' => "bracket ceiling",
        '⌉' => "bracket ceiling closing",
        '⌊' => "bracket floor",
        '⌋' => "bracket floor closing",
        ')' => "bracket round closing",
        _ => "bracket round",
    };
    span(class).text(&bracket.to_string())
}

fn fraction(top: &Formula, bottom: &Formula) -> Element {
    let top = Element::new("span").children(operand("", top));
    let bottom = Element::new("span").children(operand("/", bottom));
    span("fraction").child(top).child(bottom)
}

/// A formula after an unseen sign. If it has several terms, it gets unseen brackets too.
fn operand(sign: &str, formula: &Formula) -> Vec<Node> {
    let mut nodes = row(&formula.0);
    if formula.0.len() > 1 {
        nodes.insert(0, linear(&format!("{sign}(")).into());
        nodes.push(linear(")").into());
    } else if !sign.is_empty() {
        nodes.insert(0, linear(sign).into());
    }
    nodes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_text_of_a_formula_reads_as_one_line() {
        let ratio = Formula::default().bracketed('(', Formula::default().fraction("2", "3"), ')');
        let formula = Formula::default().index("J", "3").then(" = ").power(ratio, "m − 1");
        let formula = formula.then(" + ").fraction("2n + 1", "p");
        let text: String = inline(&formula).iter().map(Node::text_content).collect();
        assert_eq!(text, "J_3 = (2/3)^(m − 1) + (2n + 1)/p");
    }
}
