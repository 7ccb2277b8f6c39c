//! For a large k the runs are short and steep, and lines would hide how their points lie. Each n is then one small dot.

use super::projection::Projection;
use super::run_index::RunIndex;
use super::scene::{Cloud, Marker, MarkerN};
use crate::math::estimate::{float, ratio};
use crate::math::whole::{Whole, word};
use crate::model::PointKind;
use crate::plot::viewport::Viewport;

const FIXED_POINT_RADIUS: f64 = 3.0;

/// Calls `visit` with n and J(n) for `count` values of n, by the recurrence J(n + 1) = (J(n) + k − 1) mod (n + 1) + 1.
fn each_seat<T: Whole>(k: T, mut n: T, mut seat: T, count: u32, mut visit: impl FnMut(&T, &T)) {
    let one = T::from(1);
    let mut skipped = k;
    skipped -= &one;
    for _ in 0..count {
        visit(&n, &seat);
        n += &one;
        seat += &skipped;
        seat %= &n;
        seat += &one;
    }
}

/// J(n) / n for each n in view.
fn shares(index: &RunIndex, view: &Viewport, count: u32) -> Vec<f64> {
    let k = index.k();
    let first = view.first();
    let seat = index.run_of(&first).seat(&first);
    let mut shares = Vec::with_capacity(count as usize);
    if let (Some(k), Some(first), Some(seat), Some(_)) =
        (word(k), word(&first), word(&seat), word(&view.last()))
    {
        each_seat(k, first, seat, count, |&n, &seat| shares.push(seat as f64 / n as f64));
    } else {
        each_seat(k.clone(), first, seat, count, |n, seat| shares.push(ratio(seat, n)));
    }
    shares
}

impl Projection<'_> {
    pub(super) fn cloud(&self, count: u32) -> Cloud {
        let first = self.view.first();
        let diagonal = self.diagonal_between(&first, &self.view.last());
        let by_share = self.y_scale.by_share();
        let steps = f64::from(count - 1);
        let per_first = float(&first).recip();
        let log_width = (steps * per_first).ln_1p();
        let is_curved = self.view.is_curved();

        let mut dots = Vec::with_capacity(count as usize);
        for (step, share) in shares(self.index, self.view, count).into_iter().enumerate() {
            let step = step as f64;
            let across = if is_curved { (step * per_first).ln_1p() / log_width } else { step / steps };
            dots.push(by_share(diagonal.at(across), share));
        }
        // The dots together cover about the same area, however many they are.
        let area = self.bounds.x_range().length() * self.bounds.y_range().length();
        Cloud { dots, radius: (0.115 * (area / f64::from(count)).sqrt()).clamp(0.5, 2.0) }
    }

    /// Only the fixed points of a cloud get markers. Most of its other points are the ends of runs.
    pub(super) fn fixed_markers(&self) -> Vec<Marker> {
        let runs = self.index.number_of(&self.view.first())..=self.index.number_of(&self.view.last());
        let fixed_runs = &self.index.fixed_runs;
        let start = fixed_runs.partition_point(|&run| (run as usize) < *runs.start());
        let mut markers = Vec::new();
        for run in fixed_runs[start..].iter().map(|&run| run as usize).take_while(|run| runs.contains(run)) {
            let n = self.index.run(run).place.last;
            if self.view.contains(&n) {
                markers.push(Marker {
                    kind: PointKind::Fixed,
                    at: self.pixel(&n, &n),
                    radius: FIXED_POINT_RADIUS,
                    n: MarkerN::Known(n),
                    fixed_index: self.index.fixed_index(run),
                });
            }
        }
        markers
    }
}
