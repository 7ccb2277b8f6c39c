//! Turns presses and drags into taps and moves of a viewport.

use super::layout::{Interval, Pixel};
use super::viewport::Viewport;
use super::wheel::WheelInput;

/// A press that moves less than this is a tap.
const TAP_RADIUS: f64 = 6.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointerKind {
    Mouse,
    Finger,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum DragMode {
    #[default]
    Pan,
    Box,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointer {
    pub id: i32,
    pub at: Pixel,
    pub kind: PointerKind,
}

/// What happens on a canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointerInput {
    Press(Pointer, DragMode),
    /// A move with the button or the finger down.
    Slide(Pointer),
    /// A move with no button down. It also ends a press whose release never came.
    Hover(Pixel),
    Release(Pointer),
    /// The browser has taken over, for a scroll or a menu.
    Cancel,
    /// The browser's own click, for plots that cannot be dragged.
    Click(Pixel),
    Wheel(WheelInput),
    Focus,
    /// The mouse has left the canvas.
    Leave,
}

#[derive(Debug, PartialEq)]
pub enum GestureEnd {
    Tap(Pixel),
    Boxed(Viewport),
}

#[derive(Default)]
pub struct Gesture {
    pointers: Vec<Pointer>,
    /// Where a press began, for as long as it may still be a tap.
    tap: Option<Pixel>,
    /// The two sides of a zoom box, in pixels.
    pub zoom_box: Option<Interval>,
}

impl Gesture {
    pub fn press(&mut self, pointer: Pointer, drag: DragMode) {
        // Only fingers come in pairs, so any other pointer that is still listed has lost its release.
        self.pointers.retain(|other| {
            other.id != pointer.id && (other.kind, pointer.kind) == (PointerKind::Finger, PointerKind::Finger)
        });
        self.pointers.push(pointer);
        self.tap = Some(pointer.at).filter(|_| self.pointers.len() == 1);
        self.zoom_box = self.tap.filter(|_| drag == DragMode::Box).map(|at| Interval::new(at.x, at.x));
    }

    /// The press may still drag, but is no tap.
    pub fn forbid_tap(&mut self) {
        self.tap = None;
    }

    pub fn slide(&mut self, pointer: Pointer, view: &Viewport, across: Interval) -> Option<Viewport> {
        let at = pointer.at;
        let known = self.pointers.iter_mut().find(|known| known.id == pointer.id)?;
        if self.tap.is_some_and(|start| start.distance(at) < TAP_RADIUS) {
            return None;
        }
        self.tap = None;
        let before = std::mem::replace(&mut known.at, at);
        if let Some(zoom_box) = &mut self.zoom_box {
            zoom_box.end = at.x;
            return None;
        }
        let shift = (before.x - at.x) / across.length();
        Some(match self.pointers.iter().find(|other| other.id != pointer.id) {
            None => view.panned(shift),
            Some(other) => {
                let factor = before.distance(other.at).max(20.0) / at.distance(other.at).max(20.0);
                view.zoomed(&view.at(across.fraction(before.x.midpoint(other.at.x))), factor)
                    .panned(shift / 2.0)
            }
        })
    }

    pub fn release(&mut self, pointer: Pointer, view: &Viewport, across: Interval) -> Option<GestureEnd> {
        self.pointers.retain(|other| other.id != pointer.id);
        let position = |x| view.at(across.fraction(x).clamp(0.0, 1.0));
        match (self.tap.take(), self.zoom_box.take()) {
            (Some(at), _) => Some(GestureEnd::Tap(at)),
            (_, Some(sides)) if sides.length() > TAP_RADIUS => {
                Some(GestureEnd::Boxed(view.between(position(sides.start), position(sides.end))))
            }
            _ => None,
        }
    }
}
