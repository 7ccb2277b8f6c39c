//! Places the labels of any plot. A label takes the first of its places that is inside the plot and free.
//!
//! No label ever covers another label or a leader. Only one that must be shown may cover data, on a backing.

use super::ink::Ink;
use super::layout::{Area, Pixel};
use super::shape::{Align, Drawing, Font};
use std::ops::Range;

/// The least space between two labels in one row, so that two numbers do not read as one.
const GAP: f64 = 5.0;
/// The distance between the rows of two labels, one above the other.
pub const ROW_HEIGHT: f64 = 14.0;
/// How far a flag's text starts from its pole.
const POLE_OFFSET: f64 = 4.0;
const LEADER_WIDTH: f64 = 0.75;
/// To hide a line counts as much as to hide a marker of this radius.
const LINE_WEIGHT: f64 = 0.5;

#[derive(Clone, Debug)]
pub struct Label {
    pub text: String,
    pub ink: Ink,
    /// The label's place decides its alignment.
    pub font: Font,
    /// Whether it hides what lies behind it, such as the grid.
    pub has_backing: bool,
}

impl Label {
    pub fn new(ink: Ink, text: &str, font: Font) -> Self {
        Self { text: text.to_owned(), ink, font, has_backing: false }
    }

    pub fn backed(self) -> Self {
        Self { has_backing: true, ..self }
    }

    pub fn width(&self) -> f64 {
        self.font.width_of(&self.text)
    }

    pub fn area_at(&self, place: Place) -> Area {
        area_of(place, self.width(), self.font)
    }
}

/// A line from a label to the point that it names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Leader {
    Straight(Pixel),
    /// It rises from the point, and carries the label like a flag.
    Pole(Pixel),
}

/// Where a label may stand. The text is aligned at the end that is nearest to what it names, so it stays there in
/// a font that is narrower than the estimate.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub at: Pixel,
    pub align: Align,
    pub leader: Option<Leader>,
}

impl Place {
    pub fn starting(at: Pixel) -> Self {
        Self { at, align: Align::Left, leader: None }
    }

    pub fn ending(at: Pixel) -> Self {
        Self { align: Align::Right, ..Self::starting(at) }
    }

    /// A centred label moves sideways as far as it must to stay inside the plot.
    pub fn centred(at: Pixel) -> Self {
        Self { align: Align::Centre, ..Self::starting(at) }
    }

    /// On a pole that rises from `foot` to this row.
    pub fn flag(foot: Pixel, row: f64) -> Self {
        Self { leader: Some(Leader::Pole(foot)), ..Self::starting(Pixel::new(foot.x + POLE_OFFSET, row)) }
    }

    /// The places right beside a mark of this radius, from the best to the worst.
    pub fn around(mark: Pixel, radius: f64) -> [Self; 9] {
        let aside = radius + 4.0;
        let next_row = radius + ROW_HEIGHT / 2.0;
        [
            Self::starting(mark.shifted(aside, 0.0)),
            Self::ending(mark.shifted(-aside, -9.0)),
            Self::starting(mark.shifted(aside / 2.0, next_row)),
            Self::ending(mark.shifted(-aside, 9.0)),
            Self::starting(mark.shifted(aside / 2.0, -next_row)),
            Self::ending(mark.shifted(-aside / 2.0, -next_row)),
            Self::ending(mark.shifted(-aside / 2.0, next_row)),
            Self::centred(mark.shifted(0.0, -next_row)),
            Self::centred(mark.shifted(0.0, next_row)),
        ]
    }

    /// The places [`Self::around`] a mark, and then some that are further off and have a leader to it.
    pub fn near(mark: Pixel, radius: f64) -> Vec<Self> {
        const MOST_ROWS_AWAY: u32 = 4;
        let mut places = Self::around(mark, radius).to_vec();
        for rows in 1..=MOST_ROWS_AWAY {
            for place in Self::around(mark, radius + f64::from(rows) * ROW_HEIGHT) {
                places.push(Self { leader: Some(Leader::Straight(mark)), ..place });
            }
        }
        places
    }

    /// The corners of the leader to a label that takes this area. There are none if the place has no leader.
    fn leader_corners(self, area: Area) -> Vec<Pixel> {
        match self.leader {
            None => Vec::new(),
            Some(Leader::Straight(point)) => vec![point, area.widened(2.0).nearest_to(point)],
            Some(Leader::Pole(foot)) => {
                vec![foot, Pixel::new(foot.x, self.at.y), Pixel::new(area.left - 1.0, self.at.y)]
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct PlacedLabel {
    pub label: Label,
    pub place: Place,
    pub area: Area,
    leader: Vec<Pixel>,
}

struct Disc {
    centre: Pixel,
    radius: f64,
}

/// A line of data. Its columns let a search pass over it at once.
struct Line {
    left: f64,
    right: f64,
    /// Where its corners are among those of all lines.
    corners: Range<usize>,
}

/// Knows what takes room in one plot. A label that is placed earlier has the first claim to it.
#[derive(Default)]
pub struct Placer {
    frame: Area,
    reserved: Vec<Area>,
    lines: Vec<Line>,
    corners: Vec<Pixel>,
    discs: Vec<Disc>,
    placed: Vec<PlacedLabel>,
}

impl Placer {
    /// Every label stays inside the frame.
    pub fn new(frame: Area) -> Self {
        Self { frame, ..Self::default() }
    }

    /// Keeps all labels out of an area, even those that may cover data.
    pub fn reserve(&mut self, area: Area) {
        self.reserved.push(area);
    }

    /// The line must run from left to right, as the graph of a function does.
    pub fn avoid_line(&mut self, points: &[Pixel]) {
        if let [first, .., last] = points {
            let start = self.corners.len();
            self.corners.extend_from_slice(points);
            self.lines.push(Line { left: first.x, right: last.x, corners: start..self.corners.len() });
        }
    }

    pub fn avoid_disc(&mut self, centre: Pixel, radius: f64) {
        self.discs.push(Disc { centre, radius });
    }

    /// Puts the label at the first place where it hides nothing, and returns the area that it takes there.
    pub fn place(&mut self, label: &Label, places: &[Place]) -> Option<Area> {
        self.place_hiding_under(0.0, label, places)
    }

    /// As [`Self::place`]. But if every place has data, the label takes the one with the least, on a backing.
    pub fn place_over_data(&mut self, label: &Label, places: &[Place]) -> Option<Area> {
        self.place_hiding_under(f64::INFINITY, label, places)
    }

    /// Takes the first place that hides nothing, or else the one that hides least, if that is under the limit.
    fn place_hiding_under(&mut self, limit: f64, label: &Label, places: &[Place]) -> Option<Area> {
        let width = label.width();
        let mut best = None;
        let mut least = limit;
        for &place in places {
            let Some(place) = self.allowed(place, width, label.font) else { continue };
            let hidden = self.hidden_data(area_of(place, width, label.font), least);
            if hidden == 0.0 {
                return Some(self.add(label.clone(), place));
            }
            if hidden < least {
                best = Some(place);
                least = hidden;
            }
        }
        Some(self.add(label.clone().backed(), best?))
    }

    pub fn finish(self) -> Vec<PlacedLabel> {
        self.placed
    }

    fn add(&mut self, label: Label, place: Place) -> Area {
        let area = label.area_at(place);
        self.placed.push(PlacedLabel { label, place, area, leader: place.leader_corners(area) });
        area
    }

    /// The place, moved into the frame if it is centred, unless something other than data forbids it.
    fn allowed(&self, mut place: Place, width: f64, font: Font) -> Option<Place> {
        if place.align == Align::Centre {
            // The half pixel keeps rounding from putting the label over the edge.
            let reach = width / 2.0 + 0.5;
            place.at.x = place.at.x.min(self.frame.right - reach).max(self.frame.left + reach);
        }
        let area = area_of(place, width, font);
        if !self.frame.contains(area) || self.reserved.iter().any(|&reserved| reserved.overlaps(area)) {
            return None;
        }
        let leader = place.leader_corners(area);
        let is_clear_of = |other: &PlacedLabel| {
            !other.area.widened(GAP).overlaps(area)
                && !other.area.is_crossed_by_line(&leader)
                && !area.is_crossed_by_line(&other.leader)
        };
        self.placed.iter().all(is_clear_of).then_some(place)
    }

    /// How much data lies in the area. The count stops as soon as it has passed `enough`.
    fn hidden_data(&self, area: Area, enough: f64) -> f64 {
        let mut hidden = 0.0;
        for line in &self.lines {
            let shares_columns = line.left < area.right && area.left < line.right;
            if shares_columns && area.is_crossed_by_line(&self.corners[line.corners.clone()]) {
                hidden += LINE_WEIGHT;
                if hidden > enough {
                    return hidden;
                }
            }
        }
        for disc in &self.discs {
            if area.touches_disc(disc.centre, disc.radius) {
                hidden += disc.radius;
                if hidden > enough {
                    return hidden;
                }
            }
        }
        hidden
    }
}

fn area_of(place: Place, width: f64, font: Font) -> Area {
    Font { align: place.align, ..font }.area_of_width(width, place.at)
}

impl Drawing {
    /// The backings come first, so that none of them hides a part of another label.
    pub fn labels(&mut self, labels: &[PlacedLabel]) {
        for PlacedLabel { label, area, .. } in labels {
            if label.has_backing {
                let top_left = Pixel::new(area.left - 1.0, area.top - 0.5);
                self.rectangle(Ink::Background, top_left, Pixel::new(area.right + 1.0, area.bottom + 0.5));
            }
        }
        for PlacedLabel { label, place, leader, .. } in labels {
            if !leader.is_empty() {
                self.line(label.ink, leader, LEADER_WIDTH);
            }
            self.text(label.ink, &label.text, place.at, Font { align: place.align, ..label.font });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FRAME: Area = Area { left: 0.0, right: 200.0, top: 0.0, bottom: 100.0 };

    fn label() -> Label {
        Label::new(Ink::Text, "1234", Font::LEFT)
    }

    fn row(y: f64) -> Place {
        Place::starting(Pixel::new(50.0, y))
    }

    #[test]
    fn a_label_passes_over_the_edge_the_data_and_other_labels() {
        let mut placer = Placer::new(FRAME);
        placer.avoid_line(&[Pixel::new(60.0, 30.0), Pixel::new(70.0, 10.0)]);
        let places = [row(2.0), row(20.0), row(50.0), row(55.0), row(80.0)];
        let rows = [(); 3].map(|()| placer.place(&label(), &places).map(|area| area.centre().y));
        assert_eq!(rows, [Some(50.0), Some(80.0), None]);
    }

    #[test]
    fn a_label_that_must_be_shown_covers_a_line_before_a_marker_and_never_a_reserved_area() {
        let mut placer = Placer::new(FRAME);
        placer.reserve(Area::around(Pixel::new(60.0, 20.0), 2.0));
        placer.avoid_disc(Pixel::new(60.0, 50.0), 3.0);
        placer.avoid_line(&[Pixel::new(0.0, 80.0), Pixel::new(200.0, 80.0)]);
        let places = [row(20.0), row(50.0), row(80.0)];
        let rows = [(); 3].map(|()| placer.place_over_data(&label(), &places).map(|area| area.centre().y));
        assert_eq!(rows, [Some(80.0), Some(50.0), None]);
        assert!(placer.finish().iter().all(|placed| placed.label.has_backing));
    }

    #[test]
    fn no_pole_crosses_a_label_whichever_comes_first() {
        let flag = Place::flag(Pixel::new(60.0, 90.0), 20.0);
        for [first, second] in [[flag, row(50.0)], [row(50.0), flag]] {
            let mut placer = Placer::new(FRAME);
            assert!(placer.place(&label(), &[first]).is_some());
            assert!(placer.place_over_data(&label(), &[second]).is_none());
        }
    }
}
