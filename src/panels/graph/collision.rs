//! Decides whether a label has a free place, where it hides no data and no other label.

use super::scene::{Label, SURVIVOR_RADIUS, Scene};
use crate::plot::layout::{Interval, Pixel, PlotBounds};

/// The middle of the highest row for labels. It lies between the y axis's title and the data.
pub const TOP_ROW: f64 = PlotBounds::TOP - 1.0;

/// The rectangle that a label takes.
struct LabelBox {
    columns: Interval,
    rows: Interval,
}

impl LabelBox {
    fn of(label: &Label) -> Self {
        Self {
            columns: Interval::new(label.at.x - 1.0, label.at.x + label.width()),
            rows: Interval::new(label.at.y - Label::HALF_HEIGHT, label.at.y + Label::HALF_HEIGHT),
        }
    }

    fn touches_disc(&self, centre: Pixel, radius: f64) -> bool {
        let x = centre.x.clamp(self.columns.start, self.columns.end);
        let y = centre.y.clamp(self.rows.start, self.rows.end);
        (x - centre.x).powi(2) + (y - centre.y).powi(2) < radius * radius
    }

    /// Takes a line that goes to the right, or straight up or down.
    fn touches_line(&self, from: Pixel, to: Pixel) -> bool {
        if to.x < self.columns.start || from.x > self.columns.end {
            return false;
        }
        let y_at = |x: f64| Interval::new(from.y, to.y).at(Interval::new(from.x, to.x).fraction(x));
        let entry = if from.x < self.columns.start { y_at(self.columns.start) } else { from.y };
        let exit = if to.x > self.columns.end { y_at(self.columns.end) } else { to.y };
        entry.min(exit) < self.rows.end && entry.max(exit) > self.rows.start
    }

    fn touches_box(&self, other: &Self) -> bool {
        const GAP: f64 = 3.0;
        self.rows.start < other.rows.end
            && other.rows.start < self.rows.end
            && self.columns.start < other.columns.end + GAP
            && other.columns.start < self.columns.end + GAP
    }
}

impl Scene {
    pub fn has_room_for(&self, label: &Label) -> bool {
        let area = LabelBox::of(label);
        self.is_within_plot(label) && !self.is_taken_by_label(&area) && !self.is_taken_by_data(&area)
    }

    fn is_within_plot(&self, label: &Label) -> bool {
        // The break of a broken axis and the lower part's title take the strip above that part.
        let is_on_break = match &self.y_axes[..] {
            [lower, upper] => (lower.top - 42.0..lower.top).contains(&label.at.y) && upper.top < lower.top,
            _ => false,
        };
        label.at.x > PlotBounds::LEFT + 2.0
            && label.at.x + label.width() <= self.bounds.width
            && (TOP_ROW..self.bounds.bottom() - Label::HALF_HEIGHT).contains(&label.at.y)
            && !is_on_break
    }

    fn is_taken_by_label(&self, area: &LabelBox) -> bool {
        self.labels.iter().any(|other| {
            let touches_pole =
                other.foot.is_some_and(|foot| area.touches_line(foot, Pixel::new(foot.x, other.at.y)));
            touches_pole || area.touches_box(&LabelBox::of(other))
        })
    }

    fn is_taken_by_data(&self, area: &LabelBox) -> bool {
        if self.survivor.is_some_and(|mark| area.touches_disc(mark.at, SURVIVOR_RADIUS)) {
            return true;
        }
        // The only label beside an open column is the diagonal's, so only the column's top can be in its way.
        if self.open_column.is_some_and(|column| area.touches_disc(column.top, 1.5 * column.half_width)) {
            return true;
        }
        if self.diagonal.is_some_and(|line| area.touches_line(line.start, line.end)) {
            return true;
        }
        if let Some(band) = &self.band {
            // The band's upper edge never falls, so the label's right end is the first to dip into it.
            let right = area.columns.end.min(band.top.end.x);
            let shares_columns = right >= area.columns.start.max(band.top.start.x);
            if shares_columns
                && area.rows.end > band.top.at_x(right).y
                && area.rows.start < band.bottom.at_x(right).y
            {
                return true;
            }
        }
        let touches_run = |line: &Vec<Pixel>| line.windows(2).any(|ends| area.touches_line(ends[0], ends[1]));
        self.runs.iter().any(touches_run)
            || self.markers.iter().any(|marker| area.touches_disc(marker.at, marker.radius))
    }
}
