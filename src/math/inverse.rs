//! The inverse questions: which k, or which start, leaves the seats that are wanted.

use super::circle::Circle;
use super::decimal::grouped;
use super::error::{Error, Kind, Result, require, within_limit};
use super::estimate::bits;
use super::game::TURN_COST;
use super::goal::Goal;
use super::meter::Meter;
use super::rule::Rule;
use super::search::{Budget, Finding, LONG_SEARCH, SET_UP_COST, Verdict, search};
use dashu_int::UBig;

/// The most seats that [`Circle::least_k`] can be asked to leave for last.
pub const SAVED_LIMIT: usize = 10_000;

impl Circle {
    /// The least k that leaves these seats for last, in any order. The circle's own k plays no part.
    ///
    /// The search ends after 10^9 steps, which take some seconds, with [`ErrorKind::Limit`](crate::ErrorKind::Limit) and a message
    /// that says how far it looked. If it has tried every k that can differ, the kind is
    /// [`ErrorKind::Impossible`](crate::ErrorKind::Impossible). It takes up to 10,000 seats.
    ///
    /// ```
    /// # use josephus_explorer::{Circle, UBig};
    /// assert_eq!(Circle::new(6u32, 1u32)?.least_k([1u32, 2, 3])?, UBig::from(5u32));
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    pub fn least_k(&self, seats: impl IntoIterator<Item: Into<UBig>>) -> Result<UBig> {
        self.least_k_metered(&Vec::from_iter(seats.into_iter().map(Into::into)), &Meter::silent())
    }

    /// The seat that must count "one" so that this seat survives. The circle's own start plays no part.
    /// For a circle made [`with_first_out`](Self::with_first_out), it is the seat that must leave first.
    ///
    /// With own numbers there may be several such seats, or none. The lowest is searched for, as in
    /// [`least_k`](Self::least_k).
    ///
    /// ```
    /// # use josephus_explorer::{Circle, UBig};
    /// assert_eq!(Circle::new(41u32, 3u32)?.start_for(32u32)?, UBig::from(2u32));
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    pub fn start_for(&self, seat: impl Into<UBig>) -> Result<UBig> {
        self.start_for_metered(seat.into(), &Meter::silent())
    }

    pub(crate) fn least_k_metered(&self, seats: &[UBig], meter: &Meter) -> Result<UBig> {
        const STAGE: &str = "Searching for k";
        let positions = self.positions(seats, meter)?;
        let these = if positions.len() == 1 { "this seat" } else { "these seats" };
        let impossible =
            |reason| Error::new(Kind::Impossible, format!("No k leaves {these} for last: {reason}."));
        let finding = match self.rule {
            Rule::Counts(_) => {
                return Err(Error::invalid("With “counts”, k is not used, so there is no least k."));
            }
            _ if UBig::from(positions.len()) == self.n => Finding::Found(1),
            _ if self.anchor_leaves_first && positions.contains(&self.anchor) => {
                let reason =
                    if positions.len() == 1 { "it leaves first" } else { "one of them leaves first" };
                return Err(impossible(reason));
            }
            Rule::Constant => {
                let mut goal = Goal::new(self, &positions);
                search(STAGE, goal.period(), meter, &mut |k, budget| goal.is_met_by(k, budget))?
            }
            Rule::Own(_) => {
                let size = self.playable_size()?;
                // k only picks the first to leave, so at most n values of it differ.
                let last = if self.anchor_leaves_first { 1 } else { size.into() };
                search(STAGE, last, meter, &mut |k, budget| {
                    Self { k: k.into(), ..self.clone() }.leaves_for_last(size, &positions, budget)
                })?
            }
        };
        match finding {
            Finding::Found(k) => Ok(k.into()),
            Finding::Nothing => Err(impossible("every k that can make a difference was tried")),
            Finding::GaveUp(tried) => Err(Error::past_limit(format!(
                "No k up to {} leaves {these} for last. The search stopped there, at its limit.",
                grouped(tried)
            ))),
        }
    }

    pub(crate) fn start_for_metered(&self, seat: UBig, meter: &Meter) -> Result<UBig> {
        let wanted = self.position(seat)?;
        if !matches!(self.rule, Rule::Own(_)) {
            // Moving the start moves the survivor by as much.
            let survivor = self.position(self.survivor_metered(meter)?)?;
            return Ok(self.onward(self.anchor.clone(), self.distance(&survivor, &wanted)) + self.lowest_seat);
        }
        let wanted = [wanted];
        let size = self.playable_size()?;
        // The candidates are counted from 1, and positions from 0.
        let finding = search("Searching for the start", size.into(), meter, &mut |candidate, budget| {
            Self { anchor: (candidate - 1).into(), ..self.clone() }.leaves_for_last(size, &wanted, budget)
        })?;
        match finding {
            Finding::Found(candidate) => Ok(UBig::from(candidate - 1) + self.lowest_seat),
            Finding::Nothing => {
                Err(Error::new(Kind::Impossible, "No start lets this seat survive: all were tried."))
            }
            Finding::GaveUp(tried) => Err(Error::past_limit(format!(
                "No start among the first {} seats lets this seat survive. The search stopped there, at its limit.",
                grouped(tried)
            ))),
        }
    }

    /// The positions of the seats, in rising order and without repeats.
    fn positions(&self, seats: &[UBig], meter: &Meter) -> Result<Vec<UBig>> {
        require(!seats.is_empty(), "Name at least one seat to leave for last.")?;
        if seats.len() > SAVED_LIMIT {
            let limit = grouped(SAVED_LIMIT);
            return Err(Error::past_limit(format!("The seats to leave for last pass the limit of {limit}.")));
        }
        within_limit(
            seats.len() as f64 * bits(&self.n) <= LONG_SEARCH,
            "So many seats of so large a circle pass the limit of the search.",
        )?;
        meter.plan("Reading the seats", seats.len() as f64 * (SET_UP_COST + bits(&self.n) / 10.0))?;
        let mut positions = Vec::new();
        for seat in seats {
            positions.push(self.position(seat.clone())?);
        }
        positions.sort_unstable();
        positions.dedup();
        Ok(positions)
    }

    /// Whether these positions are the last to leave this circle of `size` seats with own numbers.
    fn leaves_for_last(&self, size: u32, positions: &[UBig], budget: &mut Budget) -> Verdict {
        budget.spend(SET_UP_COST + f64::from(size) / 64.0)?;
        let game = self.game(size as usize).expect("the size is playable, and own numbers hold no 0");
        for position in game.take(size as usize - positions.len()) {
            budget.spend(TURN_COST)?;
            if positions.binary_search(&position.into()).is_ok() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
