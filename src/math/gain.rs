//! What stopping only at fixed points, and at the ends of blocks, saves over visiting every high point.

use super::circle::check_k;
use super::decimal::grouped;
use super::error::{Error, Result};
use super::jump;
use super::meter::Meter;
use super::walk::Walk;
use dashu_int::UBig;

/// The greatest q of any curve.
pub const GAIN_LIMIT: u32 = 1_000_000;
pub const GAIN_K_LIMIT: u32 = 100_000;
/// The limit on q · k, which is about the number of high points to count.
const PRODUCT_LIMIT: u32 = 20_000_000;
/// A histogram of m̄ is stored after every so many fixed points, so that [`Gain::as_printed`] need not sum them all.
const HISTOGRAM_SPACING: usize = 64;
/// The price of finding one high point's type and counting it.
const COUNTING_COST: f64 = 5.0;

/// The gain r(q): the share of the high points up to the q-th fixed point that need no stop.
///
/// For k = 3 the stops are the fixed points, and this is the paper's r(q). For other k they are those of the block
/// algorithm: each fixed point, and the end of each [`Block`](crate::Block) of pure points that no fixed point follows.
///
/// ```
/// let gain = josephus_explorer::Gain::up_to(200)?;
/// assert_eq!(gain.extremal_iterations(18), Some(45));
/// assert_eq!(gain.saved(18), Some(60.0));
/// assert_eq!(gain.saved(201), None);
/// # Ok::<(), josephus_explorer::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Gain {
    pub(crate) k: u32,
    /// For each fixed point, how many high points there are up to it. One entry past the curve gives the last m̄.
    high_points: Vec<u32>,
    /// For each fixed point, how many stops at pure points come before it. It is empty for k ≤ 3, which has none.
    pure_stops: Vec<u32>,
    /// For k = 3, histogram i counts how often each m̄ follows the first i · [`HISTOGRAM_SPACING`] fixed points.
    /// They lie end to end, with `histogram_width` counts each.
    histograms: Vec<u32>,
    histogram_width: usize,
}

/// The greatest q of this k's curve.
pub fn last_q(k: u32) -> u32 {
    (PRODUCT_LIMIT / k).min(GAIN_LIMIT)
}

impl Gain {
    /// The curve of k = 3 for q from 1 to `last`, which is at most 1,000,000.
    pub fn up_to(last: u32) -> Result<Self> {
        Self::for_k(3, last)
    }

    /// The curve of any k up to 100,000. `last` is at most 1,000,000, and `last` · k at most 20,000,000.
    ///
    /// ```
    /// let gain = josephus_explorer::Gain::for_k(4, 10)?;
    /// assert_eq!((gain.extremal_iterations(10), gain.stops(10)), (Some(27), Some(16)));
    /// # Ok::<(), josephus_explorer::Error>(())
    /// ```
    pub fn for_k(k: u32, last: u32) -> Result<Self> {
        Self::metered_for(k, last, &Meter::silent())
    }

    pub(crate) fn metered(last: u32, meter: &Meter) -> Result<Self> {
        Self::metered_for(3, last, meter)
    }

    pub(crate) fn metered_for(k: u32, last: u32, meter: &Meter) -> Result<Self> {
        check_k(&k.into())?;
        if !(1..=GAIN_LIMIT).contains(&last) {
            return Err(Error::invalid(format!("q must be from 1 to the limit of {}.", grouped(GAIN_LIMIT))));
        }
        if k > GAIN_K_LIMIT || last > last_q(k) {
            return Err(Error::past_limit(format!(
                "The gain’s limits are {} for k, and {} for q · k.",
                grouped(GAIN_K_LIMIT),
                grouped(PRODUCT_LIMIT)
            )));
        }
        let mut gain = Self {
            k,
            high_points: Vec::new(),
            pure_stops: Vec::new(),
            histograms: Vec::new(),
            histogram_width: 0,
        };
        match k {
            1 | 2 => gain.high_points.extend(1..last + 2),
            _ => gain.count(last as usize + 1, meter)?,
        }
        if k == 3 {
            gain.fill_histograms();
        }
        Ok(gain)
    }

    /// Counts the high points and the stops up to each of the first `wanted` fixed points.
    fn count(&mut self, wanted: usize, meter: &Meter) -> Result<()> {
        let k = u64::from(self.k);
        let mut walk = Walk::new(&k.into());
        // About one high point in k − 1 is fixed. The margin makes a second jump rare.
        let steps_for = |missing: usize| (missing as u64 + 3 * (missing as f64).sqrt() as u64) * (k - 1);
        let steps = steps_for(wanted) as f64;
        let jump_cost = jump::forward_cost(k, steps, steps * walk.log2_growth());
        meter.plan("Counting fixed points", COUNTING_COST * steps + jump_cost)?;

        let mut tally = Tally { gain: self, high_points: 0, pure_stops: 0, last_type: 0 };
        // While the circle is smaller than k, several terms of the orbit share a high point, so the jump would overcount.
        while walk.place.last < walk.k {
            tally.add(u64::try_from(&walk.place.point_type).expect("a type is below k"));
            walk.step();
        }
        let mut term: UBig = walk.term();
        while tally.gain.high_points.len() < wanted {
            let steps = steps_for(wanted - tally.gain.high_points.len());
            term = jump::by_types(term, k, steps, meter, &mut |point_type| tally.add(point_type));
        }
        self.high_points.truncate(wanted);
        self.pure_stops.truncate(wanted);
        Ok(())
    }

    fn fill_histograms(&mut self) {
        let greatest = (1..=self.last()).map(|index| self.pure_points_after(index)).max().unwrap_or(0);
        self.histogram_width = greatest as usize + 1;
        let mut histogram = vec![0; self.histogram_width];
        for index in 1..=self.last() {
            if index as usize % HISTOGRAM_SPACING == 1 {
                self.histograms.extend_from_slice(&histogram);
            }
            histogram[self.pure_points_after(index) as usize] += 1;
        }
    }

    /// The greatest q of the curve.
    pub(crate) fn last(&self) -> u32 {
        self.high_points.len() as u32 - 1
    }

    fn covers(&self, q: u32) -> bool {
        (1..=self.last()).contains(&q)
    }

    /// m̄: how many pure points follow fixed point number `index`, which must be on the curve.
    pub(crate) fn pure_points_after(&self, index: u32) -> u32 {
        self.high_points[index as usize] - self.high_points[index as usize - 1] - 1
    }

    /// The last fixed point of J₃ in base 3/2. Each one extends the digits of the one before (arXiv:2507.00317).
    pub(crate) fn three_halves(&self) -> String {
        let mut digits = "2".to_owned();
        for index in 1..self.last() {
            match self.pure_points_after(index) {
                0 => digits.push('1'),
                pure => digits += &format!("0{}2", "1".repeat(pure as usize - 1)),
            }
        }
        digits
    }

    /// The high extremal points up to the q-th fixed point: q + Σ m̄_ℓ over ℓ < q. `None` off the curve.
    pub fn extremal_iterations(&self, q: u32) -> Option<u32> {
        if !self.covers(q) {
            return None;
        }
        Some(self.high_points[q as usize - 1])
    }

    /// The stops up to the q-th fixed point. For k ≤ 3 that is q.
    pub fn stops(&self, q: u32) -> Option<u32> {
        if !self.covers(q) {
            return None;
        }
        Some(q + self.pure_stops.get(q as usize - 1).unwrap_or(&0))
    }

    /// The percentage of iterations saved. For k = 3 it is 100 · (1 − q / (q + Σ m̄_ℓ)), as the paper's text
    /// describes r(q).
    pub fn saved(&self, q: u32) -> Option<f64> {
        let all = self.extremal_iterations(q)?;
        Some(100.0 * f64::from(all - self.stops(q)?) / f64::from(all))
    }

    /// r(q) as the paper prints it, 100 · Σ (1 − q / (q + m̄_ℓ)). It can pass 100. `None` unless k = 3.
    pub fn as_printed(&self, q: u32) -> Option<f64> {
        if self.k != 3 || !self.covers(q) {
            return None;
        }
        let term = |pure: u32, times: u32| 100.0 * f64::from(pure * times) / f64::from(pure + q);
        // The last histogram before q covers most of the sum, and the few fixed points after it are added singly.
        let row = (q as usize - 1) / HISTOGRAM_SPACING;
        let histogram = &self.histograms[row * self.histogram_width..][..self.histogram_width];
        let mut sum = 0.0;
        for (pure, &times) in (0..).zip(histogram) {
            sum += term(pure, times);
        }
        for index in (row * HISTOGRAM_SPACING) as u32 + 1..q {
            sum += term(self.pure_points_after(index), 1);
        }
        Some(sum)
    }
}

/// Counts high points and stops from their types, which come in order.
struct Tally<'a> {
    gain: &'a mut Gain,
    high_points: u32,
    pure_stops: u32,
    last_type: u64,
}

impl Tally<'_> {
    fn add(&mut self, point_type: u64) {
        self.high_points += 1;
        if point_type == 0 {
            self.gain.high_points.push(self.high_points);
            if self.gain.k > 3 {
                self.gain.pure_stops.push(self.pure_stops);
            }
        } else if self.last_type != 0 && self.last_type != point_type {
            // The high point before this one ended a block of pure points, and no fixed point follows it.
            self.pure_stops += 1;
        }
        self.last_type = point_type;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::blocks::is_stop;

    #[test]
    fn the_jump_counts_what_stepping_run_by_run_does() {
        for (k, last) in (1..=40).map(|k| (k, 150)).chain([(4, 6000), (1000, 30), (GAIN_K_LIMIT, 14)]) {
            let gain = Gain::for_k(k, last).unwrap();
            let mut walk = Walk::new(&k.into());
            let mut stops = 0;
            while walk.place.fixed <= last.into() {
                let before = walk.place.clone();
                walk.step();
                stops += u32::from(is_stop(&before.point_type, &walk.place.point_type));
                if before.is_fixed() {
                    let q = before.fixed as u32;
                    let expected = (Some(before.index as u32), Some(stops));
                    assert_eq!((gain.extremal_iterations(q), gain.stops(q)), expected, "k = {k}, q = {q}");
                }
            }
        }
    }
}
