//! Work is estimated before it is done, so that it can be refused, moved to a worker, or tracked.

use super::decimal::grouped;
use super::error::{Error, Kind, Result};
use std::cell::Cell;

/// The greatest price of one stage of work. The unit is a step of the orbit on machine words. docs/performance.md
/// says how long one takes.
pub const WORK_LIMIT: f64 = 1e10;
/// Work that is priced past the limit, but may end early, is tried for this many steps before it is refused.
pub const TRIAL_COST: f64 = 2e7;
/// Progress is reported once it has grown by this fraction of the stage.
const REPORT_SPACING: f64 = 0.01;

type ProgressCallback<'a> = &'a dyn Fn(&str, f64);

/// Decides whether each stage of a computation may start, and passes on its progress.
pub struct Meter<'a> {
    /// The work that this thread may still do.
    allowance: Cell<f64>,
    report: Option<ProgressCallback<'a>>,
    /// The name of the stage that was planned last, such as "Finding the survivor".
    stage: Cell<&'static str>,
    /// The fraction of the stage that was reported last.
    reported: Cell<f64>,
}

impl<'a> Meter<'a> {
    /// A meter that only refuses what passes [`WORK_LIMIT`].
    pub fn silent() -> Self {
        Self::deferring_after(f64::INFINITY)
    }

    /// A meter that defers once the prices of its stages add up to more than the allowance.
    pub fn deferring_after(allowance: f64) -> Self {
        Self { allowance: allowance.into(), report: None, stage: "".into(), reported: 0.0.into() }
    }

    /// A meter that calls `report` with the stage's name and the fraction of it that is done.
    pub fn reporting(report: ProgressCallback<'a>) -> Self {
        Self { report: Some(report), ..Self::silent() }
    }

    /// Starts a stage of this price. Fails if the price passes the limit, or what is left of the allowance.
    pub fn plan(&self, stage: &'static str, cost: f64) -> Result<()> {
        if cost > WORK_LIMIT {
            let limit = grouped(WORK_LIMIT as u64);
            return Err(Error::past_limit(format!(
                "{stage} would pass the work limit of {limit} steps. Try smaller numbers."
            )));
        }
        self.allowance.set(self.allowance.get() - cost);
        if self.allowance.get() < 0.0 {
            return Err(Error::new(Kind::Deferred, stage));
        }
        self.stage.set(stage);
        self.reported.set(-1.0);
        self.advance(0.0);
        Ok(())
    }

    /// Notes that this fraction of the stage is done.
    pub fn advance(&self, fraction: f64) {
        if let Some(report) = self.report
            && fraction >= self.reported.get() + REPORT_SPACING
        {
            self.reported.set(fraction);
            report(self.stage.get(), fraction.min(1.0));
        }
    }

    /// Runs `work` as the part `from..to` of a stage that is already planned.
    pub fn part<T>(&self, from: f64, to: f64, work: impl FnOnce(&Meter) -> T) -> T {
        work(&Meter::reporting(&|_, fraction| self.advance(from + (to - from) * fraction)))
    }
}
