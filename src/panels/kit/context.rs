//! What the panels share, and how they reach each other and the browser.

use super::work::Work;
use super::{Contents, Delivery, Effect, FileName, Listed, Text};
use crate::input::options::Options;
use crate::math::error::Error;
use crate::panels::answer::{Answer, Run};
use crate::panels::{Action, PanelId, Setting};
use crate::plot::layout::PlotBounds;
use crate::plot::navigator::Surroundings;
use dashu_int::UBig;
use std::rc::Rc;

/// Where a new n or k came from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Entered,
    /// n is as it was.
    NewK,
    Graph,
    Table,
}

/// What a change of state came from. Changes that follow each other from one cause are one step of Back.
#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    Action(Action),
    Control(Setting),
    Gesture(PanelId),
    Player,
    Enlarging(Option<PanelId>),
}

/// The visitor's preferences.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Device {
    pub reduces_motion: bool,
}

#[derive(Default)]
pub struct Context {
    /// In milliseconds.
    pub now: f64,
    /// When the page last scrolled.
    pub scrolled_at: f64,
    pub device: Device,
    /// The last k that could be read. Panels that need no n follow it.
    pub k: UBig,
    /// Only ever the answer to the current input. Unless it may be shown while hidden, use [`Self::answer`].
    pub solved: Option<Rc<Answer>>,
    pub is_solving: bool,
    pub options: Rc<Options>,
    pub gain: crate::panels::gain::Shown,
    /// The text of the question when a seat leaves.
    pub asked_seat: Text,
    /// Whether nothing may give the survivor away.
    pub is_hidden: bool,
    /// While the visitor types, text that may yet become valid draws no complaint.
    pub is_typing: bool,
    /// While a gesture goes on, costly words may wait for its end.
    pub is_moving: bool,
    pub is_reading_link: bool,
    /// Why the text in a control was not taken.
    pub refusals: Vec<(Setting, Error)>,
    /// Refusals that belong to no field, for the page's message.
    pub link_faults: Vec<String>,
    pub view_fault: Option<String>,
    pub enlarged: Option<PanelId>,
    pub frames: Vec<(PanelId, PlotBounds)>,
    pub in_view: Vec<PanelId>,
    pub work: Work,

    // The app collects these after each action.
    pub effects: Vec<Effect>,
    pub sent: Vec<Action>,
    pub notice: Option<String>,
    pub new_problem: Option<Origin>,
    /// Set by a change that no action tells of, such as a drag or a turn of a player.
    pub change: Option<Cause>,
}

impl Context {
    /// The answer, unless it is hidden.
    pub fn answer(&self) -> Option<&Rc<Answer>> {
        self.solved.as_ref().filter(|_| !self.is_hidden)
    }

    /// The run of J_k that holds n, or else a sentence that says why there is none to show.
    pub fn run(&self) -> Result<&Rc<Run>, &'static str> {
        match self.answer() {
            Some(answer) => answer.run.as_ref().map_err(|reason| reason.sentence()),
            None => Err(self.absence()),
        }
    }

    /// Why [`Self::answer`] has none.
    pub fn absence(&self) -> &'static str {
        if self.is_hidden {
            "Hidden until the circle has been played to its end."
        } else {
            "This appears with the answer."
        }
    }

    /// Why the text in this control was not taken, or nothing.
    pub fn refusal(&self, setting: Setting) -> String {
        let refusal = self.refusals.iter().find(|(refused, _)| *refused == setting);
        refusal.and_then(|(_, error)| self.complaint(error)).unwrap_or_default()
    }

    pub fn complaint(&self, error: &Error) -> Option<String> {
        (!(self.is_typing && error.is_unfinished())).then(|| error.to_string())
    }

    /// The size of the panel's canvas.
    pub fn frame(&self, panel: PanelId) -> PlotBounds {
        self.frames.iter().find(|(known, _)| *known == panel).map(|(_, frame)| *frame).unwrap_or_default()
    }

    /// Whether the panel is in or near the window. One that is not need do no work.
    pub fn is_in_view(&self, panel: PanelId) -> bool {
        self.in_view.contains(&panel)
    }

    pub fn surroundings(&self, panel: PanelId) -> Surroundings {
        Surroundings { across: self.frame(panel).x_range(), now: self.now, scrolled_at: self.scrolled_at }
    }

    /// Hands an action to another panel.
    pub fn send(&mut self, action: Action) {
        self.sent.push(action);
    }

    pub fn notify(&mut self, text: impl Into<String>) {
        self.notice = Some(text.into());
    }

    pub fn save<J: Listed<Output = Contents>>(&mut self, name: FileName, job: &J) {
        if let Some(Contents(text)) = self.run_errand(job, Delivery::File(name.clone())) {
            self.effects.push(Effect::Save(name, text));
        }
    }

    pub fn copy<J: Listed<Output = Contents>>(&mut self, notice: &'static str, job: &J) {
        if let Some(Contents(text)) = self.run_errand(job, Delivery::Clipboard { notice }) {
            self.effects.push(Effect::Copy { text, notice });
        }
    }

    fn run_errand<J: Listed<Output = Contents>>(&mut self, job: &J, delivery: Delivery) -> Option<Contents> {
        self.work.run_errand(job, delivery, &mut self.effects).unwrap_or_else(|error| {
            self.notify(error.to_string());
            None
        })
    }
}
