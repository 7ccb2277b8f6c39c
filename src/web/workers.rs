//! Both ends of a worker. Each job gets one of its own, and ending it is how a job is cancelled.

use super::dom::property;
use super::files::text_blob;
use super::page::with_page;
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;
use crate::view::explorer::Channel;
use crate::view::job::{Job, Outcome};
use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, DedicatedWorkerGlobalScope, Event, Worker};

pub enum News {
    Progress {
        stage: String,
        fraction: f64,
    },
    /// An export, which is too large to pass through the page's own memory.
    File(Blob),
    Finished(Result<Outcome>),
}

/// The worker's end. It posts `[stage, fraction]` as it goes, then a file or the encoded result.
#[wasm_bindgen]
pub fn run_job(encoded: Vec<u8>) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let post = |message: &JsValue| scope.post_message(message).expect("plain data can be posted");
    let job: Job = postcard::from_bytes(&encoded).expect("the page runs the same code");
    drop(encoded);
    match (
        &job,
        job.run(&Meter::reporting(&|stage, fraction| post(&Array::of2(&stage.into(), &fraction.into())))),
    ) {
        (Job::Export(_), Ok(Outcome::Text(text))) => post(&text_blob(&text, "text/plain")),
        (_, result) => post(&Uint8Array::from(&postcard::to_allocvec(&result).expect("outcomes encode")[..])),
    }
}

fn failure(cause: &JsValue) -> News {
    let cause = property(cause, "message").as_string().unwrap_or_else(|| "it could not start".to_owned());
    let message = format!(
        "The background worker stopped ({cause}). Memory may have run out. Try again, or try a smaller number."
    );
    News::Finished(Err(Error::refused(message)))
}

fn news(event: &Event) -> News {
    let data = property(event, "data");
    if event.type_() != "message" {
        event.prevent_default();
        failure(event)
    } else if let Some(bytes) = data.dyn_ref::<Uint8Array>() {
        News::Finished(postcard::from_bytes(&bytes.to_vec()).expect("the worker runs the same code"))
    } else if let Some(pair) = data.dyn_ref::<Array>() {
        News::Progress {
            stage: pair.get(0).as_string().unwrap_or_default(),
            fraction: pair.get(1).as_f64().unwrap_or(0.0),
        }
    } else {
        News::File(data.unchecked_into())
    }
}

struct Running {
    worker: Worker,
    _listener: Closure<dyn FnMut(Event)>,
}

impl Running {
    fn listen(&self, listener: Option<&Function>) {
        self.worker.set_onmessage(listener);
        self.worker.set_onerror(listener);
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.listen(None);
        self.worker.terminate();
    }
}

pub struct Workers {
    /// Returns a new worker that has been sent the core.
    spawn: Function,
    running: [Option<Running>; Channel::COUNT],
}

impl Workers {
    pub fn new(spawn: Function) -> Self {
        Self { spawn, running: Default::default() }
    }

    /// There is news at once only if the worker cannot start.
    pub fn start(&mut self, channel: Channel, job: &Job) -> Option<News> {
        let worker: Worker = match self.spawn.call0(&JsValue::NULL) {
            Ok(worker) => worker.unchecked_into(),
            Err(error) => return Some(failure(&error)),
        };
        let encoded = Uint8Array::from(&postcard::to_allocvec(job).expect("jobs encode")[..]);
        if let Err(error) = worker.post_message_with_transfer(&encoded, &Array::of1(&encoded.buffer())) {
            return Some(failure(&error));
        }
        let listener: Closure<dyn FnMut(Event)> =
            Closure::new(move |event: Event| with_page(&mut |page| page.hear(channel, news(&event))));
        let function: Function = listener.as_ref().clone().unchecked_into();
        self.running[channel.index()].insert(Running { worker, _listener: listener }).listen(Some(&function));
        None
    }

    pub fn stop(&mut self, channel: Channel) {
        self.running[channel.index()] = None;
    }
}
