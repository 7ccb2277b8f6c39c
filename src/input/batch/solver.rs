//! Prices and answers one problem of a file.

use super::problems::FileProblem;
use super::request::BatchRequest;
use crate::input::field::{Field, NumberForecast, plain_digits};
use crate::input::options::{Anchor, AnchorRole, Conventions, Numbering, OptionKey};
use crate::input::verb::{AnswerPrice, NO_START_TO_FIND, TURN, Verb};
use crate::math::circle::Circle;
use crate::math::error::{Error, ErrorKind, Result};
use crate::math::estimate::bits;
use crate::math::meter::{Meter, TRIAL_COST, WORK_LIMIT};
use crate::math::orbit_table::OrbitTable;
use dashu_int::UBig;

/// A search takes long to give up. After this many have, the file's other problems are not searched.
const ABANDONED_SEARCHES_LIMIT: usize = 10;

fn not_searched() -> Error {
    Error::past_limit(format!(
        "This was not searched, since {ABANDONED_SEARCHES_LIMIT} searches above it have reached their limit."
    ))
}

pub struct Solver<'a> {
    request: &'a BatchRequest<'a>,
    pub conventions: Conventions,
    /// The orbits for [`Self::quick_survivor`], unless the verb or the options rule it out.
    orbits: Option<OrbitTable>,
    uses_k: bool,
    abandoned_searches: usize,
}

impl<'a> Solver<'a> {
    pub fn new(request: &'a BatchRequest<'a>, meter: &Meter) -> Result<Self> {
        let options = request.options;
        if request.verb == Verb::StartFor && options.role == AnchorRole::LeavesFirst {
            return Err(Error::invalid(NO_START_TO_FIND));
        }
        let is_plain_circle =
            OptionKey::ALL.into_iter().all(|key| key == OptionKey::Seats || options.get(key).is_none());
        Ok(Self {
            request,
            conventions: options.read(meter)?,
            orbits: (request.verb == Verb::Survivor && is_plain_circle).then(OrbitTable::default),
            uses_k: request.why_no_k().is_none(),
            abandoned_searches: 0,
        })
    }

    /// The survivor of a problem so small that answering it costs less than pricing it.
    pub fn quick_survivor(&mut self, problem: &FileProblem) -> Option<u64> {
        if problem.cells.anchor.is_some() {
            return None;
        }
        let orbits = self.orbits.as_mut()?;
        let n = match problem.n_in_range {
            Some(n) => u64::try_from(n).ok()?,
            None => plain_digits(problem.cells.n)?,
        };
        let k = match problem.cells.k {
            Some(k) => plain_digits(k)?,
            None => u64::try_from(self.request.k).ok()?,
        };
        let seat = orbits.survivor(n, k)?;
        Some(if self.request.options.numbering == Numbering::FromZero { seat - 1 } else { seat })
    }

    /// Fails if a cell is no number. A problem that will be refused for another reason costs only its reading.
    pub fn price(&self, problem: &FileProblem) -> Result<AnswerPrice> {
        let mut reading = bits(&self.conventions.anchor) / 50.0;
        let circle = self.circle(problem, |field, text| {
            let NumberForecast { size, is_negative, work } = field.forecast(text)?;
            reading += work + bits(&size) / 50.0;
            // Reading a value below 1 is quick, and gives the refusal in the field's own words.
            if size.is_zero() || is_negative { field.value(text) } else { Ok(size) }
        })?;
        let argument = self.argument(problem)?;
        if !argument.is_empty() {
            reading += TURN.forecast(argument).unwrap_or_default().work;
        }
        let price = circle
            .map_or_else(|_| AnswerPrice::default(), |circle| self.request.verb.price(&circle, argument));
        Ok(AnswerPrice { work: price.work + reading + bits(self.request.k) / 50.0, ..price })
    }

    pub fn solve(&mut self, problem: &FileProblem, meter: &Meter) -> Result<String> {
        let verb = self.request.verb;
        let has_given_up = self.abandoned_searches >= ABANDONED_SEARCHES_LIMIT;
        if has_given_up && verb == Verb::LeastK {
            return Err(not_searched());
        }
        let circle = self.circle(problem, |field, text| field.value(text))??;
        let argument = self.argument(problem)?;
        // Past the work limit, the turn of a seat is a search too. A seat that leaves at once needs none.
        let is_search = verb == Verb::LeastK || verb == Verb::TurnOf && circle.survivor_cost() > WORK_LIMIT;
        let answer = if has_given_up && is_search {
            let answer = verb.answer(&circle, argument, &Meter::deferring_after(TRIAL_COST));
            answer.map_err(|error| if error.is_deferred() { not_searched() } else { error })
        } else {
            verb.answer(&circle, argument, meter)
        };
        if is_search && answer.as_ref().is_err_and(|error| error.kind() == ErrorKind::Limit) {
            self.abandoned_searches += 1;
        }
        answer
    }

    /// The outer error is that of a cell, as `read` finds it. The inner one is that of the circle as a whole.
    fn circle(
        &self,
        problem: &FileProblem,
        mut read: impl FnMut(Field, &str) -> Result<UBig>,
    ) -> Result<Result<Circle>> {
        let n = match problem.n_in_range {
            Some(n) => n.clone(),
            None => read(Field::N, problem.cells.n)?,
        };
        let k = match problem.cells.k {
            Some(k) if self.uses_k => read(Field::K, k)?,
            _ => self.request.k.clone(),
        };
        let Some(anchor) = problem.cells.anchor else {
            return Ok(self.conventions.circle(n, k).map_err(Error::from));
        };
        if self.request.verb == Verb::StartFor {
            return Err(Error::invalid(NO_START_TO_FIND));
        }
        let anchor = Anchor { role: anchor.role, seat: read(anchor.role.field(), anchor.seat)? };
        Ok(self.conventions.circle_anchored_at(n, k, anchor).map_err(Error::from))
    }

    /// The problem's m or seat, or an empty text if the verb takes neither.
    fn argument<'t>(&self, problem: &FileProblem<'t>) -> Result<&'t str>
    where
        'a: 't,
    {
        let Some(argument) = self.request.verb.argument() else { return Ok("") };
        let text = problem.cells.argument.or(self.request.argument);
        text.ok_or_else(|| Error::invalid(format!("{} is missing.", argument.name())))
    }
}
