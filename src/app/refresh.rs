//! Brings the page up to date, by one rule. A change marks panels as stale. The stale ones that are in view are
//! refreshed by the next frame, and the others once they have come to rest or have waited too long.

use super::editing::Forms;
use super::link::Link;
use super::{App, sharing};
use crate::model::{Change, Visibility};
use crate::panels::{ENLARGEABLE, PanelId};

impl App {
    pub(super) fn is_in_view(&self, panel: PanelId) -> bool {
        self.in_view.contains(&panel)
    }

    /// The stale panels that cannot wait until they are at rest.
    pub(super) fn urgent_panels(&self) -> Vec<PanelId> {
        let is_urgent = |&panel: &PanelId| self.staleness.is_stale(panel) && self.is_in_view(panel);
        PanelId::ALL.iter().copied().filter(is_urgent).collect()
    }

    /// Marks the cards that are stale and out of view, so that a screen reader or a script can wait for them.
    pub(super) fn view_waiting_cards(&mut self) {
        for &panel in PanelId::ALL {
            let is_waiting = self.staleness.is_stale(panel) && !self.is_in_view(panel);
            self.screen.attribute(panel.card(), "aria-busy", is_waiting.then_some("true"));
        }
    }

    /// Follows a change that any panel may show.
    pub(super) fn follow_change(&mut self) {
        self.state.env.has_held_back.set(false);
        self.staleness.mark_all(self.state.env.now);
        self.refresh(&self.urgent_panels(), Forms::Filled);
    }

    /// Brings the whole page to rest at once, for what needs all of it: an opened link, a copied one, or a print.
    pub(super) fn catch_up(&mut self) {
        self.rest(f64::INFINITY);
    }

    /// Refreshes the panels that have come to rest by this time, wherever they are.
    pub(super) fn rest(&mut self, time: f64) {
        let rested = self.staleness.take_rested(time);
        if rested.is_empty() {
            return;
        }
        let stale: Vec<PanelId> = rested.iter().copied().filter(|&id| self.staleness.is_stale(id)).collect();
        self.refresh(&stale, Forms::Filled);
        for id in rested {
            let cx = id.context(&self.state.model, &self.state.env);
            self.state.panels.get(id).view_at_rest(cx, &mut self.screen);
        }
        if self.staleness.due().is_none() {
            self.history.record(Link::of(&self.state), self.state.env.now);
        }
        sharing::view_whole_page_link(&self.address, &self.state, &mut self.screen);
    }

    /// A script can use a panel that is out of view, so one that is stale is refreshed before it takes an action.
    pub(super) fn refresh_if_stale(&mut self, panel: PanelId) {
        if self.staleness.is_stale(panel) {
            self.refresh(&[panel], Forms::Filled);
        }
    }

    /// Recomputes the model, and then recomputes and writes these panels and what lies around them.
    pub(super) fn refresh(&mut self, panels: &[PanelId], forms: Forms) {
        self.state.env.is_typing = self.typing_until.is_some();
        let changes = self.state.recompute_model();
        if changes.iter().any(|change| matches!(change, Change::Problem(_))) {
            self.link_faults.clear();
        }
        for &id in panels {
            self.recompute_panel(id);
        }
        // Filling a control drops its refusal, so it comes before the panels write theirs.
        self.fill_controls(forms);
        for &id in panels {
            self.view_panel(id);
        }
        self.view_message();
        self.view_import();
        self.view_layout();
    }

    fn recompute_panel(&mut self, id: PanelId) {
        let is_in_view = self.is_in_view(id);
        let jobs = &mut self.state.requests.jobs;
        let cx = id.context(&self.state.model, &self.state.env);
        let panel = self.state.panels.get_mut(id);
        panel.recompute(cx, jobs);
        if is_in_view && let Some(ticket) = panel.postponed_work(cx) {
            jobs.start_postponed(ticket);
        }
    }

    fn view_panel(&mut self, id: PanelId) {
        let cx = id.context(&self.state.model, &self.state.env);
        self.state.panels.get(id).view(cx, &mut self.screen);
        if ENLARGEABLE.contains(&id) {
            self.screen.flag(id.card(), "data-enlarged", cx.is_enlarged());
        }
        self.canvases.mark_stale(id);
        self.staleness.mark_fresh(id);
    }

    /// Tells the style sheet how the page is arranged.
    fn view_layout(&mut self) {
        let model = &self.state.model;
        let env = &self.state.env;
        let lesson = match model.visibility() {
            Visibility::Everything => None,
            _ if model.has_pattern() => Some("with-graph"),
            _ => Some("circle-alone"),
        };
        self.screen.attribute("root", "data-lesson", lesson);
        self.screen.flag("root", "data-graph-beside", model.is_lesson_on_pattern() && !env.is_embedded);
        self.screen.attribute("root", "data-view", env.enlarged);
        self.screen.flag("root", "data-embed", env.is_embedded);
    }

    /// The message holds the link's faults, and then why the problem has no answer, or else a panel's fault.
    pub(super) fn view_message(&mut self) {
        let model = &self.state.model;
        let env = &self.state.env;
        let mut sentences = self.link_faults.clone();
        match model.complaint(env) {
            Some(complaint) => sentences.push(complaint),
            None => {
                for &id in PanelId::ALL {
                    sentences.extend(self.state.panels.get(id).fault(id.context(model, env)));
                }
            }
        }
        self.screen.text("message", &sentences.join(" "));
    }
}
