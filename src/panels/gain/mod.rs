//! The gain curve r(q): what the paper's shortcut saves, and the block algorithm for other k.

mod controls;
mod curve;
mod jobs;
mod model;
mod subject;

use super::PanelId;
use super::kit::{Context, Marking, Origin, Panel, Picture, Screen, Task, zooming};
use crate::math::gain::{GAIN_LIMIT, Gain, last_q};
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::navigator::Navigator;
use crate::plot::shape::{Drawing, Glyph};
use crate::plot::ticks::{Axis, round_step};
use crate::plot::viewport::{Spacing, Viewport};
use crate::text::numeral::{grouped, label};
pub use controls::{Action, Setting};
use curve::{Curves, Formulas, as_q};
pub use jobs::{Curve, Listing};
pub use model::Model;
pub use subject::{Shown, curved};

const ID: PanelId = PanelId::Gain;
/// The curve ends at 10 to this power.
const REACH: usize = 6;
/// The ends of the paper's two plots.
const TABLE_Q: u32 = 39;
const DEFAULT_Q: u32 = 200;
/// A range whose ends are further apart than this factor gets a log axis, unless the visitor says otherwise.
const LONG_RANGE: u32 = 2000;
/// Up to this q · k, a curve is too cheap to wait for its panel to come into view.
const CHEAP: u32 = 20_000;

#[derive(Clone, Copy, PartialEq)]
enum Range {
    /// From 1 to past the q that n needs.
    FollowsN,
    Chosen,
    /// Chosen, but n has changed since, and its q may be out of view.
    Doubted,
}

pub struct GainPanel {
    view: Viewport,
    range: Range,
    formulas: Formulas,
    navigator: Navigator,
    curve: Task<Curve>,
}

impl Default for GainPanel {
    fn default() -> Self {
        Self {
            view: showing(1, DEFAULT_Q),
            range: Range::FollowsN,
            formulas: Formulas::Saved,
            navigator: Navigator::default(),
            curve: Task::default(),
        }
    }
}

fn showing(first: u32, last: u32) -> Viewport {
    let mut view = Viewport::new(&first.into(), &last.into(), REACH);
    view.spacing = if last / first > LONG_RANGE { Spacing::Log } else { Spacing::Linear };
    view
}

/// The q that the current n needs.
fn current_q(cx: &Context) -> Option<u32> {
    u32::try_from(cx.run().ok()?.fixed_above()).ok()
}

/// A round end for a view that shows this q.
fn end_past(q: Option<u32>) -> u32 {
    let Some(q) = q.filter(|&q| q > DEFAULT_Q) else { return DEFAULT_Q };
    let (digit, exponent) = round_step((1.05 * f64::from(q)).log10());
    u32::from(digit).saturating_mul(10u32.saturating_pow(exponent as u32))
}

/// For a file's name, where the paper's own k goes without saying.
fn file_subject(k: u32, first: u32, last: u32) -> String {
    format!("{}q{first}-to-{last}", if k == 3 { String::new() } else { format!("k{k}-") })
}

impl GainPanel {
    fn ends(&self) -> (u32, u32) {
        let view = self.view.rounded();
        (as_q(&view.first()), as_q(&view.last()))
    }

    fn show(&mut self, view: Viewport) {
        self.view = view;
        self.range = Range::Chosen;
    }

    fn gain(&self) -> Option<&Gain> {
        self.curve.output().map(|gain| &**gain)
    }

    /// Only k = 3 has a printed formula.
    fn formulas(&self, cx: &Context) -> Formulas {
        if cx.k == 3u8.into() { self.formulas } else { Formulas::Saved }
    }

    /// Brings n's q into view where it should be, and keeps the view on the curve, which ends at `limit`.
    fn fit_view(&mut self, limit: u32, cx: &Context) {
        if cx.solved.is_some() {
            let q = current_q(cx).filter(|&q| q <= limit);
            if self.range == Range::Doubted {
                let is_out_of_view = q.is_some_and(|q| !self.view.contains(&q.into()));
                self.range = if is_out_of_view { Range::FollowsN } else { Range::Chosen };
            }
            if self.range == Range::FollowsN {
                self.view = showing(1, end_past(q).min(limit));
            }
        }
        let (first, last) = self.ends();
        if last > limit {
            self.view = showing(if first < limit / 2 { first } else { 1 }, limit);
        }
    }

    fn note(&self, cx: &Context) -> String {
        let Ok(limit) = curved(&cx.k).map(last_q) else { return String::new() };
        if cx.run().is_ok_and(|run| run.fixed_above() > limit.into()) {
            format!("This n’s q lies past {}, where the curve ends.", grouped(limit))
        } else if limit < GAIN_LIMIT && self.ends().1 == limit {
            format!("For this k the curve ends at q = {}.", grouped(limit))
        } else {
            String::new()
        }
    }
}

impl Panel for GainPanel {
    fn reset(&mut self) {
        *self = Self { curve: std::mem::take(&mut self.curve), ..Self::default() };
    }

    fn problem_changed(&mut self, _: Origin) {
        if self.range == Range::Chosen {
            self.range = Range::Doubted;
        }
    }

    fn settle(&mut self, cx: &mut Context) {
        self.navigator.tick(cx.now);
        let k = curved(&cx.k);
        self.fit_view(k.map_or(GAIN_LIMIT, last_q), cx);
        let (_, last) = self.ends();
        let is_seen = cx.is_in_view(ID) || cx.is_in_view(PanelId::Gaps);
        let curve = k.ok().and_then(|k| {
            let kept = self.curve.job().filter(|curve| curve.k == k && curve.last >= last).copied();
            kept.or_else(|| (k == 3 || is_seen || k * last <= CHEAP).then(|| Curve::reaching(k, last)))
        });
        self.curve.want(curve, cx);
        cx.gain = match (k, self.curve.output()) {
            (Err(sentence), _) => Shown::Absent(sentence.to_owned()),
            (_, Some(gain)) => Shown::Known(gain.clone(), last),
            _ => self.curve.stand_in(cx).map_or(Shown::Dormant, Shown::Absent),
        };
    }

    fn due(&self) -> Option<f64> {
        self.navigator.due()
    }

    fn view(&self, cx: &Context, screen: &mut Screen) {
        let (first, last) = self.ends();
        for (id, end) in [("q-39", TABLE_Q), ("q-200", DEFAULT_Q), ("q-limit", GAIN_LIMIT)] {
            screen.pressed(id, (first, last) == (1, end));
        }
        screen.pressed("gain-log", self.view.is_log());
        screen.pressed("printed", self.formulas(cx) == Formulas::Both);
        screen.visible("printed-note", self.formulas(cx) == Formulas::Both);
        screen.visible("printed-legend", self.formulas(cx) == Formulas::Both);
        screen.text("q-fault", &cx.refusal(super::Setting::Gain(Setting::Last)));
        screen.visible("gain-hint", self.navigator.shows_hint());
        screen.text("gain-note", &self.note(cx));
        let k = curved(&cx.k);
        screen.text("gain-k", &label(&cx.k));
        screen.visible("gain-blocks", k.is_ok_and(|k| k > 3));
        screen.enabled("printed", k == Ok(3));
        screen.text("gain-absence", k.err().unwrap_or_default());
        screen.visible("gain-legend", k.is_ok());
        if let Ok(model) = k.map(Model::of) {
            screen.text("gain-model", &model.label());
            screen.text("gain-throws", model.throws());
        }

        let cursor = self.navigator.cursor(&self.view).map(as_q);
        let readout =
            self.gain().and_then(|gain| curve::readout(gain, cursor.unwrap_or(last), self.formulas(cx)));
        screen.text("gain-readout", &readout.or_else(|| self.curve.complaint(cx)).unwrap_or_default());
        let on_curve = |(gain, q)| Curves::new(gain, &self.view, cx.frame(ID), self.formulas(cx)).on_curve(q);
        screen.float(
            "gain-readout",
            ID,
            self.gain().zip(cursor).and_then(|at| self.navigator.mouse.or_else(|| on_curve(at))),
        );
    }

    fn point(&mut self, input: PointerInput, cx: &mut Context) {
        if let Some(view) = zooming::follow(ID, &mut self.navigator, input, &self.view, &|_| None, cx) {
            self.show(view);
        }
    }

    fn draw(&self, cx: &Context) -> Picture {
        let (mut drawing, bounds) = (Drawing::default(), cx.frame(ID));
        let Some(gain) = self.gain() else {
            if curved(&cx.k).is_ok() {
                drawing.x_axis(&Axis::new("q", &self.view, bounds.x_range()), bounds);
            }
            return if self.curve.is_running() { Picture::Awaited } else { Picture::Drawn(drawing) };
        };
        let curves = Curves::new(gain, &self.view, bounds, self.formulas(cx));
        drawing.zoom_box(self.navigator.zoom_box(), bounds);
        curves.draw(&mut drawing, current_q(cx));
        if let Some(at) = self.navigator.cursor(&self.view).and_then(|q| curves.on_curve(as_q(q))) {
            drawing.cursor(at);
        }
        Picture::Drawn(drawing)
    }

    fn can_fill_window(&self) -> bool {
        true
    }

    fn sheet(&self, cx: &Context, marking: Marking) -> Option<ExportFigure> {
        let (mut plot, (first, last)) = (Drawing::default(), self.ends());
        let current = current_q(cx).filter(|_| marking == Marking::Survivor);
        let (gain, model) = self.gain().map(|gain| (gain, Model::of(gain.k)))?;
        let algorithm = if gain.k == 3 { "fixed point" } else { "block" };
        Curves::new(gain, &self.view, export::BOUNDS, self.formulas(cx)).draw(&mut plot, current);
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
