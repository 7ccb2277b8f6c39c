//! "Is it really 50%?": how often each m̄ occurs up to the gain curve's q, against the model.

mod chart;

use super::gain::{self, Model, Shown};
use super::kit::{
    Context, Controls, Effect, Element, FileName, Format, Marking, Never, Panel, Picture, Screen, Text, Value,
};
use super::{PanelId, table};
use crate::math::error::Result;
use crate::math::gaps::{Gaps, Record};
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::ink::Ink;
use crate::plot::shape::{Drawing, Glyph};
use crate::text::numeral::{counted, grouped};

const ID: PanelId = PanelId::Gaps;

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
        .on_click(super::Action::Gaps(Action::ShowRow(index)))
}

impl Controls for GapsPanel {
    type Action = Action;
    type Setting = Never;

    fn command(name: &str) -> Option<Action> {
        (name == "csv").then_some(Action::Export)
    }

    fn update(&mut self, action: Action, cx: &mut Context) {
        match (action, &self.gaps) {
            (Action::ShowRow(index), _) => {
                cx.send(super::Action::Table(table::Action::Show(index.into())));
                cx.effects.extend([Effect::Reveal(PanelId::Table.card()), Effect::Focus(table::SCROLLER)]);
            }
            (Action::Export, Some(gaps)) => {
                let name = FileName::new(&format!("gaps-{}", subject(gaps)), Format::Csv);
                cx.effects.push(Effect::Save(name, csv(gaps)));
            }
            (Action::Export, None) => (),
        }
    }

    fn set(&mut self, setting: Never, _: &Text, _: &mut Context) -> Result<()> {
        match setting {}
    }

    fn value(&self, setting: Never) -> Value {
        match setting {}
    }
}

impl Panel for GapsPanel {
    fn settle(&mut self, cx: &mut Context) {
        let is_in_view = cx.is_in_view(ID);
        match (&cx.gain, &self.gaps) {
            (Shown::Known(gain, q), Some(gaps)) if (gaps.k, gaps.q) == (gain.k, *q) => (),
            (Shown::Known(gain, q), _) if is_in_view => self.gaps = Some(Gaps::of(gain, *q)),
            _ => self.gaps = None,
        }
        if is_in_view && matches!(cx.gain, Shown::Dormant) {
            cx.send(super::Action::Gain(gain::Action::Wake));
        }
    }

    fn view(&self, cx: &Context, screen: &mut Screen) {
        let model = gain::curved(&cx.k).map(Model::of);
        let title = model.map(|model| format!("Is it really {}?", model.label()));
        screen.text("gaps-title", title.as_deref().unwrap_or("Is it really 50%?"));
        screen.visible("gaps-coins", cx.k == 3u8.into());
        screen.visible("gaps-dice", model.is_ok() && cx.k != 3u8.into());
        screen.visible("gaps-evidence", model.is_ok());
        screen.text("gaps-absence", if let Shown::Absent(sentence) = &cx.gain { sentence } else { "" });
        screen.enabled("gaps-exports", self.gaps.is_some());
        screen.text("gaps-observed", &self.gaps.as_ref().map(observation).unwrap_or_default());
        let mut buttons = Vec::new();
        for &record in self.gaps.as_ref().map_or(&[][..], |gaps| &gaps.records) {
            buttons.push(record_button(record).into());
        }
        screen.children("gaps-records", buttons);
    }

    fn draw(&self, cx: &Context) -> Picture {
        Picture::Drawn(
            self.gaps.as_ref().map_or_else(Drawing::default, |gaps| chart::draw(gaps, cx.frame(ID))),
        )
    }

    fn sheet(&self, _: &Context, _: Marking) -> Option<ExportFigure> {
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
                    &format!("a model: {}", Model::of(gaps.k).throws()),
                ),
            ]),
        })
    }
}
