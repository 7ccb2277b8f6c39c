//! A slot for one job and its output. A newer job replaces the older one, so an output is never stale.

use super::effect::{Delivery, Ticket};
use super::environment::Environment;
use super::job::{Registered, Transferable};
use super::jobs::{Attempt, Jobs, Retries, WorkerState};
use crate::math::error::{Error, Result};
use std::rc::Rc;

const CANCELLED: &str = "Cancelled. Press Enter in n to start again.";

enum TaskState {
    Idle,
    Running(Ticket),
    Cancelled(Ticket),
    Failed(Error),
}

pub struct Task<J: Registered> {
    job: Option<J>,
    output: Option<Rc<J::Output>>,
    state: TaskState,
    /// The retries that had been asked for when the task was last looked at.
    retries: Retries,
}

impl<J: Registered> Default for Task<J> {
    fn default() -> Self {
        Self { job: None, output: None, state: TaskState::Idle, retries: Retries::default() }
    }
}

impl<J: Registered> Task<J> {
    /// Starts this job unless it is the current one, and takes a worker's reply if that has come. Call it at every
    /// recompute. `None` stops the job and drops its output.
    pub fn want(&mut self, job: Option<J>, jobs: &mut Jobs) {
        self.want_when_seen(job, jobs);
        if let Some(ticket) = self.ticket() {
            jobs.start_postponed(ticket);
        }
    }

    /// As [`Self::want`], but a job that needs a worker gets it only once a panel that shows its output is in view.
    pub fn want_when_seen(&mut self, job: Option<J>, jobs: &mut Jobs) {
        let has_ended_badly = matches!(self.state, TaskState::Cancelled(_) | TaskState::Failed(_));
        let is_retried = has_ended_badly && self.retries != jobs.retries();
        self.retries = jobs.retries();
        if self.job == job && !is_retried {
            self.poll(jobs);
            return;
        }
        if let TaskState::Running(ticket) | TaskState::Cancelled(ticket) = self.state {
            jobs.stop(ticket);
        }
        self.job = job;
        self.start(jobs);
    }

    /// Empties the slot once its job has ended, and returns the output. A failure is shown as a notice. This is
    /// for a job that a click asks for once.
    pub fn collect(&mut self, jobs: &mut Jobs) -> Option<Rc<J::Output>> {
        self.poll(jobs);
        match &self.state {
            TaskState::Running(_) => return None,
            TaskState::Failed(error) => jobs.report_failure(error),
            TaskState::Cancelled(ticket) => jobs.stop(*ticket),
            TaskState::Idle => (),
        }
        std::mem::take(self).output
    }

    fn poll(&mut self, jobs: &mut Jobs) {
        let TaskState::Running(ticket) = self.state else { return };
        match jobs.poll(ticket) {
            WorkerState::Running => (),
            WorkerState::Cancelled => self.state = TaskState::Cancelled(ticket),
            WorkerState::Finished(bytes) => self.finish(bytes.map(Transferable::from_bytes)),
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

    /// The ticket of the worker that the task is waiting for.
    pub fn ticket(&self) -> Option<Ticket> {
        match self.state {
            TaskState::Running(ticket) => Some(ticket),
            _ => None,
        }
    }

    pub fn is_running(&self) -> bool {
        self.ticket().is_some()
    }

    pub fn is_cancelled(&self) -> bool {
        matches!(self.state, TaskState::Cancelled(_))
    }

    /// Why the job has ended with no output, in words.
    pub fn complaint(&self, env: &Environment) -> Option<String> {
        match &self.state {
            TaskState::Failed(error) => env.complaint(error),
            TaskState::Cancelled(_) => Some(CANCELLED.to_owned()),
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
