//! The problem's fields and its answer.

mod offer;
mod words;

use super::context::{Context, Requests};
use super::panel::{Controls, Panel};
use crate::math::error::Result;
use crate::model::{self, Change, Culprit, Origin, copy_digits, download_digits};
use crate::ui::{Effect, Jobs, Never, Screen, SharedText, Source, Value};
use offer::Offers;

jobs![];

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    TakeExample(&'static str),
    AcceptOffer(u32),
    CloseOptions,
    CopySurvivor,
    DownloadSurvivor,
}

#[derive(Default)]
pub struct AnswerPanel {
    offers: Offers,
}

impl Controls for AnswerPanel {
    type Action = Action;
    type Setting = Never;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "example-josephus" => Action::TakeExample("41"),
            "example-paper" => Action::TakeExample("50,000,000"),
            "example-googol" => Action::TakeExample("10^100"),
            "example-million-digits" => Action::TakeExample("10^1000000"),
            "done" => Action::CloseOptions,
            "copy" => Action::CopySurvivor,
            "download" => Action::DownloadSurvivor,
            _ => return None,
        })
    }

    fn item_command(name: &str, item: u32) -> Option<Action> {
        (name == "accept").then_some(Action::AcceptOffer(item))
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        match action {
            Action::TakeExample(n) => requests.send(model::Action::SetN(n.to_owned(), Origin::Entered)),
            Action::AcceptOffer(_) => self.offers.accept(cx.model, requests),
            Action::CloseOptions => requests.effects.push(Effect::Fold("options")),
            Action::CopySurvivor => {
                if let Ok(answer) = cx.model.answer() {
                    copy_digits(&answer.survivor, &mut requests.jobs);
                }
            }
            Action::DownloadSurvivor => {
                if let Ok(answer) = cx.model.answer() {
                    let subject = format!("survivor-{}", answer.setup.subject());
                    download_digits(&answer.survivor, &subject, &mut requests.jobs);
                }
            }
        }
    }

    fn set(&mut self, setting: Never, _: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {}
    }

    fn value(&self, setting: Never) -> Value {
        match setting {}
    }
}

impl Panel for AnswerPanel {
    fn react(&mut self, change: &Change, _: Context, effects: &mut Vec<Effect>) {
        if let Change::Refused(Culprit::Names | Culprit::Option(_)) = change {
            effects.push(Effect::Unfold("options"));
        }
    }

    fn recompute(&mut self, cx: Context, _: &mut Jobs) {
        self.offers.follow(cx.model);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        words::view_answer(cx.model, screen);
        words::view_problem(cx, screen);
        self.offers.view(screen);
    }
}
