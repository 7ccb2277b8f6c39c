//! The way from the shortcut's last hop to the survivor, with this n's numbers. On the page it continues the race.

mod blocks;
mod fixed_points;
mod orbit;
mod step;
mod steps;

use crate::math::error::Result;
use crate::model::Absence;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::ui::{Element, Jobs, Never, Node, Screen, SharedText, Source, Task, Value, prose};
use step::DerivationStep;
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

    fn set(&mut self, setting: Never, _: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {}
    }

    fn value(&self, setting: Never) -> Value {
        match setting {}
    }
}

fn list_item(step: &DerivationStep) -> Node {
    let mut lines = Element::new("div");
    for line in &step.lines {
        lines = lines.child(Element::new("p").children(prose(line)));
    }
    Element::new("li").child(Element::new("p").children(prose(&step.title))).child(lines).into()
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
        let items = match self.steps.output() {
            Some(steps) => steps.iter().map(list_item).collect(),
            None => Vec::new(),
        };
        screen.children("derivation", items);
        screen.text("derivation-note", &self.steps.placeholder(cx.env).unwrap_or_default());
    }
}
