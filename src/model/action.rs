//! The changes that a panel may ask of the model, and what the model then tells all panels.

use super::people::People;
use super::problem::Culprit;
use crate::plot::viewport::Viewport;
use crate::text::prose::DigitSource;
use crate::ui::SharedText;
use dashu_int::UBig;
use std::rc::Rc;

/// Where a new n or k came from.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Origin {
    #[default]
    Entered,
    /// Only k is new.
    NewK,
    Graph,
    Table,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    SetN(String, Origin),
    /// As `SetN`, for a number whose digits are still to be written out.
    PickN(DigitSource, Origin),
    SetK(String),
    /// Sets k to the paper's 3, and moves no view: the panel that asks chooses what to show.
    UsePapersK,
    SetNames(SharedText),
    /// Makes this seat the subject of the question when a seat leaves.
    AskAbout(String),
    SetTurn(u32),
    /// Replaces the text of the guesses.
    SetGuesses(String),
    GuessFirst,
    /// Starts a lesson afresh on this problem, under the standard rules.
    StartLesson {
        n: &'static str,
        k: &'static str,
    },
    ShowAll,
    /// Shows this range of q on the gain curve, and counts the gaps up to its end.
    ShowGain(Viewport),
    /// Lets the gain curve's range follow n again.
    ResetGain,
    /// Points out a high point on the graph, and leaves n alone.
    HighlightPoint(UBig),
    /// Points out the row of this ℓ in the table, and leaves n alone.
    HighlightRow(u64),
}

/// Something that has just happened, which a panel cannot tell from the model's present state.
#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    /// The visitor has set n or k. Opening a link does not count.
    Problem(Origin),
    /// Another circle has been solved, so the round starts again.
    NewCircle,
    /// These people's names have been set aside or deleted, so no field may go on calling a seat by one.
    NamesGone(Rc<People>),
    /// The input is now refused for another part than before.
    Refused(Culprit),
    /// The visitor has moved the circle to another turn with its slider, or by starting a lesson.
    TurnChosen,
    /// The visitor or a link has set the gain curve's last q.
    LastQChosen(u32),
    PointHighlighted(UBig),
    RowHighlighted(u64),
}
