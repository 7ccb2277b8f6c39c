//! Work is estimated before it is done, so that it can be refused, moved to a worker, or tracked.

use super::error::{Error, Kind, Result};
use std::cell::Cell;

/// In steps of the orbit on machine words, which take 5 to 20 ns each.
pub const WORK_LIMIT: f64 = 1e10;

type Report<'a> = &'a dyn Fn(&str, f64);

pub struct Meter<'a> {
    allowance: Cell<f64>,
    report: Option<Report<'a>>,
    stage: Cell<&'static str>,
    reported: Cell<f64>,
}

impl<'a> Meter<'a> {
    pub fn silent() -> Self {
        Self::deferring_after(f64::INFINITY)
    }

    pub fn deferring_after(allowance: f64) -> Self {
        Self { allowance: allowance.into(), report: None, stage: "".into(), reported: 0.0.into() }
    }

    /// Calls `report` with the stage's name and the fraction of it that is done.
    pub fn reporting(report: Report<'a>) -> Self {
        Self { report: Some(report), ..Self::silent() }
    }

    pub fn plan(&self, stage: &'static str, cost: f64) -> Result<()> {
        if cost > WORK_LIMIT {
            return Err(Error::refused(format!(
                "{stage} would pass the work limit of 10,000,000,000 steps. Try smaller numbers."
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

    pub fn advance(&self, fraction: f64) {
        if let Some(report) = self.report
            && fraction >= self.reported.get() + 0.01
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
