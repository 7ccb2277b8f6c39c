//! All that a visitor has chosen. A link holds exactly this.

use super::answer::Problem;
use super::viewport::{GAIN_REACH, GRAPH_REACH, Viewport};
use dashu_int::UBig;
use std::rc::Rc;

/// The last n of the paper's Figure 1.
pub const FIGURE_1: u8 = 50;
/// Fixed points further on lie past the graph's reach.
pub const MAX_FIGURE: u32 = 28_000;
pub const DEFAULT_Q: u32 = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub problem: Problem,
    pub view: Viewport,
    /// Whether the view is still to be brought to n. For an n past its reach, it stays so.
    pub seeks_n: bool,
    /// The first ℓ, in the style of Figure 2.
    pub figure: Option<u32>,
    pub gain_view: Viewport,
    pub printed: bool,
    /// The table's first row. With `None` it follows n.
    pub row: Option<u32>,
    pub three_halves: bool,
    /// How many have left the circle.
    pub turn: u32,
    pub questions: [Rc<String>; 3],
}

impl Default for State {
    fn default() -> Self {
        Self {
            problem: Problem {
                n: "41".to_owned().into(),
                k: "3".to_owned(),
                from_zero: false,
                counts_down: false,
                anchor: Rc::default(),
                anchor_leaves_first: false,
            },
            view: Viewport::new(&UBig::ONE, &FIGURE_1.into(), GRAPH_REACH),
            seeks_n: true,
            figure: None,
            gain_view: Viewport::new(&UBig::ONE, &DEFAULT_Q.into(), GAIN_REACH),
            printed: false,
            row: None,
            three_halves: false,
            turn: 0,
            questions: Default::default(),
        }
    }
}
