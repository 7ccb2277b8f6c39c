//! Places the text beside markers, leaving out what would collide.

use super::mark::{Magnitude, Marker};
use super::scene::Picture;
use crate::model::PointKind;
use crate::plot::layout::{Interval, Pixel, PlotBounds, text_width};
use crate::text::numeral::{Numeral, grouped, label};
use dashu_int::UBig;

const LINE_HEIGHT: f64 = 16.0;
/// More high points than this are not all named.
const MAX_NAMED: usize = 40;
/// Keeps a flag's text clear of the points beneath it.
const FLAG_CLEARANCE: f64 = 22.0;

pub struct Label {
    pub text: String,
    /// The middle of its left edge.
    pub at: Pixel,
    /// `None` for the survivor.
    pub mark: Option<PointKind>,
    /// The marker straight below, for a label that stands on a pole like a flag.
    pub foot: Option<Pixel>,
}

impl Label {
    pub fn width(&self) -> f64 {
        text_width(&self.text) * if self.mark.is_none() { 1.1 } else { 1.0 }
    }

    fn covers(&self, Pixel { x, y }: Pixel, radius: f64) -> bool {
        (y - self.at.y).abs() < radius + 6.0
            && (self.at.x - radius..self.at.x + self.width() + radius).contains(&x)
    }

    fn touches(&self, other: &Self) -> bool {
        (self.at.y - other.at.y).abs() < LINE_HEIGHT - 2.0
            && self.at.x < other.at.x + other.width() + 4.0
            && other.at.x < self.at.x + self.width() + 4.0
    }

    fn is_free(&self, picture: &Picture, bounds: PlotBounds) -> bool {
        self.at.x > PlotBounds::LEFT + 2.0
            && self.at.x + self.width() <= bounds.width
            && (PlotBounds::TOP - 4.0..bounds.bottom() - 6.0).contains(&self.at.y)
            && !picture.labels.iter().any(|other| other.touches(self))
    }
}

/// Adds the first of these labels that has a free place.
fn add_first(picture: &mut Picture, bounds: PlotBounds, candidates: Vec<Label>) -> Option<Pixel> {
    let is_clear = |label: &Label| {
        label.is_free(picture, bounds) && !picture.survivor.is_some_and(|at| label.covers(at, 9.0))
    };
    let label = candidates.into_iter().find(is_clear)?;
    let at = label.at;
    picture.labels.push(label);
    Some(at)
}

/// Takes the first wording and place around the survivor that cover the fewest markers. If no wording fits
/// there is no label, since a number cut off by the edge would read as another number.
pub fn for_survivor(picture: &mut Picture, wordings: &[String], bounds: PlotBounds) {
    let Some(Pixel { x, y }) = picture.survivor else { return };
    let placed = wordings.iter().flat_map(|text| {
        let label = move |at| Label { text: text.clone(), at, mark: None, foot: None };
        let (right, left) =
            (x + 14.0, (x - 10.0 - label(Pixel::new(x, y)).width()).max(PlotBounds::LEFT + 4.0));
        [(right, 0), (left, -1), (right, 1), (left, 1), (right, -1), (left, -2), (left, 2)]
            .map(|(x, row)| label(Pixel::new(x, y + 18.0 * f64::from(row))))
    });
    let covered = |label: &Label| {
        picture.markers.iter().filter(|marker| label.covers(marker.at, marker.radius)).count()
    };
    let best = placed
        .filter(|label| label.is_free(picture, bounds) && label.at.y > PlotBounds::TOP + 4.0)
        .min_by_key(covered);
    picture.labels.extend(best);
}

pub fn for_fixed_points(picture: &mut Picture, bounds: PlotBounds) {
    let is_level = picture.diagonal.is_some_and(|(start, end)| start.y == end.y);
    let roomy = picture
        .markers
        .iter()
        .filter(|marker| marker.mark == PointKind::Fixed && marker.radius >= 3.0 && marker.index > 0);
    let label = |Marker { at: Pixel { x, y }, size, index, .. }: &Marker| {
        let short = if let Magnitude::Known(n) = size { u32::try_from(n).ok() } else { None };
        let text = short.map_or_else(|| format!("ℓ = {}", grouped(index)), grouped);
        // Where all tips stand in one row, a label to the left would belong to a neighbour.
        let at = if is_level {
            Pixel::new(x - 0.46 * text_width(&text), y - 12.0)
        } else {
            Pixel::new(x - text_width(&text) - 6.0, y - 10.0)
        };
        Label { at, text, mark: Some(PointKind::Fixed), foot: None }
    };
    for label in Vec::from_iter(roomy.rev().take(12).map(label)) {
        add_first(picture, bounds, vec![label]);
    }
}

/// Names the points of Figure 2, unless they are too many. One with room has its label right beside it. The
/// crowded ones fly theirs as flags, the leftmost highest, so that no pole crosses a label.
pub fn for_high_points(
    picture: &mut Picture,
    bounds: PlotBounds,
    type_of: &dyn Fn(&UBig) -> Option<UBig>,
) -> bool {
    let Some((start, end)) = picture.diagonal.filter(|_| picture.markers.len() <= MAX_NAMED) else {
        return false;
    };
    let mut points: Vec<(Pixel, PointKind, Vec<String>)> = Vec::new();
    for Marker { mark, at, size, index, .. } in &picture.markers {
        let Magnitude::Known(n) = size else { continue };
        let number = Numeral::of(n).brief();
        let named = match mark {
            PointKind::Fixed => (*index > 0).then(|| format!("{number} (ℓ = {})", grouped(index))),
            _ => type_of(n).map(|kind| format!("{number} (type {})", label(&kind))),
        };
        points.insert(
            points.partition_point(|(other, ..)| other.x > at.x),
            (*at, *mark, named.into_iter().chain([number]).collect()),
        );
    }
    let mut floor = f64::INFINITY;
    for (place, (at, mark, wordings)) in points.iter().enumerate() {
        let label = |text: &String, at, foot| Label { text: text.clone(), at, mark: Some(*mark), foot };
        let is_near = |other: usize| {
            points.get(other).is_some_and(|(other, ..)| (other.y - at.y).abs() < 1.25 * LINE_HEIGHT)
        };
        let beside = |text| {
            [
                label(text, Pixel::new(at.x + 10.0, at.y + 4.0), None),
                label(text, Pixel::new(at.x - text_width(text) - 8.0, at.y - 4.0), None),
            ]
        };
        let is_crowded = is_near(place + 1) || is_near(place.wrapping_sub(1));
        if !is_crowded && add_first(picture, bounds, wordings.iter().flat_map(beside).collect()).is_some() {
            continue;
        }
        let flag = |text: &String| {
            let diagonal = Interval::new(start.y, end.y)
                .at(Interval::new(start.x, end.x).fraction(at.x + text_width(text)));
            label(text, Pixel::new(at.x + 4.0, floor.min(diagonal - FLAG_CLEARANCE)), Some(*at))
        };
        if let Some(Pixel { y, .. }) = add_first(picture, bounds, wordings.iter().map(flag).collect()) {
            floor = y - LINE_HEIGHT;
        }
    }
    true
}
