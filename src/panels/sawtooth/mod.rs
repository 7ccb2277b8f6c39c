//! Why the graph is a sawtooth: once one person has left, the rest are the smaller circle, turned by k.

mod draw;
mod teeth;

use super::PanelId;
use super::answer::NoRun;
use super::kit::keys::Press;
use super::kit::{Context, Controls, Never, Panel, Picture, Screen, Step, Text, Value};
use crate::math::error::Result;
use crate::plot::gesture::PointerInput;
use crate::plot::navigator::Side;
use crate::plot::shape::Drawing;
use teeth::{LAST, Teeth};

const ID: PanelId = PanelId::Sawtooth;
const FIRST: u32 = 2;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Step(Step),
    GoTo(u32),
}

pub struct SawtoothPanel {
    /// The size of the larger circle. It is not the page's n.
    people: u32,
}

impl Default for SawtoothPanel {
    /// For k = 3, one step on from here starts a new tooth.
    fn default() -> Self {
        Self { people: 8 }
    }
}

/// The teeth of this k, or why there are none to show.
fn teeth(cx: &Context) -> std::result::Result<Teeth, &'static str> {
    match cx.answer().map(|answer| &answer.run) {
        _ if cx.is_hidden => Err(cx.absence()),
        Some(Err(reason @ NoRun::CountVaries)) => Err(reason.sentence()),
        _ => Ok(Teeth::of(&cx.k)),
    }
}

impl Controls for SawtoothPanel {
    type Action = Action;
    type Setting = Never;

    fn command(name: &str) -> Option<Action> {
        match name {
            "back" => Some(Action::Step(Step::Back)),
            "forward" => Some(Action::Step(Step::Forward)),
            _ => None,
        }
    }

    fn shortcut(press: Press) -> Option<Action> {
        match press {
            Press::Arrow(Side::Left) => Some(Action::Step(Step::Back)),
            Press::Arrow(Side::Right) => Some(Action::Step(Step::Forward)),
            Press::Home => Some(Action::GoTo(FIRST)),
            Press::End => Some(Action::GoTo(LAST)),
            _ => None,
        }
    }

    fn update(&mut self, action: Action, _: &mut Context) {
        self.people = match action {
            Action::Step(step) => step.from(self.people, 1, FIRST..=LAST),
            Action::GoTo(people) => people.clamp(FIRST, LAST),
        }
    }

    fn set(&mut self, setting: Never, _: &Text, _: &mut Context) -> Result<()> {
        match setting {}
    }

    fn value(&self, setting: Never) -> Value {
        match setting {}
    }
}

impl Panel for SawtoothPanel {
    fn view(&self, cx: &Context, screen: &mut Screen) {
        let (teeth, n) = (teeth(cx), self.people);
        screen.state("sawtooth-card", "data-empty", teeth.is_err());
        screen.text("sawtooth-people", &n.to_string());
        screen.state("sawtooth-back", "aria-disabled", n == FIRST);
        screen.state("sawtooth-forward", "aria-disabled", n == LAST);
        match teeth {
            Ok(teeth) => {
                screen.prose("sawtooth-step", &teeth.step(n));
                screen.prose("sawtooth-pattern", &teeth.pattern(n));
            }
            Err(reason) => {
                screen.text("sawtooth-step", "");
                screen.text("sawtooth-pattern", reason);
            }
        }
    }

    fn point(&mut self, input: PointerInput, cx: &mut Context) {
        if let PointerInput::Click(spot) = input
            && let Some(people) = draw::bar_at(spot, cx.frame(ID))
        {
            self.update(Action::GoTo(people), cx);
        }
    }

    fn draw(&self, cx: &Context) -> Picture {
        let picture = |teeth| draw::picture(&teeth, self.people, cx.frame(ID));
        Picture::Drawn(teeth(cx).map_or_else(|_| Drawing::default(), picture))
    }
}
