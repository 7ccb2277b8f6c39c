//! Pointers, players and timers. They can change the state many times a second, so the page follows them once a
//! frame, and only in the panels that they touch until they rest.

use super::history::{Cause, History};
use super::link::Link;
use super::{App, sharing};
use crate::model::{self, Choices};
use crate::panels::{Motion, PanelId};
use crate::plot::gesture::PointerInput;
use crate::ui::{Control, Effect};

/// The state before a tap, which a second tap brings back.
pub struct BeforeTap {
    choices: Choices,
    link: Link,
    history: History,
}

/// What the next frame must bring up to date.
#[derive(Default)]
pub struct Outdated {
    pub panels: Vec<PanelId>,
    pub is_everything: bool,
}

impl Outdated {
    pub fn add(&mut self, panel: PanelId) {
        if !self.panels.contains(&panel) {
            self.panels.push(panel);
        }
    }

    fn is_empty(&self) -> bool {
        self.panels.is_empty() && !self.is_everything
    }
}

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

    /// Takes what a panel has asked for from a pointer or a tick. The page follows at the next frame.
    fn collect_requests(&mut self, panel: PanelId) {
        self.outdated.add(panel);
        if std::mem::take(&mut self.state.requests.undoes_tap) {
            self.undo_tap(panel);
        }
        let motion = self.state.requests.motion.take();
        if let Some(Motion::Tap { .. }) = motion {
            let choices = self.state.model.choices();
            self.before_tap =
                Some(BeforeTap { choices, link: Link::of(&self.state), history: self.history.clone() });
        }
        if motion == Some(Motion::Gesture) {
            self.state.env.is_in_gesture = true;
        }

        let actions = &self.state.requests.actions;
        let cause = match motion {
            Some(motion) => Some(Cause::Motion(panel, motion)),
            None => actions.last().cloned().map(Cause::Click),
        };
        if let Some(cause) = cause {
            self.history.note(cause, self.state.env.now);
        }
        if !actions.iter().all(model::Action::is_local) {
            self.outdated.is_everything = true;
        }
        let visibility = self.state.model.visibility();
        self.state.update_model();
        if self.state.model.visibility() != visibility {
            self.outdated.is_everything = true;
        }
    }

    /// The panel that was tapped keeps its state, since it is in the middle of a gesture.
    fn undo_tap(&mut self, tapped: PanelId) {
        let Some(BeforeTap { choices, link, history }) = self.before_tap.take() else { return };
        self.state.model.restore(choices, &mut self.state.requests.jobs);
        for &panel in PanelId::ALL {
            if panel != tapped {
                link.restore_panel(panel, &mut self.state);
            }
        }
        self.history.rewind_to(history, self.state.env.now);
        self.outdated.is_everything = true;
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
            self.outdated.is_everything = true;
        }
        if has_come(self.pace.series_end()) {
            self.pace.end_series();
            self.outdated.is_everything = true;
        }
        // The address is due when a gesture has rested, and then the other panels catch up too.
        if self.state.env.is_in_gesture && has_come(self.history.due()) {
            self.outdated.is_everything = true;
        }

        let outdated = std::mem::take(&mut self.outdated);
        if outdated.is_everything {
            self.refresh();
        } else if !outdated.panels.is_empty() {
            self.state.recompute(&outdated.panels);
            self.view_panels(&outdated.panels);
            self.fill_controls(Some(Control::Choice));
        }
        if has_come(self.history.due()) {
            let write = self.history.write(&Link::of(&self.state), now);
            self.state.requests.effects.extend(write);
            sharing::view_whole_page_link(&self.address, &self.state, &mut self.screen);
        }
        self.canvases.draw(&self.state, &mut self.screen);
        self.alarm = None;
    }

    /// Asks the browser for the next tick, if anything waits for one.
    pub(super) fn schedule(&mut self) {
        let now = self.state.env.now;
        let mut times =
            vec![self.typing_until, self.history.due(), self.holding.due(), self.pace.series_end()];
        times.extend(self.status.due());
        for &id in PanelId::ALL {
            times.push(self.state.panels.get(id).due());
        }
        let soonest = times.into_iter().flatten().reduce(f64::min);

        let effects = &mut self.state.requests.effects;
        let is_overdue = soonest.is_some_and(|time| time <= now);
        if is_overdue || !self.outdated.is_empty() || self.canvases.any_needs_drawing(&self.state.env) {
            effects.push(Effect::NextFrame);
        }
        // A tab in the background gets no frames, but its address must still be written.
        let alarm = if is_overdue { self.history.due() } else { soonest };
        if let Some(time) = alarm
            && self.alarm.is_none_or(|earlier| time < earlier)
        {
            self.alarm = Some(time);
            effects.push(Effect::TickIn(time - now));
        }
    }
}
