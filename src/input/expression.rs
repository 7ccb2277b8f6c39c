//! Parses an expression by recursive descent, into instructions in postfix order.

use super::literal::{self, Literal};
use super::scanner::Scanner;
use crate::math::decimal::grouped;
use crate::math::error::{Error, Kind, Result};

const DEPTH_LIMIT: usize = 100;
const INSTRUCTIONS_LIMIT: usize = 10_000;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
/// Words that multiply the number before them, each with its power of ten.
const SCALES: [(&str, i64); 17] = [
    ("hundred", 2),
    ("thousand", 3),
    ("lakh", 5),
    ("million", 6),
    ("crore", 7),
    ("billion", 9),
    ("bn", 9),
    ("trillion", 12),
    ("quadrillion", 15),
    ("quintillion", 18),
    ("googol", 100),
    ("万", 4),
    ("萬", 4),
    ("亿", 8),
    ("億", 8),
    ("k", 3),
    ("m", 6),
];

#[derive(Debug)]
pub enum Operation {
    Number(Literal),
    Negate,
    Factorial,
    Binary(Operator),
}

#[derive(Clone, Copy, Debug)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Raise,
}

#[derive(Debug)]
pub struct Instruction {
    pub operation: Operation,
    /// Where the operation stands in the text, for messages.
    pub position: usize,
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    instructions: Vec<Instruction>,
    depth: usize,
}

/// The text may start with the `name` of its field, as in "n = 41".
pub fn parse(text: &str, name: &str) -> Result<Vec<Instruction>> {
    let mut scanner = Scanner::new(text);
    scanner.skip_space();
    let mut ahead = scanner;
    let is_named = ahead.take_word(name);
    ahead.skip_space();
    if ahead.take(if is_named { "=:" } else { "=" }).is_some() {
        scanner = ahead;
    } else if ahead.current.is_none() {
        return Err(Error::unfinished("needs a whole number, such as 41 or 10^100."));
    }
    let mut parser = Parser { scanner, instructions: Vec::new(), depth: 0 };
    parser.shift()?;
    match parser.scanner.current {
        None => Ok(parser.instructions),
        Some(_) => Err(parser.unexpected()),
    }
}

impl Parser<'_> {
    fn push(&mut self, operation: Operation, position: usize) -> Result<()> {
        self.instructions.push(Instruction { operation, position });
        if self.instructions.len() > INSTRUCTIONS_LIMIT {
            let limit = grouped(INSTRUCTIONS_LIMIT);
            return Err(Error::past_limit(format!("is past the limit of {limit} numbers and operations.")));
        }
        Ok(())
    }

    fn push_decimal(&mut self, digits: &str, exponent: i64, position: usize) -> Result<()> {
        let digits = digits.trim_start_matches('0').to_owned();
        self.push(
            Operation::Number(Literal { digits, radix: 10, exponent, has_decimal_comma: false }),
            position,
        )
    }

    /// Skips spaces, and gives the position of the character after them.
    fn next_position(&mut self) -> usize {
        self.scanner.skip_space();
        self.scanner.position
    }

    /// `a << b` is a · 2^b, and binds more loosely than a sum, as in C.
    fn shift(&mut self) -> Result<()> {
        self.sum()?;
        loop {
            let position = self.next_position();
            if !self.scanner.take_word("<<") {
                return Ok(());
            }
            self.push_decimal("2", 0, position)?;
            self.sum()?;
            self.push(Operation::Binary(Operator::Raise), position)?;
            self.push(Operation::Binary(Operator::Multiply), position)?;
        }
    }

    fn sum(&mut self) -> Result<()> {
        self.product()?;
        loop {
            let position = self.next_position();
            let operator = match self.scanner.take("+-") {
                Some('+') => Operator::Add,
                Some(_) => Operator::Subtract,
                None => return Ok(()),
            };
            self.product()?;
            self.push(Operation::Binary(operator), position)?;
        }
    }

    fn product(&mut self) -> Result<()> {
        self.signed()?;
        loop {
            let position = self.next_position();
            let scanner = &mut self.scanner;
            let operator = match scanner.take("*xX/") {
                Some('/') => Operator::Divide,
                Some(_) => Operator::Multiply,
                None if scanner.take_word("\\times") || scanner.take_word("\\cdot") => Operator::Multiply,
                None => return Ok(()),
            };
            self.signed()?;
            self.push(Operation::Binary(operator), position)?;
        }
    }

    /// Reads a power with any signs before it. Every recursion passes through this function, so it counts the depth.
    fn signed(&mut self) -> Result<()> {
        let position = self.next_position();
        if self.depth > DEPTH_LIMIT {
            return Err(Error::past_limit(format!(
                "is nested past the limit of {DEPTH_LIMIT} levels at position {position}."
            )));
        }
        self.depth += 1;
        match self.scanner.take("+-") {
            Some('-') => {
                self.signed()?;
                self.push(Operation::Negate, position)?;
            }
            Some(_) => self.signed()?,
            None => self.power()?,
        }
        self.depth -= 1;
        Ok(())
    }

    fn power(&mut self) -> Result<()> {
        self.atom()?;
        while self.suffix()? {}
        let position = self.next_position();
        if self.scanner.take("^").is_some() || self.scanner.take_word("**") {
            self.signed()?;
            self.push(Operation::Binary(Operator::Raise), position)?;
        }
        Ok(())
    }

    /// Reads a factorial, a superscript or a scale word, and says whether one was next.
    fn suffix(&mut self) -> Result<bool> {
        let position = self.next_position();
        if self.scanner.take_word("!!") {
            let advice = "“!!” could be a double factorial. For the factorial of a factorial, use brackets.";
            return Err(Error::invalid(format!("is ambiguous at position {position}: {advice}")));
        }
        let operation = if self.scanner.take("!").is_some() {
            Operation::Factorial
        } else if self.superscript(position)? {
            Operation::Binary(Operator::Raise)
        } else if let Some(exponent) = self.scale() {
            self.push_decimal("1", exponent, position)?;
            Operation::Binary(Operator::Multiply)
        } else {
            return Ok(false);
        };
        self.push(operation, position)?;
        Ok(true)
    }

    fn superscript(&mut self, position: usize) -> Result<bool> {
        let mut ahead = self.scanner;
        let sign = ahead.take("⁺⁻");
        let mut digits = String::new();
        while let Some(digit) = SUPERSCRIPTS.iter().position(|&digit| Some(digit) == ahead.current) {
            digits.push(char::from(b'0' + digit as u8));
            ahead.advance();
        }
        if digits.is_empty() {
            return Ok(false);
        }
        // Where ^ is a dead key, it raises the one digit that follows it.
        if ahead.at_digit() {
            return Err(Error::invalid(format!(
                "mixes raised and plain digits at position {position}. Write a power with ^, as in 10^18. \
                 If ^ raises the next digit, type a space after it."
            )));
        }
        self.scanner = ahead;
        self.push_decimal(&digits, 0, position)?;
        if sign == Some('⁻') {
            self.push(Operation::Negate, position)?;
        }
        Ok(true)
    }

    /// Passes a scale word such as "million", if one is next, and gives its power of ten.
    fn scale(&mut self) -> Option<i64> {
        for (word, exponent) in SCALES {
            let mut ahead = self.scanner;
            if !ahead.take_word(word) {
                continue;
            }
            // A scale word may be plural, but "5 ms" is not five million.
            if word != "m" {
                ahead.take("s");
            }
            if !ahead.current.is_some_and(|next| next.is_ascii_alphabetic()) {
                self.scanner = ahead;
                return Some(exponent);
            }
        }
        None
    }

    /// Reads a number, or an expression in brackets or quotes.
    fn atom(&mut self) -> Result<()> {
        let position = self.next_position();
        let mut ahead = self.scanner;
        ahead.take(".");
        if ahead.at_digit() {
            let literal = literal::read(&mut self.scanner)?;
            return self.push(Operation::Number(literal), position);
        }
        if self.scanner.take_word("googol") {
            return self.push_decimal("1", 100, position);
        }
        let close = match self.scanner.take("([{\"") {
            Some('(') => ")",
            Some('[') => "]",
            Some('{') => "}",
            Some(_) => "\"",
            None if self.scanner.current.is_none() => {
                return Err(Error::unfinished("ends where a number should follow."));
            }
            None => return Err(self.unexpected()),
        };
        self.shift()?;
        match (self.scanner.take(close), self.scanner.current) {
            (Some(_), _) => Ok(()),
            (None, None) => {
                Err(Error::unfinished(format!("has an unclosed bracket at position {position}.")))
            }
            (None, Some(_)) => Err(self.unexpected()),
        }
    }

    /// The error for a next character that no rule of the grammar takes.
    fn unexpected(&self) -> Error {
        let mut ahead = self.scanner;
        let has_mark = ahead.take(",.;'_\\").is_some();
        ahead.skip_space();
        if ahead.at_digit() || !has_mark && ahead.current == Some('(') {
            return literal::two_numbers(Kind::Invalid, ahead.position);
        }
        let may_grow = has_mark && ahead.current.is_none()
            || ["<<", "\\times", "\\cdot"].into_iter().any(|word| self.scanner.ends_within(word))
            || SCALES.iter().any(|(word, _)| self.scanner.ends_within(word));
        self.scanner.unexpected(if may_grow { Kind::Unfinished } else { Kind::Invalid })
    }
}
