//! Why the graph is a sawtooth: once one person has left, the rest are the smaller circle, turned by k.

mod circles;
mod graph;
mod regions;
mod small_circles;
mod stage;
mod words;

use crate::input::Field;
use crate::math::error::Result;
use crate::model::Absence;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel, Rendering};
use crate::plot::gesture::PointerInput;
use crate::plot::shape::Drawing;
use crate::text::prose::Prose;
use crate::ui::{Jobs, Key, Player, PlayerAction, PlayerIds, Screen, SharedText, Source, Step, Value};
use dashu_int::UBig;
use regions::Regions;
use small_circles::{MOST_PEOPLE, SmallCircles};
use stage::TurnStage;

jobs![];

const FEWEST_PEOPLE: u32 = 2;
/// For k = 3, one more person than this starts a new run.
const DEFAULT_PEOPLE: u32 = 8;
const STAGES_A_SECOND: f64 = 0.7;
/// The slider has this many notches for each stage, so that dragging it moves the seats smoothly.
const NOTCHES: u32 = 20;
const LAST_NOTCH: u32 = TurnStage::LAST * NOTCHES;

const PLAYER: PlayerIds = PlayerIds {
    group: "sawtooth-player",
    play_button: "sawtooth-play",
    slider: "sawtooth-turn",
    narration: "sawtooth-stage",
};

settings! {
    Notch: local "sawtooth-turn" Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Player(PlayerAction),
    StepPeople(Step),
    SetPeople(u32),
}

pub struct SawtoothPanel {
    /// The size of the larger circle. It is not the page's n.
    people: u32,
    /// The last [`TurnStage`] that the larger circle has reached, counted from 0.
    position: u32,
    player: Player,
}

impl Default for SawtoothPanel {
    fn default() -> Self {
        Self { people: DEFAULT_PEOPLE, position: 0, player: Player::default() }
    }
}

/// The sentence that takes the place of the whole section, if there is nothing to show.
fn absence(cx: Context) -> Option<String> {
    match cx.model.run() {
        Err(absence @ (Absence::HiddenUntilShown | Absence::CountVaries)) => {
            Some(absence.sentence().to_owned())
        }
        _ if cx.model.k().is_one() => Some(words::pattern(cx.model.k())),
        _ => None,
    }
}

impl SawtoothPanel {
    /// How far the larger circle has come, in stages. With reduced motion it jumps from one to the next.
    fn progress(&self, cx: Context) -> f64 {
        let phase = if cx.env.preferences.reduces_motion { 0.0 } else { self.player.phase };
        f64::from(self.position) + phase
    }

    fn notch(&self) -> u32 {
        self.position * NOTCHES + (self.player.phase * f64::from(NOTCHES)).round() as u32
    }
}

impl Controls for SawtoothPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        match name {
            "fewer" => Some(Action::StepPeople(Step::Back)),
            "more" => Some(Action::StepPeople(Step::Forward)),
            _ => PlayerAction::of_command(name).map(Action::Player),
        }
    }

    fn shortcut(key: Key) -> Option<Action> {
        match key {
            Key::Arrow(step) => Some(Action::StepPeople(step)),
            Key::Home => Some(Action::SetPeople(FEWEST_PEOPLE)),
            Key::End => Some(Action::SetPeople(MOST_PEOPLE)),
            _ => PlayerAction::of_key(key).map(Action::Player),
        }
    }

    fn update(&mut self, action: Action, cx: Context, _: &mut Requests) {
        match action {
            Action::Player(action) => {
                self.position = self.player.apply(action, self.position, TurnStage::LAST, cx.env.now);
            }
            Action::StepPeople(step) => self.people = step.from(self.people, 1, FEWEST_PEOPLE..=MOST_PEOPLE),
            Action::SetPeople(people) => self.people = people.clamp(FEWEST_PEOPLE, MOST_PEOPLE),
        }
    }

    fn set(&mut self, Setting::Notch: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        let notch = Field::small("The turn").or_zero().at_most(text, LAST_NOTCH)?;
        self.player.stop();
        self.position = notch / NOTCHES;
        self.player.phase = f64::from(notch % NOTCHES) / f64::from(NOTCHES);
        Ok(())
    }

    fn value(&self, Setting::Notch: Setting) -> Value {
        Value::chosen(self.notch().to_string())
    }
}

impl Panel for SawtoothPanel {
    fn recompute(&mut self, cx: Context, _: &mut Jobs) {
        if absence(cx).is_some() {
            self.player.stop();
        }
    }

    fn is_animating(&self) -> bool {
        self.player.is_playing()
    }

    fn tick(&mut self, cx: Context, _: &mut Requests) {
        self.position = self.player.advance(self.position, TurnStage::LAST, STAGES_A_SECOND, cx.env.now);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let n = self.people;
        screen.text("sawtooth-people", &n.to_string());
        screen.state("sawtooth-fewer", "aria-disabled", n == FEWEST_PEOPLE);
        screen.state("sawtooth-more", "aria-disabled", n == MOST_PEOPLE);
        self.player.view(&PLAYER, self.notch(), LAST_NOTCH, screen);

        let absence = absence(cx);
        screen.state("sawtooth-card", "data-absent", absence.is_some());
        if let Some(sentence) = absence {
            screen.text("sawtooth-pattern", &sentence);
            for id in ["sawtooth-rule", "sawtooth-step", "sawtooth-stage"] {
                screen.text(id, "");
            }
            return;
        }

        let k = cx.model.k();
        let circles = SmallCircles::of(k);
        screen.text("sawtooth-pattern", &words::pattern(k));
        screen.prose("sawtooth-step", &words::step(&circles, n, k));
        screen.text("sawtooth-stage", &TurnStage::at(self.progress(cx)).caption(&circles, n));
        let has_rule = *k == UBig::from(2u8);
        screen.visible("sawtooth-of-2", has_rule);
        let rule = if has_rule { words::rule_of_2(cx.model) } else { Prose::default() };
        screen.prose("sawtooth-rule", &rule);
    }

    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        if let PointerInput::Click(pixel) = input
            && let Some(people) = graph::people_at(pixel, Regions::of(cx.canvas_size()).graph)
        {
            self.update(Action::SetPeople(people), cx, requests);
        }
    }

    fn draw(&self, cx: Context) -> Rendering {
        let mut drawing = Drawing::default();
        let bounds = cx.canvas_size();
        if absence(cx).is_none() {
            let small_circles = SmallCircles::of(cx.model.k());
            let regions = Regions::of(bounds);
            circles::draw(&mut drawing, &small_circles, self.people, self.progress(cx), regions.circles);
            graph::draw(&mut drawing, &small_circles, self.people, regions.graph);
        }
        Rendering::Drawn(drawing)
    }
}
