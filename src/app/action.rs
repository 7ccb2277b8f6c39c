//! All that can happen to the page.

use super::controls::Edit;
use super::state::Setting;
use crate::panels::{PanelAction, PanelId};
use crate::plot::gesture::PointerInput;
use crate::plot::layout::PlotBounds;
use crate::ui::{ImageFormat, Key, Preferences, Ticket, WorkerEvent};

/// Taking a larger file in would stall the page.
pub const MAX_FILE_BYTES: usize = 50_000_000;

/// A file that the visitor has dropped or chosen.
#[derive(Clone, Debug, PartialEq)]
pub enum GivenFile {
    Bytes(Vec<u8>),
    /// It is past [`MAX_FILE_BYTES`], and was not read.
    TooLarge,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    // These come from the visitor.
    Panel(PanelAction),
    /// A click on a long number, by its button's `data-owner` and `data-number`.
    OpenNumber {
        owner: String,
        index: usize,
    },
    Edit(Setting, Edit),
    /// A file, with the text area that it was given to.
    File(Option<Setting>, GivenFile),
    Key(PanelId, Key),
    Point(PanelId, PointerInput),
    /// Fills the window with this plot, or with none.
    Enlarge(Option<PanelId>),
    ScrollTo(PanelId),
    SaveImage(PanelId, ImageFormat),
    ToggleMark(PanelId),
    CopyLink,
    Cancel,

    // These come from the browser.
    /// The address has this fragment.
    Arrive(String),
    /// The canvases have these sizes, and are blank.
    Measure(Vec<(PanelId, PlotBounds)>, Preferences),
    EnterView(PanelId),
    LeaveView(PanelId),
    Scroll,
    Tick,
    Worker(Ticket, WorkerEvent),
    Notify(&'static str),
}

impl Action {
    /// The action of a button, from its `data-do` and the nearest `data-panel` around it.
    pub fn of_button(command: &str, panel: Option<PanelId>) -> Option<Self> {
        Some(match command {
            "copy-link" => Self::CopyLink,
            "cancel" => Self::Cancel,
            "scroll-to" => Self::ScrollTo(panel?),
            "enlarge" => Self::Enlarge(Some(panel?)),
            "shrink" => Self::Enlarge(None),
            "png" => Self::SaveImage(panel?, ImageFormat::Png),
            "svg" => Self::SaveImage(panel?, ImageFormat::Svg),
            "mark" => Self::ToggleMark(panel?),
            _ => Self::Panel(panel?.command(command)?),
        })
    }
}
