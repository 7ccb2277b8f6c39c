//! Writes shapes as SVG: for an exported figure, for the first picture, and for a print.

use super::export::{FinishedFigure, Layer, MILLIMETRES_PER_PIXEL, SLIDE_PNG_RATIO};
use super::ink::{Ink, Palette};
use super::layout::{ImageSize, Pixel, PlotBounds, decimal};
use super::shape::{Align, Drawing, FONT_FAMILY, Font, Shape};
use crate::text::element::Element;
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

/// An empty `<svg>` with these attributes, and with what all shapes have in common.
pub fn root(attributes: &[(&'static str, &str)]) -> Element {
    let mut svg = Element::new("svg");
    for (name, value) in attributes {
        svg = svg.with(name, value);
    }
    svg.with("fill", "none").with("stroke-linejoin", "round").with("font-family", FONT_FAMILY)
}

/// An `<svg>` that scales to its box, in the colours that the style sheet gives the inks there.
pub fn picture(drawing: &Drawing, bounds: PlotBounds) -> Element {
    let mut svg = root(&[("viewBox", &format!("0 0 {} {}", bounds.width, bounds.height))]);
    for (ink, shape) in drawing.raster_shapes().iter().chain(&drawing.shapes) {
        svg = svg.child(element(*ink, shape, Colours::Theme));
    }
    svg
}

/// The element of one shape. It belongs in a [`root`].
pub fn element(ink: Ink, shape: &Shape, colours: Colours) -> Element {
    let colour = &colours.of(ink);
    let stroked = |path: Element, width| path.with("stroke", colour).with("stroke-width", &decimal(width));
    match shape {
        Shape::Line { points, width } => stroked(through("polyline", points), *width),
        Shape::Dashes { from, to, dash } => {
            stroked(through("polyline", &[*from, *to]), 1.0).with("stroke-dasharray", &decimal(*dash))
        }
        Shape::Polygon(corners) => through("polygon", corners).with("fill", colour),
        Shape::Rectangle(one, other) if one.x == other.x || one.y == other.y => {
            stroked(through("polyline", &[*one, *other]), 1.0)
        }
        Shape::Rectangle(one, other) => {
            let corners = [*one, Pixel::new(other.x, one.y), *other, Pixel::new(one.x, other.y)];
            through("polygon", &corners).with("fill", colour)
        }
        Shape::Circle { centre, radius, rim } => {
            let circle = Element::new("circle")
                .with("cx", &decimal(centre.x))
                .with("cy", &decimal(centre.y))
                .with("r", &decimal(*radius));
            match rim {
                Some(width) => stroked(circle, *width),
                None => circle.with("fill", colour),
            }
        }
        Shape::Text { text, at, font } => text_element(*at, *font).with("fill", colour).text(text),
    }
}

fn through(tag: &'static str, points: &[Pixel]) -> Element {
    let pairs: Vec<String> =
        points.iter().map(|point| format!("{},{}", decimal(point.x), decimal(point.y))).collect();
    Element::new(tag).with("points", &pairs.join(" "))
}

fn text_element(at: Pixel, font: Font) -> Element {
    let anchor = match font.align {
        Align::Left => "start",
        Align::Centre => "middle",
        Align::Right => "end",
    };
    let element = Element::new("text")
        .with("x", &decimal(at.x))
        .with("y", &decimal(at.y + BASELINE_DROP * font.size))
        .with("font-size", &decimal(font.size))
        .with("text-anchor", anchor);
    if font.bold { element.with("font-weight", "bold") } else { element }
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
    let root = root(&[
        ("width", &length(width)),
        ("height", &length(height)),
        ("viewBox", &format!("0 0 {width} {height}")),
        ("xmlns", "http://www.w3.org/2000/svg"),
    ]);
    let mut svg = root.start_tag();
    svg +=
        &format!("\n<title>{}</title>\n<desc>{}</desc>\n", escaped(&figure.title), escaped(&figure.subtitle));
    for Layer { origin, drawing } in &figure.layers {
        svg += &format!("<g transform=\"translate({} {})\">\n", decimal(origin.x), decimal(origin.y));
        for (ink, shape) in drawing.raster_shapes().iter().chain(&drawing.shapes) {
            svg += &element(*ink, shape, Colours::Fixed(palette)).markup();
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
