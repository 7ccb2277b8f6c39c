//! The gain curve r(q): what the paper's shortcut saves, or the block algorithm for other k.

mod chart;
mod controls;
mod file;
mod samples;
mod words;

use crate::math::gain::last_q;
use crate::model::gain::{DEFAULT_LAST_Q, DiceModel, as_q};
use crate::model::{self, Change, Run};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Marking, Panel, Rendering};
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::gesture::PointerInput;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::navigator::Navigator;
use crate::plot::shape::Drawing;
use crate::text::numeral::{grouped, label};
use crate::ui::{Effect, Jobs, Screen, Ticket};
use chart::{BAND_INK, GainChart, GainMark, GainOverlays, PRINTED_INK, SAVED_INK};
use file::GainFile;
use std::rc::Rc;

jobs![GainFile];

/// The end of the shorter of the paper's two plots.
const SHORT_PLOT_LAST_Q: u32 = 39;

#[derive(Default)]
pub struct GainPanel {
    chosen: GainOverlays,
    navigator: Navigator,
    /// The mark is kept with the run that it was made for, since a huge n is slow to write.
    mark: Option<GainMark>,
    marked_run: Option<Rc<Run>>,
}

/// The current n has a mark if its q lies on the curve.
fn current_mark(cx: Context) -> Option<GainMark> {
    let q = cx.model.current_q()?;
    if q > last_q(cx.model.gain_k().ok()?) {
        return None;
    }
    Some(GainMark { n: label(&cx.model.setup()?.n), q })
}

impl GainPanel {
    /// The overlays that were chosen, as far as this k has them.
    fn overlays(&self, cx: Context) -> GainOverlays {
        GainOverlays { printed: self.chosen.printed && cx.model.gain_k() == Ok(3), band: self.chosen.band }
    }

    fn chart<'a>(&self, cx: Context<'a>, bounds: PlotBounds) -> Option<GainChart<'a>> {
        let gain = cx.model.gain().output()?;
        Some(GainChart::new(gain, cx.model.gain_range().viewport(), bounds, self.overlays(cx)))
    }

    /// The q that the visitor is reading.
    fn cursor(&self, cx: Context) -> Option<u32> {
        self.navigator.cursor(cx.model.gain_range().viewport()).map(as_q)
    }

    /// The point that the readout floats beside, while there is a cursor.
    fn readout_anchor(&self, cx: Context) -> Option<Pixel> {
        let q = self.cursor(cx)?;
        if self.navigator.mouse.is_some() && cx.model.gain().output().is_some() {
            return self.navigator.mouse;
        }
        Some(self.chart(cx, cx.canvas_size())?.place_of(q)?.at)
    }

    fn view_controls(&self, k: u32, cx: Context, screen: &mut Screen) {
        let range = cx.model.gain_range();
        for (id, last) in [("q-39", SHORT_PLOT_LAST_Q), ("q-200", DEFAULT_LAST_Q), ("q-limit", last_q(k))] {
            screen.pressed(id, range.first() == 1 && range.last() == last);
        }
        screen.text("q-limit", &grouped(last_q(k)));
        screen.visible("q-limit", last_q(k) > DEFAULT_LAST_Q);
        screen.text("q-fault", &cx.env.refusal(model::Setting::LastQ));
        screen.pressed("gain-log", range.viewport().is_log());
        screen.visible("gain-hint", self.navigator.shows_hint);

        let overlays = self.overlays(cx);
        screen.visible("printed", k == 3);
        screen.pressed("printed", overlays.printed);
        screen.state("gain-compare", "aria-expanded", overlays.printed);
        screen.visible("printed-note", overlays.printed);
        screen.pressed("band", overlays.band);
        screen.visible("band-legend", overlays.band);
    }

    fn view_readout(&self, cx: Context, screen: &mut Screen) {
        let task = cx.model.gain();
        let q = self.cursor(cx).unwrap_or(cx.model.gain_range().last());
        let text = match task.output() {
            Some(gain) => words::readout(gain, q, self.overlays(cx)),
            None => task.complaint(cx.env),
        };
        screen.text("gain-readout", &text.unwrap_or_default());
        cx.float("gain-readout", self.readout_anchor(cx), screen);
    }
}

impl Panel for GainPanel {
    fn reset(&mut self) {
        *self = Self::default();
    }

    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        let viewport = cx.model.gain_range().viewport();
        if let Some(moved) = requests.navigate(&mut self.navigator, input, viewport, &|_| None, cx) {
            requests.send(model::Action::ShowGain(moved));
        }
    }

    fn react(&mut self, change: &Change, cx: Context, _: &mut Vec<Effect>) {
        // A viewport has a least width, so a q below that is shown by the cursor.
        if let Change::LastQChosen(q) = *change {
            let is_inside = q < cx.model.gain_range().last();
            self.navigator.set_cursor(is_inside.then(|| q.into()));
        }
    }

    fn recompute(&mut self, cx: Context, _: &mut Jobs) {
        let run = cx.model.run().ok();
        if self.marked_run.as_ref() != run {
            self.marked_run = run.cloned();
            self.mark = if run.is_some() { current_mark(cx) } else { None };
        }
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let gain_k = cx.model.gain_k();
        screen.text("gain-title", &words::title(cx.model));
        screen.state("gain-card", "data-absent", gain_k.is_err());
        let hidden = cx.model.pattern().err().map(|absence| absence.sentence_in(cx.env));
        screen.text("gain-absence", hidden.or(gain_k.as_ref().err().map(String::as_str)).unwrap_or_default());
        screen.text("gain-note", &words::end_of_curve(cx.model));
        self.view_readout(cx, screen);
        let Ok(k) = gain_k else { return };

        screen.visible("gain-of-paper", k == 3);
        screen.visible("gain-of-blocks", k > 3);
        screen.text("gain-model", &words::limit_legend(DiceModel::of(k)));
        screen.text("gain-band", &words::band_legend(DiceModel::of(k)));
        self.view_controls(k, cx, screen);
    }

    fn draw(&self, cx: Context) -> Rendering {
        if cx.model.gain().is_running() {
            return Rendering::Awaited;
        }
        let mut drawing = Drawing::default();
        let bounds = cx.canvas_size();
        if let Some(chart) = self.chart(cx, bounds) {
            drawing.zoom_box(self.navigator.zoom_box(), bounds);
            chart.draw(&mut drawing, self.mark.as_ref());
            if let Some(q) = self.cursor(cx) {
                chart.draw_cursor(&mut drawing, q);
            }
        }
        Rendering::Drawn(drawing)
    }

    fn postponed_work(&self, cx: Context) -> Option<Ticket> {
        cx.model.gain().ticket()
    }

    fn export_figure(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        let k = cx.model.gain_k().ok()?;
        let mark = if marking == Marking::Survivor { current_mark(cx) } else { None };
        let mut plot = Drawing::default();
        self.chart(cx, cx.canvas_size())?.draw(&mut plot, mark.as_ref());

        let model = DiceModel::of(k);
        let overlays = self.overlays(cx);
        let style = cx.canvas_size().style;
        let limit_in_journal = format!("{}, the limit for random types", model.limit_text());
        let band_in_journal = "±2 standard deviations for random types".to_owned();
        let algorithm = if k == 3 { "fixed point" } else { "block" };
        Some(ExportFigure {
            subject: controls::file_in_view(k, cx).subject(),
            title: format!("The gain r(q), for k = {}", grouped(k)),
            subtitle: format!("What the {algorithm} algorithm saves over the extremal algorithm"),
            legend: export::legend(&[
                (true, LegendSymbol::Line(SAVED_INK), style.pick("share of stops saved", "r(q)")),
                (overlays.printed, LegendSymbol::Line(PRINTED_INK), "formula as printed"),
                (true, LegendSymbol::Dashes, &style.pick(words::limit_legend(model), limit_in_journal)),
                (
                    overlays.band,
                    LegendSymbol::Area(BAND_INK),
                    &style.pick(words::band_legend(model), band_in_journal),
                ),
            ]),
            plot,
        })
    }
}
