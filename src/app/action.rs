//! All that can happen to the page.

use super::controls::Edit;
use super::figures::FigureAction;
use super::import::{GivenFile, ImportAction};
use super::sharing::Share;
use super::state::Setting;
use crate::panels::{PanelAction, PanelId};
use crate::plot::gesture::PointerInput;
use crate::plot::layout::PlotBounds;
use crate::ui::{Key, Preferences, Printout, Ticket, WorkerEvent};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    // These come from the visitor.
    Panel(PanelAction),
    /// A button has been pressed that repeats this action while it is held. Its click still comes as `Panel`.
    Hold(PanelAction),
    Release,
    /// The Escape key, with no menu or dialog to close. It stops a flight, or else closes the enlarged plot.
    Escape,
    /// A click on a long number, by its button's `data-owner` and `data-number`.
    OpenNumber {
        owner: String,
        index: usize,
    },
    Edit(Setting, Edit),
    /// A file, with the text area that it was given to.
    File(Option<Setting>, GivenFile),
    /// Text that was pasted or dropped outside any field.
    LooseText(String),
    Import(ImportAction),
    Key(PanelId, Key),
    Point(PanelId, PointerInput),
    /// Fills the window with this plot, or with none.
    Enlarge(Option<PanelId>),
    ScrollTo(PanelId),
    Figure(FigureAction),
    Share(Share),
    Print(Printout),
    /// A folded section has been opened or closed.
    ToggleSection {
        panel: PanelId,
        is_open: bool,
    },
    Cancel,

    // These come from the browser.
    /// The page's address without its fragment, and the visitor's language tag.
    Identify {
        address: String,
        language: String,
    },
    /// The address has this fragment.
    Arrive(String),
    /// The canvases have these sizes, and are blank.
    Measure(Vec<(PanelId, PlotBounds)>, Preferences),
    EnterView(PanelId),
    LeaveView(PanelId),
    StartReadingFile,
    EndReadingFile,
    BeforePrint,
    /// A print has ended, or the visitor is back at the page.
    AfterPrint,
    /// The text that an `Effect::Decode` has asked for.
    Decoded(String),
    Scroll,
    /// An animation frame. A hidden tab gets none, so its animations pause.
    Tick,
    /// The timer that `Effect::TickIn` has set.
    Alarm,
    Worker(Ticket, WorkerEvent),
    Notify(String),
}

impl Action {
    /// The action of a button, from its `data-do` and the nearest `data-panel` around it.
    pub fn of_button(command: &str, panel: Option<PanelId>) -> Option<Self> {
        if let Some(action) = FigureAction::of_button(command, panel) {
            return Some(Self::Figure(action));
        }
        if let Some(action) = ImportAction::of_button(command) {
            return Some(Self::Import(action));
        }
        Some(match command {
            "copy-link" => Self::Share(Share::Link(panel)),
            "copy-embed-code" => Self::Share(Share::EmbedCode),
            "print-worksheet" => Self::Print(Printout::Worksheet),
            "print-handout" => Self::Print(Printout::Handout),
            "cancel" => Self::Cancel,
            "scroll-to" => Self::ScrollTo(panel?),
            "enlarge" => Self::Enlarge(Some(panel?)),
            "shrink" => Self::Enlarge(None),
            _ => Self::Panel(panel?.command(command)?),
        })
    }
}
