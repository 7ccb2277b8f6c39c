//! "Is it really 50%?": how often each m̄ occurs up to the gain curve's q, against the model.

mod chart;

use crate::math::error::Result;
use crate::math::gaps::{Gaps, Record};
use crate::model;
use crate::model::gain::DiceModel;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Marking, Panel, Rendering};
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::ink::Ink;
use crate::plot::shape::{Drawing, Glyph};
use crate::text::numeral::{counted, grouped};
use crate::ui::Jobs;
use crate::ui::{Effect, Element, FileFormat, FileName, Never, Screen, SharedText, Source, Value};

jobs![];

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Goes to the table's row of this ℓ.
    ShowRow(u32),
    Export,
}

#[derive(Default)]
pub struct GapsPanel {
    gaps: Option<Gaps>,
}

/// A line for each m̄ that occurs.
fn csv(gaps: &Gaps) -> String {
    let mut text = "pure_points,count,model_count,record_at\n".to_owned();
    for (pure, &count) in gaps.counts.iter().enumerate().filter(|(_, count)| **count > 0) {
        let record = gaps.records.iter().find(|record| record.pure_points as usize == pure);
        let index = record.map(|record| record.index.to_string()).unwrap_or_default();
        text += &format!("{pure},{count},{},{index}\n", format!("{:.6}", gaps.expected(pure, pure + 1)));
    }
    text
}

fn subject(gaps: &Gaps) -> String {
    format!("k{}-q{}", gaps.k, gaps.q)
}

fn observation(gaps: &Gaps) -> String {
    format!(
        "After the first {}, m̄ is {} on average, where the model has {}. It is 0 in {}, where the model has {}.",
        counted(gaps.q.into(), "fixed point"),
        format!("{:.*}", if gaps.k < 10 { 4 } else { 1 }, gaps.mean()),
        grouped(gaps.k - 2),
        counted(gaps.counts[0].into(), "case"),
        rounded(gaps.expected(0, 1)),
    )
}

/// A fraction of a case matters only where the cases are few.
fn rounded(count: f64) -> String {
    if count < 10.0 { format!("{count:.1}") } else { grouped(count.round() as u32) }
}

fn record_button(Record { index, pure_points }: Record) -> Element {
    Element::new("button")
        .child(Element::new("b").text(&grouped(pure_points)))
        .text(&format!(" at ℓ = {}", grouped(index)))
        .command("show-row", index)
}

impl Controls for GapsPanel {
    type Action = Action;
    type Setting = Never;

    fn command(name: &str) -> Option<Action> {
        (name == "csv").then_some(Action::Export)
    }

    fn item_command(name: &str, index: u32) -> Option<Action> {
        (name == "show-row").then_some(Action::ShowRow(index))
    }

    fn update(&mut self, action: Action, _: Context, requests: &mut Requests) {
        match (action, &self.gaps) {
            (Action::ShowRow(index), _) => {
                requests.send(model::Action::HighlightRow(index.into()));
                requests.effects.extend([Effect::Reveal("table-card"), Effect::Focus("table-scroll")]);
            }
            (Action::Export, Some(gaps)) => {
                let name = FileName::new(&format!("gaps-{}", subject(gaps)), FileFormat::Csv);
                requests.effects.push(Effect::Save(name, csv(gaps)));
            }
            (Action::Export, None) => (),
        }
    }

    fn set(&mut self, setting: Never, _: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {}
    }

    fn value(&self, setting: Never) -> Value {
        match setting {}
    }
}

impl Panel for GapsPanel {
    fn recompute(&mut self, cx: Context, _: &mut Jobs) {
        let q = cx.model.gain_range().last();
        match (cx.model.gain().output(), &self.gaps) {
            (Some(gain), Some(gaps)) if gaps.k == gain.k && gaps.q == q => (),
            (Some(gain), _) if cx.is_in_view() => self.gaps = Some(Gaps::of(gain, q)),
            _ => self.gaps = None,
        }
    }

    fn shows_gain(&self) -> bool {
        true
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let model = cx.model.gain_k().map(DiceModel::of);
        let title = model.as_ref().map(|model| format!("Is it really {}?", model.label()));
        screen.text("gaps-title", title.as_deref().unwrap_or("Is it really 50%?"));
        screen.visible("gaps-coins", *cx.model.k() == 3u8.into());
        screen.visible("gaps-dice", model.is_ok() && *cx.model.k() != 3u8.into());
        screen.visible("gaps-evidence", model.is_ok());
        let absence = model.err().or_else(|| cx.model.gain().placeholder(cx.env));
        screen.text("gaps-absence", &absence.unwrap_or_default());
        screen.enabled("gaps-exports", self.gaps.is_some());
        screen.text("gaps-observed", &self.gaps.as_ref().map(observation).unwrap_or_default());
        let mut buttons = Vec::new();
        for &record in self.gaps.as_ref().map_or(&[][..], |gaps| &gaps.records) {
            buttons.push(record_button(record).into());
        }
        screen.children("gaps-records", buttons);
    }

    fn draw(&self, cx: Context) -> Rendering {
        Rendering::Drawn(
            self.gaps.as_ref().map_or_else(Drawing::default, |gaps| chart::draw(gaps, cx.canvas_size())),
        )
    }

    fn export_figure(&self, _: Context, _: Marking) -> Option<ExportFigure> {
        let gaps = self.gaps.as_ref()?;
        Some(ExportFigure {
            subject: subject(gaps),
            title: format!("The gaps between fixed points, for k = {}", grouped(gaps.k)),
            subtitle: format!(
                "How many pure points follow each of the first {}",
                counted(gaps.q.into(), "fixed point")
            ),
            plot: chart::draw(gaps, export::BOUNDS),
            legend: export::legend(&[
                (true, LegendSymbol::Area(Ink::PurePoint), "observed"),
                (
                    true,
                    LegendSymbol::Glyph(Glyph::Disc, Ink::Guess),
                    &format!("a model: {}", DiceModel::of(gaps.k).throws()),
                ),
            ]),
        })
    }
}
