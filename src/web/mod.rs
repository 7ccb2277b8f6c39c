//! The browser's side. It turns events into actions and carries out effects. It knows nothing of the problem.

mod address;
mod anchor;
mod by_hand;
mod canvas;
mod clipboard;
mod decoder;
mod dom;
mod effects;
mod events;
mod files;
mod images;
mod inbox;
mod markup;
mod menus;
mod page;
mod paper;
mod timers;
mod workers;
