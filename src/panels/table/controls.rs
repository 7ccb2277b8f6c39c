//! The table's actions and settings.

use super::TablePanel;
use super::close_up::CloseUp;
use super::file::TableFile;
use super::rows::{MAX_ROW, NumberBase, PAGE_ROWS};
use crate::input::Field;
use crate::math::error::Result;
use crate::model::{self, Origin};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::Controls;
use crate::text::prose::DigitSource;
use crate::ui::{Effect, FileFormat, SharedText, Source, Step, Value, choice};

const BASES: [(&str, NumberBase); 2] = [("10", NumberBase::Ten), ("3/2", NumberBase::ThreeHalves)];
const FORMATS: [(&str, FileFormat); 5] = [
    ("csv", FileFormat::Csv),
    ("spreadsheet", FileFormat::Spreadsheet),
    ("tabs", FileFormat::Tabs),
    ("latex", FileFormat::Latex),
    ("b-file", FileFormat::BFile),
];
/// The last ℓ that may be chosen for a file, which then has 70 MB for k = 3.
const MAX_CHOSEN_END: u32 = 20_000;

settings! {
    FirstRow: key "row" Field,
    Base: key "base" None,
    FileEnd: key "rowto" Field,
    Format: local "table-format" Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    TurnPage(Step),
    ToggleBase,
    /// Makes the fixed point of this ℓ the new n.
    Pick(u32),
    /// Opens the close-up of this ℓ, or closes it if it is open. n stays as it is.
    ToggleCloseUp(u32),
    HideCloseUp,
    Copy,
    Download,
}

impl TablePanel {
    fn open_close_up(&mut self, index: u32, cx: Context, requests: &mut Requests) {
        if let Some(row) = self.row(index)
            && let DigitSource::Decimal(point) = &row.point.digits
        {
            self.opened = Some(CloseUp { k: cx.model.k().clone(), index, point: point.clone() });
            requests.effects.extend([Effect::Reveal("close-up"), Effect::Focus("close-text")]);
        }
    }

    /// While the pattern is hidden there is no file, and the visitor is told so.
    fn file_to_export(&self, cx: Context, requests: &mut Requests) -> Option<TableFile> {
        if let Err(absence) = cx.model.pattern() {
            requests.notify(absence.sentence());
            return None;
        }
        self.file(cx)
    }
}

impl Controls for TablePanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "back" => Action::TurnPage(Step::Back),
            "forward" => Action::TurnPage(Step::Forward),
            "base" => Action::ToggleBase,
            "close" => Action::HideCloseUp,
            "copy" => Action::Copy,
            "download" => Action::Download,
            _ => return None,
        })
    }

    fn item_command(name: &str, index: u32) -> Option<Action> {
        match name {
            "pick" => Some(Action::Pick(index)),
            "open" => Some(Action::ToggleCloseUp(index)),
            _ => None,
        }
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        match action {
            Action::TurnPage(step) => {
                self.chosen_first = Some(step.from(self.first_row(), PAGE_ROWS, 1..=MAX_ROW));
            }
            Action::ToggleBase => {
                self.base = match self.base {
                    NumberBase::Ten => NumberBase::ThreeHalves,
                    NumberBase::ThreeHalves => NumberBase::Ten,
                };
            }
            Action::Pick(index) => {
                if let Some(row) = self.row(index) {
                    requests.send(model::Action::PickN(row.point.digits.clone(), Origin::Table));
                }
            }
            Action::ToggleCloseUp(index) if self.opened_index() == Some(index) => self.opened = None,
            Action::ToggleCloseUp(index) => self.open_close_up(index, cx, requests),
            Action::HideCloseUp => {
                self.opened = None;
                requests.effects.push(Effect::Focus("table-scroll"));
            }
            Action::Copy => {
                if let Some(file) = self.file_to_export(cx, requests) {
                    requests.jobs.copy("Copied the table.", &file);
                }
            }
            Action::Download => {
                if let Some(file) = self.file_to_export(cx, requests) {
                    requests.jobs.save(file.name(), &file);
                }
            }
        }
    }

    fn set(&mut self, setting: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {
            Setting::FirstRow => self.chosen_first = Some(Field::small("ℓ").at_most(text, MAX_ROW)?),
            Setting::Base => self.base = choice("base", text, &BASES)?,
            Setting::FileEnd if text.trim().is_empty() => self.file_end = None,
            Setting::FileEnd => {
                // What was typed on the way to a refused number must not stay in force.
                self.file_end = None;
                self.file_end = Some(Field::small("The last ℓ").at_most(text, MAX_CHOSEN_END)?);
            }
            Setting::Format => self.format = choice("The format", text, &FORMATS)?,
        }
        Ok(())
    }

    fn value(&self, setting: Setting) -> Value {
        match setting {
            Setting::FirstRow => {
                Value::chosen(self.first_row().to_string()).default_if(self.chosen_first.is_none())
            }
            Setting::Base => Value::word(self.base, &BASES),
            Setting::FileEnd => match self.file_end {
                Some(last) => Value::chosen(last.to_string()),
                None => Value::typed(&SharedText::default()),
            },
            Setting::Format => Value::word(self.format, &FORMATS),
        }
    }
}
