//! Decides whether the wheel zooms the plot or scrolls the page, and how far it zooms.
//!
//! Zoom is counted in octaves: one octave doubles or halves the width of the view.

use super::layout::Pixel;

/// The page counts as scrolling until it has stood still for this many milliseconds.
pub const SCROLL_REST: f64 = 350.0;
/// Steps of zoom that follow each other within this many milliseconds form a streak.
const STREAK_GAP: f64 = 450.0;
/// A streak keeps its first speed for this many octaves.
const STEADY_OCTAVES: f64 = 6.0;
/// After that, the speed grows by its first value each time the streak covers this many more octaves.
const SPEED_UP_OCTAVES: f64 = 5.0;
/// The octaves for each pixel of a wheel. A notch has about 100 pixels, and fewer if the browser has zoomed the page.
const WHEEL_RATE: f64 = 0.004;
/// A pinch sends a few pixels at a time, which count for more, but never for more than a small notch.
const PINCH_RATE: f64 = 0.015;
const MAX_PINCH_STEP: f64 = 0.33;
/// A step of more octaves than this could give a factor outside the range of floats.
const MAX_STEP: f64 = 600.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WheelInput {
    pub at: Pixel,
    /// How far the wheel would scroll, to the right and down.
    pub delta: Pixel,
    /// Ctrl or ⌘ is down, which is also how browsers report a pinch on a trackpad.
    pub is_pinch: bool,
    /// Whether the page has room to scroll this way.
    pub page_can_follow: bool,
}

impl WheelInput {
    pub fn is_sideways(&self) -> bool {
        self.delta.x.abs() > self.delta.y.abs()
    }

    /// How far this input zooms. A positive number zooms out, and a smaller delta never zooms further.
    pub fn octaves(&self) -> f64 {
        let pixels = self.delta.y.abs();
        let as_pinch = if self.is_pinch { (pixels * PINCH_RATE).min(MAX_PINCH_STEP) } else { 0.0 };
        (pixels * WHEEL_RATE).clamp(as_pinch, 4.0).copysign(self.delta.y)
    }
}

/// Whether the plot has the wheel. It gets it by a click, by focus or by a pinch, and keeps it until the mouse leaves.
#[derive(Default)]
pub struct Hold {
    is_held: bool,
    /// When an input of the wheel was last left to the page.
    passed_at: Option<f64>,
}

impl Hold {
    pub fn take(&mut self) {
        *self = Self { is_held: true, passed_at: None };
    }

    pub fn release(&mut self) {
        self.is_held = false;
    }

    /// Whether the plot gets this input. `scrolled_at` is when the page last moved.
    pub fn captures(&mut self, wheel: &WheelInput, now: f64, scrolled_at: f64) -> bool {
        let is_scrolling = now - self.passed_at.unwrap_or(scrolled_at).max(scrolled_at) < SCROLL_REST;
        let captures = wheel.is_pinch || (!is_scrolling && (self.is_held || !wheel.page_can_follow));
        if !captures {
            self.passed_at = Some(now);
        } else if !wheel.is_sideways() {
            self.take();
        }
        captures
    }
}

/// Makes continued zooming speed up, so that hundreds of octaves take seconds.
#[derive(Default)]
pub struct Streak {
    /// How far the streak has zoomed out, or in if it is negative.
    octaves: f64,
    /// The time of its last step.
    last_step: f64,
}

impl Streak {
    /// Adds a step to the streak, and returns the octaves that it zooms at the present speed.
    pub fn boosted(&mut self, octaves: f64, now: f64) -> f64 {
        if now - self.last_step > STREAK_GAP || octaves * self.octaves < 0.0 {
            self.octaves = 0.0;
        }
        let boost = 1.0 + (self.octaves.abs() - STEADY_OCTAVES).max(0.0) / SPEED_UP_OCTAVES;
        let step = (octaves * boost).clamp(-MAX_STEP, MAX_STEP);
        *self = Self { octaves: self.octaves + step, last_step: now };
        step
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LONG_AGO: f64 = -1e6;
    const DOWN: WheelInput =
        WheelInput { at: Pixel::ZERO, delta: Pixel::new(0.0, 100.0), is_pinch: false, page_can_follow: true };
    const UP_AT_THE_TOP: WheelInput =
        WheelInput { delta: Pixel::new(0.0, -100.0), page_can_follow: false, ..DOWN };

    #[test]
    fn the_page_keeps_the_wheel_until_the_plot_is_taken_hold_of() {
        for taking in [UP_AT_THE_TOP, WheelInput { is_pinch: true, ..DOWN }] {
            let mut hold = Hold::default();
            assert!(!hold.captures(&DOWN, 0.0, LONG_AGO));
            assert!(hold.captures(&taking, 1000.0, LONG_AGO) && hold.captures(&DOWN, 1010.0, LONG_AGO));
            hold.release();
            assert!(!hold.captures(&DOWN, 1020.0, LONG_AGO));
        }
    }

    #[test]
    fn a_scroll_that_runs_into_the_top_is_never_captured() {
        let mut hold = Hold::default();
        assert!((1..30).all(|step| !hold.captures(&UP_AT_THE_TOP, 100.0 * f64::from(step), 0.0)));
    }

    #[test]
    fn a_notch_with_ctrl_zooms_alike_at_any_browser_zoom_and_a_smaller_delta_never_zooms_further() {
        let factor =
            |pixels| WheelInput { delta: Pixel::new(0.0, pixels), is_pinch: true, ..DOWN }.octaves().exp2();
        for browser_zoom in [1.0, 1.1, 1.25, 1.5, 2.0] {
            assert!((1.25..1.35).contains(&factor(100.0 / browser_zoom)), "at {browser_zoom}");
        }
        assert!((-2000..2000).map(f64::from).all(|pixels| factor(pixels) <= factor(pixels + 1.0)));
    }

    #[test]
    fn a_hundred_digits_take_five_seconds_and_a_pause_starts_afresh() {
        let mut streak = Streak::default();
        let steps: Vec<f64> = (0..75).map(|notch| streak.boosted(-0.4, f64::from(notch) * 66.0)).collect();
        assert_eq!(steps[..15], [-0.4; 15]);
        assert!(steps.iter().sum::<f64>() < -100.0 * std::f64::consts::LOG2_10);
        assert_eq!(streak.boosted(-0.4, 9000.0), -0.4);
    }
}
