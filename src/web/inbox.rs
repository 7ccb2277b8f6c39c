//! Passes actions from the browser's callbacks to the page, so that they need not import it.

use crate::app::Action;
use std::cell::Cell;
use web_sys::Event;

/// Takes an action, and the event that it came from.
type Receiver = fn(Action, Option<&Event>);

thread_local! {
    static RECEIVER: Cell<Receiver> = const { Cell::new(|_, _| ()) };
}

pub fn deliver_to(receiver: Receiver) {
    RECEIVER.set(receiver);
}

pub fn send(action: Action) {
    RECEIVER.get()(action, None);
}

/// Sends an action with its event, whose default the app may then prevent.
pub fn send_from(event: &Event, action: Action) {
    RECEIVER.get()(action, Some(event));
}
