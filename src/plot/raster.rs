//! Paints a drawing's small dots and thin vertical lines into one bitmap.
//!
//! A canvas takes microseconds for each shape, which is too slow for thousands of them in one frame.

use super::ink::Palette;
use super::layout::ImageSize;
use super::shape::{Drawing, RasterDot, RasterLine};
use plotters::prelude::RGBColor;
use std::ops::Range;

type Rgba = [u8; 4];

/// The drawing's raster lines and dots as RGBA bytes, row by row, or `None` if it has neither. `ratio` is the
/// number of device pixels to a CSS pixel. The shapes should hardly overlap, because colours are not mixed.
pub fn rasterize(drawing: &Drawing, size: ImageSize, ratio: f64, palette: &Palette) -> Option<Vec<u8>> {
    if drawing.raster_lines.is_empty() && drawing.raster_dots.is_empty() {
        return None;
    }
    let width = size.width as usize;
    let height = size.height as usize;
    let mut bytes = vec![0; 4 * width * height];
    let mut bitmap = Bitmap { pixels: bytes.as_chunks_mut().0, width, height, ratio };
    for lines in
        drawing.raster_lines.chunk_by(|one, other| one.top == other.top && one.bottom == other.bottom)
    {
        bitmap.paint_lines(lines, palette);
    }
    for dots in drawing.raster_dots.chunk_by(|one, other| one.ink == other.ink) {
        let colour = palette.colour(dots[0].ink);
        for dot in dots {
            bitmap.paint_dot(dot, colour);
        }
    }
    Some(bytes)
}

struct Bitmap<'a> {
    pixels: &'a mut [Rgba],
    width: usize,
    height: usize,
    ratio: f64,
}

impl Bitmap<'_> {
    /// Takes lines that share their top and bottom. All their rows are alike, so one is painted and then copied.
    fn paint_lines(&mut self, lines: &[RasterLine], palette: &Palette) {
        let first = &lines[0];
        let last = &lines[lines.len() - 1];
        let top = (first.top * self.ratio) as usize;
        let bottom = ((first.bottom * self.ratio) as usize).min(self.height);
        if top >= bottom {
            return;
        }
        let (top_row, rows_below) =
            self.pixels[top * self.width..bottom * self.width].split_at_mut(self.width);
        for line in lines {
            paint_line_in_row(line, top_row, self.ratio, palette);
        }
        let right = columns_of(last, self.ratio).end.min(self.width);
        let left = columns_of(first, self.ratio).start.min(right);
        for row in rows_below.chunks_mut(self.width) {
            row[left..right].copy_from_slice(&top_row[left..right]);
        }
    }

    /// The dot's edge fades out over one pixel.
    fn paint_dot(&mut self, dot: &RasterDot, RGBColor(red, green, blue): RGBColor) {
        // The centre is measured from the middle of pixel 0.
        let x = (dot.at.x * self.ratio - 0.5) as f32;
        let y = (dot.at.y * self.ratio - 0.5) as f32;
        let radius = (dot.radius * self.ratio + 0.5) as f32;
        let columns = (x - radius + 1.0) as usize..((x + radius + 1.0) as usize).min(self.width);
        let rows = (y - radius + 1.0) as usize..((y + radius + 1.0) as usize).min(self.height);
        for row in rows {
            let dy = row as f32 - y;
            for column in columns.clone() {
                let dx = column as f32 - x;
                let alpha = (255.0 * (radius - (dx * dx + dy * dy).sqrt())) as u8;
                let pixel = &mut self.pixels[row * self.width + column];
                if alpha >= pixel[3].max(1) {
                    *pixel = [red, green, blue, alpha];
                }
            }
        }
    }
}

/// The columns of device pixels that a line touches.
fn columns_of(line: &RasterLine, ratio: f64) -> Range<usize> {
    ((line.x - line.width / 2.0) * ratio) as usize..((line.x + line.width / 2.0) * ratio) as usize + 1
}

fn paint_line_in_row(line: &RasterLine, row: &mut [Rgba], ratio: f64, palette: &Palette) {
    let RGBColor(red, green, blue) = palette.colour(line.ink);
    let left = (line.x - line.width / 2.0) * ratio;
    let right = (line.x + line.width / 2.0) * ratio;
    for column in columns_of(line, ratio) {
        let covered = right.min(column as f64 + 1.0) - left.max(column as f64);
        if let Some(pixel) = row.get_mut(column) {
            *pixel = [red, green, blue, pixel[3].saturating_add((255.0 * covered) as u8)];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::ink::Ink;
    use crate::plot::layout::Pixel;

    fn painted_area(drawing: &Drawing) -> f64 {
        let bytes =
            rasterize(drawing, ImageSize { width: 24, height: 24 }, 2.0, &Palette::default()).unwrap();
        bytes.chunks(4).map(|pixel| f64::from(pixel[3]) / 255.0).sum()
    }

    #[test]
    fn dots_and_lines_cover_their_own_area_and_nothing_outside() {
        let dot = |x, y| RasterDot { at: Pixel::new(x, y), radius: 3.0, ink: Ink::Data };
        let dots = Drawing { raster_dots: vec![dot(5.3, 6.1), dot(-40.0, 900.0)], ..Drawing::default() };
        assert!((painted_area(&dots) - std::f64::consts::PI * 36.0).abs() < 1.5);
        let line = |x| RasterLine { x, top: 2.0, bottom: 90.0, width: 1.25, ink: Ink::Data };
        let lines = Drawing { raster_lines: vec![line(2.3), line(7.9), line(40.0)], ..Drawing::default() };
        assert!((painted_area(&lines) - 2.0 * 2.5 * 20.0).abs() < 0.5);
    }
}
