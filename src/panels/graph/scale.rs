//! The ways in which the graph can be drawn.

use crate::plot::viewport::Spacing;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Scale {
    #[default]
    Linear,
    /// Both axes are logarithmic.
    Log,
    /// J / n against log n, on which all runs have the same size.
    Share,
}

impl Scale {
    /// The spacing of the x axis.
    pub fn spacing(self) -> Spacing {
        match self {
            Self::Linear => Spacing::Linear,
            Self::Log | Self::Share => Spacing::Log,
        }
    }

    /// Whether the y axis shows J / n in the place of J.
    pub fn shows_shares(self) -> bool {
        self == Self::Share
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum ShownPoints {
    All,
    /// Only the high points, as in the paper's Figure 2.
    High,
}

#[derive(Clone, Copy)]
pub struct GraphStyle {
    pub scale: Scale,
    pub points: ShownPoints,
}
