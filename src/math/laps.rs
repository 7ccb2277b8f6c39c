//! Follows one seat from lap to lap of the circle, until it leaves.

use super::whole::Whole;

/// A circle in which somebody has just left, or the count is about to begin, and one seat in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Follower<T> {
    /// How many people are left.
    pub size: T,
    /// The number that the seat will say, if the count does not start again at k. It is 0 if the seat has just left.
    pub count: T,
}

impl<T: Whole> Follower<T> {
    /// Lets all those leave who say k up to the seat, itself included. Its count is then below k.
    #[inline(always)]
    pub fn count_to_seat(&mut self, k: &T) {
        if self.count >= *k {
            let (leavers, count) = self.count.divided(k);
            self.size -= &leavers;
            self.count = count;
        }
    }

    /// Goes on for this many laps, and returns whether the seat left in them. If so, `size` people remain after it.
    ///
    /// In a circle smaller than k, all the laps up to the next turn count as one.
    pub fn leaves_within(&mut self, laps: u64, k: &T) -> bool {
        let zero = T::from(0);
        let one = T::from(1);
        for _ in 0..laps {
            self.count_to_seat(k);
            if self.count == zero {
                return true;
            }
            // So many people stand between the seat and the next to leave.
            let mut between = k.clone();
            between -= &self.count;
            between -= &one;
            if between >= self.size {
                between %= &self.size;
            }
            self.size -= &one;
            self.count.clone_from(&self.size);
            self.count -= &between;
        }
        false
    }
}
