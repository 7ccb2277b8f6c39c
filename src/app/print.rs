//! Prints the worksheet or the handout.
//!
//! A print does not depend on the window: each plot is drawn afresh as SVG, for the room that `www/print.css` gives
//! it on a page whose text is 180 mm wide. That is 680 CSS pixels, and fits both A4 and Letter.

use super::App;
use crate::panels::{PanelId, Rendering};
use crate::plot::ink::Ink;
use crate::plot::layout::PlotBounds;
use crate::plot::shape::{Drawing, Font};
use crate::plot::svg;
use crate::ui::{Effect, Printout};

/// The width inside a card that spans the page.
const FULL_WIDTH: f64 = 654.0;
/// The browser's own Print cannot wait for a worker. It starts the work, so the next print has the plot.
const NOT_READY: &str = "This plot was not ready, so print again in a moment.";

/// How the circle and the graph share the top of the handout.
#[derive(Clone, Copy, PartialEq)]
enum Arrangement {
    SideBySide,
    /// A lesson's graph needs the page's whole width for its table.
    Stacked,
    /// Names need the page's whole width, and more height.
    StackedWithNames,
}

/// The size of a panel's plot on paper, if it has one.
fn size_on_paper(panel: PanelId, arrangement: Arrangement) -> Option<PlotBounds> {
    let (width, height) = match (panel, arrangement) {
        (PanelId::Circle, Arrangement::SideBySide) => (250.0, 250.0),
        (PanelId::Circle, Arrangement::Stacked) => (FULL_WIDTH, 300.0),
        (PanelId::Circle, Arrangement::StackedWithNames) => (FULL_WIDTH, 400.0),
        (PanelId::Graph, Arrangement::SideBySide) => (368.0, 230.0),
        (PanelId::Graph, _) => (FULL_WIDTH, 230.0),
        (PanelId::Sawtooth, _) => (FULL_WIDTH, 165.0),
        (PanelId::Race, _) => (FULL_WIDTH, 240.0),
        (PanelId::Gain, _) => (400.0, 260.0),
        (PanelId::Gaps, _) => (FULL_WIDTH, 240.0),
        _ => return None,
    };
    Some(PlotBounds::new(width, height))
}

impl App {
    pub(super) fn print(&mut self, printout: Printout) {
        self.state.env.chosen_printout = Some(printout);
        self.problem_to_print = Some(self.state.model.problem().clone());
    }

    /// Has the browser print once the workers have ended. A print of a problem that has been left is dropped.
    pub(super) fn print_when_ready(&mut self) {
        self.problem_to_print.take_if(|problem| problem != self.state.model.problem());
        if self.problem_to_print.is_none() || self.is_printout_awaited() {
            return;
        }
        self.refresh_for_print();
        if !self.is_printout_awaited() {
            self.problem_to_print = None;
            self.state.requests.effects.push(Effect::Print);
        }
    }

    fn is_printout_awaited(&self) -> bool {
        match self.state.env.chosen_printout {
            Some(Printout::Worksheet) => self.state.model.is_solving(),
            _ => self.state.requests.jobs.progress().is_some(),
        }
    }

    /// The visitor's choice of a printout holds for one print.
    pub(super) fn after_print(&mut self) {
        if self.problem_to_print.is_none() && self.state.env.chosen_printout.take().is_some() {
            self.follow_change();
        }
    }

    /// The browser is about to print, at the page's request or by its own menu.
    pub(super) fn before_print(&mut self) {
        self.problem_to_print = None;
        self.refresh_for_print();
        self.canvases.draw(&self.state, &self.in_view, &mut self.screen);
        // A frame is printed as a part of the page around it, at the size that it has there.
        if !self.state.env.is_embedded {
            self.draw_for_paper();
        }
    }

    /// On paper every panel is in view, so work that has waited for that starts now.
    fn refresh_for_print(&mut self) {
        let in_view = std::mem::replace(&mut self.in_view, PanelId::ALL.to_vec());
        self.follow_change();
        self.catch_up();
        self.in_view = in_view;
    }

    fn draw_for_paper(&mut self) {
        let model = &self.state.model;
        let has_names = model.setup().is_some_and(|setup| !setup.people.names.is_empty());
        let arrangement = if has_names {
            Arrangement::StackedWithNames
        } else if model.pattern().is_err() {
            Arrangement::Stacked
        } else {
            Arrangement::SideBySide
        };
        self.screen.flag("root", "data-print-stacked", arrangement != Arrangement::SideBySide);

        let was_printing = std::mem::replace(&mut self.state.env.preferences.is_printing, true);
        for &panel in PanelId::ALL {
            let Some(size) = size_on_paper(panel, arrangement) else { continue };
            let cx = panel.context(model, &self.state.env).for_figure(size);
            let mut drawing = Drawing::default();
            match self.state.panels.get(panel).draw(cx) {
                Rendering::Drawn(drawn) => drawing = drawn,
                Rendering::Awaited => {
                    drawing.text(Ink::Muted, NOT_READY, size.whole().centre(), Font::CENTRE)
                }
            }
            let picture = svg::picture(&drawing, size);
            self.state.requests.effects.push(Effect::PaintForPaper { canvas: panel.name(), picture });
        }
        self.state.env.preferences.is_printing = was_printing;
    }
}
