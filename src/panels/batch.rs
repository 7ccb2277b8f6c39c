//! Many problems at once, from a paste or a file.

use crate::input::batch;
use crate::input::options::Options;
use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::text::numeral::{counted, grouped};
use crate::ui::{Effect, Element, FileFormat, FileName, Job, Jobs, Screen, SharedText, Source, Task, Value};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

jobs![Problems];

/// More would stall the page. Copy and Download have them all.
const BYTES_SHOWN: usize = 100_000;
const FAULTS_SHOWN: usize = 50;

settings! {
    Problems: local "batch" Area,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Copy,
    Download,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Problems {
    text: SharedText,
    /// For the lines that have none.
    k: UBig,
    options: Rc<Options>,
}

#[derive(Serialize, Deserialize)]
pub struct Report {
    answers: String,
    problems: usize,
    summary: String,
    faults: Vec<String>,
}

impl Job for Problems {
    type Output = Report;

    fn run(&self, meter: &Meter) -> Result<Report> {
        let found = batch::answer(&self.text, &self.k, &self.options, meter)?;
        let answered = found.problems - found.faults.len();
        let mut summary =
            vec![format!("{} of {} answered.", grouped(answered), counted(found.problems as u64, "problem"))];
        summary.extend((!self.options.is_standard()).then(|| "They follow the rules set above.".to_owned()));
        summary.extend(found.notes);
        summary.extend(
            (found.text.len() > BYTES_SHOWN)
                .then(|| "The first are shown; Copy and Download have all.".to_owned()),
        );
        let mut faults: Vec<String> =
            found.faults.iter().take(FAULTS_SHOWN).map(ToString::to_string).collect();
        if found.faults.len() > FAULTS_SHOWN {
            faults.push(format!("And {} more.", grouped(found.faults.len() - FAULTS_SHOWN)));
        }
        Ok(Report { answers: found.text, problems: found.problems, summary: summary.join(" "), faults })
    }
}

impl Report {
    /// Whole lines only, since a number that is cut would read as another.
    fn shown(&self) -> &str {
        let front = &self.answers[..self.answers.len().min(BYTES_SHOWN)];
        &front[..front.rfind('\n').map_or(0, |end| end + 1)]
    }
}

#[derive(Default)]
pub struct BatchPanel {
    text: SharedText,
    answering: Task<Problems>,
}

impl Controls for BatchPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        match name {
            "copy" => Some(Action::Copy),
            "download" => Some(Action::Download),
            _ => None,
        }
    }

    fn update(&mut self, action: Action, _: Context, requests: &mut Requests) {
        let Some(report) = self.answering.output() else { return };
        let text = report.answers.clone();
        requests.effects.push(match action {
            Action::Copy => Effect::Copy { text, notice: "Copied the answers." },
            Action::Download => {
                Effect::Save(FileName::new(&format!("answers-{}", report.problems), FileFormat::Text), text)
            }
        });
    }

    fn set(&mut self, Setting::Problems: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        self.text = text.clone();
        Ok(())
    }

    fn value(&self, Setting::Problems: Setting) -> Value {
        Value::typed(&self.text)
    }
}

impl Panel for BatchPanel {
    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let problems = || Problems {
            text: self.text.clone(),
            k: cx.model.k().clone(),
            options: cx.model.options().clone(),
        };
        self.answering
            .want((!self.text.trim().is_empty() && cx.model.pattern().is_ok()).then(problems), jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let report = self.answering.output();
        screen.text("batch-answers", report.map_or("", |report| report.shown()));
        screen.enabled("batch-tools", report.is_some());
        let working = match cx.model.pattern() {
            Err(absence) => absence.sentence(),
            Ok(()) if self.answering.is_running() => "Working…",
            Ok(()) => "",
        };
        screen.text("batch-note", report.map_or(working, |report| &report.summary));
        let faults = report
            .map_or_else(|| Vec::from_iter(self.answering.complaint(cx.env)), |report| report.faults.clone());
        screen.children(
            "batch-faults",
            faults.iter().map(|fault| Element::new("p").text(fault).into()).collect(),
        );
    }
}
