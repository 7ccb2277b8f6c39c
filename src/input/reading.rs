//! Writes an expression back, with brackets wherever a reader could doubt the order.

use super::expression::{Operation, Step};
use super::literal::{Literal, plain_decimal};

const MAX_STEPS: usize = 30;
const MAX_DIGITS: usize = 30;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

/// `None` for a lone number, and for what is too long to show.
pub fn formula(steps: &[Step]) -> Option<String> {
    if !(2..=MAX_STEPS).contains(&steps.len()) {
        return None;
    }
    let mut stack: Vec<(String, Binding)> = Vec::new();
    for step in steps {
        let mut operand = |least| {
            stack.pop().map(|(text, binding)| if binding < least { format!("({text})") } else { text })
        };
        let mut binary = |left, sign, right, binding| {
            let right = operand(right)?;
            Some((format!("{}{sign}{right}", operand(left)?), binding))
        };
        let written = match &step.operation {
            Operation::Number(literal) => number(literal)?,
            Operation::Binary('+') => binary(Binding::Sum, " + ", Binding::Product, Binding::Sum)?,
            Operation::Binary('-') => binary(Binding::Sum, " − ", Binding::Product, Binding::Sum)?,
            Operation::Binary('*') => binary(Binding::Product, " × ", Binding::Power, Binding::Product)?,
            Operation::Binary('/') => binary(Binding::Product, " / ", Binding::Power, Binding::Product)?,
            Operation::Binary(_) => binary(Binding::Atom, "^", Binding::Atom, Binding::Power)?,
            Operation::Negate => (format!("−{}", operand(Binding::Atom)?), Binding::Sum),
            Operation::Factorial => (format!("{}!", operand(Binding::Atom)?), Binding::Power),
        };
        stack.push(written);
    }
    stack.pop().map(|(text, _)| text)
}

fn number(Literal { digits, radix, exponent, .. }: &Literal) -> Option<(String, Binding)> {
    let places = usize::try_from(exponent.unsigned_abs()).ok().filter(|_| digits.len() <= MAX_DIGITS)?;
    Some(match (radix, exponent) {
        _ if digits.is_empty() => ("0".into(), Binding::Atom),
        (16, _) => (format!("0x{digits}"), Binding::Atom),
        (8, _) => (format!("0o{digits}"), Binding::Atom),
        (2, _) => (format!("0b{digits}"), Binding::Atom),
        (_, 0) => (digits.clone(), Binding::Atom),
        (_, ..0) if places < digits.len() => {
            let (whole, fraction) = digits.split_at(digits.len() - places);
            (plain_decimal(whole, fraction), Binding::Atom)
        }
        _ if digits == "1" => (format!("10^{exponent}"), Binding::Power),
        _ => (format!("{digits} × 10^{exponent}"), Binding::Product),
    })
}
