//! The dialog that offers all the digits of a long number.

use super::context::{Context, Requests};
use super::panel::{Controls, Panel};
use crate::model::{copy_digits, download_digits};
use crate::text::numeral::{BRIEF_END_DIGITS, END_DIGITS};
use crate::text::prose::{DigitSource, LongNumber};
use crate::ui::{Effect, Never, Screen};

const DIALOG: &str = "number-card";

jobs![];

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Open(LongNumber),
    Copy,
    Download,
    Close,
}

#[derive(Default)]
pub struct NumberPanel {
    opened: Option<LongNumber>,
}

impl Controls for NumberPanel {
    type Action = Action;
    type Setting = Never;

    fn command(name: &str) -> Option<Action> {
        match name {
            "copy" => Some(Action::Copy),
            "download" => Some(Action::Download),
            "close" => Some(Action::Close),
            _ => None,
        }
    }

    fn update(&mut self, action: Action, _: Context, requests: &mut Requests) {
        match (action, self.opened.take()) {
            (Action::Open(number), _) => {
                self.opened = Some(number);
                requests.effects.push(Effect::OpenDialog(DIALOG));
                return;
            }
            (Action::Copy, Some(number)) => copy_digits(&number, &mut requests.jobs),
            (Action::Download, Some(number)) => {
                let ends = number.numeral.ends(BRIEF_END_DIGITS).replace('…', "_");
                let subject = format!("{ends}-{}digits", number.numeral.digits);
                download_digits(&number, &subject, &mut requests.jobs);
            }
            (Action::Close, _) | (_, None) => (),
        }
        requests.effects.push(Effect::CloseDialog(DIALOG));
    }
}

impl Panel for NumberPanel {
    fn view(&self, _: Context, screen: &mut Screen) {
        let Some(LongNumber { numeral, digits }) = &self.opened else {
            screen.text("number-ends", "");
            return;
        };
        screen.text("number-title", &format!("A number of {}", numeral.digit_count()));
        let ends = match digits {
            // A space of no width lets the line break after each group.
            DigitSource::Decimal(_) => numeral.long().replace(',', ",\u{200b}"),
            DigitSource::ThreeHalves(_) => numeral.ends(END_DIGITS),
        };
        screen.text("number-ends", &ends);
    }
}
