//! When to write the address, and what makes a step of Back. Times are in milliseconds.

use super::link::{Link, MAX_VALUE_BYTES};
use super::state::Setting;
use crate::model;
use crate::panels::{Motion, PanelAction, PanelId};
use crate::ui::{Effect, HistoryEntry};

/// Browsers throw when the history is written more often than this.
const MIN_INTERVAL: f64 = 350.0;
/// The address is written as a gesture starts, and then only once it has rested this long.
const GESTURE_REST: f64 = 100.0;
/// Changes from one cause that follow each other within this time stay one step of Back.
const BURST: f64 = 1500.0;
/// A value that the address leaves out is stored with its history entry, up to this size, for reload and Back.
const MAX_STORED_BYTES: usize = 2_000_000;

/// What a change of state came from.
#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    Action(PanelAction),
    Control(Setting),
    /// A click on a canvas has asked the model for this.
    Click(model::Action),
    Motion(PanelId, Motion),
    Enlarging(Option<PanelId>),
    Folding(PanelId),
}

impl Cause {
    /// The panel whose own button, key or control was used.
    pub fn panel(&self) -> Option<PanelId> {
        match self {
            Self::Action(action) => Some(action.panel()),
            Self::Control(Setting::Panel(setting)) => Some(setting.panel()),
            _ => None,
        }
    }
}

struct LastChange {
    cause: Cause,
    time: f64,
    /// Whether it left a text half typed, which the next keystroke continues after any pause.
    is_half_typed: bool,
}

impl LastChange {
    /// Whether a change from this cause belongs to the same step of Back.
    fn is_continued_by(&self, cause: &Cause, now: f64) -> bool {
        let may_pause = matches!(cause, Cause::Motion(_, Motion::Playing | Motion::Continuous { .. }));
        self.cause == *cause && (may_pause || self.is_half_typed || now - self.time < BURST)
    }
}

#[derive(Default)]
pub struct History {
    /// The current entry's fragment, as far as the page knows.
    fragment: Option<String>,
    /// The earliest time for the next write.
    free_at: f64,
    /// When the address is to be written, if it is out of date.
    due: Option<f64>,
    /// Until the visitor changes something, an opened link stays as it was written.
    last_change: Option<LastChange>,
    /// Whether the next write starts a new step of Back.
    starts_step: bool,
}

impl History {
    /// Notes the address's fragment, and returns whether the visitor has gone to another entry.
    pub fn arrive(&mut self, fragment: &str) -> bool {
        if self.fragment.as_deref() == Some(fragment) {
            return false;
        }
        *self = Self { fragment: Some(fragment.to_owned()), free_at: self.free_at, ..Self::default() };
        true
    }

    pub fn note(&mut self, cause: Cause, now: f64) {
        // A step is written soon after it starts, so that Back undoes it even while it goes on.
        let awaits_first_write = self.starts_step;
        if !self.last_change.as_ref().is_some_and(|last| last.is_continued_by(&cause, now)) {
            self.starts_step = true;
        }
        match cause {
            Cause::Motion(_, Motion::Gesture | Motion::Continuous { .. }) if !awaits_first_write => {
                self.due = Some(self.free_at.max(now + GESTURE_REST));
            }
            _ => self.note_consequence(now),
        }
        self.last_change = Some(LastChange { cause, time: now, is_half_typed: false });
    }

    /// Notes a change that completes the current step, such as a view that has moved to a worker's answer.
    pub fn note_consequence(&mut self, now: f64) {
        if self.due.is_none() {
            self.due = Some(self.free_at.max(now));
        }
    }

    /// Keeps half-typed text out of the address, and so out of Back, if typing was the last change.
    pub fn pass_over_typing(&mut self) {
        if let Some(change) = &mut self.last_change
            && matches!(change.cause, Cause::Control(_))
        {
            change.is_half_typed = true;
            self.due = None;
        }
    }

    pub fn due(&self) -> Option<f64> {
        self.due
    }

    /// The effect that writes this link into the address, if that changes it.
    pub fn write(&mut self, link: &Link, now: f64) -> Option<Effect> {
        // In an iframe, a new entry would become a step of Back in the page around it.
        let entry =
            if self.starts_step && !link.is_embedded { HistoryEntry::New } else { HistoryEntry::Current };
        self.due = None;
        self.starts_step = false;
        if self.last_change.is_none() || self.fragment == Some(link.stored_fragment(MAX_STORED_BYTES)) {
            return None;
        }
        Some(self.address(link, entry, now))
    }

    /// The effects that add a step of Back with the same state. The browser then returns to the same scroll position.
    pub fn add_step(&mut self, link: &Link, now: f64) -> Vec<Effect> {
        let mut effects = Vec::new();
        if self.due.is_some() {
            effects.extend(self.write(link, now));
        }
        self.last_change = None;
        effects.push(self.address(link, HistoryEntry::New, now));
        effects
    }

    fn address(&mut self, link: &Link, entry: HistoryEntry, now: f64) -> Effect {
        let fragment = link.fragment(MAX_VALUE_BYTES);
        let stored = Some(link.stored_fragment(MAX_STORED_BYTES)).filter(|stored| *stored != fragment);
        self.fragment = Some(stored.as_ref().unwrap_or(&fragment).clone());
        self.free_at = now + MIN_INTERVAL;
        Effect::Address { fragment, stored, entry }
    }
}
