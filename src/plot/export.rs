//! Lays a plot out as a figure, with its legend and perhaps its title. On the page, those are HTML.

use super::ink::Ink;
use super::labels::ROW_HEIGHT;
use super::layout::{ImageSize, Interval, Pixel, PlotBounds};
use super::shape::{Drawing, Font, Glyph, Shape};
use super::style::PlotStyle;

const LEGEND_ROW_HEIGHT: f64 = 17.0;
const SYMBOL_WIDTH: f64 = 16.0;
/// From the start of a legend's symbol to the start of its name.
const NAME_INDENT: f64 = SYMBOL_WIDTH + 5.0;
const ENTRY_SPACING: f64 = 12.0;
/// A slide is this many times as large as a PNG as it is as an SVG.
pub const SLIDE_PNG_RATIO: u32 = 3;

#[derive(Clone, Copy)]
pub enum LegendSymbol {
    Glyph(Glyph, Ink),
    Ring(Ink),
    Line(Ink),
    Area(Ink),
    Dashes,
}

/// What a panel gives for export.
pub struct ExportFigure {
    /// What tells this picture from others of its kind, for its file's name.
    pub subject: String,
    pub title: String,
    pub subtitle: String,
    /// Drawn for [`FigureLayout::plot`].
    pub plot: Drawing,
    /// Only what the plot shows.
    pub legend: Vec<(LegendSymbol, String)>,
}

/// The entries that are shown, of those that might be.
pub fn legend(entries: &[(bool, LegendSymbol, &str)]) -> Vec<(LegendSymbol, String)> {
    let mut shown = Vec::new();
    for &(is_shown, symbol, name) in entries {
        if is_shown {
            shown.push((symbol, name.to_owned()));
        }
    }
    shown
}

/// The sizes of a figure's parts. Type has the same size in pixels in every layout, so a layout with fewer pixels
/// has larger type for its width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FigureLayout {
    pub plot: PlotBounds,
    /// The space to the left and right of the plot.
    margin: f64,
    heading: Option<TitleLayout>,
    height: FigureHeight,
    /// Device pixels to a CSS pixel in a PNG.
    png_ratio: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum FigureHeight {
    /// There is this much room below the plot, unless the legend needs more.
    Fixed { footer: f64 },
    /// The figure is cropped to what it shows.
    Cropped,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct TitleLayout {
    title_size: f64,
    title_y: f64,
    /// The row of the subtitle's first line.
    subtitle_y: f64,
    height: f64,
}

impl FigureLayout {
    /// 960 × 600 pixels, for an image that fills a slide.
    pub const SLIDE: Self = Self {
        plot: PlotBounds::new(912.0, 488.0),
        margin: 24.0,
        heading: Some(TitleLayout { title_size: 18.0, title_y: 23.0, subtitle_y: 44.0, height: 68.0 }),
        height: FigureHeight::Fixed { footer: 44.0 },
        png_ratio: SLIDE_PNG_RATIO,
    };

    /// In print it is 10.7 cm wide, which fits the text of a Beamer frame.
    pub const LATEX_SLIDE: Self = Self {
        plot: PlotBounds::new(448.0, 260.0),
        margin: 3.0,
        heading: Some(TitleLayout { title_size: 15.0, title_y: 10.0, subtitle_y: 28.0, height: 52.0 }),
        height: FigureHeight::Cropped,
        png_ratio: 6,
    };

    /// In print it is 8 cm wide, which fits a column of LaTeX's two-column article.
    pub const COLUMN: Self = Self::bare(336.0, 260.0);

    /// In print it is 12 cm wide, which fits the text of LaTeX's one-column article.
    pub const TEXT_WIDTH: Self = Self::bare(506.0, 320.0);

    const fn bare(width: f64, height: f64) -> Self {
        let plot = PlotBounds { width, height, style: PlotStyle::Journal };
        Self { plot, margin: 2.0, heading: None, height: FigureHeight::Cropped, png_ratio: 6 }
    }

    /// For a plot that is round, or has the same values on both axes.
    pub fn squared(self) -> Self {
        Self { plot: PlotBounds { height: self.plot.width, ..self.plot }, ..self }
    }

    fn width(self) -> f64 {
        self.plot.width + 2.0 * self.margin
    }
}

/// A pixel's length in print. It makes the plots' type of 12 pixels 8 points high.
pub const MILLIMETRES_PER_PIXEL: f64 = 80.0 / 340.0;

#[derive(Debug)]
pub struct Layer {
    pub origin: Pixel,
    pub drawing: Drawing,
}

/// How LaTeX should set a figure's texts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lettering {
    /// Numbers, signs and single letters are mathematics.
    Maths,
    /// The figure holds the visitor's own words, so nothing is taken for mathematics.
    Verbatim,
}

/// A figure that is ready to be written in any format.
#[derive(Debug)]
pub struct FinishedFigure {
    pub size: ImageSize,
    pub layout: FigureLayout,
    /// The file holds the title and the subtitle even where the picture does not show them.
    pub title: String,
    pub subtitle: String,
    pub lettering: Lettering,
    pub layers: Vec<Layer>,
}

impl FinishedFigure {
    pub fn is_bare(&self) -> bool {
        self.layout.heading.is_none()
    }

    pub fn png_ratio(&self) -> u32 {
        self.layout.png_ratio
    }

    pub fn png_size(&self) -> ImageSize {
        ImageSize { width: self.size.width * self.png_ratio(), height: self.size.height * self.png_ratio() }
    }

    pub fn printed_width_in_millimetres(&self) -> f64 {
        f64::from(self.size.width) * MILLIMETRES_PER_PIXEL
    }

    /// The title and the subtitle as sentences.
    pub fn caption(&self) -> String {
        let mut sentences = Vec::new();
        for part in [&self.title, &self.subtitle] {
            if part.ends_with(['.', '?', '!']) {
                sentences.push(part.clone());
            } else if !part.is_empty() {
                sentences.push(format!("{part}."));
            }
        }
        sentences.join(" ")
    }

    pub fn texts(&self) -> Vec<&str> {
        let mut texts = Vec::new();
        for layer in &self.layers {
            for (_, shape) in &layer.drawing.shapes {
                if let Shape::Text { text, .. } = shape {
                    texts.push(text.as_str());
                }
            }
        }
        texts
    }
}

impl ExportFigure {
    pub fn finish(self, layout: FigureLayout, lettering: Lettering) -> FinishedFigure {
        let rows = legend_rows(&self.legend, layout.plot.width);
        let legend_height = LEGEND_ROW_HEIGHT * rows.len() as f64;
        let (shown_rows, least_footer) = match layout.height {
            FigureHeight::Fixed { footer } => (Interval::new(0.0, layout.plot.height), footer),
            FigureHeight::Cropped => (used_rows(&self.plot, layout.plot), 0.0),
        };
        let plot_top = layout.heading.map_or(0.0, |heading| heading.height) - shown_rows.start;
        let footer_top = plot_top + shown_rows.end;
        let footer_height = least_footer.max(legend_height + 4.0);
        let corner = Pixel::new(layout.width(), footer_top + footer_height);

        let mut surround = Drawing::default();
        surround.rectangle(Ink::Background, Pixel::ZERO, corner);
        if let Some(heading) = layout.heading {
            self.draw_heading(&mut surround, heading, layout);
        }
        let mut y = footer_top + (footer_height - legend_height + LEGEND_ROW_HEIGHT) / 2.0;
        for row in rows {
            draw_legend_row(&mut surround, row, y, layout);
            y += LEGEND_ROW_HEIGHT;
        }
        FinishedFigure {
            size: ImageSize { width: corner.x as u32, height: corner.y as u32 },
            layout,
            title: self.title,
            subtitle: self.subtitle,
            lettering,
            layers: vec![
                Layer { origin: Pixel::ZERO, drawing: surround },
                Layer { origin: Pixel::new(layout.margin, plot_top), drawing: self.plot },
            ],
        }
    }

    fn draw_heading(&self, drawing: &mut Drawing, heading: TitleLayout, layout: FigureLayout) {
        let room = layout.plot.width;
        let title_font = Font::LEFT.bold(heading.title_size).fitted(&self.title, room);
        drawing.text(Ink::Text, &self.title, Pixel::new(layout.margin, heading.title_y), title_font);
        let (first, rest) = first_line(&self.subtitle, room);
        let at = Pixel::new(layout.margin, heading.subtitle_y);
        drawing.text(Ink::Muted, first, at, Font::LEFT);
        if !rest.is_empty() {
            drawing.text(
                Ink::Muted,
                &Font::LEFT.shortened(rest, room),
                at.shifted(0.0, ROW_HEIGHT),
                Font::LEFT,
            );
        }
    }
}

/// Breaks a text at the last space that leaves a line no wider than `room`, or else at the last such character.
fn first_line(text: &str, room: f64) -> (&str, &str) {
    let line = Font::LEFT.longest_start(text, room);
    let end = if line == text { line.len() } else { line.rfind(' ').unwrap_or(line.len()) };
    (&text[..end], text[end..].trim_start())
}

/// The whole rows of pixels from a plot's highest shape to its lowest.
fn used_rows(plot: &Drawing, bounds: PlotBounds) -> Interval {
    let mut top = bounds.height;
    let mut bottom = 0.0f64;
    let mut include = |y: f64, reach: f64| {
        top = top.min(y - reach - 1.0);
        bottom = bottom.max(y + reach + 1.0);
    };
    for (_, shape) in plot.raster_shapes().iter().chain(&plot.shapes) {
        match shape {
            Shape::Line { points, .. } | Shape::Polygon(points) => {
                for point in points {
                    include(point.y, 1.0);
                }
            }
            Shape::Rectangle(one, other) | Shape::Dashes { from: one, to: other, .. } => {
                include(one.y.midpoint(other.y), (one.y - other.y).abs() / 2.0)
            }
            Shape::Circle { centre, radius, .. } => include(centre.y, radius + 1.0),
            Shape::Text { at, font, .. } => include(at.y, 0.7 * font.size),
        }
    }
    if top >= bottom {
        return Interval::new(0.0, bounds.height);
    }
    Interval::new(top.max(0.0).floor(), bottom.min(bounds.height).ceil())
}

fn entry_font(name: &str, room: f64) -> Font {
    Font::LEFT.fitted(name, room - NAME_INDENT)
}

fn entry_width(name: &str, room: f64) -> f64 {
    NAME_INDENT + entry_font(name, room).width_of(name)
}

/// Breaks a legend into rows that are no wider than `room`.
fn legend_rows(legend: &[(LegendSymbol, String)], room: f64) -> Vec<&[(LegendSymbol, String)]> {
    let mut rows = Vec::new();
    let mut row_start = 0;
    let mut x = 0.0;
    for (index, (_, name)) in legend.iter().enumerate() {
        let width = entry_width(name, room);
        if index > row_start && x + width > room {
            rows.push(&legend[row_start..index]);
            row_start = index;
            x = 0.0;
        }
        x += width + ENTRY_SPACING;
    }
    if !legend.is_empty() {
        rows.push(&legend[row_start..]);
    }
    rows
}

fn draw_legend_row(drawing: &mut Drawing, row: &[(LegendSymbol, String)], y: f64, layout: FigureLayout) {
    let room = layout.plot.width;
    let mut left = Pixel::new(layout.margin, y);
    for (symbol, name) in row {
        let centre = left.shifted(SYMBOL_WIDTH / 2.0, 0.0);
        let right = left.shifted(SYMBOL_WIDTH, 0.0);
        match *symbol {
            LegendSymbol::Glyph(glyph, ink) => {
                drawing.glyph(glyph, ink, centre, layout.plot.style.marker_radius())
            }
            LegendSymbol::Ring(ink) => drawing.ring(ink, centre, 5.0, 2.0),
            LegendSymbol::Line(ink) => drawing.line(ink, &[left, right], 2.0),
            LegendSymbol::Area(ink) => {
                drawing.rectangle(ink, left.shifted(0.0, -6.0), right.shifted(0.0, 6.0))
            }
            LegendSymbol::Dashes => drawing.dashes(Ink::Muted, left, right, SYMBOL_WIDTH / 5.0),
        }
        drawing.text(Ink::Text, name, left.shifted(NAME_INDENT, 0.0), entry_font(name, room));
        left.x += entry_width(name, room) + ENTRY_SPACING;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn figure(legend_entries: usize) -> ExportFigure {
        let mut plot = Drawing::default();
        plot.rectangle(Ink::Data, Pixel::new(10.0, 100.0), Pixel::new(50.0, 140.0));
        ExportFigure {
            subject: String::new(),
            title: "Who is left?".to_owned(),
            subtitle: "Every 3rd leaves".to_owned(),
            plot,
            legend: vec![(LegendSymbol::Dashes, "a name of some length".to_owned()); legend_entries],
        }
    }

    #[test]
    fn a_slide_keeps_its_size_with_a_legend_of_up_to_two_rows() {
        for entries in [0, 1, 8] {
            let slide = figure(entries).finish(FigureLayout::SLIDE, Lettering::Maths);
            assert_eq!(slide.png_size(), ImageSize { width: 2880, height: 1800 });
        }
    }

    #[test]
    fn a_bare_figure_is_cropped_to_its_plot_and_grows_with_its_legend() {
        let bare = |entries| figure(entries).finish(FigureLayout::COLUMN, Lettering::Maths);
        assert!((40..50).contains(&bare(0).size.height));
        assert_eq!(bare(0).printed_width_in_millimetres(), 80.0);
        assert_eq!(bare(0).caption(), "Who is left? Every 3rd leaves.");
        assert!(bare(0).texts().is_empty());

        let crowded = bare(7);
        for (_, shape) in &crowded.layers[0].drawing.shapes {
            if let Shape::Text { at, .. } = shape {
                assert!(at.x < 200.0 && (45.0..f64::from(crowded.size.height) - 6.0).contains(&at.y));
            }
        }
    }
}
