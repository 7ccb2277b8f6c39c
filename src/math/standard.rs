//! Who leaves the standard circle, whose seats are 1 to n and whose seat 1 counts "one".

use super::error::Result;
use super::hull::Crossing;
use super::meter::{Meter, WORK_LIMIT};
use super::walk::Walk;
use dashu_int::UBig;

/// The price of a wait of about a tenth of a second.
const SHORT_WAIT: f64 = 2e7;

/// J_k(n), for n and k of at least 1.
pub fn survivor(n: &UBig, k: &UBig, meter: &Meter) -> Result<UBig> {
    follow(Walk::new(k), n, "Finding the survivor", meter)
}

/// The m-th seat out, for m from 1 to n.
pub fn eliminated(n: &UBig, k: &UBig, m: &UBig, meter: &Meter) -> Result<UBig> {
    if k.is_one() {
        return Ok(m.clone());
    }
    follow(Walk::from_first_out(k, n - m + UBig::ONE), n, "Finding who leaves", meter)
}

/// The price of [`survivor`], and about the most that [`eliminated`] costs.
pub fn cost(n: &UBig, k: &UBig) -> f64 {
    let walk = Walk::new(k);
    match HullRoute::toward(n, &walk) {
        Some(shortcut) => shortcut.cost,
        None => walk.cost_to(n),
    }
}

/// The sizes of circle that [`survivor`] crosses by the hull, if that saves work.
pub fn crossing(n: &UBig, k: &UBig) -> Option<Crossing> {
    Some(HullRoute::toward(n, &Walk::new(k))?.crossing)
}

/// Whether [`Walk::reach`], which also counts the fixed points, is about as quick as [`survivor`].
pub fn counts_fixed_points(n: &UBig, k: &UBig) -> bool {
    let walk = Walk::new(k);
    let Some(shortcut) = HullRoute::toward(n, &walk) else { return true };
    walk.cost_to(n) <= (2.0 * shortcut.cost + SHORT_WAIT).min(WORK_LIMIT)
}

/// A way to n that takes single steps, then the hull, and then single steps and jumps.
struct HullRoute {
    crossing: Crossing,
    /// The price of the steps before the hull.
    approach: f64,
    /// The price of the whole way.
    cost: f64,
}

impl HullRoute {
    /// The shortcut, if it is cheaper than the walk alone.
    fn toward(n: &UBig, walk: &Walk) -> Option<Self> {
        let crossing = Crossing::toward(n, walk)?;
        let from = crossing.from.into();
        let saved = walk.runs_between(&from, &crossing.to.into()) - crossing.cost();
        if saved <= 0.0 {
            return None;
        }
        Some(Self { crossing, approach: walk.cost_to(&from), cost: walk.cost_to(n) - saved })
    }
}

/// Takes the walk on to the circle of n, and returns the seat there of the person whom it follows.
fn follow(mut walk: Walk, n: &UBig, stage: &'static str, meter: &Meter) -> Result<UBig> {
    let Some(HullRoute { crossing, approach, cost }) = HullRoute::toward(n, &walk) else {
        walk.reach(n, stage, meter)?;
        return Ok(walk.seat(n));
    };
    meter.plan(stage, cost)?;
    let entry = approach / cost;
    let exit = (approach + crossing.cost()) / cost;
    meter.part(0.0, entry, |meter| walk.reach(&crossing.from.into(), stage, meter))?;
    meter.part(entry, exit, |meter| crossing.climb(&mut walk, meter));
    meter.part(exit, 1.0, |meter| walk.reach(n, stage, meter))?;
    Ok(walk.seat(n))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;
    use std::cell::RefCell;

    fn ten_to(exponent: usize) -> UBig {
        UBig::from(10u8).pow(exponent)
    }

    fn out(n: u64, k: u64, m: u64) -> UBig {
        eliminated(&n.into(), &k.into(), &m.into(), &Meter::silent()).unwrap()
    }

    fn by_euler(n: u64, k: u64, m: u64) -> UBig {
        let first_out = (k - 1) % (n - m + 1);
        ((n - m + 2..=n).fold(first_out, |seat, size| (seat + k) % size) + 1).into()
    }

    fn by_orbit(n: u64, k: u64, m: u64) -> UBig {
        let n = u128::from(n);
        let k = u128::from(k);
        let mut term = k * (n - u128::from(m)) + 1;
        while term <= (k - 1) * n {
            term += term.div_ceil(k - 1);
        }
        (k * n + 1 - term).into()
    }

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn answers_follow_eulers_recurrence_on_both_sides_of_the_hulls_start(
            n in 1..100_000u64, k_bits in 1.0..32f64, share in 0.0..1f64,
        ) {
            let k = k_bits.exp2() as u64;
            let m = (n as f64 * share) as u64 + 1;
            prop_assert_eq!(survivor(&n.into(), &k.into(), &Meter::silent()).unwrap(), by_euler(n, k, n));
            prop_assert_eq!(out(n, k, m), by_euler(n, k, m));
        }

        #[test]
        fn answers_follow_the_plain_orbit_on_both_sides_of_the_hulls_end(
            n_bits in 8.0..36f64, k in 2..10_000u64, after_bits in 0.0..36f64,
        ) {
            let n = n_bits.exp2() as u64;
            let m = n - after_bits.exp2() as u64 % n;
            prop_assert_eq!(survivor(&n.into(), &k.into(), &Meter::silent()).unwrap(), by_orbit(n, k, n));
            prop_assert_eq!(out(n, k, m), by_orbit(n, k, m));
        }
    }

    #[test]
    fn the_largest_numbers_of_the_hull_and_those_past_it_follow_eulers_recurrence() {
        let edge = 1 << 56;
        for (n, k) in [(edge, edge), (edge, edge + 1), (edge + 500_000, edge), (edge - 1, edge / 3)] {
            assert_eq!(out(n, k, 3_000_000), by_euler(n, k, 3_000_000), "n = {n}, k = {k}");
        }
    }

    #[test]
    fn a_billion_seats_are_crossed_with_steady_progress() {
        let reports = RefCell::new(vec![0.0]);
        let report = |_: &str, done| reports.borrow_mut().push(done);
        // By Euler's recurrence, in C.
        assert_eq!(survivor(&ten_to(9), &ten_to(9), &Meter::reporting(&report)), Ok(670_711_123u32.into()));
        let reports = reports.into_inner();
        assert!(reports.windows(2).all(|pair| (0.0..0.1).contains(&(pair[1] - pair[0]))), "{reports:?}");
        assert!(reports[reports.len() - 1] > 0.9);
    }

    #[test]
    fn fixed_points_are_counted_unless_that_makes_the_answer_wait() {
        assert!(counts_fixed_points(&ten_to(1000), &3u8.into()));
        assert!(counts_fixed_points(&ten_to(6), &ten_to(6)));
        assert!(counts_fixed_points(&ten_to(18), &ten_to(6)));
        assert!(!counts_fixed_points(&ten_to(10), &ten_to(10)));
        assert!(cost(&ten_to(12), &ten_to(12)) < WORK_LIMIT);
    }
}
