//! Turns the browser's events into actions.

mod batch;
mod buttons;
mod controls;
mod drops;
mod header;
mod keys;
mod pointer;
mod reading;
mod repeats;
mod target;
mod visibility;

use super::dom::{on, window};
use super::inbox::send;
use super::{address, anchor, by_hand};
use crate::app::Action;

pub fn listen() {
    let language = window().navigator().language().unwrap_or_default();
    send(Action::Identify { address: address::without_fragment(), language });
    on(&window(), &["hashchange", "popstate"], |_| send(address::arrival()));
    on(&window(), &["scroll"], |_| send(Action::Scroll));
    anchor::listen();
    by_hand::listen();
    repeats::listen();
    batch::listen();
    buttons::listen();
    controls::listen();
    drops::listen();
    header::listen();
    keys::listen();
    pointer::listen();
    visibility::listen();
}
