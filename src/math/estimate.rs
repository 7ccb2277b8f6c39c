//! Floats from big integers. They place pixels, price work and make guesses; they decide no answer.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// `x` as `mantissa · 2^exponent`.
fn leading(x: &UBig) -> (f64, f64) {
    let dropped = x.bit_len().saturating_sub(63);
    (u64::try_from(x >> dropped).expect("63 bits fit") as f64, dropped as f64)
}

pub fn bits(x: &UBig) -> f64 {
    x.bit_len() as f64
}

pub fn log2(x: &UBig) -> f64 {
    let (mantissa, exponent) = leading(x);
    mantissa.log2() + exponent
}

/// Infinite from 2^1024 on.
pub fn float(x: &UBig) -> f64 {
    ratio(x, &UBig::ONE)
}

pub fn ratio(top: &UBig, bottom: &UBig) -> f64 {
    let ((a, a_exponent), (b, b_exponent)) = (leading(top), leading(bottom));
    a / b * (a_exponent - b_exponent).exp2()
}

/// `(a − b) / unit`, subtracted exactly.
pub fn difference(a: &UBig, b: &UBig, unit: &UBig) -> f64 {
    if a >= b { ratio(&(a - b), unit) } else { -ratio(&(b - a), unit) }
}

/// `log2(top / bottom)`, precise also when the two are nearly equal.
pub fn log2_ratio(top: &UBig, bottom: &UBig) -> f64 {
    let ((a, a_exponent), (b, b_exponent)) = (leading(top), leading(bottom));
    let rough = (a / b).log2() + (a_exponent - b_exponent);
    if rough.abs() > 0.01 { rough } else { difference(top, bottom, bottom).ln_1p() / std::f64::consts::LN_2 }
}

/// The price of multiplying two numbers whose product has this many bits.
pub fn product_cost(bits: f64) -> f64 {
    bits * (bits.sqrt() / 400.0).min(2.5)
}
