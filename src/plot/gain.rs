//! The gain curve.

use super::shape::{Drawing, Ink};
use crate::view::curve::Curves;
use crate::view::layout::Frame;

impl Drawing {
    pub fn gain(&mut self, curves: &Curves, frame: Frame) {
        self.x_axis(&curves.x_axis, frame);
        self.y_axis(&curves.y_axis, frame.upward().1, frame);
        self.dashes(Ink::Muted, (Frame::LEFT, curves.half), (frame.right(), curves.half), 4.0);
        if !curves.printed.is_empty() {
            self.line(Ink::Next, &curves.printed, 1.5);
        }
        self.line(Ink::Seat, &curves.saved, 1.75);
        if let Some(at) = curves.current {
            self.disc(Ink::Survivor, at, 4.5);
        }
        if let Some(at) = curves.cursor {
            self.cursor(at);
        }
    }
}
