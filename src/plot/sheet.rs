//! A plot made ready for a paper or a slide: on the page, its title and legend are HTML.

use super::shape::{Drawing, Font, Ink};
use crate::view::graph::Mark;
use crate::view::layout::{Frame, Spot, text_width};

pub const SIZE: (u32, u32) = (960, 600);
const MARGIN: f64 = 24.0;
const PLOT_TOP: f64 = 68.0;
pub const FRAME: Frame =
    Frame { width: SIZE.0 as f64 - 2.0 * MARGIN, height: SIZE.1 as f64 - PLOT_TOP - 44.0 };

pub enum Symbol {
    Marker(Mark),
    Disc(Ink),
    Ring(Ink),
    Line(Ink),
    Dashes,
}

/// The layers of the sheet, each with its origin. The plot must be drawn for [`FRAME`].
pub fn layers(plot: Drawing, title: &str, subtitle: &str, legend: &[(Symbol, &str)]) -> [(Spot, Drawing); 2] {
    let (mut sheet, width, height) = (Drawing::default(), f64::from(SIZE.0), f64::from(SIZE.1));
    sheet.block(Ink::Paper, (0.0, 0.0), (width, height));
    sheet.text(Ink::Text, title, (MARGIN, 26.0), Font::LEFT.bold(18.0));
    sheet.text(Ink::Muted, subtitle, (MARGIN, 48.0), Font::LEFT.fitted(subtitle, FRAME.width));
    let (mut x, y) = (MARGIN + 10.0, height - 22.0);
    for (symbol, name) in legend {
        let ends = [(x - 10.0, y), (x + 10.0, y)];
        match *symbol {
            Symbol::Marker(mark) => sheet.marker(mark, (x, y), 4.5),
            Symbol::Disc(ink) => sheet.disc(ink, (x, y), 5.0),
            Symbol::Ring(ink) => sheet.ring(ink, (x, y), 5.0, 2.0),
            Symbol::Line(ink) => sheet.line(ink, &ends, 2.0),
            Symbol::Dashes => sheet.dashes(Ink::Muted, ends[0], ends[1], 4.0),
        }
        sheet.text(Ink::Text, name, (x + 14.0, y), Font::LEFT);
        x += 0.9 * text_width(name) + 40.0;
    }
    [((0.0, 0.0), sheet), ((MARGIN, PLOT_TOP), plot)]
}
