//! The running page: it gives each action to the app, and carries out the effects.

use super::effects::Browser;
use super::{address, anchor, canvas, dom, events, inbox};
use crate::app::{Action, App};
use crate::ui::Effect;
use js_sys::Function;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Event;

/// After this many milliseconds, any address that the app is holding back is due.
const ADDRESS_WAIT: f64 = 1000.0;

/// A trap does not unwind, so it leaves borrowed whatever was borrowed. The app has a cell of its own, so that it can
/// still give its address after a trap in an effect.
struct Page {
    app: RefCell<App>,
    browser: RefCell<Browser>,
    report_fault: Function,
    is_stopped: Cell<bool>,
}

thread_local! {
    static PAGE: OnceCell<Rc<Page>> = const { OnceCell::new() };
}

/// `start_job` is `startJob` of www/start-job.js, bound to the wasm module. `report_fault` is called with the cause if
/// the page finds that an earlier action never finished.
#[wasm_bindgen]
pub fn start_page(start_job: Function, report_fault: Function) {
    let page = Page {
        app: RefCell::new(App::new()),
        browser: RefCell::new(Browser::new(start_job)),
        report_fault,
        is_stopped: Cell::new(false),
    };
    let _ = PAGE.with(|cell| cell.set(Rc::new(page)));
    inbox::deliver_to(receive);
    events::listen();
    inbox::send(address::arrival());
    inbox::send(canvas::measure());
}

/// Ignores all further actions, and brings the address up to date so that a reload loses nothing.
#[wasm_bindgen]
pub fn stop_page() {
    let Some(page) = page() else { return };
    page.is_stopped.set(true);
    // If the app itself has trapped, the last address is the last state that is known to work.
    let Ok(mut app) = page.app.try_borrow_mut() else { return };
    write_addresses(app.update(Action::Alarm, dom::now() + ADDRESS_WAIT));
}

fn page() -> Option<Rc<Page>> {
    PAGE.with(|cell| cell.get().cloned())
}

fn receive(action: Action, event: Option<&Event>) {
    let Some(page) = page() else { return };
    if page.is_stopped.get() {
        return;
    }
    let Ok(mut browser) = page.browser.try_borrow_mut() else {
        // An effect has set off an event, as a change of focus does. Its action waits until the effects are done.
        dom::soon(move || receive_deferred(action));
        return;
    };
    let effects = page.app.borrow_mut().update(action, dom::now());
    let effects = write_addresses(effects);
    anchor::keep_in_place(|| {
        for effect in effects {
            browser.carry_out(effect, event);
        }
    });
}

/// A microtask runs only when no other code is running. So if the browser is still borrowed, it will be for ever.
fn receive_deferred(action: Action) {
    let Some(page) = page() else { return };
    if page.browser.try_borrow_mut().is_ok() {
        receive(action, None);
    } else {
        let _ = page.report_fault.call1(&JsValue::NULL, &"an action failed".into());
    }
}

/// Writes the address before any other effect can fail, and returns the other effects.
fn write_addresses(effects: Vec<Effect>) -> Vec<Effect> {
    let mut others = Vec::new();
    for effect in effects {
        match effect {
            Effect::Address { fragment, stored, entry } => address::write(&fragment, stored, entry),
            other => others.push(other),
        }
    }
    others
}
