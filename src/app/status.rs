//! The notice and the progress bar.

use crate::panels::kit::{Context, Screen};

/// Only work that lasts this many milliseconds shows a bar, so that quick work does not flicker.
const PROGRESS_DELAY: f64 = 120.0;
/// A notice stays for this many milliseconds, and so many more for each byte.
const NOTICE_TIME: f64 = 2000.0;
const READING_TIME: f64 = 70.0;

#[derive(Default)]
enum Bar {
    #[default]
    Idle,
    Due(f64),
    Shown,
}

#[derive(Default)]
pub struct Status {
    notice_until: Option<f64>,
    bar: Bar,
}

impl Status {
    pub fn view(&mut self, cx: &mut Context, screen: &mut Screen) {
        if let Some(notice) = cx.work.errand_complaint().or(cx.notice.take()) {
            self.notice_until = Some(cx.now + NOTICE_TIME + READING_TIME * notice.len() as f64);
            screen.text("notice", &notice);
        } else if self.notice_until.take_if(|until| *until <= cx.now).is_some() {
            screen.text("notice", "");
        }

        let progress = cx.work.progress();
        self.bar = match self.bar {
            _ if progress.is_none() => Bar::Idle,
            Bar::Idle => Bar::Due(cx.now + PROGRESS_DELAY),
            Bar::Due(time) if cx.now < time => Bar::Due(time),
            Bar::Due(_) | Bar::Shown => Bar::Shown,
        };
        if let Some((stage, fraction)) = progress {
            screen.text("stage", stage);
            // A stage that has told nothing yet shows as busy, not as stuck at 0.
            screen.attribute(
                "progress",
                "value",
                (fraction > 0.0).then(|| format!("{fraction:.2}")).as_deref(),
            );
        }
        screen.state("progress", "aria-busy", progress.is_some());
        screen.visible("work", matches!(self.bar, Bar::Shown));
    }

    pub fn due(&self) -> [Option<f64>; 2] {
        [self.notice_until, if let Bar::Due(time) = self.bar { Some(time) } else { None }]
    }
}
