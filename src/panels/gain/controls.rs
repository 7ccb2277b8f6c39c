//! All that can happen to the gain curve, and all that can be set.

use super::curve::Formulas;
use super::{GainPanel, Listing, TABLE_Q, file_subject};
use crate::model::{
    self,
    gain::{DEFAULT_LAST_Q, GainCurve, viewport_between},
};

use crate::math::error::Result;
use crate::math::gain::GAIN_LIMIT;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::Controls;
use crate::plot::navigator::{Move, Zoom};
use crate::plot::viewport::Spacing;
use crate::ui::Key;
use crate::ui::{FileFormat, FileName, SharedText, Source, Value, choice};
use dashu_int::UBig;

const FORMULAS: [(&str, Formulas); 2] = [("0", Formulas::Saved), ("1", Formulas::Both)];

settings! {
    Printed: key "printed" None,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    ShowUpTo(u32),
    Move(Move),
    ToggleLog,
    TogglePrinted,
    Reset,
    Export,
}

impl Controls for GainPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "up-to-39" => Action::ShowUpTo(TABLE_Q),
            "up-to-200" => Action::ShowUpTo(DEFAULT_LAST_Q),
            "up-to-limit" => Action::ShowUpTo(GAIN_LIMIT),
            "zoom-in" => Action::Move(Move::Zoom(Zoom::In)),
            "zoom-out" => Action::Move(Move::Zoom(Zoom::Out)),
            "log" => Action::ToggleLog,
            "printed" => Action::TogglePrinted,
            "csv" => Action::Export,
            _ => return None,
        })
    }

    fn shortcut(key: Key) -> Option<Action> {
        key.as_move().map(Action::Move).or((key == Key::Home).then_some(Action::Reset))
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        let range = cx.model.gain_range();
        match action {
            Action::ShowUpTo(last) => {
                requests.send(model::Action::ShowGain(viewport_between(1, last)));
                self.navigator.set_cursor(None);
            }
            Action::Move(step) => {
                let focus =
                    self.navigator.focus(range.viewport(), cx.model.current_q().map(UBig::from).as_ref());
                if let Some(moved) = self.navigator.apply(step, &focus, range.viewport(), cx.surroundings()) {
                    requests.send(model::Action::ShowGain(moved));
                }
            }
            Action::ToggleLog => {
                let mut viewport = range.viewport().clone();
                viewport.spacing = if viewport.is_log() { Spacing::Linear } else { Spacing::Log };
                requests.send(model::Action::ShowGain(viewport));
            }
            Action::TogglePrinted => {
                self.formulas =
                    if self.formulas == Formulas::Saved { Formulas::Both } else { Formulas::Saved }
            }
            Action::Reset => requests.send(model::Action::ResetGain),
            Action::Export => match cx.model.gain_k() {
                Ok(k) => {
                    let first = range.first();
                    let last = range.last();
                    let name =
                        FileName::new(&format!("gain-{}", file_subject(k, first, last)), FileFormat::Csv);
                    requests.jobs.save(name, &Listing { curve: GainCurve { k, last }, first });
                }
                Err(sentence) => requests.notify(sentence),
            },
        }
    }

    fn set(&mut self, Setting::Printed: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        self.formulas = choice("printed", text, &FORMULAS)?;
        Ok(())
    }

    fn value(&self, Setting::Printed: Setting) -> Value {
        Value::word(self.formulas, &FORMULAS)
    }
}
