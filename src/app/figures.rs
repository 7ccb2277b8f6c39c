//! Saving a panel's plot as a figure.

use super::state::State;
use crate::panels::{Marking, PanelId};
use crate::ui::{Effect, ImageFormat, Screen};

#[derive(Default)]
pub struct Figures {
    /// The panels whose figures leave out the survivor's mark.
    unmarked: Vec<PanelId>,
}

impl Figures {
    fn marking(&self, panel: PanelId) -> Marking {
        if self.unmarked.contains(&panel) { Marking::Plain } else { Marking::Survivor }
    }

    pub fn toggle_mark(&mut self, panel: PanelId, screen: &mut Screen) {
        match self.marking(panel) {
            Marking::Survivor => self.unmarked.push(panel),
            Marking::Plain => self.unmarked.retain(|&other| other != panel),
        }
        screen.pressed(panel.mark_button(), self.marking(panel) == Marking::Survivor);
    }

    pub fn save(&self, panel: PanelId, format: ImageFormat, state: &mut State) {
        let cx = panel.context(&state.model, &state.env);
        let Some(figure) = state.panels.get(panel).export_figure(cx, self.marking(panel)) else {
            state.requests.notify("There is no picture to export yet.");
            return;
        };
        let ending = match format {
            ImageFormat::Svg => "svg",
            ImageFormat::Png => "png",
        };
        let name = format!("josephus-{}-{}.{ending}", panel.name(), figure.subject);
        state.requests.effects.push(Effect::SaveImage { name, format, layers: figure.layers() });
    }
}
