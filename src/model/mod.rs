//! What more than one panel needs: the problem, its answer, the round that is played on the circle, and the gain.
//!
//! Panels read the [`Model`], and ask for a change with an [`Action`]. The model's fields are private, and it alone
//! decides what is hidden. So a panel can only show what the methods here give it.

mod absence;
mod action;
mod answer;
mod digits;
mod fields;
mod found;
pub mod gain;
mod order_file;
mod people;
mod point_kind;
mod problem;
mod round;
mod seating;
mod settings;
mod setup;

use crate::input::options::Options;
pub use crate::math::graph::PointKind;
use crate::text::prose::DigitSource;
use crate::ui::{Environment, Jobs, SharedText, Task};
pub use absence::Absence;
pub use action::{Action, Change, Origin};
pub use answer::{Answer, PASS_COST, Run};
use dashu_int::UBig;
pub use digits::{copy_digits, download_digits};
use fields::Fields;
use found::FoundSizes;
pub use found::FoundSurvivor;
use gain::GainRange;
pub use order_file::{OrderKind, export_order};
pub use people::People;
use problem::Solution;
pub use problem::{Culprit, Problem, ProblemRefusal};
use round::RoundState;
pub use round::{Round, Visibility};
pub use seating::{MAX_SEATS, Moment};
pub use settings::Setting;
pub use setup::{MAX_ZOOM_EXPONENT, Setup, is_within_zoom};
use std::rc::Rc;

jobs![Problem, DigitSource, FoundSizes, order_file::OrderFile, gain::GainCurve];

/// All that the visitor has chosen. The rest of the model is derived from it, except for `pending_n` and `k`.
#[derive(Default)]
struct Choices {
    fields: Fields,
    round: RoundState,
    gain_range: GainRange,
    /// The text of the question "when does this seat leave?". The circle marks that seat.
    asked_seat: SharedText,
}

/// A fixed point that is to become n, once its digits have been written out.
#[derive(Default)]
struct PendingN {
    digits: Task<DigitSource>,
    origin: Origin,
}

pub struct Model {
    choices: Choices,
    pending_n: PendingN,
    /// The last k that could be read. Panels that need no n follow it, so they hold still while k is half typed.
    k: UBig,
    solving: Task<Problem>,
    found: Task<FoundSizes>,
    gain: Task<gain::GainCurve>,
    /// What has happened since the last recompute.
    changes: Vec<Change>,
}

impl Default for Model {
    fn default() -> Self {
        Self {
            choices: Choices::default(),
            pending_n: PendingN::default(),
            k: UBig::from(problem::DEFAULT_K),
            solving: Task::default(),
            found: Task::default(),
            gain: Task::default(),
            changes: Vec::new(),
        }
    }
}

/// Reading the problem. None of this gives the answer away.
impl Model {
    /// The problem as it was typed, which may not be valid.
    pub fn problem(&self) -> &Problem {
        &self.choices.fields.problem
    }

    /// The text of the names field, also while a new n has set the names aside.
    pub fn listed_names(&self) -> &SharedText {
        &self.choices.fields.listed_names
    }

    pub fn k(&self) -> &UBig {
        &self.k
    }

    /// The options with a seat's number where the visitor has given a name.
    pub fn numbered_options(&self) -> Rc<Options> {
        let numbered = self.setup().and_then(|setup| setup.people.numbered(self.options()).ok());
        numbered.unwrap_or_else(|| self.options().clone())
    }

    pub fn options(&self) -> &Rc<Options> {
        &self.problem().options
    }

    pub fn asked_seat(&self) -> &SharedText {
        &self.choices.asked_seat
    }

    /// The circle that the current input describes, once it has been solved.
    pub fn setup(&self) -> Option<&Rc<Setup>> {
        Some(&self.solution()?.answer.setup)
    }

    pub fn is_solving(&self) -> bool {
        self.solving.is_running()
    }

    pub fn is_cancelled(&self) -> bool {
        self.solving.is_cancelled()
    }

    /// What is wrong with the current input.
    pub fn refusal(&self) -> Option<&ProblemRefusal> {
        self.solving.output()?.as_ref().as_ref().err()
    }

    /// Why the current input has no answer, in words, unless the visitor is still typing it or has cancelled.
    pub fn complaint(&self, env: &Environment) -> Option<String> {
        if let Some(refusal) = self.refusal() {
            return env.complaint(&refusal.error);
        }
        if self.is_cancelled() {
            return None;
        }
        self.solving.complaint(env)
    }

    fn solution(&self) -> Option<&Solution> {
        self.solving.output()?.as_ref().as_ref().ok()
    }
}

/// Reading the answer. Each method gives only what may be shown.
impl Model {
    pub fn visibility(&self) -> Visibility {
        self.choices.round.visibility(self.solution().and_then(|solution| solution.seating.as_ref()))
    }

    /// This circle's answer, or why there is none to show.
    pub fn answer(&self) -> Result<&Rc<Answer>, Absence> {
        if self.visibility() == Visibility::Nothing {
            let is_playable = self.solution().is_none_or(|solution| solution.seating.is_some());
            return Err(if is_playable { Absence::HiddenUntilPlayed } else { Absence::HiddenUntilShown });
        }
        match self.solution() {
            Some(solution) => Ok(&solution.answer),
            None => Err(Absence::NoAnswer),
        }
    }

    /// Whether the pattern may be shown: the survivors of other circles, and the rule behind them.
    pub fn pattern(&self) -> Result<(), Absence> {
        match self.visibility() {
            Visibility::Everything => Ok(()),
            Visibility::ThisRound | Visibility::Nothing => Err(Absence::HiddenUntilShown),
        }
    }

    /// The run of J_k that holds n, or why there is none to show.
    pub fn run(&self) -> Result<&Rc<Run>, Absence> {
        self.pattern()?;
        let solution = self.solution().ok_or(Absence::NoAnswer)?;
        solution.run.as_ref().map_err(|&absence| absence)
    }

    /// The circle as far as it has been played, if it is small enough to show every seat.
    pub fn round(&self) -> Option<Round<'_>> {
        let seating = self.solution()?.seating.as_ref()?;
        Some(Round::new(seating, &self.choices.round))
    }

    /// How many have left the circle. A link may name a turn before its circle has been solved.
    pub fn turn(&self) -> u32 {
        self.choices.round.turn
    }

    /// The seats that were guessed, as they were typed.
    pub fn guesses(&self) -> &SharedText {
        &self.choices.round.guesses
    }

    /// While the pattern is hidden, each n that has been played to its end, in ascending order.
    pub fn found(&self) -> &[FoundSurvivor] {
        match self.found.output() {
            Some(survivors) => survivors,
            None => &[],
        }
    }

    /// Whether a class is looking for the pattern, or has found part of it and then pressed "Show all".
    pub fn is_lesson_on_pattern(&self) -> bool {
        let round = &self.choices.round;
        self.has_pattern() && (round.guesses_first || !round.found.is_empty())
    }

    /// Whether the survivors of different n make a pattern. Names and own numbers belong to one circle.
    pub fn has_pattern(&self) -> bool {
        self.problem().names.trim().is_empty() && self.options().own.trim().is_empty()
    }
}

/// Changing the model. Only the app calls these.
impl Model {
    /// Puts every choice back to its default, before a link is opened. What was computed stays, in case it fits.
    pub fn reset(&mut self, jobs: &mut Jobs) {
        self.choices = Choices::default();
        self.pending_n.digits.want(None, jobs);
        self.changes.clear();
    }

    /// Brings all that is derived up to date, and returns what the panels must be told.
    pub fn recompute(&mut self, jobs: &mut Jobs) -> Vec<Change> {
        if let Some(digits) = self.pending_n.digits.collect(jobs) {
            self.set_n(Rc::new(digits.0.clone()), self.pending_n.origin, jobs);
        }
        if self.changes.iter().any(|change| matches!(change, Change::Problem(_))) {
            jobs.retry();
        }
        self.solve(jobs);
        self.follow_round(jobs);
        self.follow_gain(jobs);
        std::mem::take(&mut self.changes)
    }

    fn solve(&mut self, jobs: &mut Jobs) {
        let is_new_k = self.solving.job().is_none_or(|before| before.k != self.problem().k);
        if is_new_k && let Ok(k) = self.problem().read_k() {
            self.k = k;
        }
        let culprit_before = self.refusal().map(|refusal| refusal.culprit);
        self.solving.want(Some(self.problem().clone()), jobs);
        if let Some(refusal) = self.refusal()
            && culprit_before != Some(refusal.culprit)
        {
            self.changes.push(Change::Refused(refusal.culprit));
        }
    }

    fn follow_round(&mut self, jobs: &mut Jobs) {
        let has_pattern = self.has_pattern();
        if let Some(Ok(solution)) = self.solving.output().map(Rc::as_ref) {
            let round = &mut self.choices.round;
            if round.follow(&solution.answer.circle) {
                self.changes.push(Change::NewCircle);
            }
            round.follow_rules(&self.k, &self.choices.fields.problem.options);
            if let Some(seating) = &solution.seating {
                round.turn = round.turn.min(seating.last_turn());
                if has_pattern {
                    round.record_if_finished(seating);
                }
            }
        }
        self.found.want(self.choices.round.found_sizes(), jobs);
    }
}
