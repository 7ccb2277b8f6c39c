//! Files and pastes. Each is read as a class list or as problems, and the visitor can correct how.

mod action;
mod legacy;
mod table;

pub use action::{GivenFile, ImportAction, MAX_FILE_BYTES};

use super::App;
use super::controls::Paste;
use super::history::Cause;
use super::link::Link;
use super::state::Setting;
use crate::input::content::{self, Content};
use crate::input::{class_list, decode, encodings, names};
use crate::model;
use crate::panels::{PanelSetting, batch};
use crate::text::numeral::grouped;
use crate::ui::{Control, Effect, SharedText, Source};
use legacy::LegacyFile;
use std::rc::Rc;
use table::ListTable;

const NAMES: Setting = Setting::Model(model::Setting::Names);
const PROBLEMS: Setting = Setting::Panel(PanelSetting::Batch(batch::Setting::Problems));

#[derive(Default)]
pub struct Import {
    /// The visitor's language tag, which suggests the encoding of a file that is not Unicode.
    pub language: String,
    /// The file that the browser is decoding.
    decoding: Option<LegacyFile>,
    /// The last file or paste, for as long as there is something to correct.
    outcome: Option<Outcome>,
}

struct Outcome {
    paste: Paste,
    file: Option<LegacyFile>,
    reading: Reading,
    /// The text that went into the text area.
    text: SharedText,
}

enum Reading {
    ClassList(ListTable),
    Problems,
}

impl Reading {
    fn text_area(&self) -> Setting {
        match self {
            Self::ClassList(_) => NAMES,
            Self::Problems => PROBLEMS,
        }
    }
}

/// The names between those that stood before and after the paste.
fn joined(paste: &Paste, list: &class_list::ClassList) -> SharedText {
    let around = |part: &String| names::read(part).unwrap_or_else(|_| vec![part.clone()]);
    Rc::new(names::write(&[around(&paste.before), list.names(), around(&paste.after)].concat()))
}

impl App {
    pub(super) fn take_file(&mut self, destination: Option<Setting>, file: GivenFile) {
        let GivenFile::Bytes(bytes) = file else {
            let limit = grouped(MAX_FILE_BYTES);
            let notice =
                format!("The file passes the page’s limit of {limit} bytes. The command takes larger ones.");
            return self.state.requests.notify(notice);
        };
        match decode::unicode(&bytes) {
            Ok(Some(text)) => self.take_text(text, destination, None),
            Ok(None) => {
                let encoding = encodings::for_language(&self.import.language);
                self.start_decoding(LegacyFile { bytes: Rc::new(bytes), encoding, destination });
            }
            Err(error) => self.state.requests.notify(error.to_string()),
        }
    }

    fn start_decoding(&mut self, file: LegacyFile) {
        self.state
            .requests
            .effects
            .push(Effect::Decode { bytes: file.bytes.clone(), label: file.encoding.label });
        self.import.decoding = Some(file);
    }

    pub(super) fn take_decoded(&mut self, text: String) {
        if let Some(file) = self.import.decoding.take() {
            self.take_text(decode::with_plain_line_ends(text), file.destination, Some(file));
        }
    }

    /// Takes text that was pasted or dropped outside any field, if it is a list.
    pub(super) fn take_loose_text(&mut self, text: String) {
        let text = decode::with_plain_line_ends(text);
        if text.trim().contains('\n') || content::of_paste(&text).is_some() {
            self.state.requests.effects.push(Effect::PreventDefault);
            self.take_text(text, None, None);
        }
    }

    /// Takes a paste into a control if it is a class list, and returns whether it is.
    pub(super) fn take_pasted_list(&mut self, setting: Setting, paste: &Paste) -> bool {
        if setting == PROBLEMS || self.asks_for_names(setting) {
            return false;
        }
        let has_rows_or_cells = paste.text.trim().contains(['\n', '\r', '\t']);
        let is_whole_text = paste.before.trim().is_empty() && paste.after.trim().is_empty();
        let is_list = match setting {
            NAMES => has_rows_or_cells || (is_whole_text && content::of_paste(&paste.text).is_some()),
            _ => content::of_paste(&paste.text).is_some(),
        };
        if !is_list {
            return false;
        }
        self.state.requests.effects.push(Effect::PreventDefault);
        let text = decode::with_plain_line_ends(paste.text.clone());
        if setting == NAMES {
            let names_field =
                self.controls.iter().find(|control| control.setting == NAMES).expect("names is a control");
            let before = names_field.expanded(&paste.before);
            let after = names_field.expanded(&paste.after);
            self.take_class_list(Paste { before, text, after }, None);
        } else {
            self.take_text(text, None, None);
        }
        true
    }

    /// Whether the control is a question about the people who are seated, where a few names are a fair answer.
    fn asks_for_names(&self, setting: Setting) -> bool {
        let has_names = !self.state.model.problem().names.trim().is_empty();
        has_names
            && setting.control() == Control::Field
            && matches!(setting.name(), "guess" | "save" | "seat" | "anchor")
    }

    fn take_text(&mut self, text: String, destination: Option<Setting>, file: Option<LegacyFile>) {
        let Some(content) = content::of_file(&text) else {
            return self.state.requests.notify(decode::EMPTY_FILE);
        };
        let could_be_class_list = content != Content::Problems { could_be_class_list: false };
        match (destination, content) {
            (Some(NAMES), _) | (None, Content::ClassList { .. }) => {
                self.take_class_list(Paste::alone(text), file)
            }
            _ => self.take_problems(text, could_be_class_list, file),
        }
    }

    fn take_class_list(&mut self, paste: Paste, file: Option<LegacyFile>) {
        let list = match class_list::read(&paste.text) {
            Ok(list) => list,
            Err(error) => return self.state.requests.notify(error.to_string()),
        };
        let text = joined(&paste, &list);
        if list.is_plain && file.is_none() {
            self.set_outcome(None);
            self.set_imported(NAMES, text);
            return self.state.requests.effects.push(Effect::Reveal(NAMES.name()));
        }
        let could_be_problems =
            content::of_file(&paste.text) != Some(Content::ClassList { could_be_problems: false });
        self.screen.visible("list-as-problems", could_be_problems);
        let reading = Reading::ClassList(ListTable::new(list));
        self.set_outcome(Some(Outcome { paste, file, reading, text: text.clone() }));
        self.set_imported(NAMES, text);
        // "Names and rules" would lie over the table.
        let effects =
            [Effect::Fold("options"), Effect::ScrollToCurrent("list-rows"), Effect::Reveal(table::CARD)];
        self.state.requests.effects.extend(effects);
        self.state.requests.effects.push(Effect::Focus(table::CARD));
    }

    fn take_problems(&mut self, text: String, could_be_class_list: bool, file: Option<LegacyFile>) {
        // A file of problems is read as the command reads it, whatever the visitor's language.
        let problems = Rc::new(match &file {
            Some(file) => decode::text(&file.bytes).unwrap_or_else(|_| text.clone()),
            None => text.clone(),
        });
        let outcome =
            Outcome { paste: Paste::alone(text), file, reading: Reading::Problems, text: problems.clone() };
        self.set_outcome(could_be_class_list.then_some(outcome));
        self.set_imported(PROBLEMS, problems);
        self.state.requests.effects.push(Effect::Reveal(PROBLEMS.name()));
    }

    fn set_imported(&mut self, setting: Setting, text: SharedText) {
        let before = Link::of(&self.state);
        self.typing_until = None;
        if let Err(error) = self.state.set(setting, &text, Source::Control) {
            self.state.requests.notify(error.to_string());
        }
        self.conclude(Cause::Control(setting), &before);
    }

    pub(super) fn correct_import(&mut self, action: ImportAction) {
        let Some(mut outcome) = self.import.outcome.take() else { return };
        match (action, &mut outcome.reading) {
            (ImportAction::Dismiss, _) => {
                self.state
                    .requests
                    .effects
                    .push(Effect::Focus(self.state.enlarged().map_or("circle", |plot| plot.name())));
                return self.set_outcome(None);
            }
            (ImportAction::ReadOtherWay, _) => return self.read_other_way(outcome),
            (ImportAction::UseEncoding(index), _) => {
                if let (Some(file), Some(&encoding)) = (outcome.file.clone(), encodings::ALL.get(index)) {
                    self.start_decoding(LegacyFile { encoding, destination: Some(NAMES), ..file });
                }
            }
            (ImportAction::ToggleRow(index), Reading::ClassList(table)) => table.list.toggle_row(index),
            (ImportAction::ToggleColumn(index), Reading::ClassList(table)) => table.list.toggle_column(index),
            (ImportAction::SwapColumns, Reading::ClassList(table)) => table.list.swap_columns(),
            (ImportAction::ShowMoreRows, Reading::ClassList(table)) => {
                table.show_more_rows();
                // The button goes away with the last fold, and the keyboard must not lose its place.
                if !table.has_folded_rows() {
                    self.state.requests.effects.push(Effect::Focus(table::CARD));
                }
            }
            (_, Reading::Problems) => (),
        }
        if let Reading::ClassList(table) = &outcome.reading {
            outcome.text = joined(&outcome.paste, &table.list);
        }
        let text_area = outcome.reading.text_area();
        let text = outcome.text.clone();
        self.set_outcome(Some(outcome));
        if text != self.state.value(text_area).text {
            self.set_imported(text_area, text);
        }
    }

    fn read_other_way(&mut self, Outcome { paste, file, reading, .. }: Outcome) {
        let emptied = self.state.set(reading.text_area(), &SharedText::default(), Source::Control);
        emptied.expect("a text area may be empty");
        match reading {
            Reading::ClassList(_) => self.take_problems(paste.text, true, file),
            Reading::Problems => self.take_class_list(paste, file),
        }
    }

    /// A table can be long, so it is written here and not at each refresh.
    fn set_outcome(&mut self, outcome: Option<Outcome>) {
        let reading = outcome.as_ref().map(|outcome| &outcome.reading);
        self.screen.visible(table::CARD, matches!(reading, Some(Reading::ClassList(_))));
        self.screen.visible("batch-import", matches!(reading, Some(Reading::Problems)));
        match &outcome {
            Some(Outcome { reading: Reading::ClassList(table), file, .. }) => {
                table.view(file.as_ref(), &mut self.screen)
            }
            _ => self.screen.text("list-table", ""),
        }
        self.import.outcome = outcome;
    }

    /// The table or the note stays only while its text area holds its text, and that text is in use.
    pub(super) fn view_import(&mut self) {
        let Some(outcome) = &self.import.outcome else { return };
        let value = self.state.value(outcome.reading.text_area());
        if value.text != outcome.text || value.is_default && !value.text.is_empty() {
            self.set_outcome(None);
        }
    }
}
