//! The graph of the survivor's seat against the number of people.
//!
//! A frame is made in these steps:
//!
//! 1. `run_index` holds the runs around the view, and `visible` picks out those in it.
//! 2. `projection` fits the axes to them, and `placement` turns them into a `scene` in pixels.
//! 3. `labels` places text clear of what `collision` lists, and `draw` turns the scene into shapes.

mod approximate;
mod band;
mod cloud;
mod collision;
mod controls;
mod draw;
mod figure_2;
mod flight;
mod found;
mod headcount;
mod hop;
mod labels;
mod listing;
mod notes;
mod past_zoom;
mod placement;
mod pointer;
mod projection;
mod range;
mod render;
mod run_index;
mod scale;
mod scene;
mod shortcut;
mod snap;
mod state;
#[cfg(test)]
mod tests;
mod view;
mod visible;
mod words;
mod y_scale;

use crate::model::{Change, Origin, is_within_zoom};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Marking, Panel, Rendering};
use crate::plot::export::ExportFigure;
use crate::plot::gesture::PointerInput;
use crate::plot::navigator::Navigator;
use crate::ui::{Effect, Jobs, Screen};
use figure_2::Figure2;
use range::GraphRange;
pub use state::GraphPanel;

jobs![
    run_index::Coverage,
    figure_2::FindFigureEnds,
    hop::FindHop,
    listing::GraphListing,
    past_zoom::RunsAround
];

impl Panel for GraphPanel {
    fn reset(&mut self) {
        self.range = GraphRange::default();
        self.forget_entered_ends();
        self.navigator = Navigator::default();
        self.handle.dragged_n = None;
        self.stop_moving();
        self.flies_to_n = false;
    }

    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        self.follow_pointer(input, cx, requests);
    }

    fn is_animating(&self) -> bool {
        self.flight.is_some()
    }

    fn tick(&mut self, cx: Context, requests: &mut Requests) {
        self.advance_flight(cx, requests);
    }

    fn interrupt(&mut self) -> bool {
        self.is_flying() && self.flight.take().is_some()
    }

    fn react(&mut self, change: &Change, cx: Context, _: &mut Vec<Effect>) {
        match change {
            Change::Problem(Origin::Graph) => self.range.seeks_n = false,
            Change::Problem(origin) => {
                self.handle.dragged_n = None;
                self.wanted_hop = None;
                if self.is_flying() || *origin == Origin::NewK {
                    self.flight = None;
                }
                if *origin == Origin::NewK
                    && let Some(figure) = &mut self.range.figure_2
                {
                    *figure = Figure2::new(figure.index);
                } else {
                    self.flies_to_n = true;
                    self.range.seeks_n = true;
                }
            }
            Change::PointHighlighted(n) if cx.model.pattern().is_ok() => {
                self.stop_moving();
                if is_within_zoom(n) {
                    self.range.bring_into_view(n, cx.model.k());
                }
                self.navigator.set_cursor(Some(n.clone()));
            }
            _ => (),
        }
    }

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        self.follow_model(cx, jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        self.view_pointer(cx, screen);
        self.view_card(cx, screen);
    }

    fn view_at_rest(&self, cx: Context, screen: &mut Screen) {
        self.view_settled(cx, screen);
    }

    /// A view that the visitor has asked for and that has too many runs.
    fn fault(&self, cx: Context) -> Option<String> {
        if !self.can_move(cx) || self.indexing.is_cancelled() || self.range.seeks_n {
            return None;
        }
        self.indexing.complaint(cx.env)
    }

    fn draw(&self, cx: Context) -> Rendering {
        self.render(cx)
    }

    fn export_figure(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        self.figure(cx.canvas_size(), marking, cx)
    }
}
