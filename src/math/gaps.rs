//! Statistics of the gaps m̄, the numbers of pure points between two fixed points. Their mean decides the gain's limit.

use super::gain::Gain;

/// An m̄ that is greater than all before it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Record {
    /// ℓ, the index of the fixed point that the gap follows.
    pub index: u32,
    pub pure_points: u32,
}

/// The values of m̄ for ℓ from 1 to q.
#[derive(Debug, PartialEq)]
pub struct Gaps {
    pub k: u32,
    pub q: u32,
    /// How often m̄ is 0, 1, 2, …, up to the last record.
    pub counts: Vec<u32>,
    pub records: Vec<Record>,
}

impl Gaps {
    /// The gaps after the first q fixed points. The gain's curve must reach q.
    pub fn of(gain: &Gain, q: u32) -> Self {
        let mut counts = vec![0];
        let mut records = Vec::new();
        for index in 1..=q {
            let pure_points = gain.pure_points_after(index);
            if pure_points as usize >= counts.len() {
                counts.resize(pure_points as usize + 1, 0);
                records.push(Record { index, pure_points });
            }
            counts[pure_points as usize] += 1;
        }
        Self { k: gain.k, q, counts, records }
    }

    pub fn mean(&self) -> f64 {
        let sum: u32 = (0..).zip(&self.counts).map(|(pure, times)| pure * times).sum();
        f64::from(sum) / f64::from(self.q)
    }

    /// How many of the q values would lie in `from..to`, if each high point were fixed with chance 1/(k − 1).
    pub fn expected(&self, from: usize, to: usize) -> f64 {
        let pure_chance = 1.0 - 1.0 / f64::from(self.k - 1);
        f64::from(self.q) * (pure_chance.powi(from as i32) - pure_chance.powi(to as i32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The values were counted by a separate program that steps the orbit.
    #[test]
    fn the_counts_and_records_of_the_first_million_gaps() {
        let gain = Gain::up_to(1_000_000).unwrap();
        let thousand = Gaps::of(&gain, 1000);
        let million = Gaps::of(&gain, 1_000_000);
        assert_eq!(thousand.counts[..4], [502, 259, 127, 56]);
        assert_eq!(million.counts[..4], [500_151, 249_516, 124_690, 62_322]);
        let indices = [2, 14, 17, 80, 154, 303, 1041, 8532, 48_257, 496_423, 615_882];
        let sizes = [3, 5, 7, 8, 9, 11, 12, 13, 16, 17, 18];
        let records =
            indices.into_iter().zip(sizes).map(|(index, pure_points)| Record { index, pure_points });
        assert_eq!(million.records, Vec::from_iter(records));
        assert_eq!([thousand.expected(0, 1), thousand.expected(3, 4)], [500.0, 62.5]);
    }
}
