//! The graph's buttons, keys, fields and link keys.

use super::figure_2::{self, Figure2, MAX_INDEX, PAPERS_INDEX, PAPERS_K};
use super::hop::{FindHop, HopTarget};
use super::listing::{GraphListing, ListedRows, can_list_points};
use super::pointer::set_n;
use super::range::{GraphRange, read_end};
use super::scale::Scale;
use super::state::GraphPanel;
use crate::math::error::Result;
use crate::model::{self, Absence, is_within_zoom};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::Controls;
use crate::plot::gesture::DragMode;
use crate::plot::navigator::{Move, Zoom};
use crate::plot::route::Pace;
use crate::text::numeral::typed;
use crate::ui::{FileFormat, Key, SharedText, Source, Step, Value, choice};
use dashu_int::UBig;

const SCALES: [(&str, Scale); 3] = [("linear", Scale::Linear), ("log", Scale::Log), ("share", Scale::Share)];

settings! {
    /// The first ℓ of Figure 2.
    Figure: key "figure" Field,
    /// As `figure`, for a k other than 3.
    Tips: key "tips" None,
    From: key "from" Form,
    To: key "to" Form,
    Scale: key "scale" Choice,
}

/// A view of the present n.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Destination {
    Seats,
    Overview,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Move(Move),
    Hop(HopTarget),
    /// Sets n to the point under the cursor.
    Choose,
    /// Comes again and again while a button of the zoom is held.
    KeepZooming(Zoom),
    FlyTo(Destination),
    /// Starts the flight outward, or stops it.
    FlyOut,
    Figure1,
    Figure2,
    StepFigure(Step),
    /// Turns Figure 2's style on or off, for the present k.
    ToggleHighPoints,
    ToggleBoxZoom,
    Export(ListedRows, FileFormat),
    /// Saves the points, or the runs if the points are too many.
    ExportForSpreadsheet,
}

impl Controls for GraphPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "zoom-in" => Action::Move(Move::Zoom(Zoom::In)),
            "zoom-out" => Action::Move(Move::Zoom(Zoom::Out)),
            "next-fixed" => Action::Hop(HopTarget::NextFixed),
            "previous-fixed" => Action::Hop(HopTarget::PreviousFixed),
            "next-extremal" => Action::Hop(HopTarget::NextExtremal),
            "previous-extremal" => Action::Hop(HopTarget::PreviousExtremal),
            "keep-zooming-in" => Action::KeepZooming(Zoom::In),
            "keep-zooming-out" => Action::KeepZooming(Zoom::Out),
            "to-seats" => Action::FlyTo(Destination::Seats),
            "reset" => Action::FlyTo(Destination::Overview),
            "fly-out" => Action::FlyOut,
            "figure-1" => Action::Figure1,
            "figure-2" => Action::Figure2,
            "next-figure" => Action::StepFigure(Step::Forward),
            "previous-figure" => Action::StepFigure(Step::Back),
            "tips" => Action::ToggleHighPoints,
            "box" => Action::ToggleBoxZoom,
            "points-csv" => Action::Export(ListedRows::Points, FileFormat::Csv),
            "points-b-file" => Action::Export(ListedRows::Points, FileFormat::BFile),
            "runs-csv" => Action::Export(ListedRows::Runs, FileFormat::Csv),
            "high-points-csv" => Action::Export(ListedRows::HighPoints, FileFormat::Csv),
            "spreadsheet" => Action::ExportForSpreadsheet,
            _ => return None,
        })
    }

    fn shortcut(key: Key) -> Option<Action> {
        Some(match key {
            Key::Up => Action::Hop(HopTarget::NextExtremal),
            Key::Down => Action::Hop(HopTarget::PreviousExtremal),
            Key::PageUp => Action::Hop(HopTarget::NextFixed),
            Key::PageDown => Action::Hop(HopTarget::PreviousFixed),
            Key::Enter => Action::Choose,
            Key::Home => Action::FlyTo(Destination::Overview),
            _ => Action::Move(key.as_move()?),
        })
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        if cx.model.pattern().is_err() {
            return;
        }
        self.forget_entered_ends();
        let stopped = self.pace();
        if stopped == Some(Pace::Held) && matches!(action, Action::KeepZooming(_)) {
            return;
        }
        self.stop_moving();
        match action {
            Action::FlyTo(destination) => self.fly_to(destination, cx),
            Action::Figure1 => {
                use_papers_k(cx, requests);
                self.range = GraphRange::figure_1();
            }
            Action::Figure2 => {
                use_papers_k(cx, requests);
                self.range.show_figure_2(Figure2::of_paper(PAPERS_INDEX));
            }
            Action::StepFigure(step) => {
                if let Some(figure) = &mut self.range.figure_2 {
                    *figure = Figure2::new(step.from(figure.index, 1, 1..=MAX_INDEX));
                }
            }
            Action::ToggleHighPoints => {
                if self.range.figure_2.take().is_none() {
                    let below_n = cx.model.run().map_or(1, |run| run.fixed_above() - 1);
                    self.range.show_figure_2(Figure2::new(below_n.clamp(1, MAX_INDEX.into()) as u32));
                }
            }
            // The other actions need a view, and past the limit of zooming there is none.
            _ if self.is_past_zoom() => (),
            Action::Move(step) => self.take_step(step, cx),
            Action::KeepZooming(zoom) => self.keep_zooming(zoom, cx, requests),
            Action::FlyOut if stopped == Some(Pace::Scenic) => (),
            Action::FlyOut => self.fly_out(Pace::Scenic, cx, requests),
            Action::Hop(target) => {
                self.wanted_hop = Some(FindHop { k: cx.model.k().clone(), from: self.focus(cx), target });
            }
            Action::Choose => set_n(&self.focus(cx), requests),
            Action::ToggleBoxZoom => {
                self.navigator.drag =
                    if self.navigator.drag == DragMode::Box { DragMode::Pan } else { DragMode::Box };
            }
            Action::Export(rows, format) => self.export(rows, format, cx, requests),
            Action::ExportForSpreadsheet => {
                let view = &self.range.view;
                let rows = match self.range.figure_2 {
                    Some(_) => ListedRows::HighPoints,
                    None if can_list_points(&view.first(), &view.last()) => ListedRows::Points,
                    None => ListedRows::Runs,
                };
                self.export(rows, FileFormat::Spreadsheet, cx, requests);
            }
        }
        requests.moves_view = self.flight.is_some() || self.wanted_hop.is_some();
    }

    fn set(&mut self, setting: Setting, text: &SharedText, source: Source, cx: Context) -> Result<()> {
        self.stop_moving();
        match setting {
            Setting::Figure | Setting::Tips => {
                let index = figure_2::read_index(text)?;
                let is_papers = setting == Setting::Figure && source == Source::Link;
                self.range.show_figure_2(if is_papers {
                    Figure2::of_paper(index)
                } else {
                    Figure2::new(index)
                });
            }
            Setting::From => {
                self.entered_from = Some(read_end("From", text)?);
                self.show_entered_ends(source)?;
            }
            Setting::To => {
                self.entered_to = Some(read_end("To", text)?);
                self.show_entered_ends(source)?;
            }
            Setting::Scale => {
                self.range.set_scale(choice("scale", text, &SCALES)?);
                if source == Source::Control
                    && self.range.is_crowded(&self.range.view, cx.model.k())
                    && let Some(n) = self.marked_n_in(&self.range.view, cx).cloned()
                {
                    self.range.show_around(&n, cx.model.k());
                }
            }
        }
        Ok(())
    }

    fn value(&self, setting: Setting) -> Value {
        let figure = self.range.figure_2.as_ref();
        let index = || Value::chosen(figure.map_or(PAPERS_INDEX, |figure| figure.index).to_string());
        let end = |end: UBig| {
            let text = if self.is_past_zoom() { String::new() } else { typed(&end) };
            Value::chosen(text).default_if(!self.range.is_settled())
        };
        match setting {
            Setting::Figure => index().default_if(!figure.is_some_and(Figure2::is_papers)),
            Setting::Tips => index().default_if(figure.is_none_or(Figure2::is_papers)),
            Setting::From => end(self.range.view.first()),
            Setting::To => end(self.range.view.last()),
            Setting::Scale if self.is_past_zoom() => Value::word(Scale::Share, &SCALES).default_if(true),
            Setting::Scale => Value::word(self.range.style().scale, &SCALES),
        }
    }
}

fn use_papers_k(cx: Context, requests: &mut Requests) {
    if *cx.model.k() != PAPERS_K {
        requests.notify(format!("The paper’s figures are for k = {PAPERS_K}, so k is now {PAPERS_K}."));
    }
    requests.send(model::Action::UsePapersK);
}

impl GraphPanel {
    /// The n that keys and buttons act on.
    fn focus(&self, cx: Context) -> UBig {
        self.navigator.focus(&self.range.view, self.marked_n(cx))
    }

    fn take_step(&mut self, step: Move, cx: Context) {
        let focus = self.focus(cx);
        if let Some(view) = self.navigator.apply(step, &focus, &self.range.view, cx.surroundings()) {
            self.range.show(view);
        }
    }

    fn keep_zooming(&mut self, zoom: Zoom, cx: Context, requests: &mut Requests) {
        let view = self.range.view.clone();
        // On a log scale a flight would slide away from n, where a click zooms about it.
        let can_fly = !view.is_log() && self.is_indexed(&view, cx) && self.can_fly_out(cx.model.k());
        if !can_fly || cx.env.preferences.reduces_motion {
            self.take_step(Move::HeldZoom(zoom), cx);
            return;
        }
        match zoom {
            Zoom::In => self.fly(&view, self.range.closest_around(&self.focus(cx)), Pace::Held, cx),
            Zoom::Out => self.fly_out(Pace::Held, cx, requests),
        }
    }

    fn fly_to(&mut self, destination: Destination, cx: Context) {
        let k = cx.model.k();
        let n = &cx.model.setup().map_or(UBig::ONE, |setup| setup.n.clone());
        if !is_within_zoom(n) {
            self.range.seeks_n = true;
            return;
        }
        let target = match destination {
            Destination::Seats => self.range.seats_around(n),
            // The graph around n would take far longer than the answer did.
            Destination::Overview if matches!(cx.model.run(), Err(Absence::OutOfReach)) => {
                self.range.overview(&UBig::ONE, k)
            }
            Destination::Overview => self.range.overview(n, k),
        };
        self.fly(&self.range.view.clone(), target, Pace::Trip, cx);
    }

    fn export(&self, rows: ListedRows, format: FileFormat, cx: Context, requests: &mut Requests) {
        let view = &self.range.view;
        let listing =
            GraphListing { rows, format, k: cx.model.k().clone(), first: view.first(), last: view.last() };
        requests.jobs.save(listing.file_name(), &listing);
    }

    /// An end that was not entered in its field stays as it is. A link has no earlier view, so it has defaults.
    fn show_entered_ends(&mut self, source: Source) -> Result<()> {
        let from = self.entered_from.clone();
        let to = self.entered_to.clone();
        if source == Source::Control {
            let first = from.unwrap_or_else(|| self.range.view.first());
            let last = to.unwrap_or_else(|| self.range.view.last());
            self.range.show_between(&first, &last)?;
            self.forget_entered_ends();
            return Ok(());
        }
        let first = from.unwrap_or(UBig::ONE);
        let Some(last) = to else {
            self.range.show_from(&first);
            return Ok(());
        };
        self.forget_entered_ends();
        let outcome = self.range.show_between(&first, &last);
        if outcome.is_err() {
            self.range = GraphRange::default();
        }
        outcome
    }
}
