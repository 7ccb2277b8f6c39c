//! Tests whether a constant count k leaves some given seats for last.

use super::circle::Circle;
use super::meter::Meter;
use super::search::{Budget, OverBudget, SET_UP_COST, Verdict};
use super::standard;
use dashu_int::UBig;
use dashu_int::ops::Gcd;

/// Up to this n, following the wanted seats turn by turn is quicker than setting up an orbit for each k.
const FOLLOWED_SIZE: u32 = 1000;

/// The positions of the standard circle that are to be left for last.
pub enum Goal {
    Small(SmallGoal),
    Large(LargeGoal),
}

pub struct SmallGoal {
    n: u32,
    positions: Vec<u32>,
    /// The ranks of those positions among the people who remain. It is kept to spare an allocation for each k.
    ranks: Vec<u32>,
}

pub struct LargeGoal {
    n: UBig,
    /// These are in rising order.
    positions: Vec<UBig>,
}

impl Goal {
    /// The goal of leaving these positions of the circle for last. None of them may be one that leaves first.
    pub fn new(circle: &Circle, positions: &[UBig]) -> Self {
        // A seat that leaves first is not part of the standard circle, which starts at its neighbour.
        let gone = u8::from(circle.anchor_leaves_first);
        let n = &circle.n - gone;
        let mut positions: Vec<UBig> =
            positions.iter().map(|position| circle.distance(&circle.anchor, position) - gone).collect();
        positions.sort_unstable();
        if n > FOLLOWED_SIZE.into() {
            return Self::Large(LargeGoal { n, positions });
        }
        let word = |number: &UBig| u32::try_from(number).expect("the circle is small");
        Self::Small(SmallGoal {
            n: word(&n),
            positions: positions.iter().map(word).collect(),
            ranks: Vec::new(),
        })
    }

    /// After how many values of k the outcomes repeat, or `u64::MAX` if that is more than a word holds.
    ///
    /// k matters only modulo each size of the circle, so this is the least common multiple of those sizes.
    pub fn period(&self) -> u64 {
        let Self::Small(goal) = self else { return u64::MAX };
        let mut period = 1u64;
        for size in goal.positions.len() as u64 + 1..=u64::from(goal.n) {
            let Some(multiple) = period.checked_mul(size / period.gcd(size)) else { return u64::MAX };
            period = multiple;
        }
        period
    }

    pub fn is_met_by(&mut self, k: u64, budget: &mut Budget) -> Verdict {
        match self {
            Self::Small(goal) => goal.is_met_by(k, budget),
            Self::Large(goal) => goal.is_met_by(&k.into(), budget),
        }
    }
}

impl SmallGoal {
    /// Plays the circle on ranks alone, until one of the wanted seats leaves.
    fn is_met_by(&mut self, k: u64, budget: &mut Budget) -> Verdict {
        // A turn takes a division, and a pass over the ranks.
        let turn_cost = 1.0 + self.positions.len() as f64 / 8.0;
        self.ranks.clone_from(&self.positions);
        let mut leaving = 0;
        for size in (self.positions.len() as u32 + 1..self.n + 1).rev() {
            budget.spend(turn_cost)?;
            leaving = ((u64::from(leaving) + k - 1) % u64::from(size)) as u32;
            for rank in &mut self.ranks {
                if *rank == leaving {
                    return Ok(false);
                }
                *rank -= u32::from(*rank > leaving);
            }
        }
        Ok(true)
    }
}

impl LargeGoal {
    /// Asks the orbit who leaves, from the survivor backward, until that is not a wanted seat.
    fn is_met_by(&self, k: &UBig, budget: &mut Budget) -> Verdict {
        let cost = SET_UP_COST + standard::cost(&self.n, k);
        for turns_after in 0..self.positions.len() {
            budget.spend(cost)?;
            let turn = &self.n - turns_after;
            // Only the work limit can refuse this, and that is above any budget.
            let seat = standard::eliminated(&self.n, k, &turn, &Meter::silent()).map_err(|_| OverBudget)?;
            if self.positions.binary_search(&(seat - UBig::ONE)).is_err() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
