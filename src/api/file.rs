//! A file of problems, for the function `survivors` and for the command's `--file`.

use super::{Reply, code, named_texts, object, options};
use crate::input::batch::{self, Answers, BatchRequest, Caller, Fault};
use crate::input::verb::Verb;
use crate::input::{Field, decode};
use crate::math::meter::Meter;
use dashu_int::UBig;
use js_sys::{Array, Uint8Array, Uint32Array};
use std::collections::BTreeMap;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

const DEFAULT_K: UBig = UBig::from_word(3);

/// The most bytes of a file. The command stops reading a longer one.
#[wasm_bindgen]
pub fn file_limit() -> usize {
    decode::FILE_LIMIT
}

#[wasm_bindgen]
pub fn survivors(file: &Uint8Array, k: &str, entries: Vec<String>) -> Reply<JsValue> {
    // Options come after k, so a caller may pass the default only to reach them. It gets no note that k was unused.
    let chosen_k = Some(Field::K.value(k)?).filter(|k| *k != DEFAULT_K);
    answer(file, Caller::Function, Verb::Survivor, chosen_k, &entries)
}

/// Answers a file for the command, whose other flags are the entries.
#[wasm_bindgen]
pub fn command_file(
    verb: &str,
    file: &Uint8Array,
    k: Option<String>,
    entries: Vec<String>,
) -> Reply<JsValue> {
    let chosen_k = k.map(|k| Field::K.value(&k)).transpose()?;
    answer(file, Caller::Command, Verb::named(verb)?, chosen_k, &entries)
}

/// Besides the options, the entries may hold `columns`, and the verb's `m` or `seat`.
fn answer(
    file: &Uint8Array,
    caller: Caller,
    verb: Verb,
    chosen_k: Option<UBig>,
    entries: &[String],
) -> Reply<JsValue> {
    let mut columns = None;
    let mut argument = None;
    let mut option_entries = Vec::new();
    for (name, text) in named_texts(entries) {
        match name {
            "columns" => columns = Some(text),
            _ if verb.argument().is_some_and(|argument| argument.name() == name) => argument = Some(text),
            _ => option_entries.push((name, text)),
        }
    }
    let is_k_chosen = chosen_k.is_some();
    let k = &chosen_k.unwrap_or(DEFAULT_K);
    let options = &options(option_entries.into_iter())?;
    let request = BatchRequest { caller, verb, k, is_k_chosen, argument, columns, options };

    // The size is checked before the bytes are copied, since the module's memory never shrinks.
    decode::check_size(file.length() as usize)?;
    let text = decode::text(&file.to_vec())?;
    let mut answers = batch::answer_request(&text, &request, &Meter::silent())?;
    if answers.problems == 0 && caller == Caller::Command {
        answers.notes.push(decode::EMPTY_FILE.to_owned());
    }
    Ok(to_javascript(answers))
}

/// The faults cross as two arrays of numbers, their lines and their indices into `causes`.
/// An object for each would take several times as long as answering the file.
fn to_javascript(answers: Answers) -> JsValue {
    let causes = Array::new();
    let mut cause_indices = BTreeMap::new();
    let mut fault_lines = Vec::with_capacity(answers.faults.len());
    let mut fault_causes = Vec::with_capacity(answers.faults.len());
    for Fault { line, error } in &answers.faults {
        let add_cause = || {
            causes.push(&object(&[("code", code(error).into()), ("message", error.to_string().into())])) - 1
        };
        fault_causes.push(*cause_indices.entry(Rc::as_ptr(error)).or_insert_with(add_cause));
        fault_lines.push(*line as u32);
    }
    object(&[
        ("text", answers.text.into()),
        ("notes", Array::from_iter(answers.notes.iter().map(JsValue::from)).into()),
        ("causes", causes.into()),
        ("faultLines", Uint32Array::from(&fault_lines[..]).into()),
        ("faultCauses", Uint32Array::from(&fault_causes[..]).into()),
    ])
}
