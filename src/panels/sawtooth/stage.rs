//! The stages by which a circle of n turns into the circle of n − 1.

use super::small_circles::SmallCircles;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TurnStage {
    Seated,
    FirstOut,
    ClosedUp,
    Turned,
}

impl TurnStage {
    /// The player's last position. Position 0 is [`Self::Seated`].
    pub const LAST: u32 = Self::Turned as u32;

    /// The stage that the circle has reached or is moving to. `progress` is the player's position and phase.
    pub fn at(progress: f64) -> Self {
        match progress.ceil() as u32 {
            0 => Self::Seated,
            1 => Self::FirstOut,
            2 => Self::ClosedUp,
            _ => Self::Turned,
        }
    }

    /// How far the move to this stage has come, from 0 to 1. It starts and ends gently.
    pub fn share_done(self, progress: f64) -> f64 {
        let share = (progress + 1.0 - f64::from(self as u32)).clamp(0.0, 1.0);
        share * share * (3.0 - 2.0 * share)
    }

    pub fn caption(self, circles: &SmallCircles, n: u32) -> String {
        match self {
            Self::Seated => survivor_caption(circles, n),
            Self::FirstOut => format!("Seat {} leaves", circles.first_out(n)),
            Self::ClosedUp => "The rest close up".to_owned(),
            Self::Turned => format!("Now a circle of {}", n - 1),
        }
    }
}

pub fn survivor_caption(circles: &SmallCircles, n: u32) -> String {
    let people = if n == 1 { "person" } else { "people" };
    format!("{n} {people}: seat {}", circles.survivor(n))
}
