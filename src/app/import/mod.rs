//! Files and pastes. Each is read as a class list or as problems, and the visitor can correct how.

mod action;
mod legacy;
mod table;

use action::TableAction;
pub use action::{GivenFile, ImportAction, MAX_FILE_BYTES};

use super::App;
use super::controls::Paste;
use super::link::Link;
use super::state::Setting;
use crate::input::content::{self, Content};
use crate::input::{class_list, decode, encodings, names};
use crate::model;
use crate::panels::{PanelId, PanelSetting, batch};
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
    /// The last file or paste. It stays until the next one, so that it can be corrected at any time.
    outcome: Option<Outcome>,
    /// The text that went into its text area, for as long as its table or its note is shown.
    shown_for: Option<SharedText>,
}

struct Outcome {
    paste: Paste,
    file: Option<LegacyFile>,
    reading: Reading,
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
            Ok(Some(text)) => self.take_text(Paste::alone(text), destination, None),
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
            self.take_text(Paste::alone(decode::with_plain_line_ends(text)), file.destination, Some(file));
        }
    }

    /// Takes text that was pasted or dropped outside any field, if it is a list.
    pub(super) fn take_loose_text(&mut self, text: String) {
        let text = decode::with_plain_line_ends(text);
        if text.trim().contains('\n') || content::is_list(&text) {
            self.state.requests.effects.push(Effect::PreventDefault);
            self.take_text(Paste::alone(text), None, None);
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
            NAMES => has_rows_or_cells || (is_whole_text && content::is_list(&paste.text)),
            _ => content::is_list(&paste.text),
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
            self.take_text(Paste { before, text, after }, Some(NAMES), None);
        } else {
            self.take_text(Paste::alone(text), None, None);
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

    fn take_text(&mut self, paste: Paste, destination: Option<Setting>, file: Option<LegacyFile>) {
        match (destination, content::of_file(&paste.text)) {
            (_, Err(error)) => self.state.requests.notify(error.to_string()),
            (Some(NAMES), _) | (None, Ok(Content::ClassList { .. })) => self.take_class_list(paste, file),
            (_, Ok(content)) => {
                let could_be_class_list = content != Content::Problems { could_be_class_list: false };
                self.take_problems(paste.text, could_be_class_list, file)
            }
        }
    }

    fn take_class_list(&mut self, paste: Paste, file: Option<LegacyFile>) {
        let list = match class_list::read(&paste.text) {
            Ok(list) => list,
            Err(error) => return self.state.requests.notify(error.to_string()),
        };
        let plain_names = (list.is_plain && file.is_none()).then(|| joined(&paste, &list));
        let could_be_problems =
            content::of_file(&paste.text) != Ok(Content::ClassList { could_be_problems: false });
        self.screen.visible("list-as-problems", could_be_problems);
        self.import.outcome =
            Some(Outcome { paste, file, reading: Reading::ClassList(ListTable::new(list)) });
        let Some(text) = plain_names else { return self.open_table() };
        self.import.shown_for = None;
        self.set_imported(NAMES, text);
        self.state.requests.effects.push(Effect::Reveal(NAMES.name()));
    }

    fn open_table(&mut self) {
        self.follow_table();
        // "Names and rules" would lie over the table.
        let effects =
            [Effect::Fold("options"), Effect::ScrollToCurrent("list-rows"), Effect::Reveal(table::CARD)];
        self.state.requests.effects.extend(effects);
        self.state.requests.effects.push(Effect::Focus(table::CARD));
    }

    /// Shows the table and seats its names. A table can be long, so it is written here and not at each refresh.
    fn follow_table(&mut self) {
        let Some(Outcome { paste, file, reading: Reading::ClassList(table) }) = &self.import.outcome else {
            return;
        };
        table.view(file.as_ref(), &mut self.screen);
        let text = joined(paste, &table.list);
        self.import.shown_for = Some(text.clone());
        if text == self.state.model.problem().names {
            self.follow_change();
        } else {
            self.set_imported(NAMES, text);
        }
    }

    fn take_problems(&mut self, text: String, could_be_class_list: bool, file: Option<LegacyFile>) {
        // A file of problems is read as the command reads it, whatever the visitor's language.
        let problems = Rc::new(match &file {
            Some(file) => decode::text(&file.bytes).unwrap_or_else(|_| text.clone()),
            None => text.clone(),
        });
        self.import.outcome = Some(Outcome { paste: Paste::alone(text), file, reading: Reading::Problems });
        self.import.shown_for = could_be_class_list.then(|| problems.clone());
        self.set_imported(PROBLEMS, problems);
        self.state.requests.effects.push(Effect::ScrollToTop(PanelId::Batch.card()));
    }

    fn set_imported(&mut self, setting: Setting, text: SharedText) {
        let before = Link::of(&self.state);
        self.typing_until = None;
        if let Err(error) = self.state.set(setting, &text, Source::Control) {
            self.state.requests.notify(error.to_string());
        }
        self.conclude(setting, before);
    }

    pub(super) fn correct_import(&mut self, action: ImportAction) {
        match (action, &mut self.import.outcome) {
            (ImportAction::Table(action), Some(Outcome { reading: Reading::ClassList(table), .. })) => {
                // A row that is ticked or unticked moves the seats, but keeps everybody's name.
                if !matches!(action, TableAction::ToggleRow(_) | TableAction::ShowMoreRows) {
                    self.state.model.number_named_seats();
                }
                table.update(action);
                // The button goes away with the last fold, and the keyboard must not lose its place.
                if action == TableAction::ShowMoreRows && !table.has_folded_rows() {
                    self.state.requests.effects.push(Effect::Focus(table::CARD));
                }
                self.follow_table();
            }
            (ImportAction::UseEncoding(index), Some(Outcome { file: Some(file), .. })) => {
                if let Some(&encoding) = encodings::ALL.get(index) {
                    let file = LegacyFile { encoding, destination: Some(NAMES), ..file.clone() };
                    self.start_decoding(file);
                }
            }
            (ImportAction::Table(_) | ImportAction::UseEncoding(_), _) => (),
            (ImportAction::ReadOtherWay, _) => self.read_other_way(),
            (ImportAction::OpenTable, outcome) => {
                if !matches!(outcome, Some(Outcome { reading: Reading::ClassList(_), .. })) {
                    self.take_class_list(Paste::alone(self.state.model.listed_names().to_string()), None);
                }
                self.open_table();
            }
            (ImportAction::Dismiss, _) => {
                self.import.shown_for = None;
                self.view_import();
                let plot = self.state.enlarged().map_or("circle", |plot| plot.name());
                self.state.requests.effects.push(Effect::Focus(plot));
            }
        }
    }

    fn read_other_way(&mut self) {
        let Some(Outcome { paste, file, reading }) = self.import.outcome.take() else { return };
        let emptied = self.state.set(reading.text_area(), &SharedText::default(), Source::Control);
        emptied.expect("a text area may be empty");
        match reading {
            Reading::ClassList(_) => self.take_problems(paste.text, true, file),
            Reading::Problems => self.take_class_list(paste, file),
        }
    }

    /// The table or the note is shown only while its text area holds its text, and that text is in use.
    pub(super) fn view_import(&mut self) {
        let text_area = self.import.outcome.as_ref().map(|outcome| outcome.reading.text_area());
        let in_use = text_area.map(|text_area| self.state.value(text_area));
        let in_use =
            in_use.filter(|value| !value.is_default || value.text.is_empty()).map(|value| value.text);
        self.import.shown_for.take_if(|text| in_use.as_ref() != Some(text));
        let shown = text_area.filter(|_| self.import.shown_for.is_some());
        self.screen.visible("batch-import", shown == Some(PROBLEMS));
        self.screen.visible(table::CARD, shown == Some(NAMES));
        if shown != Some(NAMES) {
            self.screen.text("list-table", "");
        }
        let is_pasted = text_area == Some(NAMES);
        self.screen.visible("list-open", is_pasted || !self.state.model.listed_names().is_empty());
        self.screen.text(
            "list-open",
            if is_pasted { "Pick again from the pasted list" } else { "Pick from a table" },
        );
    }
}
