//! The ways in which the graph can be drawn.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Scale {
    #[default]
    Linear,
    /// Both axes are logarithmic.
    Log,
    /// J / n against log n, on which all runs have the same size.
    Share,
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
