//! What shows a flight's progress: the number of people at the view's right edge, and frames for a zoom's speed.

use super::scene::Scene;
use crate::math::estimate::log2;
use crate::plot::ink::Ink;
use crate::plot::layout::{Area, Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Font};
use crate::plot::viewport::Viewport;
use crate::text::numeral::{Numeral, grouped, superscript, ten_to};
use dashu_int::UBig;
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
/// A narrower plot has room for fewer words.
const WIDE_PLOT: f64 = 520.0;

/// The size of the count as one line above the plot. It shrinks to fit beside the axis's title, or is left out.
const LINE_SIZE: f64 = 14.0;
const SMALLEST_LINE_SIZE: f64 = 9.0;

/// Draws the size of the largest circle in view. It is a large figure in the corner above the diagonal, where no point
/// can lie. If that corner has no room, as on the share scale, it is one line above the plot.
///
/// Returns the area that the large figure covers.
pub fn draw_headcount(drawing: &mut Drawing, people: &UBig, scene: &Scene) -> Option<Area> {
    let bounds = scene.bounds;
    let exponent = Numeral::of(people).digits - 1;
    let is_power = exponent >= MOST_DIGITS;
    // The power is costly, and only a number with so many factors of two can equal it.
    let is_exact = !is_power || (people.trailing_zeros() == Some(exponent) && *people == ten_to(exponent));
    let base = if is_power { "10".to_owned() } else { grouped(people) };
    let power = if is_power { grouped(exponent) } else { String::new() };
    let mut caption = if is_exact { "people" } else { "or more people" }.to_owned();
    let is_wide = bounds.width >= WIDE_PLOT;
    if is_wide {
        caption += " at the right edge";
    }

    let size = (SIZE_PER_WIDTH * bounds.width).min(bounds.height / 7.0).clamp(SMALLEST_SIZE, LARGEST_SIZE);
    let base_font = Font::LEFT.bold(size);
    let power_font = Font::LEFT.bold(EXPONENT_SCALE * size);
    let caption_font = Font::LEFT.sized((CAPTION_SCALE * size).max(Font::LEFT.size));
    let corner = Pixel::new(PlotBounds::LEFT + 2.0 * PADDING, bounds.y_range().end + PADDING);
    let base_at = corner.shifted(0.0, 0.6 * size);
    let caption_at = base_at.shifted(0.0, 0.5 * size + 0.7 * caption_font.size);
    let mut area = Area { top: corner.y, ..caption_font.area_of(&caption, caption_at) };
    area.right = area.right.max(corner.x + base_font.width_of(&base) + power_font.width_of(&power));

    if !scene.diagonal.is_some_and(|line| line.at_x(area.right).y > area.bottom + PADDING) {
        let power = if is_power { superscript(exponent) } else { String::new() };
        let reach = if is_exact { "to" } else { "past" };
        let text = format!("{reach} {base}{power}{}", if is_wide { " people" } else { "" });
        let room = bounds.right() - Font::LEFT.width_of(&scene.y_axes.last()?.axis.title) - PADDING;
        let font = Font::RIGHT.bold(LINE_SIZE).fitted(&text, room);
        if font.size >= SMALLEST_LINE_SIZE {
            drawing.text(Ink::Text, &text, Pixel::new(bounds.right(), LINE_SIZE / 2.0), font);
        }
        return None;
    }
    drawing.rectangle(Ink::Background, corner, Pixel::new(area.right, area.bottom));
    drawing.text(Ink::Muted, &caption, caption_at, caption_font);
    if is_power {
        // The two parts are written outward from where they meet, so they touch in any font.
        let joint = base_at.shifted(0.9 * base_font.width_of(&base), 0.0);
        drawing.text(Ink::Text, &base, joint, Font::RIGHT.bold(size));
        drawing.text(Ink::Text, &power, joint.shifted(1.0, -0.3 * size), power_font);
    } else {
        drawing.text(Ink::Text, &base, base_at, base_font);
    }
    Some(area)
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
