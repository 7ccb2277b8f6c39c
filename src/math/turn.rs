//! When a seat leaves: the orbit, walked backward.
//!
//! A [`Follower`] stands for the term d = k·size + 1 − count, and a lap takes it to ⌊(k−1)·d / k⌋. The seat leaves at
//! the first term that is 1 modulo k. Jumps take the laps of a huge circle, the hull those of a large k, and single
//! steps the others.

use super::error::Result;
use super::estimate::{bits, log2_ratio};
use super::laps::Follower;
use super::meter::{Meter, TRIAL_COST, WORK_LIMIT};
use super::walk::Walk;
use super::whole::{WORD_LIMIT, word};
use super::{jump, standard};
use dashu_int::UBig;

const STAGE: &str = "Finding when the seat leaves";
/// So many laps are tried before the rest is priced, since for a small k most seats leave in them.
const EARLY_LAPS: u64 = 64;
/// The price of a lap, besides the part that grows with the lengths of its numbers.
const LAP_COST: f64 = 20.0;
const LAPS_PER_REPORT: u64 = 1 << 16;

/// The turn at which a seat of the standard circle leaves.
pub fn turn_of(n: &UBig, k: &UBig, seat: UBig, meter: &Meter) -> Result<UBig> {
    let mut follower = Follower { size: n.clone(), count: seat };
    let lap_cost = LAP_COST + bits(n) * (bits(k) + 100.0) / 5000.0;
    meter.plan(STAGE, EARLY_LAPS as f64 * lap_cost)?;
    if follower.leaves_within(EARLY_LAPS, k) {
        return Ok(n - follower.size);
    }
    let full_cost = cost(n, k);
    if full_cost > WORK_LIMIT {
        meter.plan(STAGE, TRIAL_COST)?;
        if follower.leaves_within((TRIAL_COST / lap_cost) as u64, k) {
            return Ok(n - follower.size);
        }
    }
    meter.plan(STAGE, full_cost)?;
    let walk = Walk::new(k);
    let all_laps = walk.runs_between(&UBig::ONE, n);
    let done_at = |size: &UBig| 1.0 - walk.runs_between(&UBig::ONE, size) / all_laps;
    let mut crossing = standard::crossing(n, k);
    loop {
        let done = done_at(&follower.size);
        meter.advance(done);
        if let Some(crossing) = crossing.take_if(|crossing| follower.size <= crossing.to.into()) {
            meter.part(done, done_at(&crossing.from.into()), |meter| crossing.descend(&mut follower, meter));
        }
        if meter.part(done, 1.0, |meter| leaves_soon(&mut follower, &walk, meter)) {
            return Ok(n - follower.size);
        }
    }
}

/// The price for a seat that stays to the end.
fn cost(n: &UBig, k: &UBig) -> f64 {
    let forward_cost = standard::cost(n, k);
    let Some(small_k) = jump::small_k(k) else { return forward_cost };
    let jumped_laps = Walk::new(k).runs_between(&WORD_LIMIT.into(), n);
    forward_cost.max(jump::backward_cost(small_k, jumped_laps, bits(n)))
}

/// Takes one batch of laps in the quickest way but the hull, and returns whether the seat left in them.
fn leaves_soon(follower: &mut Follower<UBig>, walk: &Walk, meter: &Meter) -> bool {
    let k = &walk.k;
    if let (Some(size), Some(count), Some(k)) = (word(&follower.size), word(&follower.count), word(k)) {
        let mut on_words = Follower { size, count };
        let has_left = on_words.leaves_within(LAPS_PER_REPORT, &k);
        *follower = Follower { size: on_words.size.into(), count: on_words.count.into() };
        return has_left;
    }
    let Some(small_k) = jump::small_k(k) else { return follower.leaves_within(LAPS_PER_REPORT, k) };
    // Any number of steps is right, since the jump stops where the seat leaves. These end near the size of a word.
    let steps = (log2_ratio(&follower.size, &WORD_LIMIT.into()) / walk.log2_growth()) as u64;
    let term = jump::backward(&follower.size * k + UBig::ONE - &follower.count, small_k, steps, meter);
    follower.size = (&term + k - 2u8) / k;
    follower.count = &follower.size * k + UBig::ONE - term;
    follower.leaves_within(EARLY_LAPS, k)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    fn turn(n: u64, k: u64, seat: u64) -> UBig {
        turn_of(&n.into(), &k.into(), seat.into(), &Meter::silent()).unwrap()
    }

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn turns_follow_eulers_recurrence_on_both_sides_of_the_hulls_start(
            n in 1..100_000u64, k_bits in 1.0..32f64, after_bits in 0.0..17f64,
        ) {
            let k = k_bits.exp2() as u64;
            let size = (after_bits.exp2() as u64).min(n);
            let position = (size + 1..=n).fold((k - 1) % size, |position, size| (position + k) % size);
            prop_assert_eq!(turn(n, k, position + 1), (n + 1 - size).into());
        }

        #[test]
        fn turns_follow_the_plain_count_on_both_sides_of_the_hulls_end(
            n_bits in 8.0..36f64, k in 2..20_000u64, seat: u64,
        ) {
            let n = n_bits.exp2() as u64;
            let seat = seat % n + 1;
            let mut count = seat;
            while !count.is_multiple_of(k) {
                count += n - count / k;
            }
            prop_assert_eq!(turn(n, k, seat), (count / k).into());
        }
    }

    #[test]
    fn a_seat_that_leaves_early_is_found_although_the_survivor_is_past_the_limit() {
        // With k = n, seat n leaves first, and then seat t·(t − 1)/2 leaves at turn t.
        let n = 10u64.pow(15);
        assert_eq!(turn(n, n, 1_999_000), 2000u16.into());
        assert_eq!(turn(n, n, 500_000 * 499_999 / 2), 500_000u32.into());
    }

    #[test]
    fn the_survivor_of_ten_billion_seats_stays_to_the_last_turn() {
        // The seat is from Euler's recurrence, in C.
        let n = 10u64.pow(10);
        assert_eq!(turn(n, n, 2_633_829_526), n.into());
    }
}
