//! What the gain would be if each high point's type were the throw of a fair die with k − 1 sides.

use std::ops::RangeInclusive;

/// The band reaches this many standard deviations to each side. For a large q it holds 95% of the model's outcomes.
const BAND_DEVIATIONS: f64 = 2.0;
/// The limit is written with this many digits.
const SIGNIFICANT_DIGITS: f64 = 3.0;

#[derive(Clone, Copy)]
pub struct DiceModel {
    /// The percentage that the gain tends to.
    pub limit: f64,
    /// The gain's standard deviation times √q, in percentage points.
    deviation: f64,
    k: u32,
}

impl DiceModel {
    /// k must be at least 3.
    pub fn of(k: u32) -> Self {
        // A stop is saved at a pure point if the next type is the same or 0. Two neighbours are both saved with
        // that chance divided by the sides, and points further apart are independent.
        let sides = f64::from(k - 1);
        let chance = 2.0 * (sides - 1.0) / (sides * sides);
        let covariance = chance / sides - chance * chance;
        let variance = chance * (1.0 - chance) + 2.0 * covariance;
        Self { limit: 100.0 * chance, deviation: 100.0 * (variance / sides).sqrt(), k }
    }

    /// The percentages between which the model mostly keeps the share saved at this q.
    pub fn band(self, q: u32) -> RangeInclusive<f64> {
        let reach = BAND_DEVIATIONS * self.deviation / f64::from(q).sqrt();
        (self.limit - reach).max(0.0)..=(self.limit + reach).min(100.0)
    }

    /// How many decimal places give the limit its [`SIGNIFICANT_DIGITS`].
    pub fn decimal_places(self) -> usize {
        // The first digit of a limit from 10 to 99 stands at the power 1 of ten.
        let first_digit_power = self.limit.log10().floor();
        (SIGNIFICANT_DIGITS - 1.0 - first_digit_power) as usize
    }

    /// A percentage to [`Self::decimal_places`] without trailing zeros, such as "50%" or "44.4%".
    pub fn percent_text(self, percent: f64) -> String {
        let digits = format!("{percent:.*}", self.decimal_places());
        format!("{}%", digits.trim_end_matches('0').trim_end_matches('.'))
    }

    pub fn limit_text(self) -> String {
        self.percent_text(self.limit)
    }

    /// What the page calls the model's random throws.
    pub fn throws(self) -> &'static str {
        if self.k == 3 { "fair coins" } else { "fair dice" }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The variance of the saved stops among so many high points, over all their types.
    fn variance_by_listing(sides: u32, points: u32) -> f64 {
        let mut sum = 0.0;
        let mut sum_of_squares = 0.0;
        // The digits of `throws`, with the sides as their base, are the types of the points and of one more.
        let outcomes = sides.pow(points + 1);
        for throws in 0..outcomes {
            let mut saved = 0.0;
            for place in 0..points {
                let point_type = throws / sides.pow(place) % sides;
                let next_type = throws / sides.pow(place + 1) % sides;
                if point_type != 0 && (next_type == 0 || next_type == point_type) {
                    saved += 1.0;
                }
            }
            sum += saved;
            sum_of_squares += saved * saved;
        }
        let mean = sum / f64::from(outcomes);
        sum_of_squares / f64::from(outcomes) - mean * mean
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
        assert_eq!(
            [3, 4, 10, 1000].map(|k| DiceModel::of(k).limit_text()),
            ["50%", "44.4%", "19.8%", "0.2%"]
        );
    }
}
