//! How the last file or paste was read, and the note that says so and offers the other readings.

use super::legacy::LegacyFile;
use crate::app::controls::Paste;
use crate::input::class_list::{ClassList, ListReading};
use crate::input::{encodings, names};
use crate::text::numeral::counted;
use crate::ui::{Element, Node, Screen, SharedText};
use std::rc::Rc;

/// The ids of a note's elements.
pub struct NoteIds {
    pub container: &'static str,
    text: &'static str,
    buttons: &'static str,
}

pub const CLASS_LIST: NoteIds =
    NoteIds { container: "list-import", text: "list-note", buttons: "list-readings" };
const PROBLEMS: NoteIds =
    NoteIds { container: "batch-import", text: "batch-doubt", buttons: "batch-readings" };

/// Another way to read the same text.
#[derive(Clone)]
pub enum Alternative {
    Names(ListReading),
    Problems(String),
    ClassList(String),
}

pub struct Outcome {
    /// The text that went into the text area.
    pub text: SharedText,
    /// The label of the reading in force, for a class list.
    label: Option<String>,
    note: String,
    pub alternatives: Vec<Alternative>,
    pub file: Option<LegacyFile>,
}

/// The names between the text that stood before and after the paste, each on lines of their own.
fn joined(paste: &Paste, names: &str) -> String {
    if paste.before.trim().is_empty() && paste.after.trim().is_empty() {
        return names.to_owned();
    }
    let mut lines = Vec::new();
    for part in [&paste.before, names, &paste.after] {
        match names::read(part) {
            Ok(names) => lines.extend(names),
            Err(_) => lines.push(part.to_owned()),
        }
    }
    lines.join("\n")
}

fn count_of(text: &str) -> String {
    counted(names::read(text).map_or(0, |names| names.len() as u64), "name")
}

impl Outcome {
    pub fn of_class_list(list: ClassList, paste: &Paste, file: Option<LegacyFile>) -> Self {
        let mut sentences = Vec::new();
        if !list.note.is_empty() {
            sentences.push(format!("Read {}. {}", count_of(&list.chosen.text), list.note));
        }
        if list.is_ambiguous {
            sentences.push("Is that right?".to_owned());
        }
        let mut alternatives = Vec::new();
        for ListReading { label, text } in list.others {
            alternatives.push(Alternative::Names(ListReading { label, text: joined(paste, &text) }));
        }
        Self {
            text: Rc::new(joined(paste, &list.chosen.text)),
            label: Some(list.chosen.label),
            note: sentences.join(" "),
            alternatives,
            file,
        }
    }

    /// For problems that could also be a class list, whose text is `as_class_list`.
    pub fn of_problems(text: SharedText, as_class_list: String, file: Option<LegacyFile>) -> Self {
        let note = "This was read as problems, but it has names in it.".to_owned();
        Self { text, label: None, note, alternatives: vec![Alternative::ClassList(as_class_list)], file }
    }

    pub fn is_class_list(&self) -> bool {
        self.label.is_some()
    }

    pub fn has_note(&self) -> bool {
        !self.note.is_empty() || !self.alternatives.is_empty() || self.file.is_some()
    }

    /// Swaps the reading in force with the alternative at this index, and returns the new text.
    pub fn switch_to(&mut self, index: usize, reading: ListReading) -> SharedText {
        let before =
            ListReading { label: self.label.take().unwrap_or_default(), text: self.text.to_string() };
        self.alternatives[index] = Alternative::Names(before);
        self.note = format!("Now read as {}.", count_of(&reading.text));
        self.label = Some(reading.label);
        self.text = Rc::new(reading.text);
        self.text.clone()
    }

    fn buttons(&self) -> Vec<Node> {
        let mut buttons = Vec::new();
        for (index, alternative) in (0..).zip(&self.alternatives) {
            let label = match alternative {
                Alternative::Names(reading) => &reading.label,
                Alternative::Problems(_) => "Read it as problems",
                Alternative::ClassList(_) => "Read it as a class list",
            };
            buttons.push(Element::new("button").text(label).command("reading", index).into());
        }
        buttons
    }
}

pub fn view(outcome: Option<&Outcome>, screen: &mut Screen) {
    let outcome = outcome.filter(|outcome| outcome.has_note());
    let class_list = outcome.filter(|outcome| outcome.is_class_list());
    view_note(&CLASS_LIST, class_list, screen);
    view_note(&PROBLEMS, outcome.filter(|outcome| !outcome.is_class_list()), screen);
    view_encodings(class_list.and_then(|outcome| outcome.file.as_ref()), screen);
}

fn view_note(ids: &NoteIds, outcome: Option<&Outcome>, screen: &mut Screen) {
    screen.visible(ids.container, outcome.is_some());
    screen.text(ids.text, outcome.map_or("", |outcome| &outcome.note));
    screen.children(ids.buttons, outcome.map(Outcome::buttons).unwrap_or_default());
}

fn view_encodings(file: Option<&LegacyFile>, screen: &mut Screen) {
    screen.visible("list-encoding", file.is_some());
    let Some(file) = file else { return };
    screen.text("encoding-name", file.encoding.name);
    let mut buttons = Vec::new();
    for (index, encoding) in (0..).zip(encodings::ALL) {
        if encoding != file.encoding {
            buttons.push(Element::new("button").text(encoding.name).command("encoding", index).into());
        }
    }
    screen.children("encodings", buttons);
}
