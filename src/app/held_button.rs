//! A button that repeats while it is held. Times are in milliseconds.

use crate::panels::PanelAction;

const FIRST_DELAY: f64 = 400.0;
const INTERVAL: f64 = 70.0;
/// The browser sends a click within this time after a press ends.
const CLICK_DELAY: f64 = 150.0;

struct HeldButton {
    action: PanelAction,
    next_repeat: f64,
    has_repeated: bool,
}

#[derive(Default)]
pub struct Holding {
    held: Option<HeldButton>,
    /// When a hold that had repeated was released. The click that follows it must not count as one step more.
    released_at: Option<f64>,
}

impl Holding {
    pub fn press(&mut self, action: PanelAction, now: f64) {
        self.held = Some(HeldButton { action, next_repeat: now + FIRST_DELAY, has_repeated: false });
        self.released_at = None;
    }

    /// Returns whether a button had been repeating.
    pub fn release(&mut self, now: f64) -> bool {
        let has_repeated = self.held.take().is_some_and(|held| held.has_repeated);
        if has_repeated {
            self.released_at = Some(now);
        }
        has_repeated
    }

    /// Whether a click at this time is only the end of a hold.
    pub fn swallows_click(&mut self, now: f64) -> bool {
        self.released_at.take().is_some_and(|time| now - time < CLICK_DELAY)
    }

    pub fn due(&self) -> Option<f64> {
        Some(self.held.as_ref()?.next_repeat)
    }

    /// The held button's action, if it is time to repeat it.
    pub fn repeat(&mut self, now: f64) -> Option<PanelAction> {
        let held = self.held.as_mut().filter(|held| held.next_repeat <= now)?;
        held.next_repeat = now + INTERVAL;
        held.has_repeated = true;
        Some(held.action.clone())
    }
}
