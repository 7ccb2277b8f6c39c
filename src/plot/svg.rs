//! Writes shapes as SVG: for an exported figure, for the first picture, and for a print.

use super::export::{FinishedFigure, Layer, MILLIMETRES_PER_PIXEL, SLIDE_PNG_RATIO};
use super::ink::{Ink, Palette};
use super::layout::{ImageSize, Pixel, decimal};
use super::shape::{Align, FONT_FAMILY, Font, Shape};
use crate::text::escape::escaped;
use plotters::prelude::RGBColor;

/// A text's baseline lies this far below its middle, as a share of the font's size. Office programs ignore
/// `dominant-baseline`, so the writer moves the text itself.
const BASELINE_DROP: f64 = 0.3;

/// Where the colours of the inks come from.
#[derive(Clone, Copy)]
pub enum Colours<'a> {
    /// The CSS variables of the page around the SVG.
    Theme,
    Fixed(&'a Palette),
}

impl Colours<'_> {
    fn of(self, ink: Ink) -> String {
        match self {
            Self::Theme => format!("var({})", ink.css_variable()),
            Self::Fixed(palette) => {
                let RGBColor(red, green, blue) = palette.colour(ink);
                format!("#{red:02x}{green:02x}{blue:02x}")
            }
        }
    }
}

/// The element of one shape. It belongs in an `<svg>` that has [`ROOT_ATTRIBUTES`].
pub struct SvgElement {
    pub tag: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    pub text: Option<String>,
}

/// What all shapes have in common.
pub const ROOT_ATTRIBUTES: [(&str, &str); 3] =
    [("fill", "none"), ("stroke-linejoin", "round"), ("font-family", FONT_FAMILY)];

impl SvgElement {
    pub fn of(ink: Ink, shape: &Shape, colours: Colours) -> Self {
        let colour = colours.of(ink);
        match shape {
            Shape::Line { points, width } => Self::through("polyline", points).stroked(colour, *width),
            Shape::Dashes { from, to, dash } => Self::through("polyline", &[*from, *to])
                .stroked(colour, 1.0)
                .with("stroke-dasharray", decimal(*dash)),
            Shape::Polygon(corners) => Self::through("polygon", corners).with("fill", colour),
            Shape::Rectangle(one, other) if one.x == other.x || one.y == other.y => {
                Self::through("polyline", &[*one, *other]).stroked(colour, 1.0)
            }
            Shape::Rectangle(one, other) => {
                let corners = [*one, Pixel::new(other.x, one.y), *other, Pixel::new(one.x, other.y)];
                Self::through("polygon", &corners).with("fill", colour)
            }
            Shape::Circle { centre, radius, rim } => {
                let circle = Self::new("circle")
                    .with("cx", decimal(centre.x))
                    .with("cy", decimal(centre.y))
                    .with("r", decimal(*radius));
                match rim {
                    Some(width) => circle.stroked(colour, *width),
                    None => circle.with("fill", colour),
                }
            }
            Shape::Text { text, at, font } => Self::text(text, *at, *font).with("fill", colour),
        }
    }

    pub fn markup(&self) -> String {
        let mut markup = format!("<{}", self.tag);
        for (name, value) in &self.attributes {
            markup += &attribute(name, value);
        }
        match &self.text {
            Some(text) => format!("{markup}>{}</{}>", escaped(text), self.tag),
            None => markup + "/>",
        }
    }

    fn new(tag: &'static str) -> Self {
        Self { tag, attributes: Vec::new(), text: None }
    }

    fn with(mut self, name: &'static str, value: String) -> Self {
        self.attributes.push((name, value));
        self
    }

    fn stroked(self, colour: String, width: f64) -> Self {
        self.with("stroke", colour).with("stroke-width", decimal(width))
    }

    fn through(tag: &'static str, points: &[Pixel]) -> Self {
        let pairs: Vec<String> =
            points.iter().map(|point| format!("{},{}", decimal(point.x), decimal(point.y))).collect();
        Self::new(tag).with("points", pairs.join(" "))
    }

    fn text(text: &str, at: Pixel, font: Font) -> Self {
        let anchor = match font.align {
            Align::Left => "start",
            Align::Centre => "middle",
            Align::Right => "end",
        };
        let element = Self { text: Some(text.to_owned()), ..Self::new("text") }
            .with("x", decimal(at.x))
            .with("y", decimal(at.y + BASELINE_DROP * font.size))
            .with("font-size", decimal(font.size))
            .with("text-anchor", anchor.to_owned());
        if font.bold { element.with("font-weight", "bold".to_owned()) } else { element }
    }
}

fn attribute(name: &str, value: &str) -> String {
    format!(" {name}=\"{}\"", escaped(value))
}

/// The start tag of an `<svg>` with these attributes, besides those that every drawing needs.
pub fn start_tag(attributes: &[(&str, &str)]) -> String {
    let mut tag = String::from("<svg");
    for (name, value) in attributes.iter().chain(&ROOT_ATTRIBUTES) {
        tag += &attribute(name, value);
    }
    tag + ">"
}

/// The figure as a file. A bare figure has its size in print.
pub fn file(figure: &FinishedFigure, palette: &Palette) -> String {
    let ImageSize { width, height } = figure.size;
    let length = |pixels: u32| {
        if figure.is_bare() {
            format!("{}mm", decimal(f64::from(pixels) * MILLIMETRES_PER_PIXEL))
        } else {
            (pixels * figure.png_ratio() / SLIDE_PNG_RATIO).to_string()
        }
    };
    let mut svg = start_tag(&[
        ("width", &length(width)),
        ("height", &length(height)),
        ("viewBox", &format!("0 0 {width} {height}")),
        ("xmlns", "http://www.w3.org/2000/svg"),
    ]);
    svg +=
        &format!("\n<title>{}</title>\n<desc>{}</desc>\n", escaped(&figure.title), escaped(&figure.subtitle));
    for Layer { origin, drawing } in &figure.layers {
        svg += &format!("<g transform=\"translate({} {})\">\n", decimal(origin.x), decimal(origin.y));
        for (ink, shape) in drawing.raster_shapes().iter().chain(&drawing.shapes) {
            svg += &SvgElement::of(*ink, shape, Colours::Fixed(palette)).markup();
            svg.push('\n');
        }
        svg += "</g>\n";
    }
    svg + "</svg>\n"
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::export::{ExportFigure, FigureLayout, Lettering};
    use crate::plot::shape::Drawing;

    #[test]
    fn an_svg_keeps_fractions_of_pixels_and_text_stays_text() {
        let mut drawing = Drawing::default();
        drawing.disc(Ink::FixedPoint, Pixel::new(10.25, 20.5), 4.5);
        drawing.rectangle(Ink::Grid, Pixel::new(3.3, 0.0), Pixel::new(3.3, 50.0));
        drawing.text(Ink::Text, "<b>", Pixel::ZERO, Font::LEFT);
        let mut palette = Palette::default();
        palette.add(Ink::FixedPoint, " #c92f2a");
        let figure = ExportFigure {
            subject: String::new(),
            title: "Oak & <Elm>".to_owned(),
            subtitle: "bell\u{7}".to_owned(),
            plot: drawing,
            legend: Vec::new(),
        };
        let text = file(&figure.finish(FigureLayout::SLIDE, Lettering::Verbatim), &palette);
        for part in [
            r#"<svg width="960" height="600" viewBox="0 0 960 600""#,
            r##"<circle cx="10.25" cy="20.5" r="4.5" fill="#c92f2a"/>"##,
            r##"<polyline points="3.3,0 3.3,50" stroke="#000000" stroke-width="1"/>"##,
            ">&lt;b&gt;</text>",
            "<title>Oak &amp; &lt;Elm&gt;</title>\n<desc>bell\u{fffd}</desc>",
        ] {
            assert!(text.contains(part), "{part} is not in {text}");
        }
    }
}
