//! What each panel's canvas shows. A canvas is drawn at the next frame, and painted only if its drawing has changed.

use super::state::State;
use crate::panels::{PanelId, Rendering};
use crate::plot::shape::Drawing;
use crate::ui::{Effect, Environment, Screen};
use std::rc::Rc;

struct Canvas {
    panel: PanelId,
    is_stale: bool,
    shown: Option<Rc<Drawing>>,
}

impl Canvas {
    /// A canvas that is out of view waits until it comes near the window, unless it is still blank.
    fn needs_drawing(&self, env: &Environment) -> bool {
        self.is_stale && (self.shown.is_none() || env.in_view.contains(self.panel.name()))
    }
}

#[derive(Default)]
pub struct Canvases(Vec<Canvas>);

impl Canvases {
    /// Canvases are blank after a change of size, pixel ratio or theme, or the loss of their pixels.
    pub fn blank(panels: impl Iterator<Item = PanelId>) -> Self {
        Self(panels.map(|panel| Canvas { panel, is_stale: true, shown: None }).collect())
    }

    pub fn mark_stale(&mut self, panel: PanelId) {
        if let Some(canvas) = self.0.iter_mut().find(|canvas| canvas.panel == panel) {
            canvas.is_stale = true;
        }
    }

    pub fn any_needs_drawing(&self, env: &Environment) -> bool {
        self.0.iter().any(|canvas| canvas.needs_drawing(env))
    }

    pub fn draw(&mut self, state: &State, screen: &mut Screen) {
        for canvas in &mut self.0 {
            if !canvas.needs_drawing(&state.env) {
                continue;
            }
            canvas.is_stale = false;
            let id = canvas.panel.name();
            let rendering =
                state.panels.get(canvas.panel).draw(canvas.panel.context(&state.model, &state.env));
            screen.state(id, "aria-busy", matches!(rendering, Rendering::Awaited));
            // Painting costs far more than comparing.
            if let Rendering::Drawn(drawing) = rendering
                && canvas.shown.as_deref() != Some(&drawing)
            {
                let drawing = Rc::new(drawing);
                canvas.shown = Some(drawing.clone());
                screen.effects.push(Effect::Paint { canvas: id, drawing });
            }
        }
    }
}
