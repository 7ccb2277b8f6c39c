//! The lines of text in the middle of the circle. A line that is too wide is broken or gets a smaller font, and is
//! never cut.

use crate::plot::ink::Ink;
use crate::plot::layout::Pixel;
use crate::plot::shape::{Drawing, Font};

const LINE_HEIGHT: f64 = 1.45;
/// How many times as large as a remark a headline is.
const HEADLINE_SCALE: f64 = 1.85;

/// In a disc of a smaller radius than this, a remark takes two lines, and there is room for few.
pub const CRAMPED_RADIUS: f64 = 72.0;

struct CaptionLine {
    ink: Ink,
    text: String,
    scale: f64,
}

#[derive(Default)]
pub struct Caption {
    lines: Vec<CaptionLine>,
}

impl Caption {
    pub fn headline(&mut self, ink: Ink, text: impl Into<String>) {
        self.lines.push(CaptionLine { ink, text: text.into(), scale: HEADLINE_SCALE });
    }

    pub fn remark(&mut self, ink: Ink, text: impl Into<String>) {
        self.lines.push(CaptionLine { ink, text: text.into(), scale: 1.0 });
    }

    /// A remark in two lines, broken at the space nearest its middle.
    pub fn broken_remark(&mut self, ink: Ink, text: &str) {
        let spaces = text.match_indices(' ').map(|(index, _)| index);
        let Some(space) = spaces.min_by_key(|index| index.abs_diff(text.len() / 2)) else {
            return self.remark(ink, text);
        };
        self.remark(ink, &text[..space]);
        self.remark(ink, &text[space + 1..]);
    }

    /// Draws the lines within a disc of this radius.
    pub fn draw(&self, drawing: &mut Drawing, centre: Pixel, radius: f64) {
        let radius = radius.max(1.0);
        let height_in_remarks: f64 = self.lines.iter().map(|line| LINE_HEIGHT * line.scale).sum();
        let remark_size = (radius / 13.0).max(12.5).min(1.3 * radius / height_in_remarks);
        let mut top = centre.y - remark_size * height_in_remarks / 2.0;
        for line in &self.lines {
            let size = line.scale * remark_size;
            let font = Font { size, bold: line.scale > 1.0, ..Font::CENTRE };
            let at = Pixel::new(centre.x, top + LINE_HEIGHT * size / 2.0);
            drawing.text(line.ink, &line.text, at, font.fitted(&line.text, 1.6 * radius));
            top += LINE_HEIGHT * size;
        }
    }
}
