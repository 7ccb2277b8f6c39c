//! The npm package's functions. Big numbers leave as hexadecimal text, which `BigInt` reads in linear time.

mod circle;
mod file;
mod graph;

use crate::input::options::{AnchorRole, OptionKey, Options};
use crate::math::error::{Error, ErrorKind, Result};
use dashu_int::UBig;
use wasm_bindgen::prelude::*;

type Reply<T> = std::result::Result<T, Thrown>;

/// A refusal on its way to JavaScript, where it is an `Error` with a `code`.
pub struct Thrown(Error);

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(error): Thrown) -> Self {
        with_members(js_sys::Error::new(&error.to_string()).into(), &[("code", code(&error).into())])
    }
}

fn code(error: &Error) -> &'static str {
    match error.kind() {
        ErrorKind::Invalid => "INVALID",
        ErrorKind::NoSuchSeat => "NO_SUCH_SEAT",
        ErrorKind::Limit => "LIMIT",
        ErrorKind::Impossible => "IMPOSSIBLE",
    }
}

fn with_members(object: JsValue, members: &[(&str, JsValue)]) -> JsValue {
    for (name, value) in members {
        js_sys::Reflect::set(&object, &(*name).into(), value).expect("a new object takes any member");
    }
    object
}

fn object(members: &[(&str, JsValue)]) -> JsValue {
    with_members(js_sys::Object::new().into(), members)
}

fn hexadecimal(number: UBig) -> String {
    format!("{number:#x}")
}

/// JavaScript passes its options as one list, with each name followed by its text.
fn named_texts(entries: &[String]) -> impl Iterator<Item = (&str, &str)> {
    entries.as_chunks().0.iter().map(|[name, text]| (name.as_str(), text.as_str()))
}

fn options<'a>(named_texts: impl Iterator<Item = (&'a str, &'a str)>) -> Result<Options> {
    let mut options = Options::default();
    let mut has_anchor = false;
    for (name, text) in named_texts {
        let Some(key) = OptionKey::named(name) else {
            let known = OptionKey::ALL.map(OptionKey::name).join(", ");
            return Err(Error::invalid(format!("There is no option “{name}”. The options are {known}.")));
        };
        if text.trim().is_empty() {
            return Err(Error::invalid(format!("The option “{name}” is empty.")));
        }
        if matches!(key, OptionKey::Start | OptionKey::First) {
            if has_anchor {
                return Err(AnchorRole::both_given());
            }
            has_anchor = true;
        }
        options.set(key, text)?;
    }
    Ok(options)
}
