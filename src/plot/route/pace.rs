//! How fast a flight moves along one leg of its route. Distances are in octaves, and times in seconds.

/// The longest step of time in which a pace is followed, however long a frame takes.
const TIME_STEP: f64 = 1.0 / 120.0;
/// A leg starts and ends at this share of its speed, and takes this long to reach or leave the whole of it.
const EASED_SHARE: f64 = 0.3;
const EASING_TIME: f64 = 0.2;

/// A leg starts and ends slowly enough to be followed by eye. Between the two, its speed grows by a constant factor
/// each second, so that thousands of octaves take little longer than hundreds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    /// The speed at both ends.
    pub speed: f64,
    /// How long that speed is kept at the start, and at the end.
    steady_start: f64,
    steady_end: f64,
    /// The times in which the speed grows, and later falls, by a factor of e.
    growth_time: f64,
    braking_time: f64,
    /// A route that would take longer than this is played faster.
    pub time_limit: f64,
}

impl Pace {
    /// Just long enough to see where the view went.
    pub const BRISK: Self = Self {
        speed: 12.0,
        steady_start: 0.0,
        steady_end: 0.1,
        growth_time: 0.1,
        braking_time: 0.1,
        time_limit: 0.7,
    };
    /// For a flight to a place.
    pub const TRIP: Self = Self {
        speed: 4.5,
        steady_start: 0.7,
        steady_end: 0.7,
        growth_time: 0.3,
        braking_time: 0.22,
        time_limit: 4.8,
    };
    /// For a button that is held.
    pub const HELD: Self = Self {
        speed: 2.5,
        steady_start: 0.5,
        steady_end: 0.3,
        growth_time: 1.3,
        braking_time: 0.1,
        time_limit: f64::INFINITY,
    };
    /// For a flight that is made for the view. It covers 10,000 digits in about 20 seconds.
    pub const SCENIC: Self = Self {
        speed: 0.8,
        steady_start: 3.0,
        steady_end: 0.7,
        growth_time: 1.55,
        braking_time: 0.1,
        time_limit: f64::INFINITY,
    };

    pub fn with_speed(self, speed: f64) -> Self {
        Self { speed, ..self }
    }

    pub fn with_time_limit(self, time_limit: f64) -> Self {
        Self { time_limit, ..self }
    }

    fn speed_at(self, elapsed: f64, remaining: f64) -> f64 {
        let growing = self.speed * ((elapsed - self.steady_start).max(0.0) / self.growth_time).exp();
        let braking = self.speed + (remaining - self.speed * self.steady_end).max(0.0) / self.braking_time;
        let time_from_an_end = elapsed.min(remaining / self.speed);
        growing.min(braking) * (EASED_SHARE + time_from_an_end / EASING_TIME).min(1.0)
    }

    /// How long a leg of this length takes.
    pub fn duration(self, length: f64) -> f64 {
        Stride::default().after(f64::INFINITY, self, length).elapsed
    }
}

/// How far a pace has come along a leg.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stride {
    elapsed: f64,
    pub distance: f64,
    pub speed: f64,
}

impl Stride {
    pub fn after(mut self, time: f64, pace: Pace, length: f64) -> Self {
        let end = self.elapsed + time;
        while self.elapsed < end && self.distance < length {
            let next = end.min(self.elapsed + TIME_STEP);
            self.speed = pace.speed_at(self.elapsed, length - self.distance);
            self.distance = length.min(self.distance + self.speed * (next - self.elapsed));
            self.elapsed = next;
        }
        self
    }
}
