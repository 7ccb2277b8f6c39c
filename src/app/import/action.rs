//! What the visitor gives the page, and the corrections to how it was read.

use crate::input::class_list::Columns;

/// Taking a larger file in would stall the page.
pub const MAX_FILE_BYTES: usize = 50_000_000;

/// A file that the visitor has dropped or chosen.
#[derive(Clone, Debug, PartialEq)]
pub enum GivenFile {
    Bytes(Vec<u8>),
    /// It is past [`MAX_FILE_BYTES`], and was not read.
    TooLarge,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TableAction {
    ToggleRow(usize),
    ToggleColumn(usize),
    SwapColumns,
    SeatColumns(Columns),
    /// Keeps this many words of each name, or all of them.
    KeepWords(Option<usize>),
    /// Shows the next rows that a long list has folded away.
    ShowMoreRows,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ImportAction {
    Table(TableAction),
    /// Decodes the file again, with the encoding of this index.
    UseEncoding(usize),
    /// Reads a class list as problems, or problems as a class list.
    ReadOtherWay,
    /// Shows the table of the last pasted list and seats its names. With no such list, it shows the names field's.
    OpenTable,
    Dismiss,
}

impl ImportAction {
    /// The action of an element with this `data-do`.
    pub fn of_button(command: &str) -> Option<Self> {
        Some(match command.split_once(' ').unwrap_or((command, "")) {
            ("list-row", index) => Self::Table(TableAction::ToggleRow(index.parse().ok()?)),
            ("list-column", index) => Self::Table(TableAction::ToggleColumn(index.parse().ok()?)),
            ("list-words", count) => Self::Table(TableAction::KeepWords(count.parse().ok())),
            ("list-join", _) => Self::Table(TableAction::SeatColumns(Columns::Joined)),
            ("list-one-after-another", _) => Self::Table(TableAction::SeatColumns(Columns::OneAfterAnother)),
            ("list-swap", _) => Self::Table(TableAction::SwapColumns),
            ("list-more-rows", _) => Self::Table(TableAction::ShowMoreRows),
            ("list-open", _) => Self::OpenTable,
            ("encoding", index) => Self::UseEncoding(index.parse().ok()?),
            ("read-other-way", _) => Self::ReadOtherWay,
            ("dismiss-import", _) => Self::Dismiss,
            _ => return None,
        })
    }
}
