//! The page without its DOM: the state, what has been computed from it, and what is still wanted.

mod circle;
mod navigate;
mod tasks;
#[cfg(test)]
mod tests;
mod words;

use super::answer::{Answer, Question};
use super::curve::as_q;
use super::graph::Scene;
use super::graph::atlas::{Atlas, Coverage};
use super::graph::sketch::Sketch;
use super::job::{Job, Outcome};
use super::layout::Frame;
use super::link;
use super::prose::Prose;
use super::state::State;
use super::table::{MAX_ROW, PAGE_ROWS, Row};
use crate::input::Field;
use crate::math::circle::Circle;
use crate::math::error::Result;
use crate::math::gain::{GAIN_LIMIT, Gain};
use dashu_int::UBig;
pub use navigate::{Key, Navigation, Plot};
use std::rc::Rc;
pub use tasks::{Channel, Effect, Status, Tasks};

pub struct Explorer {
    pub state: State,
    pub tasks: Tasks,
    /// The last k that could be read. The graph and the table follow it.
    pub k: UBig,
    k_text: String,
    /// Only ever the answer to the current input.
    pub answer: Option<Rc<Answer>>,
    /// Kept through bad input, so that the last good graph stays.
    graphed: Option<Rc<Answer>>,
    /// The circle that the state's turn belongs to. `None` if it is whichever a link names.
    played: Option<Rc<Circle>>,
    pub replies: [Option<Rc<Prose>>; 3],
    pub atlas: Option<Rc<Atlas>>,
    pub gain: Option<Rc<Gain>>,
    pub rows: Option<Rc<Vec<Row>>>,
    /// The table's first row while it follows n.
    followed_row: u32,
    pub link_faults: Vec<String>,
    pub plots: [Navigation; 2],
}

impl Explorer {
    pub fn new() -> Self {
        Self {
            state: State::default(),
            tasks: Tasks::default(),
            k: 3u8.into(),
            k_text: String::new(),
            answer: None,
            graphed: None,
            played: None,
            replies: Default::default(),
            atlas: None,
            gain: None,
            rows: None,
            followed_row: 1,
            link_faults: Vec::new(),
            plots: Default::default(),
        }
    }

    pub fn open(&mut self, fragment: &str) {
        (self.state, self.link_faults) = link::read(fragment);
        self.played = None;
        self.plots.iter_mut().for_each(|plot| plot.cursor = None);
    }

    /// Takes a value from a field or a button, by its link key.
    pub fn set(&mut self, key: &str, text: &str) -> Result<()> {
        self.state.set(key, text)?;
        self.link_faults.clear();
        if key == "figure" {
            self.state.problem.k = "3".to_owned();
        }
        if key == "q" {
            // The view never ends below 5, so a smaller q is shown by the cursor.
            let end = self.state.gain_view.last();
            self.plots[Plot::Gain as usize].cursor = Field::small("q").value(text).ok().filter(|q| *q < end);
        }
        if matches!(key, "n" | "k") {
            (self.state.seeks_n, self.state.row) = (true, None);
            self.tasks.forget_failures();
        }
        Ok(())
    }

    /// Brings all that is computed up to date with the state. Quick jobs are done here and now.
    pub fn settle(&mut self) {
        if self.k_text != self.state.problem.k {
            self.k_text.clone_from(&self.state.problem.k);
            if let Ok(k) = Field::K.value(&self.k_text) {
                self.k = k;
            }
        }
        if self.k != UBig::from(3u8) {
            self.state.figure = None;
        }
        if self.want(Channel::Answer, Some(Job::Solve(self.state.problem.clone())))
            && self.tasks.is_running(Channel::Answer)
        {
            self.graphed = None;
        }
        if let Some(answer) = self.answer.clone() {
            self.follow(&answer);
        }
        for question in Question::ALL {
            let text = &self.state.questions[question as usize];
            let circle =
                self.answer.as_ref().filter(|_| !text.trim().is_empty()).map(|answer| answer.circle.clone());
            self.want(
                Channel::Question(question),
                circle.map(|circle| Job::Ask(question, circle, text.clone())),
            );
        }

        let covers = |coverage: &Coverage| coverage.covers(&self.k, &self.state.view);
        if self.atlas.as_ref().is_some_and(|atlas| covers(&atlas.coverage)) {
            self.want(Channel::Atlas, None);
        } else if !matches!(self.tasks.job(Channel::Atlas), Some(Job::Map(coverage)) if covers(coverage) && coverage.is_within_limit())
        {
            self.want(Channel::Atlas, Some(Job::Map(Coverage::around(&self.k, &self.state.view))));
        }
        // Ten times further each time, so that zooming out seldom waits.
        let q = as_q(&self.state.gain_view.last());
        let reach = 10u32.pow(q.saturating_sub(1).max(100).ilog10() + 1).min(GAIN_LIMIT);
        self.want(
            Channel::Gain,
            self.gain.as_ref().is_none_or(|gain| gain.last() < q).then_some(Job::Gain(reach)),
        );
        let three_halves = self.state.three_halves && self.k == UBig::from(3u8);
        self.want(
            Channel::Table,
            Some(Job::Table { k: self.k.clone(), first: self.first_row(), three_halves }),
        );
    }

    /// Moves the graph, the circle and the table to where the answer is.
    fn follow(&mut self, answer: &Answer) {
        if self.state.seeks_n && answer.sketch.is_none() {
            self.bring_into_view(&answer.circle.n);
        }
        self.follow_circle(&answer.circle);
        self.followed_row = match u32::try_from(answer.fixed_above) {
            Ok(index @ ..=MAX_ROW) if index > PAGE_ROWS => index - 3,
            _ => 1,
        };
    }

    pub fn first_row(&self) -> u32 {
        self.state.row.unwrap_or(self.followed_row)
    }

    /// The first and last ℓ of an export: up to the end of the page, and from 1 while that is a small file.
    pub fn exported_rows(&self) -> (u32, u32) {
        let last = (self.first_row() + PAGE_ROWS - 1).min(MAX_ROW);
        (if last <= 5000 { 1 } else { self.first_row() }, last)
    }

    /// Whether the job is new.
    fn want(&mut self, channel: Channel, job: Option<Job>) -> bool {
        if self.tasks.job(channel) == job.as_ref() {
            return false;
        }
        match channel {
            Channel::Answer => self.answer = None,
            Channel::Question(question) => self.replies[question as usize] = None,
            Channel::Table => self.rows = None,
            _ => (),
        }
        if let Some(result) = self.tasks.replace(channel, job) {
            self.receive(channel, result);
        }
        true
    }

    /// Starts a job that is asked for once, such as an export. It replaces an unfinished one.
    pub fn run_errand(&mut self, job: Job) {
        self.want(Channel::Errand, None);
        self.want(Channel::Errand, Some(job));
    }

    /// Why the last errand failed, once.
    pub fn take_errand_complaint(&mut self) -> Option<String> {
        let complaint = self.complaint(Channel::Errand, false)?;
        self.want(Channel::Errand, None);
        Some(complaint)
    }

    /// Takes the result of the channel's current job.
    pub fn receive(&mut self, channel: Channel, result: Result<Outcome>) {
        match (self.tasks.finish(channel, result), self.tasks.job(channel).cloned()) {
            (Some(Outcome::Answer(answer)), _) => {
                (self.answer, self.graphed) = (Some(answer.clone()), Some(answer))
            }
            (Some(Outcome::Reply(reply)), Some(Job::Ask(question, ..))) => {
                self.replies[question as usize] = Some(reply)
            }
            (Some(Outcome::Atlas(atlas)), _) => self.atlas = Some(atlas),
            (Some(Outcome::Gain(gain)), _) => self.gain = Some(gain),
            (Some(Outcome::Rows(rows)), _) => self.rows = Some(rows),
            (Some(Outcome::Landing(n)), _) => self.land_on(n),
            (Some(Outcome::Text(text)), Some(Job::Export(export))) => {
                self.tasks.effects.push(Effect::Save(export.file_name(), text))
            }
            (Some(Outcome::Text(text)), Some(Job::Copy(_))) => self.tasks.effects.push(Effect::Copy(text)),
            (Some(Outcome::Text(text)), Some(Job::Pick(_))) => self.pick(text, true),
            _ => (),
        }
    }

    /// Makes these digits n, from the graph or the table.
    fn pick(&mut self, digits: String, from_table: bool) {
        self.state.row = from_table.then(|| self.first_row());
        (self.state.problem.n, self.state.seeks_n) = (digits.into(), from_table);
        self.link_faults.clear();
    }

    /// The run that stands in for the graph while n is past its reach.
    pub fn sketch(&self) -> Option<&Sketch> {
        self.graphed
            .as_ref()
            .filter(|answer| self.state.seeks_n && answer.circle.k == self.k)?
            .sketch
            .as_ref()
    }

    pub fn atlas_in_view(&self) -> Option<&Atlas> {
        self.atlas
            .as_deref()
            .filter(|atlas| self.sketch().is_none() && atlas.coverage.covers(&self.k, &self.state.view))
    }

    /// The n whose survivor the graph highlights.
    pub fn graphed_n(&self) -> Option<&UBig> {
        self.graphed.as_ref().filter(|answer| answer.circle.k == self.k).map(|answer| &answer.circle.n)
    }

    pub fn scene(&self, frame: Frame) -> Option<Scene> {
        Some(Scene::new(
            self.atlas_in_view()?,
            &self.state.view,
            frame,
            self.state.figure.is_some(),
            self.graphed_n(),
        ))
    }

    pub fn gain_in_view(&self) -> Option<&Gain> {
        self.gain.as_deref().filter(|gain| gain.last() >= as_q(&self.state.gain_view.last()))
    }

    /// The q that the current n needs.
    pub fn current_q(&self) -> Option<u32> {
        u32::try_from(self.answer.as_ref().filter(|answer| answer.circle.k == UBig::from(3u8))?.fixed_above)
            .ok()
    }
}
