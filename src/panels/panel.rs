//! What a panel is. The app calls these methods in this order after an event: `update`, `set`, `point` or `tick`;
//! then `react` and `recompute`; then `view`; `draw` at the next frame; and `view_at_rest` once the changes have
//! stopped. A panel that is out of view hears `react` at once, and all that follows only at rest.

use super::context::{Context, Requests};
use crate::math::error::Result;
use crate::model::Change;
use crate::plot::export::ExportFigure;
use crate::plot::gesture::PointerInput;
use crate::plot::shape::Drawing;
use crate::ui::{Declared, Effect, Jobs, Key, Screen, SharedText, Source, Ticket, Value};

/// What a panel's canvas should show.
pub enum Rendering {
    Drawn(Drawing),
    /// A worker is finding what to draw, so the last drawing stays, dimmed.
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
    /// Puts the panel's settings back to their defaults, before a link is opened. What was computed may stay.
    fn reset(&mut self) {}

    /// Takes the pointer and the wheel on its canvas.
    fn point(&mut self, _input: PointerInput, _cx: Context, _requests: &mut Requests) {}

    /// Whether the panel wants a [`Self::tick`] at the next frame.
    fn is_animating(&self) -> bool {
        false
    }

    /// Moves an animation on to the present.
    fn tick(&mut self, _cx: Context, _requests: &mut Requests) {}

    /// Stops a flight, at Escape or when a held button is let go. Returns whether there was one.
    fn interrupt(&mut self) -> bool {
        false
    }

    /// Responds to something that has just happened in the model.
    fn react(&mut self, _change: &Change, _cx: Context, _effects: &mut Vec<Effect>) {}

    /// Brings what the panel computes up to date. It may run at every frame, so it must be cheap when nothing has
    /// changed. It cannot ask for a change to the model.
    fn recompute(&mut self, _cx: Context, _jobs: &mut Jobs) {}

    /// Writes the panel's text and attributes.
    fn view(&self, cx: Context, screen: &mut Screen);

    /// Writes what is costly, such as text for screen readers, and what would come and go during a gesture.
    fn view_at_rest(&self, _cx: Context, _screen: &mut Screen) {}

    /// A refusal that belongs to none of the panel's fields. It joins the page's message.
    fn fault(&self, _cx: Context) -> Option<String> {
        None
    }

    /// Called only if the markup has a canvas with the panel's name.
    fn draw(&self, _cx: Context) -> Rendering {
        Rendering::Drawn(Drawing::default())
    }

    /// The job of a `Task::want_when_seen` whose output the panel shows. It gets its worker once the panel is in view.
    fn postponed_work(&self, _cx: Context) -> Option<Ticket> {
        None
    }

    /// Its figure for export, if it has one now. It is drawn for `cx.canvas_size()`.
    fn export_figure(&self, _cx: Context, _marking: Marking) -> Option<ExportFigure> {
        None
    }
}

/// A panel's own actions and settings.
pub trait Controls {
    type Action;
    type Setting: Declared;

    /// The action of a button with this `data-do`.
    fn command(_name: &str) -> Option<Self::Action> {
        None
    }

    /// The action of a button that the panel has made for one item of a list, with `Element::command`.
    fn item_command(_name: &str, _item: u32) -> Option<Self::Action> {
        None
    }

    /// The action of a key on its canvas.
    fn shortcut(_key: Key) -> Option<Self::Action> {
        None
    }

    fn update(&mut self, action: Self::Action, cx: Context, requests: &mut Requests);

    /// Changes one setting, or nothing if the text is refused.
    fn set(&mut self, _setting: Self::Setting, _text: &SharedText, _: Source, _cx: Context) -> Result<()> {
        const { assert!(Self::Setting::ALL.is_empty(), "a panel that has settings must implement this") };
        unreachable!()
    }

    fn value(&self, _setting: Self::Setting) -> Value {
        const { assert!(Self::Setting::ALL.is_empty(), "a panel that has settings must implement this") };
        unreachable!()
    }
}
