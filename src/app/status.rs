//! The notice, the progress bar, and the offer to try cancelled work again. Times are in milliseconds.

use crate::panels::Requests;
use crate::ui::Screen;

/// Only work that lasts this long shows a bar, so that quick work does not flicker.
const PROGRESS_DELAY: f64 = 120.0;
/// A notice stays for this long, and for `READING_TIME` more for each of its bytes.
const NOTICE_TIME: f64 = 2000.0;
const READING_TIME: f64 = 70.0;

#[derive(Default)]
enum ProgressBar {
    #[default]
    Idle,
    DueAt(f64),
    Shown,
}

#[derive(Default)]
pub struct Status {
    notice_until: Option<f64>,
    bar: ProgressBar,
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
        self.bar = match self.bar {
            _ if progress.is_none() => ProgressBar::Idle,
            ProgressBar::Idle => ProgressBar::DueAt(now + PROGRESS_DELAY),
            ProgressBar::DueAt(time) if now < time => ProgressBar::DueAt(time),
            ProgressBar::DueAt(_) | ProgressBar::Shown => ProgressBar::Shown,
        };
        if let Some(progress) = &progress {
            screen.text("stage", progress.stage);
            // With no value, a stage that has reported nothing yet shows as busy, and not as stuck at 0.
            let value = (progress.fraction > 0.0).then(|| format!("{:.2}", progress.fraction));
            screen.attribute("progress", "value", value.as_deref());
        }
        screen.state("progress", "aria-busy", progress.is_some());
        screen.visible("retry", requests.jobs.has_cancelled());
        screen.visible("work", matches!(self.bar, ProgressBar::Shown));
    }

    /// The times at which the notice goes and the bar comes.
    pub fn due(&self) -> [Option<f64>; 2] {
        match self.bar {
            ProgressBar::DueAt(time) => [self.notice_until, Some(time)],
            ProgressBar::Idle | ProgressBar::Shown => [self.notice_until, None],
        }
    }
}
