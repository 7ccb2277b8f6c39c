//! One job to a channel. A newer job replaces the older one.

use crate::math::error::{Error, Kind, Result};
use crate::math::meter::Meter;
use crate::view::answer::Question;
use crate::view::job::{Job, Outcome};

/// The work that one job may do on the page's own thread: 5 to 20 ms.
const INLINE_WORK: f64 = 1e6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Channel {
    Answer,
    Errand,
    Question(Question),
    Atlas,
    Gain,
    Table,
}

impl Channel {
    pub const COUNT: usize = 8;

    pub fn index(self) -> usize {
        match self {
            Self::Answer => 0,
            Self::Errand => 1,
            Self::Question(question) => 2 + question as usize,
            Self::Atlas => 5,
            Self::Gain => 6,
            Self::Table => 7,
        }
    }
}

/// What only a browser can do.
#[derive(Debug)]
pub enum Effect {
    /// Run the channel's job in a worker.
    Start(Channel),
    Stop(Channel),
    Save(&'static str, String),
    Copy(String),
}

#[derive(Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Done,
    Running {
        stage: String,
        fraction: f64,
    },
    Cancelled,
    Failed(Error),
}

#[derive(Default)]
pub struct Tasks {
    tasks: [Option<(Channel, Job, Status)>; Channel::COUNT],
    pub effects: Vec<Effect>,
}

impl Tasks {
    pub fn job(&self, channel: Channel) -> Option<&Job> {
        self.tasks[channel.index()].as_ref().map(|(_, job, _)| job)
    }

    pub fn status(&self, channel: Channel) -> &Status {
        self.tasks[channel.index()].as_ref().map_or(&Status::Done, |(.., status)| status)
    }

    pub fn is_running(&self, channel: Channel) -> bool {
        matches!(self.status(channel), Status::Running { .. })
    }

    pub fn set_status(&mut self, channel: Channel, new: Status) {
        if let Some((.., status)) = &mut self.tasks[channel.index()] {
            *status = new;
        }
    }

    /// The stage and fraction of the most important running job.
    pub fn progress(&self) -> Option<(&str, f64)> {
        self.tasks.iter().flatten().find_map(|(.., status)| match status {
            Status::Running { stage, fraction } => Some((stage.as_str(), *fraction)),
            _ => None,
        })
    }

    /// The job's result, if it was quick enough to run at once.
    pub(super) fn replace(&mut self, channel: Channel, job: Option<Job>) -> Option<Result<Outcome>> {
        if self.is_running(channel) {
            self.effects.push(Effect::Stop(channel));
        }
        self.tasks[channel.index()] = job.map(|job| (channel, job, Status::Done));
        match self.job(channel)?.run(&Meter::deferring_after(INLINE_WORK)) {
            Err(deferral) if deferral.kind == Kind::Deferred => {
                self.set_status(channel, Status::Running { stage: deferral.to_string(), fraction: 0.0 });
                self.effects.push(Effect::Start(channel));
                None
            }
            result => Some(result),
        }
    }

    pub(super) fn finish(&mut self, channel: Channel, result: Result<Outcome>) -> Option<Outcome> {
        self.set_status(channel, result.as_ref().err().cloned().map_or(Status::Done, Status::Failed));
        result.ok()
    }

    pub fn cancel_all(&mut self) {
        for (channel, _, status) in self.tasks.iter_mut().flatten() {
            if matches!(status, Status::Running { .. }) {
                *status = Status::Cancelled;
                self.effects.push(Effect::Stop(*channel));
            }
        }
    }

    /// Lets cancelled and failed jobs be tried again.
    pub fn forget_failures(&mut self) {
        for task in &mut self.tasks {
            task.take_if(|(.., status)| matches!(status, Status::Cancelled | Status::Failed(_)));
        }
    }
}
