//! The panels' canvases, kept at the screen's own resolution.

use super::dom::{self, by_id, document, window};
use crate::app::Action;
use crate::panels::PanelId;
use crate::plot::ink::Ink;
use crate::plot::ink::Palette;
use crate::plot::layout::{self, ImageSize, Pixel, PlotBounds, Size};
use crate::plot::paint::{Brush, SUBPIXELS};
use crate::plot::raster;
use crate::plot::shape::Drawing;
use crate::ui::Preferences;
use plotters_canvas::CanvasBackend;
use std::cell::RefCell;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};

/// iOS draws nothing on a canvas with a longer side.
const MAX_SIDE: f64 = 4096.0;
const INK_VARIABLES: [(Ink, &str); 12] = [
    (Ink::Background, "--background"),
    (Ink::Text, "--text"),
    (Ink::Muted, "--muted"),
    (Ink::Grid, "--grid"),
    (Ink::Line, "--line"),
    (Ink::Shade, "--shade"),
    (Ink::Tint, "--tint"),
    (Ink::Data, "--data"),
    (Ink::FixedPoint, "--fixed-point"),
    (Ink::PurePoint, "--pure-point"),
    (Ink::Survivor, "--survivor"),
    (Ink::Guess, "--guess"),
];

struct Measured {
    panel: PanelId,
    pixels: ImageSize,
    brush: Brush,
}

thread_local! {
    /// Measuring at each painting would force a layout.
    static MEASURED: RefCell<Vec<Measured>> = const { RefCell::new(Vec::new()) };
}

pub fn all() -> impl Iterator<Item = (PanelId, HtmlCanvasElement)> {
    PanelId::ALL
        .iter()
        .filter_map(|&panel| Some((panel, document().get_element_by_id(panel.name())?.dyn_into().ok()?)))
}

/// The inks in force at an element.
pub fn palette_of(element: &Element) -> Palette {
    let mut palette = Palette::default();
    if let Ok(Some(style)) = window().get_computed_style(element) {
        for (ink, variable) in INK_VARIABLES {
            palette.add(ink, &style.get_property_value(variable).unwrap_or_default());
        }
    }
    palette
}

fn size_of(element: &Element) -> Size {
    let bounds = element.get_bounding_client_rect();
    Size { width: bounds.width(), height: bounds.height() }
}

pub fn measure() -> Action {
    let (mut frames, mut measured) = (Vec::new(), Vec::new());
    for (panel, canvas) in all() {
        let size = size_of(&canvas);
        let frame = PlotBounds::new(size.width, size.height);
        let ratio = window().device_pixel_ratio().min(MAX_SIDE / frame.width.max(frame.height));
        let pixels = ImageSize {
            width: (frame.width * ratio).round() as u32,
            height: (frame.height * ratio).round() as u32,
        };
        frames.push((panel, frame));
        measured.push(Measured { panel, pixels, brush: Brush::new(palette_of(&canvas), ratio) });
    }
    MEASURED.set(measured);
    Action::Measure(
        frames,
        Preferences { reduces_motion: dom::media_matches("(prefers-reduced-motion: reduce)") },
    )
}

fn context_of(canvas: &HtmlCanvasElement) -> CanvasRenderingContext2d {
    canvas.get_context("2d").ok().flatten().expect("a canvas has a 2D context").unchecked_into()
}

/// A backend for an empty canvas of this many device pixels, which takes a brush's subpixels.
pub fn cleared(canvas: &HtmlCanvasElement, ImageSize { width, height }: ImageSize) -> CanvasBackend {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context = context_of(canvas);
    let _ = context.set_transform(1.0 / SUBPIXELS, 0.0, 0.0, 1.0 / SUBPIXELS, 0.0, 0.0);
    context.set_line_join("round");
    context.clear_rect(0.0, 0.0, f64::from(width) * SUBPIXELS, f64::from(height) * SUBPIXELS);
    CanvasBackend::with_canvas_object(canvas.clone()).expect("a canvas has a 2D context")
}

pub fn paint(id: &str, drawing: &Drawing) {
    MEASURED.with_borrow(|all| {
        let Some(Measured { pixels, brush, .. }) = all.iter().find(|measured| measured.panel.name() == id)
        else {
            return;
        };
        let canvas = by_id(id).unchecked_into();
        let mut backend = cleared(&canvas, *pixels);
        if let Some(bytes) = raster::rasterize(drawing, *pixels, brush.ratio, &brush.palette) {
            let _ = ImageData::new_with_u8_clamped_array(Clamped(&bytes), pixels.width)
                .and_then(|image| context_of(&canvas).put_image_data(&image, 0.0, 0.0));
        }
        brush.paint(&drawing.shapes, &mut backend);
    });
}

/// Where the canvas's top left corner is in the window.
pub fn origin(canvas: &Element) -> Pixel {
    let bounds = canvas.get_bounding_client_rect();
    Pixel::new(bounds.left(), bounds.top())
}

pub fn place(id: &str, canvas: &str, Pixel { x, y }: Pixel) {
    let (element, Pixel { x: left, y: top }) = (by_id(id), origin(&by_id(canvas)));
    let root = document().document_element().unwrap_or_else(|| element.clone().into());
    let window = Size { width: root.client_width().into(), height: root.client_height().into() };
    let corner = layout::beside(Pixel::new(left + x, top + y), size_of(&element), window);
    for (variable, offset) in [("--x", corner.x - left), ("--y", corner.y - top)] {
        let _ = element.style().set_property(variable, &format!("{}px", offset as i32));
    }
}
