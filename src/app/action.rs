//! All that can happen to the page.

use super::fields::Edit;
use crate::panels::kit::keys::Press;
use crate::panels::kit::{Device, ImageFormat, News, Ticket};
use crate::panels::{self, PanelId, Setting};
use crate::plot::gesture::PointerInput;
use crate::plot::layout::PlotBounds;

/// In bytes. Taking a larger file in would stall the page.
pub const MAX_FILE: usize = 50_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    // From the visitor.
    Panel(panels::Action),
    /// A click on an element that a panel has made, by its `data-list` and `data-choice`.
    Choose {
        list: String,
        index: usize,
    },
    Edit(Setting, Edit),
    /// The bytes of a file, or its size if it is past [`MAX_FILE`], with the text area that it was given to.
    File(Option<Setting>, Result<Vec<u8>, usize>),
    Key(PanelId, Press),
    Point(PanelId, PointerInput),
    /// Fills the window with this plot, or with none.
    Enlarge(Option<PanelId>),
    Visit(PanelId),
    SaveImage(PanelId, ImageFormat),
    ToggleMark(PanelId),
    CopyLink,
    Cancel,

    // From the browser.
    /// The address has this fragment.
    Arrive(String),
    /// The canvases have these sizes, and are blank.
    Measure(Vec<(PanelId, PlotBounds)>, Device),
    EnterView(PanelId),
    LeaveView(PanelId),
    Scroll,
    Tick,
    Work(Ticket, News),
    Notify(&'static str),
}

impl Action {
    /// The action of a button, from its `data-do` and the nearest `data-panel` around it.
    pub fn of_button(command: &str, panel: Option<PanelId>) -> Option<Self> {
        Some(match command {
            "copy-link" => Self::CopyLink,
            "cancel" => Self::Cancel,
            "visit" => Self::Visit(panel?),
            "enlarge" => Self::Enlarge(Some(panel?)),
            "shrink" => Self::Enlarge(None),
            "png" => Self::SaveImage(panel?, ImageFormat::Png),
            "svg" => Self::SaveImage(panel?, ImageFormat::Svg),
            "mark" => Self::ToggleMark(panel?),
            _ => Self::Panel(panel?.command(command)?),
        })
    }
}
