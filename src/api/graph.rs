//! J_k over a range of n, and the paper's results.

use super::{Reply, hexadecimal, object};
use crate::input::Field;
use crate::input::limits::{LISTED_DIGITS_LIMIT, LISTED_POINTS_LIMIT};
use crate::math::constant::{CONSTANT_K_LIMIT, PLACES_LIMIT};
use crate::math::decimal::grouped;
use crate::math::error::{Error, Result, require};
use crate::math::estimate::{bits, float};
use crate::math::gain::{GAIN_K_LIMIT, GAIN_LIMIT, Gain};
use crate::math::graph::{Graph, Point, PointKind};
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::math::{fixed, paper};
use dashu_int::UBig;
use std::f64::consts::LOG10_2;
use std::ops::RangeInclusive;
use wasm_bindgen::prelude::*;

const FIXED_POINTS_LIMIT: u32 = 20_000;

fn range(from: &str, to: &str) -> Result<RangeInclusive<UBig>> {
    let from = Field::large("from").value(from)?;
    let to = Field::large("to").value(to)?;
    require(from <= to, "The range runs backward: “from” is above “to”.")?;
    Ok(from..=to)
}

fn length(range: &RangeInclusive<UBig>) -> f64 {
    float(&(range.end() - range.start())) + 1.0
}

/// Refuses this many points, the last of which is at n = `last`, if they pass a limit.
fn check_size(points: f64, last: &UBig) -> Result<()> {
    // A point has two numbers, n and its survivor.
    let digits = 2.0 * points * bits(last) * LOG10_2;
    if points <= LISTED_POINTS_LIMIT.into() && digits <= LISTED_DIGITS_LIMIT.into() {
        return Ok(());
    }
    Err(Error::past_limit(format!(
        "This range passes the limit of {} points or {} digits. Ask for it in parts.",
        grouped(LISTED_POINTS_LIMIT),
        grouped(LISTED_DIGITS_LIMIT)
    )))
}

/// A line `n,survivor,kind` for each point. One text crosses to JavaScript much faster than many.
fn lines(points: impl Iterator<Item = Point>) -> String {
    let line = |point: Point| format!("{:#x},{:#x},{}\n", point.n, point.seat, PointKind::of(&point).word());
    points.map(line).collect()
}

#[wasm_bindgen]
pub fn points(from: &str, to: &str, k: &str) -> Reply<String> {
    let range = range(from, to)?;
    check_size(length(&range), range.end())?;
    Ok(lines(Graph::new(Field::K.value(k)?)?.points(range)?))
}

#[wasm_bindgen]
pub fn extremal_points(from: &str, to: &str, k: &str) -> Reply<String> {
    let range = range(from, to)?;
    let k = Field::K.value(k)?;
    let runs =
        if k.is_one() { length(&range) } else { Walk::new(&k).runs_between(range.start(), range.end()) };
    check_size(length(&range).min(2.0 * runs), range.end())?;
    Ok(lines(Graph::new(k)?.extremal_points(range)?))
}

#[wasm_bindgen]
pub fn fixed_points(count: &str, k: &str) -> Reply<Vec<String>> {
    let count = Field::small("count").or_zero().at_most(count, FIXED_POINTS_LIMIT)?;
    let points = fixed::list(&Field::K.value(k)?, count, &Meter::silent())?;
    Ok(points.into_iter().map(hexadecimal).collect())
}

#[wasm_bindgen]
pub fn derivation(n: &str) -> Reply<JsValue> {
    let derivation = paper::derivation(Field::N.value(n)?)?;
    Ok(object(&[
        ("survivor", hexadecimal(derivation.survivor).into()),
        ("index", (derivation.index as f64).into()),
        ("below", hexadecimal(derivation.below).into()),
        ("above", hexadecimal(derivation.above).into()),
        ("purePoints", derivation.pure_points.into()),
        ("purePointsPassed", derivation.pure_points_passed.into()),
    ]))
}

#[wasm_bindgen]
pub fn gain(q: &str, k: &str) -> Reply<f64> {
    let q = Field::small("q").at_most(q, GAIN_LIMIT)?;
    let k = Field::K.at_most(k, GAIN_K_LIMIT)?;
    Ok(Gain::for_k(k, q)?.saved(q).expect("the curve reaches its own end"))
}

#[wasm_bindgen]
pub fn constant(places: &str, k: &str) -> Reply<String> {
    let places = Field::small("places").or_zero().at_most(places, PLACES_LIMIT)?;
    let k = Field::K.at_most(k, CONSTANT_K_LIMIT)?;
    Ok(crate::constant(places, k)?)
}
