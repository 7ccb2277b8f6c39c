//! The range of q that the gain curve shows. The gaps are counted up to its end.

use crate::input::Field;
use crate::math::error::{Result, require};
use crate::math::gain::GAIN_LIMIT;
use crate::plot::ticks::round_step;
use crate::plot::viewport::{Spacing, Viewport};
use dashu_int::UBig;

/// The end of the longer of the paper's two plots.
pub const DEFAULT_LAST_Q: u32 = 200;
/// A range whose ends are further apart than this factor gets a log axis, unless the visitor says otherwise.
const MAX_LINEAR_RATIO: u32 = 2000;

#[derive(Clone, Copy, PartialEq)]
enum RangeMode {
    /// The range goes from 1 to past the q that n needs.
    FollowsN,
    Chosen,
    /// The range was chosen, but n has changed since. It stays only if it shows the new n's q.
    ChosenForEarlierN,
}

#[derive(Clone)]
pub struct GainRange {
    viewport: Viewport,
    mode: RangeMode,
}

impl Default for GainRange {
    fn default() -> Self {
        Self { viewport: viewport_between(1, DEFAULT_LAST_Q), mode: RangeMode::FollowsN }
    }
}

/// A viewport with the spacing that suits this range.
pub fn viewport_between(first: u32, last: u32) -> Viewport {
    let mut viewport = Viewport::new(&first.into(), &last.into(), GAIN_LIMIT.ilog10() as usize);
    viewport.spacing = if last / first > MAX_LINEAR_RATIO { Spacing::Log } else { Spacing::Linear };
    viewport
}

/// A value of the viewport as a q.
pub fn as_q(value: &UBig) -> u32 {
    u32::try_from(value).unwrap_or(u32::MAX)
}

/// A round end for a range that shows this q.
fn end_past(q: Option<u32>) -> u32 {
    match q {
        Some(q) if q > DEFAULT_LAST_Q => {
            let (digit, exponent) = round_step((1.05 * f64::from(q)).log10());
            u32::from(digit).saturating_mul(10u32.saturating_pow(exponent as u32))
        }
        _ => DEFAULT_LAST_Q,
    }
}

impl GainRange {
    pub fn viewport(&self) -> &Viewport {
        &self.viewport
    }

    pub fn first(&self) -> u32 {
        as_q(&self.viewport.rounded().first())
    }

    pub fn last(&self) -> u32 {
        as_q(&self.viewport.rounded().last())
    }
}

/// Only the model changes the range.
impl GainRange {
    pub(in crate::model) fn follows_n(&self) -> bool {
        self.mode == RangeMode::FollowsN
    }

    pub(in crate::model) fn has_usual_spacing(&self) -> bool {
        self.viewport.spacing == viewport_between(self.first(), self.last()).spacing
    }

    pub(in crate::model) fn show(&mut self, viewport: Viewport) {
        self.viewport = viewport;
        self.mode = RangeMode::Chosen;
    }

    /// Returns the q that was read. The range may end later, since a viewport has a least width.
    pub(in crate::model) fn set_last(&mut self, text: &str) -> Result<u32> {
        let last = Field::small("q").at_most(text, GAIN_LIMIT)?;
        self.show(viewport_between(1, last));
        Ok(last)
    }

    pub(in crate::model) fn set_first(&mut self, text: &str) -> Result<()> {
        let first = Field::small("qfrom").at_most(text, GAIN_LIMIT)?;
        require(first < self.last(), "“qfrom” must be below q.")?;
        self.show(viewport_between(first, self.last()));
        Ok(())
    }

    pub(in crate::model) fn set_spacing(&mut self, spacing: Spacing) {
        self.viewport.spacing = spacing;
        self.mode = RangeMode::Chosen;
    }

    pub(in crate::model) fn note_new_problem(&mut self) {
        if self.mode == RangeMode::Chosen {
            self.mode = RangeMode::ChosenForEarlierN;
        }
    }

    /// Brings the q that n needs into view, unless the visitor has chosen a range for this n. The curve ends at `limit`.
    pub(super) fn follow(&mut self, q: Option<u32>, limit: u32) {
        let q = q.filter(|&q| q <= limit);
        if self.mode == RangeMode::ChosenForEarlierN {
            let is_out_of_view = q.is_some_and(|q| !self.viewport.contains(&q.into()));
            self.mode = if is_out_of_view { RangeMode::FollowsN } else { RangeMode::Chosen };
        }
        if self.mode == RangeMode::FollowsN {
            self.viewport = viewport_between(1, end_past(q).min(limit));
        }
    }

    /// Keeps the range on a curve that ends at `limit`.
    pub(super) fn end_by(&mut self, limit: u32) {
        if self.last() > limit {
            let first = if self.first() < limit / 2 { self.first() } else { 1 };
            self.viewport = viewport_between(first, limit);
        }
    }
}
