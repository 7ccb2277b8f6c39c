//! Hands shapes to plotters' canvas backend.
//!
//! The backend takes only whole numbers, so it is given eighths of a device pixel, and the canvas scales them down
//! again.

use super::export::Layer;
use super::ink::{Ink, Palette};
use super::layout::Pixel;
use super::shape::{Align, FONT_FAMILY, Shape};
use plotters::prelude::{Color, DrawingBackend, FontDesc, FontFamily, FontStyle};
use plotters::style::text_anchor::{HPos, Pos, VPos};

pub const SUBPIXELS: f64 = 8.0;

pub struct Brush {
    pub palette: Palette,
    /// Device pixels to a CSS pixel.
    pub ratio: f64,
    /// Where the drawing's own origin goes.
    origin: Pixel,
}

impl Brush {
    pub fn new(palette: Palette, ratio: f64) -> Self {
        Self { palette, ratio, origin: Pixel::ZERO }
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
            // The backend does not fail on finite numbers, and one lost shape is no reason to lose the plot.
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
                    let style = FontDesc::new(FontFamily::Name(FONT_FAMILY), units(font.size), weight);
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

/// The backend has no dashes, and each shape costs several calls to the canvas. So all the dashes of a line form one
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
