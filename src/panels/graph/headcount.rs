//! What a flight draws over the graph: one large figure for the people in view, and frames that show a zoom's speed.

use crate::math::estimate::log2;
use crate::plot::ink::Ink;
use crate::plot::layout::{Area, Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font};
use crate::plot::viewport::Viewport;
use crate::text::numeral::{Numeral, grouped, ten_to};
use std::f64::consts::LOG10_2;

/// A count of more digits than this is written as a power of ten.
const MOST_DIGITS: usize = 12;
/// The figure's size is this share of the plot's width, within the bounds below.
const SIZE_PER_WIDTH: f64 = 0.062;
const SMALLEST_SIZE: f64 = 20.0;
const LARGEST_SIZE: f64 = 64.0;
const EXPONENT_SCALE: f64 = 0.62;
const PADDING: f64 = 6.0;
const CAPTION_SCALE: f64 = 0.36;

/// It stands in the plot's top left corner, where a linear graph has no points.
pub struct Headcount {
    base: String,
    /// It is empty if the count is written out.
    exponent: String,
    caption: &'static str,
    size: f64,
    corner: Pixel,
}

impl Headcount {
    /// A view that spans a factor of two or more counts the people of its largest circle. A narrower one counts its values of n.
    pub fn new(view: &Viewport, bounds: PlotBounds) -> Self {
        let first = view.first();
        let last = view.last();
        let count = if &first * 2u8 <= last { last } else { last - first + 1u8 };
        let mut headcount = Self {
            base: "10".to_owned(),
            exponent: String::new(),
            caption: "people in view",
            size: (SIZE_PER_WIDTH * bounds.width).min(bounds.height / 7.0).clamp(SMALLEST_SIZE, LARGEST_SIZE),
            corner: Pixel::new(PlotBounds::LEFT + 2.0 * PADDING, bounds.y_range().end + 2.0 * PADDING),
        };
        let exponent = Numeral::of(&count).digits - 1;
        if exponent < MOST_DIGITS {
            headcount.base = grouped(count);
            return headcount;
        }
        headcount.exponent = grouped(exponent);
        // The power is costly, and only a number with so many factors of two can equal it.
        if count.trailing_zeros() != Some(exponent) || count != ten_to(exponent) {
            headcount.caption = "or more people";
        }
        headcount
    }

    fn base_font(&self) -> Font {
        Font::LEFT.bold(self.size)
    }

    fn exponent_font(&self) -> Font {
        Font::LEFT.bold(EXPONENT_SCALE * self.size)
    }

    fn caption_font(&self) -> Font {
        Font::LEFT.sized((CAPTION_SCALE * self.size).max(Font::LEFT.size))
    }

    fn base_at(&self) -> Pixel {
        self.corner.shifted(0.0, 0.6 * self.size)
    }

    fn caption_at(&self) -> Pixel {
        self.base_at().shifted(0.0, 0.5 * self.size + 0.7 * self.caption_font().size)
    }

    /// All that it covers.
    pub fn area(&self) -> Area {
        let caption = self.caption_font().area_of(self.caption, self.caption_at());
        let width = self.base_font().width_of(&self.base) + self.exponent_font().width_of(&self.exponent);
        Area { top: self.corner.y, right: caption.right.max(self.corner.x + width), ..caption }
            .widened(PADDING / 2.0)
    }

    pub fn draw(&self, drawing: &mut Drawing) {
        let Area { left, right, top, bottom } = self.area();
        drawing.rectangle(Ink::Background, Pixel::new(left, top), Pixel::new(right, bottom));
        drawing.text(Ink::Muted, self.caption, self.caption_at(), self.caption_font());
        if self.exponent.is_empty() {
            drawing.text(Ink::Text, &self.base, self.base_at(), self.base_font());
            return;
        }
        // The two parts are written outward from where they meet, so they touch in any font.
        let joint = self.base_at().shifted(0.9 * self.base_font().width_of(&self.base), 0.0);
        drawing.text(Ink::Text, &self.base, joint, Font::RIGHT.bold(self.size));
        drawing.text(Ink::Text, &self.exponent, joint.shifted(1.0, -0.3 * self.size), self.exponent_font());
    }
}

/// Within one tooth the graph is a straight line, which looks the same at any zoom. Frames around the survivor, each
/// ten times as wide as the last, show that the view is moving.
pub fn draw_frames(drawing: &mut Drawing, centre: Pixel, view: &Viewport, bounds: PlotBounds) {
    const FRAMES: i32 = 3;
    let decades = log2(&(view.last() - view.first())) * LOG10_2;
    let top_left = Pixel::new(PlotBounds::LEFT, PlotBounds::TOP);
    let bottom_right = Pixel::new(bounds.right(), bounds.bottom());
    for frame in 0..FRAMES {
        let share = 10f64.powf(-decades.fract() - f64::from(frame));
        let reach = Pixel::new(bounds.x_range().length(), bounds.y_range().length()) * share;
        let near = centre - reach;
        let far = centre + reach;
        for x in [near.x, far.x] {
            if (top_left.x..bottom_right.x).contains(&x) {
                let top = Pixel::new(x, near.y.max(top_left.y));
                drawing.rectangle(Ink::Line, top, Pixel::new(x, far.y.min(bottom_right.y)));
            }
        }
        for y in [near.y, far.y] {
            if (top_left.y..bottom_right.y).contains(&y) {
                let left = Pixel::new(near.x.max(top_left.x), y);
                drawing.rectangle(Ink::Line, left, Pixel::new(far.x.min(bottom_right.x), y));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use dashu_int::UBig;

    #[test]
    fn a_long_count_is_the_greatest_power_of_ten_in_it_and_says_if_there_are_more() {
        let words = |count: UBig| {
            let view = Viewport::new(&UBig::ONE, &count, 10_000);
            let Headcount { base, exponent, caption, .. } = Headcount::new(&view, PlotBounds::default());
            format!("{base}^{exponent} {caption}")
        };
        assert_eq!(words(ten_to(12) - 1u8), "999,999,999,999^ people in view");
        assert_eq!(words(ten_to(10_000) - 1u8), "10^9,999 or more people");
        assert_eq!(words(ten_to(10_000)), "10^10,000 people in view");
    }
}
