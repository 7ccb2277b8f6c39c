//! "Is it really half?": how often each gap m̄ occurs up to the gain curve's q, against the model.

mod chart;

use crate::math::gain::last_q;
use crate::math::gaps::{Gaps, Record};
use crate::model;
use crate::model::gain::DiceModel;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Marking, Panel, Rendering};
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::shape::{Drawing, Glyph};
use crate::text::numeral::{counted, grouped};
use crate::ui::{Effect, Element, FileFormat, FileName, Jobs, Never, Screen, Ticket};
use chart::{BAR_INK, MODEL_INK};

jobs![];

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Goes to the table's row of this ℓ.
    ShowRow(u32),
    SaveCsv,
}

#[derive(Default)]
pub struct GapsPanel {
    /// They are counted only while the panel is unfolded and in view.
    gaps: Option<Gaps>,
}

/// The file has a line for each size of gap that occurs.
fn csv(gaps: &Gaps) -> String {
    let mut text = "pure_points,count,model_count,record_at\n".to_owned();
    for (size, &count) in gaps.counts.iter().enumerate() {
        if count == 0 {
            continue;
        }
        let expected = gaps.expected(size, size + 1);
        let record_at = match gaps.records.iter().find(|record| record.pure_points as usize == size) {
            Some(record) => record.index.to_string(),
            None => String::new(),
        };
        text += &format!("{size},{count},{expected:.6},{record_at}\n");
    }
    text
}

/// k and q, for a file's name.
fn subject(gaps: &Gaps) -> String {
    format!("k{}-q{}", gaps.k, gaps.q)
}

fn observation(gaps: &Gaps) -> String {
    let places = if gaps.k < 10 { 4 } else { 1 };
    let expected_zeros = gaps.expected(0, 1);
    // A fraction of a case matters only where the cases are few.
    let expected_zeros =
        if expected_zeros < 10.0 { format!("{expected_zeros:.1}") } else { grouped(expected_zeros.round()) };
    format!(
        "The first {} average {:.places$}, where the model expects {}. The gap is 0 in {}, where it expects \
         {expected_zeros}.",
        counted(gaps.q.into(), "gap"),
        gaps.mean(),
        grouped(gaps.k - 2),
        counted(gaps.counts[0].into(), "case"),
    )
}

fn record_button(Record { index, pure_points }: Record) -> Element {
    Element::new("button")
        .child(Element::new("b").text(&grouped(pure_points)))
        .text(&format!(" at ℓ = {}", grouped(index)))
        .command("show-row", index)
}

/// Writes the line that is seen while the panel is folded.
fn view_summary(cx: Context, screen: &mut Screen) {
    let Ok(k) = cx.model.gain_k() else {
        screen.text("gaps-title", "The gaps between fixed points");
        screen.text(
            "gaps-teaser",
            if cx.model.pattern().is_ok() { "Not for this k" } else { "Hidden for now" },
        );
        return;
    };
    let model = DiceModel::of(k);
    let limit = if k == 3 { "half".to_owned() } else { model.limit_text() };
    screen.text("gaps-title", &format!("Is it really {limit}?"));
    screen.text("gaps-teaser", &format!("Up to {} gaps against {}", grouped(last_q(k)), model.throws()));
}

impl Controls for GapsPanel {
    type Action = Action;
    type Setting = Never;

    fn command(name: &str) -> Option<Action> {
        (name == "csv").then_some(Action::SaveCsv)
    }

    fn item_command(name: &str, index: u32) -> Option<Action> {
        (name == "show-row").then_some(Action::ShowRow(index))
    }

    fn update(&mut self, action: Action, _: Context, requests: &mut Requests) {
        match action {
            Action::ShowRow(index) => {
                requests.send(model::Action::HighlightRow(index.into()));
                requests.effects.extend([Effect::Reveal("table-card"), Effect::Focus("table-scroll")]);
            }
            Action::SaveCsv => {
                if let Some(gaps) = &self.gaps {
                    let name = FileName::new(&format!("gaps-{}", subject(gaps)), FileFormat::Csv);
                    requests.effects.push(Effect::Save(name, csv(gaps)));
                }
            }
        }
    }
}

impl Panel for GapsPanel {
    fn recompute(&mut self, cx: Context, _: &mut Jobs) {
        let Some(gain) = cx.model.gain().output() else {
            self.gaps = None;
            return;
        };
        let q = cx.model.gain_range().last();
        let is_current = self.gaps.as_ref().is_some_and(|gaps| gaps.k == gain.k && gaps.q == q);
        if !is_current {
            self.gaps = Some(Gaps::of(gain, q));
        }
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        view_summary(cx, screen);
        let gain_k = cx.model.gain_k();
        screen.state("gaps-card", "data-absent", gain_k.is_err());
        screen.text("gaps-absence", gain_k.as_ref().err().map_or("", String::as_str));
        if let Ok(k) = gain_k {
            screen.visible("gaps-coins", k == 3);
            screen.visible("gaps-dice", k > 3);
            screen.text("gaps-count-all", &format!("Count {} gaps", grouped(last_q(k))));
        }

        screen.enabled("gaps-exports", self.gaps.is_some());
        let mut records = Vec::new();
        let observed = match &self.gaps {
            Some(gaps) => {
                records.extend(gaps.records.iter().map(|&record| record_button(record).into()));
                observation(gaps)
            }
            None => cx.model.gain().placeholder(cx.env).unwrap_or_default(),
        };
        screen.text("gaps-observed", &observed);
        screen.children("gaps-records", records);
    }

    fn draw(&self, cx: Context) -> Rendering {
        Rendering::Drawn(match &self.gaps {
            Some(gaps) => chart::draw(gaps, cx.canvas_size()),
            None => Drawing::default(),
        })
    }

    fn postponed_work(&self, cx: Context) -> Option<Ticket> {
        cx.model.gain().ticket()
    }

    fn export_figure(&self, cx: Context, _: Marking) -> Option<ExportFigure> {
        let gaps = self.gaps.as_ref()?;
        let style = cx.canvas_size().style;
        let expected =
            format!("expected from {}", style.pick(DiceModel::of(gaps.k).throws(), "random types"));
        Some(ExportFigure {
            subject: subject(gaps),
            title: format!("The gaps between fixed points, for k = {}", grouped(gaps.k)),
            subtitle: format!(
                "How many pure points follow each of the first {}",
                counted(gaps.q.into(), "fixed point")
            ),
            plot: chart::draw(gaps, cx.canvas_size()),
            legend: export::legend(&[
                (true, LegendSymbol::Area(BAR_INK), style.pick("counted", "observed")),
                (true, LegendSymbol::Glyph(Glyph::Disc, MODEL_INK), &expected),
            ]),
        })
    }
}
