//! Which panels are behind the state, and when each is to catch up. Times are in milliseconds.

use crate::panels::PanelId;

/// A panel is at rest once nothing has changed it for this long.
const IDLE_TIME: f64 = 100.0;
/// A drag or a flight may go on changing a panel that is out of view, so one that has been stale this long rests too.
const LONGEST_WAIT: f64 = 1000.0;

#[derive(Default)]
struct Entry {
    /// When the first change came that the panel has not followed yet.
    stale_since: Option<f64>,
    /// When the panel will be at rest, unless it already is.
    rests_at: Option<f64>,
}

/// An entry for each panel, in their order.
#[derive(Default)]
pub struct Staleness([Entry; PanelId::ALL.len()]);

impl Staleness {
    pub fn mark(&mut self, panel: PanelId, now: f64) {
        let entry = &mut self.0[panel as usize];
        let stale_since = *entry.stale_since.get_or_insert(now);
        entry.rests_at = Some((now + IDLE_TIME).min(stale_since + LONGEST_WAIT));
    }

    pub fn mark_all(&mut self, now: f64) {
        for &panel in PanelId::ALL {
            self.mark(panel, now);
        }
    }

    /// Marks all panels for one turn of a round that goes on. The turns must not keep a panel from coming to rest after
    /// a change of its own.
    pub fn mark_all_in_passing(&mut self, now: f64) {
        for entry in &mut self.0 {
            entry.stale_since.get_or_insert(now);
            entry.rests_at.get_or_insert(now + LONGEST_WAIT);
        }
    }

    pub fn is_stale(&self, panel: PanelId) -> bool {
        self.0[panel as usize].stale_since.is_some()
    }

    pub fn mark_fresh(&mut self, panel: PanelId) {
        self.0[panel as usize].stale_since = None;
    }

    /// The panels that have come to rest by this time. Each is returned once.
    pub fn take_rested(&mut self, time: f64) -> Vec<PanelId> {
        let mut rested = Vec::new();
        for (entry, &panel) in self.0.iter_mut().zip(PanelId::ALL) {
            if entry.rests_at.take_if(|rests_at| *rests_at <= time).is_some() {
                rested.push(panel);
            }
        }
        rested
    }

    /// When the next panel comes to rest.
    pub fn due(&self) -> Option<f64> {
        self.0.iter().filter_map(|entry| entry.rests_at).reduce(f64::min)
    }
}
