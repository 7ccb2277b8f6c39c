//! The mouse, fingers and the wheel on a canvas.

use super::target::{panel_around, target};
use crate::app::Action;
use crate::plot::gesture::{DragMode, Pointer, PointerInput, PointerKind};
use crate::plot::layout::Pixel;
use crate::plot::wheel::WheelInput;
use crate::web::canvas;
use crate::web::dom::{by_id, number, on, property, window};
use crate::web::inbox::send_from;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, PointerEvent, WheelEvent};

/// Pixels to a unit of a wheel that counts lines, and of one that counts pages.
const LINE: f64 = 32.0;
const PAGE: f64 = 400.0;

pub fn listen() {
    for (_, canvas) in canvas::all() {
        on(&canvas, &["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"], point);
        on(&canvas, &["wheel", "click", "contextmenu", "focus", "blur"], point);
        on(&canvas, &["touchmove"], keep_touch);
    }
}

/// One finger may scroll the page, unless it holds a handle. Two fingers are a pinch on the plot.
fn keep_touch(event: &Event) {
    let is_pinch = number(&property(event, "touches"), "length") > 1.0;
    let attribute = if is_pinch { "data-zooms" } else { "data-on-handle" };
    if event.cancelable() && target(event).is_some_and(|canvas| canvas.has_attribute(attribute)) {
        event.prevent_default();
    }
}

fn point(event: &Event) {
    if let Some(canvas) = target(event)
        && let Some(panel) = panel_around(&canvas)
        && let Some(input) = input_of(event, &canvas)
    {
        send_from(event, Action::Point(panel, input));
    }
}

fn input_of(event: &Event, canvas: &Element) -> Option<PointerInput> {
    let details: &PointerEvent = event.unchecked_ref();
    let is_finger = property(event, "pointerType") == "touch";
    let kind = if is_finger { PointerKind::Finger } else { PointerKind::Mouse };
    let at = || Pixel::new(number(event, "clientX"), number(event, "clientY")) - canvas::origin(canvas);
    let pointer = || Pointer { id: details.pointer_id(), at: at(), kind };
    Some(match event.type_().as_str() {
        "wheel" => PointerInput::Wheel(wheel_input(event.unchecked_ref(), at())),
        "pointerdown" if details.button() == 0 => {
            let _ = canvas.set_pointer_capture(details.pointer_id());
            PointerInput::Press(pointer(), if details.shift_key() { DragMode::Box } else { DragMode::Pan })
        }
        "pointermove" if is_finger || details.buttons() & 1 == 1 => PointerInput::Slide(pointer()),
        "pointermove" => PointerInput::Hover(at()),
        "pointerup" => PointerInput::Release(pointer()),
        "pointerleave" if is_finger => return None,
        "pointerleave" => PointerInput::Leave,
        "click" => PointerInput::Click(at()),
        "focus" => PointerInput::Focus,
        _ => PointerInput::Cancel,
    })
}

fn wheel_input(wheel: &WheelEvent, at: Pixel) -> WheelInput {
    // Firefox counts in lines only if the mode is read before the deltas.
    let unit = match wheel.delta_mode() {
        WheelEvent::DOM_DELTA_PIXEL => 1.0,
        WheelEvent::DOM_DELTA_LINE => LINE,
        _ => PAGE,
    };
    let delta = Pixel::new(wheel.delta_x() * unit, wheel.delta_y() * unit);
    let is_vertical = delta.y.abs() >= delta.x.abs();
    let page_can_follow = is_vertical && room_to_scroll(delta.y) >= 1.0;
    WheelInput { at, delta, is_pinch: wheel.ctrl_key() || wheel.meta_key(), page_can_follow }
}

/// How far the page can scroll up, for a negative direction, or else down.
fn room_to_scroll(direction: f64) -> f64 {
    let above = number(&window(), "scrollY");
    if direction < 0.0 {
        return above;
    }
    let root = by_id("root");
    f64::from(root.scroll_height() - root.client_height()) - above
}
