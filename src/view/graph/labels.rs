//! Places the text beside markers, leaving out what would collide.

use super::{Mark, Marker, Picture};
use crate::view::layout::{Frame, Spot, Stretch, text_width};
use crate::view::numeral::{Numeral, grouped};

const LINE_HEIGHT: f64 = 15.0;

pub struct Label {
    pub text: String,
    /// The middle of its left edge.
    pub at: Spot,
    /// `None` for the survivor.
    pub mark: Option<Mark>,
    /// The marker, if it is too far away to go without a line.
    pub leader: Option<Spot>,
}

impl Label {
    pub fn width(&self) -> f64 {
        text_width(&self.text) * if self.mark.is_none() { 1.1 } else { 1.0 }
    }

    fn covers(&self, (x, y): Spot, radius: f64) -> bool {
        (y - self.at.1).abs() < radius + 6.0
            && (self.at.0 - radius..self.at.0 + self.width() + radius).contains(&x)
    }

    fn touches(&self, other: &Self) -> bool {
        (self.at.1 - other.at.1).abs() < LINE_HEIGHT - 0.5
            && self.at.0 < other.at.0 + other.width() + 4.0
            && other.at.0 < self.at.0 + self.width() + 4.0
    }
}

/// Takes the first wording and place around the survivor that cover the fewest markers. If no wording fits
/// there is no label, since a number cut off by the edge would read as another number.
pub fn for_survivor((x, y): Spot, wordings: &[String], frame: Frame, markers: &[Marker]) -> Option<Label> {
    let placed = wordings.iter().flat_map(|text| {
        let label = move |at| Label { text: text.clone(), at, mark: None, leader: None };
        let (right, left) = (x + 14.0, (x - 10.0 - label((x, y)).width()).max(Frame::LEFT + 4.0));
        [(right, 0), (left, -1), (right, 1), (left, 1), (right, -1), (left, -2), (left, 2)]
            .map(|(x, row)| label((x, y + 18.0 * f64::from(row))))
    });
    let fits = |label: &Label| {
        label.at.0 + label.width() <= frame.right()
            && (Frame::TOP + 4.0..frame.bottom() - 8.0).contains(&label.at.1)
    };
    let covered =
        |label: &Label| markers.iter().filter(|marker| label.covers(marker.at, marker.radius)).count();
    placed.filter(fits).min_by_key(covered)
}

pub fn for_markers(picture: &mut Picture, frame: Frame, all_highs: bool) {
    let Picture { markers, labels, diagonal, survivor, .. } = picture;
    let mut add = |label: Label| {
        let fits = label.at.0 > Frame::LEFT + 2.0
            && label.at.0 + label.width() < frame.width
            && label.at.1 > Frame::TOP - 2.0;
        let free = fits
            && !survivor.is_some_and(|at| label.covers(at, 9.0))
            && !labels.iter().any(|other| other.touches(&label));
        labels.extend(free.then_some(label));
        free
    };
    if let Some((start, end)) = diagonal.filter(|_| all_highs && markers.len() <= 40) {
        let mut highs: Vec<&Marker> = Vec::new();
        markers
            .iter()
            .for_each(|marker| highs.insert(highs.partition_point(|other| other.n < marker.n), marker));
        // Crowded labels fan out along the empty side of the diagonal.
        let mut ceiling = f64::INFINITY;
        for Marker { mark, at, n, index, .. } in highs {
            let number = Numeral::of(n).brief();
            let named = (*mark == Mark::Fixed).then(|| format!("{number} (ℓ = {})", grouped(index)));
            let mut place = |text: &str, y: f64| {
                let x = Stretch(start.0, end.0).pixel(Stretch(start.1, end.1).fraction(y));
                let leader = (at.1 - y > 2.0).then_some(*at);
                let label = |at| Label { text: text.to_owned(), at, mark: Some(*mark), leader };
                add(label((x + if leader.is_some() { 44.0 } else { 20.0 }, y)))
                    || add(Label { leader: None, ..label((at.0 - text_width(text) - 6.0, at.1 - 7.0)) })
            };
            let mut rows = (0..3).map(|lift| (at.1 + 3.0).min(ceiling) - f64::from(lift) * LINE_HEIGHT);
            if let Some(y) = rows.find(|&y| named.iter().chain([&number]).any(|text| place(text, y))) {
                ceiling = y - LINE_HEIGHT;
            }
        }
        return;
    }
    let roomy = markers
        .iter()
        .filter(|marker| marker.mark == Mark::Fixed && marker.radius >= 3.0 && marker.index > 0);
    for Marker { at: (x, y), n, index, .. } in roomy.rev().take(12) {
        let text = u32::try_from(n).map_or_else(|_| format!("ℓ = {}", grouped(index)), grouped);
        add(Label {
            at: (x - text_width(&text) - 6.0, y - 10.0),
            text,
            mark: Some(Mark::Fixed),
            leader: None,
        });
    }
}
