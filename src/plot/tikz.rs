//! Writes a figure as a TikZ picture that needs no other package and no TikZ library.
//!
//! TeX holds a whole page in a fixed memory, and stops at lengths of about 5.7 m. So shapes of one style share a
//! path, small dots are strokes and not curves, and every coordinate is bounded.

use super::export::{FinishedFigure, Lettering, MILLIMETRES_PER_PIXEL};
use super::ink::{Ink, Palette};
use super::latex;
use super::layout::{Pixel, decimal};
use super::shape::{Align, Font, Shape};
use plotters::prelude::RGBColor;

pub const STAND_IN_NOTE: &str = "pdfLaTeX cannot set some characters of the names, and prints a plain letter or ? \
    for each. XeLaTeX and LuaLaTeX set those that the document's font has.";

const POINTS_PER_PIXEL: f64 = MILLIMETRES_PER_PIXEL * 72.27 / 25.4;
/// Computer Modern comes in these sizes, in points. LaTeX warns of any other. Its smaller sizes have wider letters
/// than the plots leave room for, so smaller type is the first of these, scaled down.
const TYPE_SIZES: [f64; 10] = [7.0, 8.0, 9.0, 10.0, 10.95, 12.0, 14.4, 17.28, 20.74, 24.88];
/// TikZ copies a path whenever it grows, so one long path is slower than many short ones.
const MAX_SHAPES_IN_PATH: usize = 48;
/// A disc of at most this radius is a short stroke with round ends, which takes a fifth of a circle's memory.
const MAX_DOT_RADIUS: f64 = 4.0;
const LINE_LENGTH: usize = 110;
/// The least thickness of a rectangle, in pixels.
const HAIRLINE: f64 = 0.7;

/// One shape as TikZ: a command with its options, and the path or node that follows them.
struct TikzStatement {
    command: String,
    body: String,
    /// Whether it may share a path with its like. Polygons may not, since overlaps could cancel.
    can_join: bool,
}

pub fn tikz(figure: &FinishedFigure, palette: &Palette) -> String {
    let mut statements = Vec::new();
    let mut used_inks = Vec::new();
    for layer in &figure.layers {
        let pen = Pen { origin: layer.origin, lettering: figure.lettering };
        for (ink, shape) in layer.drawing.raster_shapes().iter().chain(&layer.drawing.shapes) {
            statements.extend(pen.statement(*ink, shape));
            if !used_inks.contains(ink) {
                used_inks.push(*ink);
            }
        }
    }

    let mut text = opening_comment(figure);
    text += &format!(
        "\\begin{{tikzpicture}}[x={POINTS_PER_PIXEL:.4}pt, y=-{POINTS_PER_PIXEL:.4}pt, line join=round, inner sep=0pt]\n"
    );
    for ink in used_inks {
        let RGBColor(red, green, blue) = palette.colour(ink);
        text += &format!("\\definecolor{{{}}}{{RGB}}{{{red},{green},{blue}}}\n", colour_name(ink));
    }
    text += &format!("\\useasboundingbox (0,0) rectangle ({},{});\n", figure.size.width, figure.size.height);
    for alike in
        statements.chunk_by(|one, other| one.can_join && other.can_join && one.command == other.command)
    {
        for path in alike.chunks(MAX_SHAPES_IN_PATH) {
            text += &joined(path);
        }
    }
    // Without the percent sign, the end of the line would add a space to the picture's width.
    text + "\\end{tikzpicture}%\n"
}

/// Whether the picture or its caption has a character that pdfLaTeX cannot set.
pub fn needs_stand_ins(figure: &FinishedFigure) -> bool {
    !latex::can_set(&figure.caption()) || !figure.texts().into_iter().all(latex::can_set)
}

fn opening_comment(figure: &FinishedFigure) -> String {
    let mut comment = format!(
        "% A figure from Josephus Explorer, {:.0} mm wide. It needs \\usepackage{{tikz}}.\n\
        % Some of babel's languages, such as czech, slovak and turkish, also need \\usetikzlibrary{{babel}}.\n\
        % \\caption{{{}}}\n",
        figure.printed_width_in_millimetres(),
        latex::label(&figure.caption(), figure.lettering)
    );
    if needs_stand_ins(figure) {
        comment += &format!("% {STAND_IN_NOTE}\n");
    }
    comment
}

fn joined(statements: &[TikzStatement]) -> String {
    let mut text = statements[0].command.clone();
    if let [TikzStatement { body, can_join: false, .. }] = statements
        && body.ends_with('}')
    {
        // A node keeps to one line, where its text is easy to find and edit.
        return format!("{text} {body};\n");
    }
    let mut line_start = 0;
    for word in statements.iter().flat_map(|statement| statement.body.split(' ')) {
        if text.len() - line_start + word.len() > LINE_LENGTH {
            line_start = text.len();
            text += "\n ";
        }
        text += " ";
        text += word;
    }
    text + ";\n"
}

/// Such as `josephus-fixed-point`. The prefix keeps it apart from TikZ's keys, such as `text` and `shade`.
fn colour_name(ink: Ink) -> String {
    format!("josephus-{}", ink.css_variable().trim_start_matches('-'))
}

fn points(pixels: f64) -> String {
    format!("{}pt", decimal(pixels * POINTS_PER_PIXEL))
}

struct Pen {
    origin: Pixel,
    lettering: Lettering,
}

impl Pen {
    fn statement(&self, ink: Ink, shape: &Shape) -> Option<TikzStatement> {
        let colour = colour_name(ink);
        let fill = format!("\\fill[{colour}]");
        let stroke =
            |width, options: &str| format!("\\draw[{colour}, line width={}{options}]", points(width));
        let joinable = |command, body| TikzStatement { command, body, can_join: true };
        Some(match shape {
            Shape::Line { points, .. } | Shape::Polygon(points) if points.len() < 2 => return None,
            Shape::Line { points, width } => joinable(stroke(*width, ""), self.path(points)),
            Shape::Dashes { from, to, dash } => {
                let pattern = format!(", dash pattern=on {0} off {0}", points(*dash));
                joinable(stroke(1.0, &pattern), self.path(&[*from, *to]))
            }
            Shape::Polygon(corners) => {
                TikzStatement { command: fill, body: self.path(corners) + " -- cycle", can_join: false }
            }
            Shape::Rectangle(one, other) => joinable(fill, self.rectangle(*one, *other)),
            Shape::Circle { centre, radius, rim: None } if *radius <= MAX_DOT_RADIUS => {
                // Some viewers leave out a stroke of no length.
                let path = self.path(&[*centre, centre.shifted(0.02, 0.0)]);
                joinable(stroke(2.0 * radius, ", line cap=round"), path)
            }
            Shape::Circle { centre, radius, rim } => {
                let command = rim.map_or(fill, |width| stroke(width, ""));
                joinable(command, format!("{} circle ({})", self.coordinate(*centre), points(*radius)))
            }
            Shape::Text { text, at, font } => self.node(&colour, text, *at, *font),
        })
    }

    fn coordinate(&self, point: Pixel) -> String {
        let Pixel { x, y } = point + self.origin;
        format!("({},{})", decimal(x), decimal(y))
    }

    fn path(&self, points: &[Pixel]) -> String {
        let coordinates: Vec<String> = points.iter().map(|&point| self.coordinate(point)).collect();
        coordinates.join(" -- ")
    }

    /// From the top left to the bottom right, so that all rectangles of a path turn the same way.
    fn rectangle(&self, one: Pixel, other: Pixel) -> String {
        let centre = (one + other) * 0.5;
        let size = Pixel::new((one.x - other.x).abs().max(HAIRLINE), (one.y - other.y).abs().max(HAIRLINE));
        format!("{} rectangle {}", self.coordinate(centre - size * 0.5), self.coordinate(centre + size * 0.5))
    }

    fn node(&self, colour: &str, text: &str, at: Pixel, font: Font) -> TikzStatement {
        // Computer Modern is narrower than the page's type, so it may be this much larger.
        const ALLOWANCE: f64 = 1.1;
        // The middle of a digit is this far above the baseline, as a share of the type's size.
        const HALF_DIGIT: f64 = 0.33;
        let largest = font.size * POINTS_PER_PIXEL * ALLOWANCE;
        let size = TYPE_SIZES.into_iter().rfind(|&size| size <= largest).unwrap_or(TYPE_SIZES[0]);
        let scale = font.size * POINTS_PER_PIXEL / size;
        let scaling = if largest < size { format!(", scale={}", decimal(scale)) } else { String::new() };
        let anchor = match font.align {
            Align::Left => "base west",
            Align::Centre => "base",
            Align::Right => "base east",
        };
        let weight = if font.bold { "\\bfseries\\boldmath" } else { "" };
        let baseline = at.shifted(0.0, HALF_DIGIT * size.min(largest) / POINTS_PER_PIXEL);
        TikzStatement {
            command: format!(
                "\\node[text={colour}, anchor={anchor}{scaling}, font=\\fontsize{{{size}}}{{{size}}}\\selectfont{weight}]"
            ),
            body: format!("at {} {{{}}}", self.coordinate(baseline), latex::label(text, self.lettering)),
            can_join: false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::export::{ExportFigure, FigureLayout};
    use crate::plot::shape::Drawing;

    fn picture(plot: Drawing) -> String {
        let title = "The seat J₃(n)".to_owned();
        let figure =
            ExportFigure { subject: String::new(), title, subtitle: String::new(), plot, legend: vec![] };
        tikz(&figure.finish(FigureLayout::COLUMN, Lettering::Maths), &Palette::default())
    }

    #[test]
    fn labels_are_eight_point_maths_and_the_title_is_a_comment() {
        let mut plot = Drawing::default();
        plot.text(Ink::Text, "10¹⁰⁰", Pixel::new(20.0, 0.0), Font::RIGHT);
        let text = picture(plot);
        assert!(text.contains(r"\usetikzlibrary{babel}"));
        assert!(text.contains("\n% \\caption{The seat $J_{3}(n)$.}\n"), "{text}");
        assert!(
            text.contains(r"anchor=base east, font=\fontsize{8}{8}\selectfont] at (22,3.94) {$10^{100}$};")
        );
    }

    #[test]
    fn no_coordinate_is_too_large_for_tex_and_no_line_is_long() {
        let mut plot = Drawing::default();
        plot.line(Ink::Data, &[Pixel::new(1e300, f64::NAN), Pixel::new(f64::NEG_INFINITY, 0.0)], 1.0);
        plot.line(Ink::Data, &[Pixel::new(1.234, 5.678); 1000], 1.0);
        let text = picture(plot);
        assert!(text.contains("(10000,0) -- (-10000,"), "{text}");
        assert!(text.lines().all(|line| line.len() < 120));
    }
}
