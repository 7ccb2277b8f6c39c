//! Which panels are behind the state, and when each is to catch up. Times are in milliseconds.

use crate::panels::PanelId;

/// A panel is at rest once nothing has changed it for this long.
const IDLE_TIME: f64 = 100.0;

struct Entry {
    panel: PanelId,
    is_stale: bool,
    /// When the panel will be at rest, unless it already is.
    rests_at: Option<f64>,
}

pub struct Staleness(Vec<Entry>);

impl Default for Staleness {
    fn default() -> Self {
        Self(PanelId::ALL.iter().map(|&panel| Entry { panel, is_stale: false, rests_at: None }).collect())
    }
}

impl Staleness {
    pub fn mark(&mut self, panel: PanelId, now: f64) {
        self.0[panel as usize] = Entry { panel, is_stale: true, rests_at: Some(now + IDLE_TIME) };
    }

    pub fn mark_all(&mut self, now: f64) {
        for &panel in PanelId::ALL {
            self.mark(panel, now);
        }
    }

    pub fn is_stale(&self, panel: PanelId) -> bool {
        self.0[panel as usize].is_stale
    }

    pub fn mark_fresh(&mut self, panel: PanelId) {
        self.0[panel as usize].is_stale = false;
    }

    /// The panels that have come to rest by this time. Each is returned once.
    pub fn take_rested(&mut self, time: f64) -> Vec<PanelId> {
        let mut rested = Vec::new();
        for entry in &mut self.0 {
            if entry.rests_at.take_if(|rests_at| *rests_at <= time).is_some() {
                rested.push(entry.panel);
            }
        }
        rested
    }

    /// When the next panel comes to rest.
    pub fn due(&self) -> Option<f64> {
        self.0.iter().filter_map(|entry| entry.rests_at).reduce(f64::min)
    }
}
