//! The answer to one circle, and the run of J_k that holds it.

use super::setup::Setup;
use crate::math::circle::Circle;
use crate::math::walk::{Place, Walk};
use crate::text::prose::LongNumber;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The price of one pass over a number, for each of its bits. It covers finding the number's first and last digits,
/// or the arithmetic of one seat.
pub const PASS_COST: f64 = 10.0;

#[derive(Debug, Serialize, Deserialize)]
pub struct Answer {
    pub setup: Rc<Setup>,
    /// It answers any question about this circle, so it is hidden with the answer.
    pub circle: Rc<Circle>,
    pub survivor: LongNumber,
    pub survivor_name: Option<String>,
    /// How far round the circle the survivor sits, from 0 to 1.
    pub survivor_angle: f64,
}

/// The run of the standard J_k that holds n.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub circle: Rc<Circle>,
    pub place: Place,
}

/// With `Eq`, an `Rc<Run>` is compared by its address first, which is quick for a huge n.
impl Eq for Run {}

impl Run {
    pub fn walk(&self) -> Walk {
        Walk::at(&self.circle.k, self.place.clone())
    }

    /// The index ℓ of the first fixed point that is at least n.
    pub fn fixed_above(&self) -> u64 {
        if self.circle.k.is_one() {
            return u64::try_from(&self.circle.n).unwrap_or(u64::MAX);
        }
        self.place.fixed + u64::from(!self.place.is_fixed())
    }
}
