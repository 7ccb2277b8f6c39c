//! A callback into the page that can be set again and again without allocating.

use super::dom::window;
use super::page::{Page, with_page};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

pub struct Timer {
    callback: Closure<dyn FnMut()>,
    pending: Rc<Cell<Option<i32>>>,
}

impl Timer {
    pub fn new(action: fn(&mut Page)) -> Self {
        let pending = Rc::new(Cell::new(None));
        let fired = pending.clone();
        let callback = Closure::new(move || {
            fired.set(None);
            with_page(&mut |page| action(page));
        });
        Self { callback, pending }
    }

    pub fn is_pending(&self) -> bool {
        self.pending.get().is_some()
    }

    /// Unless it is pending already.
    pub fn start(&self, milliseconds: f64) {
        if !self.is_pending() {
            let callback = self.callback.as_ref().unchecked_ref();
            self.pending.set(
                window()
                    .set_timeout_with_callback_and_timeout_and_arguments_0(callback, milliseconds as i32)
                    .ok(),
            );
        }
    }

    pub fn restart(&self, milliseconds: f64) {
        self.stop();
        self.start(milliseconds);
    }

    pub fn stop(&self) {
        if let Some(handle) = self.pending.take() {
            window().clear_timeout_with_handle(handle);
        }
    }

    /// Fires at the next animation frame. Such a timer is never stopped.
    pub fn start_at_frame(&self) {
        if !self.is_pending() {
            self.pending.set(window().request_animation_frame(self.callback.as_ref().unchecked_ref()).ok());
        }
    }
}
