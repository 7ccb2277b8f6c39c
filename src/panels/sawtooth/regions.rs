//! How the circles and the small graph share the canvas.

use crate::plot::layout::{Interval, PlotBounds};

/// The room under a picture for its caption.
pub const CAPTION_HEIGHT: f64 = 24.0;

/// The part of the canvas that one picture has.
#[derive(Clone, Copy)]
pub struct CanvasRegion {
    pub across: Interval,
    pub top: f64,
    pub bottom: f64,
}

pub struct Regions {
    pub circles: CanvasRegion,
    pub graph: CanvasRegion,
}

impl Regions {
    /// Side by side, or one above the other on a narrow canvas.
    pub fn of(PlotBounds { width, height, .. }: PlotBounds) -> Self {
        let whole = CanvasRegion { across: Interval::new(0.0, width), top: 0.0, bottom: height };
        if width < 2.4 * height {
            return Self {
                circles: CanvasRegion { bottom: 0.5 * height, ..whole },
                graph: CanvasRegion { top: 0.52 * height, ..whole },
            };
        }
        Self {
            circles: CanvasRegion { across: Interval::new(0.0, 0.6 * width), ..whole },
            graph: CanvasRegion { across: Interval::new(0.64 * width, width), ..whole },
        }
    }
}
