//! Draws the grid, the tick labels and the titles of a plot with two axes.

use super::ink::Ink;
use super::layout::{Interval, Pixel, PlotBounds};
use super::shape::{Drawing, Font};
use super::style::PlotStyle;
use super::ticks::Axis;

const TICK_LENGTH: f64 = 4.0;

fn axis_ink(bounds: PlotBounds) -> Ink {
    bounds.style.pick(Ink::Line, Ink::Text)
}

impl Drawing {
    pub fn x_axis(&mut self, axis: &Axis, bounds: PlotBounds) {
        let bottom = bounds.bottom();
        for tick in &axis.ticks {
            let foot = Pixel::new(tick.pixel, bottom);
            self.rectangle(axis_ink(bounds), foot, foot.shifted(0.0, TICK_LENGTH));
            self.text(bounds.style.caption_ink(), &tick.label, foot.shifted(0.0, 13.0), Font::CENTRE);
        }
        self.rectangle(
            axis_ink(bounds),
            Pixel::new(PlotBounds::LEFT, bottom),
            Pixel::new(bounds.right(), bottom),
        );

        // The title is centred under the axis. A long one moves left, so that it ends within the plot.
        let font = Font::CENTRE.fitted(&axis.title, bounds.right());
        let rightmost = (bounds.right() - font.width_of(&axis.title) / 2.0).max(bounds.right() / 2.0);
        let x = bounds.x_range().at(0.5).min(rightmost);
        self.text(bounds.style.caption_ink(), &axis.title, Pixel::new(x, bottom + 31.0), font);
    }

    /// `top` is the pixel of the axis's upper end. If that is below the top of the plot, the axis is the lower
    /// part of a broken one, and the break is drawn above it.
    pub fn y_axis(&mut self, axis: &Axis, top: f64, bounds: PlotBounds) {
        for tick in &axis.ticks {
            let start = Pixel::new(PlotBounds::LEFT, tick.pixel);
            self.rectangle(Ink::Grid, start.shifted(1.0, 0.0), Pixel::new(bounds.right(), tick.pixel));
            let end = start.shifted(-6.0, 0.0);
            self.text(bounds.style.caption_ink(), &tick.label, end, Font::RIGHT.fitted(&tick.label, end.x));
        }
        // On the page, the grid stands for the y axis.
        if bounds.style == PlotStyle::Journal {
            let foot = Pixel::new(PlotBounds::LEFT, bounds.bottom());
            self.rectangle(axis_ink(bounds), foot, Pixel::new(foot.x, top - TICK_LENGTH));
            for tick in &axis.ticks {
                let end = Pixel::new(foot.x, tick.pixel);
                self.rectangle(axis_ink(bounds), end.shifted(-TICK_LENGTH, 0.0), end);
            }
        }
        let is_below_break = top > bounds.y_range().end;
        if is_below_break {
            self.axis_break(top - 29.0, bounds);
        }
        let title_y = if is_below_break { top - 15.0 } else { 7.0 };
        let font = Font::LEFT.fitted(&axis.title, bounds.right());
        let centred_on_axis = (PlotBounds::LEFT - font.width_of(&axis.title) / 2.0).max(2.0);
        let title_x = bounds.style.pick(2.0, centred_on_axis);
        self.text(bounds.style.caption_ink(), &axis.title, Pixel::new(title_x, title_y), font);
    }

    /// Two slashes on the y axis and a dotted line across the plot, with a clear strip for a title below them.
    fn axis_break(&mut self, y: f64, bounds: PlotBounds) {
        let at = Pixel::new(PlotBounds::LEFT, y);
        self.rectangle(Ink::Background, at.shifted(-2.0, -3.0), Pixel::new(bounds.right() + 1.0, y + 23.0));
        self.line(Ink::Muted, &[at.shifted(-6.0, -1.0), at.shifted(6.0, -5.0)], 1.2);
        self.line(Ink::Muted, &[at.shifted(-6.0, 4.0), at.shifted(6.0, 0.0)], 1.2);
        self.dashes(Ink::Line, at.shifted(10.0, 0.0), Pixel::new(bounds.right(), y), 1.5);
    }

    /// Shades the columns that a box zoom will show. Draw it first, so that it lies under the data.
    pub fn zoom_box(&mut self, columns: Option<Interval>, bounds: PlotBounds) {
        let Some(columns) = columns else { return };
        let sides = [columns.start, columns.end].map(|x| x.clamp(PlotBounds::LEFT, bounds.right()));
        let top = |x| Pixel::new(x, PlotBounds::TOP);
        let bottom = |x| Pixel::new(x, bounds.bottom());
        self.rectangle(Ink::Shade, top(sides[0]), bottom(sides[1]));
        for x in sides {
            self.rectangle(Ink::Muted, top(x), bottom(x));
        }
    }
}
