//! The circle of seats, its player, and hiding the answer.

mod draw;
mod export;
mod names;
mod picture;
pub mod ring;
mod seating;

use super::kit::keys::Press;
use super::kit::{
    Cause, Context, Controls, Format, Marking, Panel, Picture, Player, Screen, Step, Text, Value, choice,
};
use super::{PanelId, questions};
use crate::input::Field;
use crate::math::circle::Circle;
use crate::math::error::Result;
use crate::math::estimate::float;
use crate::plot::export::ExportFigure;
use crate::plot::gesture::PointerInput;
use crate::plot::navigator::Side;
use crate::text::numeral::{described, typed};
pub use export::{List, Listing};
use ring::Ring;
use seating::MAX_SEATS;
pub use seating::Seating;
use std::cell::RefCell;
use std::rc::Rc;

const SWITCH: [(&str, bool); 2] = [("0", false), ("1", true)];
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
    Hide: key "hide" None,
    Turn: key "turn" Choice,
    Speed: local "speed" Choice,
    Guess: local "guess" Field,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    TogglePlay,
    /// By a whole turn.
    Step(Step),
    /// By one seat of the count.
    Count(Step),
    GoTo(u32),
    ToggleHiding,
    Guess(String),
    Export(List),
}

#[derive(Default)]
pub struct CirclePanel {
    /// How many have left.
    turn: u32,
    hides: bool,
    speed: Option<u16>,
    guess: Text,
    player: Player,
    /// The circle that the turn belongs to. `None` if it is whichever a link names.
    played: Option<Rc<Circle>>,
    /// Kept from frame to frame, since laying out thousands of seats takes longer than drawing them.
    ring: RefCell<Option<Rc<Ring>>>,
}

fn seating(cx: &Context) -> Option<&Seating> {
    cx.solved.as_ref()?.seating.as_ref()
}

fn last_turn(cx: &Context) -> u32 {
    seating(cx).map_or(0, Seating::last_turn)
}

impl CirclePanel {
    fn go_to(&mut self, turn: u32) {
        self.turn = turn;
        self.player.stop();
    }

    /// The phase rests in the middle of a seat's share of the turn.
    fn count(&mut self, step: Step, seating: &Seating) {
        let length = seating.moment(self.turn).path.len() as f64;
        let spoken = (self.player.phase * length).ceil();
        let next = if step == Step::Forward { spoken + 1.0 } else { spoken - 1.0 };
        if (0.0..=length).contains(&next) {
            self.player.pause();
            self.player.phase = (next - 0.5).max(0.0) / length.max(1.0);
        } else {
            self.go_to(step.from(self.turn, 1, 0..=seating.last_turn()));
        }
    }

    fn turns_a_second(&self, circle: &Circle) -> f64 {
        let (n, k) = (float(&circle.n), if circle.has_constant_count() { float(&circle.k) } else { 5.0 });
        let suited = (COUNTING_PACE / k.min(n)).min(1.0).max(n / LONGEST_GAME);
        self.speed.map_or(suited, |speed| f64::from(speed) / 60.0)
    }

    fn play(&mut self, circle: &Circle, cx: &mut Context) {
        let turns = self.player.advance(cx.now, self.turns_a_second(circle));
        self.turn = self.turn.saturating_add(turns).min(last_turn(cx));
        if turns > 0 {
            cx.change = Some(Cause::Player);
        }
        if self.turn == last_turn(cx) {
            self.player.stop();
        }
    }

    /// How the guess has fared, as far as the circle has been played.
    fn guess_reply(&self, cx: &Context) -> Option<String> {
        let (answer, seating) = (cx.solved.as_ref()?, seating(cx)?);
        let Some(position) = picture::position_of(&self.guess, answer) else {
            return (!self.guess.trim().is_empty() && !cx.is_typing)
                .then(|| "There is no such seat.".to_owned());
        };
        let position = u32::try_from(position).ok()?;
        let turn = seating.order.iter().position(|&out| out == position)? as u32 + 1;
        let fate = match turn {
            _ if turn <= self.turn => format!("left at turn {turn}."),
            _ if self.turn == seating.last_turn() => "is right!".to_owned(),
            _ => "is still in.".to_owned(),
        };
        Some(format!("The guess, {}, {fate}", answer.people.call("seat", position)))
    }
}

impl Controls for CirclePanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "play" => Action::TogglePlay,
            "back" => Action::Step(Step::Back),
            "forward" => Action::Step(Step::Forward),
            "hide" => Action::ToggleHiding,
            "order-csv" => Action::Export(List::Order(Format::Csv)),
            "order-b-file" => Action::Export(List::Order(Format::BFile)),
            _ => return None,
        })
    }

    fn shortcut(press: Press) -> Option<Action> {
        Some(match press {
            Press::Space | Press::Enter => Action::TogglePlay,
            Press::Arrow(Side::Left) => Action::Count(Step::Back),
            Press::Arrow(Side::Right) => Action::Count(Step::Forward),
            Press::Up | Press::PageUp | Press::ShiftArrow(Side::Left) => Action::Step(Step::Back),
            Press::Down | Press::PageDown | Press::ShiftArrow(Side::Right) => Action::Step(Step::Forward),
            Press::Home => Action::GoTo(0),
            Press::End => Action::GoTo(MAX_SEATS),
            Press::Plus | Press::Minus => return None,
        })
    }

    fn update(&mut self, action: Action, cx: &mut Context) {
        let is_at_end = self.turn >= last_turn(cx);
        match action {
            Action::TogglePlay if self.player.is_playing() => self.player.pause(),
            Action::TogglePlay => {
                if is_at_end {
                    self.go_to(0);
                }
                self.player.play(cx.now);
            }
            Action::Step(step) => self.go_to(step.from(self.turn, 1, 0..=last_turn(cx))),
            Action::Count(step) => seating(cx).into_iter().for_each(|seating| self.count(step, seating)),
            Action::GoTo(turn) => self.go_to(turn),
            Action::ToggleHiding => {
                self.hides = !cx.is_hidden;
                if self.hides && is_at_end {
                    self.go_to(0);
                }
            }
            Action::Guess(seat) => self.guess = seat.into(),
            Action::Export(list) => list.export(cx),
        }
    }

    fn set(&mut self, setting: Setting, text: &Text, _: &mut Context) -> Result<()> {
        match setting {
            Setting::Hide => self.hides = choice("hide", text, &SWITCH)?,
            Setting::Turn => self.go_to(Field::small("turn").or_zero().count(text, MAX_SEATS, "10,000")?),
            Setting::Speed => self.speed = choice("speed", text, &SPEEDS)?,
            Setting::Guess => self.guess = text.clone(),
        }
        Ok(())
    }

    fn value(&self, setting: Setting) -> Value {
        match setting {
            Setting::Hide => Value::word(self.hides, &SWITCH),
            Setting::Turn => Value::chosen(self.turn.to_string()).default_if(self.turn == 0),
            Setting::Speed => Value::word(self.speed, &SPEEDS),
            Setting::Guess => Value::typed(&self.guess),
        }
    }
}

impl Panel for CirclePanel {
    fn reset(&mut self) {
        *self = Self { speed: self.speed, ..Self::default() };
    }

    fn settle(&mut self, cx: &mut Context) {
        match cx.solved.as_ref().map(|answer| answer.circle.clone()) {
            // A new circle starts at its first turn. Bad input on the way back to the same one loses nothing.
            Some(circle) => {
                if self.played.replace(circle.clone()).is_some_and(|before| before != circle) {
                    self.go_to(0);
                    self.guess = Text::default();
                }
                self.play(&circle, cx);
            }
            None => self.player.pause(),
        }
        cx.is_hidden = self.hides && seating(cx).is_none_or(|seating| self.turn < seating.last_turn());
    }

    fn due(&self) -> Option<f64> {
        self.player.due()
    }

    fn view(&self, cx: &Context, screen: &mut Screen) {
        let (answer, is_playing) = (cx.solved.as_deref(), self.player.is_playing());
        screen.enabled("player", last_turn(cx) > 0);
        screen.text("play", if is_playing { "Pause" } else { "Play" });
        screen.attribute("turn", "max", Some(&last_turn(cx).max(self.turn).to_string()));
        screen.text("hide", if cx.is_hidden { "Show answer" } else { "Hide answer" });
        screen.visible("guessing", self.hides && seating(cx).is_some());
        screen.text("guess-reply", &self.guess_reply(cx).unwrap_or_default());
        screen.attribute("circle-status", "aria-live", Some(if is_playing { "off" } else { "polite" }));
        let resting = Some(self.player.phase).filter(|&phase| phase > 0.0 && !is_playing);
        let status = match (answer, seating(cx)) {
            (Some(answer), Some(seating)) => seating.status(self.turn, resting, &answer.people, cx.is_hidden),
            (Some(_), None) => "Single seats are drawn and played for n up to 10,000.".to_owned(),
            (None, _) => "The circle appears with the answer.".to_owned(),
        };
        screen.text("circle-status", &status);
        screen.state("circle-card", "data-worksheet", cx.is_hidden);
        screen.state("circle-card", "data-seats", seating(cx).is_some());

        let title = match answer.filter(|_| cx.enlarged == Some(PanelId::Circle)) {
            Some(answer) => {
                let noun = if answer.circle.n.is_one() { "person" } else { "people" };
                format!("{} {noun}, {}", described(&answer.circle.n), answer.rule())
            }
            None => "The circle".to_owned(),
        };
        screen.text("circle-title", &title);
    }

    /// A click asks when that seat leaves. While the answer is hidden, it is a guess.
    fn point(&mut self, input: PointerInput, cx: &mut Context) {
        let PointerInput::Click(spot) = input else { return };
        let Some(seat) = self.seat_at(spot, cx) else { return };
        if cx.is_hidden {
            cx.send(super::Action::Circle(Action::Guess(typed(&seat))));
        } else {
            cx.send(super::Action::Questions(questions::Action::AskAbout(typed(&seat))));
        }
    }

    fn draw(&self, cx: &Context) -> Picture {
        Picture::Drawn(self.on_screen(cx))
    }

    fn can_fill_window(&self) -> bool {
        true
    }

    fn sheet(&self, cx: &Context, marking: Marking) -> Option<ExportFigure> {
        self.on_sheet(cx, marking)
    }
}
