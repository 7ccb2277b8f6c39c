//! Runs jobs. Each is tried on the page's own thread first, and goes to a worker if it costs too much.

use super::effect::{Delivery, Effect, Ticket};
use super::file::{FileName, FileText};
use super::job::{Registered, request_for};
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;

/// The work that one job may do on the page's own thread, which takes no more than about a frame.
const INLINE_WORK: f64 = 1e6;

/// A message from a worker.
#[derive(Clone, Debug, PartialEq)]
pub enum WorkerEvent {
    Progress {
        stage: String,
        fraction: f64,
    },
    /// The bytes are empty for a file or a copy, which the browser delivers itself.
    Finished(Result<Vec<u8>>),
}

pub(super) enum Attempt<T> {
    Finished(Result<T>),
    SentToWorker(Ticket),
}

pub(super) enum WorkerState {
    Running,
    Finished(Result<Vec<u8>>),
    Cancelled,
}

/// How often the visitor has asked for cancelled and failed jobs to be tried again.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Retries(u64);

struct Worker {
    ticket: Ticket,
    latest: WorkerEvent,
    /// The effect that starts the worker, for as long as that is put off.
    postponed_start: Option<Effect>,
}

/// How far the oldest running job has come.
pub struct Progress<'a> {
    pub stage: &'a str,
    pub fraction: f64,
}

#[derive(Default)]
pub struct Jobs {
    last_ticket: Ticket,
    /// The workers whose replies are awaited, the oldest first.
    workers: Vec<Worker>,
    /// The workers that the visitor has cancelled, and whose jobs are still wanted.
    cancelled: Vec<Ticket>,
    /// The file or the copy that is being made. A newer one replaces it.
    export: Option<Ticket>,
    /// Why a job that the visitor asked for has ended with nothing.
    failure: Option<String>,
    effects: Vec<Effect>,
    retries: Retries,
}

impl Jobs {
    /// A job that is too long gets a worker, which waits for [`Self::start_postponed`].
    pub(super) fn attempt<J: Registered>(&mut self, job: &J, delivery: Delivery) -> Attempt<J::Output> {
        match job.run(&Meter::deferring_after(INLINE_WORK)) {
            Err(deferral) if deferral.is_deferred() => {
                Attempt::SentToWorker(self.add_worker(request_for(job), &deferral, delivery))
            }
            result => Attempt::Finished(result),
        }
    }

    /// The deferral's text names the stage that was too long.
    fn add_worker(&mut self, request: Vec<u8>, deferral: &Error, delivery: Delivery) -> Ticket {
        self.last_ticket.0 += 1;
        let ticket = self.last_ticket;
        let latest = WorkerEvent::Progress { stage: deferral.to_string(), fraction: 0.0 };
        let postponed_start = Some(Effect::StartWorker { ticket, request, delivery });
        self.workers.push(Worker { ticket, latest, postponed_start });
        ticket
    }

    /// Starts this worker, unless it has been started already.
    pub fn start_postponed(&mut self, ticket: Ticket) {
        if let Some(worker) = self.workers.iter_mut().find(|worker| worker.ticket == ticket) {
            self.effects.extend(worker.postponed_start.take());
        }
    }

    /// Has each cancelled or failed job tried again, the next time that it is wanted.
    pub fn retry(&mut self) {
        self.retries.0 += 1;
        self.cancelled.clear();
    }

    /// Whether a retry would start a job that the visitor has cancelled.
    pub fn has_cancelled(&self) -> bool {
        !self.cancelled.is_empty()
    }

    pub(super) fn retries(&self) -> Retries {
        self.retries
    }

    pub(super) fn stop(&mut self, ticket: Ticket) {
        self.workers.retain(|worker| worker.ticket != ticket);
        self.cancelled.retain(|&other| other != ticket);
        self.effects.push(Effect::StopWorker(ticket));
    }

    /// A finished worker is reported once, and then forgotten.
    pub(super) fn poll(&mut self, ticket: Ticket) -> WorkerState {
        let Some(index) = self.workers.iter().position(|worker| worker.ticket == ticket) else {
            return WorkerState::Cancelled;
        };
        let WorkerEvent::Finished(result) = &mut self.workers[index].latest else {
            return WorkerState::Running;
        };
        let result = std::mem::replace(result, Ok(Vec::new()));
        self.workers.remove(index);
        WorkerState::Finished(result)
    }

    pub(super) fn report_failure(&mut self, error: &Error) {
        self.failure = Some(error.to_string());
    }

    /// Saves the job's output as a file.
    pub fn save<J: Registered<Output = FileText>>(&mut self, name: FileName, job: &J) {
        if let Some(FileText(text)) = self.start_export(job, Delivery::File(name.clone())) {
            self.effects.push(Effect::Save(name, text));
        }
    }

    /// Copies the job's output, and then shows the notice.
    pub fn copy<J: Registered<Output = FileText>>(&mut self, notice: &'static str, job: &J) {
        if let Some(FileText(text)) = self.start_export(job, Delivery::Clipboard { notice }) {
            self.effects.push(Effect::Copy { text, notice: notice.to_owned() });
        }
    }

    /// Returns the text if it was quick enough to make at once.
    fn start_export<J: Registered>(&mut self, job: &J, delivery: Delivery) -> Option<J::Output> {
        if let Some(ticket) = self.export.take() {
            self.stop(ticket);
        }
        match self.attempt(job, delivery) {
            Attempt::Finished(Ok(output)) => return Some(output),
            Attempt::Finished(Err(error)) => self.report_failure(&error),
            Attempt::SentToWorker(ticket) => {
                self.export = Some(ticket);
                self.start_postponed(ticket);
            }
        }
        None
    }

    fn poll_export(&mut self) {
        let Some(ticket) = self.export else { return };
        match self.poll(ticket) {
            WorkerState::Running => return,
            WorkerState::Finished(Ok(_)) => (),
            WorkerState::Finished(Err(error)) => self.report_failure(&error),
            WorkerState::Cancelled => {
                self.stop(ticket);
                self.failure = Some("Cancelled.".to_owned());
            }
        }
        self.export = None;
    }

    /// Why an export, or another job that the visitor asked for, has ended with nothing. It is told once.
    pub fn take_failure(&mut self) -> Option<String> {
        self.poll_export();
        self.failure.take()
    }

    pub fn receive(&mut self, ticket: Ticket, event: WorkerEvent) {
        if matches!(event, WorkerEvent::Finished(_)) {
            self.effects.push(Effect::StopWorker(ticket));
        }
        if let Some(worker) = self.workers.iter_mut().find(|worker| worker.ticket == ticket) {
            worker.latest = event;
        }
    }

    pub fn cancel_all(&mut self) {
        for worker in self.workers.extract_if(.., |worker| worker.postponed_start.is_none()) {
            self.cancelled.push(worker.ticket);
            self.effects.push(Effect::StopWorker(worker.ticket));
        }
    }

    pub fn progress(&self) -> Option<Progress<'_>> {
        for worker in &self.workers {
            if worker.postponed_start.is_none()
                && let WorkerEvent::Progress { stage, fraction } = &worker.latest
            {
                return Some(Progress { stage, fraction: *fraction });
            }
        }
        None
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }
}
