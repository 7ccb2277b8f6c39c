//! The style of the paper's Figure 2: only the high points, from fixed point ℓ to fixed point ℓ + 2.

use crate::input::Field;
use crate::math::error::{Result, within_limit};
use crate::math::fixed;
use crate::math::meter::Meter;
use crate::model::{MAX_ZOOM_EXPONENT, is_within_zoom};
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

pub const PAPERS_K: UBig = UBig::from_word(3);
/// The ℓ at which the paper's own Figure 2 starts.
pub const PAPERS_INDEX: u32 = 17;
/// For k = 3, fixed points further on lie past the limit of zooming.
pub const MAX_INDEX: u32 = 28_000;

#[derive(PartialEq)]
pub struct Figure2 {
    /// The first ℓ.
    pub index: u32,
    /// It is `None` until the figure has taken the page's k.
    pub k: Option<UBig>,
    /// Whether the view has been set since the figure was chosen, to its fixed points or by the visitor.
    pub has_view: bool,
}

impl Figure2 {
    pub fn new(index: u32) -> Self {
        Self { index, k: None, has_view: false }
    }

    pub fn of_paper(index: u32) -> Self {
        Self { k: Some(PAPERS_K), ..Self::new(index) }
    }

    pub fn is_papers(&self) -> bool {
        self.k == Some(PAPERS_K)
    }
}

pub fn read_index(text: &str) -> Result<u32> {
    Field::small("ℓ").at_most(text, MAX_INDEX)
}

/// The job that finds fixed points ℓ and ℓ + 2.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FindFigureEnds {
    pub k: UBig,
    pub index: u32,
}

impl Job for FindFigureEnds {
    type Output = RangeInclusive<UBig>;

    fn run(&self, meter: &Meter) -> Result<Self::Output> {
        let last = fixed::seek(&self.k, (self.index + 2).into(), meter)?.place.last;
        within_limit(
            is_within_zoom(&last),
            &format!("These fixed points lie past the graph’s limit of 10^{MAX_ZOOM_EXPONENT}."),
        )?;
        let first = fixed::seek(&self.k, self.index.into(), meter)?.place.last;
        Ok(first..=last)
    }
}
