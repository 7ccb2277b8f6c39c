//! Chooses the words of a scene's labels, and the places that each may take.

use super::run_index::RunIndex;
use super::scene::{BandArea, MarkerN, SURVIVOR_RADIUS, Scene, Segment};
use super::words::survivor_labels;
use crate::model::PointKind;
use crate::plot::ink::Ink;
use crate::plot::labels::{Label, Leader, Place, PlacedLabel, Placer, ROW_HEIGHT};
use crate::plot::layout::{Area, FONT_SIZE, Pixel, PlotBounds};
use crate::plot::shape::Font;
use crate::text::numeral::{Numeral, grouped, label};
use dashu_int::UBig;

/// The middle of the highest row for labels. It lies between the y axis's title and the data.
const TOP_ROW: f64 = PlotBounds::TOP - 1.0;
/// Figure 2 names each of its points only up to this many.
const MAX_NAMED_HIGH_POINTS: usize = 40;
const MAX_NAMED_FIXED_POINTS: usize = 12;
/// A flag's text stays this far above the diagonal, and so clear of the points beneath it.
const FLAG_CLEARANCE: f64 = 14.0;
/// The diagonal's name stays this far from the survivor's level guide.
const GUIDE_CLEARANCE: f64 = 4.0;
/// The survivor's longest label is left out if it takes more of the plot's width than this, since it would hide too much.
const MAX_SURVIVOR_SHARE: f64 = 0.45;
pub const DRAG_HINT: &str = "← drag →";

/// A high point of Figure 2, with its labels from the longest to the shortest.
struct NamedPoint {
    at: Pixel,
    kind: PointKind,
    labels: Vec<Label>,
    /// Whether a label beside it could be taken for a neighbour's.
    is_crowded: bool,
}

/// Labels a scene. A label that is added earlier has the first claim to room.
pub struct Labeller<'a> {
    scene: &'a Scene,
    placer: Placer,
    /// The area of the survivor's label.
    survivor: Option<Area>,
}

fn plain_label(ink: Ink, text: &str) -> Label {
    Label::new(ink, text, Font::LEFT).backed()
}

impl<'a> Labeller<'a> {
    pub fn new(scene: &'a Scene) -> Self {
        Self { scene, placer: scene.placer(), survivor: None }
    }

    pub fn reserve(&mut self, area: Area) {
        self.placer.reserve(area);
    }

    pub fn finish(self) -> Vec<PlacedLabel> {
        self.placer.finish()
    }

    /// If no wording fits there is no label, because a number that the edge cuts off would read as another number.
    pub fn survivor(&mut self, k: &UBig, n: Option<&UBig>, seat: &str) {
        let Some(mark) = self.scene.survivor else { return };
        let places = Place::around(mark.at, SURVIVOR_RADIUS);
        for (index, wording) in survivor_labels(k, n, seat, mark).iter().enumerate() {
            let label = Label::new(Ink::Survivor, wording, Font::LEFT.bold(FONT_SIZE));
            if index == 0 && label.width() > MAX_SURVIVOR_SHARE * self.scene.bounds.width {
                continue;
            }
            self.survivor = self.placer.place_over_data(&label.backed(), &places);
            if self.survivor.is_some() {
                return;
            }
        }
    }

    pub fn drag_hint(&mut self) {
        let Some(mark) = self.scene.survivor else { return };
        self.placer.place(&plain_label(Ink::Muted, DRAG_HINT), &Place::around(mark.at, SURVIVOR_RADIUS));
    }

    /// Names the diagonal and the band.
    pub fn background(&mut self) {
        if let Some(diagonal) = self.scene.diagonal {
            self.diagonal(diagonal);
        }
        self.band();
    }

    pub fn band(&mut self) {
        let Some(BandArea { top, bottom, .. }) = &self.scene.band else { return };
        let is_large = top.end.x - top.start.x > 220.0 && bottom.end.y - top.end.y > 80.0;
        if is_large {
            let style = self.scene.bounds.style;
            let text = style.pick("teeth too thin to tell apart", "pieces too thin to tell apart");
            let places = [0.55, 0.7, 0.3].map(|along| Place::centred(bottom.at(along).shifted(0.0, -14.0)));
            self.placer.place(&Label::new(Ink::Muted, text, Font::LEFT), &places);
        }
    }

    fn diagonal(&mut self, diagonal: Segment) {
        let label = plain_label(self.scene.bounds.style.caption_ink(), &self.scene.diagonal_name);
        let points = [0.8, 0.72, 0.52, 0.44, 0.62, 0.32, 0.9, 0.2].map(|fraction| diagonal.at(fraction));
        let mut places = points.map(|point| Place::ending(point.shifted(-4.0, -9.0))).to_vec();
        if self.scene.band.is_none() {
            places.extend(points.map(|point| Place::starting(point.shifted(4.0, 11.0))));
        }
        let mut misleading = Vec::new();
        // Right above or below the survivor's label, the two would read as one caption.
        if let Some(area) = self.survivor {
            let reach = 2.0 * ROW_HEIGHT;
            misleading.push(Area { top: area.top - reach, bottom: area.bottom + reach, ..area });
        }
        // On the survivor's guide to the y axis, the name would seem to be the guide's.
        if let Some(mark) = self.scene.survivor {
            misleading.push(Area { left: PlotBounds::LEFT, ..Area::around(mark.at, GUIDE_CLEARANCE) });
        }
        places.retain(|&place| {
            let area = label.area_at(place);
            !misleading.iter().any(|other| other.overlaps(area))
        });
        self.placer.place(&label, &places);
    }

    /// Names the last fixed points whose markers are of full size: by their n if it is short, else by their ℓ.
    pub fn fixed_points(&mut self) {
        let is_diagonal_level = self.scene.diagonal.is_some_and(|line| line.start.y == line.end.y);
        let full_size = self.scene.markers.iter().rev().filter(|marker| marker.radius >= 3.0);
        let indexed = full_size.filter_map(|marker| Some((marker, marker.fixed_index?)));
        for (marker, fixed_index) in indexed.take(MAX_NAMED_FIXED_POINTS) {
            let text = match &marker.n {
                MarkerN::Known(n) if u32::try_from(n).is_ok() => grouped(n),
                _ => format!("ℓ = {}", grouped(fixed_index)),
            };
            // Where all high points stand in one row, a label to the left would seem to belong to a neighbour.
            let places = if is_diagonal_level {
                vec![Place::centred(Pixel::new(marker.at.x, TOP_ROW))]
            } else {
                [-4.0, -10.0].map(|left| Place::ending(marker.at.shifted(left, -10.0))).to_vec()
            };
            self.placer.place(&plain_label(Ink::FixedPoint, &text), &places);
        }
    }

    /// Names the points of Figure 2. A point with room has its label right beside it, and the others carry theirs as
    /// flags. A fixed point is named even if that covers data.
    pub fn high_points(&mut self, index: &RunIndex) {
        let Some(diagonal) = self.scene.diagonal else { return };
        let mut points = named_points(self.scene, index);
        for kind in [PointKind::Fixed, PointKind::Pure] {
            points
                .retain(|point| point.kind != kind || point.is_crowded || !self.name(point, &beside(point)));
        }

        // Each flag stands a row above the next one to its right, so that no pole crosses a label.
        let mut rows = Vec::new();
        let mut row = f64::INFINITY;
        for point in &points {
            let right_end = point.at.x + point.labels[0].width();
            row = (row - ROW_HEIGHT).min(diagonal.at_x(right_end).y - FLAG_CLEARANCE);
            rows.push(row);
        }
        // In a small plot the flags move down, and the lowest of them find no room.
        for (above, row) in rows.iter_mut().rev().enumerate() {
            *row = row.max(TOP_ROW + ROW_HEIGHT * above as f64);
        }
        for kind in [PointKind::Fixed, PointKind::Pure] {
            for (point, &row) in points.iter().zip(&rows).filter(|(point, _)| point.kind == kind) {
                let mut places = Vec::new();
                if row < point.at.y - ROW_HEIGHT {
                    places.push(Place::flag(point.at, row));
                }
                if !self.name(point, &places) && kind == PointKind::Fixed {
                    self.name_over_data(point);
                }
            }
        }
        for hop in &self.scene.hops {
            hop.label(&mut self.placer);
        }
    }

    /// Returns whether there was room for one of the point's labels.
    fn name(&mut self, point: &NamedPoint, places: &[Place]) -> bool {
        point.labels.iter().any(|label| self.placer.place(label, places).is_some())
    }

    fn name_over_data(&mut self, point: &NamedPoint) {
        let places = Place::near(point.at, self.scene.bounds.style.marker_radius());
        for label in &point.labels {
            if self.placer.place_over_data(label, &places).is_some() {
                return;
            }
        }
    }
}

impl Scene {
    pub fn can_name_all_high_points(&self) -> bool {
        self.diagonal.is_some() && self.markers.len() <= MAX_NAMED_HIGH_POINTS
    }
}

/// The left comes last, since the flags need that side. A leader takes a label past the arc of a hop.
fn beside(point: &NamedPoint) -> Vec<Place> {
    let mut places = vec![Place::starting(point.at.shifted(10.0, 5.0))];
    if point.kind == PointKind::Pure {
        for distance in (25..200).step_by(15).map(f64::from) {
            let leader = Some(Leader::Straight(point.at));
            places.push(Place { leader, ..Place::starting(point.at.shifted(distance, 0.0)) });
        }
    }
    places.extend([0.0, -5.0, -9.0].map(|up| Place::ending(point.at.shifted(-8.0, up))));
    places
}

/// From right to left.
fn named_points(scene: &Scene, index: &RunIndex) -> Vec<NamedPoint> {
    let mut points = Vec::new();
    for marker in &scene.markers {
        let MarkerN::Known(n) = &marker.n else { continue };
        let number = Numeral::of(n).brief();
        let wordings = match (marker.fixed_index, index.type_of(n)) {
            (Some(fixed_index), _) => {
                let index_text = format!("ℓ = {}", grouped(fixed_index));
                vec![format!("{number} ({index_text})"), index_text]
            }
            // For k = 3, every pure point is of type 1.
            (None, Some(point_type)) if *index.k() > UBig::from(3u8) => {
                vec![format!("{number} (type {})", label(&point_type)), number]
            }
            (None, _) => vec![number],
        };
        let in_its_row = scene.markers.iter().filter(|other| (other.at.y - marker.at.y).abs() < ROW_HEIGHT);
        points.push(NamedPoint {
            at: marker.at,
            kind: marker.kind,
            labels: wordings.iter().map(|wording| plain_label(marker.kind.ink(), wording)).collect(),
            is_crowded: in_its_row.count() > 1,
        });
    }
    points.sort_by(|one, other| other.at.x.total_cmp(&one.at.x));
    points
}
