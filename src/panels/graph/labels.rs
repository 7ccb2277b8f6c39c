//! Adds the text of a scene. Each label takes the first free place of several, or is left out.

use super::collision::TOP_ROW;
use super::run_index::RunIndex;
use super::scene::{DIAGONAL_NAME, Label, LabelRole, MarkerN, SURVIVOR_RADIUS, Scene};
use crate::model::PointKind;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::text::numeral::{Numeral, grouped, label};

const LINE_HEIGHT: f64 = 16.0;
/// Figure 2 names each of its points only up to this many.
const MAX_NAMED_HIGH_POINTS: usize = 40;
const MAX_NAMED_FIXED_POINTS: usize = 12;
/// A flag's text stays this far above the diagonal, and so clear of the points beneath it.
const FLAG_CLEARANCE: f64 = 22.0;
/// The distance from the survivor's centre to a label beside it.
const SURVIVOR_CLEARANCE: f64 = SURVIVOR_RADIUS + 5.0;
const DRAG_HINT: &str = "← drag →";

/// A high point of Figure 2, with its labels from the longest to the shortest.
struct NamedPoint {
    at: Pixel,
    kind: PointKind,
    wordings: Vec<String>,
}

impl Scene {
    /// Adds the label at the first of these places that is free, and returns that place.
    fn add_label(&mut self, mut label: Label, places: impl IntoIterator<Item = Pixel>) -> Option<Pixel> {
        for place in places {
            label.at = place;
            if self.has_room_for(&label) {
                self.labels.push(label);
                return Some(place);
            }
        }
        None
    }

    /// Takes wordings from the longest to the shortest. If none fits there is no label, because a number that the
    /// edge cuts off would read as another number.
    pub fn label_survivor(&mut self, wordings: &[String]) {
        let Some(mark) = self.survivor else { return };
        let suffix = if mark.is_below_axis { ", below the axis" } else { "" };
        for wording in wordings {
            let label = Label::new(&format!("{wording}{suffix}"), LabelRole::Survivor);
            let width = label.width();
            let places =
                places_around(mark.at, width).into_iter().chain(self.places_on_guides(mark.at, width));
            if self.add_label(label, places).is_some() {
                return;
            }
        }
    }

    /// Places for a label along the dotted lines that lead left and up from the survivor, the nearest first.
    fn places_on_guides(&self, mark: Pixel, width: f64) -> Vec<Pixel> {
        const STEP: f64 = 12.0;
        let mut places = Vec::new();
        let mut distance = 2.0 * SURVIVOR_CLEARANCE;
        while distance < (mark.x - width).max(mark.y) {
            places.push(mark.shifted(-distance - width, -9.0));
            places.push(mark.shifted(-width - 2.0, -distance));
            distance += STEP;
        }
        // No data reaches the top row, so only the survivor's own mark can be in the way there.
        for x in [mark.x - width / 2.0, mark.x - SURVIVOR_CLEARANCE - width, mark.x + SURVIVOR_CLEARANCE] {
            places.push(Pixel::new(x.min(self.bounds.right() - width).max(PlotBounds::LEFT + 3.0), TOP_ROW));
        }
        places
    }

    /// The hint goes under the survivor's label if that is beside the mark, and otherwise beside the mark itself.
    pub fn add_drag_hint(&mut self) {
        let Some(mark) = self.survivor else { return };
        let hint = Label::new(DRAG_HINT, LabelRole::DragHint);
        let mut places = vec![mark.at.shifted(SURVIVOR_CLEARANCE, LINE_HEIGHT)];
        places.extend(places_around(mark.at, hint.width()));
        self.add_label(hint, places);
    }

    pub fn label_diagonal(&mut self) {
        let Some(diagonal) = self.diagonal else { return };
        let label = Label::new(DIAGONAL_NAME, LabelRole::Diagonal);
        let width = label.width();
        let points = [0.8, 0.72, 0.52, 0.44, 0.62, 0.32, 0.9, 0.2].map(|fraction| diagonal.at(fraction));
        let above = points.map(|point| point.shifted(-width - 1.0, -9.0));
        let below = points.map(|point| point.shifted(4.0, 11.0));
        let mut places = [above, below].concat();
        // Right above or below the survivor's label, the two would read as one caption.
        for other in self.labels.iter().filter(|other| matches!(other.role, LabelRole::Survivor)) {
            places.retain(|place| {
                let shares_columns = place.x < other.at.x + other.width() && other.at.x < place.x + width;
                !shares_columns || (place.y - other.at.y).abs() > 2.5 * LINE_HEIGHT
            });
        }
        self.add_label(label, places);
    }

    /// Names the last fixed points whose markers are of full size: by their n if it is short, else by their ℓ.
    pub fn label_fixed_points(&mut self) {
        let is_diagonal_level = self.diagonal.is_some_and(|line| line.start.y == line.end.y);
        let mut labels = Vec::new();
        for marker in self.markers.iter().rev().filter(|marker| marker.radius >= 3.0) {
            let Some(fixed_index) = marker.fixed_index else { continue };
            let text = match &marker.n {
                MarkerN::Known(n) if u32::try_from(n).is_ok() => grouped(n),
                _ => format!("ℓ = {}", grouped(fixed_index)),
            };
            labels.push((Label::new(&text, LabelRole::Point(PointKind::Fixed)), marker.at));
        }
        for (label, at) in labels.into_iter().take(MAX_NAMED_FIXED_POINTS) {
            let width = label.width();
            // Where all high points stand in one row, a label to the left would seem to belong to a neighbour.
            if is_diagonal_level {
                self.add_label(label, [Pixel::new(at.x - 0.46 * width, TOP_ROW)]);
            } else {
                self.add_label(label, [at.shifted(-width - 4.0, -10.0), at.shifted(-width - 10.0, -10.0)]);
            }
        }
    }

    pub fn can_name_all_high_points(&self) -> bool {
        self.diagonal.is_some() && self.markers.len() <= MAX_NAMED_HIGH_POINTS
    }

    /// Names the points of Figure 2. A point with room has its label right beside it. Crowded points carry theirs as
    /// flags, with the leftmost flag the highest, so that no pole crosses a label.
    pub fn label_high_points(&mut self, index: &RunIndex) {
        let points = self.named_points(index);
        let mut lowest_flag_y = f64::INFINITY;
        for (position, point) in points.iter().enumerate() {
            let neighbours = &points[position.saturating_sub(1)..points.len().min(position + 2)];
            let near = neighbours.iter().filter(|other| (other.at.y - point.at.y).abs() < 1.25 * LINE_HEIGHT);
            let is_crowded = near.count() > 1;
            if !is_crowded && self.label_beside(point) {
                continue;
            }
            // A pure point leaves a row free for each fixed point that is still to be named.
            let rows_to_spare = match point.kind {
                PointKind::Fixed => 0,
                _ => points[position..].iter().filter(|other| other.kind == PointKind::Fixed).count(),
            };
            if lowest_flag_y < TOP_ROW + LINE_HEIGHT * rows_to_spare as f64 {
                continue;
            }
            if let Some(flag) = self.label_as_flag(point, lowest_flag_y) {
                lowest_flag_y = flag.y - LINE_HEIGHT;
            }
        }
    }

    /// From right to left.
    fn named_points(&self, index: &RunIndex) -> Vec<NamedPoint> {
        let mut points = Vec::new();
        for marker in &self.markers {
            let MarkerN::Known(n) = &marker.n else { continue };
            let number = Numeral::of(n).brief();
            let mut wordings = Vec::new();
            if let Some(fixed_index) = marker.fixed_index {
                wordings.push(format!("{number} (ℓ = {})", grouped(fixed_index)));
            } else if let Some(point_type) = index.type_of(n) {
                wordings.push(format!("{number} (type {})", label(&point_type)));
            }
            wordings.push(number);
            points.push(NamedPoint { at: marker.at, kind: marker.kind, wordings });
        }
        points.sort_by(|one, other| other.at.x.total_cmp(&one.at.x));
        points
    }

    /// Returns whether there was room.
    fn label_beside(&mut self, point: &NamedPoint) -> bool {
        for wording in &point.wordings {
            let label = Label::new(wording, LabelRole::Point(point.kind));
            let places = [point.at.shifted(10.0, 5.0), point.at.shifted(-label.width() - 8.0, -5.0)];
            if self.add_label(label, places).is_some() {
                return true;
            }
        }
        false
    }

    /// Returns the place of the flag, if there was room at `lowest_y` or above.
    fn label_as_flag(&mut self, point: &NamedPoint, lowest_y: f64) -> Option<Pixel> {
        let diagonal = self.diagonal?;
        for wording in &point.wordings {
            let label = Label { foot: Some(point.at), ..Label::new(wording, LabelRole::Point(point.kind)) };
            let y = lowest_y.min(diagonal.at_x(point.at.x + label.width()).y - FLAG_CLEARANCE);
            if let Some(place) = self.add_label(label, [Pixel::new(point.at.x + 4.0, y)]) {
                return Some(place);
            }
        }
        None
    }
}

/// Places for a label of this width that are close to the survivor's mark, from the best to the worst.
fn places_around(mark: Pixel, width: f64) -> [Pixel; 5] {
    let right = SURVIVOR_CLEARANCE;
    let left = -SURVIVOR_CLEARANCE - width + 3.0;
    [
        mark.shifted(right, 0.0),
        mark.shifted(left, -9.0),
        mark.shifted(right - 6.0, LINE_HEIGHT),
        mark.shifted(left, 10.0),
        mark.shifted(right, -LINE_HEIGHT),
    ]
}
