//! Lets a visitor zoom and pan a plot, read it with a cursor, and pick values, by pointer, wheel and keys.

use super::gesture::{DragMode, Gesture, GestureEnd, GestureMove, Pointer, PointerInput, PointerKind};
use super::layout::{Interval, Pixel};
use super::viewport::{AxisPoint, Viewport};
use super::wheel::{Hold, SCROLL_REST, Streak, WheelInput};
use crate::math::estimate::float;
use dashu_int::UBig;
use std::ops::RangeInclusive;

/// A tap that ends within this many milliseconds of another, and this near to it, makes a double tap.
const DOUBLE_TAP_TIME: f64 = 450.0;
const DOUBLE_TAP_RADIUS: f64 = 24.0;
const DOUBLE_TAP_OCTAVES: f64 = -2.0;
/// A finger that lands this near to its last tap means the same point.
const SAME_POINT_RADIUS: f64 = 12.0;
/// The most octaves in one step on a log scale, where the whole range is only a few octaves of zoom.
const MAX_LOG_OCTAVES: f64 = 4.0;

/// The two ways along an axis, a list or an animation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Back,
    Forward,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zoom {
    In,
    Out,
}

/// What a key or a button does to a plot that has a navigator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Cursor(Step),
    Pan(Step),
    Zoom(Zoom),
    /// A smaller step of zoom, for a button that repeats while it is held.
    HeldZoom(Zoom),
}

impl Step {
    /// `value` moved by `stride`, within the range.
    pub fn from(self, value: u32, stride: u32, range: RangeInclusive<u32>) -> u32 {
        let moved = match self {
            Self::Back => value.saturating_sub(stride),
            Self::Forward => value.saturating_add(stride),
        };
        moved.min(*range.end()).max(*range.start())
    }

    fn sign(self) -> f64 {
        match self {
            Self::Back => -1.0,
            Self::Forward => 1.0,
        }
    }
}

impl Zoom {
    fn sign(self) -> f64 {
        match self {
            Self::In => -1.0,
            Self::Out => 1.0,
        }
    }
}

/// What the visitor has picked with a pointer.
#[derive(Debug, PartialEq)]
pub enum Pick {
    /// A click, or a finger's later tap on the point that it has read. A finger cannot hover, so its first tap only
    /// reads a point. The second tap of a double tap only zooms.
    Tap(UBig),
    /// The handle has been dragged to this value.
    Drag(UBig),
}

/// What the navigator must know of the page around it.
#[derive(Clone, Copy)]
pub struct Surroundings {
    /// The pixels of the x axis.
    pub across: Interval,
    pub now: f64,
    /// When the page last scrolled.
    pub scrolled_at: f64,
}

struct Tap {
    at: Pixel,
    kind: PointerKind,
    value: UBig,
    time: f64,
}

/// The point that the wheel zooms about.
struct ZoomCentre {
    pointer: Pixel,
    position: AxisPoint,
}

#[derive(Default)]
pub struct Navigator {
    cursor: Option<UBig>,
    /// Where the mouse is, while the cursor follows it.
    pub mouse: Option<Pixel>,
    /// What the next drag does.
    pub drag: DragMode,
    gesture: Gesture,
    /// The last tap, unless another gesture has followed it.
    last_tap: Option<Tap>,
    pick: Option<Pick>,
    hold: Hold,
    streak: Streak,
    /// It is kept while the pointer rests. If it were found again at each step, zooming would magnify its rounding.
    anchor: Option<ZoomCentre>,
    /// Whether to tell the visitor how the wheel can be made to zoom. That lasts until the mouse leaves or takes hold.
    pub shows_hint: bool,
}

/// Gives the value of a marker near a pixel, if there is one.
pub type Snap<'a> = &'a dyn Fn(Pixel) -> Option<UBig>;

impl Navigator {
    /// The cursor, while it is in view.
    pub fn cursor(&self, view: &Viewport) -> Option<&UBig> {
        self.cursor.as_ref().filter(|cursor| view.contains(cursor))
    }

    pub fn set_cursor(&mut self, cursor: Option<UBig>) {
        self.cursor = cursor;
        self.mouse = None;
    }

    /// The cursor, if a finger has put it there. Another tap on it will pick it.
    pub fn tapped_value(&self) -> Option<&UBig> {
        let tap = self.last_tap.as_ref().filter(|tap| tap.kind == PointerKind::Finger)?;
        self.cursor.as_ref().filter(|&cursor| *cursor == tap.value)
    }

    /// The columns of the zoom box that is being drawn.
    pub fn zoom_box(&self) -> Option<Interval> {
        self.gesture.zoom_box
    }

    pub fn holds_handle(&self) -> bool {
        self.gesture.holds_handle()
    }

    /// What the last call of [`Self::handle`] has picked, if anything.
    pub fn take_pick(&mut self) -> Option<Pick> {
        self.pick.take()
    }

    /// The present press may still drag, but it will not count as a tap.
    pub fn forbid_tap(&mut self) {
        self.gesture.forbid_tap();
    }

    /// Gives the plot the wheel.
    pub fn take_hold(&mut self) {
        self.hold.take();
    }

    /// Returns the view after the input, if the input changes it.
    pub fn handle(
        &mut self,
        input: PointerInput,
        view: &Viewport,
        around: Surroundings,
        snap: Snap,
    ) -> Option<Viewport> {
        self.pick = None;
        match input {
            PointerInput::Press(pointer, mode) => self.press(pointer, mode, around),
            PointerInput::Slide(pointer) => match self.gesture.slide(pointer, view, around.across)? {
                GestureMove::View(moved) => return Some(moved),
                GestureMove::Handle(x) => {
                    self.set_cursor(None);
                    self.pick = Some(Pick::Drag(view.value_under(around.across, x)));
                }
            },
            PointerInput::Hover(at) => {
                self.gesture = Gesture::default();
                self.cursor = Some(value_at(at, view, around, snap));
                self.mouse = Some(at);
            }
            PointerInput::Release(pointer) => return self.release(pointer, view, around, snap),
            PointerInput::Cancel => self.gesture = Gesture::default(),
            PointerInput::Wheel(wheel) => {
                self.shows_hint = !self.hold.captures(&wheel, around.now, around.scrolled_at);
                if !self.shows_hint {
                    return Some(self.follow_wheel(&wheel, view, around, snap));
                }
            }
            PointerInput::Focus => self.hold.take(),
            PointerInput::Leave => {
                self.hold.release();
                self.shows_hint = false;
                if self.mouse.is_some() {
                    self.set_cursor(None);
                }
            }
            PointerInput::Click(_) => (),
        }
        None
    }

    fn press(&mut self, pointer: Pointer, mode: DragMode, around: Surroundings) {
        self.hold.take();
        self.shows_hint = false;
        self.gesture.press(pointer, if self.drag == DragMode::Box { DragMode::Box } else { mode });
        // A finger that lands on a moving page only means to stop it.
        if pointer.kind == PointerKind::Finger && around.now - around.scrolled_at < SCROLL_REST {
            self.gesture.forbid_tap();
        }
    }

    fn release(
        &mut self,
        pointer: Pointer,
        view: &Viewport,
        around: Surroundings,
        snap: Snap,
    ) -> Option<Viewport> {
        let read = self.tapped_value().cloned();
        let last_tap = self.last_tap.take();
        match (self.gesture.release(pointer, view, around.across)?, last_tap) {
            (GestureEnd::Tap(at), Some(first))
                if around.now - first.time < DOUBLE_TAP_TIME && first.at.distance(at) < DOUBLE_TAP_RADIUS =>
            {
                Some(self.zoomed(view, &AxisPoint::of(&first.value), DOUBLE_TAP_OCTAVES, around.now))
            }
            (GestureEnd::Tap(at), last_tap) => {
                let at = match last_tap {
                    Some(last) if read.is_some() && last.at.distance(at) < SAME_POINT_RADIUS => last.at,
                    _ => at,
                };
                let value = value_at(at, view, around, snap);
                if pointer.kind == PointerKind::Mouse || read.as_ref() == Some(&value) {
                    self.pick = Some(Pick::Tap(value.clone()));
                }
                self.cursor = Some(value.clone());
                self.last_tap = Some(Tap { at, kind: pointer.kind, value, time: around.now });
                None
            }
            (GestureEnd::Boxed(boxed), _) => {
                self.drag = DragMode::Pan;
                Some(boxed)
            }
        }
    }

    fn follow_wheel(
        &mut self,
        wheel: &WheelInput,
        view: &Viewport,
        around: Surroundings,
        snap: Snap,
    ) -> Viewport {
        let x_range = around.across;
        if wheel.is_sideways() {
            return view.panned(wheel.delta.x / x_range.length());
        }
        let is_under_pointer = |anchor: &ZoomCentre| {
            let x = x_range.at(view.fraction_at(&anchor.position));
            anchor.pointer.distance(wheel.at) < 3.0 && (x - wheel.at.x).abs() < 16.0
        };
        let anchor = self.anchor.take().filter(is_under_pointer).unwrap_or_else(|| {
            let position = match snap(wheel.at) {
                Some(value) => AxisPoint::of(&value),
                None => view.at(x_range.fraction(wheel.at.x).clamp(0.0, 1.0)),
            };
            ZoomCentre { pointer: wheel.at, position }
        });
        let zoomed = self.zoomed(view, &anchor.position, wheel.octaves(), around.now);
        self.anchor = Some(anchor);
        zoomed
    }

    fn zoomed(&mut self, view: &Viewport, anchor: &AxisPoint, octaves: f64, now: f64) -> Viewport {
        let octaves = self.streak.boosted(octaves, now);
        let limit = if view.is_curved() { MAX_LOG_OCTAVES } else { f64::INFINITY };
        view.zoomed(anchor, octaves.clamp(-limit, limit).exp2())
    }

    /// The value that keys and buttons act on: the cursor if it is in view, else `interest` if that is, and else
    /// the middle of the view.
    pub fn focus(&self, view: &Viewport, interest: Option<&UBig>) -> UBig {
        let interest = interest.filter(|value| view.contains(value));
        match self.cursor(view).or(interest) {
            Some(value) => value.clone(),
            None => view.round_value_at(0.5, 0.01),
        }
    }

    /// Returns the view after the move, if the move changes it.
    pub fn apply(
        &mut self,
        motion: Move,
        focus: &UBig,
        view: &Viewport,
        around: Surroundings,
    ) -> Option<Viewport> {
        match motion {
            Move::Cursor(step) => self.move_cursor(step, focus, view, around.across.length()),
            Move::Pan(step) => Some(view.panned(0.2 * step.sign())),
            Move::Zoom(zoom) => Some(self.zoomed(view, &AxisPoint::of(focus), zoom.sign(), around.now)),
            Move::HeldZoom(zoom) => {
                Some(self.zoomed(view, &AxisPoint::of(focus), 0.25 * zoom.sign(), around.now))
            }
        }
    }

    /// The cursor moves by 1 while each whole number has a pixel of its own, and otherwise by a hundredth of the
    /// view. If it leaves the view, the view follows.
    fn move_cursor(&mut self, step: Step, from: &UBig, view: &Viewport, width: f64) -> Option<Viewport> {
        let is_dense = float(&(view.last() - view.first())) > width;
        let stride_end = if is_dense {
            view.at(view.fraction(from) + 0.01 * step.sign()).nearest_integer()
        } else {
            from.clone()
        };
        let target = match step {
            Step::Forward => stride_end.max(from + 1u8),
            Step::Back => stride_end.min(from - 1u8).max(UBig::ONE),
        };
        if view.contains(&target) {
            self.set_cursor(Some(target));
            return None;
        }
        let landing = if step == Step::Forward { 0.9 } else { 0.1 };
        let panned = view.panned(view.fraction(&target) - landing);
        self.set_cursor(Some(target.clamp(panned.first(), panned.last())));
        Some(panned)
    }
}

/// The value of the marker near a pixel, or else of the pixel's column.
fn value_at(at: Pixel, view: &Viewport, around: Surroundings, snap: Snap) -> UBig {
    snap(at).unwrap_or_else(|| view.value_under(around.across, at.x))
}

#[cfg(test)]
mod tests;
