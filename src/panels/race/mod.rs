//! The race: both algorithms on their way to n, one hop each at a time.

mod draw;
mod track;
mod words;

use crate::input::Field;
use crate::math::error::Result;
use crate::model::{self, Absence, PointKind};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Marking, Panel, Rendering};
use crate::plot::export::{self, ExportFigure, LegendSymbol, legend};
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::navigator::Side;
use crate::plot::shape::Drawing;
use crate::text::numeral::short_or;
use crate::ui::Key;
use crate::ui::{Jobs, Player, Screen, SharedText, Source, Step, Task, Value};
use crate::ui::{PlayerAction, PlayerIds};

use draw::{Course, Scene};
use track::Survey;
use track::{Runner, Track};

jobs![Survey];

/// Work that costs more than this waits until the panel is in view.
const UNSEEN_WORK: f64 = 1e5;
/// A race takes about this many seconds, unless it has fewer hops than that.
const DURATION: f64 = 16.0;

const PLAYER: PlayerIds =
    PlayerIds { group: "race-player", play_button: "race-play", slider: "race-hop", narration: "race-hops" };

settings! {
    Hop: local "race-hop" Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Player(PlayerAction),
    MoveCursor(Step),
    /// Shows the cursor's point on the graph and in the table.
    Pick,
}

#[derive(Default)]
pub struct RacePanel {
    survey: Task<Survey>,
    /// How many hops the slower runner has still to take. A new race is shown at its end.
    hops_left: u32,
    player: Player,
    /// A position in the track's points.
    cursor: Option<usize>,
}

impl RacePanel {
    fn track(&self) -> Option<&Track> {
        self.survey.output().map(|track| &**track)
    }

    fn length(&self) -> u32 {
        self.track().map_or(0, |track| track.goal as u32)
    }

    fn hops(&self) -> u32 {
        self.length().saturating_sub(self.hops_left)
    }

    fn go_to(&mut self, hops: u32) {
        self.hops_left = self.length().saturating_sub(hops);
        self.player.stop();
    }

    fn scene<'a>(&self, track: &'a Track, cx: Context<'a>, marking: Marking) -> Scene<'a> {
        Scene { track, k: cx.model.k(), hops: self.hops() as usize, phase: 0.0, marking }
    }

    fn pick(&mut self, requests: &mut Requests) {
        let Some(track) = self.survey.output() else { return };
        let point = &track.points[*self.cursor.get_or_insert(track.goal)];
        requests.send(model::Action::HighlightPoint(point.value().clone()));
        requests.send(model::Action::HighlightRow(point.fixed));
        requests
            .notify(format!("{} is now shown on the graph and in the table.", point.long.numeral.brief()));
    }

    fn status(&self, cx: Context) -> String {
        match cx.model.run() {
            Ok(run) => words::status(run, self.track()).unwrap_or_default(),
            Err(reason) => reason.sentence().to_owned(),
        }
    }
}

impl Controls for RacePanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        PlayerAction::of_command(name).map(Action::Player)
    }

    fn shortcut(key: Key) -> Option<Action> {
        match key {
            Key::Enter => Some(Action::Pick),
            Key::Arrow(Side::Left) => Some(Action::MoveCursor(Step::Back)),
            Key::Arrow(Side::Right) => Some(Action::MoveCursor(Step::Forward)),
            _ => PlayerAction::of_key(key).map(Action::Player),
        }
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        match action {
            Action::Player(action) => {
                let hops = self.player.apply(action, self.hops(), self.length(), cx.env.now);
                self.hops_left = self.length() - hops;
                // A paused race rests on a stop, and not in the middle of a hop.
                if !self.player.is_playing() {
                    self.player.stop();
                }
            }
            Action::MoveCursor(step) => {
                let last = self.track().map(|track| track.points.len() as u32 - 1);
                let moved = |last| self.cursor.map_or(self.hops(), |at| step.from(at as u32, 1, 0..=last));
                self.cursor = last.map(moved).map(|at| at as usize);
            }
            Action::Pick => self.pick(requests),
        }
    }

    fn set(&mut self, Setting::Hop: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        self.go_to(Field::small("The hop").or_zero().count(
            text,
            10_000,
            &crate::text::numeral::grouped(10_000),
        )?);
        Ok(())
    }

    fn value(&self, Setting::Hop: Setting) -> Value {
        Value::chosen(self.hops().to_string())
    }
}

impl Panel for RacePanel {
    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let survey = cx.model.run().ok().filter(|run| !run.circle.k.is_one()).map(|run| Survey(run.clone()));
        let is_new = survey.as_ref() != self.survey.job();
        if is_new {
            self.go_to(u32::MAX);
        }
        if is_new || !cx.is_in_view() {
            self.cursor = None;
        }
        let is_due = |survey: &Survey| !is_new || cx.is_in_view() || survey.cost() <= UNSEEN_WORK;
        self.survey.want(survey.filter(is_due), jobs);
    }

    fn tick(&mut self, cx: Context, _: &mut Requests) {
        let pace = (f64::from(self.length()) / DURATION).max(1.0);
        self.hops_left = self.length() - self.player.advance(self.hops(), self.length(), pace, cx.env.now);
    }

    fn due(&self) -> Option<f64> {
        self.player.due()
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let (track, is_playing) = (self.track(), self.player.is_playing());
        // While an answer is only on its way, the card keeps its size.
        let has_no_race = match cx.model.run() {
            Ok(run) => run.circle.k.is_one(),
            Err(absence) => absence != Absence::NoAnswer,
        };
        screen.state("race-card", "data-empty", has_no_race);
        if let Some(track) = track {
            screen.state("race-card", "data-long", track.points.len() > 16);
        }
        screen.text("race-status", &self.status(cx));
        screen.text("race-note", &self.survey.placeholder(cx.env).unwrap_or_default());
        self.player.view(&PLAYER, self.hops(), self.length(), screen);
        screen.attribute(
            "race-play",
            "aria-label",
            Some(if is_playing { "Pause the race" } else { "Play the race" }),
        );

        screen.visible("race-types", draw::TYPED_K.contains(cx.model.k()));
        for runner in Runner::BOTH {
            let (heading_id, id) = match runner {
                Runner::Extremal => ("race-extremal-name", "race-extremal"),
                Runner::Shortcut => ("race-shortcut-name", "race-shortcut"),
            };
            screen.text(heading_id, &words::heading(track, runner, self.hops() as usize, cx.model.k()));
            let told = track.map(|track| words::hop(track, runner, self.hops() as usize, cx.model.k()));
            screen.prose(id, &told.unwrap_or_default());
        }
        let cursor = track.zip(self.cursor);
        screen.text(
            "race-readout",
            &cursor.map(|(track, at)| words::readout(track, at, cx.model.k())).unwrap_or_default(),
        );
        let spot = cursor.map(|(track, at)| Course::new(track, cx.canvas_size()).spot(at as f64, 0.0));
        cx.float("race-readout", spot, screen);
    }

    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        let Some(track) = self.track() else { return };
        match input {
            PointerInput::Hover(spot) | PointerInput::Click(spot) => {
                self.cursor = Course::new(track, cx.canvas_size()).point_at(spot, track);
                if self.cursor.is_some() && matches!(input, PointerInput::Click(_)) {
                    self.pick(requests);
                }
            }
            PointerInput::Leave | PointerInput::Cancel => self.cursor = None,
            _ => (),
        }
    }

    fn draw(&self, cx: Context) -> Rendering {
        let Some(track) = self.track() else {
            let is_awaited =
                cx.model.pattern().is_ok() && (cx.model.is_solving() || self.survey.is_running());
            return if is_awaited { Rendering::Awaited } else { Rendering::Drawn(Drawing::default()) };
        };
        let course = Course::new(track, cx.canvas_size());
        let phase = if cx.env.preferences.reduces_motion { 0.0 } else { self.player.phase };
        let mut drawing = Scene { phase, ..self.scene(track, cx, Marking::Survivor) }.draw(&course);
        if let Some(at) = self.cursor {
            drawing.ring(Ink::Text, course.spot(at as f64, 0.0), 11.0, 1.5);
        }
        Rendering::Drawn(drawing)
    }

    fn can_fill_window(&self) -> bool {
        true
    }

    fn export_figure(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        let track = self.track()?;
        let pure = if draw::TYPED_K.contains(cx.model.k()) {
            "pure point h, with its type h − J(h)"
        } else {
            "pure point"
        };
        let has = |is_fixed| track.points.iter().any(|point| point.gap.is_zero() == is_fixed);
        Some(ExportFigure {
            subject: track.subject.clone(),
            title: format!(
                "Two ways to reach n = {}, for k = {}",
                track.n_label,
                short_or(cx.model.k(), "a long number")
            ),
            subtitle: self.status(cx),
            plot: self.scene(track, cx, marking).draw(&Course::new(track, export::BOUNDS)),
            legend: legend(&[
                (has(true), PointKind::Fixed.symbol(), "fixed point"),
                (has(false), PointKind::Pure.symbol(), pure),
                (marking == Marking::Survivor, LegendSymbol::Line(Ink::Survivor), "n"),
            ]),
        })
    }
}
