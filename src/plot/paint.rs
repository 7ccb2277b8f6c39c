//! Hands shapes to a plotters backend.
//!
//! Backends take whole numbers only, so they get eighths of a device pixel, and their owner scales them down.

use super::shape::{Drawing, Ink, Shape};
use crate::view::layout::Spot;
use plotters::prelude::{Color, DrawingBackend, FontDesc, FontFamily, FontStyle, RGBColor, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};

pub const SUBPIXELS: f64 = 8.0;
const FONT_FAMILY: &str = "Inter, system-ui, sans-serif";
/// plotters-svg divides every font size by this.
const SVG_FONT_FACTOR: f64 = 1.24;

#[derive(Clone, Copy, Default)]
pub struct Palette([RGBColor; Ink::VARIABLES.len()]);

impl Palette {
    /// `value_of` gives a CSS variable as `#rrggbb`.
    pub fn read(value_of: impl Fn(&str) -> String) -> Self {
        Self(Ink::VARIABLES.map(|variable| {
            let [_, red, green, blue] = u32::from_str_radix(value_of(variable).trim_matches([' ', '#']), 16)
                .unwrap_or(0x80_80_80)
                .to_be_bytes();
            RGBColor(red, green, blue)
        }))
    }
}

pub struct Brush {
    pub palette: Palette,
    /// Device pixels to a CSS pixel.
    pub ratio: f64,
    /// Where the drawing's own origin goes.
    pub origin: Spot,
    font_factor: f64,
}

impl Brush {
    pub fn new(palette: Palette, ratio: f64) -> Self {
        Self { palette, ratio, origin: (0.0, 0.0), font_factor: 1.0 }
    }

    pub fn paint(&self, drawing: &Drawing, backend: &mut impl DrawingBackend) {
        let units = |length: f64| (length * self.ratio * SUBPIXELS).round();
        let place = |&(x, y): &Spot| (units(x + self.origin.0) as i32, units(y + self.origin.1) as i32);
        for (ink, shape) in &drawing.shapes {
            let colour = self.palette.0[*ink as usize];
            let stroke = |width| colour.stroke_width(units(width) as u32);
            // Neither backend fails on finite numbers, and one lost shape is no reason to lose the plot.
            let _ = match shape {
                Shape::Line { points, width } => backend.draw_path(points.iter().map(place), &stroke(*width)),
                Shape::Polygon(points) => backend.fill_polygon(points.iter().map(place), &colour.filled()),
                Shape::Block(one, other) => {
                    let (one, other) = (place(one), place(other));
                    let ((left, right), (top, bottom)) =
                        (self.snapped(one.0, other.0), self.snapped(one.1, other.1));
                    backend.draw_rect((left, top), (right, bottom), &colour.filled(), true)
                }
                Shape::Circle { centre, radius, rim } => backend.draw_circle(
                    place(centre),
                    units(*radius) as u32,
                    &stroke(rim.unwrap_or(0.0)),
                    rim.is_none(),
                ),
                Shape::Text { text, at, font } => {
                    let align = [HPos::Left, HPos::Center, HPos::Right][font.align as usize];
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

    fn snapped(&self, one: i32, other: i32) -> (i32, i32) {
        let thickness = (f64::from(one.abs_diff(other)) / SUBPIXELS).round().max(self.ratio.round()).max(1.0);
        let start = (f64::from(one.midpoint(other)) / SUBPIXELS - thickness / 2.0).round();
        ((start * SUBPIXELS) as i32, ((start + thickness) * SUBPIXELS) as i32)
    }
}

/// Each drawing comes with its origin.
pub fn svg(layers: &[(Spot, Drawing)], (width, height): (u32, u32), palette: Palette) -> String {
    let (mut text, scale) = (String::new(), SUBPIXELS as u32);
    let mut backend = SVGBackend::with_string(&mut text, (width * scale, height * scale));
    for (origin, drawing) in layers {
        Brush { palette, ratio: 1.0, origin: *origin, font_factor: SVG_FONT_FACTOR }
            .paint(drawing, &mut backend);
    }
    drop(backend);
    let size = |scale| format!("width=\"{}\" height=\"{}\"", width * scale, height * scale);
    text.replacen(&size(scale), &size(1), 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::shape::Font;

    #[test]
    fn an_svg_keeps_fractions_of_pixels_and_text_stays_text() {
        let mut drawing = Drawing::default();
        drawing.disc(Ink::Fixed, (10.125, 20.5), 4.5);
        drawing.block(Ink::Grid, (3.3, 0.0), (3.3, 50.0));
        drawing.text(Ink::Text, "<b>", (0.0, 0.0), Font::LEFT);
        let palette =
            Palette::read(|variable| if variable == "--fixed" { " #c92f2a" } else { "#000000" }.to_owned());
        let text = svg(&[((0.0, 0.0), drawing)], (100, 50), palette);
        for part in [
            r#"<svg width="100" height="50" viewBox="0 0 800 400""#,
            r##"<circle cx="81" cy="164" r="36" opacity="1" fill="#C92F2A""##,
            r#"<rect x="24" y="0" width="8" height="400""#,
            r#"font-size="96""#,
            "&lt;b&gt;",
        ] {
            assert!(text.contains(part), "{part} is not in {text}");
        }
    }
}
