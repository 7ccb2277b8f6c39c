//! The gain curve r(q): what the paper's shortcut saves, and the block algorithm for other k.

mod controls;
mod curve;
mod jobs;

use crate::math::gain::{GAIN_LIMIT, last_q};
use crate::model::gain::{DEFAULT_LAST_Q, DiceModel, as_q};
use crate::model::{self, Change};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Marking, Panel, Rendering};
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::navigator::Navigator;
use crate::plot::shape::{Drawing, Glyph};
use crate::plot::ticks::Axis;
use crate::ui::{Effect, Screen};

use crate::text::numeral::{grouped, label};
use curve::{Curves, Formulas};
use jobs::Listing;

jobs![Listing];

/// The end of the shorter of the paper's two plots.
const TABLE_Q: u32 = 39;

#[derive(Default)]
pub struct GainPanel {
    formulas: Formulas,
    navigator: Navigator,
}

/// For a file's name, where the paper's own k goes without saying.
fn file_subject(k: u32, first: u32, last: u32) -> String {
    format!("{}q{first}-to-{last}", if k == 3 { String::new() } else { format!("k{k}-") })
}

impl GainPanel {
    /// Only k = 3 has a printed formula.
    fn formulas(&self, cx: Context) -> Formulas {
        if *cx.model.k() == 3u8.into() { self.formulas } else { Formulas::Saved }
    }

    fn note(&self, cx: Context) -> String {
        let Ok(limit) = cx.model.gain_k().map(last_q) else { return String::new() };
        if cx.model.run().is_ok_and(|run| run.fixed_above() > limit.into()) {
            format!("This n’s q lies past {}, where the curve ends.", grouped(limit))
        } else if limit < GAIN_LIMIT && cx.model.gain_range().last() == limit {
            format!("For this k the curve ends at q = {}.", grouped(limit))
        } else {
            String::new()
        }
    }
}

impl Panel for GainPanel {
    fn reset(&mut self) {
        *self = Self::default();
    }

    fn react(&mut self, change: &Change, cx: Context, _: &mut Vec<Effect>) {
        // The range never ends below 5, so a smaller q is shown by the cursor.
        if let Change::LastQChosen(q) = *change {
            self.navigator.set_cursor((q < cx.model.gain_range().last()).then(|| q.into()));
        }
    }

    fn tick(&mut self, cx: Context, _: &mut Requests) {
        self.navigator.tick(cx.env.now);
    }

    fn shows_gain(&self) -> bool {
        true
    }

    fn due(&self) -> Option<f64> {
        self.navigator.due()
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let first = cx.model.gain_range().first();
        let last = cx.model.gain_range().last();
        for (id, end) in [("q-39", TABLE_Q), ("q-200", DEFAULT_LAST_Q), ("q-limit", GAIN_LIMIT)] {
            screen.pressed(id, (first, last) == (1, end));
        }
        screen.pressed("gain-log", cx.model.gain_range().viewport().is_log());
        screen.pressed("printed", self.formulas(cx) == Formulas::Both);
        screen.visible("printed-note", self.formulas(cx) == Formulas::Both);
        screen.visible("printed-legend", self.formulas(cx) == Formulas::Both);
        screen.text("q-fault", &cx.env.refusal(model::Setting::LastQ));
        screen.visible("gain-hint", self.navigator.shows_hint());
        screen.text("gain-note", &self.note(cx));
        let k = cx.model.gain_k();
        screen.text("gain-k", &label(cx.model.k()));
        screen.visible("gain-blocks", matches!(k, Ok(4..)));
        screen.enabled("printed", k == Ok(3));
        screen.text("gain-absence", k.as_ref().err().map_or("", String::as_str));
        screen.visible("gain-legend", k.is_ok());
        if let Ok(model) = k.map(DiceModel::of) {
            screen.text("gain-model", &model.label());
            screen.text("gain-throws", model.throws());
        }

        let cursor = self.navigator.cursor(cx.model.gain_range().viewport()).map(as_q);
        let readout = cx
            .model
            .gain()
            .output()
            .and_then(|gain| curve::readout(gain, cursor.unwrap_or(last), self.formulas(cx)));
        screen
            .text("gain-readout", &readout.or_else(|| cx.model.gain().complaint(cx.env)).unwrap_or_default());
        let mut beside = None;
        if let Some(gain) = cx.model.gain().output()
            && let Some(q) = cursor
        {
            let viewport = cx.model.gain_range().viewport();
            beside = self
                .navigator
                .mouse
                .or_else(|| Curves::new(gain, viewport, cx.canvas_size(), self.formulas(cx)).on_curve(q));
        }
        cx.float("gain-readout", beside, screen);
    }

    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        if let Some(view) =
            requests.navigate(&mut self.navigator, input, cx.model.gain_range().viewport(), &|_| None, cx)
        {
            requests.send(model::Action::ShowGain(view));
        }
    }

    fn draw(&self, cx: Context) -> Rendering {
        let (mut drawing, bounds) = (Drawing::default(), cx.canvas_size());
        let Some(gain) = cx.model.gain().output() else {
            if cx.model.gain_k().is_ok() {
                drawing.x_axis(&Axis::new("q", cx.model.gain_range().viewport(), bounds.x_range()), bounds);
            }
            return if cx.model.gain().is_running() { Rendering::Awaited } else { Rendering::Drawn(drawing) };
        };
        let curves = Curves::new(gain, cx.model.gain_range().viewport(), bounds, self.formulas(cx));
        drawing.zoom_box(self.navigator.zoom_box(), bounds);
        curves.draw(&mut drawing, cx.model.current_q());
        if let Some(at) =
            self.navigator.cursor(cx.model.gain_range().viewport()).and_then(|q| curves.on_curve(as_q(q)))
        {
            drawing.cursor(at);
        }
        Rendering::Drawn(drawing)
    }

    fn can_fill_window(&self) -> bool {
        true
    }

    fn export_figure(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        let mut plot = Drawing::default();
        let first = cx.model.gain_range().first();
        let last = cx.model.gain_range().last();
        let current = cx.model.current_q().filter(|_| marking == Marking::Survivor);
        let (gain, model) = cx.model.gain().output().map(|gain| (gain, DiceModel::of(gain.k)))?;
        let algorithm = if gain.k == 3 { "fixed point" } else { "block" };
        Curves::new(gain, cx.model.gain_range().viewport(), export::BOUNDS, self.formulas(cx))
            .draw(&mut plot, current);
        Some(ExportFigure {
            subject: file_subject(gain.k, first, last),
            title: format!("The gain r(q), for k = {}", grouped(gain.k)),
            subtitle: format!("What the {algorithm} algorithm saves over the extremal algorithm"),
            legend: export::legend(&[
                (true, LegendSymbol::Line(Ink::Data), "share of iterations saved"),
                (plot.uses(Ink::Guess), LegendSymbol::Line(Ink::Guess), "formula as printed"),
                (true, LegendSymbol::Dashes, &model.label()),
                (
                    true,
                    LegendSymbol::Area(Ink::Tint),
                    &format!("a model: {}, 95% of the time", model.throws()),
                ),
                (plot.uses(Ink::Survivor), LegendSymbol::Glyph(Glyph::Disc, Ink::Survivor), "this n’s q"),
            ]),
            plot,
        })
    }
}
