//! Files and pastes. Each is read as a class list or as problems, and the page says how, and offers other readings.

mod legacy;
mod outcome;

use super::App;
use super::action::{GivenFile, ImportAction, MAX_FILE_BYTES};
use super::controls::Paste;
use super::history::Cause;
use super::link::Link;
use super::state::Setting;
use crate::input::content::{self, Content};
use crate::input::encodings;
use crate::input::{class_list, decode};
use crate::model;
use crate::panels::{PanelSetting, batch};
use crate::text::numeral::grouped;
use crate::ui::{Control, Effect, SharedText, Source};
use legacy::LegacyFile;
use outcome::{Alternative, Outcome};
use std::rc::Rc;

const NAMES: Setting = Setting::Model(model::Setting::Names);
const PROBLEMS: Setting = Setting::Panel(PanelSetting::Batch(batch::Setting::Problems));

#[derive(Default)]
pub struct Import {
    /// The visitor's language tag, which suggests the encoding of a file that is not Unicode.
    pub language: String,
    /// The file that the browser is decoding.
    decoding: Option<LegacyFile>,
    outcome: Option<Outcome>,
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
            self.take_class_list(&Paste { before, text, after }, false, None);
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
            && matches!(setting.name(), "guess" | "save" | "seat")
    }

    fn take_text(&mut self, text: String, destination: Option<Setting>, file: Option<LegacyFile>) {
        let Some(content) = content::of_file(&text) else {
            return self.state.requests.notify(decode::EMPTY_FILE);
        };
        match (destination, content) {
            (Some(NAMES), _) => self.take_class_list(&Paste::alone(text), false, file),
            (Some(_), Content::ClassList { .. }) => self.take_problems(text, true, file),
            (_, Content::ClassList { could_be_problems }) => {
                self.take_class_list(&Paste::alone(text), could_be_problems, file)
            }
            (_, Content::Problems { could_be_class_list }) => {
                self.take_problems(text, could_be_class_list, file)
            }
        }
    }

    fn take_class_list(&mut self, paste: &Paste, could_be_problems: bool, file: Option<LegacyFile>) {
        let list = match class_list::read(&paste.text) {
            Ok(list) => list,
            // The names field then shows the text, and the page's message names the limit that it passes.
            Err(_) => {
                return self
                    .set_imported(NAMES, Rc::new([&*paste.before, &paste.text, &paste.after].concat()));
            }
        };
        let mut outcome = Outcome::of_class_list(list, paste, file);
        if could_be_problems {
            outcome.alternatives.push(Alternative::Problems(paste.text.clone()));
        }
        let text = outcome.text.clone();
        self.import.outcome = Some(outcome);
        self.set_imported(NAMES, text);
    }

    fn take_problems(&mut self, text: String, could_be_class_list: bool, file: Option<LegacyFile>) {
        // A file of problems is read as the command reads it, whatever the visitor's language.
        let problems = match &file {
            Some(file) => decode::text(&file.bytes).unwrap_or_else(|_| text.clone()),
            None => text.clone(),
        };
        let problems = Rc::new(problems);
        self.import.outcome = could_be_class_list.then(|| Outcome::of_problems(problems.clone(), text, file));
        self.set_imported(PROBLEMS, problems);
    }

    fn set_imported(&mut self, setting: Setting, text: SharedText) {
        let before = Link::of(&self.state);
        self.typing_until = None;
        if let Err(error) = self.state.set(setting, &text, Source::Control) {
            self.state.requests.notify(error.to_string());
        }
        self.conclude(Cause::Control(setting), &before);
        let has_note = self.import.outcome.as_ref().is_some_and(Outcome::has_note);
        let shown = if setting == NAMES && has_note { outcome::CLASS_LIST.container } else { setting.name() };
        self.state.requests.effects.push(Effect::Reveal(shown));
    }

    pub(super) fn choose_reading(&mut self, action: ImportAction) {
        let Some(mut outcome) = self.import.outcome.take() else { return };
        match action {
            ImportAction::Dismiss => self.view_import(),
            ImportAction::UseEncoding(index) => {
                if let Some(file) = outcome.file.clone()
                    && let Some(&encoding) = encodings::ALL.get(index)
                {
                    self.start_decoding(LegacyFile { encoding, destination: Some(NAMES), ..file });
                }
                self.import.outcome = Some(outcome);
            }
            ImportAction::Choose(index) => match outcome.alternatives.get(index).cloned() {
                Some(Alternative::Names(reading)) => {
                    let text = outcome.switch_to(index, reading);
                    self.import.outcome = Some(outcome);
                    self.set_imported(NAMES, text);
                }
                Some(Alternative::Problems(text)) => {
                    self.clear_imported(NAMES);
                    self.take_problems(text, true, outcome.file);
                }
                Some(Alternative::ClassList(text)) => {
                    self.clear_imported(PROBLEMS);
                    self.take_class_list(&Paste::alone(text), true, outcome.file);
                }
                None => self.import.outcome = Some(outcome),
            },
        }
    }

    fn clear_imported(&mut self, setting: Setting) {
        self.state.set(setting, &SharedText::default(), Source::Control).expect("a text area may be empty");
    }

    /// The note stays only while its text area holds the text that the note is about.
    pub(super) fn view_import(&mut self) {
        if let Some(outcome) = &self.import.outcome {
            let value = self.state.value(if outcome.is_class_list() { NAMES } else { PROBLEMS });
            if value.is_default || value.text != outcome.text {
                self.import.outcome = None;
            }
        }
        outcome::view(self.import.outcome.as_ref(), &mut self.screen);
    }
}
