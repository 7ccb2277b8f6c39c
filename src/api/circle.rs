//! The questions about one circle.

use super::{Reply, hexadecimal, named_texts};
use crate::input::options::{AnchorRole, Options};
use crate::input::verb::{NO_START_TO_FIND, TURN, last_count};
use crate::input::{Field, lists};
use crate::math::circle::Circle;
use crate::math::error::{Error, Result, require};
use crate::math::meter::Meter;
use crate::math::word;
use wasm_bindgen::prelude::*;

fn circle_with(n: &str, k: &str, options: &Options) -> Result<Circle> {
    Ok(options.circle(Field::N.value(n)?, Field::K.value(k)?, &Meter::silent())?)
}

fn circle(n: &str, k: &str, options: &[String]) -> Result<Circle> {
    circle_with(n, k, &super::options(named_texts(options))?)
}

/// What the command says of these options, if they may not mean what their author expects.
#[wasm_bindgen]
pub fn options_note(options: Vec<String>) -> Reply<Option<String>> {
    Ok(super::options(named_texts(&options))?.read(&Meter::silent()).map_err(Error::from)?.note())
}

/// The survivor for safe integers, which JavaScript passes without turning them into text.
/// It gives 0 for a problem that is not small, and [`survivor`] must then answer or refuse it.
#[wasm_bindgen]
pub fn small_survivor(n: f64, k: f64) -> i64 {
    word::survivor(n as u64, k as u64).unwrap_or(0) as i64
}

#[wasm_bindgen]
pub fn survivor(n: &str, k: &str, options: Vec<String>) -> Reply<String> {
    Ok(hexadecimal(circle(n, k, &options)?.survivor()?))
}

#[wasm_bindgen]
pub fn eliminated(n: &str, m: &str, k: &str, options: Vec<String>) -> Reply<String> {
    Ok(hexadecimal(circle(n, k, &options)?.eliminated(TURN.value(m)?)?))
}

#[wasm_bindgen]
pub fn order(n: &str, k: &str, options: Vec<String>) -> Reply<Vec<u32>> {
    Ok(circle(n, k, &options)?.order()?)
}

#[wasm_bindgen]
pub fn turns(n: &str, k: &str, options: Vec<String>) -> Reply<Vec<u32>> {
    Ok(circle(n, k, &options)?.turns()?)
}

#[wasm_bindgen]
pub fn turn_of(n: &str, seat: &str, k: &str, options: Vec<String>) -> Reply<String> {
    Ok(hexadecimal(circle(n, k, &options)?.turn_of(Field::SEAT.value(seat)?)?))
}

#[wasm_bindgen]
pub fn last(n: &str, m: &str, k: &str, options: Vec<String>) -> Reply<Vec<String>> {
    let circle = circle(n, k, &options)?;
    Ok(circle.last(last_count(&circle, m)?)?.into_iter().map(hexadecimal).collect())
}

#[wasm_bindgen]
pub fn least_k(n: &str, seats: &str, options: Vec<String>) -> Reply<String> {
    Ok(hexadecimal(circle(n, "1", &options)?.least_k(lists::seats(seats, &Meter::silent())?)?))
}

#[wasm_bindgen]
pub fn start_for(n: &str, seat: &str, k: &str, options: Vec<String>) -> Reply<String> {
    let options = super::options(named_texts(&options))?;
    require(options.role != AnchorRole::LeavesFirst, NO_START_TO_FIND)?;
    Ok(hexadecimal(circle_with(n, k, &options)?.start_for(Field::SEAT.value(seat)?)?))
}
