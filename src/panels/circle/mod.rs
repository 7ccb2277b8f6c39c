//! The circle of seats, its player, and the game of guessing first.

mod caption;
mod figure;
mod guesses;
mod marks;
mod names;
mod picture;
mod plain_ring;
mod ring;
mod seats;
mod words;
mod worksheet;

use crate::input::Field;
use crate::math::error::Result;
use crate::math::estimate::float;
use crate::model::{
    self, Change, MAX_SEATS, Model, OrderKind, Origin, Round, Setup, Visibility, export_order,
};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Marking, Panel, Rendering};
use crate::plot::export::ExportFigure;
use crate::plot::gesture::PointerInput;
use crate::text::numeral::{grouped, typed};
use crate::text::prose::Prose;
use crate::ui::{
    Effect, FileFormat, Jobs, Key, Player, PlayerAction, PlayerIds, Printout, Screen, SharedText, Source,
    Step, Task, Value, choice,
};
use dashu_int::UBig;
use guesses::{Guesses, ReadGuesses};
use picture::RoundPicture;
use plain_ring::PlainRing;
use seats::{SeatLayout, SeatPlan};
use std::cell::RefCell;
use std::rc::Rc;

jobs![ReadGuesses];

const CANVAS: &str = "circle";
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
/// A small circle is counted at this many seats a second.
const COUNTING_PACE: f64 = 3.0;
/// A larger circle is played fast enough to end within this many seconds.
const LONGEST_ROUND: f64 = 30.0;
/// A count that changes from turn to turn is paced as this k would be.
const TYPICAL_COUNT: f64 = 5.0;

settings! {
    Speed: local "speed" Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Player(PlayerAction),
    /// Moves by one seat of the count.
    Count(Step),
    /// Goes to the next n where that is offered, and otherwise plays or pauses.
    GoOn,
    /// Hides the answer, and goes to the next n.
    GuessNext,
    ToggleHiding,
    /// Takes back one guess at this position.
    TakeBack(u32),
    ExportOrder(FileFormat),
}

#[derive(Default)]
pub struct CirclePanel {
    turns_a_minute: Option<u16>,
    player: Player,
    guesses: Task<ReadGuesses>,
    /// The last layout, since placing thousands of seats takes longer than drawing them.
    layout: RefCell<Option<Rc<SeatLayout>>>,
    /// The circle that the worksheet was last written for. That spares a playing round the work at every frame.
    worksheet_setup: RefCell<Option<Rc<Setup>>>,
}

fn guesses_first(model: &Model) -> bool {
    model.visibility() != Visibility::Everything
}

/// The n that a finished round offers next: the first one above it that has not been played.
fn next_size(model: &Model) -> Option<u32> {
    if model.visibility() != Visibility::ThisRound || !model.has_pattern() {
        return None;
    }
    let is_found = |size: u32| model.found().binary_search_by_key(&size, |found| found.n).is_ok();
    (model.round()?.size() + 1..=MAX_SEATS).find(|&size| !is_found(size))
}

/// The n that an ordinary round offers a guess for, once it has ended.
fn size_to_guess(model: &Model) -> Option<u32> {
    let round = model.round()?;
    let is_offered = round.is_finished() && !guesses_first(model) && model.has_pattern();
    (is_offered && round.size() < MAX_SEATS).then_some(round.size() + 1)
}

/// Goes to a new circle. The button that asks for it goes with the finished round, and must not take the focus with it.
fn start_round(size: u32, requests: &mut Requests) {
    requests.send(model::Action::SetN(size.to_string(), Origin::Entered));
    requests.effects.push(Effect::Focus(CANVAS));
}

/// The position of the seat in the question "when does this seat leave?", if the circle has that seat.
fn asked_position(model: &Model, setup: &Setup) -> Option<UBig> {
    let text = model.asked_seat();
    if text.is_empty() || model.visibility() == Visibility::Nothing {
        return None;
    }
    // This runs at every frame, so a seat that is too large to read quickly goes unmarked.
    let seat = match Field::small("seat").or_zero().value(text) {
        Ok(seat) => seat,
        Err(_) => setup.people.seat_named(text).ok()?.into(),
    };
    let lowest = UBig::from(setup.people.lowest);
    if seat < lowest {
        return None;
    }
    let position = seat - lowest;
    (position < setup.n).then_some(position)
}

/// Playing.
impl CirclePanel {
    fn play(&mut self, action: PlayerAction, cx: Context, requests: &mut Requests) {
        let Some(round) = cx.model.round() else { return };
        let turn = self.player.apply(action, round.turn(), round.last_turn(), cx.env.now);
        requests.send(model::Action::SetTurn(turn));
    }

    /// Moves the count by one seat, and returns the new turn.
    fn count(&mut self, step: Step, round: Round) -> u32 {
        let length = round.moment(0.0).count_length as f64;
        let spoken_before = (self.player.phase * length).ceil();
        let spoken = match step {
            Step::Forward => spoken_before + 1.0,
            Step::Back => spoken_before - 1.0,
        };
        if !(0.0..=length).contains(&spoken) {
            self.player.stop();
            return step.from(round.turn(), 1, 0..=round.last_turn());
        }
        self.player.pause();
        // The phase rests in the middle of the speaker's share of the turn.
        self.player.phase = (spoken - 0.5).max(0.0) / length.max(1.0);
        round.turn()
    }

    fn turns_a_second(&self, setup: &Setup) -> f64 {
        if let Some(turns_a_minute) = self.turns_a_minute {
            return f64::from(turns_a_minute) / 60.0;
        }
        let n = float(&setup.n);
        let k = if setup.has_constant_count { float(&setup.k) } else { TYPICAL_COUNT };
        (COUNTING_PACE / k.min(n)).min(1.0).max(n / LONGEST_ROUND)
    }

    /// How far a count that has been paused has come.
    fn resting_phase(&self) -> Option<f64> {
        (!self.player.is_playing() && self.player.phase > 0.0).then_some(self.player.phase)
    }

    /// How far the picture's count has come. With reduced motion it does not travel by itself.
    fn drawn_phase(&self, cx: Context) -> Option<f64> {
        if self.player.is_playing() && !cx.env.preferences.reduces_motion {
            return Some(self.player.phase);
        }
        self.resting_phase()
    }

    fn layout(&self, setup: &Setup, round: Round, cx: Context) -> Rc<SeatLayout> {
        let bounds = cx.canvas_size();
        let margin = if guesses_first(cx.model) { marks::badge_margin(bounds) } else { 0.0 };
        let plan = SeatPlan { bounds, size: round.size(), people: setup.people.clone(), margin };
        let mut last = self.layout.borrow_mut();
        match &*last {
            Some(layout) if layout.plan == plan => layout.clone(),
            _ => last.insert(Rc::new(SeatLayout::new(plan))).clone(),
        }
    }
}

/// Guessing first.
impl CirclePanel {
    /// The guesses, if their present text has been read without a fault.
    fn current_guesses(&self, model: &Model) -> Option<&Guesses> {
        if self.guesses.job()?.text != *model.guesses() {
            return None;
        }
        self.guesses.output().map(Rc::as_ref)
    }

    fn add_guess(&self, position: u32, setup: &Setup, model: &Model, requests: &mut Requests) {
        let text = match self.current_guesses(model).cloned() {
            Some(mut guesses) => {
                guesses.add(position);
                guesses.text(&setup.people)
            }
            // Text that could not be read stays, so that the visitor can mend it.
            None => format!("{},{}", model.guesses(), position + setup.people.lowest),
        };
        requests.send(model::Action::SetGuesses(text));
    }

    fn take_back_guess(&self, position: u32, model: &Model, requests: &mut Requests) {
        let Some(setup) = model.setup() else { return };
        let Some(mut guesses) = self.current_guesses(model).cloned() else { return };
        guesses.take_back(position);
        requests.send(model::Action::SetGuesses(guesses.text(&setup.people)));
        // The button may go with its guess, and must not take the focus with it.
        requests.effects.push(Effect::Focus(CANVAS));
    }

    fn view_guesses(&self, cx: Context, screen: &mut Screen) {
        let mut reply = String::new();
        let mut buttons = Vec::new();
        if let (Some(setup), Some(round)) = (cx.model.setup(), cx.model.round())
            && let Some(guesses) = self.current_guesses(cx.model)
        {
            buttons = guesses.buttons(round, &setup.people);
            if let Some(score) = guesses.score(round) {
                reply = score + ".";
            }
        }
        let fault = self.guesses.complaint(cx.env);
        let is_open = cx.model.visibility() == Visibility::Nothing && cx.model.round().is_some();
        screen.visible("guessing", guesses_first(cx.model) && cx.model.round().is_some());
        screen.visible("guess-hint", is_open && fault.is_none());
        screen.state("guess", "aria-invalid", fault.is_some());
        screen.state("guess-reply", "data-refused", fault.is_some());
        screen.text("guess-reply", &fault.unwrap_or(reply));
        screen.children("guess-list", buttons);
    }

    fn view_worksheet(&self, cx: Context, screen: &mut Screen) {
        let model = cx.model;
        let usual = if guesses_first(model) { Printout::Worksheet } else { Printout::Handout };
        let setup = model.setup().filter(|_| cx.env.chosen_printout.unwrap_or(usual) == Printout::Worksheet);
        screen.state("circle-card", "data-worksheet", setup.is_some());
        let before = self.worksheet_setup.replace(setup.cloned());
        match setup {
            Some(setup) if before.is_some_and(|before| Rc::ptr_eq(&before, setup)) => (),
            Some(setup) => screen.children("worksheet-body", worksheet::worksheet(model, setup)),
            None => screen.text("worksheet-body", ""),
        }
    }

    fn status(&self, cx: Context) -> Prose {
        let model = cx.model;
        let Some(setup) = model.setup() else { return Prose::new("The circle appears with the answer.") };
        if let Some(round) = model.round() {
            return words::status(round, self.resting_phase(), &setup.people);
        }
        let limit = format!("Circles of up to {} people can be played.", grouped(MAX_SEATS));
        // An embed has no "Show all".
        if guesses_first(model) && !cx.env.is_embedded {
            return Prose::new(limit).text(" Choose a smaller n, or press “Show all” for this answer.");
        }
        Prose::new(limit)
    }
}

impl Controls for CirclePanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        match name {
            "hide" => Some(Action::ToggleHiding),
            "guess-next" => Some(Action::GuessNext),
            "next-round" => Some(Action::GoOn),
            "order-csv" => Some(Action::ExportOrder(FileFormat::Csv)),
            "order-b-file" => Some(Action::ExportOrder(FileFormat::BFile)),
            _ => PlayerAction::of_command(name).map(Action::Player),
        }
    }

    fn item_command(name: &str, item: u32) -> Option<Action> {
        (name == guesses::TAKE_BACK).then_some(Action::TakeBack(item))
    }

    fn shortcut(key: Key) -> Option<Action> {
        match key {
            Key::Enter => Some(Action::GoOn),
            Key::Arrow(step) => Some(Action::Count(step)),
            _ => PlayerAction::of_key(key).map(Action::Player),
        }
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        match action {
            Action::Player(action) => self.play(action, cx, requests),
            Action::Count(step) => {
                if let Some(round) = cx.model.round() {
                    requests.send(model::Action::SetTurn(self.count(step, round)));
                }
            }
            Action::GoOn => match next_size(cx.model) {
                Some(size) => start_round(size, requests),
                None => self.play(PlayerAction::PlayOrPause, cx, requests),
            },
            Action::GuessNext => {
                if let Some(size) = size_to_guess(cx.model) {
                    requests.send(model::Action::GuessFirst);
                    start_round(size, requests);
                }
            }
            Action::ToggleHiding if guesses_first(cx.model) => requests.send(model::Action::ShowAll),
            Action::ToggleHiding => requests.send(model::Action::GuessFirst),
            Action::TakeBack(position) => self.take_back_guess(position, cx.model, requests),
            Action::ExportOrder(format) => match cx.model.answer() {
                Ok(answer) => export_order(answer, OrderKind::Order, format, &mut requests.jobs),
                Err(absence) => requests.notify(absence.sentence()),
            },
        }
    }

    fn set(&mut self, Setting::Speed: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        self.turns_a_minute = choice("speed", text, &SPEEDS)?;
        Ok(())
    }

    fn value(&self, Setting::Speed: Setting) -> Value {
        Value::word(self.turns_a_minute, &SPEEDS)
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

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let job = match (cx.model.setup(), cx.model.round()) {
            (Some(setup), Some(round)) if guesses_first(cx.model) => Some(ReadGuesses {
                text: cx.model.guesses().clone(),
                people: setup.people.clone(),
                size: round.size(),
            }),
            _ => None,
        };
        self.guesses.want(job, jobs);
    }

    fn is_animating(&self) -> bool {
        self.player.is_playing()
    }

    fn tick(&mut self, cx: Context, requests: &mut Requests) {
        let (Some(setup), Some(round)) = (cx.model.setup(), cx.model.round()) else {
            self.player.pause();
            return;
        };
        let speed = self.turns_a_second(setup);
        let turn = self.player.advance(round.turn(), round.last_turn(), speed, cx.env.now);
        if turn != round.turn() {
            requests.send(model::Action::SetTurn(turn));
        }
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let round = cx.model.round();
        self.player.view(&PLAYER, cx.model.turn(), round.map_or(0, Round::last_turn), screen);
        screen.text("hide", if guesses_first(cx.model) { "Show all" } else { "Guess first" });
        screen.prose("circle-status", &self.status(cx));
        screen.state("circle-card", "data-seats", round.is_some());

        let next_size = next_size(cx.model);
        screen.visible("next-round", next_size.is_some());
        if let Some(size) = next_size {
            screen.text("next-round", &format!("Next: {} people", grouped(size)));
        }
        let size_to_guess = size_to_guess(cx.model);
        screen.visible("guess-next", size_to_guess.is_some());
        if let Some(size) = size_to_guess {
            screen.text("guess-next", &format!("Now guess for {}", grouped(size)));
        }
        self.view_guesses(cx, screen);
        self.view_worksheet(cx, screen);
    }

    /// A tap asks when that seat leaves. While the answer is hidden, it adds a guess.
    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        let PointerInput::Click(tap) = input else { return };
        let Some(setup) = cx.model.setup() else { return };
        let is_hidden = cx.model.visibility() == Visibility::Nothing;
        let position = match cx.model.round() {
            Some(round) => {
                let Some(position) = self.layout(setup, round, cx).position_at(tap) else { return };
                if is_hidden {
                    self.add_guess(position, setup, cx.model, requests);
                }
                Some(UBig::from(position))
            }
            None => PlainRing::new(cx.canvas_size()).position_at(tap, &setup.n),
        };
        if !is_hidden && let Some(position) = position {
            requests.send(model::Action::AskAbout(typed(&(position + setup.people.lowest))));
        }
    }

    fn draw(&self, cx: Context) -> Rendering {
        let plain_ring = PlainRing::new(cx.canvas_size());
        let Some(setup) = cx.model.setup() else { return Rendering::Drawn(plain_ring.draw_empty()) };
        let asked = asked_position(cx.model, setup);
        let Some(round) = cx.model.round() else {
            let answer = cx.model.answer().ok().map(Rc::as_ref);
            return Rendering::Drawn(plain_ring.draw(setup, answer, asked.as_ref()));
        };
        let picture = RoundPicture {
            round,
            phase: self.drawn_phase(cx),
            survivor: round.survivor(),
            asked: asked.and_then(|position| position.try_into().ok()),
            guesses: self.current_guesses(cx.model),
        };
        Rendering::Drawn(picture.draw(&self.layout(setup, round, cx)))
    }

    fn export_figure(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        figure::export_figure(cx.model, cx.canvas_size(), marking)
    }
}
