//! How far a flight has come along a leg at each moment. Distances are in octaves, and times in seconds.
//!
//! A leg starts and ends slowly enough to be followed by eye. Between the two, the distance from the nearer end follows
//! a hyperbolic sine, so that thousands of octaves take little longer than hundreds.

/// Near the end of a leg, the speed falls by a factor of e in this time.
const BRAKING_TIME: f64 = 0.25;

/// What a flight is for, which decides how fast it goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pace {
    /// It is just long enough to show where the view went.
    Brisk,
    /// It goes to a place that a button has asked for.
    Trip,
    /// It lasts for as long as a button is held.
    Held,
    /// It is made for the view, and covers 10,000 digits in about 20 seconds.
    Scenic,
}

impl Pace {
    /// The speed at both ends of a leg.
    fn end_speed(self) -> f64 {
        match self {
            Self::Brisk => 6.0,
            Self::Trip | Self::Held => 2.2,
            Self::Scenic => 0.6,
        }
    }

    /// The time in which the speed grows by a factor of e.
    fn growth_time(self) -> f64 {
        match self {
            Self::Brisk => 0.1,
            Self::Trip => 0.45,
            Self::Held => 1.1,
            Self::Scenic => 1.7,
        }
    }

    /// A route that would take longer than this is played faster.
    pub(super) fn time_limit(self) -> f64 {
        match self {
            Self::Brisk => 0.7,
            Self::Trip => 4.5,
            Self::Held | Self::Scenic => f64::INFINITY,
        }
    }

    pub(super) fn duration(self, length: f64) -> f64 {
        let time = self.growth_time() + BRAKING_TIME;
        time * (length / (self.end_speed() * time)).asinh()
    }

    /// The distance after this fraction of the leg's duration.
    pub(super) fn distance(self, length: f64, fraction: f64) -> f64 {
        let duration = self.duration(length);
        let elapsed = duration * fraction;
        let remaining = duration - elapsed;
        let covered = |time: f64, scale: f64| self.end_speed() * scale * (time / scale).sinh();
        if elapsed / self.growth_time() < remaining / BRAKING_TIME {
            covered(elapsed, self.growth_time())
        } else {
            length - covered(remaining, BRAKING_TIME)
        }
    }
}
