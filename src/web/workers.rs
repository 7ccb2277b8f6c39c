//! Both ends of a worker. Each job gets a worker of its own, and ending the worker cancels the job.

use super::clipboard::PendingCopy;
use super::dom::property;
use super::{files, inbox};
use crate::app::{self, Action};
use crate::math::error::Error;
use crate::math::meter::Meter;
use crate::ui::{Delivery, FileName, Ticket, WorkerEvent};
use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

/// The worker's end. It posts `[stage, fraction]` as it goes, and then the output's bytes, or `[refusal]`.
/// It throws if that last post fails, or the page would wait for ever.
#[wasm_bindgen]
pub fn run_job(request: Vec<u8>) -> Result<(), JsValue> {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let report = |stage: &str, fraction: f64| {
        let _ = scope.post_message(&Array::of2(&stage.into(), &fraction.into()));
    };
    match app::run_job(&request, &Meter::reporting(&report)) {
        Ok(output) => {
            let bytes = Uint8Array::from(&output[..]);
            scope.post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()))
        }
        Err(error) => {
            let encoded = postcard::to_allocvec(&error).expect("plain data encodes");
            scope.post_message(&Array::of1(&Uint8Array::from(&encoded[..])))
        }
    }
}

/// Where a job's output goes.
enum Destination {
    App,
    File(FileName),
    Clipboard(PendingCopy),
}

impl Destination {
    /// Returns the output for the app, which is empty if it went elsewhere.
    fn deliver(&self, bytes: &Uint8Array) -> Vec<u8> {
        match self {
            Self::App => return bytes.to_vec(),
            Self::File(FileName { name, media_type }) => files::save(name, &files::blob(bytes, media_type)),
            Self::Clipboard(copy) => copy.finish(files::blob(bytes, "text/plain")),
        }
        Vec::new()
    }
}

/// Reads a message of [`run_job`], or the `{ failure }` that the scripts send in its place.
fn read_message(message: &JsValue, destination: &Destination) -> WorkerEvent {
    if let Some(bytes) = message.dyn_ref::<Uint8Array>() {
        return WorkerEvent::Finished(Ok(destination.deliver(bytes)));
    }
    if let Some(cause) = property(message, "failure").as_string() {
        let error = Error::past_limit(format!("The background worker stopped ({cause}). Try again."));
        return WorkerEvent::Finished(Err(error));
    }
    let parts: &Array = message.unchecked_ref();
    if let Some(stage) = parts.get(0).as_string() {
        return WorkerEvent::Progress { stage, fraction: parts.get(1).as_f64().unwrap_or(0.0) };
    }
    let encoded = parts.get(0).unchecked_into::<Uint8Array>().to_vec();
    let refusal = postcard::from_bytes(&encoded).expect("the worker runs the same build");
    WorkerEvent::Finished(Err(refusal))
}

/// Dropping it ends the job's worker.
struct RunningJob {
    ticket: Ticket,
    end: Function,
    _listener: Closure<dyn FnMut(JsValue)>,
}

impl Drop for RunningJob {
    fn drop(&mut self) {
        let _ = self.end.call0(&JsValue::NULL);
    }
}

pub struct Workers {
    /// It takes a request and a listener for the worker's messages, and returns a function that ends the job.
    start_job: Function,
    running: Vec<RunningJob>,
}

impl Workers {
    pub fn new(start_job: Function) -> Self {
        Self { start_job, running: Vec::new() }
    }

    pub fn start(&mut self, ticket: Ticket, request: &[u8], delivery: Delivery) {
        let destination = match delivery {
            Delivery::Reply => Destination::App,
            Delivery::File(name) => Destination::File(name),
            Delivery::Clipboard { notice } => Destination::Clipboard(PendingCopy::begin(notice)),
        };
        let listener = Closure::<dyn FnMut(JsValue)>::new(move |message| {
            inbox::send(Action::Worker(ticket, read_message(&message, &destination)));
        });
        let end = self.start_job.call2(&JsValue::NULL, &Uint8Array::from(request), listener.as_ref());
        let end = end.expect("startJob reports its failures to the listener").unchecked_into();
        self.running.push(RunningJob { ticket, end, _listener: listener });
    }

    pub fn stop(&mut self, ticket: Ticket) {
        self.running.retain(|job| job.ticket != ticket);
    }
}
