//! Many problems at once, from a paste or a file.

use crate::input::batch;
use crate::input::options::Options;
use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::text::numeral::{Numeral, counted, grouped};
use crate::ui::{
    Effect, Element, FileFormat, FileName, Job, Jobs, Node, Screen, SharedText, Source, Task, Value,
};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

jobs![Problems];

/// Showing more of the answers would stall the page. Copy and Download have them all.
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
    /// The k of the lines that give none.
    k: UBig,
    options: Rc<Options>,
}

#[derive(Serialize, Deserialize)]
pub struct Report {
    answers: String,
    shown: String,
    problems: usize,
    /// How many problems were answered, and then what was ignored or could have been read in another way.
    notes: Vec<String>,
    faults: Vec<String>,
}

impl Job for Problems {
    type Output = Report;

    fn run(&self, meter: &Meter) -> Result<Report> {
        let found = batch::answer(&self.text, &self.k, &self.options, meter)?;
        let answered = found.problems - found.faults.len();
        let mut summary =
            format!("{} of {} answered.", grouped(answered), counted(found.problems as u64, "problem"));
        if !self.options.is_standard() {
            summary += " They follow the rules set above.";
        }
        if found.text.len() > BYTES_SHOWN {
            summary += " They are too long to show in full. Copy and Download have every digit.";
        }
        let mut notes = vec![summary];
        notes.extend(found.notes);
        let mut faults: Vec<String> =
            found.faults.iter().take(FAULTS_SHOWN).map(ToString::to_string).collect();
        if found.faults.len() > FAULTS_SHOWN {
            faults.push(format!("And {} more.", grouped(found.faults.len() - FAULTS_SHOWN)));
        }
        Ok(Report { shown: shown(&found.text), answers: found.text, problems: found.problems, notes, faults })
    }
}

/// As many of the answers as the box can show. If they do not all fit, a long one is given by its ends and its length.
fn shown(answers: &str) -> String {
    if answers.len() <= BYTES_SHOWN {
        return answers.to_owned();
    }
    let mut shown = String::new();
    for line in answers.lines() {
        if shown.len() > BYTES_SHOWN {
            break;
        }
        let numeral = Numeral::from_digits(line);
        if numeral.is_whole() {
            shown += line;
        } else {
            shown += &format!("{} ({})", numeral.brief(), numeral.digit_count());
        }
        shown.push('\n');
    }
    shown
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
        if report.answers.trim().is_empty() {
            return requests.notify("There are no answers, since no problem could be answered.");
        }
        let text = report.answers.clone();
        requests.effects.push(match action {
            Action::Copy => Effect::Copy { text, notice: "Copied the answers.".to_owned() },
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

fn paragraphs(sentences: &[String]) -> Vec<Node> {
    sentences.iter().map(|sentence| Element::new("p").text(sentence).into()).collect()
}

impl Panel for BatchPanel {
    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        if self.text.trim().is_empty() || cx.model.pattern().is_err() {
            self.answering.want(None, jobs);
            return;
        }
        let k = cx.model.k().clone();
        let options = cx.model.numbered_options();
        self.answering.want(Some(Problems { text: self.text.clone(), k, options }), jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let report = self.answering.output();
        screen.enabled("batch-tools", report.is_some());
        if let Some(report) = report {
            screen.text("batch-answers", &report.shown);
            screen.children("batch-note", paragraphs(&report.notes));
            screen.children("batch-faults", paragraphs(&report.faults));
            return;
        }
        let note = match cx.model.pattern() {
            Err(absence) => absence.sentence(),
            Ok(()) if self.answering.is_running() => "Working…",
            Ok(()) => "",
        };
        screen.text("batch-answers", "");
        screen.text("batch-note", note);
        screen.children("batch-faults", paragraphs(self.answering.complaint(cx.env).as_slice()));
    }
}
