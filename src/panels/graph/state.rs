//! What the graph panel holds, and how it keeps that up to date with the model.

use super::figure_2::FindFigureEnds;
use super::hop::FindHop;
use super::past_zoom::RunsAround;
use super::projection::Projection;
use super::range::GraphRange;
use super::run_index::{Coverage, RunIndex};
use crate::model::{Absence, Run, Setup, is_within_zoom};
use crate::panels::context::Context;
use crate::plot::glide::Glide;
use crate::plot::layout::PlotBounds;
use crate::plot::navigator::Navigator;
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
    pub(super) glide: GlideState,
    /// The last circle that was solved, and its run. They are kept through bad input, so that the graph stays.
    setup: Option<Rc<Setup>>,
    run: Option<Rc<Run>>,
    /// It is kept while another is being built, in case the view comes back.
    index: Option<Rc<RunIndex>>,
    pub(super) indexing: Task<Coverage>,
    pub(super) figure_ends: Task<FindFigureEnds>,
    pub(super) hop: Task<FindHop>,
    pub(super) runs_past_zoom: Task<RunsAround>,
}

/// The survivor's mark, as a thing to be dragged.
#[derive(Default)]
pub struct SurvivorHandle {
    pub is_under_mouse: bool,
    /// When it was last pressed, which tells one drag from the next.
    pub pressed_at: f64,
    /// The n that the present drag has reached. The mark goes there at once, even if a worker has yet to solve it.
    pub dragged_n: Option<UBig>,
    /// The hint beside the mark goes once the visitor has dragged it.
    pub has_been_dragged: bool,
}

/// A glide changes only what is drawn. The range, and so the link and the fields, hold its target from the start.
#[derive(Default)]
pub enum GlideState {
    #[default]
    Still,
    /// n has changed while this was on the screen, and the view for the new n is not yet ready.
    Waiting {
        view: Viewport,
        index: Rc<RunIndex>,
        earlier: Option<Box<Gliding>>,
    },
    Moving(Box<Gliding>),
}

pub struct Gliding {
    glide: Glide,
    /// It covers every view on the way.
    index: Rc<RunIndex>,
    /// The view of the present frame.
    view: Viewport,
}

impl GraphPanel {
    /// The n whose survivor is marked, whether or not it is in view.
    pub(super) fn marked_n(&self, cx: Context) -> Option<&UBig> {
        if let Some(n) = &self.handle.dragged_n {
            return Some(n);
        }
        let setup = self.setup.as_ref()?;
        (setup.k == *cx.model.k() && setup.has_constant_count).then_some(&setup.n)
    }

    pub(super) fn marked_n_in(&self, view: &Viewport, cx: Context) -> Option<&UBig> {
        self.marked_n(cx).filter(|n| view.contains(n))
    }

    pub(super) fn is_past_zoom(&self) -> bool {
        self.runs_past_zoom.job().is_some()
    }

    pub(super) fn can_move(&self, cx: Context) -> bool {
        cx.model.pattern().is_ok() && !self.is_past_zoom()
    }

    /// The index, if it covers the view and the pattern may be shown. Every value of J that the graph shows, reads
    /// out or describes comes from here.
    pub(super) fn index_in_view(&self, cx: Context) -> Option<&Rc<RunIndex>> {
        let index = self.index.as_ref()?;
        (self.can_move(cx) && index.coverage.covers(cx.model.k(), &self.range.view)).then_some(index)
    }

    pub(super) fn projection(&self, bounds: PlotBounds, cx: Context) -> Option<Projection<'_>> {
        Some(Projection::new(self.index_in_view(cx)?, &self.range.view, self.range.style(), bounds))
    }

    /// The projection of what is on the screen, which during a glide is not yet the range.
    pub(super) fn shown_projection(&self, cx: Context) -> Option<Projection<'_>> {
        match &self.glide {
            GlideState::Moving(gliding) => {
                Some(Projection::new(&gliding.index, &gliding.view, self.range.style(), cx.canvas_size()))
            }
            GlideState::Still | GlideState::Waiting { .. } => self.projection(cx.canvas_size(), cx),
        }
    }

    pub(super) fn forget_entered_ends(&mut self) {
        self.entered_from = None;
        self.entered_to = None;
    }

    pub(super) fn follow_model(&mut self, cx: Context, jobs: &mut Jobs) {
        if cx.model.pattern().is_err() {
            return self.forget_pattern(jobs);
        }
        if let Some(n) = self.hop.collect(jobs) {
            if is_within_zoom(&n) && !self.range.view.contains(&n) {
                self.range.show(self.range.view.centred_on(&n));
            }
            self.navigator.set_cursor(Some(UBig::clone(&n)));
        }
        self.find_figure_2(cx, jobs);
        self.follow_answer(cx, jobs);
        self.index_view(cx, jobs);
        self.follow_glide(cx);
    }

    /// While the pattern is hidden, no job runs that could move the view to a fixed point.
    fn forget_pattern(&mut self, jobs: &mut Jobs) {
        self.hop.want(None, jobs);
        self.figure_ends.want(None, jobs);
        self.indexing.want(None, jobs);
        self.runs_past_zoom.want(None, jobs);
        self.navigator = Navigator::default();
        self.glide = GlideState::Still;
        self.setup = None;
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
            self.range.show(self.range.view.showing(&ends.first, &ends.last));
        }
        // A link to the paper's figure with another k keeps the figure's range, but not its style.
        if !self.figure_ends.is_running()
            && let Some(figure) = &mut self.range.figure_2
            && figure.k.get_or_insert_with(|| k.clone()) != k
        {
            self.range.figure_2 = None;
        }
    }

    fn follow_answer(&mut self, cx: Context, jobs: &mut Jobs) {
        let model = cx.model;
        if model.setup().is_some() || model.is_solving() {
            self.setup = model.setup().cloned();
            self.run = model.run().ok().cloned();
        }
        if self.range.seeks_n
            && let Some(setup) = model.setup()
            && is_within_zoom(&setup.n)
            && !matches!(model.run(), Err(Absence::OutOfReach))
        {
            self.range.bring_into_view(&setup.n, model.k());
        }
        let mut wanted = None;
        if self.range.seeks_n
            && let Some(run) = &self.run
            && run.circle.k == *model.k()
            && !is_within_zoom(&run.circle.n)
        {
            self.range.figure_2 = None;
            wanted = Some(RunsAround(run.clone()));
        }
        self.runs_past_zoom.want(wanted, jobs);
    }

    fn index_view(&mut self, cx: Context, jobs: &mut Jobs) {
        let k = cx.model.k();
        let view = &self.range.view;
        let wanted = if self.index.as_ref().is_some_and(|index| index.coverage.covers(k, view)) {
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

    /// Notes what is on the screen, before the view is brought to a new n.
    pub(super) fn prepare_glide(&mut self, cx: Context) {
        if cx.env.preferences.reduces_motion {
            return;
        }
        self.glide = match std::mem::take(&mut self.glide) {
            GlideState::Still => match self.index_in_view(cx) {
                Some(index) => {
                    GlideState::Waiting { view: self.range.view.clone(), index: index.clone(), earlier: None }
                }
                None => GlideState::Still,
            },
            GlideState::Moving(gliding) => GlideState::Waiting {
                view: gliding.view.clone(),
                index: gliding.index.clone(),
                earlier: Some(gliding),
            },
            waiting @ GlideState::Waiting { .. } => waiting,
        };
    }

    /// Starts a glide once its target is ready, and moves it on. Any other change of the view ends it.
    pub(super) fn follow_glide(&mut self, cx: Context) {
        let target = &self.range.view;
        let is_ready = !self.range.seeks_n && !self.indexing.is_running();
        let mut gliding = match std::mem::take(&mut self.glide) {
            GlideState::Still => return,
            GlideState::Moving(gliding) => gliding,
            waiting @ GlideState::Waiting { .. } if !is_ready => {
                if !self.is_past_zoom() {
                    self.glide = waiting;
                }
                return;
            }
            // A glide to the same view goes on, or a held key would keep restarting it.
            GlideState::Waiting { earlier: Some(earlier), .. } if earlier.glide.target() == target => earlier,
            GlideState::Waiting { view, index, .. } => {
                let glide = Glide::new(view.clone(), target.clone(), cx.env.now);
                let mut indexes = self.index.iter().chain([&index]);
                let Some(index) = indexes.find(|index| index.coverage.covers(cx.model.k(), &glide.widest))
                else {
                    return;
                };
                Box::new(Gliding { glide, index: index.clone(), view })
            }
        };
        if gliding.glide.target() == target
            && gliding.index.k() == cx.model.k()
            && let Some(view) = gliding.glide.view_at(cx.env.now)
        {
            gliding.view = view;
            self.glide = GlideState::Moving(gliding);
        }
    }
}
