//! What only a browser can do.

use super::{FileName, Patch, Ticket};
use crate::panels::PanelId;
use crate::plot::export::Layer;
use crate::plot::layout::Pixel;
use crate::plot::shape::Drawing;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ImageFormat {
    Svg,
    Png,
}

/// Where a job's output goes. A file or a copy is too large to pass through the page's own memory.
#[derive(Clone, Debug, PartialEq)]
pub enum Delivery {
    Reply,
    File(FileName),
    /// The write must begin at once, since browsers allow it only during the click.
    Clipboard {
        notice: &'static str,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    New,
    Current,
}

#[derive(Debug)]
pub enum Effect {
    /// The event was used, so the browser must not act on it too.
    Consume,
    /// Asks for a tick at the next animation frame.
    NextFrame,
    /// Asks for a tick after so many milliseconds, in the place of any asked for before.
    TickIn(f64),
    Write(Patch),
    /// Replaces a control's text. The caret counts UTF-16 units.
    Fill {
        id: &'static str,
        text: String,
        caret: Option<u32>,
    },
    Paint(PanelId, Rc<Drawing>),
    /// Moves an element beside a spot on a panel's canvas, keeping it in the window.
    Place {
        id: &'static str,
        panel: PanelId,
        beside: Pixel,
    },
    /// Opens what holds the element, and scrolls the page as little as will show it, or its top.
    Reveal(&'static str),
    /// Scrolls to the section around the element, and focuses it.
    Visit(&'static str),
    Focus(&'static str),
    /// Scrolls a list to its last `aria-current` item, or to its top if it has none.
    ScrollToCurrent(&'static str),
    /// Opens a `<details>`.
    Unfold(&'static str),
    /// Closes a `<details>`, and gives its summary the focus.
    Fold(&'static str),
    OpenDialog(&'static str),
    CloseDialog(&'static str),
    /// `stored` is a fragment too long for the address, which is kept with the entry.
    Address {
        fragment: String,
        stored: Option<String>,
        entry: Entry,
    },
    Start {
        ticket: Ticket,
        request: Vec<u8>,
        delivery: Delivery,
    },
    Stop(Ticket),
    Save(FileName, String),
    SaveImage {
        name: String,
        format: ImageFormat,
        layers: Vec<Layer>,
    },
    Copy {
        text: String,
        notice: &'static str,
    },
    /// Copies the page's address with this fragment.
    CopyLink {
        fragment: String,
        notice: &'static str,
    },
    /// Gives this text to the copy event that is under way.
    SupplyCopy(String),
}
