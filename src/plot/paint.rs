//! Hands shapes to a plotters backend.
//!
//! The backends take only whole numbers, so they are given eighths of a device pixel, and the canvas or the SVG
//! scales them down again.

use super::export::{Layer, SIZE};
use super::ink::{Ink, Palette};
use super::shape::{Align, RasterDot, RasterLine, Shape};
use crate::plot::layout::{ImageSize, Pixel};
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
            let lines: Vec<_> = drawing.raster_lines.iter().map(RasterLine::as_shape).collect();
            let dots: Vec<_> = drawing.raster_dots.iter().map(RasterDot::as_shape).collect();
            self.paint(&lines, backend);
            self.paint(&dots, backend);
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

pub fn svg(layers: &[Layer], palette: Palette) -> String {
    let ImageSize { width, height } = SIZE;
    let mut text = String::new();
    let scale = SUBPIXELS as u32;
    let mut backend = SVGBackend::with_string(&mut text, (width * scale, height * scale));
    Brush { font_factor: SVG_FONT_FACTOR, ..Brush::new(palette, 1.0) }.paint_layers(layers, &mut backend);
    drop(backend);
    let size = |scale| format!("width=\"{}\" height=\"{}\"", width * scale, height * scale);
    text.replacen(&size(scale), &size(1), 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::shape::{Drawing, Font};

    #[test]
    fn an_svg_keeps_fractions_of_pixels_and_text_stays_text() {
        let mut drawing = Drawing::default();
        drawing.disc(Ink::FixedPoint, Pixel::new(10.125, 20.5), 4.5);
        drawing.rectangle(Ink::Grid, Pixel::new(3.3, 0.0), Pixel::new(3.3, 50.0));
        drawing.text(Ink::Text, "<b>", Pixel::ZERO, Font::LEFT);
        let mut palette = Palette::default();
        palette.add(Ink::FixedPoint, " #c92f2a");
        let text = svg(&[Layer { origin: Pixel::ZERO, drawing }], palette);
        for part in [
            r#"<svg width="960" height="600" viewBox="0 0 7680 4800""#,
            r##"<circle cx="81" cy="164" r="36" opacity="1" fill="#C92F2A""##,
            r#"<rect x="24" y="0" width="8" height="400""#,
            r#"font-size="96""#,
            "&lt;b&gt;",
        ] {
            assert!(text.contains(part), "{part} is not in {text}");
        }
    }
}
