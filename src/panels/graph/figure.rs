//! The style of the paper's Figure 2: the high points from one fixed point to the next but one.

use crate::input::Field;
use crate::math::error::{Result, within_limit};
use crate::math::fixed;
use crate::math::meter::Meter;
use crate::model::is_within_zoom;
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

/// The first ℓ of the paper's own.
pub const PAPERS_INDEX: u32 = 17;
/// For k = 3, fixed points further on lie past the graph's reach.
pub const MAX_INDEX: u32 = 28_000;

#[derive(PartialEq)]
pub struct Figure {
    /// The first ℓ.
    pub index: u32,
    /// `None` until it has taken the page's k.
    pub k: Option<UBig>,
    /// Whether the view has been set since, to these fixed points or by the visitor.
    pub is_framed: bool,
}

impl Figure {
    pub fn new(index: u32) -> Self {
        Self { index, k: None, is_framed: false }
    }

    pub fn of_paper(index: u32) -> Self {
        Self { k: Some(3u8.into()), ..Self::new(index) }
    }

    pub fn is_papers(&self) -> bool {
        self.k == Some(3u8.into())
    }
}

pub fn read_index(text: &str) -> Result<u32> {
    Field::small("ℓ").at_most(text, MAX_INDEX)
}

/// Finds fixed points ℓ and ℓ + 2.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Framing {
    pub k: UBig,
    pub index: u32,
}

impl Job for Framing {
    type Output = (UBig, UBig);

    fn run(&self, meter: &Meter) -> Result<(UBig, UBig)> {
        let point = |index: u32| fixed::seek(&self.k, index.into(), meter).map(|walk| walk.place.last);
        let last = point(self.index + 2)?;
        within_limit(is_within_zoom(&last), "These fixed points lie past the graph’s limit of 10^10000.")?;
        Ok((point(self.index)?, last))
    }
}
