//! Which part of the graph is in view, on what scale, and how a view is chosen for a new n.

use super::figure_2::Figure2;
use super::run_index::Coverage;
use super::scale::{GraphStyle, Scale, ShownPoints};
use super::visible::dot_count;
use crate::input::Field;
use crate::math::error::{Error, Result, within_limit};
use crate::math::estimate::float;
use crate::math::walk::Walk;
use crate::model::{MAX_ZOOM_EXPONENT, is_within_zoom};
use crate::plot::viewport::Viewport;
use dashu_int::UBig;

/// The last n of the paper's Figure 1.
const FIGURE_1_END: u8 = 50;
/// A close view has this many seats, or runs, on each side of n.
const CLOSE_MARGIN: u8 = 20;
/// A view from 1 to n is legible if n or k is at most this, or if it is a cloud. It then shows single seats, or the
/// run of n.
const MAX_LEGIBLE_N: u16 = 1500;
const MAX_LEGIBLE_K: u16 = 200;
/// A view of more runs than this is too crowded on the share scale, and is narrowed to [`SHARE_RUNS`].
const MAX_SHARE_RUNS: f64 = 60.0;
const SHARE_RUNS: f64 = 16.0;

/// Reads the field or link key `from` or `to`. A refusal calls it by this name.
pub fn read_end(name: &'static str, text: &str) -> Result<UBig> {
    let end = Field::small(name).value(text)?;
    within_limit(
        is_within_zoom(&end),
        &format!("“{name}” is past the graph’s limit of 10^{MAX_ZOOM_EXPONENT}."),
    )?;
    Ok(end)
}

/// Whether the view reaches so far past n that n would be lost in its corner.
pub fn dwarfs(view: &Viewport, n: &UBig) -> bool {
    view.last() > n * 20u8 + FIGURE_1_END
}

#[derive(PartialEq)]
pub struct GraphRange {
    pub view: Viewport,
    scale: Scale,
    pub figure_2: Option<Figure2>,
    /// Whether the view is still to be brought to n. For an n past the limit of zooming, this stays true.
    pub seeks_n: bool,
}

impl Default for GraphRange {
    fn default() -> Self {
        Self {
            view: Viewport::new(&UBig::ONE, &FIGURE_1_END.into(), MAX_ZOOM_EXPONENT),
            scale: Scale::Linear,
            figure_2: None,
            seeks_n: true,
        }
    }
}

impl GraphRange {
    pub fn figure_1() -> Self {
        Self { seeks_n: false, ..Self::default() }
    }

    pub fn style(&self) -> GraphStyle {
        let points = if self.figure_2.is_some() { ShownPoints::High } else { ShownPoints::All };
        GraphStyle { scale: self.scale, points }
    }

    /// Whether the view is the one that is wanted, and not one that is about to be replaced.
    pub fn is_settled(&self) -> bool {
        match &self.figure_2 {
            Some(figure) => figure.has_view,
            None => !self.seeks_n,
        }
    }

    pub fn set_scale(&mut self, scale: Scale) {
        self.scale = scale;
        self.view.spacing = scale.spacing();
        // Every high point has a share of nearly 100%, so Figure 2 would be one level line.
        if scale.shows_shares() {
            self.figure_2 = None;
        }
    }

    pub fn show(&mut self, view: Viewport) {
        self.view = view;
        self.seeks_n = false;
        if let Some(figure) = &mut self.figure_2 {
            figure.has_view = true;
        }
    }

    pub fn show_between(&mut self, first: &UBig, last: &UBig) -> Result<()> {
        if first > last {
            // The error is only "unfinished", because the other end may be about to be typed.
            return Err(Error::unfinished("The range runs backward: “From” is above “To”."));
        }
        self.show(self.view.showing(first, last));
        Ok(())
    }

    /// Shows as many seats as Figure 1 does, starting at `first`.
    pub fn show_from(&mut self, first: &UBig) {
        self.show(self.view.showing(first, &(first + FIGURE_1_END - 1u8)));
    }

    pub fn show_figure_2(&mut self, figure: Figure2) {
        if self.scale.shows_shares() {
            self.set_scale(Scale::Linear);
        }
        self.figure_2 = Some(figure);
        self.seeks_n = false;
    }

    pub fn seats_around(&self, n: &UBig) -> Viewport {
        self.view_around(n, &CLOSE_MARGIN.into())
    }

    /// The narrowest view there is.
    pub fn closest_around(&self, n: &UBig) -> Viewport {
        self.view_around(n, &2u8.into())
    }

    fn view_around(&self, n: &UBig, margin: &UBig) -> Viewport {
        self.view.showing(&(n - margin.min(&(n - 1u8))), &(n + margin))
    }

    /// Whether the scale is the share scale, and this view has more runs than can be made out on it.
    pub fn is_crowded(&self, view: &Viewport, k: &UBig) -> bool {
        self.scale.shows_shares()
            && !k.is_one()
            && Walk::new(k).runs_between(&view.first(), &view.last()) > MAX_SHARE_RUNS
    }

    fn shows_well(&self, view: &Viewport, n: &UBig, k: &UBig) -> bool {
        let is_lost_in_corner =
            view.fraction(n) < 0.05 && dwarfs(view, n) && !view.is_log() && self.figure_2.is_none();
        view.contains(n) && !is_lost_in_corner && Coverage::around(k, view).is_within_limit()
    }

    /// Keeps the view if n can be seen well in it.
    pub fn bring_into_view(&mut self, n: &UBig, k: &UBig) {
        if self.shows_well(&self.view, n, k) {
            self.seeks_n = false;
        } else {
            self.show_around(n, k);
        }
    }

    pub fn show_around(&mut self, n: &UBig, k: &UBig) {
        self.figure_2 = None;
        self.show(self.overview(n, k));
    }

    /// From 1 to a little past n if the run of n can be made out there, and otherwise the runs around n.
    pub fn overview(&self, n: &UBig, k: &UBig) -> Viewport {
        let from_one = self.view.showing(&UBig::ONE, &(n + n / 5u8).max(FIGURE_1_END.into()));
        let is_k_legible = *k <= UBig::from(MAX_LEGIBLE_K);
        let is_legible = is_k_legible || *n <= UBig::from(MAX_LEGIBLE_N) || dot_count(k, &from_one).is_some();
        if is_k_legible && self.is_crowded(&from_one, k) {
            self.share_view_around(n, float(k))
        } else if is_legible && Coverage::around(k, &from_one).is_quick() {
            from_one
        } else {
            // A run near n has about n / k seats.
            self.view_around(n, &((n / k + 1u8) * CLOSE_MARGIN))
        }
    }

    /// Three quarters of the runs come before n. Each run multiplies n by about k / (k − 1).
    fn share_view_around(&self, n: &UBig, k: f64) -> Viewport {
        const DENOMINATOR: u16 = 1024;
        let growth = |runs: f64| (f64::from(DENOMINATOR) * (k / (k - 1.0)).powf(runs)) as u64;
        let first = n * DENOMINATOR / growth(0.75 * SHARE_RUNS);
        let last = n * growth(0.25 * SHARE_RUNS) / DENOMINATOR;
        self.view.showing(&first, &last)
    }
}
