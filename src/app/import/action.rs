//! What the visitor gives the page, and the corrections to how it was read.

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
pub enum ImportAction {
    ToggleRow(usize),
    ToggleColumn(usize),
    SwapColumns,
    /// Shows the next rows that a long list has folded away.
    ShowMoreRows,
    /// Decodes the file again, with the encoding of this index.
    UseEncoding(usize),
    /// Reads a class list as problems, or problems as a class list.
    ReadOtherWay,
    Dismiss,
}

impl ImportAction {
    /// The action of an element with this `data-do`.
    pub fn of_button(command: &str) -> Option<Self> {
        Some(match command.split_once(' ').unwrap_or((command, "")) {
            ("list-row", index) => Self::ToggleRow(index.parse().ok()?),
            ("list-column", index) => Self::ToggleColumn(index.parse().ok()?),
            ("encoding", index) => Self::UseEncoding(index.parse().ok()?),
            ("list-swap", _) => Self::SwapColumns,
            ("list-more-rows", _) => Self::ShowMoreRows,
            ("read-other-way", _) => Self::ReadOtherWay,
            ("dismiss-import", _) => Self::Dismiss,
            _ => return None,
        })
    }
}
