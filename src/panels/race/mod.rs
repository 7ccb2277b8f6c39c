//! The race: both algorithms on their way to n, one hop each at a time.

mod draw;
mod track;
mod words;

use super::kit::keys::Press;
use super::kit::{Context, Controls, Marking, Panel, Picture, Player, Screen, Step, Task, Text, Value};
use super::{PanelId, graph, table};
use crate::input::Field;
use crate::math::error::Result;
use crate::plot::export::{self, ExportFigure, LegendSymbol, legend};
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::navigator::Side;
use crate::plot::shape::{Drawing, Glyph};
use crate::text::numeral::short_or;

use draw::{Course, Scene};
pub use track::Survey;
use track::{Runner, Track};

const ID: PanelId = PanelId::Race;
/// Work that costs more than this waits until the panel is in view.
const UNSEEN_WORK: f64 = 1e5;
/// A race takes about this many seconds, unless it has fewer hops than that.
const DURATION: f64 = 16.0;

settings! {
    Hop: local "race-hop" Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    TogglePlay,
    Step(Step),
    GoTo(u32),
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

    fn scene<'a>(&self, track: &'a Track, cx: &'a Context, marking: Marking) -> Scene<'a> {
        Scene { track, k: &cx.k, hops: self.hops() as usize, phase: 0.0, marking }
    }

    fn pick(&mut self, cx: &mut Context) -> Option<()> {
        let track = self.survey.output()?;
        let point = &track.points[*self.cursor.get_or_insert(track.goal)];
        cx.send(super::Action::Graph(graph::Action::Show(point.value().clone())));
        cx.send(super::Action::Table(table::Action::Show(point.fixed)));
        cx.notify(format!("{} is now shown on the graph and in the table.", point.long.numeral.brief()));
        Some(())
    }

    fn status(&self, cx: &Context) -> String {
        match cx.run() {
            Ok(run) => words::status(run, self.track()).unwrap_or_default(),
            Err(reason) => reason.to_owned(),
        }
    }
}

impl Controls for RacePanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        match name {
            "play" => Some(Action::TogglePlay),
            "back" => Some(Action::Step(Step::Back)),
            "forward" => Some(Action::Step(Step::Forward)),
            _ => None,
        }
    }

    fn shortcut(press: Press) -> Option<Action> {
        Some(match press {
            Press::Space => Action::TogglePlay,
            Press::Enter => Action::Pick,
            Press::Arrow(Side::Left) => Action::MoveCursor(Step::Back),
            Press::Arrow(Side::Right) => Action::MoveCursor(Step::Forward),
            Press::Up | Press::PageUp | Press::ShiftArrow(Side::Left) => Action::Step(Step::Back),
            Press::Down | Press::PageDown | Press::ShiftArrow(Side::Right) => Action::Step(Step::Forward),
            Press::Home => Action::GoTo(0),
            Press::End => Action::GoTo(u32::MAX),
            Press::Plus | Press::Minus => return None,
        })
    }

    fn update(&mut self, action: Action, cx: &mut Context) {
        match action {
            Action::TogglePlay if self.player.is_playing() => self.player.stop(),
            Action::TogglePlay => {
                if self.hops_left == 0 {
                    self.go_to(0);
                }
                self.player.play(cx.now);
            }
            Action::Step(step) => self.go_to(step.from(self.hops(), 1, 0..=self.length())),
            Action::GoTo(hops) => self.go_to(hops),
            Action::MoveCursor(step) => {
                let last = self.track().map(|track| track.points.len() as u32 - 1);
                let moved = |last| self.cursor.map_or(self.hops(), |at| step.from(at as u32, 1, 0..=last));
                self.cursor = last.map(moved).map(|at| at as usize);
            }
            Action::Pick => self.pick(cx).unwrap_or_default(),
        }
    }

    fn set(&mut self, Setting::Hop: Setting, text: &Text, _: &mut Context) -> Result<()> {
        self.go_to(Field::small("The hop").or_zero().count(text, 10_000, "10,000")?);
        Ok(())
    }

    fn value(&self, Setting::Hop: Setting) -> Value {
        Value::chosen(self.hops().to_string())
    }
}

impl Panel for RacePanel {
    fn settle(&mut self, cx: &mut Context) {
        let survey = cx.run().ok().filter(|run| !run.circle.k.is_one()).map(|run| Survey(run.clone()));
        let is_new = survey.as_ref() != self.survey.job();
        if is_new {
            self.go_to(u32::MAX);
        }
        if is_new || !cx.is_in_view(ID) {
            self.cursor = None;
        }
        let is_due = |survey: &Survey| !is_new || cx.is_in_view(ID) || survey.cost() <= UNSEEN_WORK;
        self.survey.want(survey.filter(is_due), cx);

        let pace = (f64::from(self.length()) / DURATION).max(1.0);
        self.hops_left = self.hops_left.saturating_sub(self.player.advance(cx.now, pace));
        if self.hops_left == 0 {
            self.player.stop();
        }
    }

    fn due(&self) -> Option<f64> {
        self.player.due()
    }

    fn view(&self, cx: &Context, screen: &mut Screen) {
        let (track, is_playing) = (self.track(), self.player.is_playing());
        // While an answer is only on its way, the card keeps its size.
        let has_no_race =
            cx.is_hidden || cx.answer().is_some_and(|answer| answer.run.is_err() || cx.k.is_one());
        screen.state("race-card", "data-empty", has_no_race);
        if let Some(track) = track {
            screen.state("race-card", "data-long", track.points.len() > 16);
        }
        screen.text("race-status", &self.status(cx));
        screen.text("race-note", &self.survey.stand_in(cx).unwrap_or_default());
        screen.enabled("race-player", self.length() > 0);
        screen.text("race-play", if is_playing { "Pause" } else { "Play" });
        screen.attribute(
            "race-play",
            "aria-label",
            Some(if is_playing { "Pause the race" } else { "Play the race" }),
        );
        screen.attribute("race-hop", "max", Some(&self.length().to_string()));
        screen.attribute("race-hops", "aria-live", Some(if is_playing { "off" } else { "polite" }));

        screen.visible("race-types", draw::TYPED_K.contains(&cx.k));
        for runner in Runner::BOTH {
            let (heading_id, id) = match runner {
                Runner::Extremal => ("race-extremal-name", "race-extremal"),
                Runner::Shortcut => ("race-shortcut-name", "race-shortcut"),
            };
            screen.text(heading_id, &words::heading(track, runner, self.hops() as usize, &cx.k));
            let told = track.map(|track| words::hop(track, runner, self.hops() as usize, &cx.k));
            screen.prose(id, &told.unwrap_or_default());
        }
        let cursor = track.zip(self.cursor);
        screen.text(
            "race-readout",
            &cursor.map(|(track, at)| words::readout(track, at, &cx.k)).unwrap_or_default(),
        );
        let spot = cursor.map(|(track, at)| Course::new(track, cx.frame(ID)).spot(at as f64, 0.0));
        screen.float("race-readout", ID, spot);
    }

    fn point(&mut self, input: PointerInput, cx: &mut Context) {
        let Some(track) = self.track() else { return };
        match input {
            PointerInput::Hover(spot) | PointerInput::Click(spot) => {
                self.cursor = Course::new(track, cx.frame(ID)).point_at(spot, track);
                if self.cursor.is_some() && matches!(input, PointerInput::Click(_)) {
                    self.pick(cx);
                }
            }
            PointerInput::Leave | PointerInput::Cancel => self.cursor = None,
            _ => (),
        }
    }

    fn draw(&self, cx: &Context) -> Picture {
        let Some(track) = self.track() else {
            let is_awaited = !cx.is_hidden && (cx.is_solving || self.survey.is_running());
            return if is_awaited { Picture::Awaited } else { Picture::Drawn(Drawing::default()) };
        };
        let course = Course::new(track, cx.frame(ID));
        let phase = if cx.device.reduces_motion { 0.0 } else { self.player.phase };
        let mut drawing = Scene { phase, ..self.scene(track, cx, Marking::Survivor) }.draw(&course);
        if let Some(at) = self.cursor {
            drawing.ring(Ink::Text, course.spot(at as f64, 0.0), 11.0, 1.5);
        }
        Picture::Drawn(drawing)
    }

    fn can_fill_window(&self) -> bool {
        true
    }

    fn sheet(&self, cx: &Context, marking: Marking) -> Option<ExportFigure> {
        let track = self.track()?;
        let pure = if draw::TYPED_K.contains(&cx.k) {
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
                short_or(&cx.k, "a long number")
            ),
            subtitle: self.status(cx),
            plot: self.scene(track, cx, marking).draw(&Course::new(track, export::BOUNDS)),
            legend: legend(&[
                (has(true), LegendSymbol::Glyph(Glyph::Disc, Ink::FixedPoint), "fixed point"),
                (has(false), LegendSymbol::Glyph(Glyph::Diamond, Ink::PurePoint), pure),
                (marking == Marking::Survivor, LegendSymbol::Line(Ink::Survivor), "n"),
            ]),
        })
    }
}
