//! What each panel's canvas shows. A canvas is drawn at the frame after its panel was refreshed, and painted only if
//! its drawing has changed.

use super::state::State;
use crate::panels::{PanelId, Rendering};
use crate::plot::shape::Drawing;
use crate::ui::{Effect, Screen};
use std::rc::Rc;

struct Canvas {
    panel: PanelId,
    is_stale: bool,
    shown: Option<Rc<Drawing>>,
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

    pub fn any_is_stale(&self) -> bool {
        self.0.iter().any(|canvas| canvas.is_stale)
    }

    pub fn draw(&mut self, state: &State, in_view: &[PanelId], screen: &mut Screen) {
        for canvas in &mut self.0 {
            if !canvas.is_stale {
                continue;
            }
            canvas.is_stale = false;
            let id = canvas.panel.name();
            let rendering =
                state.panels.get(canvas.panel).draw(canvas.panel.context(&state.model, &state.env));
            // The work for a canvas that is out of view may not have started.
            let is_busy = matches!(rendering, Rendering::Awaited) && in_view.contains(&canvas.panel);
            screen.state(id, "aria-busy", is_busy);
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
