//! Why a panel has nothing to show.

use crate::ui::Environment;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Absence {
    /// The input is refused, or is still being solved.
    NoAnswer,
    HiddenUntilPlayed,
    HiddenUntilShown,
    /// The rules change the count from turn to turn, so the circle is not one of J_k.
    CountVaries,
    /// The hull walk gave the answer, and it does not count high points.
    OutOfReach,
}

impl Absence {
    pub fn sentence(self) -> &'static str {
        match self {
            Self::NoAnswer => "This appears with the answer.",
            Self::HiddenUntilPlayed => "Hidden until the circle has been played to its end.",
            Self::HiddenUntilShown => "Hidden until you press “Show all”.",
            Self::CountVaries => {
                "This belongs to a constant k, and here the count changes from turn to turn."
            }
            Self::OutOfReach => {
                "For this n and k the answer takes a shortcut past the tips, so their count and ℓ are out of reach."
            }
        }
    }

    /// The sentence for a card that can be embedded, where there is no "Show all" to press.
    pub fn sentence_in(self, env: &Environment) -> &'static str {
        match self {
            Self::HiddenUntilShown if env.is_embedded => "Hidden while you are guessing.",
            _ => self.sentence(),
        }
    }

    pub fn is_hidden(self) -> bool {
        matches!(self, Self::HiddenUntilPlayed | Self::HiddenUntilShown)
    }
}
