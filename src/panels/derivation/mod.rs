//! How the answer was found, with this n's numbers.

mod blocks;
mod steps;

use crate::math::error::Result;
use crate::math::estimate::bits;
use crate::math::meter::Meter;
use crate::model::{Absence, PASS_COST, Run};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::text::prose::Prose;
use crate::ui::{Element, Job, Jobs, Never, Node, Screen, SharedText, Source, Task, Value, prose};
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use steps::Step;

jobs![Working];

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Working {
    run: Rc<Run>,
    is_standard: bool,
}

impl Job for Working {
    type Output = Vec<Step>;

    fn run(&self, meter: &Meter) -> Result<Vec<Step>> {
        let (circle, walk) = (&self.run.circle, self.run.walk());
        meter.plan("Writing out the steps", PASS_COST * bits(&circle.n))?;
        let mut steps = steps::of(&walk, &circle.n);
        if !self.is_standard {
            let place = walk.seat(&circle.n);
            let line = Prose::new("Place ")
                .number(place.clone())
                .text(" is seat ")
                .result(circle.seat(place))
                .text(".");
            steps.push(Step::new("The rules: go round from the seat that counts “one”", vec![line]));
        }
        Ok(steps)
    }
}

#[derive(Default)]
pub struct DerivationPanel {
    working: Task<Working>,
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

fn item(step: &Step) -> Node {
    let lines = step.lines.iter().map(|line| Element::new("p").children(prose(line)).into());
    Element::new("li").text(&step.title).children(lines.collect()).into()
}

impl Panel for DerivationPanel {
    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let is_standard = cx.model.options().is_standard();
        self.working.want(cx.model.run().ok().map(|run| Working { run: run.clone(), is_standard }), jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        screen.children(
            "derivation",
            self.working.output().map(|steps| steps.iter().map(item).collect()).unwrap_or_default(),
        );
        let note = match cx.model.run() {
            Err(Absence::CountVaries) => {
                "The formulas belong to a constant k. Here the count changes, so the circle was played to its end.".to_owned()
            }
            Err(absence) => absence.sentence().to_owned(),
            Ok(_) => self.working.placeholder(cx.env).unwrap_or_default(),
        };
        screen.text("derivation-note", &note);
    }
}
