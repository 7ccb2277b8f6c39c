//! Files and text that are dropped on the page, and files that are chosen with a button.

use super::target::around_target;
use crate::app::{Action, GivenFile, MAX_FILE_BYTES, Setting};
use crate::web::dom::{callback, document, number, on, property, set_property, then};
use crate::web::inbox::{send, send_from};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, DataTransfer, Event};

pub fn listen() {
    on(&document(), &["dragover"], allow_drop);
    on(&document(), &["drop"], take_drop);
    on(&document(), &["change"], take_chosen_file);
}

/// A text field takes dropped text by itself.
fn is_over_text_field(event: &Event) -> bool {
    around_target(event, "input:not([type]), textarea").is_some()
}

fn allow_drop(event: &Event) {
    let Ok(kinds) = property(&property(event, "dataTransfer"), "types").dyn_into::<Array>() else { return };
    let has = |kind: &str| kinds.includes(&kind.into(), 0);
    if has("Files") || (has("text/plain") && !is_over_text_field(event)) {
        event.prevent_default();
    }
}

fn take_drop(event: &Event) {
    let transfer = property(event, "dataTransfer");
    if let Some(file) = first_file(&transfer) {
        event.prevent_default();
        if number(&property(&transfer, "files"), "length") > 1.0 {
            send(Action::Notify("Only the first of the files was read. Drop one at a time.".into()));
        }
        read(&file, event);
    } else if !is_over_text_field(event)
        && let Ok(text) = transfer.unchecked_ref::<DataTransfer>().get_data("text/plain")
    {
        send_from(event, Action::LooseText(text));
    }
}

fn take_chosen_file(event: &Event) {
    let input = property(event, "target");
    if let Some(file) = first_file(&input) {
        read(&file, event);
        // The input is emptied, so that the same file can be chosen again.
        set_property(&input, "value", &"".into());
    }
}

fn first_file(holder: &JsValue) -> Option<Blob> {
    property(&property(holder, "files"), "0").dyn_into().ok()
}

/// The text area that a file was given to, by the nearest `data-drop`.
fn destination(event: &Event) -> Option<Setting> {
    Setting::of_control(&around_target(event, "[data-drop]")?.get_attribute("data-drop")?)
}

fn read(file: &Blob, event: &Event) {
    let setting = destination(event);
    if number(file, "size") as usize > MAX_FILE_BYTES {
        send(Action::File(setting, GivenFile::TooLarge));
        return;
    }
    let end_with = |action| {
        send(action);
        send(Action::EndReadingFile);
    };
    send(Action::StartReadingFile);
    then(
        &file.array_buffer(),
        callback(move |buffer| {
            end_with(Action::File(setting, GivenFile::Bytes(Uint8Array::new(&buffer).to_vec())))
        }),
        callback(move |_| {
            end_with(Action::Notify("The file could not be read. A folder cannot be dropped.".into()))
        }),
    );
}
