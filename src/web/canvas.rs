//! A canvas on the page, kept at the screen's own resolution.

use super::dom::{by_id, window};
use crate::plot::paint::{Brush, Palette, SUBPIXELS};
use crate::plot::shape::Drawing;
use crate::view::layout::{Frame, Spot};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, MouseEvent};

/// iOS draws nothing on a canvas with a longer side.
const MAX_SIDE: f64 = 4096.0;

/// The inks in force at an element.
pub fn palette_of(id: &str) -> Palette {
    let style = window().get_computed_style(&by_id(id)).ok().flatten();
    Palette::read(|variable| {
        style.as_ref().and_then(|style| style.get_property_value(variable).ok()).unwrap_or_default()
    })
}

/// A backend for an empty canvas of this many device pixels, which takes a brush's subpixels.
pub fn cleared(canvas: &HtmlCanvasElement, (width, height): (u32, u32)) -> CanvasBackend {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d").ok().flatten().expect("a canvas has a 2D context").unchecked_into();
    let _ = context.set_transform(1.0 / SUBPIXELS, 0.0, 0.0, 1.0 / SUBPIXELS, 0.0, 0.0);
    context.set_line_join("round");
    context.clear_rect(0.0, 0.0, f64::from(width) * SUBPIXELS, f64::from(height) * SUBPIXELS);
    CanvasBackend::with_canvas_object(canvas.clone()).expect("a canvas has a 2D context")
}

pub struct Canvas {
    pub element: HtmlCanvasElement,
    pub frame: Frame,
    /// Whether it is to be drawn at the next frame.
    pub is_stale: bool,
    pixels: (u32, u32),
    brush: Brush,
    shown: Option<Drawing>,
}

impl Canvas {
    pub fn new(id: &str) -> Self {
        let element: HtmlCanvasElement = by_id(id).unchecked_into();
        let bounds = element.get_bounding_client_rect();
        let frame = Frame::new(bounds.width(), bounds.height());
        let ratio = window().device_pixel_ratio().min(MAX_SIDE / frame.width.max(frame.height));
        let pixels = ((frame.width * ratio).round() as u32, (frame.height * ratio).round() as u32);
        Self { element, frame, is_stale: true, pixels, brush: Brush::new(palette_of(id), ratio), shown: None }
    }

    /// Painting costs far more than comparing, above all for a circle of thousands.
    pub fn show(&mut self, drawing: Drawing) {
        if self.shown.as_ref() != Some(&drawing) {
            self.brush.paint(&drawing, &mut cleared(&self.element, self.pixels));
            self.shown = Some(drawing);
        }
    }

    pub fn spot(&self, event: &MouseEvent) -> Spot {
        let bounds = self.element.get_bounding_client_rect();
        // web-sys would round a pointer's fractional position.
        let coordinate = |name| super::dom::property(event, name).as_f64().unwrap_or(0.0);
        (coordinate("clientX") - bounds.left(), coordinate("clientY") - bounds.top())
    }
}
