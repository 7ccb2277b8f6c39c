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

use crate::model::Origin;
use crate::model::is_within_zoom;
use crate::model::{self, Absence, Change, Run, Setup};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Marking, Panel, Rendering};
use crate::plot::export::{BOUNDS, ExportFigure};
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::navigator::Navigator;
use crate::plot::shape::{Drawing, Font};
use crate::plot::ticks::Axis;
use crate::text::numeral::typed;
use crate::ui::Effect;
use crate::ui::{Jobs, Screen, Task};
use atlas::Atlas;
use atlas::Coverage;
use controls::Setting;
use dashu_int::UBig;
use export::Listing;
use figure::Figure;
use figure::Framing;
use hop::Hop;
use range::Range;
use scene::Scene;
use sketch::Teeth;
use std::rc::Rc;

jobs![Coverage, Framing, Hop, Teeth, Listing];

#[derive(Default)]
pub struct GraphPanel {
    range: Range,
    /// The ends that were entered, for as long as they make no range.
    entered_from: Option<UBig>,
    entered_to: Option<UBig>,
    navigator: Navigator,
    /// Kept through bad input, so that the last good graph stays.
    graphed: Option<Rc<Setup>>,
    /// The run that holds the graphed n.
    run: Option<Rc<Run>>,
    /// Kept while it covers the view, whatever is being mapped.
    atlas: Option<Rc<Atlas>>,
    mapping: Task<Coverage>,
    framing: Task<Framing>,
    hopping: Task<Hop>,
    teeth: Task<Teeth>,
}

impl GraphPanel {
    /// The n whose survivor is marked.
    fn marked_n(&self, cx: Context) -> Option<&UBig> {
        let setup = self.graphed.as_ref()?;
        (setup.k == *cx.model.k() && setup.has_constant_count).then_some(&setup.n)
    }

    fn can_move(&self, cx: Context) -> bool {
        cx.model.pattern().is_ok() && self.teeth.job().is_none()
    }

    fn atlas_in_view(&self, cx: Context) -> Option<&Atlas> {
        self.atlas
            .as_deref()
            .filter(|atlas| self.can_move(cx) && atlas.coverage.covers(cx.model.k(), &self.range.view))
    }

    fn scene(&self, cx: Context, bounds: PlotBounds, marking: Marking) -> Option<Scene<'_>> {
        let survivor = self.marked_n(cx).filter(|_| marking == Marking::Survivor);
        Some(Scene::new(self.atlas_in_view(cx)?, &self.range.view, bounds, self.range.style(), survivor))
    }

    /// Shows the point, and puts the cursor on it.
    fn land_on(&mut self, n: UBig) {
        if is_within_zoom(&n) && !self.range.view.contains(&n) {
            self.range.show(self.range.view.centred_on(&n));
        }
        self.navigator.set_cursor(Some(n));
    }

    fn frame_figure(&mut self, cx: Context, jobs: &mut Jobs) {
        let unframed = self.range.figure.as_mut().filter(|figure| !figure.is_framed);
        let framing = unframed.map(|figure| Framing {
            k: figure.k.clone().unwrap_or_else(|| cx.model.k().clone()),
            index: figure.index,
        });
        self.framing.want(framing, jobs);
        if let Some((first, last)) = self.framing.output().map(|ends| &**ends) {
            self.range.show(self.range.view.showing(first, last));
        }
        // A link to the paper's figure with another k keeps the figure's range, but not its style.
        if !self.framing.is_running() {
            self.range
                .figure
                .take_if(|figure| *figure.k.get_or_insert_with(|| cx.model.k().clone()) != *cx.model.k());
        }
    }

    fn follow_answer(&mut self, cx: Context, jobs: &mut Jobs) {
        if cx.model.setup().is_some() || cx.model.is_solving() {
            self.graphed = cx.model.setup().cloned();
            self.run = cx.model.run().ok().cloned();
        }
        if let Some(setup) = cx.model.setup()
            && self.range.seeks_n
            && is_within_zoom(&setup.n)
            && cx.model.run().err() != Some(Absence::OutOfReach)
        {
            self.range.bring_into_view(&setup.n, cx.model.k());
        }
        let run = self.run.as_ref();
        let far_run = run.filter(|run| {
            self.range.seeks_n && run.circle.k == *cx.model.k() && !is_within_zoom(&run.circle.n)
        });
        self.range.figure.take_if(|_| far_run.is_some());
        self.teeth.want(far_run.cloned().map(Teeth), jobs);
    }

    fn map_view(&mut self, cx: Context, jobs: &mut Jobs) {
        let (k, view) = (cx.model.k().clone(), &self.range.view);
        let covers = |coverage: &Coverage| coverage.covers(&k, view);
        let wanted = match self.mapping.job() {
            _ if self.atlas.as_ref().is_some_and(|atlas| covers(&atlas.coverage)) => None,
            Some(coverage) if covers(coverage) && coverage.is_within_limit() => Some(coverage.clone()),
            _ => Some(Coverage::around(&k, view)),
        };
        self.mapping.want(wanted, jobs);
        if let Some(atlas) = self.mapping.output() {
            self.atlas = Some(atlas.clone());
        }
    }
}

fn choose(n: &UBig, requests: &mut Requests) {
    requests.send(model::Action::SetN(typed(n), Origin::Graph));
}

impl Panel for GraphPanel {
    fn reset(&mut self) {
        self.range = Range::default();
        self.forget_entered_ends();
        self.navigator = Navigator::default();
    }

    fn react(&mut self, change: &Change, cx: Context, _: &mut Vec<Effect>) {
        match (change, &mut self.range.figure) {
            (Change::Problem(Origin::NewK), Some(figure)) => *figure = Figure::new(figure.index),
            (Change::Problem(origin), _) => self.range.seeks_n = *origin != Origin::Graph,
            (Change::PointHighlighted(n), _) => {
                self.forget_entered_ends();
                if is_within_zoom(n) {
                    self.range.bring_into_view(n, cx.model.k());
                }
                self.navigator.set_cursor(Some(n.clone()));
            }
            _ => (),
        }
    }

    fn tick(&mut self, cx: Context, requests: &mut Requests) {
        if let Some(n) = self.navigator.tick(cx.env.now) {
            choose(&n, requests);
        }
    }

    fn fault(&self, cx: Context) -> Option<String> {
        if !self.can_move(cx) || self.mapping.is_cancelled() || self.range.seeks_n {
            return None;
        }
        self.mapping.complaint(cx.env)
    }

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        if let Some(n) = self.hopping.collect(jobs) {
            self.land_on(UBig::clone(&n));
        }
        self.frame_figure(cx, jobs);
        self.follow_answer(cx, jobs);
        self.map_view(cx, jobs);
    }

    fn due(&self) -> Option<f64> {
        self.navigator.due()
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        self.view_readout(cx, screen);
        if !cx.env.is_in_gesture {
            self.view_tools(cx, screen);
        }
    }

    fn point(&mut self, input: PointerInput, cx: Context, requests: &mut Requests) {
        if !self.can_move(cx) {
            return;
        }
        let (atlas, view) =
            (self.atlas.as_deref().filter(|_| self.atlas_in_view(cx).is_some()), &self.range.view);
        let (bounds, style, marked) =
            (cx.canvas_size(), self.range.style(), self.marked_n(cx).filter(|n| view.contains(n)).cloned());
        let snap = |spot| Scene::new(atlas?, view, bounds, style, marked.as_ref()).snap(spot);
        if let Some(view) = requests.navigate(&mut self.navigator, input, view, &snap, cx) {
            self.range.show(view);
        }
    }

    fn draw(&self, cx: Context) -> Rendering {
        let (mut drawing, bounds) = (Drawing::default(), cx.canvas_size());
        drawing.zoom_box(self.navigator.zoom_box(), bounds);
        match (
            self.teeth.output().filter(|_| cx.model.pattern().is_ok()),
            self.scene(cx, bounds, Marking::Survivor),
        ) {
            (Some(sketch), _) => sketch.picture(bounds).draw(&mut drawing, bounds),
            (None, Some(scene)) => {
                scene.picture.draw(&mut drawing, bounds);
                // The survivor has a ring of its own.
                let cursor = self.navigator.cursor(&self.range.view).map(|n| scene.spot_of(n));
                if let Some(at) = cursor.filter(|&at| Some(at) != scene.picture.survivor) {
                    drawing.cursor(at);
                }
            }
            _ if cx.model.pattern().is_err() => {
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
                return Rendering::Awaited;
            }
            _ => drawing.x_axis(&Axis::new("n", &self.range.view, bounds.x_range()), bounds),
        }
        Rendering::Drawn(drawing)
    }

    fn can_fill_window(&self) -> bool {
        true
    }

    fn export_figure(&self, cx: Context, marking: Marking) -> Option<ExportFigure> {
        let mut picture = match self.teeth.output().filter(|_| cx.model.pattern().is_ok()) {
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
