//! The steps of Back. Times are in milliseconds.
//!
//! One act of the visitor is one step. When an act begins, the state before it goes into the last step. The first
//! change after that opens a new step, and each later one updates it, even if a worker or a clock has brought it.

use super::link::{Link, MAX_VALUE_BYTES};
use super::state::Setting;
use crate::panels::{PanelAction, PanelId};
use crate::ui::{Control, Effect, HistoryEntry};
use std::collections::VecDeque;

/// An act with no end of its own ends with a pause of this length.
const PAUSE: f64 = 1500.0;
/// An act that keeps the page from resting updates its step this often.
const UPDATE_INTERVAL: f64 = 1000.0;
/// Safari throws after 100 writes in 30 seconds. So the page earns one write in each interval, and saves up this many.
const WRITE_INTERVAL: f64 = 500.0;
const SAVED_WRITES: f64 = 35.0;
/// A value that the address leaves out is stored with its history entry, up to this size, for reload and Back.
const MAX_STORED_BYTES: usize = 2_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Act {
    /// A button or a key, with its repeats up to a pause. A flight or a round that it starts belongs to it.
    Command(PanelAction),
    /// Typing up to a pause, or the drag of a slider.
    Control(Setting),
    /// The wheel, up to a pause.
    Wheel(PanelId),
    /// All that one press does, on a plot or on a button that is held.
    Press,
    /// An act that is over at once.
    Single,
}

struct Write {
    link: Link,
    entry: HistoryEntry,
}

#[derive(Default)]
pub struct History {
    /// The fragment of the browser's current entry.
    fragment: Option<String>,
    /// The latest act. Until there is one, an opened link stays as it was written.
    act: Option<Act>,
    act_ends_at: f64,
    /// Whether the act has yet to change anything.
    opens_step: bool,
    is_half_typed: bool,
    /// The state in the last step, and when it was last compared with the page's.
    link: Option<Link>,
    checked_at: f64,
    /// The writes that the browser's limit is holding back, and when all that were made will have been earned.
    waiting: VecDeque<Write>,
    earned_at: f64,
}

impl History {
    /// Notes the address's fragment, and returns whether the visitor has gone to another entry.
    pub fn arrive(&mut self, fragment: &str) -> bool {
        if self.fragment.as_deref() == Some(fragment) {
            return false;
        }
        *self = Self { fragment: Some(fragment.to_owned()), earned_at: self.earned_at, ..Self::default() };
        true
    }

    /// Whether this is the latest act, going on.
    pub fn continues(&self, act: &Act, now: f64) -> bool {
        self.act.as_ref() == Some(act) && (self.is_half_typed || now < self.act_ends_at)
    }

    /// Notes that an act has done something. Unless it goes on from earlier, `before` must be the state before it.
    pub fn note(&mut self, act: Act, before: Option<Link>, now: f64) {
        if let Some(link) = before.filter(|_| !self.continues(&act, now)) {
            self.record(link, now);
            self.opens_step = true;
            self.is_half_typed = false;
        }
        self.act_ends_at = match act {
            Act::Press => f64::INFINITY,
            Act::Control(setting) if setting.control() == Control::Choice => f64::INFINITY,
            Act::Command(_) | Act::Control(_) | Act::Wheel(_) => now + PAUSE,
            Act::Single => now,
        };
        self.act = Some(act);
    }

    /// A new press ends the last one, even if its release was lost.
    pub fn end_press(&mut self) {
        if self.act == Some(Act::Press) {
            self.act_ends_at = 0.0;
        }
    }

    /// A slider or a list has been let go. Its keys may still repeat.
    pub fn end_choice(&mut self, now: f64) {
        self.act_ends_at = self.act_ends_at.min(now + PAUSE);
    }

    /// Half-typed text stays out of the address, and the next keystroke continues it after any pause.
    pub fn set_half_typed(&mut self, is_unfinished: bool) {
        self.is_half_typed = is_unfinished && matches!(self.act, Some(Act::Control(_)));
    }

    /// Whether to record a state that is still changing. Making its link is too costly for every frame.
    pub fn is_behind(&self, now: f64) -> bool {
        self.opens_step || now - self.checked_at >= UPDATE_INTERVAL
    }

    /// Puts the page's state into the latest act's step.
    pub fn record(&mut self, link: Link, now: f64) {
        self.checked_at = now;
        if self.is_half_typed || self.link.as_ref() == Some(&link) {
            return;
        }
        let before = self.link.replace(link.clone());
        if self.act.is_none() {
            return;
        }
        // Back leaves pasted problems in their box, so a paste is no step.
        let is_paste = before.is_some_and(|before| before.differs_only_in_problems(&link));
        // In an iframe, a new entry would become a step of Back in the page around it.
        if std::mem::take(&mut self.opens_step) && !is_paste && !link.is_embedded {
            self.waiting.push_back(Write { link, entry: HistoryEntry::New });
        } else {
            let entry = self.waiting.pop_back().map_or(HistoryEntry::Current, |write| write.entry);
            self.waiting.push_back(Write { link, entry });
        }
    }

    /// Adds a step of Back with the same state. The browser then returns to the same scroll position.
    pub fn add_step(&mut self, link: Link, now: f64) {
        self.note(Act::Single, Some(link.clone()), now);
        self.opens_step = false;
        self.waiting.push_back(Write { link, entry: HistoryEntry::New });
    }

    /// When the next write is allowed, if one is waiting.
    pub fn due(&self) -> Option<f64> {
        (!self.waiting.is_empty()).then_some(self.earned_at - SAVED_WRITES * WRITE_INTERVAL)
    }

    pub fn take_write(&mut self, now: f64) -> Option<Effect> {
        self.due().filter(|&due| due <= now)?;
        let Write { link, entry } = self.waiting.pop_front()?;
        self.earned_at = self.earned_at.max(now) + WRITE_INTERVAL;
        let fragment = link.fragment(MAX_VALUE_BYTES);
        let stored = Some(link.stored_fragment(MAX_STORED_BYTES)).filter(|stored| *stored != fragment);
        self.fragment = Some(stored.as_ref().unwrap_or(&fragment).clone());
        Some(Effect::Address { fragment, stored, entry })
    }
}
