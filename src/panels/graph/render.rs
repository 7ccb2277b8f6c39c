//! Chooses the scene to show, labels it, and draws it for the screen or for export.

use super::found::FoundGraph;
use super::headcount::{draw_frames, draw_headcount};
use super::labels::Labeller;
use super::listing::subject;
use super::projection::Projection;
use super::scale::ShownPoints;
use super::scene::{Scene, x_axis_name};
use super::state::GraphPanel;
use crate::model::PointKind;
use crate::panels::context::Context;
use crate::panels::panel::{Marking, Rendering};
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::ink::Ink;
use crate::plot::layout::PlotBounds;
use crate::plot::route::Path;
use crate::plot::shape::Drawing;
use crate::plot::ticks::Axis;
use crate::text::numeral::{described, function_name, label};
use dashu_int::UBig;

/// The share of the x axis that counts as its corner.
const CORNER: f64 = 0.01;

/// What a scene says besides its labels.
#[derive(Clone, Copy, PartialEq)]
pub enum Remark {
    None,
    DragHint,
    Headcount,
}

impl Projection<'_> {
    pub fn labelled_scene(&self, survivor: Option<&UBig>, remark: Remark) -> Scene {
        let mut scene = self.scene(survivor);
        let mut covered = None;
        if remark == Remark::Headcount {
            let mut headcount = Drawing::default();
            covered = draw_headcount(&mut headcount, &self.view.last(), &scene);
            scene.headcount = headcount;
        }
        let mut labeller = Labeller::new(&scene);
        if let Some(area) = covered {
            labeller.reserve(area);
        }
        // A flight outward leaves the survivor in the corner, where a label would hide the smallest teeth.
        let is_left_behind = |n: &UBig| remark == Remark::Headcount && self.view.fraction(n) < CORNER;
        if let Some(n) = survivor.filter(|n| self.blur != Some(Path::Slide) && !is_left_behind(n)) {
            labeller.survivor(self.index.k(), Some(n), &label(&self.index.run_of(n).seat(n)));
        }
        // In a fast flight, the labels of points and lines would jump about.
        if self.blur.is_some() {
            labeller.band();
            return Scene { labels: labeller.finish(), ..scene };
        }
        if self.style.points == ShownPoints::High && scene.can_name_all_high_points() {
            labeller.high_points(self.index);
        } else {
            labeller.fixed_points();
        }
        labeller.background();
        if remark == Remark::DragHint {
            labeller.drag_hint();
        }
        Scene { labels: labeller.finish(), ..scene }
    }
}

impl GraphPanel {
    pub(super) fn render(&self, cx: Context) -> Rendering {
        let bounds = cx.canvas_size();
        if cx.model.pattern().is_err() {
            return Rendering::Drawn(FoundGraph::new(cx.model).drawing(bounds, Marking::Survivor));
        }
        let mut drawing = Drawing::default();
        drawing.zoom_box(self.navigator.zoom_box(), bounds);
        if let Some(runs) = self.runs_past_zoom.output() {
            let marking = if self.marked_n(cx).is_some() { Marking::Survivor } else { Marking::Plain };
            runs.scene(bounds, marking).draw(&mut drawing);
        } else if let Some(projection) = self.shown_projection(cx) {
            self.draw_view(&mut drawing, &projection, cx);
        } else if self.indexing.is_running() || self.runs_past_zoom.is_running() {
            return Rendering::Awaited;
        } else {
            drawing.x_axis(
                &Axis::new(x_axis_name(bounds.style), &self.range.view, bounds.x_range(), bounds.style),
                bounds,
            );
        }
        Rendering::Drawn(drawing)
    }

    fn remark(&self, projection: &Projection, cx: Context) -> Remark {
        if cx.env.preferences.is_printing {
            Remark::None
        } else if projection.blur == Some(Path::Slide) || self.is_far_past_n(projection.view, cx) {
            Remark::Headcount
        } else if self.handle.has_been_dragged {
            Remark::None
        } else {
            Remark::DragHint
        }
    }

    fn draw_view(&self, drawing: &mut Drawing, projection: &Projection, cx: Context) {
        let Projection { view, bounds, blur, .. } = *projection;
        let survivor = self.marked_n_in(view, cx);
        let scene = projection.labelled_scene(survivor, self.remark(projection, cx));
        if blur == Some(Path::Zoom)
            && let Some(mark) = scene.survivor
        {
            draw_frames(drawing, mark.at, view, bounds);
        }
        scene.draw(drawing);
        // The survivor has a ring of its own.
        if let Some(n) = self.navigator.cursor(view).filter(|&n| Some(n) != survivor) {
            let at = projection.pixel_of(n);
            if at.y <= bounds.bottom() {
                drawing.cursor(at);
            }
        }
    }

    pub(super) fn figure(&self, bounds: PlotBounds, marking: Marking, cx: Context) -> Option<ExportFigure> {
        if cx.model.pattern().is_err() {
            return Some(FoundGraph::new(cx.model).export_figure(bounds, marking));
        }
        let view = &self.range.view;
        let scene = match self.runs_past_zoom.output() {
            Some(runs) => runs.scene(bounds, marking),
            None => {
                let survivor = if marking == Marking::Survivor { self.marked_n_in(view, cx) } else { None };
                self.projection(bounds, cx)?.labelled_scene(survivor, Remark::None)
            }
        };
        let mut figure = ExportFigure {
            subject: subject(cx.model.k(), &view.first(), &view.last()),
            title: bounds.style.pick(self.title(cx), self.journal_title(cx)),
            subtitle: format!("n from {} to {}", described(&view.first()), described(&view.last())),
            plot: Drawing::default(),
            legend: legend(&scene),
        };
        scene.draw(&mut figure.plot);
        if self.is_past_zoom()
            && let Some(setup) = cx.model.setup()
        {
            figure.subject = setup.subject();
            figure.subtitle =
                format!("{} n = {}", bounds.style.pick("The teeth around", "Around"), described(&setup.n));
        }
        Some(figure)
    }

    fn journal_title(&self, cx: Context) -> String {
        let function = function_name(cx.model.k());
        match self.range.figure_2 {
            Some(_) => format!("The high extremal points of {function}"),
            None => format!("The Josephus function {function}"),
        }
    }
}

fn legend(scene: &Scene) -> Vec<(LegendSymbol, String)> {
    let style = scene.bounds.style;
    let is_diagonal_labelled = scene.labels.iter().any(|placed| placed.label.text == scene.diagonal_name);
    let entry = |kind: PointKind, name| (scene.shows(kind), kind.symbol(), name);
    export::legend(&[
        (scene.survivor.is_some(), LegendSymbol::Ring(Ink::Survivor), "survivor"),
        entry(PointKind::Fixed, "fixed point"),
        entry(PointKind::Pure, style.pick("pure point", "pure high extremal point")),
        entry(PointKind::Low, style.pick("low point", "low extremal point")),
        (scene.diagonal.is_some() && !is_diagonal_labelled, LegendSymbol::Dashes, &scene.diagonal_name),
    ])
}
