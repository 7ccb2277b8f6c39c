//! The race's labels, which keep within the frame and give way to those written before them.

use crate::plot::ink::Ink;
use crate::plot::layout::Pixel;
use crate::plot::shape::{Drawing, Font};

/// Labels whose rows are further apart than this cannot touch.
const ROW_HEIGHT: f64 = 12.0;
const SPACING: f64 = 6.0;

struct TakenRoom {
    centre: Pixel,
    half_width: f64,
}

pub struct RaceLabels {
    frame_width: f64,
    taken: Vec<TakenRoom>,
}

impl RaceLabels {
    pub fn new(frame_width: f64) -> Self {
        Self { frame_width, taken: Vec::new() }
    }

    /// Writes a centred label if there is room, and returns whether there was.
    pub fn write(&mut self, drawing: &mut Drawing, ink: Ink, text: &str, wanted: Pixel, font: Font) -> bool {
        let half_width = font.width_of(text) / 2.0;
        let centre = Pixel::new(wanted.x.min(self.frame_width - half_width).max(half_width), wanted.y);
        for other in &self.taken {
            let offset = other.centre - centre;
            if offset.y.abs() <= ROW_HEIGHT && offset.x.abs() <= half_width + other.half_width + SPACING {
                return false;
            }
        }
        self.taken.push(TakenRoom { centre, half_width });
        drawing.text(ink, text, centre, font);
        true
    }
}
