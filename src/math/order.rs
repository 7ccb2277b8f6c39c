//! The whole order of leaving: by closing up an array for a small k, and in O(n log n) for any other.

use super::decimal::grouped;
use super::error::{Error, Result};
use super::meter::Meter;
use super::remainders;
use super::seats::Seats;
use dashu_int::UBig;

/// The greatest n whose whole order is listed.
pub const ORDER_LIMIT: u32 = 10_000_000;

/// Closing up moves k seats for each that leaves. From this k on, the tree of [`Seats`] is as quick.
const TREE_FROM: usize = 500;
/// Up to this k, moving the seats one by one is quicker than a call of `copy_within`.
const LONG_STRETCH: usize = 10;
/// The price of finding a seat in the tree.
const TREE_COST: f64 = 25.0;
const TURNS_PER_REPORT: u32 = 1 << 12;
const STAGE: &str = "Listing the order";

/// The standard seats as they leave, counted from 0.
pub fn order(n: &UBig, k: &UBig, meter: &Meter) -> Result<Vec<u32>> {
    let n = u32::try_from(n).unwrap_or(u32::MAX);
    if n > ORDER_LIMIT {
        let limit = grouped(ORDER_LIMIT);
        return Err(Error::past_limit(format!(
            "The whole order is listed for n up to the limit of {limit}."
        )));
    }
    if let Ok(k) = usize::try_from(k)
        && k < TREE_FROM
    {
        meter.plan(STAGE, f64::from(n) * (2.0 + k as f64 / 20.0))?;
        return Ok(by_closing_up(n, k, meter));
    }
    let skipped = k - UBig::ONE;
    let tree_cost = f64::from(n) * TREE_COST;
    let divisions_cost = f64::from(n) * remainders::division_cost(&skipped);
    let table_cost = remainders::table_cost(&skipped, n);
    let cost = tree_cost + divisions_cost.min(table_cost);
    meter.plan(STAGE, cost)?;
    if table_cost < divisions_cost {
        let table_end = table_cost / cost;
        let table = meter.part(0.0, table_end, |meter| remainders::up_to(&skipped, n, meter));
        return Ok(meter.part(table_end, 1.0, |meter| by_tree(n, |size| table[size as usize], meter)));
    }
    Ok(match u64::try_from(&skipped) {
        Ok(skipped) => by_tree(n, |size| (skipped % u64::from(size)) as u32, meter),
        Err(_) => by_tree(n, |size| &skipped % size, meter),
    })
}

/// Goes round an array of the seats, and closes it up in each lap.
fn by_closing_up(n: u32, k: usize, meter: &Meter) -> Vec<u32> {
    let mut order = vec![0; n as usize];
    let mut circle: Vec<u32> = (0..n).collect();
    let mut gone = 0;
    // How many people the next lap skips before somebody leaves.
    let mut skipped = k - 1;
    while !circle.is_empty() {
        let size = circle.len();
        let first = skipped % size;
        let leavers = (size - first).div_ceil(k);
        lap(&mut circle[first..], k, &mut order[gone..gone + leavers]);
        circle.truncate(size - leavers);
        skipped = first + leavers * k - size;
        gone += leavers;
        meter.advance(gone as f64 / f64::from(n));
    }
    order
}

/// Takes out the first seat and every k-th after it, and moves the others to the front.
fn lap(seats: &mut [u32], k: usize, leavers: &mut [u32]) {
    let mut from = 0;
    let mut gone = 0;
    while gone < leavers.len() {
        // `min` would be a call in the wasm, which is built for size.
        let end = if from + k < seats.len() { from + k } else { seats.len() };
        leavers[gone] = seats[from];
        from += 1;
        gone += 1;
        if k > LONG_STRETCH {
            seats.copy_within(from..end, from - gone);
            from = end;
        }
        while from < end {
            seats[from - gone] = seats[from];
            from += 1;
        }
    }
}

/// Finds each seat by its rank. `skipped` gives k − 1 modulo a size of the circle.
fn by_tree(n: u32, skipped: impl Fn(u32) -> u32, meter: &Meter) -> Vec<u32> {
    let mut order = Vec::with_capacity(n as usize);
    let mut seats = Seats::new(n);
    let mut rank = 0;
    for size in (1..n + 1).rev() {
        if size.is_multiple_of(TURNS_PER_REPORT) {
            meter.advance(1.0 - f64::from(size) / f64::from(n));
        }
        rank = (rank + skipped(size)) % size;
        order.push(seats.take(rank));
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn the_order_is_that_of_a_literal_circle_beside_each_switch(
            n in prop_oneof![1..30u32, 30..5000u32],
            k in prop_oneof![1..LONG_STRETCH + 3, 1..TREE_FROM, TREE_FROM - 2..TREE_FROM + 2],
        ) {
            let mut circle = Vec::from_iter(0..n);
            let mut place = 0;
            let literal = (0..n).map(|_| {
                place = (place + k - 1) % circle.len();
                circle.remove(place)
            });
            prop_assert_eq!(order(&n.into(), &k.into(), &Meter::silent()).unwrap(), Vec::from_iter(literal));
        }
    }
}
