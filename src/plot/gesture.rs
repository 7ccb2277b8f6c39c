//! Turns presses and drags into taps, moves of a viewport, and moves of a handle.

use super::layout::{Interval, Pixel};
use super::viewport::Viewport;
use super::wheel::WheelInput;

/// A press that moves less than this is a tap.
const TAP_RADIUS: f64 = 6.0;
/// Two fingers count as at least this far apart, so that a pinch never zooms without bound.
const MIN_PINCH: f64 = 20.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointerKind {
    /// A mouse or a pen.
    Mouse,
    Finger,
}

/// What a drag with one pointer does.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum DragMode {
    #[default]
    Pan,
    /// It draws a box, which becomes the view.
    Box,
    /// It moves the mark that was pressed, whose centre is at this x.
    Handle(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointer {
    pub id: i32,
    pub at: Pixel,
    pub kind: PointerKind,
}

/// An event on a canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointerInput {
    Press(Pointer, DragMode),
    /// A move with the button or the finger down.
    Slide(Pointer),
    /// A move with no button down. It also ends a press whose release never came.
    Hover(Pixel),
    Release(Pointer),
    /// The browser has taken the pointer over, for a scroll or a menu.
    Cancel,
    /// The browser's own click, for plots that cannot be dragged.
    Click(Pixel),
    Wheel(WheelInput),
    Focus,
    /// The mouse has left the canvas.
    Leave,
}

/// What a move of a pressed pointer has done.
pub enum GestureMove {
    View(Viewport),
    /// The handle's centre is now at this x.
    Handle(f64),
}

/// What the release of a pointer has done.
#[derive(Debug, PartialEq)]
pub enum GestureEnd {
    Tap(Pixel),
    Boxed(Viewport),
}

/// The pointers that are down on one plot.
#[derive(Default)]
pub struct Gesture {
    pointers: Vec<Pointer>,
    /// Where the press began, for as long as it may still be a tap.
    tap: Option<Pixel>,
    /// The columns of the zoom box that is being drawn.
    pub zoom_box: Option<Interval>,
    /// While a handle is held, how far its centre is to the right of the pointer. Keeping that distance stops
    /// the handle from jumping when it is picked up by its edge.
    handle_offset: Option<f64>,
    /// Whether a finger has set off up or down, to scroll the page.
    is_scroll: bool,
}

impl Gesture {
    pub fn press(&mut self, pointer: Pointer, mode: DragMode) {
        // Only fingers come in pairs, so any other pointer that is still listed has lost its release.
        self.pointers.retain(|other| {
            other.id != pointer.id && other.kind == PointerKind::Finger && pointer.kind == PointerKind::Finger
        });
        self.pointers.push(pointer);
        *self = Self { pointers: std::mem::take(&mut self.pointers), ..Self::default() };
        if self.pointers.len() > 1 {
            return;
        }
        self.tap = Some(pointer.at);
        match mode {
            DragMode::Pan => (),
            DragMode::Box => self.zoom_box = Some(Interval::new(pointer.at.x, pointer.at.x)),
            DragMode::Handle(x) => self.handle_offset = Some(x - pointer.at.x),
        }
    }

    /// The present press may still drag, but it will not count as a tap.
    pub fn forbid_tap(&mut self) {
        self.tap = None;
    }

    pub fn holds_handle(&self) -> bool {
        self.handle_offset.is_some()
    }

    pub fn slide(&mut self, pointer: Pointer, view: &Viewport, x_range: Interval) -> Option<GestureMove> {
        let at = pointer.at;
        let known = self.pointers.iter_mut().find(|known| known.id == pointer.id)?;
        if self.tap.is_some_and(|start| start.distance(at) < TAP_RADIUS) {
            return None;
        }
        // The browser takes a few more pixels to decide that a swipe is a scroll. The plot must not pan meanwhile.
        let start = self.tap.take();
        let is_free = self.zoom_box.is_none() && self.handle_offset.is_none();
        let is_vertical = start.is_some_and(|start| (at.y - start.y).abs() > (at.x - start.x).abs());
        if pointer.kind == PointerKind::Finger && is_free && is_vertical {
            self.is_scroll = true;
        }
        let before = std::mem::replace(&mut known.at, at);
        if let Some(zoom_box) = &mut self.zoom_box {
            zoom_box.end = at.x;
            return None;
        }
        if let Some(offset) = self.handle_offset {
            return Some(GestureMove::Handle(at.x + offset));
        }
        if self.is_scroll {
            return None;
        }
        let shift = (before.x - at.x) / x_range.length();
        let Some(other) = self.pointers.iter().find(|other| other.id != pointer.id) else {
            return Some(GestureMove::View(view.panned(shift)));
        };
        let factor = before.distance(other.at).max(MIN_PINCH) / at.distance(other.at).max(MIN_PINCH);
        let middle = view.at(x_range.fraction(before.x.midpoint(other.at.x)));
        Some(GestureMove::View(view.zoomed(&middle, factor).panned(shift / 2.0)))
    }

    pub fn release(&mut self, pointer: Pointer, view: &Viewport, x_range: Interval) -> Option<GestureEnd> {
        self.pointers.retain(|other| other.id != pointer.id);
        self.handle_offset = None;
        let zoom_box = self.zoom_box.take();
        if let Some(at) = self.tap.take() {
            return Some(GestureEnd::Tap(at));
        }
        let columns = zoom_box.filter(|columns| columns.length() > TAP_RADIUS)?;
        let position = |x| view.at(x_range.fraction(x).clamp(0.0, 1.0));
        Some(GestureEnd::Boxed(view.between(position(columns.start), position(columns.end))))
    }
}
