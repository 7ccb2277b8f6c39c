//! Keeps a fast flight from strobing, as a wheel does in a film. Distances are in octaves, and times in seconds.
//!
//! The picture on a leg repeats with some period. So each frame moves on by a whole number of periods, which cannot be
//! seen, and a small part of one, which is seen as a glide.

use super::pace::Pace;

/// The picture glides by at most this many periods in a second, and this share of one in a frame.
const MAX_PERIODS_A_SECOND: f64 = 6.0;
const MAX_SHARE_OF_PERIOD: f64 = 0.25;
/// A share of a shorter period could be lost in the rounding of a distance, and the leg would never end.
const SHORTEST_PERIOD: f64 = 1e-6;
/// A jump of fewer octaves than this moves no label by more than a few pixels.
const UNSEEN_JUMP: f64 = 0.01;

#[derive(Clone, Copy)]
pub struct StrobeGuard {
    period: f64,
    /// The picture never seems to move faster than this.
    calm_speed: f64,
}

impl StrobeGuard {
    pub fn new(period: f64, pace: Pace) -> Option<Self> {
        let calm_speed = match pace {
            // A brisk flight is over too soon to strobe, and is there to show how far the view goes.
            Pace::Brisk => return None,
            Pace::Trip => 7.0,
            Pace::Held | Pace::Scenic => 3.0,
        };
        Some(Self { period: period.max(SHORTEST_PERIOD), calm_speed })
    }

    fn glide_speed(self) -> f64 {
        self.calm_speed.min(MAX_PERIODS_A_SECOND * self.period)
    }

    /// The distance to show, one frame of so many seconds after `shown`. It lags behind `distance` by less than a period.
    pub fn next(self, shown: f64, distance: f64, seconds: f64) -> f64 {
        let longest_glide = (self.glide_speed() * seconds).min(MAX_SHARE_OF_PERIOD * self.period);
        // Whole periods cover what the glide does not, and the rest is left for later frames.
        distance - (distance - shown - longest_glide).max(0.0) % self.period
    }

    /// Whether ticks and labels would flicker at this speed.
    pub fn blurs(self, speed: f64) -> bool {
        speed > if self.period > UNSEEN_JUMP { self.glide_speed() } else { self.calm_speed }
    }
}
