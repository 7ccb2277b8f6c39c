//! The problem and its answer. All other panels follow it.

mod people;
mod problem;
mod words;

use super::kit::{Context, Controls, Effect, Origin, Panel, Screen, Task, Text, Value, choice};
use super::number;
use crate::input::options::{Direction, Numbering, OptionKey, Options, Role};
use crate::input::suggestion::suggestion;
use crate::input::{Field, LINE_BREAK_SIGN, names};
use crate::math::error::Result;
use crate::text::prose::DigitSource;
pub use people::People;
pub use problem::{Answer, NoRun, PASS_COST, Problem, Run};
use problem::{Culprit, Refusal};
use std::rc::Rc;

const NUMBERINGS: [(&str, Numbering); 2] = [("1", Numbering::FromOne), ("0", Numbering::FromZero)];
const DIRECTIONS: [(&str, Direction); 2] =
    [("clockwise", Direction::Clockwise), ("anticlockwise", Direction::Anticlockwise)];
const ROLES: [(&str, Role); 2] = [("start", Role::CountsOne), ("first", Role::LeavesFirst)];
/// Longer text in n is no pair of n and k.
const MAX_PAIR: usize = 200;

settings! {
    N: key "n" Field,
    K: key "k" Field,
    Seats: key "seats" Choice,
    Direction: key "direction" Choice,
    Start: key "start" None,
    First: key "first" None,
    /// The seat of `start` or `first`, whichever the role says.
    Anchor: local "anchor" Field,
    Role: local "role" Choice,
    Counts: key "counts" Field,
    Own: key "own" Field,
    Names: key "names" Area,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    SetN(String, Origin),
    /// As `SetN`, for a number that is still to be written out.
    Pick(DigitSource, Origin),
    SetK(u8),
    Accept(Offer),
    CloseOptions,
    CopySurvivor,
    DownloadSurvivor,
}

/// Another reading of what was entered, one click away.
#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    Pair {
        n: String,
        k: String,
    },
    /// The text in n is a list of names.
    NamesInN,
    /// The names were set aside when n was changed.
    NamesAgain,
}

pub struct AnswerPanel {
    problem: Problem,
    /// The text of the names field. It stays when a new n sets the names aside.
    listed_names: Text,
    offer: Option<Offer>,
    solving: Task<Problem>,
    picking: Task<DigitSource>,
    pick_origin: Origin,
}

impl Default for Problem {
    fn default() -> Self {
        Self {
            n: "41".to_owned().into(),
            k: "3".to_owned().into(),
            options: Rc::default(),
            names: Text::default(),
        }
    }
}

impl Default for AnswerPanel {
    fn default() -> Self {
        Self {
            problem: Problem::default(),
            listed_names: Text::default(),
            offer: None,
            solving: Task::default(),
            picking: Task::default(),
            pick_origin: Origin::Entered,
        }
    }
}

impl AnswerPanel {
    fn options(&mut self) -> &mut Options {
        Rc::make_mut(&mut self.problem.options)
    }

    fn set_n(&mut self, text: Text, origin: Origin, cx: &mut Context) {
        let pair = suggestion(if text.len() <= MAX_PAIR { &text } else { "" });
        self.offer = match pair {
            Some(pair) => Some(Offer::Pair { n: pair.n.to_owned(), k: pair.k.to_owned() }),
            None if names::looks_like_names(&text) => Some(Offer::NamesInN),
            None => (!self.listed_names.trim().is_empty()).then_some(Offer::NamesAgain),
        };
        self.problem.n = text;
        self.problem.names = Text::default();
        self.picking.want(None, cx);
        cx.new_problem = Some(origin);
    }

    /// A list that cannot be read leaves n alone, and is refused with the answer.
    fn set_names(&mut self, text: Text, cx: &mut Context) {
        if let Ok(count @ 1..) = names::read(&text).map(|names| names.len()) {
            self.set_n(count.to_string().into(), Origin::Entered, cx);
        }
        self.offer = None;
        self.problem.names = text.clone();
        self.listed_names = text;
    }

    fn set_k(&mut self, text: Text, cx: &mut Context) {
        self.problem.k = text;
        cx.new_problem.get_or_insert(Origin::NewK);
    }

    fn refusal(&self) -> Option<&Refusal> {
        self.solving.output()?.as_ref().as_ref().err()
    }
}

impl Controls for AnswerPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        let example = |n: &str| Action::SetN(n.to_owned(), Origin::Entered);
        Some(match name {
            "example-josephus" => example("41"),
            "example-paper" => example("50,000,000"),
            "example-googol" => example("10^100"),
            "example-million-digits" => example("10^1000000"),
            "done" => Action::CloseOptions,
            "copy" => Action::CopySurvivor,
            "download" => Action::DownloadSurvivor,
            _ => return None,
        })
    }

    fn update(&mut self, action: Action, cx: &mut Context) {
        match action {
            Action::SetN(text, origin) => self.set_n(text.into(), origin, cx),
            Action::Pick(digits, origin) => {
                self.pick_origin = origin;
                self.picking.want(Some(digits), cx);
            }
            Action::SetK(k) => self.problem.k = k.to_string().into(),
            Action::Accept(Offer::Pair { n, k }) => {
                self.set_n(n.into(), Origin::Entered, cx);
                self.set_k(k.into(), cx);
            }
            Action::Accept(Offer::NamesInN) => {
                self.set_names(self.problem.n.replace(LINE_BREAK_SIGN, "\n").into(), cx)
            }
            Action::Accept(Offer::NamesAgain) => self.set_names(self.listed_names.clone(), cx),
            Action::CloseOptions => cx.effects.push(Effect::Fold("options")),
            Action::CopySurvivor => {
                if let Some(answer) = cx.answer().cloned() {
                    number::copy(&answer.survivor, cx);
                }
            }
            Action::DownloadSurvivor => {
                if let Some(answer) = cx.answer().cloned() {
                    number::download(&answer.survivor, &format!("survivor-{}", answer.subject()), cx);
                }
            }
        }
    }

    fn set(&mut self, setting: Setting, text: &Text, cx: &mut Context) -> Result<()> {
        match setting {
            Setting::N => self.set_n(text.clone(), Origin::Entered, cx),
            Setting::K => {
                // A link's broken n stays in its field, to be mended there. A broken k would only hide the rest.
                if cx.is_reading_link {
                    Field::K.value(text)?;
                }
                self.set_k(text.clone(), cx);
            }
            Setting::Seats => self.options().numbering = choice("seats", text, &NUMBERINGS)?,
            Setting::Direction => self.options().direction = choice("direction", text, &DIRECTIONS)?,
            Setting::Start => self.options().set(OptionKey::Start, text)?,
            Setting::First => self.options().set(OptionKey::First, text)?,
            Setting::Anchor => self.options().anchor = text.to_string(),
            Setting::Role => self.options().role = choice("role", text, &ROLES)?,
            Setting::Counts => self.options().set(OptionKey::Counts, text)?,
            Setting::Own => self.options().set(OptionKey::Own, text)?,
            Setting::Names => self.set_names(text.clone(), cx),
        }
        Ok(())
    }

    fn value(&self, setting: Setting) -> Value {
        let options = &self.problem.options;
        let option = |key, text: &String| Value::chosen(text).default_if(options.get(key).is_none());
        match setting {
            Setting::N => Value::typed(&self.problem.n).default_if(false),
            Setting::K => Value::typed(&self.problem.k).default_if(false),
            Setting::Seats => Value::word(options.numbering, &NUMBERINGS),
            Setting::Direction => Value::word(options.direction, &DIRECTIONS),
            Setting::Start | Setting::Anchor => option(OptionKey::Start, &options.anchor),
            Setting::First => option(OptionKey::First, &options.anchor),
            Setting::Role => Value::word(options.role, &ROLES),
            Setting::Counts => option(OptionKey::Counts, &options.counts),
            Setting::Own => option(OptionKey::Own, &options.own),
            Setting::Names => Value::typed(&self.listed_names).default_if(self.problem.names.is_empty()),
        }
    }
}

impl Panel for AnswerPanel {
    fn reset(&mut self) {
        self.problem = Problem::default();
        self.listed_names = Text::default();
        self.offer = None;
    }

    fn settle(&mut self, cx: &mut Context) {
        if let Some(digits) = self.picking.collect(cx) {
            cx.send(super::Action::Answer(Action::SetN(digits.0.clone(), self.pick_origin)));
        }
        if self.solving.job().is_none_or(|before| before.k != self.problem.k)
            && let Ok(k) = Field::K.value(&self.problem.k)
        {
            cx.k = k;
        }
        let culprit_before = self.refusal().map(|refusal| refusal.culprit);
        self.solving.want(Some(self.problem.clone()), cx);
        cx.options = self.problem.options.clone();
        cx.solved = self.solving.output().and_then(|solved| solved.as_ref().as_ref().ok()).cloned();
        cx.is_solving = self.solving.is_running();
        let culprit = self.refusal().map(|refusal| refusal.culprit);
        if culprit != culprit_before && matches!(culprit, Some(Culprit::Names | Culprit::Option(_))) {
            cx.effects.push(Effect::Unfold("options"));
        }
    }

    fn view(&self, cx: &Context, screen: &mut Screen) {
        self.view_answer(cx, screen);
        self.view_problem(cx, screen);
    }
}
