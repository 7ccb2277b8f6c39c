//! The gain r(q), which the gain curve draws and the gaps count.

mod dice;
mod range;

use super::Model;
use crate::math::error::Result;
use crate::math::gain::{GAIN_K_LIMIT, GAIN_LIMIT, Gain, last_q};
use crate::math::meter::Meter;
use crate::text::numeral::grouped;
use crate::ui::{Job, Jobs, Task};
use dashu_int::UBig;
pub use dice::DiceModel;
pub use range::{DEFAULT_LAST_Q, GainRange, as_q, viewport_between};
use serde::{Deserialize, Serialize};

/// The curve of k = 3 is computed at least up to this q.
const MIN_PAPER_CURVE: u32 = 1000;

/// The job that computes the gain from q = 1 to `last`.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct GainCurve {
    pub k: u32,
    pub last: u32,
}

impl GainCurve {
    /// A curve that goes further than q, so that zooming out seldom waits. For k = 3 that is cheap, and the curve
    /// grows tenfold each time.
    fn reaching(k: u32, q: u32) -> Self {
        let last = if k == 3 { power_of_ten_from(q.max(MIN_PAPER_CURVE)) } else { q.next_power_of_two() };
        Self { k, last: last.min(last_q(k)) }
    }
}

/// The least power of ten that is at least `value`, which must be above 1.
fn power_of_ten_from(value: u32) -> u32 {
    10u32.pow((value - 1).ilog10() + 1)
}

impl Job for GainCurve {
    type Output = Gain;

    fn run(&self, meter: &Meter) -> Result<Gain> {
        Gain::metered_for(self.k, self.last, meter)
    }
}

/// k if it has a gain curve, or else a sentence that says why it has none.
fn k_with_curve(k: &UBig) -> std::result::Result<u32, String> {
    match u32::try_from(k) {
        Ok(1) => Err("For k = 1 every n is a fixed point, so there are no pure points to skip.".to_owned()),
        Ok(2) => Err("For k = 2 every tip is a fixed point, so there are no pure points to skip.".to_owned()),
        Ok(k @ ..=GAIN_K_LIMIT) => Ok(k),
        _ => Err(format!(
            "Past k = {} the fixed points lie too far apart to count, and the shortcut saves next to nothing.",
            grouped(GAIN_K_LIMIT)
        )),
    }
}

impl Model {
    /// The k of the gain curve, or a sentence that says why there is no curve to show.
    pub fn gain_k(&self) -> std::result::Result<u32, String> {
        self.pattern().map_err(|absence| absence.sentence().to_owned())?;
        k_with_curve(&self.k)
    }

    pub fn gain_range(&self) -> &GainRange {
        &self.choices.gain_range
    }

    /// The gain, at least as far as its range goes. The task is empty while there is no curve to show.
    pub fn gain(&self) -> &Task<GainCurve> {
        &self.gain
    }

    /// The q that the current n needs.
    pub fn current_q(&self) -> Option<u32> {
        u32::try_from(self.run().ok()?.fixed_above()).ok()
    }

    pub(super) fn follow_gain(&mut self, jobs: &mut Jobs) {
        let limit = k_with_curve(&self.k).map_or(GAIN_LIMIT, last_q);
        if self.setup().is_some() {
            let q = self.current_q();
            self.choices.gain_range.follow(q, limit);
        }
        self.choices.gain_range.end_by(limit);
        self.gain.want_when_seen(self.wanted_curve(), jobs);
    }

    fn wanted_curve(&self) -> Option<GainCurve> {
        let k = self.gain_k().ok()?;
        let last = self.choices.gain_range.last();
        if let Some(&curve) = self.gain.job()
            && curve.k == k
            && curve.last >= last
        {
            return Some(curve);
        }
        Some(GainCurve::reaching(k, last))
    }
}
