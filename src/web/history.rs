//! Keeps the address bar in step with the state.

use super::dom::{now, window};
use super::timer::Timer;
use crate::view::link;
use crate::view::state::State;
use wasm_bindgen::JsValue;

/// Browsers throw when the history is written faster than this, in milliseconds.
const INTERVAL: f64 = 350.0;
const REST: f64 = 100.0;
/// Typing or a gesture that goes on within this time stays one step of Back.
const BURST: f64 = 1500.0;
/// A value too long for an address is stored with its entry, up to this many bytes, for reload and Back.
const MAX_STORED: usize = 2_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    /// A step of Back of its own.
    Step,
    /// Part of a burst from one field or plot.
    Burst(&'static str),
    /// It completes the step before it.
    Sequel,
}

pub struct History {
    timer: Timer,
    /// The fragment in the address bar, as far as the page knows.
    known: Option<String>,
    written_at: f64,
    /// Until the visitor changes something, an opened link stays as it was written.
    last_change: Option<(Change, f64)>,
    starts_step: bool,
}

/// The current entry's fragment: the one stored with it, or else the one in the address bar.
fn fragment() -> String {
    let stored =
        window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
    stored.unwrap_or_else(|| window().location().hash().unwrap_or_default())
}

impl History {
    pub fn new(timer: Timer) -> Self {
        Self { timer, known: None, written_at: f64::MIN, last_change: None, starts_step: false }
    }

    /// The fragment, if the visitor has gone to another.
    pub fn arrival(&mut self) -> Option<String> {
        let fragment = Some(fragment()).filter(|fragment| self.known.as_ref() != Some(fragment))?;
        self.timer.stop();
        (self.known, self.last_change, self.starts_step) = (Some(fragment.clone()), None, false);
        Some(fragment)
    }

    pub fn note(&mut self, change: Change) {
        let now = now();
        if change != Change::Sequel {
            let goes_on = self.last_change.is_some_and(|(last, time)| last == change && now - time < BURST);
            self.starts_step |= change == Change::Step || !goes_on;
            self.last_change = Some((change, now));
        }
        self.timer.start((self.written_at + INTERVAL - now).max(0.0));
    }

    /// As [`Self::note`], but the writing waits until the gesture rests, and leaves its frames alone.
    pub fn note_gesture(&mut self, plot: &'static str) {
        self.note(Change::Burst(plot));
        self.timer.restart((self.written_at + INTERVAL - now()).max(REST));
    }

    pub fn write(&mut self, state: &State) {
        self.written_at = now();
        let (fragment, is_whole) = link::write(state);
        let stored = (!is_whole).then(|| link::write_within(state, MAX_STORED).0);
        let starts_step = std::mem::take(&mut self.starts_step);
        if self.last_change.is_none() || self.known.as_ref() == Some(stored.as_ref().unwrap_or(&fragment)) {
            return;
        }
        let Ok(history) = window().history() else { return };
        let stored = stored.map_or(JsValue::NULL, JsValue::from);
        // A browser that refuses loses only the link.
        let _ = if starts_step {
            history.push_state_with_url(&stored, "", Some(&fragment))
        } else {
            history.replace_state_with_url(&stored, "", Some(&fragment))
        };
        self.known = Some(self::fragment());
    }
}

/// The page's address with this fragment.
pub fn address(fragment: &str) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}{fragment}", here.split('#').next().unwrap_or_default())
}
