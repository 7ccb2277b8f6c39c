//! Pointers, players and timers. They can change the state many times a second, so the page follows them once a frame.

use super::App;
use super::editing::Forms;
use super::history::Act;
use super::link::Link;
use super::state::State;
use crate::panels::PanelId;
use crate::plot::gesture::PointerInput;
use crate::ui::Effect;

impl App {
    pub(super) fn point(&mut self, panel: PanelId, input: PointerInput) {
        let now = self.state.env.now;
        let act = match input {
            PointerInput::Press(..) => {
                self.history.end_press();
                None
            }
            PointerInput::Slide(_) | PointerInput::Release(_) => Some(Act::Press),
            PointerInput::Wheel(_) => Some(Act::Wheel(panel)),
            PointerInput::Click(_) => Some(Act::Single),
            PointerInput::Hover(_) | PointerInput::Cancel | PointerInput::Focus | PointerInput::Leave => None,
        };
        let may_begin = act.as_ref().is_some_and(|act| !self.history.continues(act, now));
        let before = may_begin.then(|| Link::of(&self.state));
        let State { model, panels, env, requests, .. } = &mut self.state;
        panels.get_mut(panel).point(input, panel.context(model, env), requests);
        if !requests.actions.is_empty() {
            self.staleness.mark_all(now);
        }
        if requests.take_act()
            && let Some(act) = act
        {
            self.note_act(act, before);
        }
        self.staleness.mark(panel, now);
        self.state.update_model();
    }

    /// Returns whether there was a flight to stop.
    pub(super) fn interrupt(&mut self) -> bool {
        let was_flying = self.state.panels.get_mut(PanelId::Graph).interrupt();
        self.staleness.mark(PanelId::Graph, self.state.env.now);
        was_flying
    }

    /// Moves the animations on by a frame, and then does all that an alarm does.
    pub(super) fn tick(&mut self) {
        let now = self.state.env.now;
        for &id in PanelId::ALL {
            let State { model, panels, env, requests, .. } = &mut self.state;
            let panel = panels.get_mut(id);
            if !panel.is_animating() {
                continue;
            }
            panel.tick(id.context(model, env), requests);
            if !requests.actions.is_empty() {
                if panel.is_animating() {
                    self.staleness.mark_all_in_passing(now);
                } else {
                    self.staleness.mark_all(now);
                }
            }
            self.staleness.mark(id, now);
            self.state.update_model();
        }
        self.follow_clock();
    }

    pub(super) fn follow_clock(&mut self) {
        let now = self.state.env.now;
        if let Some(action) = self.holding.repeat(now) {
            self.update_panel(action, Act::Press);
        }
        if self.typing_until.take_if(|until| *until <= now).is_some() && self.state.env.has_held_back.take() {
            self.staleness.mark_all(now);
        }

        let urgent = self.urgent_panels();
        if !urgent.is_empty() {
            self.refresh(&urgent, Forms::Skipped);
        }
        self.rest(now);
        self.canvases.draw(&self.state, &self.in_view, &mut self.screen);
    }

    /// Whether a flight or a player is under way.
    pub(super) fn is_animating(&self) -> bool {
        PanelId::ALL.iter().any(|&id| self.state.panels.get(id).is_animating())
    }

    /// Whether the page has nothing left to do. A notice that has yet to fade does not count.
    pub(super) fn is_idle(&self) -> bool {
        let awaits_browser = !self.knows_view || self.is_reading_file;
        let is_behind = self.staleness.due().is_some() || self.canvases.any_is_stale();
        let is_working = self.state.requests.jobs.progress().is_some() || self.holding.due().is_some();
        let awaits_pause = self.typing_until.is_some() && self.state.env.has_held_back.get();
        let has_more_to_write = awaits_pause || self.history.due().is_some();
        !(awaits_browser || is_behind || is_working || has_more_to_write || self.is_animating())
    }

    /// Asks the browser for the next tick, if anything waits for one.
    pub(super) fn schedule(&mut self) {
        let now = self.state.env.now;
        let mut times = vec![self.typing_until, self.history.due(), self.holding.due(), self.staleness.due()];
        times.extend(self.status.due(now));
        if self.is_animating() || !self.urgent_panels().is_empty() || self.canvases.any_is_stale() {
            self.state.requests.effects.push(Effect::NextFrame);
        }
        if let Some(time) = times.into_iter().flatten().reduce(f64::min) {
            self.state.requests.effects.push(Effect::TickIn(time - now));
        }
    }
}
