//! Sends the app a tick at the next animation frame, or an alarm after a delay.

use super::dom::{listener, window};
use super::inbox;
use crate::app::Action;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

thread_local! {
    static AWAITS_FRAME: Cell<bool> = const { Cell::new(false) };
}

pub struct Timers {
    on_frame: JsValue,
    on_timeout: JsValue,
    timeout: Option<i32>,
}

impl Timers {
    pub fn new() -> Self {
        let on_frame = listener(|_| {
            AWAITS_FRAME.set(false);
            inbox::send(Action::Tick);
        });
        let on_timeout = listener(|_| inbox::send(Action::Alarm));
        Self { on_frame, on_timeout, timeout: None }
    }

    pub fn tick_at_frame(&self) {
        if !AWAITS_FRAME.replace(true) {
            let _ = window().request_animation_frame(self.on_frame.unchecked_ref());
        }
    }

    /// Replaces any timer that was set before.
    pub fn tick_in(&mut self, milliseconds: f64) {
        if let Some(handle) = self.timeout {
            window().clear_timeout_with_handle(handle);
        }
        let delay = milliseconds.ceil() as i32;
        self.timeout = window()
            .set_timeout_with_callback_and_timeout_and_arguments_0(self.on_timeout.unchecked_ref(), delay)
            .ok();
    }
}
