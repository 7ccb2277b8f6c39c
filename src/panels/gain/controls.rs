//! The gain curve's actions and link keys. Its range of q belongs to the model.

use super::file::GainFile;
use super::{GainPanel, SHORT_PLOT_LAST_Q};
use crate::math::error::Result;
use crate::math::gain::GAIN_LIMIT;
use crate::model;
use crate::model::gain::{DEFAULT_LAST_Q, GainCurve, viewport_between};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::Controls;
use crate::plot::navigator::{Move, Zoom};
use crate::plot::viewport::Spacing;
use crate::ui::{FileFormat, FileName, Key, SWITCH, SharedText, Source, Value, choice};
use dashu_int::UBig;

settings! {
    Printed: key "printed" None,
    Band: key "band" None,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Shows q from 1 to this one, or to the end of the curve if that comes first.
    ShowUpTo(u32),
    Move(Move),
    ToggleLog,
    TogglePrinted,
    ToggleBand,
    Reset,
    SaveCsv,
}

/// The file of the range that is in view.
pub fn file_in_view(k: u32, cx: Context) -> GainFile {
    let range = cx.model.gain_range();
    GainFile { curve: GainCurve { k, last: range.last() }, first: range.first() }
}

impl Controls for GainPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "up-to-39" => Action::ShowUpTo(SHORT_PLOT_LAST_Q),
            "up-to-200" => Action::ShowUpTo(DEFAULT_LAST_Q),
            "up-to-limit" => Action::ShowUpTo(GAIN_LIMIT),
            "zoom-in" => Action::Move(Move::Zoom(Zoom::In)),
            "zoom-out" => Action::Move(Move::Zoom(Zoom::Out)),
            "log" => Action::ToggleLog,
            "printed" => Action::TogglePrinted,
            "band" => Action::ToggleBand,
            "csv" => Action::SaveCsv,
            _ => return None,
        })
    }

    fn shortcut(key: Key) -> Option<Action> {
        if key == Key::Home {
            return Some(Action::Reset);
        }
        key.as_move().map(Action::Move)
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        let viewport = cx.model.gain_range().viewport();
        match action {
            Action::ShowUpTo(last) => {
                requests.send(model::Action::ShowGain(viewport_between(1, last)));
                self.navigator.set_cursor(None);
            }
            Action::Move(step) => {
                let current_q = cx.model.current_q().map(UBig::from);
                let focus = self.navigator.focus(viewport, current_q.as_ref());
                if let Some(moved) = self.navigator.apply(step, &focus, viewport, cx.surroundings()) {
                    requests.send(model::Action::ShowGain(moved));
                }
            }
            Action::ToggleLog => {
                let mut toggled = viewport.clone();
                toggled.spacing = if viewport.is_log() { Spacing::Linear } else { Spacing::Log };
                requests.send(model::Action::ShowGain(toggled));
            }
            Action::TogglePrinted => self.chosen.printed = !self.chosen.printed,
            Action::ToggleBand => self.chosen.band = !self.chosen.band,
            Action::Reset => requests.send(model::Action::ResetGain),
            Action::SaveCsv => match cx.model.gain_k() {
                Ok(k) => {
                    let file = file_in_view(k, cx);
                    let name = FileName::new(&format!("gain-{}", file.subject()), FileFormat::Csv);
                    requests.jobs.save(name, &file);
                }
                Err(reason) => requests.notify(reason),
            },
        }
    }

    fn set(&mut self, setting: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {
            Setting::Printed => self.chosen.printed = choice("printed", text, &SWITCH)?,
            Setting::Band => self.chosen.band = choice("band", text, &SWITCH)?,
        }
        Ok(())
    }

    fn value(&self, setting: Setting) -> Value {
        match setting {
            Setting::Printed => Value::word(self.chosen.printed, &SWITCH),
            Setting::Band => Value::word(self.chosen.band, &SWITCH),
        }
    }
}
