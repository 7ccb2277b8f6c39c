//! The model and the panels together.

use super::sections::OpenSections;
use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::model::{self, Change, Model};
use crate::panels::{self, PanelId, PanelSetting, Panels, Requests};
use crate::ui::{Control, Declaration, Declared, Environment, JobRunner, SharedText, Source, Value};

/// Any setting of the page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    Model(model::Setting),
    Panel(PanelSetting),
}

impl Setting {
    pub fn all() -> Vec<Self> {
        let mut all: Vec<Self> = model::Setting::ALL.iter().copied().map(Self::Model).collect();
        all.extend(PanelSetting::all().into_iter().map(Self::Panel));
        all
    }

    /// The setting of the control with this id.
    pub fn of_control(id: &str) -> Option<Self> {
        Self::all().into_iter().find(|setting| setting.name() == id && setting.control() != Control::None)
    }

    pub fn declaration(self) -> Declaration {
        match self {
            Self::Model(setting) => setting.declaration(),
            Self::Panel(setting) => setting.declaration(),
        }
    }

    /// The setting's link key, and the id of its control.
    pub fn name(self) -> &'static str {
        self.declaration().name
    }

    pub fn control(self) -> Control {
        self.declaration().control
    }
}

/// What a worker does: it runs the request of an `Effect::StartWorker`.
pub fn run_job(request: &[u8], meter: &Meter) -> Result<Vec<u8>> {
    let runners = model::JOBS.iter().chain(panels::JOBS.iter().copied().flatten());
    JobRunner::serve(runners, request, meter)
}

#[derive(Default)]
pub struct State {
    pub model: Model,
    pub panels: Panels,
    pub open_sections: OpenSections,
    pub env: Environment,
    pub requests: Requests,
}

impl State {
    /// Changes one setting, or nothing if the text is refused.
    pub fn set(&mut self, setting: Setting, text: &SharedText, source: Source) -> Result<()> {
        match setting {
            Setting::Model(setting) => self.model.set(setting, text, source, &mut self.requests.jobs),
            Setting::Panel(setting) => {
                self.panels.set(setting, text, source, setting.panel().context(&self.model, &self.env))
            }
        }
    }

    pub fn value(&self, setting: Setting) -> Value {
        match setting {
            Setting::Model(setting) => self.model.value(setting),
            Setting::Panel(setting) => self.panels.value(setting),
        }
    }

    /// Hands the model the actions that a panel has sent.
    pub fn update_model(&mut self) {
        for action in self.requests.actions.drain(..) {
            self.model.update(action, &mut self.requests.jobs);
        }
    }

    /// Recomputes the model. Every panel hears of its changes, which are also returned.
    pub fn recompute_model(&mut self) -> Vec<Change> {
        let changes = self.model.recompute(&mut self.requests.jobs);
        for change in &changes {
            for &id in PanelId::ALL {
                let cx = id.context(&self.model, &self.env);
                self.panels.get_mut(id).react(change, cx, &mut self.requests.effects);
            }
        }
        changes
    }

    pub fn enlarged(&self) -> Option<PanelId> {
        PanelId::named(self.env.enlarged?)
    }
}
