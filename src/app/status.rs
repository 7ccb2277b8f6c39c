//! The notice, the progress bar, and the offer to try cancelled work again. Times are in milliseconds.

use crate::panels::Requests;
use crate::ui::Screen;

/// Only work that lasts this long shows a bar, so that quick work does not flicker.
const PROGRESS_DELAY: f64 = 120.0;
/// A notice stays for this long, and for `READING_TIME` more for each of its bytes.
const NOTICE_TIME: f64 = 2000.0;
const READING_TIME: f64 = 70.0;

#[derive(Default)]
pub struct Status {
    notice_until: Option<f64>,
    /// While there is work, the time from which its bar shows.
    bar_from: Option<f64>,
}

impl Status {
    pub fn update(&mut self, requests: &mut Requests, now: f64, screen: &mut Screen) {
        if let Some(notice) = requests.jobs.take_failure().or(requests.notice.take()) {
            self.notice_until = Some(now + NOTICE_TIME + READING_TIME * notice.len() as f64);
            screen.text("notice", &notice);
        } else if self.notice_until.is_some_and(|until| until <= now) {
            self.notice_until = None;
            screen.text("notice", "");
        }

        let progress = requests.jobs.progress();
        self.bar_from = progress.is_some().then(|| self.bar_from.unwrap_or(now + PROGRESS_DELAY));
        if let Some(progress) = &progress {
            screen.text("stage", progress.stage);
            // With no value, a stage that has reported nothing yet shows as busy, and not as stuck at 0.
            let value = (progress.fraction > 0.0).then(|| format!("{:.2}", progress.fraction));
            screen.attribute("progress", "value", value.as_deref());
        }
        screen.state("progress", "aria-busy", progress.is_some());
        screen.visible("retry", requests.jobs.has_cancelled());
        screen.visible("work", self.bar_from.is_some_and(|from| from <= now));
    }

    /// The times at which the notice goes and the bar comes.
    pub fn due(&self, now: f64) -> [Option<f64>; 2] {
        [self.notice_until, self.bar_from.filter(|&from| now < from)]
    }
}
