//! The grid, labels and captions of a plot with two axes.

use super::ink::Ink;
use super::shape::{Drawing, Font};
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::ticks::{Axis, Tick};

impl Drawing {
    pub fn x_axis(&mut self, axis: &Axis, bounds: PlotBounds) {
        let bottom = bounds.bottom();
        for Tick { pixel: x, label } in &axis.ticks {
            self.rectangle(Ink::Line, Pixel::new(*x, bottom), Pixel::new(*x, bottom + 4.0));
            self.text(Ink::Muted, label, Pixel::new(*x, bottom + 13.0), Font::CENTRE);
        }
        self.rectangle(Ink::Line, Pixel::new(PlotBounds::LEFT, bottom), Pixel::new(bounds.right(), bottom));
        let font = Font::RIGHT.fitted(&axis.title, bounds.right());
        self.text(Ink::Text, &axis.title, Pixel::new(bounds.right(), bottom + 31.0), font);
    }

    /// `top` is the pixel of the axis's upper end. An axis that ends low has a break above it.
    pub fn y_axis(&mut self, axis: &Axis, top: f64, bounds: PlotBounds) {
        for Tick { pixel: y, label } in &axis.ticks {
            self.rectangle(Ink::Grid, Pixel::new(PlotBounds::LEFT + 1.0, *y), Pixel::new(bounds.right(), *y));
            self.text(Ink::Muted, label, Pixel::new(PlotBounds::LEFT - 6.0, *y), Font::RIGHT);
        }
        let mut caption_y = 8.0;
        if top > bounds.y_range().end {
            let (x, y) = (PlotBounds::LEFT, top - 29.0);
            self.rectangle(
                Ink::Background,
                Pixel::new(x - 2.0, y - 3.0),
                Pixel::new(bounds.right() + 1.0, top - 6.0),
            );
            self.line(Ink::Muted, &[Pixel::new(x - 6.0, y - 1.0), Pixel::new(x + 6.0, y - 5.0)], 1.2);
            self.line(Ink::Muted, &[Pixel::new(x - 6.0, y + 4.0), Pixel::new(x + 6.0, y)], 1.2);
            self.dashes(Ink::Line, Pixel::new(x + 10.0, y), Pixel::new(bounds.right(), y), 1.5);
            caption_y = top - 15.0;
        }
        self.text(
            Ink::Text,
            &axis.title,
            Pixel::new(2.0, caption_y),
            Font::LEFT.fitted(&axis.title, bounds.right()),
        );
    }

    /// The stretch that a box zoom will show. It goes under all else.
    pub fn zoom_box(&mut self, sides: Option<Interval>, bounds: PlotBounds) {
        let Some(sides) = sides else { return };
        let [one, other] = [sides.start, sides.end].map(|x| x.clamp(PlotBounds::LEFT, bounds.right()));
        self.rectangle(Ink::Shade, Pixel::new(one, PlotBounds::TOP), Pixel::new(other, bounds.bottom()));
        for x in [one, other] {
            self.rectangle(Ink::Muted, Pixel::new(x, PlotBounds::TOP), Pixel::new(x, bounds.bottom()));
        }
    }
}
