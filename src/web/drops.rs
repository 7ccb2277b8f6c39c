//! Files that are dropped on the page, or chosen with a button.

use super::dom::{Handled, callback, closest, document, number, on, property, set_property, then};
use super::inbox::send;
use crate::app::{Action, GivenFile, MAX_FILE_BYTES, Setting};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, Element, Event};

pub fn listen() {
    on(&document(), &["dragover"], |event| {
        let kinds: Array = property(&property(event, "dataTransfer"), "types").dyn_into().ok()?;
        kinds.includes(&"Files".into(), 0).then(|| event.prevent_default())
    });
    on(&document(), &["drop"], |event| {
        read(event, &property(event, "dataTransfer")).map(|()| event.prevent_default())
    });
    on(&document(), &["change"], |event| {
        let input = property(event, "target");
        // Emptied, so that the same file can be chosen again.
        read(event, &input).map(|()| set_property(&input, "value", &"".into()))
    });
}

/// `Some` if the holder has a file.
fn read(event: &Event, holder: &JsValue) -> Handled {
    let file: Blob = property(&property(holder, "files"), "0").dyn_into().ok()?;
    let zone =
        event.target()?.dyn_into::<Element>().ok().and_then(|element| closest(&element, "[data-drop]"));
    let setting = zone.and_then(|zone| Setting::of_control(&zone.get_attribute("data-drop")?));
    match number(&file, "size") as usize {
        size if size > MAX_FILE_BYTES => send(Action::File(setting, GivenFile::TooLarge)),
        _ => then(
            &file.array_buffer(),
            callback(move |buffer| {
                send(Action::File(setting, GivenFile::Bytes(Uint8Array::new(&buffer).to_vec())))
            }),
            callback(|_| send(Action::Notify("The file could not be read. A folder cannot be dropped."))),
        ),
    }
    Some(())
}
