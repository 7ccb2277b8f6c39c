//! The graph's buttons, keys, fields and link keys.

use super::export::{Listing, Rows, can_list_points};
use super::figure::{self, Figure, MAX_INDEX, PAPERS_INDEX};
use super::hop::{Hop, Target};
use super::range::{Range, read_end};
use super::scene::Scale;
use super::{GraphPanel, choose};
use crate::math::error::Result;
use crate::model;
use crate::model::is_within_zoom;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::Controls;
use crate::plot::gesture::DragMode;
use crate::plot::navigator::{Move, Zoom};
use crate::text::numeral::typed;
use crate::ui::Key;
use crate::ui::{FileFormat, SharedText, Source, Step, Value, choice};
use dashu_int::UBig;

const SCALES: [(&str, Scale); 3] = [("linear", Scale::Linear), ("log", Scale::Log), ("share", Scale::Share)];

settings! {
    Figure: key "figure" Field,
    /// As `figure`, for a k other than 3.
    Tips: key "tips" None,
    From: key "from" Form,
    To: key "to" Form,
    Scale: key "scale" Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Move(Move),
    Hop(Target),
    /// Makes the point under the cursor n.
    Choose,

    GoToN,
    Reset,
    Figure1,
    Figure2,
    StepFigure(Step),
    ToggleTips,
    ToggleBoxZoom,
    Export(Rows, FileFormat),
    /// The points, or the runs if those are too many.
    ExportForSpreadsheet,
}

impl GraphPanel {
    pub(super) fn forget_entered_ends(&mut self) {
        self.entered_from = None;
        self.entered_to = None;
    }

    fn focus(&self, cx: Context) -> UBig {
        self.navigator.focus(&self.range.view, self.marked_n(cx))
    }

    /// The paper's figures are for k = 3.
    fn use_papers_k(cx: Context, requests: &mut Requests) {
        if *cx.model.k() != 3u8.into() {
            requests.notify("The paper’s figures are for k = 3, so k is now 3.");
        }
        requests.send(model::Action::UsePapersK);
    }

    fn export(&self, rows: Rows, format: FileFormat, cx: Context, requests: &mut Requests) {
        let listing = Listing {
            rows,
            format,
            k: cx.model.k().clone(),
            first: self.range.view.first(),
            last: self.range.view.last(),
        };
        requests.jobs.save(listing.file_name(), &listing);
    }

    /// A field's missing end is the view's own. A link has no view to fall back on.
    fn show_entered_ends(&mut self, source: Source) -> Result<()> {
        let view = self.range.view.clone();
        match (self.entered_from.clone(), self.entered_to.clone()) {
            (Some(from), None) if source == Source::Link => self.range.show_from(&from),
            (from, Some(to)) if source == Source::Link => {
                self.forget_entered_ends();
                let shown = self.range.show_between(&from.unwrap_or(UBig::ONE), &to);
                if shown.is_err() {
                    self.range = Range::default();
                }
                shown?;
            }
            (from, to) => {
                self.range.show_between(
                    &from.unwrap_or_else(|| view.first()),
                    &to.unwrap_or_else(|| view.last()),
                )?;
                self.forget_entered_ends();
            }
        }
        Ok(())
    }
}

impl Controls for GraphPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "zoom-in" => Action::Move(Move::Zoom(Zoom::In)),
            "zoom-out" => Action::Move(Move::Zoom(Zoom::Out)),
            "next-fixed" => Action::Hop(Target::NextFixed),
            "previous-fixed" => Action::Hop(Target::PreviousFixed),
            "next-extremal" => Action::Hop(Target::NextExtremal),
            "previous-extremal" => Action::Hop(Target::PreviousExtremal),
            "go-to-n" => Action::GoToN,
            "reset" => Action::Reset,
            "figure-1" => Action::Figure1,
            "figure-2" => Action::Figure2,
            "next-figure" => Action::StepFigure(Step::Forward),
            "previous-figure" => Action::StepFigure(Step::Back),
            "tips" => Action::ToggleTips,
            "box" => Action::ToggleBoxZoom,
            "points-csv" => Action::Export(Rows::Points, FileFormat::Csv),
            "points-b-file" => Action::Export(Rows::Points, FileFormat::BFile),
            "runs-csv" => Action::Export(Rows::Runs, FileFormat::Csv),
            "high-points-csv" => Action::Export(Rows::HighPoints, FileFormat::Csv),
            "spreadsheet" => Action::ExportForSpreadsheet,
            _ => return None,
        })
    }

    fn shortcut(key: Key) -> Option<Action> {
        Some(match key {
            Key::Up => Action::Hop(Target::NextExtremal),
            Key::Down => Action::Hop(Target::PreviousExtremal),
            Key::PageUp => Action::Hop(Target::NextFixed),
            Key::PageDown => Action::Hop(Target::PreviousFixed),
            Key::Enter => Action::Choose,
            Key::Home => Action::Reset,
            _ => Action::Move(key.as_move()?),
        })
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        self.forget_entered_ends();
        match action {
            Action::Reset => self.range = Range::figure_1(),
            Action::Figure1 => {
                Self::use_papers_k(cx, requests);
                self.range = Range::figure_1();
            }
            Action::Figure2 => {
                Self::use_papers_k(cx, requests);
                self.range.show_figure(Figure::of_paper(PAPERS_INDEX));
            }
            Action::StepFigure(step) => {
                if let Some(figure) = &mut self.range.figure {
                    *figure = Figure::new(step.from(figure.index, 1, 1..=MAX_INDEX));
                }
            }
            Action::ToggleTips => {
                if self.range.figure.take().is_none() {
                    let below_n = cx.model.run().map_or(1, |run| run.fixed_above() - 1);
                    self.range.show_figure(Figure::new(below_n.clamp(1, MAX_INDEX.into()) as u32));
                }
            }
            Action::GoToN => {
                self.navigator.set_cursor(None);
                match cx.model.setup().map(|setup| &setup.n) {
                    Some(n) if is_within_zoom(n) => self.range.show_seats_around(n),
                    _ => self.range.seeks_n = true,
                }
            }
            _ if !self.can_move(cx) => (),
            Action::Move(step) => {
                let focus = self.focus(cx);
                if let Some(view) = self.navigator.apply(step, &focus, &self.range.view, cx.surroundings()) {
                    self.range.show(view);
                }
            }
            Action::Hop(target) => {
                let hop = Hop { k: cx.model.k().clone(), from: self.focus(cx), target };
                self.hopping.want(Some(hop), &mut requests.jobs);
            }
            Action::Choose => choose(&self.focus(cx), requests),
            Action::ToggleBoxZoom => {
                self.navigator.drag =
                    if self.navigator.drag == DragMode::Pan { DragMode::Box } else { DragMode::Pan }
            }
            Action::Export(rows, format) => self.export(rows, format, cx, requests),
            Action::ExportForSpreadsheet => {
                let rows = match self.range.figure {
                    Some(_) => Rows::HighPoints,
                    None if can_list_points(&self.range.view.first(), &self.range.view.last()) => {
                        Rows::Points
                    }
                    None => Rows::Runs,
                };
                self.export(rows, FileFormat::Spreadsheet, cx, requests);
            }
        }
    }

    fn set(&mut self, setting: Setting, text: &SharedText, source: Source, cx: Context) -> Result<()> {
        match setting {
            Setting::Figure | Setting::Tips => {
                let is_papers = setting == Setting::Figure && source == Source::Link;
                let figure = if is_papers { Figure::of_paper } else { Figure::new };
                self.range.show_figure(figure(figure::read_index(text)?));
                Ok(())
            }
            Setting::From => {
                self.entered_from = Some(read_end("from", text)?);
                self.show_entered_ends(source)
            }
            Setting::To => {
                self.entered_to = Some(read_end("to", text)?);
                self.show_entered_ends(source)
            }
            Setting::Scale => {
                self.range.set_scale(choice("scale", text, &SCALES)?);
                let n = self
                    .marked_n(cx)
                    .filter(|n| source == Source::Control && self.range.view.contains(n))
                    .cloned();
                if let Some(n) = n.filter(|_| self.range.is_crowded(&self.range.view, cx.model.k())) {
                    self.range.show_around(&n, cx.model.k());
                }
                Ok(())
            }
        }
    }

    fn value(&self, setting: Setting) -> Value {
        let Range { view, figure, seeks_n, .. } = &self.range;
        let index = Value::chosen(figure.as_ref().map_or(PAPERS_INDEX, |figure| figure.index).to_string());
        let end = |end: UBig| {
            Value::chosen(if self.teeth.job().is_some() { String::new() } else { typed(&end) })
                .default_if(*seeks_n && figure.is_none())
        };
        match setting {
            Setting::Figure => index.default_if(!figure.as_ref().is_some_and(Figure::is_papers)),
            Setting::Tips => index.default_if(figure.as_ref().is_none_or(Figure::is_papers)),
            Setting::From => end(view.rounded().first()),
            Setting::To => end(view.rounded().last()),
            Setting::Scale if self.teeth.job().is_some() => {
                Value::word(Scale::Share, &SCALES).default_if(true)
            }
            Setting::Scale => Value::word(self.range.style().scale, &SCALES),
        }
    }
}
