//! Plays the circle, and shows where it stands.

use super::dom::{self, input, media_matches, now};
use super::history::Change;
use super::page::Page;
use crate::plot::figure::Figure;

#[derive(Default)]
pub struct Player {
    /// The time of the last frame, while it plays.
    clock: Option<f64>,
    /// How far the current turn has come, from 0 to 1.
    phase: f64,
}

impl Player {
    pub fn pause(&mut self) {
        *self = Self::default();
    }

    /// With reduced motion the count does not travel, and only whole turns show.
    pub fn shown_phase(&self) -> f64 {
        if self.phase > 0.0 && media_matches("(prefers-reduced-motion: reduce)") { 0.0 } else { self.phase }
    }
}

impl Page {
    pub fn toggle_play(&mut self) {
        if self.player.clock.is_some() {
            return self.player.pause();
        }
        if self.explorer.state.turn >= self.explorer.last_turn() {
            self.explorer.state.turn = 0;
        }
        self.player.clock = Some(now());
        self.history.note(Change::Burst("turn"));
    }

    /// Moves on by the time since the last frame. Returns whether another frame is wanted.
    pub fn play(&mut self) -> bool {
        let Some(before) = self.player.clock else { return false };
        let (time, speed) = (now(), f64::from(input("speed").value().parse::<u16>().unwrap_or(60)) / 60.0);
        // A tab in the background gets no frames, and should not leap ahead when it returns.
        let turns = self.player.phase + speed * (time - before).min(250.0) / 1000.0;
        self.player = Player { clock: Some(time), phase: turns.fract() };
        let (turn, last) = (self.explorer.state.turn + turns as u32, self.explorer.last_turn());
        self.explorer.state.turn = turn.min(last);
        if turn >= last {
            self.player.pause();
        }
        if turns >= 1.0 || turn >= last {
            self.history.note(Change::Sequel);
            self.show_player();
        }
        self.canvases[Figure::Circle as usize].is_stale = true;
        turn < last
    }

    pub fn show_player(&self) {
        let (answer, turn, is_playing) =
            (self.explorer.answer.as_ref(), self.explorer.state.turn, self.player.clock.is_some());
        let seating = answer.and_then(|answer| answer.seating.as_ref());
        dom::set_enabled("player", self.explorer.last_turn() > 0);
        dom::set_attribute(
            "circle-legend",
            "class",
            Some(if seating.is_some() { "legend" } else { "legend unused" }),
        );
        dom::set_text("play", if is_playing { "Pause" } else { "Play" });
        dom::set_attribute("turn", "max", Some(&self.explorer.last_turn().to_string()));
        input("turn").set_value(&turn.to_string());
        dom::set_attribute("circle-status", "aria-live", Some(if is_playing { "off" } else { "polite" }));
        let status = match (answer, seating) {
            (_, Some(seating)) => seating.status(turn),
            (Some(_), None) => "Single seats are drawn and played for n up to 10,000.".to_owned(),
            (None, _) => "The circle appears with the answer.".to_owned(),
        };
        dom::set_text("circle-status", &status);
    }
}
