//! The race: both algorithms on their way to n, one hop each at a time.

mod any_k;
mod course;
mod hop;
mod labels;
mod picture;
mod theorems;
mod track;
mod words;

use crate::input::Field;
use crate::math::error::Result;
use crate::model::{self, Absence, PointKind};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Marking, Panel, Rendering};
use crate::plot::export::{ExportFigure, LegendSymbol, legend};
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::shape::Drawing;
use crate::text::numeral::short_or;
use crate::ui::{
    Jobs, Key, Player, PlayerAction, PlayerIds, Screen, SharedText, Source, Step, Task, Ticket, Value,
};
use course::Course;
use dashu_int::UBig;
use picture::RacePicture;
use track::{FindTrack, Runner, Track};

jobs![FindTrack];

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
    finding: Task<FindTrack>,
    /// How many hops the slower runner has still to take. A new race is shown at its end.
    hops_left: u32,
    player: Player,
    /// A position in the track's points.
    cursor: Option<usize>,
}

/// For k = 1 and k = 2 every tip is a fixed point, so both runners would take the same way.
fn has_race(k: &UBig) -> bool {
    *k > UBig::from(2u8)
}

/// Shows the words that belong to the paper's shortcut, or those that belong to the blocks.
fn view_kind_of_shortcut(k: &UBig, screen: &mut Screen) {
    let goes_by_blocks = hop::goes_by_blocks(k);
    screen.visible("race-of-paper", !goes_by_blocks);
    screen.visible("race-table", !goes_by_blocks);
    screen.visible("race-of-blocks", goes_by_blocks);
    screen.visible("race-types", goes_by_blocks);
    screen.text("race-shortcut-title", words::plain_name(Runner::Shortcut, k));
    screen.visible("theorems-proof", !goes_by_blocks);
    screen.visible("blocks-proof", goes_by_blocks);
}

impl RacePanel {
    fn track(&self) -> Option<&Track> {
        Some(self.finding.output()?)
    }

    /// How many hops the slower runner takes in all.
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

    fn picture<'a>(&'a self, cx: Context<'a>, marking: Marking, phase: f64) -> Option<RacePicture<'a>> {
        let course = Course::new(self.track()?, cx.canvas_size(), f64::from(self.hops()) + phase);
        let has_standard_rules = cx.model.options().is_standard();
        Some(RacePicture {
            course,
            k: cx.model.k(),
            hops: self.hops() as usize,
            phase,
            marking,
            has_standard_rules,
        })
    }

    /// The picture on the canvas, which may be in the middle of a hop.
    fn shown_picture<'a>(&'a self, cx: Context<'a>) -> Option<RacePicture<'a>> {
        let phase = if cx.env.preferences.reduces_motion { 0.0 } else { self.player.phase };
        self.picture(cx, Marking::Survivor, phase)
    }

    /// The cursor's position, unless the view has closed in past it.
    fn cursor_on(&self, course: &Course) -> Option<usize> {
        self.cursor.filter(|position| course.shown().contains(position))
    }

    fn move_cursor(&mut self, step: Step, cx: Context) {
        let Some(RacePicture { course, .. }) = self.shown_picture(cx) else { return };
        let shown = course.shown();
        let position = match self.cursor_on(&course) {
            Some(position) => step.from(position as u32, 1, shown.start as u32..=shown.end as u32 - 1),
            None => self.hops(),
        };
        self.cursor = Some(position as usize);
    }

    fn pick(&mut self, requests: &mut Requests) {
        let Some(track) = self.finding.output() else { return };
        let point = &track.points[*self.cursor.get_or_insert(track.goal)];
        requests.send(model::Action::HighlightPoint(point.value().clone()));
        requests.send(model::Action::HighlightRow(point.fixed));
        let in_table =
            if point.kind() == PointKind::Fixed { " and" } else { ", and the fixed point before it" };
        let number = point.number.numeral.brief();
        requests.notify(format!("{number} is now shown on the graph{in_table} in the table."));
    }

    fn status(&self, cx: Context) -> String {
        match cx.model.run() {
            Ok(run) => words::status(run, self.track()),
            Err(absence) => absence.sentence().to_owned(),
        }
    }

    /// Each runner's rule in letters, and then with the numbers of its latest hop.
    fn view_hops(&self, k: &UBig, screen: &mut Screen) {
        let hops = self.hops() as usize;
        for runner in Runner::BOTH {
            let [rule_id, heading_id, worked_id] = match runner {
                Runner::Extremal => ["race-extremal-rule", "race-extremal-name", "race-extremal"],
                Runner::Shortcut => ["race-shortcut-rule", "race-shortcut-name", "race-shortcut"],
            };
            screen.prose(rule_id, &hop::rule(runner, k));
            if let Some(track) = self.track() {
                screen.text(heading_id, &words::heading(track, runner, hops, k));
                screen.prose(worked_id, &hop::worked(hop::latest(track, runner, hops), runner, k));
            } else {
                screen.text(heading_id, "");
                screen.text(worked_id, "");
            }
        }
        let tips = self.track().map_or(&[][..], |track| hop::latest(track, Runner::Extremal, hops));
        screen.children("race-cases", theorems::case_rows(tips));
    }

    fn view_readout(&self, cx: Context, screen: &mut Screen) {
        let mut text = String::new();
        let mut anchor = None;
        if let Some(RacePicture { course, .. }) = self.shown_picture(cx)
            && let Some(position) = self.cursor_on(&course)
        {
            text = words::readout(course.track, position, cx.model.k());
            anchor = Some(course.tip(position));
        }
        screen.text("race-readout", &text);
        cx.float("race-readout", anchor, screen);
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
            Key::Arrow(step) => Some(Action::MoveCursor(step)),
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
            Action::MoveCursor(step) => self.move_cursor(step, cx),
            Action::Pick => self.pick(requests),
        }
    }

    fn set(&mut self, Setting::Hop: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        self.go_to(Field::small("The hop").or_zero().at_most(text, u32::MAX)?);
        Ok(())
    }

    fn value(&self, Setting::Hop: Setting) -> Value {
        Value::chosen(self.hops().to_string())
    }
}

impl Panel for RacePanel {
    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let job = match cx.model.run() {
            Ok(run) if has_race(&run.circle.k) => Some(FindTrack(run.clone())),
            _ => None,
        };
        if job.as_ref() != self.finding.job() {
            self.go_to(u32::MAX);
            self.cursor = None;
        }
        self.finding.want_when_seen(job, jobs);
    }

    fn postponed_work(&self, _: Context) -> Option<Ticket> {
        self.finding.ticket()
    }

    fn tick(&mut self, cx: Context, _: &mut Requests) {
        let hops_a_second = (f64::from(self.length()) / DURATION).max(1.0);
        let hops = self.player.advance(self.hops(), self.length(), hops_a_second, cx.env.now);
        self.hops_left = self.length() - hops;
    }

    fn is_animating(&self) -> bool {
        self.player.is_playing()
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        // While an answer is only on its way, the card keeps its size.
        let is_absent = match cx.model.run() {
            Ok(run) => !has_race(&run.circle.k),
            Err(absence) => absence != Absence::NoAnswer || !has_race(cx.model.k()),
        };
        screen.state("race-card", "data-absent", is_absent);
        view_kind_of_shortcut(cx.model.k(), screen);
        screen.text("race-status", &self.status(cx));
        screen.text("race-note", &self.finding.placeholder(cx.env).unwrap_or_default());

        self.player.view(&PLAYER, self.hops(), self.length(), screen);
        let play_label = if self.player.is_playing() { "Pause the race" } else { "Play the race" };
        screen.attribute("race-play", "aria-label", Some(play_label));
        self.view_hops(cx.model.k(), screen);
        self.view_readout(cx, screen);
    }

    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        match input {
            PointerInput::Hover(pixel) | PointerInput::Click(pixel) => {
                self.cursor = self.shown_picture(cx).and_then(|picture| picture.course.point_at(pixel));
                if self.cursor.is_some() && matches!(input, PointerInput::Click(_)) {
                    self.pick(requests);
                }
            }
            PointerInput::Leave | PointerInput::Cancel => self.cursor = None,
            _ => (),
        }
    }

    fn draw(&self, cx: Context) -> Rendering {
        let Some(picture) = self.shown_picture(cx) else {
            let is_awaited =
                cx.model.pattern().is_ok() && (cx.model.is_solving() || self.finding.is_running());
            return if is_awaited { Rendering::Awaited } else { Rendering::Drawn(Drawing::default()) };
        };
        let mut drawing = picture.draw();
        if let Some(position) = self.cursor_on(&picture.course) {
            drawing.ring(Ink::Text, picture.course.tip(position), 11.0, 1.5);
        }
        Rendering::Drawn(drawing)
    }

    fn export_figure(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        let picture = self.picture(cx, marking, 0.0)?;
        let track = picture.course.track;
        let k = short_or(cx.model.k(), "a long number");
        let status = self.status(cx);
        let first_sentence = status.split_inclusive(". ").next().unwrap_or_default().trim_end();
        let style = cx.canvas_size().style;
        let fixed_name = style.pick("fixed point: the last seat wins", "fixed point");
        let pure_name =
            if picture.shows_types() { "pure point h, with its type h − J(h)" } else { "pure point" };
        Some(ExportFigure {
            subject: track.subject.clone(),
            title: format!("Two ways to reach n = {}, for k = {k}", track.n_label),
            // In a journal the banners give the counts, in the paper's words.
            subtitle: style.pick(first_sentence.to_owned(), String::new()),
            plot: picture.draw(),
            legend: legend(&[
                (picture.marks_survivor(), LegendSymbol::Ring(Ink::Survivor), "survivor"),
                (picture.shows(PointKind::Fixed), PointKind::Fixed.symbol(), fixed_name),
                (picture.shows(PointKind::Pure), PointKind::Pure.symbol(), pure_name),
            ]),
        })
    }
}
