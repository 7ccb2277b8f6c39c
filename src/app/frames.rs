//! Pointers, players and timers. They can change the state many times a second, so the page follows them once a frame.

use super::App;
use super::editing::Forms;
use super::history::Cause;
use super::link::Link;
use crate::panels::PanelId;
use crate::plot::gesture::PointerInput;
use crate::ui::Effect;

impl App {
    pub(super) fn point(&mut self, panel: PanelId, input: PointerInput) {
        let state = &mut self.state;
        state.panels.get_mut(panel).point(
            input,
            panel.context(&state.model, &state.env),
            &mut state.requests,
        );
        self.collect_requests(panel);
    }

    pub(super) fn interrupt(&mut self) {
        for &panel in PanelId::ALL {
            if self.state.panels.get_mut(panel).interrupt() {
                self.staleness.mark(panel, self.state.env.now);
            }
        }
    }

    /// Takes what a panel has asked for from a pointer or a tick. The page follows at the next frame.
    fn collect_requests(&mut self, panel: PanelId) {
        let now = self.state.env.now;
        let requests = &mut self.state.requests;
        let cause = match requests.motion.take() {
            Some(motion) => Some(Cause::Motion(panel, motion)),
            None => requests.actions.last().cloned().map(Cause::Click),
        };
        if let Some(cause) = cause {
            self.history.note(cause, now);
        }
        if requests.actions.is_empty() {
            self.staleness.mark(panel, now);
        } else {
            self.staleness.mark_all(now);
        }
        self.state.update_model();
    }

    pub(super) fn tick(&mut self) {
        let now = self.state.env.now;
        let has_come = |due: Option<f64>| due.is_some_and(|due| due <= now);
        for &id in PanelId::ALL {
            let state = &mut self.state;
            let panel = state.panels.get_mut(id);
            if has_come(panel.due()) {
                panel.tick(id.context(&state.model, &state.env), &mut state.requests);
                self.collect_requests(id);
            }
        }
        if let Some(action) = self.holding.repeat(now) {
            self.act(action);
        }
        if has_come(self.typing_until) {
            self.typing_until = None;
            if self.state.env.has_held_back.take() {
                self.staleness.mark_all(now);
            }
        }

        let urgent = self.urgent_panels();
        if !urgent.is_empty() {
            self.refresh(&urgent, Forms::Skipped);
        }
        self.rest(now);
        if self.state.model.refusal().is_some_and(|refusal| refusal.error.is_unfinished()) {
            self.history.pass_over_typing();
        }
        if has_come(self.history.due()) {
            let write = self.history.write(&Link::of(&self.state), now);
            self.state.requests.effects.extend(write);
        }
        self.canvases.draw(&self.state, &self.in_view, &mut self.screen);
        self.alarm = None;
    }

    /// Whether something moves by itself: a flight, a player, or a button that is held.
    pub(super) fn is_animating(&self) -> bool {
        let wants_frame = |&id| self.state.panels.get(id).due().is_some_and(|due| due <= self.state.env.now);
        self.holding.due().is_some() || PanelId::ALL.iter().any(wants_frame)
    }

    /// Whether the page has nothing left to do. A notice or a hint that has yet to fade does not count.
    pub(super) fn is_idle(&self) -> bool {
        let awaits_browser = !self.knows_view || self.is_reading_file;
        let is_behind = self.staleness.due().is_some() || self.canvases.any_is_stale();
        let is_working = self.state.requests.jobs.progress().is_some();
        let awaits_pause = self.typing_until.is_some() && self.state.env.has_held_back.get();
        let has_more_to_write = awaits_pause || self.history.due().is_some();
        !(awaits_browser || is_behind || is_working || has_more_to_write || self.is_animating())
    }

    /// Asks the browser for the next tick, if anything waits for one.
    pub(super) fn schedule(&mut self) {
        let now = self.state.env.now;
        let mut times = vec![self.typing_until, self.history.due(), self.holding.due(), self.staleness.due()];
        times.extend(self.status.due());
        for &id in PanelId::ALL {
            times.push(self.state.panels.get(id).due());
        }
        let soonest = times.into_iter().flatten().reduce(f64::min);

        let is_overdue = soonest.is_some_and(|time| time <= now);
        if is_overdue || !self.urgent_panels().is_empty() || self.canvases.any_is_stale() {
            self.state.requests.effects.push(Effect::NextFrame);
        }
        // A tab in the background gets no frames, but its address must still be written.
        let alarm = if is_overdue { self.history.due() } else { soonest };
        if let Some(time) = alarm
            && self.alarm.is_none_or(|earlier| time < earlier)
        {
            self.alarm = Some(time);
            self.state.requests.effects.push(Effect::TickIn(time - now));
        }
    }
}
