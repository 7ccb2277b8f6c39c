//! An animation that goes step by step: its clock, and the buttons, keys and slider that every player has.

use super::key::Key;
use super::screen::Screen;
use crate::plot::navigator::Step;

/// A tab in the background gets no frames, and should not leap ahead when it returns. In milliseconds.
const LONGEST_FRAME: f64 = 250.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlayerAction {
    PlayOrPause,
    Step(Step),
    GoToStart,
    GoToEnd,
}

impl PlayerAction {
    /// The action of a player's button with this `data-do`.
    pub fn of_command(name: &str) -> Option<Self> {
        match name {
            "play" => Some(Self::PlayOrPause),
            "back" => Some(Self::Step(Step::Back)),
            "forward" => Some(Self::Step(Step::Forward)),
            _ => None,
        }
    }

    /// The plain left and right arrows, and Enter, are left to each panel.
    pub fn of_key(key: Key) -> Option<Self> {
        match key {
            Key::Space => Some(Self::PlayOrPause),
            Key::ShiftArrow(step) => Some(Self::Step(step)),
            Key::Up | Key::PageUp => Some(Self::Step(Step::Back)),
            Key::Down | Key::PageDown => Some(Self::Step(Step::Forward)),
            Key::Home => Some(Self::GoToStart),
            Key::End => Some(Self::GoToEnd),
            Key::Arrow(_) | Key::Enter | Key::Plus | Key::Minus => None,
        }
    }
}

/// The ids of a player's elements.
pub struct PlayerIds {
    /// The fieldset around the buttons and the slider.
    pub group: &'static str,
    pub play_button: &'static str,
    pub slider: &'static str,
    /// The text that tells each step. A screen reader is spared it while the animation plays.
    pub narration: &'static str,
}

/// The clock of an animation. Its owner keeps the position, which counts steps from 0.
#[derive(Default)]
pub struct Player {
    /// The time of the last frame, while it plays.
    last_frame: Option<f64>,
    /// How far the current step has come, from 0 to 1.
    pub phase: f64,
}

impl Player {
    /// Carries out the action, and returns the new position. Playing from the last position starts again.
    pub fn apply(&mut self, action: PlayerAction, position: u32, last: u32, now: f64) -> u32 {
        let target = match action {
            PlayerAction::PlayOrPause if self.is_playing() => {
                self.pause();
                return position;
            }
            PlayerAction::PlayOrPause if position < last => {
                self.last_frame = Some(now);
                return position;
            }
            PlayerAction::PlayOrPause => {
                *self = Self { last_frame: Some(now), phase: 0.0 };
                return 0;
            }
            PlayerAction::Step(step) => step.from(position, 1, 0..=last),
            PlayerAction::GoToStart => 0,
            PlayerAction::GoToEnd => last,
        };
        self.stop();
        target
    }

    /// Stops where it is, within the step.
    pub fn pause(&mut self) {
        self.last_frame = None;
    }

    /// Stops at the start of the step.
    pub fn stop(&mut self) {
        *self = Self::default();
    }

    pub fn is_playing(&self) -> bool {
        self.last_frame.is_some()
    }

    /// Moves the clock on to `now`, and returns the new position. It stops at the last one.
    pub fn advance(&mut self, position: u32, last: u32, steps_a_second: f64, now: f64) -> u32 {
        let Some(before) = self.last_frame else { return position };
        let seconds = (now - before).clamp(0.0, LONGEST_FRAME) / 1000.0;
        let steps = self.phase + steps_a_second * seconds;
        *self = Self { last_frame: Some(now), phase: steps.fract() };
        let reached = position.saturating_add(steps as u32).min(last);
        if reached == last {
            self.stop();
        }
        reached
    }

    /// A position past `last` is one that a link has named, for an animation that is still being computed.
    pub fn view(&self, ids: &PlayerIds, position: u32, last: u32, screen: &mut Screen) {
        screen.enabled(ids.group, last > 0);
        screen.text(ids.play_button, if self.is_playing() { "Pause" } else { "Play" });
        screen.attribute(ids.slider, "max", Some(&last.max(position).to_string()));
        screen.attribute(ids.narration, "aria-live", Some(if self.is_playing() { "off" } else { "polite" }));
    }
}
