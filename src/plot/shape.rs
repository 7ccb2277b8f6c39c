//! The shapes that a plot is made of, in CSS pixels.

use super::ink::Ink;
use super::layout::{Area, FONT_SIZE, Pixel};

pub const FONT_FAMILY: &str = "Inter, system-ui, sans-serif";

/// The shape of a marker. Kinds of point differ in shape as well as in colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glyph {
    Disc,
    Diamond,
    OpenTriangle,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub size: f64,
    pub bold: bool,
    pub align: Align,
}

impl Font {
    pub const LEFT: Self = Self { size: FONT_SIZE, bold: false, align: Align::Left };
    pub const CENTRE: Self = Self { align: Align::Centre, ..Self::LEFT };
    pub const RIGHT: Self = Self { align: Align::Right, ..Self::LEFT };

    pub fn bold(self, size: f64) -> Self {
        Self { size, bold: true, ..self }
    }

    pub fn sized(self, size: f64) -> Self {
        Self { size, ..self }
    }

    /// The one estimate of a text's width. Asking the browser would force a layout, and native code has no browser
    /// to ask. It follows DejaVu Sans, the widest of the usual fonts, so a text that fits by it fits in the others.
    pub fn width_of(self, text: &str) -> f64 {
        const BOLD_WIDENING: f64 = 1.13;
        let ems: f64 = text.chars().map(width_in_ems).sum();
        ems * self.size * if self.bold { BOLD_WIDENING } else { 1.0 }
    }

    /// The area that a text takes when it is drawn at this point.
    pub fn area_of(self, text: &str, at: Pixel) -> Area {
        self.area_of_width(self.width_of(text), at)
    }

    pub(super) fn area_of_width(self, width: f64, at: Pixel) -> Area {
        let left = match self.align {
            Align::Left => at.x,
            Align::Centre => at.x - width / 2.0,
            Align::Right => at.x - width,
        };
        Area { left, right: left + width, top: at.y - self.size / 2.0, bottom: at.y + self.size / 2.0 }
    }

    /// The longest start of the text that is no wider than `room`.
    pub fn longest_start(self, text: &str, room: f64) -> &str {
        let mut width = 0.0;
        for (index, character) in text.char_indices() {
            width += self.width_of(character.encode_utf8(&mut [0; 4]));
            if width > room {
                return &text[..index];
            }
        }
        text
    }

    /// The text, cut with an ellipsis if it would otherwise be wider than `room`.
    pub fn shortened(self, text: &str, room: f64) -> String {
        if self.width_of(text) <= room {
            return text.to_owned();
        }
        format!("{}…", self.longest_start(text, room - self.width_of("…")))
    }

    /// This font, made smaller if the text would otherwise be wider than `room`.
    pub fn fitted(self, text: &str, room: f64) -> Self {
        Self { size: self.size * (room / self.width_of(text)).min(1.0), ..self }
    }
}

fn width_in_ems(character: char) -> f64 {
    match character {
        // A combining accent stands above the letter before it.
        '\u{300}'..='\u{36f}' => 0.0,
        'i' | 'j' | 'l' | 'I' | 'í' | 'ì' | 'î' | 'ï' | 'ł' | '\'' => 0.29,
        ',' | '.' | ':' | ';' | ' ' | '\u{a0}' | '’' | '/' | '·' => 0.33,
        '(' | ')' | '-' | 'f' | 'r' | 't' | 'J' | 'ℓ' | '²' | '³' | '¹' | '⁰'..='ₜ' => 0.41,
        'c' | 's' | 'z' | '?' => 0.54,
        'a' | 'e' | 'k' | 'o' | 'v' | 'x' | 'y' => 0.61,
        '+' | '−' | '=' | '×' | '≤' | '≥' | '±' | '←' | '→' | 'w' | 'M' | '&' => 0.85,
        '…' | '%' | '@' | 'm' | 'W' | 'æ' | 'œ' | 'Æ' => 1.0,
        // Most other scripts, and emoji, are a full square wide.
        '\u{2e80}'.. => 1.05,
        _ if character.is_uppercase() => 0.74,
        _ => 0.64,
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Line {
        points: Vec<Pixel>,
        width: f64,
    },
    /// A thin dashed line, whose dashes and spaces are both `dash` long.
    Dashes {
        from: Pixel,
        to: Pixel,
        dash: f64,
    },
    Polygon(Vec<Pixel>),
    /// A filled rectangle between two opposite corners. It is painted on whole device pixels and at least a
    /// hairline thick, so it also serves as a crisp horizontal or vertical line.
    Rectangle(Pixel, Pixel),
    Circle {
        centre: Pixel,
        radius: f64,
        /// The width of the outline. A circle without one is filled.
        rim: Option<f64>,
    },
    Text {
        text: String,
        /// The text is centred vertically on this point.
        at: Pixel,
        font: Font,
    },
}

/// One of thousands of small dots, which reach the screen together as one bitmap.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RasterDot {
    pub at: Pixel,
    pub radius: f64,
    pub ink: Ink,
}

/// One of hundreds of thin vertical lines, which reach the screen together as one bitmap.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RasterLine {
    pub x: f64,
    pub top: f64,
    pub bottom: f64,
    pub width: f64,
    pub ink: Ink,
}

/// All that one canvas shows. The raster lines are painted first, then the raster dots, then the shapes in order.
#[derive(Debug, Default, PartialEq)]
pub struct Drawing {
    /// They must be ordered from left to right.
    pub raster_lines: Vec<RasterLine>,
    pub raster_dots: Vec<RasterDot>,
    pub shapes: Vec<(Ink, Shape)>,
}

impl Drawing {
    pub fn line(&mut self, ink: Ink, points: &[Pixel], width: f64) {
        self.shapes.push((ink, Shape::Line { points: points.to_vec(), width }));
    }

    pub fn polygon(&mut self, ink: Ink, points: &[Pixel]) {
        self.shapes.push((ink, Shape::Polygon(points.to_vec())));
    }

    pub fn rectangle(&mut self, ink: Ink, corner: Pixel, opposite: Pixel) {
        self.shapes.push((ink, Shape::Rectangle(corner, opposite)));
    }

    pub fn disc(&mut self, ink: Ink, centre: Pixel, radius: f64) {
        self.shapes.push((ink, Shape::Circle { centre, radius, rim: None }));
    }

    pub fn ring(&mut self, ink: Ink, centre: Pixel, radius: f64, width: f64) {
        self.shapes.push((ink, Shape::Circle { centre, radius, rim: Some(width) }));
    }

    pub fn text(&mut self, ink: Ink, text: &str, at: Pixel, font: Font) {
        self.shapes.push((ink, Shape::Text { text: text.to_owned(), at, font }));
    }

    pub fn dashes(&mut self, ink: Ink, from: Pixel, to: Pixel, dash: f64) {
        self.shapes.push((ink, Shape::Dashes { from, to, dash }));
    }

    pub fn glyph(&mut self, glyph: Glyph, ink: Ink, at: Pixel, radius: f64) {
        let triangle = |size: f64| {
            [at.shifted(-size, -0.62 * size), at.shifted(size, -0.62 * size), at.shifted(0.0, 1.15 * size)]
        };
        // A pointed shape must be wider than a disc to look as large.
        let size = 1.25 * radius;
        match glyph {
            Glyph::Disc => self.disc(ink, at, radius),
            Glyph::Diamond => self.polygon(
                ink,
                &[
                    at.shifted(-size, 0.0),
                    at.shifted(0.0, -size),
                    at.shifted(size, 0.0),
                    at.shifted(0.0, size),
                ],
            ),
            Glyph::OpenTriangle => {
                self.polygon(ink, &triangle(size));
                if radius >= 3.0 {
                    self.polygon(Ink::Background, &triangle(0.6 * size));
                }
            }
        }
    }

    /// A dot in a ring.
    pub fn target(&mut self, ink: Ink, at: Pixel) {
        self.ring(ink, at, 9.0, 2.0);
        self.disc(ink, at, 4.5);
    }

    /// The ring around the point that the visitor is reading.
    pub fn cursor(&mut self, at: Pixel) {
        self.ring(Ink::Text, at, 7.0, 1.5);
    }

    /// The raster lines and dots as ordinary shapes, for a figure that is not a bitmap.
    pub fn raster_shapes(&self) -> Vec<(Ink, Shape)> {
        let mut plain = Self::default();
        for line in &self.raster_lines {
            plain.line(
                line.ink,
                &[Pixel::new(line.x, line.top), Pixel::new(line.x, line.bottom)],
                line.width,
            );
        }
        for dot in &self.raster_dots {
            plain.disc(dot.ink, dot.at, dot.radius);
        }
        plain.shapes
    }

    pub fn uses(&self, ink: Ink) -> bool {
        self.shapes.iter().any(|(used, _)| *used == ink) || self.raster_dots.iter().any(|dot| dot.ink == ink)
    }
}
