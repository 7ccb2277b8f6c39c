//! Refusals: why a question got no answer, in words for a user and as a kind for a program.

use std::fmt;

/// A refusal. Its text names the cause in words that can be shown to a user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Error {
    pub(crate) kind: Kind,
    message: String,
}

/// Why a question got no answer.
///
/// ```
/// use josephus_explorer::{Circle, ErrorKind};
///
/// assert_eq!(Circle::new(41u32, 3u32)?.turn_of(42u32).unwrap_err().kind(), ErrorKind::NoSuchSeat);
/// # Ok::<(), josephus_explorer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument makes no sense, such as n = 0.
    Invalid,
    /// A seat was named that the circle does not have.
    NoSuchSeat,
    /// The question is sound, but past a limit on size, work or search.
    Limit,
    /// It is proved that the question has no answer.
    Impossible,
}

/// [`ErrorKind`], with the finer cases that the page needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub(crate) enum Kind {
    Invalid,
    NoSuchSeat,
    Impossible,
    /// The question is sound, but past a limit.
    PastLimit,
    /// Text that a few more keystrokes could make valid.
    Unfinished,
    /// Work that is allowed, but too long for the thread that asked.
    Deferred,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The cause, for a program to match.
    pub fn kind(&self) -> ErrorKind {
        match self.kind {
            Kind::Invalid | Kind::Unfinished => ErrorKind::Invalid,
            Kind::NoSuchSeat => ErrorKind::NoSuchSeat,
            Kind::PastLimit | Kind::Deferred => ErrorKind::Limit,
            Kind::Impossible => ErrorKind::Impossible,
        }
    }

    pub(crate) fn new(kind: Kind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    /// A refusal of an argument that makes no sense.
    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(Kind::Invalid, message)
    }

    /// A refusal of what is past a limit.
    pub(crate) fn past_limit(message: impl Into<String>) -> Self {
        Self::new(Kind::PastLimit, message)
    }

    /// A refusal of text that a few more keystrokes could make valid.
    pub(crate) fn unfinished(message: impl Into<String>) -> Self {
        Self::new(Kind::Unfinished, message)
    }

    /// The same refusal in other words. A deferral is no refusal, and stays as it is.
    pub(crate) fn reworded(self, words: impl FnOnce(&str) -> String) -> Self {
        if self.is_deferred() { self } else { Self::new(self.kind, words(&self.message)) }
    }

    pub(crate) fn is_unfinished(&self) -> bool {
        self.kind == Kind::Unfinished
    }

    pub(crate) fn is_deferred(&self) -> bool {
        self.kind == Kind::Deferred
    }
}

/// Refuses the input as invalid unless the condition holds.
pub(crate) fn require(condition: bool, message: &str) -> Result<()> {
    if condition { Ok(()) } else { Err(Error::invalid(message)) }
}

/// Refuses the question as past a limit unless the condition holds.
pub(crate) fn within_limit(condition: bool, message: &str) -> Result<()> {
    if condition { Ok(()) } else { Err(Error::past_limit(message)) }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
