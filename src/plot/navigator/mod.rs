//! A plot that can be zoomed, panned and read with a cursor, by pointer, wheel and keys.

use super::gesture::{DragMode, Gesture, GestureEnd, PointerInput, PointerKind};
use super::layout::{Interval, Pixel};
use super::viewport::{Position, Viewport};
use super::wheel::{Hold, SCROLL_REST, Streak, WheelInput};
use crate::math::estimate::float;
use dashu_int::UBig;

/// From a tap's release to the next press, in milliseconds. A tap counts only after this.
const DOUBLE_TAP: f64 = 350.0;
const DOUBLE_TAP_RADIUS: f64 = 24.0;
const DOUBLE_TAP_OCTAVES: f64 = -2.0;
const HINT_TIME: f64 = 1400.0;
/// On a log scale the whole range is only a few octaves of zoom, which need no speeding up.
const MAX_LOG_OCTAVES: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zoom {
    In,
    Out,
}

/// What a key or a button does to any such plot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Cursor(Side),
    Pan(Side),
    Zoom(Zoom),
}

impl Side {
    fn sign(self) -> f64 {
        match self {
            Self::Left => -1.0,
            Self::Right => 1.0,
        }
    }
}

/// What the navigator must know of the page around it.
#[derive(Clone, Copy)]
pub struct Surroundings {
    pub across: Interval,
    pub now: f64,
    pub scrolled_at: f64,
}

enum Tap {
    /// It may yet turn out to be the first of two.
    First {
        at: Pixel,
        value: UBig,
        due: f64,
    },
    Second,
}

#[derive(Default)]
pub struct Navigator {
    cursor: Option<UBig>,
    /// Where the mouse is, while the cursor follows it.
    pub mouse: Option<Pixel>,
    /// What the next drag does.
    pub drag: DragMode,
    gesture: Gesture,
    tap: Option<Tap>,
    hold: Hold,
    streak: Streak,
    /// Kept while the pointer rests. Found afresh each step, its rounding would grow with the zoom.
    anchor: Option<(Pixel, Position)>,
    hint_until: Option<f64>,
}

/// Gives the value of a marker near a spot.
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

    pub fn zoom_box(&self) -> Option<Interval> {
        self.gesture.zoom_box
    }

    /// Whether to tell how the wheel can be made to zoom.
    pub fn shows_hint(&self) -> bool {
        self.hint_until.is_some()
    }

    /// When [`Self::tick`] next has something to do.
    pub fn due(&self) -> Option<f64> {
        match &self.tap {
            Some(Tap::First { due, .. }) => Some(*due),
            _ => self.hint_until,
        }
    }

    /// The value that was tapped, once no second tap can follow.
    pub fn tick(&mut self, now: f64) -> Option<UBig> {
        self.hint_until.take_if(|until| *until <= now);
        match self.tap.take_if(|tap| matches!(tap, Tap::First { due, .. } if *due <= now))? {
            Tap::First { value, .. } => Some(value),
            Tap::Second => None,
        }
    }

    pub fn take_hold(&mut self) {
        self.hold.take();
    }

    /// The view after the input, if that changes it.
    pub fn handle(
        &mut self,
        input: PointerInput,
        view: &Viewport,
        around: Surroundings,
        snap: Snap,
    ) -> Option<Viewport> {
        let Surroundings { across, now, scrolled_at } = around;
        let value_at = |spot: Pixel| snap(spot).unwrap_or_else(|| view.value_under(across, spot.x));
        match input {
            PointerInput::Press(pointer, drag) => {
                self.hold.take();
                self.hint_until = None;
                self.gesture.press(pointer, if drag == DragMode::Box { drag } else { self.drag });
                // A finger that lands on a moving page only means to stop it.
                if pointer.kind == PointerKind::Finger && now - scrolled_at < SCROLL_REST {
                    self.gesture.forbid_tap();
                }
                let is_second = |tap: &Tap| matches!(tap, Tap::First { at, .. } if at.distance(pointer.at) < DOUBLE_TAP_RADIUS);
                self.tap = self.tap.take().filter(is_second).map(|_| Tap::Second);
            }
            PointerInput::Slide(pointer) => {
                return self.gesture.slide(pointer, view, across);
            }
            PointerInput::Hover(spot) => {
                self.gesture = Gesture::default();
                self.cursor = Some(value_at(spot));
                self.mouse = Some(spot);
            }
            PointerInput::Release(pointer) => {
                match (self.gesture.release(pointer, view, across), self.tap.take()) {
                    (Some(GestureEnd::Tap(at)), Some(Tap::Second)) => {
                        return Some(self.zoomed(
                            view,
                            &Position::of(&value_at(at)),
                            DOUBLE_TAP_OCTAVES,
                            now,
                        ));
                    }
                    (Some(GestureEnd::Tap(at)), _) => {
                        let value = value_at(at);
                        self.cursor = Some(value.clone());
                        self.tap = Some(Tap::First { at, value, due: now + DOUBLE_TAP });
                    }
                    (Some(GestureEnd::Boxed(boxed)), _) => {
                        self.drag = DragMode::Pan;
                        return Some(boxed);
                    }
                    (None, _) => (),
                }
            }
            PointerInput::Cancel => self.gesture = Gesture::default(),
            PointerInput::Wheel(turn) if self.hold.captures(&turn, now, scrolled_at) => {
                self.hint_until = None;
                return Some(self.turned(&turn, view, around, snap));
            }
            PointerInput::Wheel(_) => self.hint_until = Some(now + HINT_TIME),
            PointerInput::Focus => self.hold.take(),
            PointerInput::Leave => {
                self.hold.release();
                if self.mouse.is_some() {
                    self.set_cursor(None);
                }
            }
            PointerInput::Click(_) => (),
        }
        None
    }

    fn turned(&mut self, turn: &WheelInput, view: &Viewport, around: Surroundings, snap: Snap) -> Viewport {
        let (at, across) = (turn.at, around.across);
        if turn.is_sideways() {
            return view.panned(turn.delta.x / across.length());
        }
        let is_still_there = |(spot, anchor): &(Pixel, Position)| {
            spot.distance(at) < 3.0 && (across.at(view.fraction_at(anchor)) - at.x).abs() < 16.0
        };
        let found = || {
            let under = || view.at(across.fraction(at.x).clamp(0.0, 1.0));
            (at, snap(at).map_or_else(under, |value| Position::of(&value)))
        };
        let (spot, anchor) = self.anchor.take().filter(is_still_there).unwrap_or_else(found);
        let zoomed = self.zoomed(view, &anchor, turn.octaves(), around.now);
        self.anchor = Some((spot, anchor));
        zoomed
    }

    fn zoomed(&mut self, view: &Viewport, anchor: &Position, octaves: f64, now: f64) -> Viewport {
        let octaves = self.streak.boosted(octaves, now);
        let limit = if view.is_curved() { MAX_LOG_OCTAVES } else { f64::INFINITY };
        view.zoomed(anchor, octaves.clamp(-limit, limit).exp2())
    }

    /// What keys and buttons act on: the cursor, else the value of interest, else the middle of the view.
    pub fn focus(&self, view: &Viewport, interest: Option<&UBig>) -> UBig {
        let interest = interest.filter(|value| view.contains(value));
        self.cursor(view).or(interest).cloned().unwrap_or_else(|| view.round_value_at(0.5, 0.01))
    }

    /// The view after the move, if that changes it.
    pub fn apply(
        &mut self,
        step: Move,
        focus: &UBig,
        view: &Viewport,
        around: Surroundings,
    ) -> Option<Viewport> {
        match step {
            Move::Cursor(side) => self.move_cursor(side, focus, view, around.across.length()),
            Move::Pan(side) => Some(view.panned(0.2 * side.sign())),
            Move::Zoom(Zoom::In) => Some(self.zoomed(view, &Position::of(focus), -1.0, around.now)),
            Move::Zoom(Zoom::Out) => Some(self.zoomed(view, &Position::of(focus), 1.0, around.now)),
        }
    }

    /// By one while whole numbers can be told apart, else by a few pixels.
    fn move_cursor(&mut self, side: Side, from: &UBig, view: &Viewport, width: f64) -> Option<Viewport> {
        let further = if float(&(view.last() - view.first())) > width {
            view.at(view.fraction(from) + 0.01 * side.sign()).nearest_integer()
        } else {
            from.clone()
        };
        let (target, landing) = match side {
            Side::Right => (further.max(from + 1u8), 0.9),
            Side::Left => (further.min(from - 1u8).max(UBig::ONE), 0.1),
        };
        let panned = (!view.contains(&target)).then(|| view.panned(view.fraction(&target) - landing));
        let view = panned.as_ref().unwrap_or(view);
        self.set_cursor(Some(target.clamp(view.first(), view.last())));
        panned
    }
}

#[cfg(test)]
mod tests;
