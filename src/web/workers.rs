//! Both ends of a worker. Each job gets one of its own, and ending it is how a job is cancelled.

use super::clipboard::Promised;
use super::dom::{self, property};
use super::{files, inbox};
use crate::app::{self, Action};
use crate::math::error::Error;
use crate::math::meter::Meter;

use crate::ui::{Delivery, FileName, Ticket, WorkerEvent};
use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, Event, Worker};

/// The worker's end. It posts `[stage, fraction]` as it goes, and then the output's bytes, or `[refusal]`.
/// It throws if that last post fails, or the page would wait for ever.
#[wasm_bindgen]
pub fn run_job(request: Vec<u8>) -> Result<(), JsValue> {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let report =
        |stage: &str, fraction: f64| drop(scope.post_message(&Array::of2(&stage.into(), &fraction.into())));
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

fn failure(cause: &JsValue) -> WorkerEvent {
    let cause = property(cause, "message").as_string().unwrap_or_else(|| "it could not start".to_owned());
    let message = format!("The background worker stopped ({cause}). Try again.");
    WorkerEvent::Finished(Err(Error::refused(message)))
}

enum Destination {
    App,
    File(FileName),
    Clipboard(Promised),
}

impl Destination {
    /// Returns what the app is to get.
    fn deliver(&self, bytes: &Uint8Array) -> Vec<u8> {
        match self {
            Self::App => return bytes.to_vec(),
            Self::File(FileName { name, media_type }) => files::save(name, &files::blob(bytes, media_type)),
            Self::Clipboard(promised) => promised.keep(&files::blob(bytes, "text/plain")),
        }
        Vec::new()
    }
}

fn news(event: &Event, destination: &Destination) -> WorkerEvent {
    if event.type_() != "message" {
        event.prevent_default();
        return failure(event);
    }
    let parts: Array = match property(event, "data").dyn_into::<Uint8Array>() {
        Ok(bytes) => return WorkerEvent::Finished(Ok(destination.deliver(&bytes))),
        Err(parts) => parts.unchecked_into(),
    };
    match parts.get(0).as_string() {
        Some(stage) => WorkerEvent::Progress { stage, fraction: parts.get(1).as_f64().unwrap_or(0.0) },
        None => {
            let encoded = parts.get(0).unchecked_into::<Uint8Array>().to_vec();
            WorkerEvent::Finished(
                Err(postcard::from_bytes(&encoded).expect("the worker runs the same build")),
            )
        }
    }
}

struct Running {
    ticket: Ticket,
    worker: Worker,
    _listener: Closure<dyn FnMut(Event)>,
}

fn listen(worker: &Worker, listener: Option<&Function>) {
    worker.set_onmessage(listener);
    worker.set_onerror(listener);
}

impl Drop for Running {
    fn drop(&mut self) {
        listen(&self.worker, None);
        self.worker.terminate();
    }
}

pub struct Workers {
    spawn: Function,
    running: Vec<Running>,
}

impl Workers {
    pub fn new(spawn: Function) -> Self {
        Self { spawn, running: Vec::new() }
    }

    pub fn start(&mut self, ticket: Ticket, request: &[u8], delivery: Delivery) {
        let destination = match delivery {
            Delivery::Reply => Destination::App,
            Delivery::File(name) => Destination::File(name),
            Delivery::Clipboard { notice } => Destination::Clipboard(Promised::begin(notice)),
        };
        let request = Uint8Array::from(request);
        let started = self.spawn.call0(&JsValue::NULL).and_then(|worker| {
            let worker: Worker = worker.unchecked_into();
            worker.post_message_with_transfer(&request, &Array::of1(&request.buffer())).map(|()| worker)
        });
        match started {
            Ok(worker) => {
                let listener = Closure::<dyn FnMut(Event)>::new(move |event| {
                    inbox::send(Action::Worker(ticket, news(&event, &destination)))
                });
                listen(&worker, Some(listener.as_ref().unchecked_ref()));
                self.running.push(Running { ticket, worker, _listener: listener });
            }
            Err(error) => dom::soon(move || inbox::send(Action::Worker(ticket, failure(&error)))),
        }
    }

    pub fn stop(&mut self, ticket: Ticket) {
        self.running.retain(|running| running.ticket != ticket);
    }
}
