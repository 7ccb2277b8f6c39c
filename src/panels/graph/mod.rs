//! The graph of J_k.

mod atlas;
mod band;
mod controls;
mod draw;
mod export;
mod far;
mod figure;
mod heights;
mod hop;
mod labels;
mod mark;
mod range;
mod scene;
mod sketch;
#[cfg(test)]
mod tests;
mod words;

use super::PanelId;
use super::answer::{self, Answer, NoRun};
use super::kit::{Context, Marking, Origin, Panel, Picture, Screen, Task, zooming};
use crate::plot::export::{BOUNDS, ExportFigure};
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::navigator::Navigator;
use crate::plot::shape::{Drawing, Font};
use crate::plot::ticks::Axis;
use crate::text::numeral::typed;
use atlas::Atlas;
pub use atlas::Coverage;
pub use controls::{Action, Setting};
use dashu_int::UBig;
pub use export::Listing;
use figure::Figure;
pub use figure::Framing;
pub use hop::Hop;
use range::Range;
pub use range::reaches;
use scene::Scene;
pub use sketch::Teeth;
use std::rc::Rc;

const ID: PanelId = PanelId::Graph;

#[derive(Default)]
pub struct GraphPanel {
    range: Range,
    /// The ends that were entered, for as long as they make no range.
    entered_from: Option<UBig>,
    entered_to: Option<UBig>,
    navigator: Navigator,
    /// Kept through bad input, so that the last good graph stays.
    graphed: Option<Rc<Answer>>,
    /// Kept while it covers the view, whatever is being mapped.
    atlas: Option<Rc<Atlas>>,
    mapping: Task<Coverage>,
    framing: Task<Framing>,
    hopping: Task<Hop>,
    teeth: Task<Teeth>,
}

impl GraphPanel {
    /// The n whose survivor is marked.
    fn marked_n(&self, cx: &Context) -> Option<&UBig> {
        let circle = &self.graphed.as_ref()?.circle;
        (circle.k == cx.k && circle.has_constant_count()).then_some(&circle.n)
    }

    fn can_move(&self, cx: &Context) -> bool {
        !cx.is_hidden && self.teeth.job().is_none()
    }

    fn atlas_in_view(&self, cx: &Context) -> Option<&Atlas> {
        self.atlas
            .as_deref()
            .filter(|atlas| self.can_move(cx) && atlas.coverage.covers(&cx.k, &self.range.view))
    }

    fn scene(&self, cx: &Context, bounds: PlotBounds, marking: Marking) -> Option<Scene<'_>> {
        let survivor = self.marked_n(cx).filter(|_| marking == Marking::Survivor);
        Some(Scene::new(self.atlas_in_view(cx)?, &self.range.view, bounds, self.range.style(), survivor))
    }

    /// Shows the point, and puts the cursor on it.
    fn land_on(&mut self, n: UBig) {
        if reaches(&n) && !self.range.view.contains(&n) {
            self.range.show(self.range.view.centred_on(&n));
        }
        self.navigator.set_cursor(Some(n));
    }

    fn frame_figure(&mut self, cx: &mut Context) {
        let unframed = self.range.figure.as_mut().filter(|figure| !figure.is_framed);
        let framing = unframed.map(|figure| Framing {
            k: figure.k.clone().unwrap_or_else(|| cx.k.clone()),
            index: figure.index,
        });
        self.framing.want(framing, cx);
        if let Some((first, last)) = self.framing.output().map(|ends| &**ends) {
            self.range.show(self.range.view.showing(first, last));
        }
        // A link to the paper's figure with another k keeps the figure's range, but not its style.
        if !self.framing.is_running() {
            self.range.figure.take_if(|figure| *figure.k.get_or_insert_with(|| cx.k.clone()) != cx.k);
        }
    }

    fn follow_answer(&mut self, cx: &mut Context) {
        if cx.solved.is_some() || cx.is_solving {
            self.graphed = cx.solved.clone();
        }
        if let Some(answer) =
            cx.solved.as_ref().filter(|answer| self.range.seeks_n && reaches(&answer.circle.n))
            && !matches!(answer.run, Err(NoRun::OutOfReach))
        {
            self.range.bring_into_view(&answer.circle.n, &cx.k);
        }
        let run = self.graphed.as_ref().and_then(|answer| answer.run.as_ref().ok());
        let far_run = run.filter(|run| self.range.seeks_n && run.circle.k == cx.k && !reaches(&run.circle.n));
        self.range.figure.take_if(|_| far_run.is_some());
        self.teeth.want(far_run.cloned().map(Teeth), cx);
    }

    fn map_view(&mut self, cx: &mut Context) {
        let (k, view) = (cx.k.clone(), &self.range.view);
        let covers = |coverage: &Coverage| coverage.covers(&k, view);
        let wanted = match self.mapping.job() {
            _ if self.atlas.as_ref().is_some_and(|atlas| covers(&atlas.coverage)) => None,
            Some(coverage) if covers(coverage) && coverage.is_within_limit() => Some(coverage.clone()),
            _ => Some(Coverage::around(&k, view)),
        };
        self.mapping.want(wanted, cx);
        if let Some(atlas) = self.mapping.output() {
            self.atlas = Some(atlas.clone());
        }
        cx.view_fault = self
            .mapping
            .complaint(cx)
            .filter(|_| self.can_move(cx) && !self.mapping.is_cancelled() && !self.range.seeks_n);
    }
}

fn choose(n: &UBig, cx: &mut Context) {
    cx.send(super::Action::Answer(answer::Action::SetN(typed(n), Origin::Graph)));
}

impl Panel for GraphPanel {
    fn reset(&mut self) {
        self.range = Range::default();
        self.forget_entered_ends();
        self.navigator = Navigator::default();
    }

    fn problem_changed(&mut self, origin: Origin) {
        match (origin, &mut self.range.figure) {
            (Origin::NewK, Some(figure)) => *figure = Figure::new(figure.index),
            _ => self.range.seeks_n = origin != Origin::Graph,
        }
    }

    fn settle(&mut self, cx: &mut Context) {
        if let Some(n) = self.navigator.tick(cx.now) {
            choose(&n, cx);
        }
        if let Some(n) = self.hopping.collect(cx) {
            self.land_on(UBig::clone(&n));
        }
        self.frame_figure(cx);
        self.follow_answer(cx);
        self.map_view(cx);
    }

    fn due(&self) -> Option<f64> {
        self.navigator.due()
    }

    fn view(&self, cx: &Context, screen: &mut Screen) {
        self.view_readout(cx, screen);
        if !cx.is_moving {
            self.view_tools(cx, screen);
        }
    }

    fn point(&mut self, input: PointerInput, cx: &mut Context) {
        if !self.can_move(cx) {
            return;
        }
        let (atlas, view) =
            (self.atlas.as_deref().filter(|_| self.atlas_in_view(cx).is_some()), &self.range.view);
        let (bounds, style, marked) =
            (cx.frame(ID), self.range.style(), self.marked_n(cx).filter(|n| view.contains(n)).cloned());
        let snap = |spot| Scene::new(atlas?, view, bounds, style, marked.as_ref()).snap(spot);
        if let Some(view) = zooming::follow(ID, &mut self.navigator, input, view, &snap, cx) {
            self.range.show(view);
        }
    }

    fn draw(&self, cx: &Context) -> Picture {
        let (mut drawing, bounds) = (Drawing::default(), cx.frame(ID));
        drawing.zoom_box(self.navigator.zoom_box(), bounds);
        match (self.teeth.output().filter(|_| !cx.is_hidden), self.scene(cx, bounds, Marking::Survivor)) {
            (Some(sketch), _) => sketch.picture(bounds).draw(&mut drawing, bounds),
            (None, Some(scene)) => {
                scene.picture.draw(&mut drawing, bounds);
                // The survivor has a ring of its own.
                let cursor = self.navigator.cursor(&self.range.view).map(|n| scene.spot_of(n));
                if let Some(at) = cursor.filter(|&at| Some(at) != scene.picture.survivor) {
                    drawing.cursor(at);
                }
            }
            _ if cx.is_hidden => {
                let middle = Pixel::new(bounds.width / 2.0, bounds.height / 2.0);
                drawing.rectangle(Ink::Grid, Pixel::ZERO, Pixel::new(bounds.width, bounds.height));
                drawing.text(
                    Ink::Muted,
                    "The graph would give the answer away.",
                    middle,
                    Font::CENTRE.sized(15.0),
                );
            }
            _ if self.mapping.is_running() || self.teeth.is_running() => {
                return Picture::Awaited;
            }
            _ => drawing.x_axis(&Axis::new("n", &self.range.view, bounds.x_range()), bounds),
        }
        Picture::Drawn(drawing)
    }

    fn can_fill_window(&self) -> bool {
        true
    }

    fn sheet(&self, cx: &Context, marking: Marking) -> Option<ExportFigure> {
        let mut picture = match self.teeth.output().filter(|_| !cx.is_hidden) {
            Some(sketch) => sketch.picture(BOUNDS),
            None => self.scene(cx, BOUNDS, marking)?.picture,
        };
        if marking == Marking::Plain {
            picture.survivor = None;
            picture.labels.retain(|label| label.mark.is_some());
        }
        Some(self.on_sheet(&picture, cx))
    }
}
