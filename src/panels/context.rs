//! What a panel is given to read, and how it asks for changes.

use crate::model::{self, Model};
use crate::plot::gesture::PointerInput;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::navigator::{Navigator, Snap, Surroundings};
use crate::plot::viewport::Viewport;
use crate::ui::{Effect, Environment, Jobs, Screen};

/// All that a panel may read.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub env: &'a Environment,
    /// The name of the panel that is being called, which is also the id of its canvas.
    pub(super) panel: &'static str,
    pub(super) figure_size: Option<PlotBounds>,
}

impl Context<'_> {
    /// The context for drawing an exported figure whose plot has this size.
    pub fn for_figure(self, size: PlotBounds) -> Self {
        Self { figure_size: Some(size), ..self }
    }

    /// The size to draw for: the panel's canvas, or the plot of the figure that is being exported.
    pub fn canvas_size(self) -> PlotBounds {
        if let Some(size) = self.figure_size {
            return size;
        }
        self.env.canvas_sizes.get(self.panel).copied().unwrap_or_default()
    }

    pub fn is_enlarged(self) -> bool {
        self.env.enlarged == Some(self.panel)
    }

    /// What a navigator must know of the page around the panel's plot.
    pub fn surroundings(self) -> Surroundings {
        Surroundings {
            across: self.canvas_size().x_range(),
            now: self.env.now,
            scrolled_at: self.env.scrolled_at,
        }
    }

    /// Floats a readout beside a point on the panel's canvas. With no point, the readout rests in its place.
    pub fn float(self, id: &'static str, point: Option<Pixel>, screen: &mut Screen) {
        screen.float(id, self.panel, point);
    }
}

/// All that a panel asks for. The app collects it after each call.
#[derive(Default)]
pub struct Requests {
    pub jobs: Jobs,
    pub actions: Vec<model::Action>,
    pub effects: Vec<Effect>,
    pub notice: Option<String>,
    /// Whether the input has moved a view, or has started a flight or a search that will.
    pub moves_view: bool,
}

impl Requests {
    /// Asks the model for a change.
    pub fn send(&mut self, action: model::Action) {
        self.actions.push(action);
    }

    /// Whether the last input has asked for a change, now or later, and so is an act for Back.
    pub fn take_act(&mut self) -> bool {
        std::mem::take(&mut self.moves_view) || !self.actions.is_empty()
    }

    /// Shows a sentence at the foot of the window for a few seconds.
    pub fn notify(&mut self, text: impl Into<String>) {
        self.notice = Some(text.into());
    }

    /// Gives the input to a plot's navigator, and returns the viewport if the input has moved it.
    pub fn navigate(
        &mut self,
        navigator: &mut Navigator,
        input: PointerInput,
        viewport: &Viewport,
        snap: Snap,
        cx: Context,
    ) -> Option<Viewport> {
        // In a frame, the wheel scrolls the page around it. Only Ctrl, or a pinch on a trackpad, zooms.
        if cx.env.is_embedded && matches!(input, PointerInput::Wheel(wheel) if !wheel.is_pinch) {
            return None;
        }
        // A plot that fills the window has no page to scroll.
        if cx.is_enlarged() {
            navigator.take_hold();
        }
        let moved = navigator.handle(input, viewport, cx.surroundings(), snap)?;
        self.moves_view = true;
        if matches!(input, PointerInput::Wheel(_)) {
            self.effects.push(Effect::PreventDefault);
        }
        Some(moved)
    }
}
