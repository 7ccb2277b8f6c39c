//! Computes an expression exactly, in fractions. A dry run on sizes alone comes first, so that
//! every limit is checked before any long work is done.

use super::expression::{Instruction, Operation, Operator};
use super::limits::NumberLimits;
use super::literal::Literal;
use crate::math::decimal;
use crate::math::error::{Error, Result};
use crate::math::estimate::{float, log2, product_cost};
use crate::math::meter::Meter;
use crate::math::power::power;
use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig};
use std::f64::consts::{LOG2_10, LOG2_E, TAU};

/// The dry run computes values of up to this many bits, since exponents must be known exactly.
const DRY_RUN_BITS: f64 = 2048.0;

/// Fractions are not reduced, since a gcd would cost more than it saves.
struct Fraction {
    top: IBig,
    bottom: UBig,
}

struct Operand {
    /// The dry run leaves out a value that is long.
    exact: Option<Fraction>,
    /// Upper bounds on the bits of the fraction's top and bottom.
    top: f64,
    bottom: f64,
}

impl Fraction {
    fn whole(self) -> Option<IBig> {
        let (quotient, remainder) = self.top.div_rem(IBig::from(self.bottom));
        remainder.is_zero().then_some(quotient)
    }

    fn inverted(self, position: usize) -> Result<Self> {
        let (sign, top) = self.top.into_parts();
        if top.is_zero() {
            return Err(Error::unfinished(format!("has a division by zero at position {position}.")));
        }
        Ok(Self { top: IBig::from_parts(sign, self.bottom), bottom: top })
    }
}

/// What a dry run learns about a number.
#[derive(Default)]
pub struct NumberForecast {
    /// A number about as large as the value.
    pub size: UBig,
    /// Whether the value is known to be negative. The sign of a long value is not known.
    pub is_negative: bool,
    /// The price of [`evaluate`].
    pub work: f64,
}

enum Pass<'a> {
    DryRun,
    Compute { meter: &'a Meter<'a>, total_work: f64 },
}

struct Evaluator<'a> {
    limits: &'a NumberLimits,
    pass: Pass<'a>,
    /// The price of the operations so far.
    work: f64,
    /// Where the current operation stands in the text, for messages.
    position: usize,
}

pub fn evaluate(instructions: &[Instruction], limits: &NumberLimits, meter: &Meter) -> Result<IBig> {
    let mut dry_run = Evaluator::new(limits, Pass::DryRun);
    let mut exact = dry_run.run(instructions)?.exact;
    if exact.is_none() {
        meter.plan("Reading the number", dry_run.work)?;
        let pass = Pass::Compute { meter, total_work: dry_run.work };
        exact = Evaluator::new(limits, pass).run(instructions)?.exact;
    }
    if let Some(whole) = exact.and_then(Fraction::whole) {
        return Ok(whole);
    }
    let or_two = if instructions.iter().any(has_decimal_comma) { ", or is two numbers" } else { "" };
    Err(Error::unfinished(format!("is not a whole number{or_two}.")))
}

fn has_decimal_comma(instruction: &Instruction) -> bool {
    matches!(&instruction.operation, Operation::Number(number) if number.has_decimal_comma)
}

pub fn forecast(instructions: &[Instruction], limits: &NumberLimits) -> Result<NumberForecast> {
    let mut dry_run = Evaluator::new(limits, Pass::DryRun);
    let Operand { exact, top, bottom } = dry_run.run(instructions)?;
    let is_negative = exact.as_ref().is_some_and(|exact| exact.top < IBig::ZERO);
    let size = match exact {
        Some(exact) => exact.top.unsigned_abs() / exact.bottom,
        None => UBig::ONE << (top - bottom).ceil() as usize,
    };
    Ok(NumberForecast { size, is_negative, work: dry_run.work })
}

impl<'a> Evaluator<'a> {
    fn new(limits: &'a NumberLimits, pass: Pass<'a>) -> Self {
        Self { limits, pass, work: 0.0, position: 0 }
    }

    fn run(&mut self, instructions: &[Instruction]) -> Result<Operand> {
        let mut stack = Vec::new();
        for instruction in instructions {
            self.position = instruction.position;
            let mut operand = || stack.pop().expect("the parser gives each operation its operands");
            let value = match instruction.operation {
                Operation::Number(ref literal) => self.number(literal)?,
                Operation::Negate => negated(operand()),
                Operation::Factorial => self.factorial(operand())?,
                Operation::Binary(operator) => {
                    let right = operand();
                    let left = operand();
                    match operator {
                        Operator::Add => self.sum(left, right)?,
                        Operator::Subtract => self.sum(left, negated(right))?,
                        Operator::Multiply => self.product(left, right)?,
                        Operator::Divide => self.product(left, self.inverted(right)?)?,
                        Operator::Raise => self.power(left, right)?,
                    }
                }
            };
            stack.push(value);
        }
        let result: Operand = stack.pop().expect("an expression has a value");
        if result.bottom > 0.0 {
            // A fraction still has to be divided out.
            self.charge(3.0 * product_cost(result.top))?;
        }
        Ok(result)
    }

    fn charge(&mut self, cost: f64) -> Result<()> {
        self.work += cost;
        if self.work > self.limits.work { Err(self.limits.too_much_work()) } else { Ok(()) }
    }

    /// Checks a value's size and price, and then computes it, unless it is long and this is the dry run.
    fn checked(
        &mut self,
        top: f64,
        bottom: f64,
        cost: f64,
        compute: impl FnOnce() -> Option<Fraction>,
    ) -> Result<Operand> {
        // The margin keeps rounding from admitting the first number with one digit too many.
        if top.max(bottom) > f64::from(self.limits.digits) * LOG2_10 - 1e-6 {
            return Err(self.limits.too_large(self.position));
        }
        self.charge(cost)?;
        let is_skipped = matches!(self.pass, Pass::DryRun) && top.max(bottom) > DRY_RUN_BITS;
        let exact = if is_skipped { None } else { compute() };
        let Some(exact) = exact else {
            return Ok(Operand { exact: None, top, bottom });
        };
        if let Pass::Compute { meter, total_work } = self.pass {
            meter.advance(self.work / total_work);
        }
        Ok(Operand {
            top: log2(&(&exact.top).unsigned_abs()).max(0.0),
            bottom: log2(&exact.bottom),
            exact: Some(exact),
        })
    }

    fn number(&mut self, Literal { digits, radix, exponent, .. }: &Literal) -> Result<Operand> {
        let exponent = if digits.is_empty() { 0 } else { *exponent };
        let top_zeros = exponent.max(0);
        let bottom_zeros = (-exponent).max(0);
        let leading = &digits[..digits.len().min(4)];
        let size = f64::from(u32::from_str_radix(leading, *radix).unwrap_or(1)).log2()
            + (digits.len() - leading.len()) as f64 * f64::from(*radix).log2();
        let top = size + top_zeros as f64 * LOG2_10;
        let bottom = bottom_zeros as f64 * LOG2_10;
        self.checked(top, bottom, decimal::reading_cost(size) + product_cost(top + bottom), || {
            let ten_to = |exponent| power(&UBig::from(10u8), exponent as usize);
            let number = decimal::read(digits, *radix);
            Some(Fraction { top: (number * ten_to(top_zeros)).into(), bottom: ten_to(bottom_zeros) })
        })
    }

    fn sum(&mut self, left: Operand, right: Operand) -> Result<Operand> {
        let left_bits = left.top + right.bottom;
        let right_bits = right.top + left.bottom;
        // This is log2(2^left_bits + 2^right_bits), written so that it cannot overflow.
        let top = left_bits.max(right_bits) + (1.0 + (-(left_bits - right_bits).abs()).exp2()).log2();
        let bottom = left.bottom + right.bottom;
        self.checked(top, bottom, top / 50.0 + 3.0 * unbalanced_cost(top, bottom), || {
            let left = left.exact?;
            let right = right.exact?;
            let top = left.top * &right.bottom + right.top * &left.bottom;
            Some(Fraction { top, bottom: left.bottom * right.bottom })
        })
    }

    fn product(&mut self, left: Operand, right: Operand) -> Result<Operand> {
        let cost = unbalanced_cost(left.top, right.top) + unbalanced_cost(left.bottom, right.bottom);
        self.checked(left.top + right.top, left.bottom + right.bottom, cost, || {
            let left = left.exact?;
            let right = right.exact?;
            Some(Fraction { top: left.top * right.top, bottom: left.bottom * right.bottom })
        })
    }

    fn inverted(&self, value: Operand) -> Result<Operand> {
        let exact = value.exact.map(|exact| exact.inverted(self.position)).transpose()?;
        Ok(Operand { exact, top: value.bottom, bottom: value.top })
    }

    /// The sign and size of an exponent or of a factorial's operand. It must be whole, and short enough for the dry run.
    fn small_integer(&self, value: Operand, role: &str) -> Result<(Sign, UBig)> {
        let whole = value.exact.ok_or_else(|| self.limits.too_large(self.position))?.whole();
        let fractional = || format!("has {role} that is not a whole number at position {}.", self.position);
        whole.map(IBig::into_parts).ok_or_else(|| Error::unfinished(fractional()))
    }

    fn power(&mut self, base: Operand, exponent: Operand) -> Result<Operand> {
        let (sign, mut exponent) = self.small_integer(exponent, "an exponent")?;
        let base = if sign == Sign::Negative { self.inverted(base)? } else { base };
        if base.top == 0.0 && base.bottom == 0.0 && !exponent.is_zero() {
            // For 0, 1 and −1 only the exponent's parity matters.
            exponent = UBig::from(2 - u8::from(exponent.bit(0)));
        }
        let times = float(&exponent).min(f64::MAX);
        let top = base.top * times;
        let bottom = base.bottom * times;
        self.checked(top, bottom, product_cost(top + bottom), || {
            let base = base.exact?;
            let exponent = usize::try_from(exponent).ok()?;
            let (sign, top) = base.top.into_parts();
            let sign = if exponent % 2 == 1 { sign } else { Sign::Positive };
            let top = IBig::from_parts(sign, power(&top, exponent));
            Some(Fraction { top, bottom: power(&base.bottom, exponent) })
        })
    }

    fn factorial(&mut self, value: Operand) -> Result<Operand> {
        let (sign, count) = self.small_integer(value, "the factorial of something")?;
        if sign == Sign::Negative {
            return Err(Error::invalid(format!(
                "has the factorial of a negative number at position {}.",
                self.position
            )));
        }
        // Stirling's formula gives an upper bound on the factorial's bits.
        let x = float(&count).clamp(1.0, 1e100);
        let size = x * (x.log2() - LOG2_E) + (TAU * x).log2() / 2.0 + LOG2_E / (12.0 * x);
        self.checked(size, 0.0, 8.0 * product_cost(size), || {
            Some(Fraction { top: product_of(1, u32::try_from(count).ok()?.max(1)).into(), bottom: UBig::ONE })
        })
    }
}

fn negated(value: Operand) -> Operand {
    Operand { exact: value.exact.map(|exact| Fraction { top: -exact.top, ..exact }), ..value }
}

/// The price of multiplying two numbers of these many bits, which may be far apart.
fn unbalanced_cost(one: f64, other: f64) -> f64 {
    let smaller = one.min(other) + 64.0;
    (one + other) / smaller * product_cost(smaller)
}

/// The product of the numbers from `first` to `last`. The range is halved, so that the large products are between numbers of like size.
fn product_of(first: u32, last: u32) -> UBig {
    let middle = first.midpoint(last);
    if first == last { first.into() } else { product_of(first, middle) * product_of(middle + 1, last) }
}
