//! Hands shapes to a plotters backend.
//!
//! The backends take only whole numbers, so they are given eighths of a device pixel, and the canvas or the SVG
//! scales them down again.

use super::export::{FinishedFigure, Layer, MILLIMETRES_PER_PIXEL};
use super::ink::{Ink, Palette};
use super::layout::{ImageSize, Pixel};
use super::shape::{Align, Shape};
use plotters::prelude::{Color, DrawingBackend, FontDesc, FontFamily, FontStyle, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};

pub const SUBPIXELS: f64 = 8.0;
pub const FONT_FAMILY: &str = "Inter, system-ui, sans-serif";
/// plotters-svg divides every font size by this.
const SVG_FONT_FACTOR: f64 = 1.24;

pub struct Brush {
    pub palette: Palette,
    /// Device pixels to a CSS pixel.
    pub ratio: f64,
    /// Where the drawing's own origin goes.
    origin: Pixel,
    font_factor: f64,
}

impl Brush {
    pub fn new(palette: Palette, ratio: f64) -> Self {
        Self { palette, ratio, origin: Pixel::ZERO, font_factor: 1.0 }
    }

    /// Paints for export, so raster lines and dots become ordinary shapes.
    pub fn paint_layers(mut self, layers: &[Layer], backend: &mut impl DrawingBackend) {
        for Layer { origin, drawing } in layers {
            self.origin = *origin;
            self.paint(&drawing.raster_shapes(), backend);
            self.paint(&drawing.shapes, backend);
        }
    }

    pub fn paint(&self, shapes: &[(Ink, Shape)], backend: &mut impl DrawingBackend) {
        let units = |length: f64| (length * self.ratio * SUBPIXELS).round();
        let place =
            |&Pixel { x, y }: &Pixel| (units(x + self.origin.x) as i32, units(y + self.origin.y) as i32);
        for (ink, shape) in shapes {
            let colour = self.palette.colour(*ink);
            let stroke = |width| colour.stroke_width(units(width) as u32);
            // Neither backend fails on finite numbers, and one lost shape is no reason to lose the plot.
            let _ = match shape {
                Shape::Line { points, width } => backend.draw_path(points.iter().map(place), &stroke(*width)),
                Shape::Polygon(points) => backend.fill_polygon(points.iter().map(place), &colour.filled()),
                Shape::Dashes { from, to, dash } => {
                    backend.fill_polygon(dash_outline(*from, *to, *dash).iter().map(place), &colour.filled())
                }
                Shape::Rectangle(one, other) => {
                    let (x, y) = place(one);
                    let (other_x, other_y) = place(other);
                    let (left, right) = self.snapped(x, other_x);
                    let (top, bottom) = self.snapped(y, other_y);
                    backend.draw_rect((left, top), (right, bottom), &colour.filled(), true)
                }
                Shape::Circle { centre, radius, rim } => backend.draw_circle(
                    place(centre),
                    units(*radius) as u32,
                    &stroke(rim.unwrap_or(0.0)),
                    rim.is_none(),
                ),
                Shape::Text { text, at, font } => {
                    let align = match font.align {
                        Align::Left => HPos::Left,
                        Align::Centre => HPos::Center,
                        Align::Right => HPos::Right,
                    };
                    let weight = if font.bold { FontStyle::Bold } else { FontStyle::Normal };
                    let style = FontDesc::new(
                        FontFamily::Name(FONT_FAMILY),
                        units(font.size) * self.font_factor,
                        weight,
                    );
                    backend.draw_text(
                        text,
                        &style.color(&colour).pos(Pos::new(align, VPos::Center)),
                        place(at),
                    )
                }
            };
        }
    }

    /// Two opposite sides of a rectangle, in order, moved to whole device pixels at least a hairline apart.
    fn snapped(&self, one: i32, other: i32) -> (i32, i32) {
        let thickness = (f64::from(one.abs_diff(other)) / SUBPIXELS).round().max(self.ratio.round()).max(1.0);
        let start = (f64::from(one.midpoint(other)) / SUBPIXELS - thickness / 2.0).round();
        ((start * SUBPIXELS) as i32, ((start + thickness) * SUBPIXELS) as i32)
    }
}

/// The backends have no dashes, and each shape costs several calls to the canvas. So all the dashes of a line form one
/// polygon, joined along one side by strips of no width.
fn dash_outline(from: Pixel, to: Pixel, dash: f64) -> Vec<Pixel> {
    let length = from.distance(to).max(1e-9);
    let forward = (to - from) * length.recip();
    let sideways = Pixel::new(-forward.y, forward.x);
    let corner = |along: f64, aside: f64| from + forward * along + sideways * aside;
    let mut outline = Vec::new();
    let mut joined_side = Vec::new();
    for index in 0..(length / dash / 2.0).ceil() as u32 {
        let start = 2.0 * dash * f64::from(index);
        let end = (start + dash).min(length);
        outline.extend([corner(start, -0.5), corner(start, 0.6), corner(end, 0.6), corner(end, -0.5)]);
        joined_side.extend([corner(start, -0.5), corner(end, -0.5)]);
    }
    // Once they are rounded, the corners are not quite in line. The way back must visit each of them again,
    // or the strips would have an area.
    outline.extend(joined_side.iter().rev());
    outline
}

pub fn svg(figure: &FinishedFigure, palette: Palette) -> String {
    let ImageSize { width, height } = figure.size;
    let view_width = width * SUBPIXELS as u32;
    let view_height = height * SUBPIXELS as u32;
    let mut painted = String::new();
    let mut backend = SVGBackend::with_string(&mut painted, (view_width, view_height));
    Brush { font_factor: SVG_FONT_FACTOR, ..Brush::new(palette, 1.0) }
        .paint_layers(&figure.layers, &mut backend);
    drop(backend);

    // The backend's opening tag gives the size in subpixels, so another takes its place.
    let (_, shapes) = painted.split_once('>').expect("an SVG starts with a tag");
    let size = if figure.is_bare() {
        let millimetres = |pixels| f64::from(pixels) * MILLIMETRES_PER_PIXEL;
        format!(r#"width="{:.1}mm" height="{:.1}mm""#, millimetres(width), millimetres(height))
    } else {
        format!(r#"width="{width}" height="{height}""#)
    };
    let text = format!(
        "<svg {size} viewBox=\"0 0 {view_width} {view_height}\" stroke-linejoin=\"round\" \
        xmlns=\"http://www.w3.org/2000/svg\">\n<title>{}</title>\n<desc>{}</desc>{shapes}",
        escaped(&figure.title),
        escaped(&figure.subtitle)
    );
    text.replace(is_forbidden_in_xml, "\u{fffd}")
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// One such character in a name would make the whole file unreadable.
fn is_forbidden_in_xml(character: char) -> bool {
    matches!(character, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}')
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::export::{ExportFigure, FigureLayout, Lettering};
    use crate::plot::shape::{Drawing, Font};

    #[test]
    fn an_svg_keeps_fractions_of_pixels_and_text_stays_text() {
        let mut drawing = Drawing::default();
        drawing.disc(Ink::FixedPoint, Pixel::new(10.125, 20.5), 4.5);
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
        let text = svg(&figure.finish(FigureLayout::SLIDE, Lettering::Verbatim), palette);
        for part in [
            r#"<svg width="960" height="600" viewBox="0 0 7680 4800""#,
            r##"<circle cx="273" cy="708" r="36" opacity="1" fill="#C92F2A""##,
            r#"<rect x="216" y="544" width="8" height="400""#,
            r#"font-size="96""#,
            "&lt;b&gt;",
            "<title>Oak &amp; &lt;Elm&gt;</title>\n<desc>bell\u{fffd}</desc>",
        ] {
            assert!(text.contains(part), "{part} is not in {text}");
        }
    }
}
