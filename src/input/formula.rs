//! Writes an expression back as text, with brackets wherever a reader could doubt the order of operations.

use super::expression::{Instruction, Operation, Operator};
use super::literal::{Literal, unambiguous_decimal};

/// A longer expression, or one with a longer number, is not shown.
const MAX_INSTRUCTIONS: usize = 30;
const MAX_DIGITS: usize = 30;

/// How tightly a term holds together, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Sum,
    Product,
    Power,
    Atom,
}

struct Subformula {
    text: String,
    precedence: Precedence,
}

impl Subformula {
    /// The text, in brackets if it holds together less tightly than `least`.
    fn bracketed_below(self, least: Precedence) -> String {
        if self.precedence < least { format!("({})", self.text) } else { self.text }
    }
}

/// Gives `None` for a lone number, and for an expression that is too long to show.
pub fn write(instructions: &[Instruction]) -> Option<String> {
    if !(2..=MAX_INSTRUCTIONS).contains(&instructions.len()) {
        return None;
    }
    let mut stack: Vec<Subformula> = Vec::new();
    for instruction in instructions {
        let written = match &instruction.operation {
            Operation::Number(literal) => number(literal)?,
            Operation::Binary(operator) => {
                let right = stack.pop()?;
                let left = stack.pop()?;
                binary(left, *operator, right)
            }
            Operation::Negate => {
                let operand = stack.pop()?.bracketed_below(Precedence::Atom);
                Subformula { text: format!("−{operand}"), precedence: Precedence::Sum }
            }
            Operation::Factorial => {
                let operand = stack.pop()?.bracketed_below(Precedence::Atom);
                Subformula { text: format!("{operand}!"), precedence: Precedence::Power }
            }
        };
        stack.push(written);
    }
    Some(stack.pop()?.text)
}

fn binary(left: Subformula, operator: Operator, right: Subformula) -> Subformula {
    let (sign, precedence) = match operator {
        Operator::Add => (" + ", Precedence::Sum),
        Operator::Subtract => (" − ", Precedence::Sum),
        Operator::Multiply => (" × ", Precedence::Product),
        Operator::Divide => (" / ", Precedence::Product),
        Operator::Raise => ("^", Precedence::Power),
    };
    // Sums and products are read from the left, so only their right side needs brackets at equal precedence.
    let (left_least, right_least) = match precedence {
        Precedence::Sum => (Precedence::Sum, Precedence::Product),
        Precedence::Product => (Precedence::Product, Precedence::Power),
        Precedence::Power | Precedence::Atom => (Precedence::Atom, Precedence::Atom),
    };
    let text = format!("{}{sign}{}", left.bracketed_below(left_least), right.bracketed_below(right_least));
    Subformula { text, precedence }
}

fn number(Literal { digits, radix, exponent, .. }: &Literal) -> Option<Subformula> {
    if digits.len() > MAX_DIGITS {
        return None;
    }
    let places = usize::try_from(exponent.unsigned_abs()).ok()?;
    let atom = |text| Subformula { text, precedence: Precedence::Atom };
    Some(match (radix, exponent) {
        _ if digits.is_empty() => atom("0".into()),
        (16, _) => atom(format!("0x{digits}")),
        (8, _) => atom(format!("0o{digits}")),
        (2, _) => atom(format!("0b{digits}")),
        (_, 0) => atom(digits.clone()),
        (_, ..0) if places < digits.len() => {
            let (whole, fraction) = digits.split_at(digits.len() - places);
            atom(unambiguous_decimal(whole, fraction))
        }
        _ if digits == "1" => Subformula { text: format!("10^{exponent}"), precedence: Precedence::Power },
        _ => Subformula { text: format!("{digits} × 10^{exponent}"), precedence: Precedence::Product },
    })
}
