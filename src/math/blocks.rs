//! The paper's Theorem 3 for any k: one formula crosses a whole block of high points of one type.
//!
//! After a high point h of type g = h − J(h), the next has the type g′ = (h + g + 1) mod (k − 1). With
//! A = k·(h + 1) + g − g′, let v be the number of times that k − 1 divides A. Then the next v high points have
//! the type g′, and the last of them is k^(v−1) · A / (k−1)^v − 1.

use super::error::{Result, require};
use super::estimate::bits;
use super::graph::Graph;
use super::meter::Meter;
use super::walk::{Place, Walk};
use dashu_int::UBig;
use dashu_int::ops::DivRem;
use std::iter::repeat_with;

/// A longest stretch of high extremal points of one type.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Block {
    /// Its type: n − J_k(n) at each of its points. Fixed points have type 0.
    pub gap: UBig,
    /// Its first high point.
    pub first: UBig,
    /// Its last high point.
    pub last: UBig,
    /// How many high points it has.
    pub length: u64,
}

impl Graph {
    /// The blocks of high extremal points in order, without end.
    ///
    /// Fails for k = 1 and k = 2, whose high points are all fixed, so that their one block never ends.
    ///
    /// ```
    /// let mut blocks = josephus_explorer::Graph::new(3u32)?.blocks()?;
    /// let pure = blocks.nth(1).unwrap();
    /// assert_eq!((pure.gap, pure.first, pure.last, pure.length), (1u32.into(), 3u32.into(), 8u32.into(), 3));
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    pub fn blocks(&self) -> Result<impl Iterator<Item = Block> + use<>> {
        require(
            self.k > UBig::from(2u8),
            "For k = 1 and k = 2 every high point is fixed, in one endless block.",
        )?;
        let mut walk = Walk::new(&self.k);
        Ok(repeat_with(move || {
            let block = walk.finish_block();
            walk.step();
            block
        }))
    }
}

/// Whether the block algorithm stops at a high point of this type, given the next one's: it stops at each fixed
/// point, and at the end of each block that no fixed point follows.
pub fn is_stop(point_type: &UBig, next_type: &UBig) -> bool {
    let is_fixed = point_type.is_zero();
    let ends_block = point_type != next_type;
    is_fixed || (ends_block && !next_type.is_zero())
}

/// The price of [`stops_to`].
pub fn count_cost(k: &UBig, place: &Place) -> f64 {
    if *k <= UBig::from(3u8) {
        return 0.0;
    }
    place.index as f64 * (15.0 + (bits(&place.last) + bits(k)) / 100.0)
}

/// How many stops the block algorithm makes until it has reached or passed this place.
pub fn stops_to(k: &UBig, place: &Place, meter: &Meter) -> u64 {
    if *k <= UBig::from(3u8) {
        return place.fixed + u64::from(!place.is_fixed());
    }
    let mut walk = Walk::new(k);
    // The loop counts the stops before the place. One more stop lies at the place or after it.
    let mut stops = 1;
    while walk.place.index < place.index {
        let point_type = walk.place.point_type.clone();
        walk.step();
        stops += u64::from(is_stop(&point_type, &walk.place.point_type));
        meter.advance(walk.place.index as f64 / place.index as f64);
    }
    stops
}

impl Walk {
    /// Moves on to the last high point of the present block, and gives the block from here on. Needs k ≥ 3.
    pub(crate) fn finish_block(&mut self) -> Block {
        let first = self.place.last.clone();
        let first_index = self.place.index;
        let skipped = &self.k - UBig::ONE;
        // The formula does not hold while the count laps the circle.
        while self.place.last < self.k && self.next_type() == self.place.point_type {
            self.step();
        }
        while self.place.last >= self.k {
            // The next high point has the same type exactly if k − 1 divides the next low point.
            let next_low = &self.place.last + UBig::ONE;
            let (run_length, remainder) = (&next_low).div_rem(&skipped);
            if !remainder.is_zero() {
                break;
            }
            self.place.first = next_low;
            self.place.last += run_length;
            self.place.index += 1;
            self.place.fixed += u64::from(self.place.is_fixed());
        }
        let Place { point_type, last, index, .. } = &self.place;
        Block { gap: point_type.clone(), first, last: last.clone(), length: index - first_index + 1 }
    }

    /// The type of the next high point.
    pub(crate) fn next_type(&self) -> UBig {
        let mut next = self.clone();
        next.step();
        next.place.point_type
    }

    /// Moves to the run before this one, which must not be the first. Needs k ≥ 2.
    pub(crate) fn step_back(&mut self) {
        let Place { first, index, fixed, .. } = &self.place;
        let last = first - UBig::ONE;
        let low_seat = self.seat(first);
        // J(first) is J(last) + k, less whole laps of the circle.
        let seat = if *first > self.k {
            low_seat + first - &self.k
        } else {
            (low_seat + first - &self.k % first) % first
        };
        self.place = Place {
            first: &last - (&seat - UBig::ONE) / &self.k,
            point_type: &last - seat,
            last,
            index: index - 1,
            fixed: fixed - u64::from(self.place.is_fixed()),
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn places(k: u32, count: usize) -> Vec<Place> {
        let mut walk = Walk::new(&k.into());
        let mut places = Vec::new();
        for _ in 0..count {
            places.push(walk.place.clone());
            walk.step();
        }
        places
    }

    #[test]
    fn blocks_equal_stepping_run_by_run_for_k_up_to_40() {
        for k in 3..=40 {
            let places = places(k, 1500);
            let stretches: Vec<&[Place]> =
                places.chunk_by(|one, next| one.point_type == next.point_type).collect();
            let mut walk = Walk::new(&k.into());
            for stretch in &stretches[..stretches.len() - 1] {
                let first = &stretch[0];
                let last = &stretch[stretch.len() - 1];
                let Block { gap, first: from, last: to, length } = walk.finish_block();
                assert_eq!((&gap, &from, &to), (&first.point_type, &first.last, &last.last), "k = {k}");
                assert_eq!((length, &walk.place), (stretch.len() as u64, last), "k = {k}");
                walk.step();
            }
        }
    }

    #[test]
    fn the_closed_formula_gives_each_block_from_the_one_before() {
        for k in 3..=40u32 {
            let blocks: Vec<Block> = Graph::new(k).unwrap().blocks().unwrap().take(300).collect();
            let pairs = blocks.iter().zip(&blocks[1..]);
            for (before, block) in pairs.filter(|(before, _)| before.last >= k.into()) {
                let q = UBig::from(k - 1);
                let v = block.length as usize;
                assert_eq!((&before.last + &before.gap + 1u8) % &q, block.gap);
                let a = (&before.last + 1u8) * k + &before.gap - &block.gap;
                assert!((&a % q.pow(v)).is_zero() && !(&a % q.pow(v + 1)).is_zero());
                assert_eq!(UBig::from(k).pow(v - 1) * a / q.pow(v) - 1u8, block.last);
            }
        }
    }

    #[test]
    fn the_blocks_of_j4_after_5167_are_those_in_the_tests_of_fpjosephus() {
        let blocks =
            Graph::new(4u8).unwrap().blocks().unwrap().skip_while(|block| block.last <= 5167u32.into());
        let published = [(2u8, 6889u32), (1, 9186), (2, 21_775), (1, 29_034), (2, 38_712), (0, 51_617)];
        for (block, (point_type, point)) in blocks.zip(published) {
            let found = if point_type == 0 { block.first } else { block.last };
            assert_eq!((block.gap, found), (point_type.into(), point.into()));
        }
        assert!(Graph::new(2u8).unwrap().blocks().is_err());
    }

    #[test]
    fn the_stops_up_to_a_fixed_point_are_those_counted_independently() {
        // k, q, and the high points and stops up to the q-th fixed point.
        let counts = [
            (3, 18, 45, 18),
            (3, 200, 422, 200),
            (4, 10, 27, 16),
            (4, 32, 87, 52),
            (4, 1000, 3071, 1695),
            (5, 200, 784, 493),
            (7, 50, 266, 198),
            (10, 100, 1074, 874),
        ];
        for (k, q, high_points, stops) in counts {
            let places = places(k, high_points + 1);
            assert!(places[high_points - 1].is_fixed() && places[high_points - 1].fixed == q);
            let found =
                places.windows(2).filter(|pair| is_stop(&pair[0].point_type, &pair[1].point_type)).count();
            assert_eq!(found, stops, "k = {k}, q = {q}");
            assert_eq!(stops_to(&k.into(), &places[high_points - 1], &Meter::silent()), stops as u64);
        }
    }

    #[test]
    fn a_step_back_undoes_a_step() {
        for k in (2..=40).chain([1000]) {
            for pair in places(k, 1200).windows(2) {
                let mut walk = Walk::at(&k.into(), pair[1].clone());
                walk.step_back();
                assert_eq!(walk.place, pair[0], "k = {k}");
            }
        }
    }
}
