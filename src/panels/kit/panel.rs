//! What a panel is.

use super::keys::Press;
use super::{Context, Declaration, Named, Origin, Screen, Text, Value};
use crate::math::error::Result;
use crate::plot::export::ExportFigure;
use crate::plot::gesture::PointerInput;
use crate::plot::shape::Drawing;

pub enum Picture {
    Drawn(Drawing),
    /// A worker is finding what to draw, so the last picture stays, dimmed.
    Awaited,
}

/// Whether an exported figure marks the survivor.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Marking {
    #[default]
    Survivor,
    Plain,
}

pub trait Panel {
    /// Puts the settings back to their defaults, before a link is opened. What was computed may stay.
    fn reset(&mut self) {}

    /// The visitor has set n or k.
    fn problem_changed(&mut self, _origin: Origin) {}

    /// Brings all that is computed up to date. It runs after every action, so it must be cheap when nothing
    /// has changed.
    fn settle(&mut self, _cx: &mut Context) {}

    fn view(&self, cx: &Context, screen: &mut Screen);

    /// When to settle and draw again with no action. A time that has come means the next frame.
    fn due(&self) -> Option<f64> {
        None
    }

    /// Pointers and the wheel on its canvas.
    fn point(&mut self, _input: PointerInput, _cx: &mut Context) {}

    /// Called only if the markup has a canvas with the panel's name.
    fn draw(&self, _cx: &Context) -> Picture {
        Picture::Drawn(Drawing::default())
    }

    fn can_fill_window(&self) -> bool {
        false
    }

    /// Its picture for export, if it has one now.
    fn sheet(&self, _cx: &Context, _marking: Marking) -> Option<ExportFigure> {
        None
    }
}

/// A panel's own types: all that can happen to it, and all that can be set.
pub trait Controls {
    type Action;
    type Setting: Named;

    /// The action of a button's `data-do`.
    fn command(_name: &str) -> Option<Self::Action> {
        None
    }

    /// The action of a key on its canvas.
    fn shortcut(_press: Press) -> Option<Self::Action> {
        None
    }

    fn update(&mut self, action: Self::Action, cx: &mut Context);

    /// Changes one value, or nothing if the text is refused.
    fn set(&mut self, setting: Self::Setting, text: &Text, cx: &mut Context) -> Result<()>;

    fn value(&self, setting: Self::Setting) -> Value;
}

/// The actions or settings of a panel that has none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Never {}

impl Named for Never {
    const ALL: &[Self] = &[];

    fn declaration(self) -> Declaration {
        match self {}
    }
}
