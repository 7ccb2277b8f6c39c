//! A slot for one job and its output. A newer job replaces the older one, so an output is never stale.

use super::effect::{Delivery, Ticket};
use super::environment::Environment;
use super::job::{Registered, Transferable};
use super::jobs::{Attempt, Jobs, WorkerState};
use crate::math::error::{Error, Result};
use std::rc::Rc;

pub const CANCELLED: &str = "Cancelled. Press Enter in n to start again.";

enum TaskState {
    Idle,
    Running(Ticket),
    Cancelled,
    Failed(Error),
}

pub struct Task<J: Registered> {
    job: Option<J>,
    output: Option<Rc<J::Output>>,
    state: TaskState,
}

impl<J: Registered> Default for Task<J> {
    fn default() -> Self {
        Self { job: None, output: None, state: TaskState::Idle }
    }
}

impl<J: Registered> Task<J> {
    /// Starts this job unless it is the current one, and takes a worker's reply if that has come. Call it at every
    /// recompute. `None` stops the job and drops its output.
    pub fn want(&mut self, job: Option<J>, jobs: &mut Jobs) {
        if self.job == job {
            self.poll(jobs);
            return;
        }
        if let TaskState::Running(ticket) = self.state {
            jobs.stop(ticket);
        }
        self.job = job;
        self.start(jobs);
    }

    /// As [`Self::want`], but a new job is started only if `is_needed`. So a panel that is out of view costs nothing.
    pub fn want_if(&mut self, is_needed: bool, job: Option<J>, jobs: &mut Jobs) {
        if is_needed || self.job == job {
            self.want(job, jobs);
        } else {
            self.want(None, jobs);
        }
    }

    /// Empties the slot once its job has ended, and returns the output. A failure is shown as a notice. This is
    /// for a job that a click asks for once.
    pub fn collect(&mut self, jobs: &mut Jobs) -> Option<Rc<J::Output>> {
        self.poll(jobs);
        match &self.state {
            TaskState::Running(_) => return None,
            TaskState::Failed(error) => jobs.report_failure(error),
            TaskState::Idle | TaskState::Cancelled => (),
        }
        std::mem::take(self).output
    }

    fn poll(&mut self, jobs: &mut Jobs) {
        match self.state {
            TaskState::Running(ticket) => match jobs.poll(ticket) {
                WorkerState::Running => (),
                WorkerState::Cancelled => self.state = TaskState::Cancelled,
                WorkerState::Finished(bytes) => self.finish(bytes.map(Transferable::from_bytes)),
            },
            TaskState::Cancelled | TaskState::Failed(_) if jobs.is_retrying => self.start(jobs),
            _ => (),
        }
    }

    fn start(&mut self, jobs: &mut Jobs) {
        self.output = None;
        self.state = TaskState::Idle;
        let Some(job) = &self.job else { return };
        match jobs.attempt(job, Delivery::Reply) {
            Attempt::Finished(result) => self.finish(result),
            Attempt::SentToWorker(ticket) => self.state = TaskState::Running(ticket),
        }
    }

    fn finish(&mut self, result: Result<J::Output>) {
        match result {
            Ok(output) => {
                self.output = Some(Rc::new(output));
                self.state = TaskState::Idle;
            }
            Err(error) => self.state = TaskState::Failed(error),
        }
    }

    pub fn job(&self) -> Option<&J> {
        self.job.as_ref()
    }

    pub fn output(&self) -> Option<&Rc<J::Output>> {
        self.output.as_ref()
    }

    pub fn is_running(&self) -> bool {
        matches!(self.state, TaskState::Running(_))
    }

    pub fn is_cancelled(&self) -> bool {
        matches!(self.state, TaskState::Cancelled)
    }

    /// Why the job has ended with no output, in words.
    pub fn complaint(&self, env: &Environment) -> Option<String> {
        match &self.state {
            TaskState::Failed(error) => env.complaint(error),
            TaskState::Cancelled => Some(CANCELLED.to_owned()),
            TaskState::Idle | TaskState::Running(_) => None,
        }
    }

    /// What to show in the place of the output: that the job is running, or why it has ended with nothing.
    pub fn placeholder(&self, env: &Environment) -> Option<String> {
        if self.is_running() {
            return Some("Working…".to_owned());
        }
        self.complaint(env)
    }
}
