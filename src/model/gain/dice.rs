//! What the gain would be if each high point's type were the throw of a fair die with k − 1 sides.

/// In percent.
#[derive(Clone, Copy)]
pub struct DiceModel {
    pub share: f64,
    /// The standard deviation at q = 1. It shrinks with √q.
    pub deviation: f64,
    k: u32,
}

impl DiceModel {
    /// Needs k ≥ 3.
    pub fn of(k: u32) -> Self {
        // A stop is saved at a pure point if the next type is the same or 0. Two neighbours are both saved with
        // chance p / sides, and points further apart are independent.
        let sides = f64::from(k - 1);
        let p = 2.0 * (sides - 1.0) / (sides * sides);
        let variance = p * (1.0 - p) + 2.0 * (p / sides - p * p);
        Self { share: 100.0 * p, deviation: 100.0 * (variance / sides).sqrt(), k }
    }

    /// Enough decimal places to tell values near the model apart.
    pub fn places(self) -> usize {
        (2.999 - self.share.log10()) as usize
    }

    /// "50%", "44.4%".
    pub fn label(self) -> String {
        format!(
            "{}%",
            format!("{:.*}", self.places(), self.share).trim_end_matches('0').trim_end_matches('.')
        )
    }

    pub fn throws(self) -> &'static str {
        if self.k == 3 { "fair coin tosses" } else { "fair dice" }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The variance of the saved stops among so many high points, over all their types.
    fn variance_by_listing(sides: u32, points: u32) -> f64 {
        let saved = |throws: u32| {
            let types = Vec::from_iter((0..=points).map(|place| throws / sides.pow(place) % sides));
            types.windows(2).filter(|pair| pair[0] != 0 && (pair[1] == 0 || pair[1] == pair[0])).count()
                as f64
        };
        let all = sides.pow(points + 1);
        let mean = |power| (0..all).map(|throws| saved(throws).powi(power)).sum::<f64>() / f64::from(all);
        mean(2) - mean(1).powi(2)
    }

    #[test]
    fn the_deviation_is_that_of_all_throws_listed() {
        for k in 3..8 {
            let each = variance_by_listing(k - 1, 4) - variance_by_listing(k - 1, 3);
            assert!(
                (DiceModel::of(k).deviation - 100.0 * (each / f64::from(k - 1)).sqrt()).abs() < 1e-6,
                "k = {k}"
            );
        }
        assert_eq!(format!("{:.1}", DiceModel::of(3).deviation), "35.4");
        assert_eq!([3, 4, 10, 1000].map(|k| DiceModel::of(k).label()), ["50%", "44.4%", "19.8%", "0.2%"]);
    }
}
