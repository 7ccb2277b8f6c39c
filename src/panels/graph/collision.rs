//! Tells the placer what takes room in a scene.

use super::scene::{SURVIVOR_RADIUS, Scene};
use crate::plot::labels::Placer;
use crate::plot::layout::Area;

/// A broken axis has its break and the title of its lower part in these rows, counted from the top of that part.
const BREAK_TOP: f64 = -35.0;
const BREAK_BOTTOM: f64 = -7.0;

impl Scene {
    pub fn placer(&self) -> Placer {
        let frame = self.bounds.label_frame();
        let mut placer = Placer::new(frame);
        if let [lower, _] = &self.y_axes[..] {
            placer.reserve(Area { top: lower.top + BREAK_TOP, bottom: lower.top + BREAK_BOTTOM, ..frame });
        }
        if let Some(mark) = self.survivor {
            placer.reserve(Area::around(mark.at, SURVIVOR_RADIUS));
        }
        if let Some(column) = self.open_column {
            let top = Area::around(column.top, 0.0).widened(column.half_width);
            placer.reserve(Area { bottom: column.bottom, ..top });
        }
        if let Some(diagonal) = self.diagonal {
            placer.avoid_line(&[diagonal.start, diagonal.end]);
        }
        if let Some(band) = &self.band {
            placer.avoid_line(&[band.top.start, band.top.end, band.bottom.end]);
        }
        for run in &self.runs {
            placer.avoid_line(run);
        }
        for hop in &self.hops {
            placer.avoid_line(&hop.arc.corners());
        }
        for marker in &self.markers {
            placer.avoid_disc(marker.at, marker.radius);
        }
        placer
    }
}
