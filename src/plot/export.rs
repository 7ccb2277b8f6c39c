//! Adds a title and a legend to a plot, for export. On the page, those are HTML.

use super::ink::Ink;
use super::layout::{ImageSize, Pixel, PlotBounds, text_width};
use super::shape::{Drawing, Font, Glyph};

pub const SIZE: ImageSize = ImageSize { width: 960, height: 600 };
const MARGIN: f64 = 24.0;
const PLOT_TOP: f64 = 68.0;
pub const BOUNDS: PlotBounds =
    PlotBounds { width: SIZE.width as f64 - 2.0 * MARGIN, height: SIZE.height as f64 - PLOT_TOP - 44.0 };

#[derive(Clone, Copy)]
pub enum LegendSymbol {
    Glyph(Glyph, Ink),
    Ring(Ink),
    Line(Ink),
    Area(Ink),
    Dashes,
}

#[derive(Debug)]
pub struct Layer {
    pub origin: Pixel,
    pub drawing: Drawing,
}

pub struct ExportFigure {
    /// What tells this picture from others of its kind, for its file's name.
    pub subject: String,
    pub title: String,
    pub subtitle: String,
    /// Drawn for [`BOUNDS`].
    pub plot: Drawing,
    /// Only what the plot shows.
    pub legend: Vec<(LegendSymbol, String)>,
}

/// The entries that are shown, of those that might be.
pub fn legend(entries: &[(bool, LegendSymbol, &str)]) -> Vec<(LegendSymbol, String)> {
    entries
        .iter()
        .filter(|(is_shown, ..)| *is_shown)
        .map(|&(_, symbol, name)| (symbol, name.to_owned()))
        .collect()
}

impl ExportFigure {
    pub fn layers(self) -> Vec<Layer> {
        let mut surround = Drawing::default();
        let width = f64::from(SIZE.width);
        let height = f64::from(SIZE.height);
        surround.rectangle(Ink::Background, Pixel::ZERO, Pixel::new(width, height));
        let bold = Font::LEFT.bold(18.0);
        surround.text(
            Ink::Text,
            &self.title,
            Pixel::new(MARGIN, 26.0),
            bold.fitted(&self.title, BOUNDS.width),
        );
        surround.text(
            Ink::Muted,
            &self.subtitle,
            Pixel::new(MARGIN, 48.0),
            Font::LEFT.fitted(&self.subtitle, BOUNDS.width),
        );
        let mut x = MARGIN + 10.0;
        let y = height - 22.0;
        for (symbol, name) in &self.legend {
            let ends = [Pixel::new(x - 10.0, y), Pixel::new(x + 10.0, y)];
            match *symbol {
                LegendSymbol::Glyph(glyph, ink) => surround.glyph(glyph, ink, Pixel::new(x, y), 4.5),
                LegendSymbol::Ring(ink) => surround.ring(ink, Pixel::new(x, y), 5.0, 2.0),
                LegendSymbol::Line(ink) => surround.line(ink, &ends, 2.0),
                LegendSymbol::Area(ink) => {
                    surround.rectangle(ink, Pixel::new(x - 10.0, y - 6.0), Pixel::new(x + 10.0, y + 6.0))
                }
                LegendSymbol::Dashes => surround.dashes(Ink::Muted, ends[0], ends[1], 4.0),
            }
            surround.text(Ink::Text, name, Pixel::new(x + 14.0, y), Font::LEFT);
            x += 0.9 * text_width(name) + 40.0;
        }
        vec![
            Layer { origin: Pixel::ZERO, drawing: surround },
            Layer { origin: Pixel::new(MARGIN, PLOT_TOP), drawing: self.plot },
        ]
    }
}
