//! Tells when changes of the problem follow each other quickly, as they do while a key is held or n is dragged. The panels that are
//! out of view then wait for the last change. Times are in milliseconds.

/// Changes that are closer together than this are one series.
const PAUSE: f64 = 100.0;
/// A series has at least this many changes. A script that clicks twice and then reads the page must not have to wait.
const SHORTEST_SERIES: u32 = 4;

#[derive(Default)]
pub struct Pace {
    last_change: f64,
    changes_in_a_row: u32,
}

impl Pace {
    pub fn note_change(&mut self, now: f64) {
        let is_close = now > self.last_change && now - self.last_change < PAUSE;
        self.changes_in_a_row = if is_close { self.changes_in_a_row.saturating_add(1) } else { 1 };
        self.last_change = now;
    }

    /// During a series, the time at which it ends unless another change comes.
    pub fn series_end(&self) -> Option<f64> {
        (self.changes_in_a_row >= SHORTEST_SERIES).then_some(self.last_change + PAUSE)
    }

    pub fn end_series(&mut self) {
        self.changes_in_a_row = 0;
    }
}
