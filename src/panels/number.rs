//! The dialog of a long number, and all its digits.

use super::kit::{
    Contents, Context, Controls, Effect, FileName, Format, Job, Never, Panel, Screen, Text, Value,
};
use crate::math::decimal;
use crate::math::error::Result;
use crate::math::estimate::bits;
use crate::math::gain::Gain;
use crate::math::meter::Meter;
use crate::text::prose::{DigitSource, LongNumber};

const DIALOG: &str = "number-card";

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

impl Job for DigitSource {
    type Output = Contents;

    fn run(&self, meter: &Meter) -> Result<Contents> {
        Ok(Contents(match self {
            Self::Decimal(number) => {
                meter.plan("Writing out the digits", decimal::writing_cost(bits(number)))?;
                decimal::write(number)
            }
            Self::ThreeHalves(index) => Gain::metered(*index, meter)?.three_halves(),
        }))
    }
}

pub fn copy(long: &LongNumber, cx: &mut Context) {
    cx.copy("Copied all the digits.", &long.digits);
}

pub fn download(long: &LongNumber, subject: &str, cx: &mut Context) {
    cx.save(FileName::new(subject, Format::Text), &long.digits);
}

impl Controls for NumberPanel {
    type Action = Action;
    type Setting = Never;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "copy" => Action::Copy,
            "download" => Action::Download,
            "close" => Action::Close,
            _ => return None,
        })
    }

    fn update(&mut self, action: Action, cx: &mut Context) {
        match (action, &self.opened) {
            (Action::Open(long), _) => {
                self.opened = Some(long);
                return cx.effects.push(Effect::OpenDialog(DIALOG));
            }
            (Action::Copy, Some(long)) => copy(long, cx),
            (Action::Download, Some(long)) => {
                let ends = long.numeral.ends(6).replace('…', "_");
                download(long, &format!("{ends}-{}digits", long.numeral.digits), cx);
            }
            (Action::Close, _) | (_, None) => (),
        }
        self.opened = None;
        cx.effects.push(Effect::CloseDialog(DIALOG));
    }

    fn set(&mut self, setting: Never, _: &Text, _: &mut Context) -> Result<()> {
        match setting {}
    }

    fn value(&self, setting: Never) -> Value {
        match setting {}
    }
}

impl Panel for NumberPanel {
    fn view(&self, _: &Context, screen: &mut Screen) {
        let Some(LongNumber { numeral, digits }) = &self.opened else {
            return screen.text("number-ends", "");
        };
        screen.text("number-title", &format!("A number of {}", numeral.digit_count()));
        let ends = match digits {
            DigitSource::Decimal(_) => numeral.long().replace(',', ",\u{200b}"),
            DigitSource::ThreeHalves(_) => numeral.ends(20),
        };
        screen.text("number-ends", &ends);
    }
}
