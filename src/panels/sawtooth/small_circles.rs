//! The survivors of the smallest circles, each found from the one before.

use dashu_int::UBig;

/// The largest circle that is shown. Two of that size still fit side by side on a phone.
pub const MOST_PEOPLE: u32 = 16;
/// Every size up to [`MOST_PEOPLE`] divides this number, so only k's remainder by it matters.
const PERIOD: u32 = 720_720;

/// The circles of 1 to [`MOST_PEOPLE`] people, for one k of any size.
pub struct SmallCircles {
    /// k, or `u32::MAX` for any larger one.
    pub k: u32,
    remainder: u32,
}

/// How the survivor of n − 1 people becomes the survivor of n.
pub struct SurvivorMove {
    pub before: u32,
    /// The seat that leaves the larger circle first. Every number moves on by this much.
    pub shift: u32,
    pub after: u32,
}

impl SurvivorMove {
    /// Where the survivor would be if the seats' numbers did not start again at 1.
    pub fn sum(&self) -> u32 {
        self.before + self.shift
    }

    pub fn goes_round(&self) -> bool {
        self.sum() != self.after
    }
}

impl SmallCircles {
    pub fn of(k: &UBig) -> Self {
        Self { k: k.try_into().unwrap_or(u32::MAX), remainder: k % PERIOD }
    }

    /// The seat that leaves a circle of n first.
    pub fn first_out(&self, n: u32) -> u32 {
        (self.remainder + n - 1) % n + 1
    }

    /// The seat in the circle of n that has this number among the n − 1 who remain.
    pub fn seat_of(&self, number: u32, n: u32) -> u32 {
        (number + self.first_out(n) - 1) % n + 1
    }

    pub fn survivor(&self, n: u32) -> u32 {
        let mut seat = 1;
        for size in 2..=n {
            seat = self.seat_of(seat, size);
        }
        seat
    }

    /// Needs n ≥ 2.
    pub fn move_to(&self, n: u32) -> SurvivorMove {
        SurvivorMove { before: self.survivor(n - 1), shift: self.first_out(n), after: self.survivor(n) }
    }

    /// Whether the first count in a circle of n goes past its last seat.
    pub fn count_laps(&self, n: u32) -> bool {
        self.k > n
    }

    /// Whether n is in the same run as n − 1.
    pub fn continues_run(&self, n: u32) -> bool {
        !self.count_laps(n) && !self.move_to(n).goes_round()
    }
}
