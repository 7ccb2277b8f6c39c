//! The panels' canvases, kept at the screen's own resolution.

use super::dom::{self, by_id, document, window};
use crate::app::Action;
use crate::panels::PanelId;
use crate::plot::ink::{Ink, Palette};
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

/// What painting needs to know of one canvas.
struct Measurement {
    panel: PanelId,
    pixels: ImageSize,
    brush: Brush,
}

thread_local! {
    /// The measurements are kept, since measuring before each painting would force a layout.
    static MEASUREMENTS: RefCell<Vec<Measurement>> = const { RefCell::new(Vec::new()) };
}

/// Each panel that has a canvas, with that canvas.
pub fn all() -> Vec<(PanelId, HtmlCanvasElement)> {
    let mut canvases = Vec::new();
    for &panel in PanelId::ALL {
        if let Some(element) = document().get_element_by_id(panel.name())
            && let Ok(canvas) = element.dyn_into()
        {
            canvases.push((panel, canvas));
        }
    }
    canvases
}

/// The colours that the style sheet gives the inks at an element.
pub fn palette_of(element: &Element) -> Palette {
    let mut palette = Palette::default();
    if let Ok(Some(style)) = window().get_computed_style(element) {
        for (ink, variable) in Ink::VARIABLES {
            palette.add(ink, &style.get_property_value(variable).unwrap_or_default());
        }
    }
    palette
}

fn size_of(element: &Element) -> Size {
    let bounds = element.get_bounding_client_rect();
    Size { width: bounds.width(), height: bounds.height() }
}

/// Measures every canvas, and returns the action that tells the app.
pub fn measure() -> Action {
    let mut sizes = Vec::new();
    let mut measurements = Vec::new();
    for (panel, canvas) in all() {
        let size = size_of(&canvas);
        let bounds = PlotBounds::new(size.width, size.height);
        let ratio = window().device_pixel_ratio().min(MAX_SIDE / bounds.width.max(bounds.height));
        let pixels = ImageSize {
            width: (bounds.width * ratio).round() as u32,
            height: (bounds.height * ratio).round() as u32,
        };
        sizes.push((panel, bounds));
        measurements.push(Measurement { panel, pixels, brush: Brush::new(palette_of(&canvas), ratio) });
    }
    MEASUREMENTS.set(measurements);
    let reduces_motion = dom::media_matches("(prefers-reduced-motion: reduce)");
    Action::Measure(sizes, Preferences { reduces_motion, is_printing: dom::media_matches("print") })
}

fn context_of(canvas: &HtmlCanvasElement) -> CanvasRenderingContext2d {
    canvas.get_context("2d").ok().flatten().expect("a canvas has a 2D context").unchecked_into()
}

/// Empties the canvas and gives it this size in device pixels. The backend's coordinates are in a brush's subpixels.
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
    MEASUREMENTS.with_borrow(|measurements| {
        let found = measurements.iter().find(|measurement| measurement.panel.name() == id);
        let Some(Measurement { pixels, brush, .. }) = found else { return };
        let canvas = by_id(id).unchecked_into();
        let mut backend = cleared(&canvas, *pixels);
        if let Some(bytes) = raster::rasterize(drawing, *pixels, brush.ratio, &brush.palette)
            && let Ok(image) = ImageData::new_with_u8_clamped_array(Clamped(&bytes), pixels.width)
        {
            let _ = context_of(&canvas).put_image_data(&image, 0.0, 0.0);
        }
        brush.paint(&drawing.shapes, &mut backend);
    });
}

/// Where the canvas's top left corner is in the window.
pub fn origin(canvas: &Element) -> Pixel {
    let bounds = canvas.get_bounding_client_rect();
    Pixel::new(bounds.left(), bounds.top())
}

/// Moves an element beside a point of a canvas and within it, through the CSS variables `--x` and `--y`.
pub fn place(id: &str, canvas: &str, point: Pixel) {
    let element = by_id(id);
    let corner = layout::beside(point, size_of(&element), size_of(&by_id(canvas)));
    for (variable, offset) in [("--x", corner.x), ("--y", corner.y)] {
        let _ = element.style().set_property(variable, &format!("{}px", offset as i32));
    }
}
