//! The circle of seats, its player, and hiding the answer.

mod draw;
mod names;
mod picture;
mod ring;
mod words;

use crate::math::error::Result;
use crate::math::estimate::float;
use crate::model::{self, Change, MAX_SEATS, OrderKind, Round, Setup, Visibility, export_order};
use crate::panels::context::{Context, Motion, Requests};
use crate::panels::panel::{Controls, Marking, Panel, Rendering};
use crate::plot::export::ExportFigure;
use crate::plot::gesture::PointerInput;
use crate::plot::navigator::Side;
use crate::text::numeral::{described, grouped, typed};
use crate::ui::{
    Effect, FileFormat, Key, Player, PlayerAction, PlayerIds, Screen, SharedText, Source, Step, Value, choice,
};
use ring::Ring;
use std::cell::RefCell;
use std::rc::Rc;

jobs![];

const PLAYER: PlayerIds =
    PlayerIds { group: "player", play_button: "play", slider: "turn", narration: "circle-status" };
/// Turns a minute. With none, the speed suits the circle.
const SPEEDS: [(&str, Option<u16>); 7] = [
    ("auto", None),
    ("30", Some(30)),
    ("60", Some(60)),
    ("180", Some(180)),
    ("600", Some(600)),
    ("6000", Some(6000)),
    ("60000", Some(60_000)),
];
/// A small circle is counted at this many seats a second, and none takes longer than so many seconds.
const COUNTING_PACE: f64 = 3.0;
const LONGEST_GAME: f64 = 30.0;

settings! {
    Speed: local "speed" Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Player(PlayerAction),
    /// Moves by one seat of the count.
    Count(Step),
    ToggleHiding,
    ExportOrder(FileFormat),
}

#[derive(Default)]
pub struct CirclePanel {
    speed: Option<u16>,
    player: Player,
    /// Kept from frame to frame, since laying out thousands of seats takes longer than drawing them.
    ring: RefCell<Option<Rc<Ring>>>,
}

impl CirclePanel {
    /// Returns the new turn. Within a turn, the phase rests in the middle of the speaker's share of it.
    fn count(&mut self, step: Step, round: Round) -> u32 {
        let length = round.moment().path.len() as f64;
        let spoken = (self.player.phase * length).ceil();
        let next = if step == Step::Forward { spoken + 1.0 } else { spoken - 1.0 };
        if (0.0..=length).contains(&next) {
            self.player.pause();
            self.player.phase = (next - 0.5).max(0.0) / length.max(1.0);
            return round.turn();
        }
        self.player.stop();
        step.from(round.turn(), 1, 0..=round.last_turn())
    }

    fn turns_a_second(&self, setup: &Setup) -> f64 {
        if let Some(turns_a_minute) = self.speed {
            return f64::from(turns_a_minute) / 60.0;
        }
        let n = float(&setup.n);
        let k = if setup.has_constant_count { float(&setup.k) } else { 5.0 };
        (COUNTING_PACE / k.min(n)).min(1.0).max(n / LONGEST_GAME)
    }
}

impl Controls for CirclePanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        match name {
            "hide" => Some(Action::ToggleHiding),
            "order-csv" => Some(Action::ExportOrder(FileFormat::Csv)),
            "order-b-file" => Some(Action::ExportOrder(FileFormat::BFile)),
            _ => PlayerAction::of_command(name).map(Action::Player),
        }
    }

    fn shortcut(key: Key) -> Option<Action> {
        match key {
            Key::Enter => Some(Action::Player(PlayerAction::PlayOrPause)),
            Key::Arrow(Side::Left) => Some(Action::Count(Step::Back)),
            Key::Arrow(Side::Right) => Some(Action::Count(Step::Forward)),
            _ => PlayerAction::of_key(key).map(Action::Player),
        }
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        match (action, cx.model.round()) {
            (Action::Player(action), Some(round)) => {
                let turn = self.player.apply(action, round.turn(), round.last_turn(), cx.env.now);
                requests.send(model::Action::SetTurn(turn));
            }
            (Action::Count(step), Some(round)) => {
                requests.send(model::Action::SetTurn(self.count(step, round)))
            }
            (Action::Player(_) | Action::Count(_), None) => (),
            (Action::ToggleHiding, _) => requests.send(match cx.model.visibility() {
                Visibility::Everything => model::Action::GuessFirst,
                Visibility::ThisRound | Visibility::Nothing => model::Action::ShowAll,
            }),
            (Action::ExportOrder(format), _) => match cx.model.answer() {
                Ok(answer) => export_order(answer, OrderKind::Order, format, &mut requests.jobs),
                Err(absence) => requests.notify(absence.sentence()),
            },
        }
    }

    fn set(&mut self, Setting::Speed: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        self.speed = choice("speed", text, &SPEEDS)?;
        Ok(())
    }

    fn value(&self, Setting::Speed: Setting) -> Value {
        Value::word(self.speed, &SPEEDS)
    }
}

impl Panel for CirclePanel {
    fn reset(&mut self) {
        self.player.stop();
    }

    fn react(&mut self, change: &Change, _: Context, _: &mut Vec<Effect>) {
        if matches!(change, Change::NewCircle | Change::TurnChosen) {
            self.player.stop();
        }
    }

    fn due(&self) -> Option<f64> {
        self.player.due()
    }

    fn tick(&mut self, cx: Context, requests: &mut Requests) {
        let Some((setup, round)) = cx.model.setup().zip(cx.model.round()) else {
            return self.player.pause();
        };
        let turn =
            self.player.advance(round.turn(), round.last_turn(), self.turns_a_second(setup), cx.env.now);
        if turn != round.turn() {
            requests.send(model::Action::SetTurn(turn));
            requests.motion = Some(Motion::Playing);
        }
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let round = cx.model.round();
        let guesses_first = cx.model.visibility() != Visibility::Everything;
        self.player.view(&PLAYER, cx.model.turn(), round.map_or(0, Round::last_turn), screen);
        screen.text("hide", if guesses_first { "Show all" } else { "Guess first" });
        screen.visible("guessing", guesses_first && round.is_some());
        screen.text("guess-reply", &words::guess_reply(cx).unwrap_or_default());
        let resting = Some(self.player.phase).filter(|&phase| phase > 0.0 && !self.player.is_playing());
        let status = match (cx.model.setup(), round) {
            (Some(setup), Some(round)) => words::status(round, resting, &setup.people),
            (Some(_), None) => {
                format!("Single seats are drawn and played for n up to {}.", grouped(MAX_SEATS))
            }
            (None, _) => "The circle appears with the answer.".to_owned(),
        };
        screen.text("circle-status", &status);
        screen.state("circle-card", "data-worksheet", cx.model.visibility() == Visibility::Nothing);
        screen.state("circle-card", "data-seats", round.is_some());

        let title = match cx.model.setup().filter(|_| cx.is_enlarged()) {
            Some(setup) => {
                let noun = if setup.n.is_one() { "person" } else { "people" };
                format!("{} {noun}, {}", described(&setup.n), setup.rule())
            }
            None => "The circle".to_owned(),
        };
        screen.text("circle-title", &title);
    }

    /// A click asks when that seat leaves. While the answer is hidden, it is a guess.
    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        let PointerInput::Click(spot) = input else { return };
        let Some(seat) = self.seat_at(spot, cx) else { return };
        if cx.model.visibility() == Visibility::Nothing {
            requests.send(model::Action::SetGuesses(typed(&seat)));
        } else {
            requests.send(model::Action::AskAbout(typed(&seat)));
        }
    }

    fn draw(&self, cx: Context) -> Rendering {
        Rendering::Drawn(self.on_screen(cx))
    }

    fn can_fill_window(&self) -> bool {
        true
    }

    fn export_figure(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        self.on_sheet(cx, marking)
    }
}
