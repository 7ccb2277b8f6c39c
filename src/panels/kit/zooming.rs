//! Joins a navigator to the page.

use super::{Cause, Context, Effect};
use crate::panels::PanelId;
use crate::plot::gesture::PointerInput;
use crate::plot::navigator::{Navigator, Snap};
use crate::plot::viewport::Viewport;

/// The view after this input, if it has moved.
pub fn follow(
    panel: PanelId,
    navigator: &mut Navigator,
    input: PointerInput,
    view: &Viewport,
    snap: Snap,
    cx: &mut Context,
) -> Option<Viewport> {
    // A plot that fills the window has no page to scroll.
    if cx.enlarged == Some(panel) {
        navigator.take_hold();
    }
    let moved = navigator.handle(input, view, cx.surroundings(panel), snap)?;
    cx.change = Some(Cause::Gesture(panel));
    if matches!(input, PointerInput::Wheel(_)) {
        cx.effects.push(Effect::Consume);
    }
    Some(moved)
}
