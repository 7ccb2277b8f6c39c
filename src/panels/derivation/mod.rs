//! The way from the shortcut's last hop to the survivor, in letters and with this n's numbers. On the page it continues the race.

mod blocks;
mod fixed_points;
mod orbit;
mod step;
mod steps;

use crate::model::Absence;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::ui::{Jobs, Never, Screen, Task};
use steps::StepsJob;

jobs![StepsJob];

#[derive(Default)]
pub struct DerivationPanel {
    steps: Task<StepsJob>,
}

impl Controls for DerivationPanel {
    type Action = Never;
    type Setting = Never;

    fn update(&mut self, action: Never, _: Context, _: &mut Requests) {
        match action {}
    }
}

impl Panel for DerivationPanel {
    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let is_standard = cx.model.options().is_standard();
        let job = cx.model.run().ok().map(|run| StepsJob { run: run.clone(), is_standard });
        self.steps.want(job, jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        // The race above says why there are no steps. While an answer is only on its way, the card stays.
        let is_absent = cx.model.run().is_err_and(|absence| absence != Absence::NoAnswer);
        screen.visible("derivation-card", !is_absent);
        let is_papers_k = *cx.model.k() == 3u8.into();
        screen.visible("theorem-4-proof", is_papers_k);
        screen.visible("orbit-proof", !is_papers_k);
        if let Some(steps) = self.steps.output() {
            screen.prose("derivation-rule", &steps.rule);
            screen.prose("derivation-worked", &steps.worked);
        } else {
            screen.text("derivation-rule", "");
            screen.text("derivation-worked", "");
        }
        screen.text("derivation-note", &self.steps.placeholder(cx.env).unwrap_or_default());
    }
}
