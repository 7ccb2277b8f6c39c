//! What the graph panel holds, and how it keeps that up to date with the model.

use super::figure_2::FindFigureEnds;
use super::hop::FindHop;
use super::past_zoom::RunsAround;
use super::projection::Projection;
use super::range::{GraphRange, dwarfs};
use super::run_index::{Coverage, RunIndex};
use super::visible::dot_count;
use crate::model::{Absence, Run, is_within_zoom};
use crate::panels::context::Context;
use crate::plot::layout::PlotBounds;
use crate::plot::navigator::Navigator;
use crate::plot::route::{Pace, Position, Route};
use crate::plot::viewport::Viewport;
use crate::ui::{Jobs, Task};
use dashu_int::UBig;
use std::rc::Rc;

#[derive(Default)]
pub struct GraphPanel {
    pub(super) range: GraphRange,
    /// The ends that were entered in the fields, for as long as they make no range.
    pub(super) entered_from: Option<UBig>,
    pub(super) entered_to: Option<UBig>,
    pub(super) navigator: Navigator,
    pub(super) handle: SurvivorHandle,
    pub(super) flight: Option<Flight>,
    /// Whether the view is to fly to the new n. For a link it jumps.
    pub(super) flies_to_n: bool,
    /// The hop that a key or a button has asked for. Whatever ends a flight drops it too, and so stops its job.
    pub(super) wanted_hop: Option<FindHop>,
    /// The run of the last n that was solved. It is kept through bad input, so that the graph stays.
    run: Option<Rc<Run>>,
    /// It is kept while another is being built, in case the view comes back.
    index: Option<Rc<RunIndex>>,
    pub(super) indexing: Task<Coverage>,
    pub(super) figure_ends: Task<FindFigureEnds>,
    hop: Task<FindHop>,
    pub(super) runs_past_zoom: Task<RunsAround>,
}

pub struct Flight {
    /// A brisk flight follows a new n, and the range holds its destination from the start. Any other moves the range.
    pub pace: Pace,
    pub route: Route,
    /// What the index must come to cover.
    pub extent: Viewport,
    pub position: Position,
    /// The view of the present frame.
    pub view: Viewport,
    pub moved_at: f64,
}

/// The survivor's mark, as a thing to be dragged.
#[derive(Default)]
pub struct SurvivorHandle {
    pub is_under_mouse: bool,
    /// The n that the present drag has reached. The mark goes there at once, even if a worker has yet to solve it.
    pub dragged_n: Option<UBig>,
    /// The hint beside the mark goes once the visitor has dragged it.
    pub has_been_dragged: bool,
}

impl GraphPanel {
    /// The n whose survivor is marked, whether or not it is in view.
    pub(super) fn marked_n<'a>(&'a self, cx: Context<'a>) -> Option<&'a UBig> {
        if let Some(n) = &self.handle.dragged_n {
            return Some(n);
        }
        let setup = cx.model.setup()?;
        setup.has_constant_count.then_some(&setup.n)
    }

    pub(super) fn marked_n_in<'a>(&'a self, view: &Viewport, cx: Context<'a>) -> Option<&'a UBig> {
        self.marked_n(cx).filter(|n| view.contains(n))
    }

    /// Whether the view reaches far beyond the visitor's own circle, as it does in a flight outward.
    pub(super) fn is_far_past_n(&self, view: &Viewport, cx: Context) -> bool {
        self.range.figure_2.is_none() && cx.model.setup().is_some_and(|setup| dwarfs(view, &setup.n))
    }

    pub(super) fn is_past_zoom(&self) -> bool {
        self.runs_past_zoom.job().is_some()
    }

    pub(super) fn shows_cloud(&self, cx: Context) -> bool {
        self.can_move(cx)
            && self.range.figure_2.is_none()
            && dot_count(cx.model.k(), &self.range.view).is_some()
    }

    pub(super) fn can_move(&self, cx: Context) -> bool {
        cx.model.pattern().is_ok() && !self.is_past_zoom()
    }

    /// The index, if it covers the view and the pattern may be shown. Every value of J that the graph shows, reads
    /// out or describes comes from here.
    pub(super) fn index_in_view(&self, cx: Context) -> Option<&Rc<RunIndex>> {
        self.index_of(&self.range.view, cx)
    }

    fn index_of(&self, view: &Viewport, cx: Context) -> Option<&Rc<RunIndex>> {
        let index = self.index.as_ref()?;
        (self.can_move(cx) && index.coverage.covers(cx.model.k(), view)).then_some(index)
    }

    pub(super) fn is_indexed(&self, view: &Viewport, cx: Context) -> bool {
        self.index_of(view, cx).is_some()
    }

    pub(super) fn projection(&self, bounds: PlotBounds, cx: Context) -> Option<Projection<'_>> {
        Some(Projection::new(self.index_in_view(cx)?, &self.range.view, self.range.style(), bounds))
    }

    /// The projection of what is on the screen, which is not yet the range while the view follows n.
    pub(super) fn shown_projection(&self, cx: Context) -> Option<Projection<'_>> {
        let view = self.shown_view();
        let mut projection =
            Projection::new(self.index_of(view, cx)?, view, self.range.style(), cx.canvas_size());
        projection.blur = self.flight.as_ref().and_then(|flight| flight.position.blur);
        Some(projection)
    }

    /// Drops all that is still to move the view. A brisk flight jumps to its end, and any other stays where it is.
    pub(super) fn stop_moving(&mut self) {
        self.flight = None;
        self.wanted_hop = None;
    }

    pub(super) fn forget_entered_ends(&mut self) {
        self.entered_from = None;
        self.entered_to = None;
    }

    pub(super) fn follow_model(&mut self, cx: Context, jobs: &mut Jobs) {
        if cx.model.pattern().is_err() {
            return self.forget_pattern(jobs);
        }
        self.follow_hop(jobs);
        self.find_figure_2(cx, jobs);
        self.follow_answer(cx, jobs);
        self.index_view(cx, jobs);
    }

    fn follow_hop(&mut self, jobs: &mut Jobs) {
        self.hop.want(self.wanted_hop.clone(), jobs);
        if let Some(n) = self.hop.collect(jobs) {
            if is_within_zoom(&n) && !self.range.view.contains(&n) {
                self.range.show(self.range.view.centred_on(&n));
            }
            self.navigator.set_cursor(Some(UBig::clone(&n)));
        }
        if !self.hop.is_running() {
            self.wanted_hop = None;
        }
    }

    /// While the pattern is hidden, no job runs that could move the view to a fixed point.
    fn forget_pattern(&mut self, jobs: &mut Jobs) {
        self.hop.want(None, jobs);
        self.figure_ends.want(None, jobs);
        self.indexing.want(None, jobs);
        self.runs_past_zoom.want(None, jobs);
        self.navigator = Navigator::default();
        self.stop_moving();
        self.run = None;
    }

    fn find_figure_2(&mut self, cx: Context, jobs: &mut Jobs) {
        let k = cx.model.k();
        let wanted = match &self.range.figure_2 {
            Some(figure) if !figure.has_view => {
                Some(FindFigureEnds { k: figure.k.as_ref().unwrap_or(k).clone(), index: figure.index })
            }
            _ => None,
        };
        self.figure_ends.want(wanted, jobs);
        if let Some(ends) = self.figure_ends.output() {
            self.range.show(self.range.view.showing(ends.start(), ends.end()));
        }
        // A link to the paper's figure with another k keeps the figure's range, but not its style.
        if !self.figure_ends.is_running()
            && let Some(figure) = &mut self.range.figure_2
            && figure.k.get_or_insert_with(|| k.clone()) != k
        {
            self.range.figure_2 = None;
        }
    }

    /// Figure 2 stays open while n is being typed, as long as more digits could bring n into it.
    fn awaits_digits(&self, n: &UBig, cx: Context) -> bool {
        self.range.figure_2.is_some() && *n < self.range.view.first() && cx.env.holds_back()
    }

    fn follow_answer(&mut self, cx: Context, jobs: &mut Jobs) {
        let model = cx.model;
        if model.setup().is_some() || model.is_solving() {
            self.run = model.run().ok().cloned();
        }
        if self.range.seeks_n
            && let Some(setup) = model.setup()
            && is_within_zoom(&setup.n)
            && !matches!(model.run(), Err(Absence::OutOfReach))
            && !self.awaits_digits(&setup.n, cx)
        {
            let target_before = self.range.view.clone();
            let shown = self.shown_view().clone();
            self.range.bring_into_view(&setup.n, model.k());
            // A flight to the same view goes on, or a held key would keep restarting it.
            if std::mem::take(&mut self.flies_to_n) && self.range.view != target_before {
                self.fly(&shown, self.range.view.clone(), Pace::Brisk, cx);
            }
        }
        let mut wanted = None;
        if self.range.seeks_n
            && let Some(run) = &self.run
            && run.circle.k == *model.k()
            && !is_within_zoom(&run.circle.n)
        {
            self.range.figure_2 = None;
            self.flight = None;
            wanted = Some(RunsAround(run.clone()));
        }
        self.runs_past_zoom.want(wanted, jobs);
    }

    pub(super) fn index_view(&mut self, cx: Context, jobs: &mut Jobs) {
        let k = cx.model.k();
        let is_covered =
            |view: &Viewport| self.index.as_ref().is_some_and(|index| index.coverage.covers(k, view));
        let extent = self.flight.as_ref().map(|flight| &flight.extent);
        let view = extent.filter(|extent| !is_covered(extent)).unwrap_or(&self.range.view);
        let wanted = if is_covered(view) {
            None
        } else {
            match self.indexing.job() {
                Some(running) if running.covers(k, view) && running.is_within_limit() => {
                    Some(running.clone())
                }
                _ => Some(Coverage::around(k, view)),
            }
        };
        self.indexing.want(wanted, jobs);
        if let Some(index) = self.indexing.output() {
            self.index = Some(index.clone());
        }
    }
}
