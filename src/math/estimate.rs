//! Floats from big integers. They place pixels, price work and make guesses; they decide no answer.

use dashu_int::UBig;
use dashu_int::ops::BitTest;
use std::f64::consts::LN_2;

/// A number of any size, as about `mantissa · 2^exponent`.
struct Scaled {
    mantissa: f64,
    exponent: f64,
}

impl Scaled {
    fn of(x: &UBig) -> Self {
        let dropped = x.bit_len().saturating_sub(63);
        let leading = u64::try_from(x >> dropped).expect("63 bits fit");
        Self { mantissa: leading as f64, exponent: dropped as f64 }
    }

    fn ratio(top: &UBig, bottom: &UBig) -> Self {
        let top = Self::of(top);
        let bottom = Self::of(bottom);
        Self { mantissa: top.mantissa / bottom.mantissa, exponent: top.exponent - bottom.exponent }
    }

    fn log2(&self) -> f64 {
        self.mantissa.log2() + self.exponent
    }
}

/// The number of binary digits.
pub fn bits(x: &UBig) -> f64 {
    x.bit_len() as f64
}

pub fn log2(x: &UBig) -> f64 {
    Scaled::of(x).log2()
}

/// The number as a float, which is infinite from 2^1024 on.
pub fn float(x: &UBig) -> f64 {
    ratio(x, &UBig::ONE)
}

/// `top / bottom`, also where both are too large for a float.
pub fn ratio(top: &UBig, bottom: &UBig) -> f64 {
    let Scaled { mantissa, exponent } = Scaled::ratio(top, bottom);
    mantissa * exponent.exp2()
}

/// `(a − b) / unit`, subtracted exactly.
pub fn difference(a: &UBig, b: &UBig, unit: &UBig) -> f64 {
    if a >= b { ratio(&(a - b), unit) } else { -ratio(&(b - a), unit) }
}

/// `log2(top / bottom)`, precise also when the two are nearly equal.
pub fn log2_ratio(top: &UBig, bottom: &UBig) -> f64 {
    let rough = Scaled::ratio(top, bottom).log2();
    if rough.abs() > 0.01 { rough } else { difference(top, bottom, bottom).ln_1p() / LN_2 }
}

/// The price of multiplying two numbers whose product has this many bits.
pub fn product_cost(bits: f64) -> f64 {
    bits * (bits.sqrt() / 400.0).min(2.5)
}
