//! Which part of the graph is in view, and on what scale.

use super::atlas::Coverage;
use super::figure::Figure;
use super::scene::{Points, Scale, Style};
use crate::input::Field;
use crate::math::error::{Error, Result, within_limit};
use crate::math::estimate::float;
use crate::math::walk::Walk;
use crate::model::MAX_ZOOM_EXPONENT;
use crate::model::is_within_zoom;
use crate::plot::viewport::{Spacing, Viewport};
use dashu_int::UBig;

/// The last n of the paper's Figure 1.
const FIGURE_1: u8 = 50;
/// Seats, or runs, on each side of n in a close view.
const CLOSE: u8 = 20;
/// An overview shows single seats up to so many, and the run at n up to this k.
const MAX_SEATS_SEEN: u16 = 1500;
const MAX_K_SEEN: u16 = 200;
/// The share scale shows n among this many teeth, if there are more than `MAX_TEETH` on the way to it.
const TEETH: f64 = 16.0;
const MAX_TEETH: f64 = 60.0;

pub fn read_end(key: &'static str, text: &str) -> Result<UBig> {
    let end = Field::small(key).value(text)?;
    within_limit(is_within_zoom(&end), &format!("{key} is past the graph’s limit of 10^10000.")).map(|()| end)
}

#[derive(PartialEq)]
pub struct Range {
    pub view: Viewport,
    scale: Scale,
    pub figure: Option<Figure>,
    /// Whether the view is still to be brought to n. For an n past its reach, it stays so.
    pub seeks_n: bool,
}

impl Default for Range {
    fn default() -> Self {
        Self {
            view: Viewport::new(&UBig::ONE, &FIGURE_1.into(), MAX_ZOOM_EXPONENT),
            scale: Scale::Linear,
            figure: None,
            seeks_n: true,
        }
    }
}

impl Range {
    pub fn figure_1() -> Self {
        Self { seeks_n: false, ..Self::default() }
    }

    pub fn style(&self) -> Style {
        Style { scale: self.scale, points: if self.figure.is_some() { Points::Highs } else { Points::All } }
    }

    pub fn set_scale(&mut self, scale: Scale) {
        self.scale = scale;
        self.view.spacing = if scale == Scale::Linear { Spacing::Linear } else { Spacing::Log };
        // Every high point has a share of all but 100%.
        self.figure.take_if(|_| scale == Scale::Share);
    }

    pub fn show(&mut self, view: Viewport) {
        self.view = view;
        self.figure.iter_mut().for_each(|figure| figure.is_framed = true);
        self.seeks_n = false;
    }

    pub fn show_between(&mut self, first: &UBig, last: &UBig) -> Result<()> {
        if first > last {
            // Its other end may be about to be typed.
            return Err(Error::unfinished("The range runs backward: “from” is above “to”."));
        }
        self.show(self.view.showing(first, last));
        Ok(())
    }

    /// As wide as Figure 1.
    pub fn show_from(&mut self, first: &UBig) {
        self.show(self.view.showing(first, &(first + FIGURE_1 - 1u8)));
    }

    pub fn show_figure(&mut self, figure: Figure) {
        if self.scale == Scale::Share {
            self.set_scale(Scale::Linear);
        }
        self.figure = Some(figure);
        self.seeks_n = false;
    }

    /// Down to the single seats around n.
    pub fn show_seats_around(&mut self, n: &UBig) {
        self.figure = None;
        self.show(self.around(n, &CLOSE.into()));
    }

    fn around(&self, n: &UBig, margin: &UBig) -> Viewport {
        self.view.showing(&(n - margin.min(&(n - 1u8))), &(n + margin))
    }

    /// Whether the share scale has more teeth in view than can be made out.
    pub fn is_crowded(&self, view: &Viewport, k: &UBig) -> bool {
        self.scale == Scale::Share
            && !k.is_one()
            && Walk::new(k).runs_between(&view.first(), &view.last()) > MAX_TEETH
    }

    /// Leaves the view alone if n can be seen in it.
    pub fn bring_into_view(&mut self, n: &UBig, k: &UBig) {
        let view = &self.view;
        let is_lost = view.fraction(n) < 0.05
            && view.last() > n * 20u8 + FIGURE_1
            && !view.is_log()
            && self.figure.is_none();
        if view.contains(n) && !is_lost && Coverage::around(k, view).is_within_limit() {
            self.seeks_n = false;
        } else {
            self.show_around(n, k);
        }
    }

    /// From 1 to past n if that shows n's tooth, and else the teeth around n.
    pub fn show_around(&mut self, n: &UBig, k: &UBig) {
        let overview = self.view.showing(&UBig::ONE, &(n + n / 5u8).max(FIGURE_1.into()));
        let is_legible = (*k <= MAX_K_SEEN.into() || *n <= MAX_SEATS_SEEN.into())
            && Coverage::around(k, &overview).is_quick();
        let view = if self.is_crowded(&overview, k) && *k <= MAX_K_SEEN.into() {
            let factor = |teeth: f64| UBig::from((1024.0 * (float(k) / (float(k) - 1.0)).powf(teeth)) as u64);
            self.view.showing(&(n * 1024u16 / factor(0.75 * TEETH)), &(n * factor(0.25 * TEETH) / 1024u16))
        } else if is_legible {
            overview
        } else {
            self.around(n, &((n / k + 1u8) * CLOSE))
        };
        self.figure = None;
        self.show(view);
    }
}
