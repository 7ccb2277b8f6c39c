//! Tries the candidates 1, 2, 3, … until one fits or a budget of work is spent.

use super::error::Result;
use super::meter::Meter;

/// A search first has this budget, which the page's own thread can spare.
const QUICK_SEARCH: f64 = 1e5;
/// It then has this budget, which lasts 5 to 10 seconds, before it gives up.
pub const LONG_SEARCH: f64 = 1e9;
/// The price of setting up an orbit or a game for one candidate.
pub const SET_UP_COST: f64 = 200.0;

/// The work that a search has done, and may do.
pub struct Budget {
    spent: f64,
    limit: f64,
}

/// The next piece of work would pass the budget.
pub struct OverBudget;

/// Whether a candidate fits, if the budget lasts until that is known.
pub type Verdict = std::result::Result<bool, OverBudget>;

impl Budget {
    pub fn spend(&mut self, cost: f64) -> std::result::Result<(), OverBudget> {
        if self.spent + cost > self.limit {
            return Err(OverBudget);
        }
        self.spent += cost;
        Ok(())
    }
}

pub enum Finding {
    Found(u64),
    /// No candidate fits.
    Nothing,
    /// The budget ran out after this many candidates.
    GaveUp(u64),
}

/// The first of the candidates from 1 to `last` that fits.
pub fn search(
    stage: &'static str,
    last: u64,
    meter: &Meter,
    fits: &mut dyn FnMut(u64, &mut Budget) -> Verdict,
) -> Result<Finding> {
    let mut tried = 0;
    for limit in [QUICK_SEARCH, LONG_SEARCH] {
        meter.plan(stage, limit)?;
        let mut budget = Budget { spent: 0.0, limit };
        while let Ok(is_found) = fits(tried + 1, &mut budget) {
            tried += 1;
            if is_found {
                return Ok(Finding::Found(tried));
            }
            if tried == last {
                return Ok(Finding::Nothing);
            }
            meter.advance(budget.spent / limit);
        }
    }
    Ok(Finding::GaveUp(tried))
}

#[test]
fn a_search_that_reaches_its_limit_knows_how_far_it_looked() {
    let finding = search("", u64::MAX, &Meter::silent(), &mut |_, budget| {
        budget.spend(LONG_SEARCH / 2000.0)?;
        Ok(false)
    });
    assert!(matches!(finding, Ok(Finding::GaveUp(2000))));
}
