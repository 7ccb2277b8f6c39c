//! What the app asks of the browser. Effects are plain data, so tests can read them without a browser.

use super::file::FileName;
use super::markup::{Element, Node};
use crate::plot::export::FinishedFigure;
use crate::plot::layout::Pixel;
use crate::plot::shape::Drawing;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum ImageFormat {
    #[default]
    Png,
    Svg,
    Tikz,
}

impl ImageFormat {
    pub fn ending(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Svg => "svg",
            Self::Tikz => "tex",
        }
    }
}

/// Where an exported figure goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FigureOutput {
    /// Into the `<img>` with [`Self::PREVIEW_ID`].
    Preview,
    File(ImageFormat),
    /// To the clipboard, as TikZ.
    Clipboard,
}

impl FigureOutput {
    pub const PREVIEW_ID: &'static str = "figure-preview";
}

/// Identifies one start of one job. A reply with a ticket that is no longer awaited is dropped.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Ticket(pub(super) u32);

/// Where a worker's output goes. A file or a copy may be too large to pass through the page's own memory.
#[derive(Clone, Debug, PartialEq)]
pub enum Delivery {
    /// Back to the app.
    Reply,
    File(FileName),
    /// The write to the clipboard must begin at once, since browsers allow it only during the click.
    Clipboard {
        notice: &'static str,
    },
}

/// Whether an address becomes a new step of Back, or replaces the current one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HistoryEntry {
    New,
    Current,
}

/// A change to one element of the document.
#[derive(Debug)]
pub enum Patch {
    /// A value of `None` removes the attribute.
    Attribute {
        id: &'static str,
        name: &'static str,
        value: Option<String>,
    },
    Children {
        id: &'static str,
        before: Rc<Vec<Node>>,
        after: Rc<Vec<Node>>,
    },
}

/// A variant that holds a lone `&'static str` acts on the element with that id.
#[derive(Debug)]
pub enum Effect {
    /// The app has used the event, so the browser must not act on it too.
    PreventDefault,
    /// Asks for a tick at the next animation frame.
    NextFrame,
    /// Asks for a tick after so many milliseconds, in the place of any asked for before.
    TickIn(f64),
    Write(Patch),
    /// Sets a CSS variable on an element. The page's policy forbids a `style` attribute.
    SetVariable {
        id: &'static str,
        name: &'static str,
        value: usize,
    },
    /// Replaces a control's text. The caret counts UTF-16 units.
    Fill {
        id: &'static str,
        text: String,
        caret: Option<u32>,
    },
    Paint {
        canvas: &'static str,
        drawing: Rc<Drawing>,
    },
    /// Moves an element beside a point on a canvas, and keeps it within the window.
    Place {
        id: &'static str,
        canvas: &'static str,
        beside: Pixel,
    },
    /// Puts a picture beside a canvas, to be printed in its place.
    PaintForPaper {
        canvas: &'static str,
        picture: Element,
    },
    /// Opens what holds the element, and scrolls the page as little as will show it, or its top.
    Reveal(&'static str),
    /// Scrolls to the section around the element, and focuses it.
    ScrollTo(&'static str),
    /// Scrolls the element, or the `<details>` around it, as near to the top of the window as it will go.
    ScrollToTop(&'static str),
    Focus(&'static str),
    /// Scrolls a list to its first `aria-current` item, or to its top if it has none.
    ScrollToCurrent(&'static str),
    /// Opens the `<details>` that is or holds the element.
    Unfold(&'static str),
    /// Closes the `<details>` that is or holds the element. If the focus was inside, its summary takes it.
    Fold(&'static str),
    OpenDialog(&'static str),
    CloseDialog(&'static str),
    /// Writes the address. `stored` is a fragment too long for an address, which is kept with the history entry.
    Address {
        fragment: String,
        stored: Option<String>,
        entry: HistoryEntry,
    },
    StartWorker {
        ticket: Ticket,
        request: Vec<u8>,
        delivery: Delivery,
    },
    StopWorker(Ticket),
    Save(FileName, String),
    Figure {
        figure: Rc<FinishedFigure>,
        file_name: String,
        output: FigureOutput,
    },
    Copy {
        text: String,
        notice: String,
    },
    Print,
    /// Decodes a file in the encoding with this label. The text comes back as an action.
    Decode {
        bytes: Rc<Vec<u8>>,
        label: &'static str,
    },
    /// Has the copy event that is under way copy this text, in the place of the selection.
    SupplyCopy(String),
}

#[cfg(test)]
impl Effect {
    /// The elements that must exist for the browser to carry this effect out.
    pub fn element_ids(&self) -> Vec<&'static str> {
        match *self {
            Self::Write(Patch::Attribute { id, .. } | Patch::Children { id, .. })
            | Self::SetVariable { id, .. }
            | Self::Fill { id, .. }
            | Self::Paint { canvas: id, .. }
            | Self::PaintForPaper { canvas: id, .. }
            | Self::Reveal(id)
            | Self::ScrollTo(id)
            | Self::ScrollToTop(id)
            | Self::Focus(id)
            | Self::ScrollToCurrent(id)
            | Self::Unfold(id)
            | Self::Fold(id)
            | Self::OpenDialog(id)
            | Self::CloseDialog(id) => vec![id],
            Self::Place { id, canvas, .. } => vec![id, canvas],
            Self::Figure { .. } => vec![FigureOutput::PREVIEW_ID],
            Self::PreventDefault
            | Self::NextFrame
            | Self::TickIn(_)
            | Self::Address { .. }
            | Self::StartWorker { .. }
            | Self::StopWorker(_)
            | Self::Save(..)
            | Self::Copy { .. }
            | Self::Print
            | Self::Decode { .. }
            | Self::SupplyCopy(_) => Vec::new(),
        }
    }
}
