//! Why the graph is a sawtooth: once one person has left, the rest are the smaller circle, turned by k.

mod draw;
mod teeth;

use crate::math::error::Result;
use crate::model::Absence;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel, Rendering};
use crate::plot::gesture::PointerInput;
use crate::plot::navigator::Side;
use crate::plot::shape::Drawing;
use crate::ui::Key;
use crate::ui::{Never, Screen, SharedText, Source, Step, Value};
use teeth::{LAST, Teeth};

jobs![];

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
fn teeth(cx: Context) -> std::result::Result<Teeth, &'static str> {
    match cx.model.run() {
        Err(absence @ (Absence::HiddenUntilShown | Absence::CountVaries)) => Err(absence.sentence()),
        _ => Ok(Teeth::of(cx.model.k())),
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

    fn shortcut(key: Key) -> Option<Action> {
        match key {
            Key::Arrow(Side::Left) => Some(Action::Step(Step::Back)),
            Key::Arrow(Side::Right) => Some(Action::Step(Step::Forward)),
            Key::Home => Some(Action::GoTo(FIRST)),
            Key::End => Some(Action::GoTo(LAST)),
            _ => None,
        }
    }

    fn update(&mut self, action: Action, _: Context, _: &mut Requests) {
        self.people = match action {
            Action::Step(step) => step.from(self.people, 1, FIRST..=LAST),
            Action::GoTo(people) => people.clamp(FIRST, LAST),
        }
    }

    fn set(&mut self, setting: Never, _: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {}
    }

    fn value(&self, setting: Never) -> Value {
        match setting {}
    }
}

impl Panel for SawtoothPanel {
    fn view(&self, cx: Context, screen: &mut Screen) {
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

    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        if let PointerInput::Click(spot) = input
            && let Some(people) = draw::bar_at(spot, cx.canvas_size())
        {
            self.update(Action::GoTo(people), cx, requests);
        }
    }

    fn draw(&self, cx: Context) -> Rendering {
        let picture = |teeth| draw::picture(&teeth, self.people, cx.canvas_size());
        Rendering::Drawn(teeth(cx).map_or_else(|_| Drawing::default(), picture))
    }
}
