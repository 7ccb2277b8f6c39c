//! The problem's fields and its answer.

mod offer;
mod rules;
mod sentence;
mod stepping;

use super::context::{Context, Requests};
use super::panel::{Controls, Panel};
use crate::input::Field;
use crate::model::{self, Change, Culprit, Origin, copy_digits, download_digits};
use crate::ui::{Effect, Jobs, Never, Screen, Step};
use offer::Offers;
use stepping::stepped;

jobs![];

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    StepN(Step),
    StepK(Step),
    TakeExample { n: &'static str, k: &'static str },
    FindTheRule,
    AcceptOffer,
    Retry,
    CloseOptions,
    CopySurvivor,
    DownloadSurvivor,
}

#[derive(Default)]
pub struct AnswerPanel {
    offers: Offers,
    /// Whether the circle is the subject, and so comes first where the plots are stacked.
    circle_leads: bool,
    /// An n that is picked on the graph sets the names aside, and must not move the graph from under the pointer.
    keeps_circle_first: bool,
}

impl Controls for AnswerPanel {
    type Action = Action;
    type Setting = Never;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "n-down" => Action::StepN(Step::Back),
            "n-up" => Action::StepN(Step::Forward),
            "k-down" => Action::StepK(Step::Back),
            "k-up" => Action::StepK(Step::Forward),
            "example-small" => Action::TakeExample { n: "7", k: "3" },
            "example-every-second" => Action::TakeExample { n: "13", k: "2" },
            "example-josephus" => Action::TakeExample { n: "41", k: "3" },
            "example-paper" => Action::TakeExample { n: "50,000,000", k: "3" },
            "example-googol" => Action::TakeExample { n: "10^100", k: "3" },
            "example-million-digits" => Action::TakeExample { n: "10^1000000", k: "3" },
            "example-arches" => Action::TakeExample { n: "3,000", k: "1,000" },
            "example-lesson" => Action::FindTheRule,
            "accept" => Action::AcceptOffer,
            "retry" => Action::Retry,
            "done" => Action::CloseOptions,
            "copy" => Action::CopySurvivor,
            "download" => Action::DownloadSurvivor,
            _ => return None,
        })
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        match action {
            Action::StepN(step) => {
                if let Some(n) = stepped(&cx.model.problem().n, step, &Field::N) {
                    requests.send(model::Action::SetN(n, Origin::Entered));
                }
            }
            Action::StepK(step) => {
                if let Some(k) = stepped(&cx.model.problem().k, step, &Field::K) {
                    requests.send(model::Action::SetK(k));
                }
            }
            Action::TakeExample { n, k } => {
                requests.send(model::Action::SetN(n.to_owned(), Origin::Entered));
                requests.send(model::Action::SetK(k.to_owned()));
            }
            Action::FindTheRule => {
                // From 4 on, the first rounds give a whole tooth: 1, 3, 5, 7, and then 1 again.
                requests.send(model::Action::StartLesson { n: "4", k: "2" });
                requests.effects.push(Effect::Focus("circle"));
            }
            Action::AcceptOffer => self.offers.accept(requests),
            Action::Retry => requests.jobs.retry(),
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
}

impl Panel for AnswerPanel {
    fn reset(&mut self) {
        self.keeps_circle_first = false;
    }

    fn react(&mut self, change: &Change, _: Context, effects: &mut Vec<Effect>) {
        match change {
            Change::Refused(Culprit::Names | Culprit::Option(_)) => effects.push(Effect::Unfold("options")),
            Change::Problem(origin) => {
                self.keeps_circle_first = self.circle_leads && *origin == Origin::Graph
            }
            _ => (),
        }
    }

    fn recompute(&mut self, cx: Context, _: &mut Jobs) {
        self.offers.follow(cx.model);
        let is_lesson = cx.model.pattern().is_err();
        let has_names_or_rules = !cx.model.has_pattern() || !cx.model.options().is_standard();
        self.circle_leads = is_lesson || has_names_or_rules || self.keeps_circle_first;
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        sentence::view(cx.model, screen);
        rules::view(cx, screen);
        self.offers.view(cx, screen);
        screen.flag("root", "data-circle-first", self.circle_leads);
    }
}
